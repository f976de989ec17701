"""Fires on the map: zones, exposure, hot spots and zoning."""
