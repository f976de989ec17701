"""The exposed buildings of all fires together, each once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...analysis.reach import Reach
from ...engine.language import translatable
from ...geometry.distance import FootprintIndex, ball_pairs
from ...inputs.findings import Topic
from ...inputs.layer import Layer, Progress, read_all
from ...jobs.job import Run
from ...jobs.parameters import POINTS, POLYGONS, LayerInput, LayersInput
from ...jobs.step import ResultLayer
from ..steps import result_codes, result_layers
from ..steps.area import Narrowed, exposure_near
from ..steps.belonging import fires_left_out, note_left_out
from ..steps.smoke_places import SCREENED
from ..steps.stored_fires import StoredFires
from ..steps.stored_results import filtered, result_in
from ..steps.survey import OPTIONAL_BUILDINGS, occupant_model
from .rows import Rows, joined, read_rows, require_fields

EXPOSURE = LayerInput(
    "EXPOSURE", result_layers.EXPOSURE.label, dimensions=(POLYGONS, POINTS), required=False, topic=Topic.PEOPLE
)
MORE_EXPOSURE = LayersInput(
    "MORE_EXPOSURE",
    translatable("Exposed buildings of other runs"),
    dimensions=EXPOSURE.dimensions,
    required=False,
    usual_names=("exposure",),
    topic=Topic.PEOPLE,
)

_ID_COLUMNS = ("identificatie", "pand_id", "osm_id", "id")
_SAME_PLACE_M = 0.05
_WORST_LAST = {
    **dict.fromkeys(("in_flux", "in_dose", "in_legal", "in_toxic"), ("", *result_codes.OVERLAPS)),
    "ignition": ("", *result_codes.IGNITIONS),
}


def exposure_layers(run: Run, *, of_smoke: bool) -> list[Layer]:
    layers = [*filter(None, [run[EXPOSURE]]), *(run[MORE_EXPOSURE] or [])]
    return [layer for layer in layers if _is_of_smoke(run, layer) == of_smoke]


def _is_of_smoke(run: Run, layer: Layer) -> bool:
    """An empty GeoJSON file has lost its fields, so its findings must tell."""
    if layer.count or (record := run.inherit(layer)) is None:
        return result_in(layer) is result_layers.SMOKE_EXPOSURE
    return any(each.code in SCREENED for each in record.findings)


def read_exposure(run: Run, stored: StoredFires, fires: Narrowed, progress: Progress) -> Rows | None:
    """From the layers given, and from the buildings for the fires that those leave out."""
    layers = exposure_layers(run, of_smoke=False)
    near = fires.near
    findings, parts, left_out = run.findings.on(Topic.PEOPLE), [], list(near.fires.ids)
    for layer in layers:
        parts.append(_rows(layer, near, progress.part(0, 0.3)))
        record = run.inherit(layer)
        lacking = set(fires_left_out(layer, record, stored, near))
        left_out = [each for each in left_out if each in lacking]
        if fewer := filtered(layer, len(parts[-1]), record):
            findings.incomplete("filtered", fewer)
    if left_out and (buildings := run[OPTIONAL_BUILDINGS]):
        table = exposure_near(run, fires, buildings, progress.part(0.3, 0.9))
        parts.append(_rows(ResultLayer(result_layers.EXPOSURE, table), near, progress.part(0.9, 0.9)))
    elif layers:
        note_left_out(findings, ", ".join(layer.name for layer in layers), left_out)
    if not parts:
        return None
    rows = merged(parts)
    if near is stored or not len(rows):
        return rows
    placed = np.flatnonzero(rows.shapes.vertex_counts)
    groups = near.fires.groups(occupant_model(run), progress.part(1, 1))
    return rows.take(placed[Reach.of(groups, FootprintIndex(rows.shapes.take(placed)), progress.part(0.9, 1)).exposed])


def _rows(layer: Layer, stored: StoredFires, progress: Progress) -> Rows:
    require_fields(layer, ("in_flux", "in_dose", "ignition"), result_layers.EXPOSURE)
    return read_rows(read_all(layer, progress), result_layers.EXPOSURE, stored.fires.frame, _ID_COLUMNS)


def merged(parts: Sequence[Rows]) -> Rows:
    """A building that several layers have keeps the occupants of the first, and the worst that any says of it."""
    if len(parts) == 1:
        return parts[0]
    every = joined(parts)
    columns = dict(every.columns)
    layer, first = np.repeat(np.arange(len(parts)), list(map(len, parts))), np.arange(len(every))
    placed = np.flatnonzero(every.shapes.vertex_counts)
    if len(placed):
        boxes = every.shapes.bounds[placed]
        one, other = (placed[rows] for rows in ball_pairs(cKDTree(boxes), boxes, _SAME_PLACE_M))
        np.minimum.at(first, one[layer[other] < layer[one]], other[layer[other] < layer[one]])
    for name in _WORST_LAST.keys() & columns.keys():
        codes = _WORST_LAST[name]
        rank = np.array([codes.index(code) if code in codes else 0 for code in columns[name]], np.intp)
        np.maximum.at(rank, first, rank.copy())
        columns[name] = np.array(codes, dtype=object)[rank]
    np.fmin.at(columns["dist_m"], first, columns["dist_m"].copy())
    return replace(every, columns=columns).take(np.unique(first))
