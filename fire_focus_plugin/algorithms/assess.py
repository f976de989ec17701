"""A plan or an area against its sources in one run: the other algorithms, as steps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..geometry.frame import require_crs
from ..geometry.shapes import Shapes
from ..inputs.findings import Phrase, Topic
from ..inputs.layer import Layer, Progress, read_all, require_features
from ..inputs.record import fetched_box
from ..inputs.registers import rev
from ..inputs.services.pages import RD
from ..inputs.values import find_column
from ..jobs.job import ASSESSMENT_GROUP, Job, Results, Run, blamed, describe
from ..jobs.outputs import Field, LayerOutput, Package, PackageOutput, Table
from ..jobs.parameters import LINES, POLYGONS, Flag, LayersInput, Parameter, with_fields
from ..jobs.step import ResultLayer, Step, run_step, step_of
from ..population.scan import shapes_of
from . import report
from .fires import pipeline, warehouse
from .planning import hotspots, zoningcheck
from .steps import fire_job, result_layers, stock, stored_fires
from .steps.area import AREA, exposure_near, narrowed, read_area
from .steps.download.lacking import doubt_short_download, supply_bag, supply_rev, with_fetched_fields
from .steps.download.request import BAG_URL, REV_URL, USUAL_MARGIN_M, service_at
from .steps.fire_tables import fire_columns, zones_table
from .steps.plan import OPTIONAL_PLAN_PARAMETERS, PLAN, PLAN_PARAMETERS, read_plan
from .steps.sources import NothingComputedError
from .steps.stored_fires import StoredFires, read_fires, source_names
from .steps.stored_results import refuse_other_result
from .steps.stored_zones import refuse_other_content
from .steps.survey import BUILDINGS, OCCUPANCY, OPTIONAL_BUILDINGS, REV_BUILDINGS, UNITS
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
DOWNLOAD = Flag("DOWNLOAD", translatable("Fetch what is not given from the BAG and the REV"), is_later=True)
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
    fetches_pipes = run[PIPELINES] is None
    if run[DOWNLOAD]:
        supply_rev(run, PIPELINES, OFFICIAL, run.progress.part(0.02, 0.06))
    for parameter, each in run.layers:
        if parameter in (PIPELINES, OFFICIAL):
            doubt_short_download(run, each, USUAL_MARGIN_M if parameter is PIPELINES else 0)

    steps = _pipeline_step(run, run.progress.part(0.06, 0.14), fills_gaps=fetches_pipes)
    if run[WAREHOUSES]:
        steps.append(run_step(run, warehouse.JOB, _given(run, WAREHOUSES), run.progress.part(0.14, 0.22)))
    computed = (step.layers[_FIRES.name] for step in steps if _FIRES.name in step.layers)
    every_fire: list[Layer] = [*computed, *(run[FIRES] or [])]
    buildings_crs = buildings.crs if (buildings := run[BUILDINGS]) else RD
    stored = read_fires(run, every_fire, run.progress.part(0.22, 0.25), [buildings_crs])
    if run[WEATHER] == "worst":
        warn_of_milder_winds(run, stored, run.progress.part(0.25, 0.25))
    fires = narrowed(run, stored, run.progress.part(0.25, 0.27))
    run.fire_marks = fires.continued.fires.marks()

    tables = _source_tables(run, fires.continued, steps, run.progress.part(0.27, 0.3))
    if run[DOWNLOAD]:
        supply_bag(run, fires, run.progress.part(0.3, 0.45))
    nothing = Table({}, stored.crs, geometry=[])
    exposure = (
        exposure_near(run, fires, run.need(BUILDINGS), run.progress.part(0.45, 0.6)) if fires.reaches else nothing
    )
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
    package = Package(dict(with_fetched_fields(*each) for each in tables.items()))
    return {OUTPUT.name: package, **dict.fromkeys((REPORT.name, report.PDF.name, report.ODT.name), document)}


def _check_inputs(run: Run) -> None:
    """All that can be told before anything is computed."""
    for one_of in ((PLAN, AREA), (PIPELINES, WAREHOUSES, FIRES, DOWNLOAD)):
        if not any(run[each] for each in one_of):
            raise InputError(tr("Give at least one of these: {names}.", names=", ".join(map(describe, one_of))))
    _check_buildings_and_services(run)
    # The REV's fields have their own units.
    for_own_pipes = (pipeline.DIAMETER_UNIT, pipeline.PRESSURE_UNIT) if run[DOWNLOAD] else _PIPE_PARAMETERS
    for needed, dependent in ((PLAN, PLAN_PARAMETERS), (PIPELINES, for_own_pipes), (WAREHOUSES, _STOCK_PARAMETERS)):
        if run[needed] is None:
            run.refuse_unused(*dependent, because=tr("it needs {name}.", name=describe(needed)))
    for parameter, layer in run.layers:
        if parameter.name in (PLAN.name, PIPELINES.name, WAREHOUSES.name, BUILDINGS.name, UNITS.name, FIRES.name):
            with blamed(parameter):
                if fetched_box(layer) is None:
                    require_features(layer, layer.count)
                require_crs(layer)
        if parameter is OFFICIAL:
            refuse_other_content(layer, OFFICIAL)
    if run[WAREHOUSES]:
        stock.Stocks(step_of(run, warehouse.JOB, _given(run, WAREHOUSES), run.progress.part(0, 0)))


def _check_buildings_and_services(run: Run) -> None:
    if run[DOWNLOAD]:
        for root in (BAG_URL, REV_URL):
            service_at(run, root)
    elif run[BUILDINGS] is None:
        raise InputError(
            tr("{name} is missing. Give it, or turn on {other}.", name=describe(BUILDINGS), other=describe(DOWNLOAD))
        )
    if buildings := run[BUILDINGS]:
        refuse_other_result(buildings, BUILDINGS, _EXPOSURE)


def _pipeline_step(run: Run, progress: Progress, *, fills_gaps: bool) -> list[Step]:
    """A download may hold no pipeline, or none with gas. That stops only a run without another source."""
    if (pipes := run[PIPELINES]) is None:
        return []
    has_others, given = bool(run[WAREHOUSES] or run[FIRES]), _given(run, PIPELINES)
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
        error.reader.file_skipped(error.reasons)
        run.findings.carry(error.reader.run.findings)
        return [Step({}, {_SKIPPED.name: ResultLayer(result_layers.SKIPPED, error.reader.skipped())}, [])]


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
        translatable(
            "On request it fetches the pipelines, official focus areas, buildings and units that you do not give. A "
            "diameter or a pressure then fills the register's gaps."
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
    ),
    (OUTPUT, REPORT, report.PDF, report.ODT),
    _compute,
)
