"""The zones and strips that bear on a plan, and what they leave in doubt."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...analysis.fires import Fires
from ...analysis.map_zone import EXPLOSION, TOXIC, MapZone
from ...analysis.zoning import restricted_strips
from ...engine.arrays import Floats, Mask
from ...engine.errors import InputError
from ...engine.fires.fireball import LEGAL_FLUX_KW_M2
from ...engine.fires.pipeline import PipelineRupture
from ...engine.fires.warehouse import WarehouseFire
from ...engine.language import format_number, tr
from ...engine.scenario import FLUX_LIMIT
from ...geometry.buffer import densified
from ...geometry.frame import Frame
from ...geometry.overlay import meets
from ...geometry.shapely_compat import contains_points
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import FARTHEST_ZONE_M, whereabouts_of
from ...inputs.findings import MARKED, Findings, Phrase, Topic, Whereabouts
from ...inputs.layer import Layer, Progress
from ...jobs.job import Run
from .belonging import match_zones, missing_criteria, refuse_fires_without_zones
from .result_codes import CRITERIA
from .smoke_places import SCREENED, UNSCREENED
from .stored_fires import StoredFires, read_fires
from .stored_zones import holds_our_heat, read_zones
from .wording import metres

_SAMPLE_M = 20.0


@dataclass(frozen=True, eq=False)
class PlanZones:
    zones: list[MapZone]
    stand_ins: list[MapZone]  # dose zones that govern for want of a flux zone
    known: set[str]  # the criteria by which no overlap means none, and not unknown
    strips: list[BaseGeometry] | None
    strips_are_complete: bool
    fires: StoredFires | None = None  # those whose own zones must be among these


def zones_for_plan(run: Run, fire_layers: list[Layer], frame: Frame, window: Floats, progress: Progress) -> PlanZones:
    every, run.fire_marks = read_zones(run, frame, progress.part(0, 0.6))
    findings = run.findings.on(Topic.ZONES)
    near = [zone for zone in every if meets(zone.bounds, window, FARTHEST_ZONE_M)]
    missing = missing_criteria(near, every)
    stand_ins = _stand_ins(missing, frame, findings)
    _check_limits(near, frame, findings)
    is_computed = holds_our_heat(run, every, run.fire_marks)
    known = {"dose", "flux"} - set().union(*missing.values()) if is_computed else set()
    known |= {zone.criterion for zone in every} & {"legal"}
    known |= {zone.hazard for zone in every} & {TOXIC}
    _note_missing_hazard(run, near, has_heat=is_computed or "legal" in known)
    if not fire_layers:
        return PlanZones(near, stand_ins, known, None, strips_are_complete=False)

    stored = read_fires(run, fire_layers, progress.part(0.6, 1), frame=frame)
    fires = stored.fires
    lacking, orphans = match_zones(stored, near)
    reach_m = np.array([max(each.zones_m.values(), default=0) for each in fires.assessments])
    lacking &= meets(fires.shapes.bounds + reach_m[:, None] * (-1, -1, 1, 1), window)
    if is_computed:
        refuse_fires_without_zones(stored, lacking)
    else:
        _doubt_uncovered(run, fires, lacking, [zone for zone in near if zone.hazard != TOXIC])
    strays = [zone for zone in orphans if zone.kind == PipelineRupture.kind and meets(zone.bounds, window)]
    if strays:
        phrase = Phrase("A pipeline has a zone here but is not among the fires, so its restricted strip is unknown.")
        findings.on(Topic.PLAN).incomplete("strip_unknown", phrase, where=MARKED)
    return PlanZones(
        near, stand_ins, known, restricted_strips(fires, window), not strays, stored if is_computed else None
    )


def _note_missing_hazard(run: Run, zones: list[MapZone], *, has_heat: bool) -> None:
    """A warehouse has two focus areas, which come from two algorithms."""
    findings = run.findings.on(Topic.PLAN)
    if not has_heat:
        phrase = Phrase("Only the smoke is among the focus areas, so the verdicts say nothing about the heat.")
        findings.incomplete("only_smoke", phrase, where=MARKED)
    is_settled = findings.has(*SCREENED, UNSCREENED) or any(zone.hazard == TOXIC for zone in zones)
    if not is_settled and any(zone.kind == WarehouseFire.kind for zone in zones):
        phrase = Phrase(
            "Only a warehouse's heat is among the focus areas, so the verdicts say nothing about its smoke."
        )
        findings.assumed("only_heat", phrase, warn=False)


def _stand_ins(missing: dict[MapZone, set[str]], frame: Frame, findings: Findings) -> list[MapZone]:
    """Refuse zones that came without the one that the law looks at. An older layer cannot tell if there was one."""
    stand_ins = []
    for zone, criteria in missing.items():
        governing = "legal" if zone.has_legal else "flux"
        if governing in criteria and governing in zone.zones_m:
            raise InputError(
                tr(
                    "The focus areas lack the zone '{criterion}' of {distance}, on which the verdicts rest. Give the "
                    "whole layer, without a filter or a selection.",
                    criterion=tr(CRITERIA[governing]),
                    distance=metres(zone.zones_m[governing]),
                )
            )
        stand_ins += [zone] * (governing in criteria)
    if stand_ins:
        phrase = Phrase("There is a dose zone without a flux zone. It stands in for that, but may be much smaller.")
        findings.incomplete("no_flux_zone", phrase, where=_around(stand_ins, frame))
    return stand_ins


def _check_limits(zones: list[MapZone], frame: Frame, findings: Findings) -> None:
    others: dict[tuple[float, float], list[MapZone]] = {}
    for zone in zones:
        legal_kw_m2 = LEGAL_FLUX_KW_M2 if zone.hazard == EXPLOSION else float(FLUX_LIMIT.default or 0)
        if zone.criterion == "flux" and not zone.has_legal and zone.threshold and zone.threshold != legal_kw_m2:
            others.setdefault((zone.threshold, legal_kw_m2), []).append(zone)
    for (limit_kw_m2, legal_kw_m2), its_zones in others.items():
        phrase = Phrase(
            "A flux zone ends at {limit} kW/m², so it is not the legal focus area of {legal} kW/m². The verdicts treat "
            "it as one.",
            limit=format_number(limit_kw_m2),
            legal=format_number(legal_kw_m2),
        )
        if limit_kw_m2 > legal_kw_m2:
            findings.incomplete("other_limit", phrase, where=_around(its_zones, frame))
        else:
            findings.assumed("other_limit", phrase)


def _doubt_uncovered(run: Run, fires: Fires, rows: Mask, officials: list[MapZone]) -> None:
    """With official polygons alone, a fire that lies in none of them has no zone at all."""
    lacking = densified(fires.shapes.take(np.flatnonzero(rows)), _SAMPLE_M)
    uncovered = np.ones(len(lacking.xy), bool)
    for zone in officials:
        near = np.flatnonzero(uncovered & meets(np.tile(lacking.xy, 2), zone.bounds))
        uncovered[near] = ~contains_points(zone.geometry, lacking.xy[near]) if len(near) else []
    bare = np.flatnonzero(np.bincount(lacking.shape_of_vertex, ~uncovered, len(lacking)) == 0)
    if len(bare):
        run.findings.on(Topic.SOURCES).incomplete(
            "fires_without_zones",
            Phrase("These fires lie in none of the official zones, so they have no zone here: {features}."),
            [fires.ids[row] for row in np.flatnonzero(rows)[bare].tolist()],
            whereabouts_of(lacking.take(bare), fires.frame.crs, fires.frame.projector),
        )


def _around(zones: list[MapZone], frame: Frame) -> Whereabouts | None:
    return whereabouts_of(
        Shapes.join([zone.layer_shapes.take([zone.row]) for zone in zones]), frame.crs, frame.projector
    )
