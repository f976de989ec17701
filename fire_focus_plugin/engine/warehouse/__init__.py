"""The source term of a warehouse fire. Equation numbers refer to DNV's WHFIRE theory document (December 2023)."""
