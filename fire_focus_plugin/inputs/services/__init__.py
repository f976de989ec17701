"""Clients of the national web services.

GDAL's and QGIS's own OGC clients are not used. They follow links and redirects to any host, may end early without an
error when a page fails, do not compare what came with what was promised, and hide the service's own message.
"""
