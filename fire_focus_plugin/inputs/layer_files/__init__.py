"""Preparing a layer file for GDAL, in the same way for both shells."""
