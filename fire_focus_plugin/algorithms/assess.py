"""A plan or an area against its sources in one run: the other algorithms, as steps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..geometry.frame import require_crs
from ..geometry.shapes import Shapes
from ..inputs.layer import Layer, Progress, read_all, require_features
from ..jobs.job import ASSESSMENT_GROUP, Job, Results, Run, blamed, describe
from ..jobs.outputs import Field, LayerOutput, Package, PackageOutput, Table
from ..jobs.parameters import LINES, POLYGONS, LayersInput, Parameter, with_fields
from ..jobs.step import ResultLayer, Step, run_step, step_of
from ..population.scan import shapes_of
from . import report
from .fires import pipeline, warehouse
from .planning import hotspots, zoningcheck
from .steps import fire_job, result_layers, stock, stored_fires
from .steps.area import AREA, exposure_near, narrowed, read_area
from .steps.fire_tables import fire_columns, zones_table
from .steps.plan import OPTIONAL_PLAN_PARAMETERS, PLAN, PLAN_PARAMETERS, read_plan
from .steps.stored_fires import StoredFires, read_fires, source_names
from .steps.stored_results import refuse_other_result
from .steps.stored_zones import refuse_other_content
from .steps.survey import BUILDINGS, OCCUPANCY, REV_BUILDINGS, UNITS
from .steps.worst_wind import warn_of_milder_winds

PIPELINES = replace(
    pipeline.INPUT,
    name="PIPELINES",
    required=False,
    usual_names=("pipelines", "pipeline", "buisleidingen", "buisleiding", "leidingen", "leiding"),
)
WAREHOUSES = replace(
    stock.INPUT,
    name="WAREHOUSES",
    required=False,
    usual_names=("warehouses", "warehouse", "magazijnen", "magazijn", "loodsen", "loods"),
)
FIRES = replace(stored_fires.FIRES, label=translatable("Other fires, computed earlier"), required=False)
OFFICIAL = LayersInput(
    "OFFICIAL",
    translatable("Official focus areas"),
    required=False,
    dimensions=(POLYGONS,),
    usual_names=("official_zones",),
)
WEATHER = replace(fire_job.WEATHER, default=1, advanced=True)

_PIPE_PARAMETERS: tuple[Parameter[Any], ...] = (
    *with_fields(pipeline.DIAMETER, layer=PIPELINES.name),
    pipeline.DIAMETER_UNIT,
    *with_fields(pipeline.PRESSURE, layer=PIPELINES.name),
    pipeline.PRESSURE_UNIT,
    pipeline.LEGAL_TABLE,
)
_STOCK_PARAMETERS: tuple[Parameter[Any], ...] = (
    stock.INVENTORY,
    *with_fields(stock.FORMULA, stock.MASS, layer=WAREHOUSES.name),
    *with_fields(
        *(replace(each, advanced=True) for each in (stock.HEIGHT, stock.ADR3_FRACTION)), layer=WAREHOUSES.name
    ),
)

# Sources of several layers share these two, so of their own fields they keep only a name.
_NAME = Field("name", str, translatable("Name"))
_FIRES = replace(result_layers.FIRES, fields=(_NAME, *result_layers.FIRES.fields))
_SKIPPED = replace(result_layers.SKIPPED, fields=(_NAME, *result_layers.SKIPPED.fields))
_ZONES, _EXPOSURE, _HOTSPOTS = result_layers.ZONES, result_layers.EXPOSURE, result_layers.HOTSPOTS
_ZONING, _OVERLAP = result_layers.ZONING, result_layers.OVERLAP

OUTPUT = PackageOutput(
    "OUTPUT", translatable("Result layers"), (_ZONES, _FIRES, _EXPOSURE, _HOTSPOTS, _ZONING, _OVERLAP, _SKIPPED)
)
REPORT = replace(report.HTML, name="REPORT")


def _compute(run: Run) -> Results:
    _check_inputs(run)
    plans = [read_plan(run, run.progress.part(0, 0.02)).placed] if run[PLAN] else []
    run.area = read_area(run, run.progress.part(0.02, 0.02), plans)

    steps = [
        run_step(run, job, _given(run, source), run.progress.part(start, start + 0.1))
        for job, source, start in ((pipeline.JOB, PIPELINES, 0.02), (warehouse.JOB, WAREHOUSES, 0.12))
        if run[source]
    ]
    every_fire: list[Layer] = [*(step.layers[_FIRES.name] for step in steps), *(run[FIRES] or [])]
    stored = read_fires(run, every_fire, run.progress.part(0.22, 0.25), [run.need(BUILDINGS).crs])
    if run[WEATHER] == "worst":
        warn_of_milder_winds(run, stored, run.progress.part(0.25, 0.25))
    fires = narrowed(run, stored, run.progress.part(0.25, 0.27))
    run.fire_marks = fires.continued.fires.marks()

    tables = _source_tables(run, fires.continued, steps, run.progress.part(0.27, 0.3))
    nothing = Table({}, stored.crs, geometry=[])
    exposure = exposure_near(run, fires, run.need(BUILDINGS), run.progress.part(0.3, 0.6)) if fires.reaches else nothing
    tables[_EXPOSURE] = run.recorded(_EXPOSURE, exposure)
    spots = run_step(run, hotspots.JOB, {**run.values, "FIRES": every_fire, "AREA": None}, run.progress.part(0.6, 0.7))
    tables[_HOTSPOTS] = spots.layers[_HOTSPOTS.name].table

    def layer(output: LayerOutput) -> Layer:
        return ResultLayer(output, tables[output])

    given = {**run.values, "AREA": None, "FIRES": [layer(_FIRES)], "ZONES": [layer(_ZONES), *(run[OFFICIAL] or [])]}
    checked = run_step(run, zoningcheck.JOB, given, run.progress.part(0.7, 0.8)) if plans else None
    for output in (_ZONING, _OVERLAP):
        tables[output] = checked.layers[output.name].table if checked else run.recorded(output, nothing)

    given |= {"EXPOSURE": layer(_EXPOSURE), "HOTSPOTS": layer(_HOTSPOTS), "ZONING": layer(_ZONING) if plans else None}
    written = run_step(run, report.JOB, {**given, "SKIPPED": [layer(_SKIPPED)]}, run.progress.part(0.8, 1))
    run.summary = written.summary
    document = written.results[report.HTML.name]
    package = Package(run[report.TITLE] or tr(JOB.title), tables)
    return {OUTPUT.name: package, **dict.fromkeys((REPORT.name, report.PDF.name, report.ODT.name), document)}


def _check_inputs(run: Run) -> None:
    """All that can be told before anything is computed."""
    for one_of in ((PLAN, AREA), (PIPELINES, WAREHOUSES, FIRES)):
        if not any(run[each] for each in one_of):
            raise InputError(tr("Give at least one of these: {names}.", names=", ".join(map(describe, one_of))))
    for needed, dependent in ((PLAN, PLAN_PARAMETERS), (PIPELINES, _PIPE_PARAMETERS), (WAREHOUSES, _STOCK_PARAMETERS)):
        if run[needed] is None:
            run.refuse_unused(*dependent, because=tr("it needs {name}.", name=describe(needed)))
    for parameter, layer in run.layers:
        if parameter.name in (PLAN.name, PIPELINES.name, WAREHOUSES.name, BUILDINGS.name, UNITS.name, FIRES.name):
            with blamed(parameter):
                require_features(layer, layer.count)
                require_crs(layer)
        if parameter is OFFICIAL:
            refuse_other_content(layer, OFFICIAL)
    refuse_other_result(run.need(BUILDINGS), BUILDINGS, _EXPOSURE)
    if run[WAREHOUSES]:
        stock.Stocks(step_of(run, warehouse.JOB, _given(run, WAREHOUSES), run.progress.part(0, 0)))


def _given(run: Run, source: Parameter[Any]) -> dict[str, Any]:
    """The buildings are counted afterwards, for all fires together."""
    return {**run.values, "INPUT": run[source], **dict.fromkeys((BUILDINGS.name, UNITS.name, REV_BUILDINGS.name))}


def _source_tables(run: Run, stored: StoredFires, steps: list[Step], progress: Progress) -> dict[LayerOutput, Table]:
    fires, crs = stored.fires, stored.crs
    skipped = [read_all(step.layers[_SKIPPED.name], progress.part(0, 0)) for step in steps]
    shapes = Shapes.join([Shapes.from_wkb([]), *(shapes_of(each, fires.frame) for each in skipped)])
    tables = {
        _ZONES: zones_table(fires, crs, progress, dissolve=True),
        _FIRES: Table(
            {"name": stored.names, **fire_columns(fires, stored.assumed)},
            crs,
            geometry=fires.frame.to_wkb(fires.shapes, crs),
        ),
        _SKIPPED: Table(
            {
                "name": [
                    name or str(number) for each in skipped for name, number in zip(source_names(each), each.ids())
                ],
                "reason": [reason for each in skipped for reason in each.values("reason")],
            },
            crs,
            geometry=[
                wkb if count else None for wkb, count in zip(fires.frame.to_wkb(shapes, crs), shapes.vertex_counts)
            ],
            dimension=LINES,
        ),
    }
    return {output: run.recorded(output, table) for output, table in tables.items()}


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
            "Only the sources and stretches that can reach the area count, each in its worst wind. For other kinds of "
            "fire or more settings, run an algorithm under Fires first and give its fires here; those keep their own "
            "wind."
        ),
    ),
    (
        *OPTIONAL_PLAN_PARAMETERS,
        AREA,
        PIPELINES,
        *_PIPE_PARAMETERS,
        WAREHOUSES,
        *_STOCK_PARAMETERS,
        FIRES,
        OFFICIAL,
        BUILDINGS,
        UNITS,
        OCCUPANCY,
        REV_BUILDINGS,
        WEATHER,
        report.TITLE,
        report.AUTHOR,
        report.CASE,
        report.BACKGROUND,
    ),
    (OUTPUT, REPORT, report.PDF, report.ODT),
    _compute,
)
