"""Fires that were computed in one wind, in a run that asks for the worst."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine.language import tr
from ...engine.weather import WORST_OF_WINDS_M_S
from ...geometry.whereabouts import FARTHEST_ZONE_M
from ...inputs.findings import MARKED, Phrase
from ...inputs.layer import Progress
from ...jobs.job import Run
from .stored_fires import StoredFires, same_distance
from .wording import metres


def warn_of_milder_winds(run: Run, stored: StoredFires, progress: Progress) -> None:
    """Where the worst wind gives a larger zone, and that zone reaches the run's area."""
    fires = stored.fires
    if run.area is None:
        return
    distance_m = run.area.in_frame(fires.frame).distances_m(fires.shapes, FARTHEST_ZONE_M, progress)
    for each, rows in fires.rows_by_scenario().items():
        scenario, nearest = each.scenario, int(rows[np.argmin(distance_m[rows])])
        if scenario.winds_m_s or "wind_m_s" not in scenario.fire.weather_used or np.isinf(distance_m[nearest]):
            continue
        worst_m = run.assessor.assess(replace(scenario, winds_m_s=WORST_OF_WINDS_M_S)).flux_m or 0
        if worst_m > max(each.flux_m or 0, distance_m[nearest]) and not same_distance(each.flux_m, worst_m):
            phrase = Phrase(
                "{source} was computed in one wind. In the worst wind its flux zone is {worst} in place of {given}, "
                "and reaches the area. Run that fire again in the worst wind.",
                source=stored.names[nearest] or tr(scenario.fire.label),
                worst=metres(worst_m),
                given=metres(each.flux_m),
            )
            run.findings.incomplete("milder_wind", phrase, where=MARKED)
