"""Cutting polygons into tiles."""

from __future__ import annotations

import math
from collections.abc import Iterator

from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from .overlay import only_polygons


def tiles(polygon: BaseGeometry, side_m: float) -> Iterator[BaseGeometry]:
    """Pieces of at most this width and height that together make the polygon.

    >>> [each.area for each in tiles(box(0, 0, 30, 8), 10)]
    [80.0, 80.0, 80.0]
    """
    if polygon.is_empty:
        return
    west, south, east, north = polygon.bounds
    across, up = (math.ceil(size_m / side_m - 1e-6) for size_m in (east - west, north - south))
    if max(across, up) <= 1:
        yield polygon
        return
    if across >= up:
        x = west + (east - west) * (across // 2) / across
        halves = box(west, south, x, north), box(x, south, east, north)
    else:
        y = south + (north - south) * (up // 2) / up
        halves = box(west, south, east, y), box(west, y, east, north)
    for half in halves:
        yield from tiles(only_polygons(polygon.intersection(half)), side_m)
