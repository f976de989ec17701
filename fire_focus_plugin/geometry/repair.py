"""Making geometry fit for use, and saying which shapes had to change."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from shapely.geometry import GeometryCollection
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import make_valid

from ..engine.arrays import Indices, Mask
from .shapely_compat import simple_parts
from .shapes import Shapes
from .wkb import LINE, SHELL

ANY_DIMENSION = (0, 1, 2)


def repair(shapes: Shapes, dimensions: Collection[int] = ANY_DIMENSION) -> tuple[Shapes, Mask]:
    """Untangle polygons, and drop lines of no length and parts of other dimensions.

    Returns the shapes in their order, some perhaps empty, and which of them changed. Coordinates must be finite.
    """
    tangled = {}
    for row in _possibly_invalid(shapes).tolist():
        geometry = shapes.geometry(row)
        if not geometry.is_valid:
            tangled[row] = _untangled(geometry)
    changed = np.zeros(len(shapes), bool)
    if tangled:
        order = np.arange(len(shapes))
        order[list(tangled)] = len(shapes) + np.arange(len(tangled))
        changed[list(tangled)] = True
        shapes = Shapes.join([shapes, Shapes.from_geometries(tangled.values())]).take(order)

    has_length = shapes.sum_by_path(np.abs(shapes.next_xy - shapes.xy).sum(axis=1)) > 0
    kept = np.isin(np.minimum(shapes.path_kinds, SHELL), list(dimensions)) & (has_length | (shapes.path_kinds != LINE))
    changed[shapes.shape_of_path[~kept]] = True
    return (shapes if kept.all() else shapes.keep_paths(kept)), changed


def polygons_of(geometry: BaseGeometry) -> list[BaseGeometry]:
    return [part for part in simple_parts(geometry) if part.geom_type == "Polygon"]


def _possibly_invalid(shapes: Shapes) -> Indices:
    """Shapes with rings, except the single convex ones: those turn through exactly one circle."""
    edges = shapes.next_xy - shapes.xy
    heading = np.arctan2(edges[:, 1], edges[:, 0])
    following = np.roll(heading, -1)
    last = shapes.path_starts[1:] - 1
    following[last - 1] = heading[shapes.path_starts[:-1]]
    following[last] = heading[last]
    turn = np.abs(following - heading)
    turning = shapes.sum_by_path(np.minimum(turn, 2 * np.pi - turn))
    owner = shapes.shape_of_path
    convex = np.isclose(turning, 2 * np.pi) & (np.diff(shapes.shape_starts) == 1)[owner] & (shapes.areas > 0)[owner]
    return np.unique(owner[(shapes.path_kinds >= SHELL) & ~convex])


def _untangled(geometry: BaseGeometry) -> BaseGeometry:
    # Part by part: make_valid on the whole would cut out the area where two parts overlap.
    parts = [piece for part in simple_parts(geometry) for piece in simple_parts(make_valid(part))]
    polygons = [part for part in parts if part.geom_type == "Polygon"]
    return unary_union(polygons) if polygons else GeometryCollection(parts)
