"""Geometry in ground metres: zones, distances to buildings, hot spots and zoning."""
