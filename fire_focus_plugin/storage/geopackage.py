"""What a GeoPackage holds and whose that is, and storing a layer's style and record where QGIS looks for them."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from html import unescape
from pathlib import Path

from ..inputs.record import Record
from .files import cannot_write, in_use
from .metadata import metadata_xml, record_in_geopackage, store_in_geopackage
from .sqlite import connect_to_change, quoted

STYLE_NAME = "Fire Focus"

_BOOKKEEPING = re.compile(r"(gpkg|gpkgext|rtree|sqlite)_|(layer_styles|ogr_empty_table)$", re.IGNORECASE)
_ALIASED_FIELD = re.compile(r'<alias [^>]*?field="([^"]+)"')
_BUSY = re.compile("locked|readonly|unable to open")

_CREATE_STYLES = """
CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256),
    f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME
)
"""
_LIST_STYLES = """
INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier)
VALUES ('layer_styles', 'attributes', 'layer_styles')
"""
_INSERT_STYLE = """
INSERT INTO layer_styles (
    f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, styleQML, styleSLD, useAsDefault
)
SELECT '', '', table_name, column_name, ?, ?, '', 1 FROM gpkg_geometry_columns WHERE table_name = ?
"""


@dataclass(frozen=True)
class Description:
    """What is stored with a layer besides its rows."""

    style_xml: str
    record: Record | None


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise (in_use(path) if _BUSY.search(str(error)) else cannot_write(path, error)) from None


def has_table(database: sqlite3.Connection, name: str) -> bool:
    return bool(database.execute("SELECT 1 FROM main.sqlite_master WHERE lower(name) = lower(?)", (name,)).fetchall())


def columns_of(database: sqlite3.Connection, table: str, schema: str = "main") -> list[str]:
    return [row[1] for row in database.execute(f"PRAGMA {schema}.table_info({quoted(table)})")]


def contents(database: sqlite3.Connection) -> list[str]:
    """Every table that someone would miss: layers, rasters, views, saved projects and unlisted tables."""
    names = [
        name for (name,) in database.execute("SELECT name FROM main.sqlite_master WHERE type IN ('table', 'view')")
    ]
    if "qgis_projects" in names and not database.execute("SELECT 1 FROM qgis_projects LIMIT 1").fetchall():
        names.remove("qgis_projects")
    return [name for name in names if not _BOOKKEEPING.match(name)]


def is_result(database: sqlite3.Connection, table: str) -> bool:
    """By its record or, from a release that stored none, by a style of ours that still fits it."""
    if record_in_geopackage(database, table):
        return True
    if not has_table(database, "layer_styles"):
        return False
    styles = database.execute(
        "SELECT styleQML FROM layer_styles WHERE f_table_name = ? AND styleName = ?", (table, STYLE_NAME)
    ).fetchall()
    columns = set(columns_of(database, table))
    return any(columns.issuperset(map(unescape, _ALIASED_FIELD.findall(str(xml)))) for (xml,) in styles)


def describe(database: sqlite3.Connection, table: str, description: Description) -> None:
    """Styles that the user saved for the table stay, but ours becomes the default."""
    database.execute(_CREATE_STYLES)
    database.execute(_LIST_STYLES)
    database.execute("DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?", (table, STYLE_NAME))
    database.execute("UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", (table,))
    database.execute(_INSERT_STYLE, (STYLE_NAME, description.style_xml, table))
    if description.record is not None:
        store_in_geopackage(database, table, metadata_xml(description.record))


def store_record(path: Path, table: str, record: Record) -> None:
    with explained(path), closing(connect_to_change(path)) as database:
        database.execute("BEGIN IMMEDIATE")
        store_in_geopackage(database, table, metadata_xml(record))
        database.execute("COMMIT")


def is_readable(path: Path, *, throughout: bool = False) -> bool:
    """Whether there is a GeoPackage at the path, and not nothing, something else, or the ruins of one."""
    if not path.is_file():
        return False
    with explained(path), closing(connect_to_change(path)) as database:
        try:
            return has_table(database, "gpkg_contents") and (
                not throughout or database.execute("PRAGMA quick_check(1)").fetchall() == [("ok",)]
            )
        except sqlite3.OperationalError:
            raise  # a lock says nothing about the file
        except sqlite3.DatabaseError:
            return False
