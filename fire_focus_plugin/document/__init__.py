"""Blocks, charts and maps to HTML and SVG."""
