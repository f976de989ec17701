"""Filling a new GeoPackage table straight from another, with our fields added."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

import numpy as np

from ...engine.language import tr
from ...geometry.shapes import Shapes
from ...inputs.layer import Progress
from ...jobs.outputs import LayerOutput, Table
from ...storage.files import cannot_write
from .index_packing import fill_index
from .table import TableInfo, TableRows, quoted, read_only_uri

_ROWS_PER_BLOCK = 5000


def can_copy(table: Table) -> bool:
    """Whether the rows keep their geometry, and come from a table that declares one type for it."""
    rows = table.features
    return isinstance(rows, TableRows) and table.geometry is None and rows.layer.info.geometry_type != "GEOMETRY"


def copy_rows(path: Path, output: LayerOutput, table: Table, progress: Progress) -> bool:
    """Fill the empty table that QGIS made. False if it has another CRS than the stored geometries name."""
    rows, target = table.features, TableInfo.read(path)
    if not isinstance(rows, TableRows) or target is None or target.srs_id != rows.layer.info.srs_id:
        return False
    try:
        with closing(sqlite3.connect(path, uri=True, isolation_level=None)) as database:
            # The file is thrown away if anything fails, so it needs no journal.
            database.executescript("PRAGMA journal_mode = OFF; PRAGMA cache_size = -64000")
            database.execute("ATTACH ? AS source", (read_only_uri(rows.layer.info.path),))
            database.execute("BEGIN")
            # The triggers keep the index and the count through functions that only GDAL has.
            triggers = database.execute(
                "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = ?", (target.table,)
            ).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER main.{quoted(name)}")
            _insert(database, target, rows, output, table, progress)
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise cannot_write(path.name, error) from None
    return True


def _insert(
    database: sqlite3.Connection,
    target: TableInfo,
    rows: TableRows,
    output: LayerOutput,
    table: Table,
    progress: Progress,
) -> None:
    # QGIS makes the columns in this order: the key, the geometry, the input's fields, and ours.
    source = rows.layer.info
    values = ["?", *map(quoted, (source.geometry_column, *rows.layer.columns)), *"?" * len(output.fields)]
    into, origin = quoted(target.table), quoted(source.table)
    add_row = f"INSERT INTO main.{into} SELECT {', '.join(values)} FROM source.{origin} WHERE rowid = ?"  # nosec B608
    boxes = [np.zeros((0, 4))]
    for start in range(0, len(table), _ROWS_PER_BLOCK):
        progress(start, len(table))
        block = slice(start, start + _ROWS_PER_BLOCK)
        its_rows = TableRows(rows.layer, rows.row_ids[block])
        ours = [table.values(field, block) for field in output.fields]
        if database.executemany(add_row, zip(count(start + 1), *ours, its_rows.ids())).rowcount != len(its_rows):
            raise rows.layer.unreadable(tr("it changed during the run."))
        boxes.append(Shapes.from_wkb(its_rows.wkb()).bounds)
    bounds = np.concatenate(boxes)
    placed = np.flatnonzero(np.isfinite(bounds).all(axis=1))
    if len(placed):
        fill_index(database, target.index_table, placed + 1, bounds[placed], progress.part(1, 1))
        extent = [*bounds[placed, :2].min(axis=0), *bounds[placed, 2:].max(axis=0)]
        database.execute("UPDATE main.gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent)
    database.execute("UPDATE main.gpkg_ogr_contents SET feature_count = ?", (len(table),))
