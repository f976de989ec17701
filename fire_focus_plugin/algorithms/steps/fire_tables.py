"""Fires as the rows of the zones layer and the fires layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...analysis.fires import Fires
from ...analysis.zones import Zone, draw_zones, zones_as_wkb
from ...engine.language import format_number
from ...engine.scenario import Assessment
from ...engine.stored_scenario import to_json
from ...inputs.layer import Progress
from ...jobs.outputs import Table
from .wording import CRITERION_NAMES, distances


def fire_columns(fires: Fires, assumed: Sequence[str]) -> dict[str, Any]:
    stored = {assessment: to_json(assessment.scenario) for assessment in fires.rows_by_scenario()}
    return {
        "fire_id": fires.ids,
        "kind": [each.scenario.fire.kind for each in fires.assessments],
        "dose_m": [each.dose_m for each in fires.assessments],
        "flux_m": [each.flux_m for each in fires.assessments],
        "assumed": assumed,
        "scenario": [stored[each] for each in fires.assessments],
    }


def zones_table(fires: Fires, crs: str, progress: Progress, *, dissolve: bool) -> Table:
    singly = ((assessment, np.array([row])) for row, assessment in enumerate(fires.assessments))
    zones = draw_zones(
        fires.shapes, fires.ids, list(fires.rows_by_scenario().items() if dissolve else singly), progress
    )
    scenarios = [zone.assessment.scenario for zone in zones]
    thresholds = [
        {"dose": scenario.criterion.reference_dose, "flux": scenario.flux_limit_kw_m2}.get(zone.criterion)
        for zone, scenario in zip(zones, scenarios)
    ]
    return Table(
        {
            "criterion": [zone.criterion for zone in zones],
            "dist_m": [zone.distance_m for zone in zones],
            "kind": [scenario.fire.kind for scenario in scenarios],
            "threshold": thresholds,
            "fire_id": [zone.fire_id for zone in zones],
            "legal_m": [scenario.legal_m for scenario in scenarios],
            "flux_m": [zone.assessment.flux_m for zone in zones],
            "dose_m": [zone.assessment.dose_m for zone in zones],
        },
        crs,
        geometry=zones_as_wkb(zones, fires.frame, crs),
        legend_notes={name: _legend_note(name, zones) for name in {zone.criterion for zone in zones}},
    )


def _legend_note(criterion: str, zones: Sequence[Zone[Assessment]]) -> str:
    """Its limit, if all have the same, and its distances."""
    own = [zone for zone in zones if zone.criterion == criterion]
    limit, *others = {
        {"flux": f"{format_number(each.flux_limit_kw_m2)} kW/m²", "dose": CRITERION_NAMES.get(each.criterion)}.get(
            criterion
        )
        for each in (zone.assessment.scenario for zone in own)
    }
    return f" ({limit})" * bool(limit and not others) + f": {distances([zone.distance_m for zone in own])}"
