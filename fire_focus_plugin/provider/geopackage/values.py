"""What SQLite stores in a GeoPackage, as QGIS would give it. None wherever QGIS had better be asked itself."""

from __future__ import annotations

import re
import struct
from typing import Any

from ..reading.qgis_layer import from_wkb

# By the envelope code in a geometry's header: where the WKB starts.
_WKB_STARTS = (8, 40, 56, 56, 72)
_EXTENDED = 0b100000
_POINT = struct.pack("<BI", 1, 1)
_ONE_RING = struct.pack("<BII", 1, 3, 1)
_ONE_RING_MULTI = struct.pack("<BII", 1, 6, 1) + _ONE_RING
_VERTEX_BYTES = 16

# SQLite lets any column hold any type.
_PYTHON_TYPES = {
    **dict.fromkeys(("TEXT", "DATE", "DATETIME"), str),
    **dict.fromkeys(("INTEGER", "INT", "MEDIUMINT", "SMALLINT", "TINYINT", "BOOLEAN"), int),
    **dict.fromkeys(("REAL", "DOUBLE"), float),
}
_DAY = r"\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])"
_MOMENTS = {"DATE": re.compile(_DAY), "DATETIME": re.compile(_DAY + r"T\d\d:\d\d:\d\d(\.\d{3})?Z?")}
_TO_THE_SECOND = len("2000-01-01T00:00:00")


def stored_wkb(blob: object) -> bytes | None:
    if blob is None:
        return b""
    if not isinstance(blob, bytes) or len(blob) < _WKB_STARTS[0] or not blob.startswith(b"GP\0"):
        return None
    envelope = blob[3] >> 1 & 7
    if blob[3] & _EXTENDED or envelope >= len(_WKB_STARTS):
        return None
    wkb = blob[_WKB_STARTS[envelope] :]
    return wkb if _is_simple_and_whole(wkb) else from_wkb(wkb).asWkb().data() or None


def _is_simple_and_whole(wkb: bytes) -> bool:
    """Nearly every building is one ring, and every unit a point."""
    start = 13 if wkb.startswith(_ONE_RING) else 22 if wkb.startswith(_ONE_RING_MULTI) else 0
    if start:
        return len(wkb) == start + _VERTEX_BYTES * int.from_bytes(wkb[start - 4 : start], "little")
    return wkb.startswith(_POINT) and len(wkb) == len(_POINT) + _VERTEX_BYTES


def stored_values(values: list[Any], declared_type: str, qgis_type: str) -> list[Any] | None:
    kind = declared_type.partition("(")[0].strip()
    if qgis_type == "JSON" or not set(map(type, values)) <= {_PYTHON_TYPES.get(kind), type(None)}:
        return None
    if kind == "BOOLEAN":
        return [None if value is None else bool(value) for value in values]
    if kind in _MOMENTS:
        is_usual = all(map(_MOMENTS[kind].fullmatch, set(values) - {None}))
        return [value and value[:_TO_THE_SECOND] for value in values] if is_usual else None
    return values
