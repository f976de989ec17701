"""Who is in each building: from its units, from its own columns, or from fields that the user chose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..engine.quantity import Quantity
from ..inputs.bag import BagColumns, parse_areas_m2
from ..inputs.layer import CHUNK_FEATURES, Features, Layer, Progress, optional_values
from ..inputs.occupancy import VULNERABILITIES, OccupancyTable, parse_vulnerability
from ..inputs.population import Census, Population, parse_uses
from ..inputs.units import read_column
from ..inputs.values import find_column, for_each, is_blank, listed
from .buildings import Buildings, extent_corners
from .distance import FootprintIndex
from .fires import FireGroup
from .frame import Frame
from .shapes import Shapes
from .units import join_units

OCCUPANTS = Quantity(translatable("People"), "", 0, 1_000_000)
_UNIT_COUNT = Quantity(translatable("Number of units"), "", 0, 100_000)
_BEYOND_UNITS_M = 500.0  # this far outside the units' extent, having none no longer means being a shed


@dataclass(frozen=True)
class Registry:
    """How to read a building layer. A field left as None is looked for under its BAG or REV name."""

    occupancy: OccupancyTable
    units: Layer | None = None
    use_field: str | None = None
    floor_area_field: str | None = None
    unit_count_field: str | None = None
    day_field: str | None = None
    night_field: str | None = None
    vulnerability_field: str | None = None


def count_occupants(
    buildings: Buildings,
    exposed: Indices,
    registry: Registry,
    frame: Frame,
    groups: Sequence[FireGroup],
    progress: Progress,
) -> Population:
    """The population of the exposed buildings, in their order. Every gap in the data is reported."""
    feedback = progress.feedback
    features, shapes = buildings.features.take(exposed.tolist()), buildings.shapes.take(exposed)
    progress(0)
    census = Census(registry.occupancy, shapes.areas)
    counted = surveyed = np.zeros(len(exposed), bool)
    if registry.units is not None:
        units = join_units(registry.units, buildings, frame, progress)
        position = np.full(len(buildings.shapes), -1)
        position[exposed] = np.arange(len(exposed))
        rows = np.flatnonzero(position[units.building] >= 0)
        uses = [units.uses[row] for row in rows]
        census.add_units(position[units.building[rows]], uses, units.share[rows], units.area_m2[rows])
        counted = units.had_units[exposed]
        surveyed = _within_extent(shapes.centres, extent_corners(registry.units, frame))
        _warn_of_homeless_units(units.homeless_xy, groups, progress.part(1, 1))

    estimated, without_units = 0, np.flatnonzero(~counted)
    for start in range(0, len(without_units), CHUNK_FEATURES):
        progress(start, len(without_units))
        estimated += _add_own_columns(
            census, features, without_units[start : start + CHUNK_FEATURES], surveyed, registry
        )
    if estimated:
        report = feedback.info if registry.units is None else feedback.warn
        report(
            tr(
                "Buildings without units, whose occupants are estimated from their own fields: {count}.",
                count=estimated,
            )
        )
    population, given = _with_overrides(census.population(), features, registry, progress)

    progress(1)
    unknown = np.isnan(population.day) | np.isnan(population.night)
    gaps = (
        (
            census.sized_by_footprint & ~given & ~unknown,
            tr("Buildings without a floor area, for which the footprint is used"),
        ),
        (
            census.partly_unknown & ~given & ~unknown,
            tr("Buildings with a use that is not known, whose occupants are undercounted"),
        ),
        (unknown, tr("Buildings whose occupants are unknown, and left empty")),
    )
    for affected, problem in gaps:
        if affected.any():
            names = listed(features.take(np.flatnonzero(affected).tolist()).ids())
            feedback.warn(
                tr("{problem}: {count} (features {features}).", problem=problem, count=affected.sum(), features=names)
            )
    if census.unknown_uses:
        names = listed([name for name, _ in census.unknown_uses.most_common()])
        feedback.warn(tr("These uses are not in the occupancy table: {uses}.", uses=names))
    return population


def _add_own_columns(census: Census, features: Features, rows: Indices, surveyed: Mask, registry: Registry) -> int:
    """Estimate the buildings that have no units, and return how many of them have a use."""
    columns = BagColumns.of(features.layer)
    own = features.take(rows.tolist())
    uses = parse_uses(optional_values(own, registry.use_field or columns.use))
    has_use = np.array([bool(use) for use in uses], bool)
    unit_count = read_column(own, registry.unit_count_field or columns.unit_count, _UNIT_COUNT)
    units = np.fmax(unit_count, 1)

    total_field = registry.floor_area_field or columns.area
    if total_field:
        unit_m2 = parse_areas_m2(own.values(total_field)) / units
    else:
        smallest, largest = (
            parse_areas_m2(optional_values(own, field)) for field in (columns.area_min, columns.area_max)
        )
        unit_m2 = (np.fmin(smallest, largest) + np.fmax(smallest, largest)) / 2

    # In the BAG, a building without a use is a shed. Elsewhere it is a gap in the data.
    blank_means_empty = columns.use is not None and registry.use_field in (None, columns.use)
    is_shed = np.where(np.isnan(unit_count), surveyed[rows] | blank_means_empty, unit_count == 0)
    census.mark_unknown(rows[~has_use & ~is_shed])
    census.add_estimates(rows[has_use], [use for use in uses if use], units[has_use], unit_m2[has_use])
    return int(has_use.sum())


def _with_overrides(
    population: Population, features: Features, registry: Registry, progress: Progress
) -> tuple[Population, Mask]:
    """Values in the chosen fields win over estimates. Also returns where the occupants were given."""
    day, night = (read_column(features, field, OCCUPANTS) for field in (registry.day_field, registry.night_field))
    vulnerability = population.vulnerability
    # Someone is inside, so this is no shed, whatever else it is.
    vulnerability[(vulnerability == 0) & (np.fmax(day, night) > 0)] = VULNERABILITIES.index("unknown")

    field = registry.vulnerability_field or find_column(features.layer.columns, "categorieKwetsbaarheid")

    def rank(value: object) -> int:
        try:
            is_given = value == "none" or not is_blank(value)
            return VULNERABILITIES.index(parse_vulnerability(value)) if is_given else -1
        except InputError as error:
            progress.feedback.warn(tr("Field '{field}': {cause} The use decides instead.", field=field, cause=error))
            return -1

    ranks = np.array(for_each(rank, optional_values(features, field)), np.intp)
    overridden = replace(
        population,
        vulnerability=np.where(ranks < 0, vulnerability, ranks),
        day=np.where(np.isnan(day), population.day, day),
        night=np.where(np.isnan(night), population.night, night),
    )
    return overridden, ~np.isnan(day + night)


def _within_extent(xy: Floats, corners: Floats) -> Mask:
    low, high = corners.min(axis=0, initial=np.inf), corners.max(axis=0, initial=-np.inf)
    return ((xy >= low - _BEYOND_UNITS_M) & (xy <= high + _BEYOND_UNITS_M)).all(axis=1)


def _warn_of_homeless_units(xy: Floats, groups: Sequence[FireGroup], progress: Progress) -> None:
    if not len(xy):
        return
    index = FootprintIndex(Shapes.from_points(xy))
    within_reach = np.zeros(len(xy), bool)
    for group in groups:
        within_reach[group.nearest(index, group.reach_m, progress).footprint] = True
    if within_reach.any():
        progress.feedback.warn(
            tr(
                "Units in a zone that lie in no standing building, and are not counted: {count}.",
                count=within_reach.sum(),
            )
        )
