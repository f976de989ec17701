"""What users bring, turned into typed values: layers, registry columns, spreadsheets and units."""
