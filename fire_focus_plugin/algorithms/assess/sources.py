"""The sources of an assessment: computing them, and the layers that they share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.smoke.screening import CUT_M
from ...geometry.area import Area
from ...geometry.frame import Frame
from ...inputs.findings import Phrase, Topic
from ...inputs.layer import Progress
from ...inputs.record import fetched_box
from ...inputs.registers import rev
from ...inputs.values import find_column
from ...jobs.job import Run
from ...jobs.outputs import LayerOutput, Table
from ...jobs.parameters import LINES
from ...jobs.step import ResultLayer, Step, run_step, step_of
from ...population.scan import shapes_of
from .. import smoke
from ..fires import pipeline
from ..steps import result_layers, stock
from ..steps.area import NEAR_MISS_M
from ..steps.fire_tables import fire_columns, zones_table
from ..steps.result_fields import NAME
from ..steps.result_layers import ALL_ZONES
from ..steps.smoke_zones import SmokeZones, smoke_zones
from ..steps.sources import NothingComputedError, Source
from ..steps.stored_fires import StoredFires, source_names
from .inputs import FIRES, PIPELINES, WAREHOUSES, given_to, is_composition_given

# Sources of several layers share these two, so of their own fields they keep only a name.
NAMED_FIRES = replace(result_layers.FIRES, fields=(NAME, *result_layers.FIRES.fields))
NAMED_SKIPPED = replace(result_layers.SKIPPED, fields=(NAME, *result_layers.SKIPPED.fields))


def pipeline_step(run: Run, progress: Progress, *, fills_gaps: bool) -> list[Step]:
    """A download may hold no pipeline, or none with gas. That stops only a run without another source."""
    if (pipes := run[PIPELINES]) is None:
        return []
    has_others, given = bool(run[WAREHOUSES] or run[FIRES]), given_to(run, PIPELINES)
    if not pipes.count:
        phrase = Phrase("The REV has no pipelines around the area.")
        if not has_others:
            raise InputError(f"{phrase} {tr('There is no other source, so there is nothing to assess.')}")
        run.findings.on(Topic.SOURCES).assumed("no_pipelines", phrase, warn=False)
        return []
    if fills_gaps:
        # Nobody can choose the fields of a layer that is yet to be fetched, and a number must not overrule them.
        for number, names in ((pipeline.DIAMETER, rev.DIAMETER_COLUMNS), (pipeline.PRESSURE, rev.PRESSURE_COLUMNS)):
            given[f"{number.name}_FIELD"] = find_column(pipes.columns, *names)
    try:
        return [run_step(run, pipeline.JOB, given, progress)]
    except NothingComputedError as error:
        if not (has_others and fetched_box(pipes)):
            raise
        return [Step({}, {NAMED_SKIPPED.name: ResultLayer(result_layers.SKIPPED, _all_skipped(run, error))}, [])]


def smoke_step(run: Run, progress: Progress) -> SmokeZones | None:
    """For the warehouses near the area whose stock is known. The default mix would give a zone that means nothing."""
    if not is_composition_given(run):
        return None
    area, step = cast("Area", run.area), step_of(run, smoke.JOB, given_to(run, WAREHOUSES), progress)

    def is_wanted(source: Source) -> bool:
        is_known = bool(run[stock.INVENTORY] or source.text(stock.FORMULA))
        return is_known and area.in_frame(source.frame).exact_distance_m(source.shapes) <= CUT_M + NEAR_MISS_M

    try:
        found = smoke_zones(step, [area.frame.crs], progress, is_wanted)
    except NothingComputedError as error:
        return SmokeZones(area.frame, [], [], [], _all_skipped(run, error))
    run.findings.carry(step.findings)
    return found


def _all_skipped(run: Run, error: NothingComputedError) -> Table:
    error.reader.file_skipped(error.reasons)
    run.findings.carry(error.reader.run.findings)
    return error.reader.skipped()


def source_tables(
    run: Run, stored: StoredFires, steps: list[Step], smoked: SmokeZones | None, progress: Progress
) -> dict[LayerOutput, Table]:
    fires, crs = stored.fires, stored.crs
    zones = zones_table(fires, crs, progress, dissolve=True)
    skipped = [step.layers[NAMED_SKIPPED.name].table for step in steps] + ([smoked.skipped] if smoked else [])
    tables = {
        ALL_ZONES: smoked.table(crs).followed_by(zones) if smoked else zones,
        NAMED_FIRES: Table(
            {"name": stored.names, **fire_columns(fires, stored.assumed)},
            crs,
            geometry=fires.frame.to_wkb(fires.shapes, crs),
        ),
        NAMED_SKIPPED: _skipped_table(skipped, fires.frame, crs),
    }
    return {output: run.recorded(output, table) for output, table in tables.items()}


def _skipped_table(tables: Sequence[Table], frame: Frame, crs: str) -> Table:
    """A warehouse that both the heat and the smoke skip for one reason is there once."""
    rows = {}
    for features, reasons in ((table.features, table.columns["reason"]) for table in tables):
        if features:
            shapes = shapes_of(features, frame)
            geometry = [wkb if count else None for wkb, count in zip(frame.to_wkb(shapes, crs), shapes.vertex_counts)]
            for number, name, reason, wkb in zip(features.ids(), source_names(features), reasons, geometry):
                rows[id(features.layer), number, reason] = name or str(number), reason, wkb
    columns = {"name": [name for name, _, _ in rows.values()], "reason": [reason for _, reason, _ in rows.values()]}
    return Table(columns, crs, geometry=[wkb for _, _, wkb in rows.values()], dimension=LINES)
