"""Whether layers of different steps stem from the same fires. A mix would give a verdict that looks sound."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...analysis.map_zone import MapZone
from ...analysis.zoning import Overlap
from ...engine.arrays import Floats, Indices, Mask
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.scenario import Assessment
from ...geometry.distance import FootprintIndex, Sources
from ...geometry.overlay import meets
from ...geometry.shapely_compat import contains_points
from ...geometry.shapes import Shapes
from ...inputs.findings import Findings, Phrase
from ...inputs.layer import Layer, Progress
from ...inputs.record import FireMark, Record
from .result_codes import CRITERIA, KINDS
from .stored_fires import StoredFires, same_distance
from .wording import metres

_THIN_ZONE_M = 5.0  # a source may lie on the outline of a narrower zone than this
_SURELY_INSIDE = 0.99  # of a zone's distance, whatever the frame in which it was drawn
_SAME_PLACE_DEG = 0.001


def missing_criteria(zones: Sequence[MapZone], among: Sequence[MapZone]) -> dict[MapZone, set[str]]:
    """For each of our zones, the other zones of its fire that are not among those given."""
    present = {(zone.kind, zone.fire_id, zone.criterion, zone.distance_m) for zone in among}
    of_kind = {(zone.kind, zone.criterion) for zone in among}
    return {
        zone: {name for name, its_m in zone.zones_m.items() if (zone.kind, zone.fire_id, name, its_m) not in present}
        | {name for name in ("flux", "dose") if not zone.lists_its_zones and (zone.kind, name) not in of_kind}
        for zone in zones
        if zone.is_of_our_heat
    }


def match_zones(stored: StoredFires, zones: Sequence[MapZone]) -> tuple[Mask, list[MapZone]]:
    """The fires that should have a zone here and have none, and those of our zones that hold none of the fires."""
    fires = stored.fires
    filled = fires.shapes.vertex_counts > 0
    first_xy = np.full((len(filled), 2), np.nan)
    first_xy[filled] = fires.shapes.xy[fires.shapes.vertex_starts[:-1][filled]]
    groups = fires.rows_by_scenario()
    rows_for: dict[tuple[str, str, float | None], Indices] = {}
    has_zone, orphans = ~filled, []
    for zone in (zone for zone in zones if zone.is_of_our_heat):
        name = (zone.kind, zone.criterion, zone.distance_m)
        if name not in rows_for:
            fitting = [rows for each, rows in groups.items() if _could_draw(stored, each, zone)]
            rows_for[name] = np.concatenate([np.zeros(0, np.intp), *fitting])
        rows = rows_for[name][_holds(zone, first_xy[rows_for[name]])]
        has_zone[rows] = True
        if not len(rows) and np.isfinite(zone.bounds).all():
            orphans.append(zone)
    return ~has_zone & np.array([bool(each.zones_m) for each in fires.assessments]), orphans


def refuse_fires_without_zones(stored: StoredFires, lacking: Mask) -> None:
    for row in np.flatnonzero(lacking).tolist():
        raise InputError(
            tr(
                "The focus areas do not belong to the fires: they lack all or part of the zone of fire {fire} "
                "({distance} to the flux limit). Give the focus areas and the fires of the same runs.",
                fire=stored.fires.ids[row],
                distance=metres(stored.distances_m(stored.fires.assessments[row])[-1][0]),
            )
        )


def refuse_short_zones(stored: StoredFires, areas: Shapes, overlaps: Mapping[int, Overlap], progress: Progress) -> None:
    """An area within a fire's distance must be in a zone, or the zones are clipped or of an earlier route."""
    fires, lacking = stored.fires, np.zeros(len(stored.fires.ids), bool)
    rows = np.flatnonzero(areas.vertex_counts)
    index, window = FootprintIndex(areas.take(rows)), areas.window
    for each, group in fires.rows_by_scenario().items():
        criterion = "legal" if each.scenario.legal_m else "flux"
        distance_m = each.scenario.legal_m or min(flux_m or 0 for flux_m, _ in stored.distances_m(each))
        near = group[meets(fires.shapes.bounds[group], window, distance_m)]
        if len(near) and distance_m > _THIN_ZONE_M:
            found = Sources(fires.shapes.take(near)).nearest(index, _SURELY_INSIDE * distance_m - 1, progress)
            outside = [overlaps[row].by_criterion[criterion].is_empty for row in rows[found.footprint].tolist()]
            lacking[near[found.source[np.array(outside, bool)]]] = True
    refuse_fires_without_zones(stored, lacking)


def refuse_zones_without_fires(orphans: Sequence[MapZone]) -> None:
    for zone in orphans:
        raise InputError(
            tr(
                "The focus areas do not belong to the fires: a zone of {distance} ({kind}) has no fire. Give the focus "
                "areas and the fires of the same runs.",
                distance=metres(zone.distance_m),
                kind=tr(KINDS.get(zone.kind, CRITERIA[zone.criterion])),
            )
        )


def fires_left_out(layer: Layer, record: Record | None, stored: StoredFires, wanted: StoredFires) -> list[str]:
    """Which of the wanted fires a result lacks. One that stems from other fires than the stored is refused."""
    if record is None or not record.fires:
        return []
    theirs: dict[str, list[FireMark]] = {}
    for mark in record.fires:
        theirs.setdefault(mark.kind, []).append(mark)

    def matches(fires: StoredFires) -> Iterator[tuple[FireMark, Indices, list[FireMark]]]:
        for mark, (each, rows) in zip(fires.fires.marks(), fires.fires.rows_by_scenario().items()):
            forms = [replace(mark, flux_m=flux_m, dose_m=dose_m) for flux_m, dose_m in fires.distances_m(each)]
            yield (
                mark,
                rows,
                [other for other in theirs.get(mark.kind, ()) if any(_is_same(form, other) for form in forms)],
            )

    if set(record.fires) - {other for _, _, found in matches(stored) for other in found}:
        raise InputError(
            tr("Layer '{layer}' was computed from other fires than those given. Run that step again.", layer=layer.name)
        )
    return [
        wanted.fires.ids[row]
        for mark, rows, found in matches(wanted)
        if not _spans(found, mark)
        for row in rows.tolist()
    ]


def note_left_out(findings: Findings, layer_name: str, fires: Sequence[str]) -> None:
    phrase = Phrase(
        "Layer '{layer}' was computed without some of these fires, so its figures leave them out: {features}.",
        layer=layer_name,
    )
    findings.incomplete("fires_left_out", phrase, fires)


def _could_draw(stored: StoredFires, assessment: Assessment, zone: MapZone) -> bool:
    if zone.kind and zone.kind != assessment.scenario.fire.kind:
        return False
    return zone.distance_m is None or any(
        same_distance(
            {"flux": flux_m, "dose": dose_m, "legal": assessment.scenario.legal_m}[zone.criterion], zone.distance_m
        )
        for flux_m, dose_m in stored.distances_m(assessment)
    )


def _holds(zone: MapZone, xy: Floats) -> Mask:
    inside = ((xy >= zone.bounds[:2] - _THIN_ZONE_M) & (xy <= zone.bounds[2:] + _THIN_ZONE_M)).all(axis=1)
    if (zone.distance_m or 0) > _THIN_ZONE_M and inside.any():
        inside[inside] = contains_points(zone.geometry, xy[inside])
    return inside


def _is_same(mark: FireMark, other: FireMark) -> bool:
    meet = all(
        a.box[axis] <= b.box[axis + 2] + _SAME_PLACE_DEG for a, b in ((mark, other), (other, mark)) for axis in (0, 1)
    )
    return meet and all(
        same_distance(getattr(mark, name), getattr(other, name)) for name in ("flux_m", "dose_m", "legal_m")
    )


def _spans(others: Sequence[FireMark], mark: FireMark) -> bool:
    boxes = np.reshape([other.box for other in others], (-1, 4))
    low, high = boxes[:, :2].min(axis=0, initial=np.inf), boxes[:, 2:].max(axis=0, initial=-np.inf)
    return bool((low - _SAME_PLACE_DEG <= mark.box[:2]).all() and (high + _SAME_PLACE_DEG >= mark.box[2:]).all())
