"""What an assessment takes, and all that can be told about that before anything is computed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.errors import InputError
from ...engine.language import tr, translatable
from ...geometry.frame import require_crs
from ...inputs.layer import require_features
from ...inputs.record import fetched_box
from ...jobs.job import Run, blamed, describe
from ...jobs.parameters import POLYGONS, Flag, LayersInput, Parameter, with_fields
from ...jobs.step import step_of
from .. import smoke
from ..fires import pipeline
from ..steps import emissions, fire_job, stock, stored_fires
from ..steps.area import AREA
from ..steps.download.request import BAG_URL, REV_URL, service_at
from ..steps.plan import PLAN, PLAN_PARAMETERS
from ..steps.result_layers import EXPOSURE
from ..steps.smoke_zones import AIR_CHANGES, LIMITS
from ..steps.stored_results import refuse_other_result
from ..steps.stored_zones import refuse_other_content
from ..steps.survey import BUILDINGS, REV_BUILDINGS, UNITS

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

PIPE_PARAMETERS: tuple[Parameter[Any], ...] = (
    *with_fields(pipeline.DIAMETER, layer=PIPELINES.name),
    pipeline.DIAMETER_UNIT,
    *with_fields(pipeline.PRESSURE, layer=PIPELINES.name),
    pipeline.PRESSURE_UNIT,
    pipeline.LEGAL_TABLE,
)
STOCK_PARAMETERS: tuple[Parameter[Any], ...] = (
    stock.INVENTORY,
    *with_fields(stock.FORMULA, stock.MASS, layer=WAREHOUSES.name),
    *with_fields(
        *(replace(each, advanced=True) for each in (stock.HEIGHT, stock.ADR3_FRACTION)), layer=WAREHOUSES.name
    ),
)
SMOKE_PARAMETERS: tuple[Parameter[Any], ...] = (
    replace(emissions.SCENARIOS, label=translatable("Set of scenarios, for the smoke"), advanced=True),
    *(replace(each, advanced=True, is_later=True) for each in (*LIMITS.values(), AIR_CHANGES)),
)


def is_composition_given(run: Run) -> bool:
    return run.is_set(stock.INVENTORY) or run.is_set(stock.FORMULA)


def given_to(run: Run, source: Parameter[Any]) -> dict[str, Any]:
    """The buildings are counted afterwards, for all fires together."""
    return {**run.values, "INPUT": run[source], **dict.fromkeys((BUILDINGS.name, UNITS.name, REV_BUILDINGS.name))}


def check_inputs(run: Run) -> None:
    for one_of in ((PLAN, AREA), (PIPELINES, WAREHOUSES, FIRES, DOWNLOAD)):
        if not any(run[each] for each in one_of):
            raise InputError(tr("Give at least one of these: {names}.", names=", ".join(map(describe, one_of))))
    _check_buildings_and_services(run)
    # The REV's fields have their own units.
    for_own_pipes = (pipeline.DIAMETER_UNIT, pipeline.PRESSURE_UNIT) if run[DOWNLOAD] else PIPE_PARAMETERS
    for needed, dependent in ((PLAN, PLAN_PARAMETERS), (PIPELINES, for_own_pipes), (WAREHOUSES, STOCK_PARAMETERS)):
        if run[needed] is None:
            run.refuse_unused(*dependent, because=tr("it needs {name}.", name=describe(needed)))
    if not is_composition_given(run):
        run.refuse_unused(*SMOKE_PARAMETERS, because=tr("it needs a warehouse with an inventory or a formula."))
    _check_layers(run)
    if run[WAREHOUSES]:
        emissions.Warehouses(step_of(run, smoke.JOB, given_to(run, WAREHOUSES), run.progress.part(0, 0)))


def _check_layers(run: Run) -> None:
    for parameter, layer in run.layers:
        if parameter.name in (PLAN.name, PIPELINES.name, WAREHOUSES.name, BUILDINGS.name, UNITS.name, FIRES.name):
            with blamed(parameter):
                if fetched_box(layer) is None:
                    require_features(layer, layer.count)
                require_crs(layer)
        if parameter is OFFICIAL:
            refuse_other_content(layer, OFFICIAL)


def _check_buildings_and_services(run: Run) -> None:
    if run[DOWNLOAD]:
        for root in (BAG_URL, REV_URL):
            service_at(run, root)
    elif run[BUILDINGS] is None:
        raise InputError(
            tr("{name} is missing. Give it, or turn on {other}.", name=describe(BUILDINGS), other=describe(DOWNLOAD))
        )
    if buildings := run[BUILDINGS]:
        refuse_other_result(buildings, BUILDINGS, EXPOSURE)
