"""Fetching what an assessment was not given, as far as its result can depend on it."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ....geometry.area import Area
from ....inputs.findings import Phrase, Topic
from ....inputs.layer import Layer, Progress
from ....inputs.record import download_record
from ....inputs.services.wfs import Wfs
from ....jobs.job import Run
from ....jobs.outputs import LayerOutput, Table, input_field_names
from ....jobs.parameters import LayerInput, LayersInput
from ....jobs.step import ResultLayer, ResultRows
from ..area import Narrowed
from ..smoke_zones import SmokeZones
from ..sources import NEAR_M
from ..survey import BUILDINGS, UNITS, occupant_model
from ..wording import metres
from .bag import fetch_bag
from .request import BAG_URL, REV_URL, USUAL_MARGIN_M, box_around, rd_frame, service_at
from .rev import fetch_official_zones, fetch_pipelines

_BEYOND_REACH_M = 200.0  # for the maps, and for the edge of the data to be no doubt
_ROUNDING_M = 5.0


def supply_rev(run: Run, pipelines: LayerInput, official: LayersInput, progress: Progress) -> None:
    frame, xy = rd_frame(run), _area_xy(run)
    box = box_around(xy, NEAR_M)
    if run[pipelines] and run[official]:
        return
    rev = Wfs(service_at(run, REV_URL), progress.part(0, 0))
    if not run[pipelines]:
        run.supply(pipelines, fetch_pipelines(rev, box, frame, progress.part(0, 0.6)).as_layer())
    if not run[official]:
        zones = fetch_official_zones(rev, box_around(xy, USUAL_MARGIN_M), frame, progress.part(0.6, 1))
        run.supply(official, zones.as_layer())


def supply_bag(run: Run, fires: Narrowed, smoke: SmokeZones | None, progress: Progress) -> None:
    """All that the heat and the smoke of the sources near the area can reach."""
    if run[BUILDINGS] and run[UNITS]:
        return
    frame, near, corners = rd_frame(run), fires.near.fires, [_area_xy(run)]
    groups = near.groups(occupant_model(run), progress.part(0, 0)) if fires.reaches else []
    reached = [(group.surroundings, near.frame) for group in groups]
    reached += [(source.surroundings, smoke.frame) for source in smoke.sources] if smoke else []
    for around, its_frame in reached:
        xy, reach_m = frame.project(around.shapes, its_frame.crs).xy, max(around.reach_m, 0)
        corners += [xy - reach_m, xy + reach_m]
    fetched = fetch_bag(service_at(run, BAG_URL), box_around(np.vstack(corners), _BEYOND_REACH_M), frame, progress)
    for parameter, each in zip((BUILDINGS, UNITS), fetched):
        if not run[parameter]:
            run.supply(parameter, each.as_layer())


def doubt_short_download(run: Run, layer: Layer, needed_m: float) -> None:
    """A download for another area, or with a small margin, says nothing of the sources beyond its box."""
    if not ((record := download_record(layer)) and record.origin):
        return
    xy, box = _area_xy(run), np.array(record.origin.box)
    margin_m = min((xy - box[:2]).min(), (box[2:] - xy).min())
    if not margin_m >= needed_m - _ROUNDING_M:
        phrase = (
            Phrase(
                "Layer '{layer}' was fetched only up to {distance} from the area. Sources beyond that are missing.",
                layer=layer.name,
                distance=metres(margin_m),
            )
            if margin_m >= 0
            else Phrase("Layer '{layer}' was fetched for another area. Fetch it again for this one.", layer=layer.name)
        )
        run.findings.on(Topic.SOURCES).incomplete("short_download", phrase)


def with_fetched_fields(output: LayerOutput, table: Table) -> tuple[LayerOutput, Table]:
    """A shell can pass on only its own features, so fetched ones become columns of the table."""
    if not isinstance(rows := table.features, ResultRows):
        return output, table
    theirs = list(rows.layer.fields.values())
    names = input_field_names([each.name for each in theirs], output.fields)
    fields = [replace(each, name=name) for each, name in zip(theirs, names)]
    columns = {name: rows.values(each.name) for each, name in zip(theirs, names)}
    geometry = ResultRows(ResultLayer(output, table), np.arange(len(table))).wkb()
    flat = replace(table, columns={**table.columns, **columns}, features=None, geometry=geometry)
    return replace(output, fields=(*fields, *output.fields)), flat


def _area_xy(run: Run) -> np.ndarray:
    return cast("Area", run.area).in_frame(rd_frame(run)).shapes.xy
