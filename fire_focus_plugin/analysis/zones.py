"""The focus areas as polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..engine.scenario import Assessment
from ..geometry.buffer import buffer
from ..inputs.layer import Progress
from .fires import Fires


@dataclass(frozen=True, eq=False)
class Zone:
    geometry: BaseGeometry
    criterion: str
    distance_m: float
    assessment: Assessment
    fire_id: str | None  # None where several fires share the zone


def draw_zones(fires: Fires, progress: Progress, *, dissolve: bool) -> list[Zone]:
    """The widest zones come first, so that a map draws the narrower ones on top."""
    if dissolve:
        groups = list(fires.rows_by_scenario().items())
    else:
        groups = [(assessment, np.array([row])) for row, assessment in enumerate(fires.assessments)]
    zones = []
    for done, (assessment, rows) in enumerate(groups):
        shapes = fires.shapes.take(rows)
        fire_id = fires.ids[rows[0]] if len(rows) == 1 else None
        for number, (criterion, distance_m) in enumerate(assessment.zones_m.items()):
            start, end = ((done + part / len(assessment.zones_m)) / len(groups) for part in (number, number + 1))
            geometry = buffer(shapes, distance_m, progress.part(start, end))
            zones.append(Zone(geometry, criterion, distance_m, assessment, fire_id))
    return sorted(zones, key=lambda zone: -zone.distance_m)
