"""Joining the BAG's units to their buildings: by id, or else by location."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.errors import InputError
from ..engine.language import tr
from ..inputs.bag import BagColumns, first_ids, parse_areas_m2, parse_ids
from ..inputs.layer import Layer, Progress, optional_values
from ..inputs.population import Uses, parse_uses
from .buildings import Buildings, check_coordinates, first_of_each
from .distance import group_starts, to_points_m
from .frame import Frame
from .shapes import Shapes

_SNAP_M = 1.0  # a unit this close to a footprint is in it
_UNITS_PER_BLOCK = 50_000


@dataclass(frozen=True, eq=False)
class JoinedUnits:
    """The first four have an entry per unit in a building; a shared unit has several."""

    building: Indices
    share: Floats
    uses: list[Uses]
    area_m2: Floats
    had_units: Mask  # per building, counting withdrawn units too
    homeless_xy: Floats  # units in use that are in no standing building


def join_units(layer: Layer, buildings: Buildings, frame: Frame, progress: Progress) -> JoinedUnits:
    check_coordinates(layer, frame)
    columns = BagColumns.of(layer)
    if columns.use is None:
        raise InputError(tr("Layer '{layer}' has no field gebruiksdoel, so it holds no BAG units.", layer=layer.name))
    rows_of: dict[str | None, list[int]] = {}
    for row, bag_id in enumerate(buildings.bag_ids):
        rows_of.setdefault(bag_id, []).append(row)
    area = buildings.area.including(buildings.shapes.bounds)

    had_units = np.zeros(len(buildings.shapes), bool)
    ids: list[str | None] = []
    linked: list[list[int]] = []
    uses: list[Uses] = []
    places, areas_m2 = [np.zeros((0, 2))], [np.zeros(0)]
    read = 0
    for chunk in layer.read(area.boxes_for(layer, frame)):
        read += len(chunk)
        progress(0.9 * read, layer.count)
        xy = frame.project(Shapes.from_wkb(chunk.wkb()), layer.crs).centres
        links = [
            sorted({row for bag_id in parse_ids(link) for row in rows_of.get(bag_id, ())})
            for link in optional_values(chunk, columns.building_link)
        ]
        had_units[[row for rows in links for row in rows]] = True
        wanted = np.array([bool(rows) for rows in links], bool)
        located = (np.abs(xy) < 1e8).all(axis=1)
        wanted[located] |= area.contains(xy[located])
        rows = np.flatnonzero(wanted & columns.exists(chunk)).tolist()
        kept = chunk.take(rows)
        ids += first_ids(kept, columns.identifier)
        linked += [links[row] for row in rows]
        uses += parse_uses(kept.values(columns.use))
        places.append(xy[rows])
        areas_m2.append(parse_areas_m2(optional_values(kept, columns.area)))

    xy, area_m2 = np.concatenate(places), np.concatenate(areas_m2)
    distinct = first_of_each(ids, xy).tolist()
    unlinked = np.array([row for row in distinct if not linked[row]], np.intp)
    found, its_building = _by_location(buildings, xy[unlinked], progress.part(0.9, 1))
    unit = np.array([row for row in distinct for _ in linked[row]] + unlinked[found].tolist(), np.intp)
    building = np.array([each for row in distinct for each in linked[row]] + its_building.tolist(), np.intp)
    had_units[building] = True
    share = 1 / np.bincount(unit, minlength=1)[unit]
    homeless_xy = np.delete(xy[unlinked], found, axis=0)
    return JoinedUnits(building, share, [uses[row] for row in unit], area_m2[unit], had_units, homeless_xy)


def _by_location(buildings: Buildings, xy: Floats, progress: Progress) -> tuple[Indices, Indices]:
    """The points that are in a building, and for each the one that it is in."""
    points, rows = [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
    for start in range(0, len(xy), _UNITS_PER_BLOCK):
        progress(start, len(xy))
        block = xy[start : start + _UNITS_PER_BLOCK]
        point, row = buildings.index.pairs(block, _SNAP_M)
        near = np.hypot(*(block[point] - buildings.shapes.centres[row]).T) <= buildings.shapes.radii[row] + _SNAP_M
        point, row = point[near], row[near]
        distance_m = to_points_m(buildings.shapes, row, block[point])
        order = np.lexsort((row, distance_m, point))
        best = order[group_starts(point[order])]
        best = best[distance_m[best] <= _SNAP_M]
        points.append(start + point[best])
        rows.append(row[best])
    return np.concatenate(points), np.concatenate(rows)
