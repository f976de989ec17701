"""The columns and codes of the BAG, the REV and IMRO."""
