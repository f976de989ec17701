"""A layer's record as QGIS layer metadata: inside a GeoPackage, or in a .qmd file beside any other.

QGIS shows it in the layer's properties, and takes it along when the user exports the layer.
"""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from html import escape, unescape
from pathlib import Path

from ..inputs.record import RECORD_KEY, Record
from .files import cannot_write

_STANDARD = "http://mrcc.com/qgis.dtd"
_PREFIX = f"{RECORD_KEY}:"
_ENTRY = re.compile(f"<history>{_PREFIX}([^<]*)</history>")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_CREATE = """
CREATE TABLE IF NOT EXISTS gpkg_metadata (
    id INTEGER CONSTRAINT m_pk PRIMARY KEY ASC NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset',
    md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''
);
CREATE TABLE IF NOT EXISTS gpkg_metadata_reference (
    reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER,
    timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    md_file_id INTEGER NOT NULL, md_parent_id INTEGER,
    CONSTRAINT crmr_mfi_fk FOREIGN KEY (md_file_id) REFERENCES gpkg_metadata(id),
    CONSTRAINT crmr_mpi_fk FOREIGN KEY (md_parent_id) REFERENCES gpkg_metadata(id)
);
"""
_FIND = """
SELECT m.id, m.metadata FROM gpkg_metadata AS m JOIN gpkg_metadata_reference AS r ON r.md_file_id = m.id
WHERE m.md_standard_uri = ? AND lower(r.table_name) = lower(?)
"""


def abstract(record: Record) -> str:
    """The findings, for a person who opens the layer's properties."""
    return _NOT_IN_XML.sub(" ", "\n".join(finding.sentence for finding in record.findings))


def history_entry(record: Record) -> str:
    return _PREFIX + record.to_json()


def record_in(history: list[str]) -> str | None:
    return next((entry.removeprefix(_PREFIX) for entry in history if entry.startswith(_PREFIX)), None)


def metadata_xml(record: Record) -> str:
    return (
        f"<!DOCTYPE qgis PUBLIC '{_STANDARD}' 'SYSTEM'>\n"
        f'<qgis version="3.22"><type>dataset</type><abstract>{escape(abstract(record), quote=False)}</abstract>'
        f"<history>{escape(history_entry(record), quote=False)}</history></qgis>\n"
    )


def store_in_geopackage(path: Path, layer_name: str, record: Record) -> None:
    try:
        with closing(sqlite3.connect(path)) as database, database:
            database.executescript(_CREATE)
            for number, _ in database.execute(_FIND, (_STANDARD, layer_name)).fetchall():
                database.execute("DELETE FROM gpkg_metadata_reference WHERE md_file_id = ?", (number,))
                database.execute("DELETE FROM gpkg_metadata WHERE id = ?", (number,))
            number = database.execute(
                "INSERT INTO gpkg_metadata (md_standard_uri, metadata) VALUES (?, ?)", (_STANDARD, metadata_xml(record))
            ).lastrowid
            database.execute(
                "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, ?)",
                (layer_name, number),
            )
    except sqlite3.Error as error:
        raise cannot_write(path.name, error) from None


def record_in_geopackage(database: sqlite3.Connection, layer_name: str) -> str | None:
    if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_metadata_reference'").fetchone():
        return None
    return record_in_xml("".join(str(xml) for _, xml in database.execute(_FIND, (_STANDARD, layer_name))))


def record_in_xml(xml: str) -> str | None:
    found = _ENTRY.search(xml)
    return unescape(found[1]) if found else None
