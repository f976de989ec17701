"""The toxic smoke of a burning warehouse: a screening, from the source term to the focus area of Bkl 5.12(3)."""
