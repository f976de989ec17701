"""True distances from footprints to source geometry, in bulk."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree
from shapely.ops import unary_union

from ..engine.arrays import Floats, Indices, Mask
from ..engine.outline import cross
from ..inputs.layer import Progress
from .buffer import densified
from .parallel import in_parallel
from .repair import polygons_of
from .shapely_compat import contains_points
from .shapes import Shapes, expand, offsets
from .wkb import POINT, SHELL

# Footprints up to this radius are found through their centres; the few larger ones are always looked at.
USUAL_RADIUS_M = 50.0

_LONGEST_SEGMENT_M = 50.0
_FOOTPRINTS_PER_BLOCK = 4096
_VERTICES_PER_BLOCK = 16_000
_GUESSES = 10
_FOOTPRINTS_WORTH_A_SQUARE = 120
_TIE_M = 1e-6


def to_segments_m(point: Floats, start: Floats, end: Floats) -> Floats:
    """The distance from each point to its segment."""
    along_x, along_y = end[:, 0] - start[:, 0], end[:, 1] - start[:, 1]
    x, y = point[:, 0] - start[:, 0], point[:, 1] - start[:, 1]
    share = np.clip((x * along_x + y * along_y) / np.maximum(along_x**2 + along_y**2, 1e-300), 0, 1)
    return np.sqrt((x - share * along_x) ** 2 + (y - share * along_y) ** 2)


def to_points_m(footprints: Shapes, rows: Indices, points: Floats) -> Floats:
    """The distance from each of some footprints to its own point; zero if the point is inside."""
    nearest_m = np.empty(len(rows))
    for block, firsts, on_ring, (start, end, point) in _edge_blocks(footprints, rows, points):
        inside = _encloses(point, start, end, on_ring, firsts)
        nearest_m[block] = np.minimum.reduceat(to_segments_m(point, start, end), firsts) * ~inside
    return nearest_m


def ball_pairs(tree: cKDTree, centres: Floats, radius_m: Floats | float) -> tuple[Indices, Indices]:
    """Every pair of a centre and a point of the tree within the radius, ordered by centre."""
    found = tree.query_ball_point(centres, radius_m, return_sorted=False)
    counts = np.fromiter(map(len, found), np.intp, len(found))
    return np.repeat(np.arange(len(found)), counts), np.fromiter(chain.from_iterable(found), np.intp, counts.sum())


class FootprintIndex:
    """Finds the footprints that may lie near some points."""

    def __init__(self, footprints: Shapes) -> None:
        self.footprints = footprints
        is_usual = footprints.radii <= USUAL_RADIUS_M
        self._usual, self._large = np.flatnonzero(is_usual), np.flatnonzero(~is_usual)
        self._usual_radius_m = float(footprints.radii[is_usual].max(initial=0))

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.footprints.centres[self._usual], leafsize=64, balanced_tree=False, compact_nodes=False)

    def pairs(self, points: Floats, reach_m: float) -> tuple[Indices, Indices]:
        """Pairs of a point and a footprint: all within reach of each other, and some a little beyond."""
        centres, radii = self.footprints.centres, self.footprints.radii
        point, found = ball_pairs(self._tree, points, reach_m + self._usual_radius_m)
        large, its_point = ball_pairs(cKDTree(points), centres[self._large], reach_m + radii[self._large])
        return np.concatenate([point, its_point]), np.concatenate([self._usual[found], self._large[large]])

    def near(self, points: Floats, reach_m: float, progress: Progress) -> Indices:
        """At least the footprints within reach; all of them, if sifting would cost more than it saves."""
        # Points along a line mostly find the same footprints, so ask once per grid square.
        grid_m = max(_LONGEST_SEGMENT_M, reach_m / 3)
        squares = np.unique(np.round(points / grid_m), axis=0) * grid_m
        if len(self.footprints) <= _FOOTPRINTS_WORTH_A_SQUARE * len(squares):
            return np.arange(len(self.footprints))
        found = np.zeros(len(self.footprints), bool)
        for start in range(0, len(squares), 500):
            progress(0)
            found[self.pairs(squares[start : start + 500], reach_m + grid_m / np.sqrt(2))[1]] = True
        return np.flatnonzero(found)


@dataclass(frozen=True, eq=False)
class Nearest:
    """One entry per footprint within reach of the sources."""

    footprint: Indices
    source: Indices
    distance_m: Floats
    covered_within_m: Floats  # the whole footprint is certainly this near


class Sources:
    """Points, lines and polygons, cut into short segments for nearest-neighbour search."""

    def __init__(self, shapes: Shapes) -> None:
        cut = densified(shapes, _LONGEST_SEGMENT_M)
        is_segment = (cut.xy != cut.next_xy).any(axis=1)
        is_segment[cut.path_starts[:-1][cut.path_kinds == POINT]] = True
        self._start, self._end = cut.xy[is_segment], cut.next_xy[is_segment]
        self._owner = cut.shape_of_vertex[is_segment]
        self._half_length_m = float(np.hypot(*(self._end - self._start).T).max()) / 2
        self._midpoints = (self._start + self._end) / 2
        self._tree = cKDTree(self._midpoints)
        self._shapes = shapes

    def nearest(self, index: FootprintIndex, reach_m: float, progress: Progress) -> Nearest:
        footprints = index.footprints
        candidates = index.near(self._midpoints, max(reach_m, 0) + self._half_length_m, progress)
        blocks = [
            candidates[at : at + _FOOTPRINTS_PER_BLOCK] for at in range(0, len(candidates), _FOOTPRINTS_PER_BLOCK)
        ]
        found = in_parallel(lambda rows: self._to_outlines(footprints, rows, reach_m), blocks, progress)
        for source in np.flatnonzero(self._shapes.dimensions == SHELL).tolist():
            progress(1)
            found.append(self._inside(source, index))
        nothing = (np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0), np.zeros(0))
        rows, sources, distance_m, covered_m = (np.concatenate(column) for column in zip(nothing, *found))
        order = np.lexsort((sources, distance_m, rows))
        firsts = group_starts(rows[order])
        best = order[firsts]
        covered_m = np.minimum.reduceat(covered_m[order], firsts) if len(firsts) else covered_m
        within = distance_m[best] <= reach_m
        return Nearest(rows[best][within], sources[best][within], distance_m[best][within], covered_m[within])

    def _to_outlines(
        self, footprints: Shapes, rows: Indices, reach_m: float
    ) -> tuple[Indices, Indices, Floats, Floats]:
        # Nothing farther than this can be a rival of a segment within reach.
        farthest_m = max(reach_m, 0) + 3 * footprints.radii[rows].max() + 2 * self._half_length_m + 1
        to_midpoint_m, guesses = self._tree.query(
            footprints.centres.take(rows, 0), _GUESSES, distance_upper_bound=farthest_m
        )
        possible = to_midpoint_m[:, 0] - footprints.radii[rows] - self._half_length_m <= reach_m
        rows, to_midpoint_m, guesses = rows[possible], to_midpoint_m[possible], guesses[possible]
        if not len(rows):
            return rows, rows, np.zeros(0), np.zeros(0)
        centres, radii, first_guess = footprints.centres.take(rows, 0), footprints.radii[rows], guesses[:, 0]

        # Only a segment within this of the centre can be nearer to the footprint than the first guess is.
        rival_m = _from_corners_m(footprints, rows, self._start[first_guess], self._end[first_guess]) + radii + _TIE_M
        at, segment = self._within(centres, rival_m + self._half_length_m, to_midpoint_m, guesses)
        to_centre_m = to_segments_m(centres.take(at, 0), self._start.take(segment, 0), self._end.take(segment, 0))
        kept = to_centre_m <= rival_m[at]
        at, segment, may_touch = at[kept], segment[kept], (to_centre_m <= radii[at])[kept]

        start, end = self._start[segment], self._end[segment]
        near_m, far_m = _between_outline_and_segment_m(footprints, rows[at], start, end)
        near_m[may_touch] *= ~_touches(footprints, rows[at][may_touch], start[may_touch], end[may_touch])
        firsts = group_starts(at)
        distance_m = np.minimum.reduceat(near_m, firsts)
        tied_owner = np.where(near_m <= distance_m[at] + _TIE_M, self._owner[segment], len(self._shapes))
        return rows, np.minimum.reduceat(tied_owner, firsts), distance_m, np.minimum.reduceat(far_m, firsts)

    def _within(
        self, centres: Floats, radius_m: Floats, to_guess_m: Floats, guesses: Indices
    ) -> tuple[Indices, Indices]:
        """Each centre's midpoints within its radius. The guesses mostly hold them all, and cost less than a search."""
        is_within = to_guess_m <= radius_m[:, None]
        crowded = np.flatnonzero(is_within[:, -1])
        is_within[crowded] = False
        at, nth = np.nonzero(is_within)
        among_crowded, theirs = ball_pairs(self._tree, centres[crowded], radius_m[crowded])
        places = np.searchsorted(at, crowded[among_crowded])
        return np.insert(at, places, crowded[among_crowded]), np.insert(guesses[at, nth], places, theirs)

    def _inside(self, source: int, index: FootprintIndex) -> tuple[Indices, Indices, Floats, Floats]:
        """Footprints with a vertex in a source polygon."""
        rows = index.pairs(self._shapes.centres[[source]], self._shapes.radii[source])[1]
        polygon = unary_union(polygons_of(self._shapes.geometry(source)))
        nearby = index.footprints.take(rows)
        inside = np.bincount(nearby.shape_of_vertex, contains_points(polygon, nearby.xy), len(rows))
        clearance_m = self._tree.query(nearby.centres)[0] - self._half_length_m - nearby.radii
        covered_m = np.where((inside == nearby.vertex_counts) & (clearance_m > 0), 0.0, np.inf)[inside > 0]
        return rows[inside > 0], np.full(len(covered_m), source), np.zeros(len(covered_m)), covered_m


@dataclass(frozen=True, eq=False)
class Surroundings:
    """All that lies within a reach of some shapes."""

    shapes: Shapes
    reach_m: float

    @cached_property
    def sources(self) -> Sources:
        return Sources(self.shapes)


def group_starts(ordered: Indices) -> Indices:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.diff(ordered, prepend=-1))


def _edge_blocks(
    footprints: Shapes, rows: Indices, *per_row: Floats
) -> Iterator[tuple[slice, Indices, Mask, list[Floats]]]:
    """The edges of some footprints, in blocks that fit the cache.

    For each block: its rows, each row's first edge, which edges are on a ring, and for every edge its start, its
    end, and its row's entry in each of `per_row`.
    """
    counts = footprints.vertex_counts[rows]
    cuts = np.append(group_starts(offsets(counts)[:-1] // _VERTICES_PER_BLOCK), len(rows)).tolist()
    for block in map(slice, cuts, cuts[1:]):
        row, vertex = expand(footprints.vertex_starts[rows[block]], counts[block])
        # For rows of a two-dimensional array, take is several times as fast as indexing.
        ends = [footprints.xy.take(vertex, 0), footprints.next_xy.take(vertex, 0)]
        own = [values[block].take(row, 0) for values in per_row]
        yield block, offsets(counts[block])[:-1], footprints.on_ring[vertex], ends + own


def _from_corners_m(footprints: Shapes, rows: Indices, start: Floats, end: Floats) -> Floats:
    """The distance from each footprint's nearest vertex to its segment."""
    nearest_m = np.empty(len(rows))
    for block, firsts, _, (corner, _, a, b) in _edge_blocks(footprints, rows, start, end):
        nearest_m[block] = np.minimum.reduceat(to_segments_m(corner, a, b), firsts)
    return nearest_m


def _between_outline_and_segment_m(
    footprints: Shapes, rows: Indices, start: Floats, end: Floats
) -> tuple[Floats, Floats]:
    """The least distance, if they do not cross, and the distance of the footprint's farthest vertex."""
    near_m, far_m = np.empty(len(rows)), np.empty(len(rows))
    for block, firsts, _, (p, q, a, b) in _edge_blocks(footprints, rows, start, end):
        from_vertex_m = to_segments_m(p, a, b)
        from_ends_m = np.minimum(to_segments_m(a, p, q), to_segments_m(b, p, q))
        near_m[block] = np.minimum.reduceat(np.minimum(from_vertex_m, from_ends_m), firsts)
        far_m[block] = np.maximum.reduceat(from_vertex_m, firsts)
    return near_m, far_m


def _touches(footprints: Shapes, rows: Indices, start: Floats, end: Floats) -> Mask:
    """Whether each segment crosses its footprint's outline or lies inside it."""
    touches = np.empty(len(rows), bool)
    for block, firsts, on_ring, (p, q, a, b) in _edge_blocks(footprints, rows, start, end):
        crosses = (_side(a, b, p) * _side(a, b, q) < 0) & (_side(p, q, a) * _side(p, q, b) < 0)
        touches[block] = np.logical_or.reduceat(crosses, firsts) | _encloses(a, p, q, on_ring, firsts)
    return touches


def _side(start: Floats, end: Floats, point: Floats) -> Floats:
    """Positive where the point is left of the line."""
    return cross(end - start, point - start)


def _encloses(point: Floats, start: Floats, end: Floats, on_ring: Mask, firsts: Indices) -> Mask:
    """A ray from a point inside crosses the rings an odd number of times."""
    rises = end[:, 1] > point[:, 1]
    crossed = on_ring & ((start[:, 1] > point[:, 1]) != rises) & ((_side(start, end, point) > 0) == rises)
    return np.logical_xor.reduceat(crossed, firsts)
