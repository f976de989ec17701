"""What both shells ask when they open a layer: which one a parameter means, and what an earlier run left with it."""

from __future__ import annotations

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from ..jobs.parameters import LayerInput, LayersInput
from .metadata import record_beside, record_in_geopackage
from .sqlite import connect_to_read, quoted


def wanted_names(parameter: LayerInput | LayersInput) -> tuple[str, ...]:
    return (*parameter.usual_names, parameter.name.lower())


def unbroken_rows(database: sqlite3.Connection, table: str) -> range | None:
    """A table's row ids, if the count that GDAL stores is kept up and shows that none is missing between them."""
    first, last = (f"(SELECT {end}(rowid) FROM {quoted(table)})" for end in ("min", "max"))  # nosec B608
    with suppress(sqlite3.Error):
        for low, high in database.execute(
            f"SELECT {first}, {last} FROM gpkg_ogr_contents WHERE table_name = :table "  # nosec B608
            f"AND feature_count = {last} - {first} + 1 "
            "AND EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'trigger_delete_feature_count_' || :table)",
            {"table": table},
        ).fetchall():
            return range(low, high + 1)
    return None


def row_count(database: sqlite3.Connection, table: str | None) -> int:
    table = table or _first_layer(database)
    if rows := unbroken_rows(database, table):
        return len(rows)
    return database.execute(f"SELECT count(*) FROM {quoted(table)}").fetchone()[0]  # nosec B608


def _first_layer(database: sqlite3.Connection) -> str:
    first = database.execute("SELECT table_name FROM gpkg_contents ORDER BY data_type != 'features', rowid").fetchone()
    return first[0] if first else ""


def record_in_file(path: Path, layer_name: str | None) -> str | None:
    """Without a name, that of a GeoPackage's first layer."""
    try:
        if path.suffix.lower() != ".gpkg":
            return record_beside(path)
        with closing(connect_to_read(path)) as database:
            return record_in_geopackage(database, layer_name or _first_layer(database))
    except (OSError, ValueError, sqlite3.Error):
        return None
