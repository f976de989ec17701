"""Joining the BAG's units to their buildings: by id, or else by location."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from itertools import chain, count, repeat
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.errors import InputError
from ..engine.language import tr
from ..geometry.distance import group_starts, to_points_m
from ..geometry.frame import Frame
from ..geometry.shapes import expand
from ..geometry.wkb import SHELL
from ..inputs.findings import Findings, Phrase
from ..inputs.layer import Features, Layer, Progress, note_columns, optional_values, require_features
from ..inputs.record import fetched_box
from ..inputs.registers.bag import BagColumns, first_ids, parse_areas_m2, read_ids
from ..inputs.registers.vulnerable_buildings import CATEGORY_COLUMN
from ..inputs.values import find_column
from . import tally
from .census import Uses, joined_uses, parse_uses
from .copies import first_rows
from .footprints import Buildings
from .scan import scan, shapes_of

_SNAP_M = 1.0  # a unit this close to a footprint is in it
_UNITS_PER_BLOCK = 50_000
_BUILDING_ID_DIGITS = "10"  # the fifth and sixth of a BAG id; a unit has 01


@dataclass(frozen=True, eq=False)
class JoinedUnits:
    """The first five have an entry per unit in a building; a shared unit has several."""

    unit: Indices
    building: Indices
    share: Floats
    uses: list[Uses]
    area_m2: Floats
    withdrawn: Indices  # how many each building has had
    homeless_xy: Floats  # units in use that are in no standing building
    homeless_ids: list[Any]
    counts: Counter[str]  # of the layer's other features, by what became of them


@dataclass
class _Rows:
    """The current versions of the units that may be near."""

    feature_ids: list[Any] = field(default_factory=list)
    bag_ids: list[str | None] = field(default_factory=list)
    uses: list[Uses] = field(default_factory=list)
    links: list[str | None] = field(default_factory=list)  # to its first building
    further_links: dict[int, list[str]] = field(default_factory=dict)  # by row
    xy: list[Floats] = field(default_factory=lambda: [np.zeros((0, 2))])
    area_m2: list[Floats] = field(default_factory=lambda: [np.zeros(0)])
    gone: list[Mask] = field(default_factory=lambda: [np.zeros(0, bool)])

    def links_of(self, row: int) -> list[str]:
        return list(filter(None, (self.links[row], *self.further_links.get(row, ()))))


def join_units(layer: Layer, buildings: Buildings, frame: Frame, findings: Findings, progress: Progress) -> JoinedUnits:
    columns = _checked_columns(layer)
    note_columns(findings, layer, columns.names)
    counts: Counter[str] = Counter()
    rows = _read(layer, columns, buildings, frame, counts, progress.part(0, 0.9))
    xy, area_m2, gone = map(np.concatenate, (rows.xy, rows.area_m2, rows.gone))

    first = first_rows(rows.bag_ids, xy)
    _merge_repeats(rows, first, xy, area_m2, gone)
    units = np.flatnonzero(first == np.arange(len(first)))
    counts.update({tally.REPEATED: len(first) - len(units), tally.GONE: gone[units].sum()})

    unit, building = _by_id(rows, first, buildings.bag_ids)
    progress(0.9)
    withdrawn = np.bincount(building[gone[unit]], minlength=len(buildings.shapes))
    unit, building = unit[~gone[unit]], building[~gone[unit]]

    unlinked = units[~gone[units] & (np.bincount(unit, minlength=len(first))[units] == 0)]
    located = np.isfinite(xy[unlinked]).all(axis=1)
    # Without a place, a unit that names another building is not here; one that names none could be anywhere.
    nowhere = [rows.feature_ids[row] for row in unlinked[~located].tolist() if not rows.links[row]]
    phrase = Phrase(
        "Units without a place or a building, which are not counted: {count} ({count:feature|features} {features})."
    )
    findings.incomplete("unplaced_units", phrase, nowhere)
    counts.update({tally.UNPLACED: len(nowhere), tally.OUT_OF_REACH: (~located).sum() - len(nowhere)})

    unlinked = unlinked[located]
    found, its_building = _by_location(buildings, xy[unlinked], progress.part(0.9, 1))
    unit, building = np.append(unit, unlinked[found]), np.append(building, its_building)
    homeless = np.delete(unlinked, found)
    return JoinedUnits(
        unit,
        building,
        1 / np.bincount(unit, minlength=1)[unit],
        [rows.uses[row] for row in unit.tolist()],
        area_m2[unit],
        withdrawn,
        xy[homeless],
        [rows.feature_ids[row] for row in homeless.tolist()],
        counts,
    )


def _merge_repeats(rows: _Rows, first: Indices, xy: Floats, area_m2: Floats, gone: Mask) -> None:
    """A unit may have a row for each of its uses, buildings or addresses. It is in use if any row says so."""
    repeats = np.flatnonzero((first != np.arange(len(first))) & ~gone)
    for row, unit in zip(repeats.tolist(), first[repeats].tolist()):
        links = [*(() if gone[unit] else rows.links_of(unit)), *rows.links_of(row)]
        rows.links[unit], rows.further_links[unit] = next(iter(links), None), links[1:]
        if gone[unit]:
            gone[unit], rows.uses[unit], area_m2[unit] = False, (), np.nan
        if rows.uses[unit] != rows.uses[row]:
            rows.uses[unit] = joined_uses(rows.uses[unit], rows.uses[row])
        area_m2[unit], xy[unit] = np.fmax(area_m2[unit], area_m2[row]), np.fmax(xy[unit], xy[row])


def _by_id(rows: _Rows, first: Indices, building_ids: list[str | None]) -> tuple[Indices, Indices]:
    """Every pair of a unit, by its first row, and a building that it names."""
    numbers = dict(zip(building_ids, count()))  # for an id that is used twice, that of its last building
    numbers.pop(None, None)
    further = [(row, link) for row, links in rows.further_links.items() for link in set(links) - {rows.links[row]}]
    row = np.append(np.arange(len(rows.links)), [row for row, _ in further]).astype(np.intp)
    named = np.fromiter(map(numbers.get, chain(rows.links, (link for _, link in further)), repeat(-1)), np.intp)
    kept = (named >= 0) & (first[row] == row)
    if len(numbers) == len(building_ids) - building_ids.count(None):
        return row[kept], named[kept]
    own = np.fromiter(map(numbers.get, building_ids, repeat(-1)), np.intp)
    order = np.argsort(own, kind="stable")
    starts, ends = (np.searchsorted(own[order], named[kept], side) for side in ("left", "right"))
    pair, position = expand(starts, ends - starts)
    return row[kept][pair], order[position]


def _checked_columns(layer: Layer) -> BagColumns:
    if fetched_box(layer) is None:
        require_features(layer, layer.count)
    columns = BagColumns.of_units(layer)
    if columns.use is None and find_column(layer.columns, CATEGORY_COLUMN):
        raise InputError(
            tr("Layer '{layer}' is the REV's list of vulnerable buildings. Give it as REV_BUILDINGS.", layer=layer.name)
        )
    if find_column(layer.columns, "aantal_verblijfsobjecten") and columns.building_link is None:
        raise _holds_buildings(layer)
    if columns.use is None:
        raise InputError(tr("Layer '{layer}' has no field gebruiksdoel, so it holds no BAG units.", layer=layer.name))
    return columns


def _holds_buildings(layer: Layer) -> InputError:
    return InputError(
        tr(
            "Layer '{layer}' holds buildings (pand), not units (verblijfsobject). Choose the units, or leave them out.",
            layer=layer.name,
        )
    )


def _read(
    layer: Layer, columns: BagColumns, buildings: Buildings, frame: Frame, counts: Counter[str], progress: Progress
) -> _Rows:
    nearby_ids = set(buildings.bag_ids)
    nearby_ids.discard(None)

    def is_linked(chunk: Features) -> Mask:
        firsts, further = read_ids(chunk, columns.building_link)
        linked = np.fromiter(map(nearby_ids.__contains__, firsts), bool)
        linked[[row for row, links in further.items() if not nearby_ids.isdisjoint(links)]] = True
        return linked

    rows, all_polygons = _Rows(), True
    area = buildings.area.including(buildings.shapes.bounds)
    for batch in scan(layer, frame, area, progress, is_linked if columns.building_link else None):
        current = np.flatnonzero(~columns.is_outdated(batch.features))
        features = batch.features.take(current.tolist())
        features.expect([columns.identifier, columns.use, columns.building_link, columns.area, *columns.status])
        counts.update({tally.OUT_OF_REACH: len(batch.passed_over), tally.OUTDATED: len(batch.features) - len(current)})
        rows.feature_ids += features.ids()
        rows.bag_ids += first_ids(features, columns.identifier)
        rows.uses += parse_uses(optional_values(features, columns.use))
        links, further = read_ids(features, columns.building_link)
        rows.further_links.update({len(rows.links) + row: others for row, others in further.items()})
        rows.links += links
        xy = np.where(batch.placed[:, None], (batch.boxes[:, :2] + batch.boxes[:, 2:]) / 2, np.nan)[current]
        # A box may be centimetres off, which matters only for a unit that has to be joined by its place.
        unlinked = np.flatnonzero(~np.fromiter(map(nearby_ids.__contains__, links), bool) & batch.placed[current])
        shapes = shapes_of(features.take(unlinked.tolist()), frame)
        xy[unlinked] = shapes.centres
        all_polygons &= bool((shapes.path_kinds >= SHELL).all())
        rows.xy.append(xy)
        rows.area_m2.append(parse_areas_m2(optional_values(features, columns.area)))
        rows.gone.append(columns.is_gone(features))
    if rows.bag_ids and not any(rows.links):
        kinds = {(each or "")[4:6] for each in rows.bag_ids}
        if kinds == {_BUILDING_ID_DIGITS} or (all_polygons and _repeats(rows, buildings)):
            raise _holds_buildings(layer)
    return rows


def _repeats(rows: _Rows, buildings: Buildings) -> bool:
    """Whether the polygons given as units are just the buildings again."""
    centres = np.concatenate(rows.xy)[~np.concatenate(rows.gone)].round(1)
    return set(map(tuple, centres.tolist())) >= set(map(tuple, buildings.shapes.centres.round(1).tolist())) > set()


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
