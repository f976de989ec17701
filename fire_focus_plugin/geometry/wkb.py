"""The paths in flat, little-endian WKB: in bulk for the simple geometries, and one by one for the rest."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Floats, Indices, Mask

# The kinds of path. The first three equal the dimension of the geometry that they start.
POINT, LINE, SHELL, HOLE = range(4)

WKB_POINT, WKB_LINE, WKB_POLYGON, WKB_MULTI_OFFSET, WKB_COLLECTION = 1, 2, 3, 3, 7
HEADER = struct.Struct("<BII")  # byte order, type, and the count that follows
COUNT = struct.Struct("<I")
VERTEX_BYTES = 16

_A_POINT = struct.pack("<BI", 1, WKB_POINT)
_ONE_RING = HEADER.pack(1, WKB_POLYGON, 1)
_ONE_RING_MULTI = HEADER.pack(1, WKB_POLYGON + WKB_MULTI_OFFSET, 1) + _ONE_RING
_FEWEST_IN_RING = 4
_PADDING_BYTES = 128  # so that a look at the last geometry's header cannot run off the end


@dataclass(frozen=True, eq=False)
class Packed:
    """Byte strings, end to end."""

    data: bytes
    starts: Indices
    ends: Indices

    @classmethod
    def of(cls, strings: Sequence[bytes]) -> Packed:
        sizes = np.fromiter(map(len, strings), np.intp, len(strings))
        ends = np.cumsum(sizes)
        return cls(b"".join([*strings, bytes(_PADDING_BYTES)]), ends - sizes, ends)

    def bytes_at(self, places: Indices, count: int) -> np.ndarray:
        """One opaque item of so many bytes for each place."""
        return np.ndarray(len(self.data) - count + 1, f"V{count}", self.data, strides=(1,))[places]

    def start_with(self, prefix: bytes) -> Mask:
        return self.bytes_at(self.starts, len(prefix)).view(f"S{len(prefix)}") == prefix

    def simple_paths(self) -> tuple[Mask, Mask, Indices]:
        """Which are a whole point, which a whole polygon of one closed ring, and where their coordinates start.

        Nearly every unit is the one, and nearly every building the other.
        """
        first = self.starts + len(_A_POINT)
        is_point = self.start_with(_A_POINT) & (self.ends - first == VERTEX_BYTES)
        is_point &= ~np.isnan(self.bytes_at(first, 8).view("<f8"))  # an empty point
        is_multi = self.start_with(_ONE_RING_MULTI)
        at_count = self.starts + np.where(is_multi, len(_ONE_RING_MULTI), len(_ONE_RING))
        vertices = self.bytes_at(at_count, COUNT.size).view("<u4").astype(np.intp)
        first = np.where(is_point, first, at_count + COUNT.size)
        is_ring = (is_multi | self.start_with(_ONE_RING)) & (self.ends - first == vertices * VERTEX_BYTES)
        opening, closing = (self.bytes_at(at, VERTEX_BYTES).view("S16") for at in (first, self.ends - VERTEX_BYTES))
        return is_point, is_ring & (vertices >= _FEWEST_IN_RING) & (opening == closing), first

    def coordinates(self, firsts: Indices, counts: Indices) -> Floats:
        """Of some runs of vertices, given by their first byte and their length."""
        before = np.cumsum(counts) - counts
        at = np.repeat(firsts - VERTEX_BYTES * before, counts) + VERTEX_BYTES * np.arange(counts.sum())
        return self.bytes_at(at, VERTEX_BYTES).view("<f8").reshape(-1, 2)


def read_paths(wkb: bytes, at: int, paths: list[bytes], kinds: list[int]) -> int:
    """Append the paths of the geometry that starts at a byte, and return the byte after it."""
    _, code, count = HEADER.unpack_from(wkb, at)
    if code == WKB_POINT:
        path = wkb[at + 5 : at + 5 + VERTEX_BYTES]
        (x,) = struct.unpack_from("<d", path)
        if x == x:  # noqa: PLR0124  (an empty point is written as NaN)
            paths.append(path)
            kinds.append(POINT)
        return at + 5 + VERTEX_BYTES
    at += HEADER.size
    if code == WKB_LINE:
        if count:
            paths.append(wkb[at : at + count * VERTEX_BYTES] * (1 if count > 1 else 2))
            kinds.append(LINE)
        return at + count * VERTEX_BYTES
    if code != WKB_POLYGON:
        for _ in range(count):
            at = read_paths(wkb, at, paths, kinds)
        return at
    kind = SHELL
    for _ in range(count):
        end = at + COUNT.size + COUNT.unpack_from(wkb, at)[0] * VERTEX_BYTES
        ring = wkb[at + COUNT.size : end]
        if ring:
            # GEOS cannot even load a ring that is open or has under four vertices.
            while ring[:VERTEX_BYTES] != ring[-VERTEX_BYTES:] or len(ring) < _FEWEST_IN_RING * VERTEX_BYTES:
                ring += ring[:VERTEX_BYTES]
            paths.append(ring)
            kinds.append(kind)
            kind = HOLE
        at = end
    return at
