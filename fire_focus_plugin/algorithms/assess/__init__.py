"""A plan or an area against its sources in one run: the other algorithms, as steps."""

from __future__ import annotations

from dataclasses import replace

from ...engine.language import translatable
from ...inputs.layer import Layer
from ...inputs.services.pages import RD
from ...jobs.job import ASSESSMENT_GROUP, Job, Results, Run
from ...jobs.outputs import LayerOutput, Package, PackageOutput, Table
from ...jobs.step import ResultLayer, run_step
from .. import report
from ..fires import warehouse
from ..planning import hotspots, zoningcheck
from ..steps.area import AREA, exposure_near, narrowed, read_area
from ..steps.download.lacking import doubt_short_download, supply_bag, supply_rev, with_fetched_fields
from ..steps.download.request import BAG_URL, REV_URL, USUAL_MARGIN_M
from ..steps.plan import OPTIONAL_PLAN_PARAMETERS, PLAN, read_plan
from ..steps.result_layers import ALL_ZONES, EXPOSURE, HOTSPOTS, OVERLAP, SMOKE_EXPOSURE, ZONES, ZONING
from ..steps.smoke_places import note_unscreened
from ..steps.smoke_zones import smoke_exposure
from ..steps.stored_fires import read_fires
from ..steps.stored_results import result_in
from ..steps.survey import BUILDINGS, OCCUPANCY, OPTIONAL_BUILDINGS, REV_BUILDINGS, UNITS
from ..steps.worst_wind import warn_of_milder_winds
from .inputs import (
    DOWNLOAD,
    FIRES,
    OFFICIAL,
    PIPE_PARAMETERS,
    PIPELINES,
    SMOKE_PARAMETERS,
    STOCK_PARAMETERS,
    WAREHOUSES,
    WEATHER,
    check_inputs,
    given_to,
)
from .sources import NAMED_FIRES, NAMED_SKIPPED, pipeline_step, smoke_step, source_tables

OUTPUT = PackageOutput(
    "OUTPUT",
    translatable("Result layers"),
    (ALL_ZONES, NAMED_FIRES, EXPOSURE, HOTSPOTS, ZONING, OVERLAP, NAMED_SKIPPED),
)
REPORT = replace(report.HTML, name="REPORT")


def _compute(run: Run) -> Results:
    check_inputs(run)
    plans = [read_plan(run, run.progress.part(0, 0.02)).placed] if run[PLAN] else []
    run.area = read_area(run, run.progress.part(0.02, 0.02), plans)
    fetches_pipes = run[PIPELINES] is None
    if run[DOWNLOAD]:
        supply_rev(run, PIPELINES, OFFICIAL, run.progress.part(0.02, 0.06))
    _review_sources(run)

    steps = pipeline_step(run, run.progress.part(0.06, 0.14), fills_gaps=fetches_pipes)
    if run[WAREHOUSES]:
        steps.append(run_step(run, warehouse.JOB, given_to(run, WAREHOUSES), run.progress.part(0.14, 0.2)))
    smoked = smoke_step(run, run.progress.part(0.2, 0.22))
    computed = (step.layers[NAMED_FIRES.name] for step in steps if NAMED_FIRES.name in step.layers)
    every_fire: list[Layer] = [*computed, *(run[FIRES] or [])]
    buildings_crs = buildings.crs if (buildings := run[BUILDINGS]) else RD
    stored = read_fires(run, every_fire, run.progress.part(0.22, 0.25), [buildings_crs])
    if run[WEATHER] == "worst":
        warn_of_milder_winds(run, stored, run.progress.part(0.25, 0.25))
    note_unscreened(run, stored)
    fires = narrowed(run, stored, run.progress.part(0.25, 0.27))
    run.fire_marks = fires.continued.fires.marks()

    tables = source_tables(run, fires.continued, steps, smoked, run.progress.part(0.27, 0.3))
    smoking = smoked.reaching(run.area) if smoked and run.area else None
    if run[DOWNLOAD]:
        supply_bag(run, fires, smoking, run.progress.part(0.3, 0.45))
    nothing = Table({}, stored.crs, geometry=[])
    exposure = (
        exposure_near(run, fires, run.need(BUILDINGS), run.progress.part(0.45, 0.6)) if fires.reaches else nothing
    )
    tables[EXPOSURE] = run.recorded(EXPOSURE, exposure)
    spots = run_step(run, hotspots.JOB, {**run.values, "FIRES": every_fire, "AREA": None}, run.progress.part(0.6, 0.7))
    tables[HOTSPOTS] = spots.layers[HOTSPOTS.name].table

    def layer(output: LayerOutput) -> Layer:
        return ResultLayer(output, tables[output])

    given = {
        **run.values,
        "AREA": None,
        "FIRES": [layer(NAMED_FIRES)],
        "ZONES": [layer(ALL_ZONES), *(run[OFFICIAL] or [])],
    }
    checked = run_step(run, zoningcheck.JOB, given, run.progress.part(0.7, 0.8)) if plans else None
    for output in (ZONING, OVERLAP):
        tables[output] = checked.layers[output.name].table if checked else run.recorded(output, nothing)

    given |= {"EXPOSURE": layer(EXPOSURE), "HOTSPOTS": layer(HOTSPOTS), "ZONING": layer(ZONING) if plans else None}
    if smoking and smoking.sources:
        in_smoke = smoke_exposure(run, smoking, run.need(BUILDINGS), run.progress.part(0.8, 0.85))
        given["MORE_EXPOSURE"] = [ResultLayer(SMOKE_EXPOSURE, run.recorded(SMOKE_EXPOSURE, in_smoke))]
    written = run_step(run, report.JOB, {**given, "SKIPPED": [layer(NAMED_SKIPPED)]}, run.progress.part(0.85, 1))
    run.summary = written.summary
    document = written.results[report.HTML.name]
    package = Package(dict(with_fetched_fields(*each) for each in tables.items()))
    return {OUTPUT.name: package, **dict.fromkeys((REPORT.name, report.PDF.name, report.ODT.name), document)}


def _review_sources(run: Run) -> None:
    for parameter, each in run.layers:
        if parameter in (PIPELINES, OFFICIAL):
            doubt_short_download(run, each, USUAL_MARGIN_M if parameter is PIPELINES else 0)
        if parameter is OFFICIAL and result_in(each) is ZONES:
            run.inherit(each)  # now, so that smoke from an earlier run does not pass for not assessed


JOB = Job(
    "assess",
    translatable("Assess a plan"),
    ASSESSMENT_GROUP,
    (
        translatable(
            "May this be built here, and what does it add to the risk? Give a plan, the pipelines or warehouses near "
            "it, and the BAG. You get one GeoPackage with all the layers, and a report for the council. With an area "
            "in place of a plan, it describes the situation as it is."
        ),
        translatable(
            "Choose the plan's fields with the numbers of dwellings and other people to get the deaths before and "
            "after. Pipelines from the REV need nothing more; for others, give the diameter and the pressure. A "
            "warehouse needs an inventory, or a formula and a mass."
        ),
        translatable(
            "With an inventory or a formula, a warehouse also gets its toxic focus area, as from Warehouse smoke. The "
            "limits and the scenarios for that are under the advanced parameters."
        ),
        translatable(
            "Only the sources and stretches that can reach the area count, each in its worst wind. For other kinds of "
            "fire or more settings, run an algorithm under Fires first and give its fires here; those keep their own "
            "wind."
        ),
        translatable(
            "On request it fetches the pipelines, official focus areas, buildings and units that you do not give. A "
            "diameter or a pressure then fills the register's gaps."
        ),
    ),
    (
        *OPTIONAL_PLAN_PARAMETERS,
        AREA,
        PIPELINES,
        *PIPE_PARAMETERS,
        WAREHOUSES,
        *STOCK_PARAMETERS,
        FIRES,
        OFFICIAL,
        OPTIONAL_BUILDINGS,
        UNITS,
        OCCUPANCY,
        REV_BUILDINGS,
        WEATHER,
        report.TITLE,
        report.AUTHOR,
        report.CASE,
        report.BACKGROUND,
        DOWNLOAD,
        BAG_URL,
        REV_URL,
        *SMOKE_PARAMETERS,
    ),
    (OUTPUT, REPORT, report.PDF, report.ODT),
    _compute,
)
