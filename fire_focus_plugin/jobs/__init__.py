"""What an algorithm is, apart from QGIS and the command line: parameters in, tables out."""
