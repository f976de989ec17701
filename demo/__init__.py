"""The whole job on a made-up town, through the installed zip and the real qgis_process."""
