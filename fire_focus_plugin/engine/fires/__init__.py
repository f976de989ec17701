"""Fire models. Each is a frozen dataclass whose `heat_table` method gives flux over time and distance."""
