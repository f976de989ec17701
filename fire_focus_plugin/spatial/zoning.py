"""A zoning plan against the zones: overlaps and verdicts. They guide a planner; they are no ruling."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiPolygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..engine.arrays import Floats
from ..engine.fires.pipeline import PipelineRupture
from .buffer import buffer
from .fires import Fires
from .repair import polygons_of
from .shapes import Shapes

NO_OVERLAP_M2 = 1e-4

_FOCUS_AREA = "Bkl 5.12"
_ARTICLES = {
    "clear": [],
    "no_vulnerable_use": [_FOCUS_AREA],
    "assess": [_FOCUS_AREA, "Bkl 5.14", "Bkl 5.15", "Bkl 5.15a", "Bbl 4.90-4.95"],
    "mandatory": [_FOCUS_AREA, "Bkl 5.14", "Bkl 5.15", "Bkl 5.15a", "Bbl 4.90-4.95"],
}
_STRIP_ARTICLES = ["Bkl 5.18", "Bkl 5.19"]
_STRIP_M, _LOW_PRESSURE_STRIP_M, _LOW_PRESSURE_BARG = 5.0, 4.0, 40.0


@dataclass(frozen=True, eq=False)
class MapZone:
    geometry: BaseGeometry
    criterion: str
    distance_m: float | None = None
    has_legal: bool = False  # drawn for a fire that was given an official distance


@dataclass(frozen=True, eq=False)
class Overlap:
    """The parts of one plan area inside each zone."""

    by_criterion: dict[str, BaseGeometry]
    governing_m2: float  # inside the official zone, or inside the flux zone where there is none
    by_dose_m2: float
    set_aside: bool  # it lies in a flux zone that official polygons nearby are taken to replace


class ZoneMap:
    def __init__(self, zones: Sequence[MapZone], window: Floats) -> None:
        """`window` bounds the plan; zones are cut to it, since they may span a province."""
        self._official = [zone.geometry for zone in zones if zone.criterion == "legal" and not zone.has_legal]
        computed = [zone.geometry for zone in zones if zone.criterion != "legal"]
        frame = box(*(window + np.array([-1, -1, 1, 1])))
        cut = [
            (zone, _polygons(zone.geometry.intersection(frame))) for zone in zones if zone.geometry.intersects(frame)
        ]
        self._by_criterion = {
            criterion: unary_union([part for zone, part in cut if zone.criterion == criterion])
            for criterion in ("dose", "flux", "legal")
        }
        self._flux_without_legal = [
            (zone, part) for zone, part in cut if zone.criterion == "flux" and not zone.has_legal
        ]
        # Nothing says what the dose would make of an official zone that none of ours touches, so it stays.
        alone = [
            part for zone, part in cut if zone.criterion == "legal" and not any(map(zone.geometry.intersects, computed))
        ]
        self._if_dose_were_law = unary_union([self._by_criterion["dose"], *alone])

    def overlap(self, area: BaseGeometry) -> Overlap:
        by_criterion = {criterion: _polygons(area.intersection(zone)) for criterion, zone in self._by_criterion.items()}
        governing, set_aside = [by_criterion["legal"]], False
        for zone, part in self._flux_without_legal:
            piece = _polygons(area.intersection(part))
            if piece.area > NO_OVERLAP_M2:
                if self._has_official_zone(zone, piece):
                    set_aside = True
                else:
                    governing.append(piece)
        governing_m2 = unary_union(governing).area
        by_dose_m2 = area.intersection(self._if_dose_were_law).area
        return Overlap(by_criterion, governing_m2, by_dose_m2, set_aside and governing_m2 <= NO_OVERLAP_M2)

    def _has_official_zone(self, zone: MapZone, piece: BaseGeometry) -> bool:
        """An official polygon replaces a flux zone only where it can belong to the same source."""
        reach_m = np.inf if zone.distance_m is None else zone.distance_m
        return any(
            official.distance(piece) <= reach_m and official.intersects(zone.geometry) for official in self._official
        )


def verdict(overlap_m2: float, vulnerability: str) -> str:
    """What the Bkl asks of a plan area.

    >>> verdict(0, "very"), verdict(5, "none"), verdict(5, "unknown"), verdict(5, "very")
    ('clear', 'no_vulnerable_use', 'assess', 'mandatory')
    """
    if overlap_m2 <= NO_OVERLAP_M2:
        return "clear"
    return {"none": "no_vulnerable_use", "very": "mandatory"}.get(vulnerability, "assess")


def articles(its_verdict: str, strip_m2: float | None) -> str:
    return ", ".join(_ARTICLES[its_verdict] + (_STRIP_ARTICLES if (strip_m2 or 0) > NO_OVERLAP_M2 else []))


def restricted_strips(fires: Fires, window: Floats) -> BaseGeometry:
    """The strip along each pipeline near a window, measured from its centre line."""
    bounds = fires.shapes.bounds
    nearby = ((bounds[:, :2] <= window[2:] + _STRIP_M) & (bounds[:, 2:] >= window[:2] - _STRIP_M)).all(axis=1)
    rows: dict[float, list[int]] = {}
    for row in np.flatnonzero(nearby).tolist():
        fire = fires.assessments[row].scenario.fire
        if isinstance(fire, PipelineRupture):
            rows.setdefault(_LOW_PRESSURE_STRIP_M if fire.pressure_barg <= _LOW_PRESSURE_BARG else _STRIP_M, []).append(
                row
            )
    return unary_union([buffer(fires.shapes.take(its_rows), width_m) for width_m, its_rows in rows.items()])


def window_around(shapes: Shapes) -> Floats:
    return np.concatenate([shapes.xy.min(axis=0), shapes.xy.max(axis=0)])


def _polygons(geometry: BaseGeometry) -> BaseGeometry:
    return MultiPolygon(polygons_of(geometry))
