"""Who is in which building: footprints, their units, the count, and the occupancy table."""
