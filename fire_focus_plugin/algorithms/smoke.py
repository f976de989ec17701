"""The toxic focus area around burning warehouses."""

from __future__ import annotations

from typing import Any

from ..engine.language import tr, translatable
from ..jobs.job import FIRES_GROUP, Job, Results, Run
from .steps import emissions, stock
from .steps.result_fields import CLASS_FIELDS
from .steps.result_layers import SKIPPED, SMOKE_EXPOSURE, SMOKE_ZONES
from .steps.smoke_zones import AIR_CHANGES, LIMITS, WEATHER_CLASS, smoke_exposure, smoke_zones
from .steps.survey import OCCUPANCY, OPTIONAL_BUILDINGS, REV_BUILDINGS, UNITS
from .steps.wording import plume_distance, toxic_distance

_ZONES_IN_SUMMARY = 8


def _compute(run: Run) -> Results:
    buildings = run[OPTIONAL_BUILDINGS]
    if buildings is None:
        run.refuse_unused(UNITS, OCCUPANCY, REV_BUILDINGS, because=tr("it needs the buildings too."))
    found = smoke_zones(run, [buildings.crs] if buildings else [], run.progress.part(0, 0.3 if buildings else 1))
    run.summary.append(tr("Toxic zones: {count}.", count=len(found.zones)))
    run.summary += map(_in_words, found.rows[:_ZONES_IN_SUMMARY])
    results: Results = {SMOKE_ZONES.name: found.table(run.need(stock.INPUT).crs), SKIPPED.name: found.skipped}
    if buildings is not None:
        exposure = smoke_exposure(run, found, buildings, run.progress.part(0.3, 1))
        results[SMOKE_EXPOSURE.name] = exposure
        run.summary.append(
            tr(
                "Buildings in the toxic zone: {count}. Smoke blows one way, so one fire reaches only some of them.",
                count=(exposure.columns["in_toxic"] != "no").sum(),
            )
        )
    return results


def _in_words(zone: dict[str, Any]) -> str:
    by_class = (f"{name} {plume_distance(zone[field.name])}" for name, field in CLASS_FIELDS.items())
    name, distance = zone["name"] or zone["fire_id"], toxic_distance(zone["dist_m"], zone["uncut_m"])
    return f"{name}: {distance}. ({'; '.join(by_class)})"


JOB = Job(
    "smoke",
    translatable("Warehouse smoke"),
    FIRES_GROUP,
    (
        translatable(
            "Draws the toxic focus area around a burning warehouse: where people indoors get the dose of 30 minutes at "
            "the life-threatening value (Bkl 5.12). It holds for the worst scenario, runs from the façade, and is cut "
            "at 1.5 km. The layer has the distance in each of the six Dutch weather classes."
        ),
        translatable(
            "This is a screening: a single assumption can move the distance by a factor of two. It counts HCl, NO2 and "
            "SO2, and neither unburned toxic substances nor dioxins. The limits for HCl and NO2 are stand-ins: enter "
            "RIVM's life-threatening values (LBW) for 30 minutes."
        ),
        stock.STOCK_HELP,
        translatable(
            "Without a fire area, air changes or scenarios, the whole floor burns with the doors open. Closed doors "
            "mean 4 air changes per hour."
        ),
        emissions.SCENARIOS_HELP,
        translatable(
            "With buildings, you get each one's dose indoors, its occupants, and the chance of death outdoors if the "
            "wind blows its way. Smoke blows one way, so these do not add up to a toll."
        ),
    ),
    (
        *emissions.EMISSION_PARAMETERS,
        WEATHER_CLASS,
        *LIMITS.values(),
        AIR_CHANGES,
        OPTIONAL_BUILDINGS,
        UNITS,
        OCCUPANCY,
        REV_BUILDINGS,
    ),
    (SMOKE_ZONES, SMOKE_EXPOSURE, SKIPPED),
    _compute,
)
