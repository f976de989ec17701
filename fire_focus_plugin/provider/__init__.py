"""The QGIS shell: every job as a Processing algorithm."""
