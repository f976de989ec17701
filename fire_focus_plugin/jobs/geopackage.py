"""Storing a style in a GeoPackage, in the table where QGIS looks for a layer's default."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from .files import cannot_write

_CREATE = """
CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME
);
INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier)
VALUES ('layer_styles', 'attributes', 'layer_styles');
"""
_INSERT = """
INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, styleSLD, useAsDefault
)
SELECT '', '', table_name, column_name, 'Fire Focus', ?, '', 1 FROM gpkg_geometry_columns
WHERE table_name = coalesce(?, table_name)
"""


def store_style(path: Path, style_xml: str, layer_name: str | None = None) -> None:
    """Without a name, for the file's only layer."""
    try:
        with closing(sqlite3.connect(path)) as database, database:
            database.executescript(_CREATE)
            database.execute(_INSERT, (style_xml, layer_name))
    except sqlite3.Error as error:
        raise cannot_write(path.name, error) from None
