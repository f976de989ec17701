"""CSV, xlsx and ods tables, read as the user sees them."""
