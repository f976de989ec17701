"""A shortcut for plain GeoPackage tables, which is how the BAG comes.

Passing every attribute through PyQGIS takes several times as long as all the physics and geometry together.
Here a feature is only its row number: columns are fetched when needed, and SQLite copies the rest to the output.
Any layer that QGIS shows differently from its file (selected, filtered, edited, joined) takes the ordinary way.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFeatureSource, QgsProviderRegistry, QgsVectorLayer

from ..engine.arrays import Indices
from ..engine.errors import InputError
from ..engine.language import tr
from ..inputs.layer import CHUNK_FEATURES, Box
from .layers import QgisLayer, plain_wkb

# By the envelope code in a geometry's header: where the WKB starts.
_WKB_STARTS = (8, 40, 56, 56, 72)


def quoted(name: str) -> str:
    """A table or column name for SQL, where names cannot be bound as values."""
    return '"' + name.replace('"', '""') + '"'


@dataclass(frozen=True)
class TableInfo:
    path: Path
    table: str
    geometry_column: str
    geometry_type: str
    srs_id: int

    @classmethod
    def read(cls, path: Path, table: str | None = None) -> TableInfo | None:
        """None if the name is not that of one real table, or if this Python's SQLite lacks what we use."""
        try:
            with closing(connect(path)) as database:
                database.execute("CREATE VIRTUAL TABLE temp.probe USING rtree(id, low, high)")
                database.execute("DELETE FROM temp.probe_parent")  # a build can forbid what geopackage_index does
                found = database.execute(
                    "SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns, "
                    "json_each('[0]') "
                    "WHERE table_name = coalesce(?, table_name)",
                    (table,),
                ).fetchall()
                real = {name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
        except sqlite3.Error:
            return None
        return cls(path, *found[0]) if len(found) == 1 and found[0][0] in real else None

    @property
    def index_table(self) -> str:
        return f"rtree_{self.table}_{self.geometry_column}"


def connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(read_only_uri(path), uri=True)


def read_only_uri(path: Path) -> str:
    # SQLite wants a network share's host in the path, not in the authority.
    return (
        f"file://{'' if path.as_uri().startswith('file:///') else '//'}{path.as_uri().removeprefix('file://')}?mode=ro"
    )


def fastest_layer(source: QgsFeatureSource, whole_layer: QgsVectorLayer | None) -> QgisLayer:
    """`whole_layer` is the layer behind the source, if the source is all of it."""
    is_plain = (
        whole_layer is not None
        and whole_layer.providerType() == "ogr"
        and whole_layer.storageType() == "GPKG"
        and not (whole_layer.subsetString() or whole_layer.isEditable())
        and whole_layer.fields().names() == whole_layer.dataProvider().fields().names()
    )
    if is_plain and whole_layer is not None:
        uri = {
            name: value
            for name, value in QgsProviderRegistry.instance().decodeUri("ogr", whole_layer.source()).items()
            if value
        }
        if set(uri) <= {"path", "layerName"} and (
            info := TableInfo.read(Path(uri["path"]).resolve(), uri.get("layerName"))
        ):
            return TableLayer(source, info)
    return QgisLayer(source)


class TableLayer(QgisLayer):
    def __init__(self, source: QgsFeatureSource, info: TableInfo) -> None:
        super().__init__(source)
        self.info = info

    @cached_property
    def indexed(self) -> bool:
        return bool(self.query("SELECT name FROM sqlite_master WHERE name = ?", [(self.info.index_table,)]))

    def read(self, boxes: Sequence[Box] | None = None) -> Iterator[Any]:
        if boxes is None or not self.indexed:
            statement = f"SELECT rowid FROM {quoted(self.info.table)} WHERE rowid > ? ORDER BY rowid LIMIT ?"  # nosec B608
            last = -(2**63)
            while chunk := self.query(statement, [(last, CHUNK_FEATURES)]):
                last = chunk[-1]
                yield TableRows(self, np.array(chunk))
            return
        index = quoted(self.info.index_table)
        statement = f"SELECT id FROM {index} WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"  # nosec B608
        found = [np.zeros(0, np.intp)]
        for start in range(0, len(boxes), 500):
            found.append(np.array(self.query(statement, boxes[start : start + 500]), np.intp))
            yield TableRows(self, found[0])  # nothing yet, but a chance to cancel
        row_ids = np.unique(np.concatenate(found))
        for start in range(0, len(row_ids), CHUNK_FEATURES):
            yield TableRows(self, row_ids[start : start + CHUNK_FEATURES])

    def join(self, chunks: Sequence[Any]) -> Any:
        return TableRows(self, np.concatenate([np.zeros(0, np.intp), *(chunk.row_ids for chunk in chunks)]))

    def query(self, statement: str, arguments: Sequence[Sequence[object]]) -> list[Any]:
        """The first column of the results, for each set of arguments in turn."""
        try:
            with closing(connect(self.info.path)) as database:
                return [value for each in arguments for (value,) in database.execute(statement, each)]
        except sqlite3.Error as error:
            raise self.unreadable(error) from None

    def unreadable(self, cause: object) -> InputError:
        return InputError(tr("{file} cannot be opened: {cause}", file=self.info.path, cause=cause))


@dataclass(frozen=True, eq=False)
class TableRows:
    layer: TableLayer
    row_ids: Indices

    def __len__(self) -> int:
        return len(self.row_ids)

    def ids(self) -> list[int]:
        return self.row_ids.tolist()

    def wkb(self) -> list[bytes]:
        blobs = self.values(self.layer.info.geometry_column)
        return plain_wkb([blob[_WKB_STARTS[blob[3] >> 1 & 7] :] if blob else b"" for blob in blobs])

    def boxes(self) -> None:
        return None

    def values(self, column: str) -> list[Any]:
        table = quoted(self.layer.info.table)
        statement = f"SELECT t.{quoted(column)} FROM json_each(?) AS j CROSS JOIN {table} AS t ON t.rowid = j.value"  # nosec B608
        values = self.layer.query(statement, [(json.dumps(self.ids()),)] if len(self) else [])
        if len(values) != len(self):
            raise self.layer.unreadable(tr("it changed during the run."))
        return values

    def take(self, rows: Sequence[int]) -> TableRows:
        return TableRows(self.layer, self.row_ids[np.asarray(rows, np.intp)])

    @cached_property
    def features(self) -> list[QgsFeature]:
        """For an output that is no GeoPackage file."""
        by_id = {feature.id(): feature for feature in self.layer.request(QgsFeatureRequest().setFilterFids(self.ids()))}
        return [by_id[row_id] for row_id in self.ids()]
