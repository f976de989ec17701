"""The calls that differ between shapely 1.8 and 2."""

from __future__ import annotations

from collections.abc import Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from ..engine.arrays import Floats, Mask


def contains_points(polygon: BaseGeometry, xy: Floats) -> Mask:
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(polygon)
        return shapely.contains_xy(polygon, xy[:, 0], xy[:, 1])
    from shapely.vectorized import contains  # noqa: PLC0415

    return contains(polygon, xy[:, 0], xy[:, 1])


def simple_parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    """The points, lines and polygons in any geometry."""
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from simple_parts(part)
    elif not geometry.is_empty:
        yield geometry
