"""Smoke on the map, and what it does to each building in its reach."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..engine.smoke.screening import CUT_M, Smoke
from ..geometry.distance import Surroundings
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress
from ..population.census import Population
from .exposure import occupant_columns
from .map_zone import TOXIC
from .reach import Reach, inside_zone


@dataclass(frozen=True, eq=False)
class SmokeSource:
    fire_id: str
    footprint: Shapes
    smoke: Smoke

    @property
    def zones_m(self) -> dict[str, float]:
        return {TOXIC: self.smoke.distance_m} if self.smoke.distance_m else {}

    @property
    def reach_m(self) -> float:
        """People outdoors may die beyond the zone. Negative if the smoke harms nobody."""
        return min(max(self.smoke.distance_m or -1, self.smoke.outdoors_m or -1), CUT_M)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings(self.footprint, self.reach_m)


def buildings_in_smoke(
    reach: Reach[SmokeSource], footprints: Shapes, population: Population, progress: Progress
) -> dict[str, Any]:
    """The fields of each building of `reach.exposed`, by the warehouse that gives it the highest dose."""
    count = len(reach.exposed)
    share, distance_m, p_out = np.zeros((3, count))
    fire_id = np.full(count, None, dtype=object)
    for done, (source, found) in enumerate(zip(reach.groups, reach.nearest)):
        progress.part(0, 0.5)(done, len(reach.groups))
        rows, its_share = np.searchsorted(reach.exposed, found.footprint), source.smoke.dose_share(found.distance_m)
        p_out[rows] = np.maximum(p_out[rows], source.smoke.death_outdoors(found.distance_m))
        is_worst = its_share > share[rows]
        rows = rows[is_worst]
        share[rows], distance_m[rows], fire_id[rows] = its_share[is_worst], found.distance_m[is_worst], source.fire_id
    return {
        "fire_id": fire_id,
        "dist_m": distance_m,
        "in_toxic": inside_zone(reach, TOXIC, footprints.take(reach.exposed), progress.part(0.5, 1)),
        "dose_share": share,
        "p_out": p_out,
        **occupant_columns(population),
    }
