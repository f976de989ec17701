"""Plain data to HTML and SVG."""
