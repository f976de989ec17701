"""The toxic zones and the buildings in them, read from the layers into plain data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...analysis.map_zone import TOXIC, MapZone
from ...engine.arrays import Floats, Mask
from ...engine.fires.warehouse import WarehouseFire
from ...engine.language import tr
from ...geometry.area import Area
from ...geometry.frame import Frame
from ...geometry.shapes import Shapes
from ...inputs.findings import MARKED, Phrase, Topic
from ...inputs.layer import Progress, optional_values, read_all
from ...inputs.values import find_column, key
from ...jobs.job import Run
from ..steps.result_layers import SMOKE_EXPOSURE, SMOKE_ZONES
from ..steps.smoke_places import UNSCREENED, lie_at, note_unscreened, screened_xy, source_boxes
from ..steps.stored_fires import StoredFires
from ..steps.stored_results import filtered
from ..steps.stored_zones import ZONES
from .exposed import exposure_layers, merged
from .rows import Rows, joined, read_rows

_SURELY_INSIDE_M = 1.0  # frames and drawn outlines differ by less


@dataclass(frozen=True, eq=False)
class SmokeFacts:
    zones: Rows  # those that reach the area first, and then the widest
    sources: Shapes  # a point in the middle of each one's warehouse
    reaches: Mask  # the area, if there is one
    buildings: Rows | None  # in the zones that count


def read_smoke(
    run: Run, stored: StoredFires, zones: Sequence[MapZone], area: Area | None, progress: Progress
) -> SmokeFacts | None:
    """None without a toxic zone of ours."""
    frame = stored.fires.frame
    for layer in exposure_layers(run, of_smoke=True):
        run.inherit(layer)
    rows = _toxic_rows(run, frame, progress.part(0, 0.2)) if any(each.criterion == TOXIC for each in zones) else None
    boxes = source_boxes(rows.shapes.bounds, rows["dist_m"]) if rows else np.zeros((0, 4))
    xy = (boxes[:, :2] + boxes[:, 2:]) / 2
    if not run.findings.has(UNSCREENED):
        note_unscreened(run, stored, xy)
    if rows is None:
        return None
    reaches = _touched(rows.shapes, area, progress.part(0.2, 0.2)) if area else np.ones(len(rows), bool)
    order = np.lexsort((-np.nan_to_num(rows["dist_m"]), ~reaches))
    counted = np.flatnonzero(reaches) if run.area else order
    buildings = _buildings(run, rows.take(counted), boxes[counted], frame, progress.part(0.2, 1))
    return SmokeFacts(rows.take(order), Shapes.from_points(xy[order]), reaches[order], buildings)


def without_verdicts_blind_to_smoke(
    run: Run, zoning: Rows, smoke: SmokeFacts, frame: Frame, progress: Progress
) -> Rows:
    """A zoning check that was not given these zones must not clear what lies in them."""
    shrunk = Shapes.from_geometries(
        smoke.zones.shapes.geometry(row).buffer(-_SURELY_INSIDE_M) for row in range(len(smoke.zones))
    )
    if not len(shrunk.xy):
        return zoning
    blind = _touched(zoning.shapes, Area(frame, shrunk), progress) & ~(zoning["toxic_m2"] > 0)
    phrase = Phrase(
        "The zoning check lacks the toxic zone in which {features} {count:lies|lie}. Run it again with all the focus "
        "areas."
    )
    names = [zoning.names[row] for row in np.flatnonzero(blind).tolist()]
    run.findings.on(Topic.PLAN).incomplete("blind_to_smoke", phrase, names, MARKED)
    verdicts = {name: np.where(blind & (zoning[name] == "clear"), "", zoning[name]) for name in ("verdict", "by_dose")}
    return replace(zoning, columns={**zoning.columns, **verdicts})


def _toxic_rows(run: Run, frame: Frame, progress: Progress) -> Rows:
    parts = []
    for layer in run[ZONES]:
        if column := find_column(layer.columns, "criterion"):
            features = read_all(layer, progress)
            toxic = [row for row, value in enumerate(optional_values(features, column)) if key(value or "") == TOXIC]
            parts.append(read_rows(features.take(toxic), SMOKE_ZONES, frame))
    rows = joined(parts)
    numbers = (fire_id.partition("-")[2] for fire_id in rows["fire_id"])
    names = [name or f"{tr(WarehouseFire.label)} {number}".strip() for name, number in zip(rows["name"], numbers)]
    return replace(rows, names=names)


def _buildings(run: Run, zones: Rows, boxes: Floats, frame: Frame, progress: Progress) -> Rows | None:
    if not (len(zones) and (layers := exposure_layers(run, of_smoke=True))):
        return None
    findings, parts, is_counted = run.findings.on(Topic.PEOPLE_IN_SMOKE), [], np.zeros(len(zones), bool)
    for layer in layers:
        parts.append(read_rows(read_all(layer, progress.part(0, 0.5)), SMOKE_EXPOSURE, frame))
        record = run.inherit(layer)
        is_counted |= lie_at(boxes, screened_xy(record.findings, frame)) if record else True
        if fewer := filtered(layer, len(parts[-1]), record):
            findings.incomplete("filtered", fewer)
    left_out = [zones.names[row] for row in np.flatnonzero(~is_counted).tolist()]
    findings.incomplete("smoke_left_out", Phrase("The buildings in the smoke of {features} are not counted."), left_out)
    rows = merged(parts)
    return rows.take(
        np.flatnonzero(
            rows.inside(TOXIC) & _touched(rows.shapes, Area(frame, zones.shapes), progress, _SURELY_INSIDE_M)
        )
    )


def _touched(shapes: Shapes, by: Area, progress: Progress, within_m: float = 0) -> Mask:
    return np.isfinite(by.distances_m(shapes, within_m, progress.part(1, 1)))
