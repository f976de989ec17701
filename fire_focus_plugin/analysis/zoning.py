"""A zoning plan against the zones: overlaps and verdicts. They guide a planner; they are no ruling."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..engine.arrays import Floats
from ..engine.fires.pipeline import PipelineRupture
from ..geometry.buffer import buffer
from ..geometry.overlay import clipped, meets, only_polygons, overlay, united
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress
from .fires import Fires
from .map_zone import FIRE, TOXIC, MapZone
from .official import claim

NO_OVERLAP_M2 = 1e-4
STRIP_M = 5.0

_FOCUS_AREA = ["Bkl 5.12"]
_BUILDING_RULES_AREA = ["Bkl 5.14"]
_WEIGHING = ["Bkl 5.15", "Bkl 5.15a"]
_FIRE_RULES = ["Bbl 4.90-4.95"]
_STRIP_ARTICLES = ["Bkl 5.18", "Bkl 5.19"]
_LOW_PRESSURE_STRIP_M, _LOW_PRESSURE_BARG = 4.0, 40.0
# Around the plan: our sources matter up to a distance away, their polygons up to two, and shrinking needs a margin.
_DISTANCES_KEPT = 3.2


class _Role(NamedTuple):
    """What a polygon means to a plan area in it."""

    criterion: str | None = None
    governs: bool = False  # under today's law
    governs_by_dose: bool = False  # if the dose boundary were law
    hazard: str = FIRE
    is_strip: bool = False


_SET_ASIDE, _TOXIC = _Role(), _Role(TOXIC, hazard=TOXIC)


@dataclass(frozen=True, eq=False)
class Overlap:
    """The parts of one plan area inside each zone."""

    by_criterion: dict[str, BaseGeometry]
    governing: BaseGeometry  # inside the official zone, or inside the flux zone where there is none
    by_dose: BaseGeometry
    strip: BaseGeometry
    in_fire_zone: bool  # as against an explosion zone only
    set_aside: bool  # it is outside only because an official polygon replaces our flux zone

    @property
    def toxic(self) -> BaseGeometry:
        return self.by_criterion[TOXIC]


def overlaps(
    areas: Shapes,
    zones: Sequence[MapZone],
    stand_ins: Sequence[MapZone],
    strips: Sequence[BaseGeometry],
    progress: Progress,
) -> Iterator[tuple[int, Overlap]]:
    """For each area that has a shape, in no order. `stand_ins` are dose zones that govern for want of a flux zone."""
    polygons = _by_role(zones, set(stand_ins), areas.window, progress.part(0, 0.3))
    polygons += [(_Role(is_strip=True), strip) for strip in strips]
    for done, (row, parts) in enumerate(overlay(areas, polygons)):
        progress.part(0.3, 1)(done, len(areas))
        governing = united([part for role, part in parts.items() if role.governs])
        yield (
            row,
            Overlap(
                {
                    criterion: united([part for role, part in parts.items() if role.criterion == criterion])
                    for criterion in ("dose", "flux", "legal", TOXIC)
                },
                governing,
                united([part for role, part in parts.items() if role.governs_by_dose]),
                united([part for role, part in parts.items() if role.is_strip]),
                any(role.governs and role.hazard == FIRE and part.area > NO_OVERLAP_M2 for role, part in parts.items()),
                governing.area <= NO_OVERLAP_M2 < (parts[_SET_ASIDE].area if _SET_ASIDE in parts else 0),
            ),
        )


def _by_role(
    zones: Sequence[MapZone], stand_ins: set[MapZone], window: Floats, progress: Progress
) -> list[tuple[_Role, BaseGeometry]]:
    officials = [zone for zone in zones if zone.is_official and zone.hazard != TOXIC]
    official_bounds = np.reshape([zone.bounds for zone in officials], (-1, 4))
    explained: dict[MapZone, list[BaseGeometry]] = {}
    polygons = [(_TOXIC, zone.geometry) for zone in zones if zone.hazard == TOXIC and meets(zone.bounds, window)]
    ours = [zone for zone in zones if zone.is_of_our_heat and meets(zone.bounds, window, zone.distance_m or 0)]
    for done, zone in enumerate(ours):
        progress(done, len(ours))
        governs = zone.criterion == ("legal" if zone.has_legal else "flux") or zone in stand_ins
        # The dose is a method for fires: an explosion focus area would stay as it is.
        by_dose = governs if zone.hazard != FIRE else zone.criterion == "dose"
        role = _Role(zone.criterion, governs, by_dose, zone.hazard)
        margin_m = _DISTANCES_KEPT * (zone.distance_m or 0)
        near = meets(official_bounds, zone.bounds) & meets(official_bounds, window, margin_m)
        rivals = [officials[row] for row in np.flatnonzero(near) if officials[row].hazard == zone.hazard]
        if not (governs and zone.criterion == "flux" and zone.distance_m and rivals):
            polygons.append((role, zone.geometry))
            continue
        geometry = clipped(zone.geometry, window, margin_m)
        found = claim(
            geometry,
            zone.distance_m,
            [rival.geometry for rival in rivals],
            is_line=zone.kind in ("", PipelineRupture.kind),
        )
        polygons += [
            (role._replace(governs=False, governs_by_dose=False), geometry),
            (role._replace(criterion=None), only_polygons(geometry.difference(found.replaced))),
            (_SET_ASIDE, only_polygons(geometry.intersection(found.replaced))),
        ]
        for number, around in found.explained.items():
            explained.setdefault(rivals[number], []).append(around)
    for zone in (zone for zone in officials if meets(zone.bounds, window)):
        # Nothing says what the dose would make of another source's polygon, so that stays.
        stays = zone.hazard != FIRE or zone not in explained
        polygons.append((_Role("legal", True, stays, zone.hazard), zone.geometry))
        if not stays:
            polygons.append(
                (_Role(governs_by_dose=True), only_polygons(zone.geometry.difference(united(explained[zone]))))
            )
    return polygons


def verdict(overlap_m2: float, vulnerability: str) -> str:
    """What the Bkl asks of a plan area.

    >>> verdict(0, "very"), verdict(5, "none"), verdict(5, "unknown"), verdict(5, "very")
    ('clear', 'no_vulnerable_use', 'assess', 'mandatory')
    """
    if overlap_m2 <= NO_OVERLAP_M2:
        return "clear"
    return {"none": "no_vulnerable_use", "very": "mandatory"}.get(vulnerability, "assess")


def is_forbidden(strip_m2: float, vulnerability: str) -> bool | None:
    """Bkl 5.19. None where the function is unknown."""
    if strip_m2 <= NO_OVERLAP_M2:
        return False
    return None if vulnerability == "unknown" else vulnerability in ("vulnerable", "very")


def articles(its_verdict: str | None, overlap: Overlap) -> str:
    inside, in_toxic, in_strip = (
        part.area > NO_OVERLAP_M2 for part in (overlap.governing, overlap.toxic, overlap.strip)
    )
    duties = _BUILDING_RULES_AREA * inside + _WEIGHING + _FIRE_RULES * overlap.in_fire_zone
    return ", ".join(
        _FOCUS_AREA * (inside or in_toxic)
        + duties * (its_verdict in ("assess", "mandatory"))
        + _STRIP_ARTICLES * in_strip
    )


def restricted_strips(fires: Fires, window: Floats) -> list[BaseGeometry]:
    """The strips along the pipelines near a window, measured from their centre lines."""
    rows: dict[float, list[int]] = {}
    for row in np.flatnonzero(meets(fires.shapes.bounds, window, STRIP_M)).tolist():
        fire = fires.assessments[row].scenario.fire
        if isinstance(fire, PipelineRupture):
            width_m = _LOW_PRESSURE_STRIP_M if fire.pressure_barg <= _LOW_PRESSURE_BARG else STRIP_M
            rows.setdefault(width_m, []).append(row)
    return [buffer(fires.shapes.take(its_rows), width_m) for width_m, its_rows in rows.items()]
