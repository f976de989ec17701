"""Fires on the map."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..engine.arrays import Indices
from ..engine.harm import Harm
from ..engine.occupants import OccupantModel
from ..engine.scenario import Assessment
from ..geometry.distance import Surroundings
from ..geometry.frame import LON_LAT, Frame
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress
from ..inputs.record import FireMark


@dataclass(frozen=True, eq=False)
class FireGroup:
    """The fires that share a scenario."""

    assessment: Assessment
    rows: Indices
    shapes: Shapes
    harms: list[Harm]  # one for each wind

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings(self.shapes, max(self.reach_m, self.deadly_within_m))

    @property
    def zones_m(self) -> dict[str, float]:
        return self.assessment.zones_m

    @property
    def reach_m(self) -> float:
        """As far as any zone or any harm to a building goes."""
        return max(self.harm_reach_m, *self.zones_m.values(), -np.inf)

    @property
    def harm_reach_m(self) -> float:
        return max(harm.reach_m for harm in self.harms)

    @property
    def deadly_within_m(self) -> float:
        """Indoors or outdoors."""
        return max(self.harm_reach_m, *(harm.outdoor_reach_m for harm in self.harms))


@dataclass(frozen=True, eq=False)
class Fires:
    """One entry per fire."""

    frame: Frame
    shapes: Shapes
    ids: list[str]
    assessments: list[Assessment]

    def rows_by_scenario(self) -> dict[Assessment, Indices]:
        rows: dict[Assessment, list[int]] = {}
        for row, assessment in enumerate(self.assessments):
            rows.setdefault(assessment, []).append(row)
        return {assessment: np.array(group) for assessment, group in rows.items()}

    def groups(self, model: OccupantModel, progress: Progress) -> list[FireGroup]:
        groups = []
        for each, rows in self.rows_by_scenario().items():
            progress(0)
            harms = [Harm(case.table, each.scenario.criterion, model) for case in each.cases]
            groups.append(FireGroup(each, rows, self.shapes.take(rows), harms))
        return groups

    def marks(self) -> list[FireMark]:
        corners = self.frame.unproject_xy(self.shapes.bounds.reshape(-1, 2), LON_LAT).reshape(-1, 2, 2).round(5)
        return [
            FireMark(
                each.scenario.fire.kind,
                each.flux_m,
                each.dose_m,
                (*corners[rows].min(axis=(0, 1)).tolist(), *corners[rows].max(axis=(0, 1)).tolist()),
                each.scenario.legal_m,
            )
            for each, rows in self.rows_by_scenario().items()
        ]
