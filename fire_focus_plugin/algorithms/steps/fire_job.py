"""What all fire algorithms share: from features and a fire model to zones, fires and exposed buildings."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...analysis.fires import Fires
from ...engine import dose, weather
from ...engine.dose import DoseCriterion
from ...engine.language import format_number, tr, translatable
from ...engine.scenario import FLUX_LIMIT as FLUX_LIMIT_QUANTITY
from ...engine.scenario import LEGAL_DISTANCE as LEGAL_DISTANCE_QUANTITY
from ...engine.scenario import Assessment, Fire, Scenario
from ...engine.weather import WORST_OF_WINDS_M_S, Weather
from ...inputs.findings import Phrase
from ...inputs.registers import rev
from ...jobs.job import FIRES_GROUP, Job, Results, Run
from ...jobs.parameters import Choice, Flag, LayerInput, Number, Parameter, with_fields
from . import result_layers
from .fire_tables import fire_columns, zones_table
from .sources import Source, SourceReader
from .survey import OPTIONAL_BUILDINGS, REV_BUILDINGS, UNITS, exposure_table, survey
from .wording import CRITERION_NAMES, change_from_official, describe_scenario, metres, wind_range

_CRITERIA = {"rivm": dose.RIVM_2024, "hse": dose.HSE, "dnv": dose.DNV}
CRITERION = Choice(
    "CRITERION",
    translatable("Dose criterion"),
    advanced=True,
    options={
        **{code: CRITERION_NAMES[each] for code, each in _CRITERIA.items()},
        "custom": translatable("Custom (A, B and C)"),
    },
)
DOSE_A = Number("DOSE_A", advanced=True, quantity=dose.REFERENCE_DOSE)
DOSE_B = Number("DOSE_B", advanced=True, quantity=dose.DOSE_EXPONENT)
DOSE_C = Number("DOSE_C", advanced=True, quantity=dose.CRITICAL_FLUX)
FLUX_LIMIT = Number("FLUX_LIMIT", advanced=True, quantity=FLUX_LIMIT_QUANTITY)
LEGAL_DISTANCE = Number("LEGAL_DISTANCE", advanced=True, quantity=LEGAL_DISTANCE_QUANTITY)
WIND_SPEED = Number("WIND_SPEED", advanced=True, quantity=weather.WIND_SPEED)
TEMPERATURE = Number("TEMPERATURE", advanced=True, quantity=weather.TEMPERATURE)
HUMIDITY = Number("HUMIDITY", advanced=True, quantity=weather.HUMIDITY)
_WEATHER = {"wind_m_s": WIND_SPEED, "air_c": TEMPERATURE, "humidity_pct": HUMIDITY}
WEATHER = Choice(
    "WEATHER",
    translatable("Wind"),
    is_later=True,
    options={"given": translatable("The given wind speed"), "worst": translatable("The worst of 1.5, 3, 5 and 9 m/s")},
)
DISSOLVE = Flag(
    "DISSOLVE", translatable("Merge the zones of features that share a scenario"), advanced=True, default=True
)

_RESULT_HELP = (
    translatable(
        "The focus areas show two zones. The flux zone ends where the heat radiation stays under the limit; the law "
        "uses 10 kW/m². The dose zone ends where the heat, added up over time, no longer ignites building materials. "
        "That method is a proposal by RIVM, not law."
    ),
    translatable(
        "With buildings, such as the BAG's panden, you also get each building that a zone touches, with its "
        "occupants and their chance of death. Add the verblijfsobjecten for a better count. The deaths are those "
        "from fires that start in the building; the bounding estimate lets everyone die who is in the flame or under "
        "35 kW/m² or more."
    ),
    translatable(
        "A feature that cannot be computed goes to the skipped features with the reason. All distances are "
        "indicative: official ones come from CAROLA or Safeti-NL."
    ),
)
_SCENARIOS_IN_SUMMARY = 8
_LEAST_LIKELY_OFFICIAL_SHARE = 1 / 3  # in the one published case it is 0.7

FireBuilder = Callable[[Source], Fire]
OfficialDistance = Callable[[Source, Any], "float | None"]  # for a fire that was not given its own


def fire_job(
    *,
    model: type[Fire],
    title: str,
    explanation: Sequence[str],
    source: LayerInput,
    parameters: Sequence[Parameter[Any]],
    prepare: Callable[[Run], FireBuilder],
    flux_limit: Number = FLUX_LIMIT,
    later_parameters: Sequence[Parameter[Any]] = (),
    official_distances: Callable[[Run], OfficialDistance] | None = None,
) -> Job:
    """A fire algorithm. `prepare` runs once, and returns the function that gives each feature's fire."""
    return Job(
        model.kind,
        title,
        FIRES_GROUP,
        (*explanation, *_RESULT_HELP),
        (
            source,
            *parameters,
            OPTIONAL_BUILDINGS,
            UNITS,
            *with_fields(LEGAL_DISTANCE, flux_limit, *(_WEATHER[name] for name in model.weather_used)),
            CRITERION,
            DOSE_A,
            DOSE_B,
            DOSE_C,
            DISSOLVE,
            REV_BUILDINGS,
            *([WEATHER] if "wind_m_s" in model.weather_used else []),
            *later_parameters,
        ),
        (result_layers.ZONES, result_layers.FIRES, result_layers.EXPOSURE, result_layers.SKIPPED),
        lambda run: _compute(run, source, prepare(run), official_distances(run) if official_distances else None),
    )


def dose_criterion(run: Run) -> DoseCriterion:
    if run[CRITERION] == "custom":
        return DoseCriterion(run.need(DOSE_A), run.need(DOSE_B), run.need(DOSE_C))
    run.refuse_unused(DOSE_A, DOSE_B, DOSE_C, because=tr("it needs the custom dose criterion."))
    return _CRITERIA[run[CRITERION]]


def _compute(run: Run, parameter: LayerInput, build: FireBuilder, official_m: OfficialDistance | None) -> Results:
    criterion, buildings = dose_criterion(run), run[OPTIONAL_BUILDINGS]
    if buildings is None:
        run.refuse_unused(UNITS, REV_BUILDINGS, because=tr("it needs the buildings too."))

    winds_m_s = WORST_OF_WINDS_M_S if run[WEATHER] == "worst" else ()
    if winds_m_s:
        run.refuse_unused(WIND_SPEED, because=tr("the worst of four winds is chosen."))

    def assess(source: Source) -> Assessment:
        fire = build(source)
        air = Weather(source.number(WIND_SPEED), source.number(TEMPERATURE), source.number(HUMIDITY))
        legal_m = source.optional_number(LEGAL_DISTANCE, rev.is_gap) or (
            official_m(source, fire) if official_m else None
        )
        assessment = run.assessor.assess(Scenario(fire, air, criterion, source.number(FLUX_LIMIT), legal_m, winds_m_s))
        _remark_on(source, assessment)
        return assessment

    progress = run.progress.part(0, 0.3) if buildings else run.progress
    reader = SourceReader(run, parameter, progress.part(0, 0.1), [buildings.crs] if buildings else [])
    computed = reader.compute_each(assess, progress.part(0.1, 0.6))
    ids = [f"{run.job.id}-{reader.numbers[row]}" for row in computed.rows]
    fires = Fires(reader.placed.frame, reader.placed.shapes.take(computed.rows), ids, computed.results)
    run.fire_marks = fires.marks()
    _summarise(run, fires)

    results: Results = {
        result_layers.ZONES.name: zones_table(
            fires, reader.features.layer.crs, progress.part(0.6, 1), dissolve=run[DISSOLVE]
        ),
        result_layers.FIRES.name: reader.table(computed.rows, fire_columns(fires, computed.assumed)),
        result_layers.SKIPPED.name: reader.skipped(),
    }
    if buildings is not None:
        surveyed = survey(run, fires, buildings, run.progress.part(0.3, 0.9))
        results[result_layers.EXPOSURE.name] = exposure_table(run, fires, surveyed, run.progress.part(0.9, 1))
    return results


def _remark_on(source: Source, assessment: Assessment) -> None:
    scenario = assessment.scenario
    least_m_s = getattr(scenario.fire, "least_wind_m_s", 0)
    if not scenario.winds_m_s and scenario.weather.wind_m_s < least_m_s:
        source.assumed.append(WIND_SPEED.name.lower())
        phrase = Phrase(
            "The model does not hold in calmer air than {wind} m/s, so that wind is used.",
            wind=format_number(least_m_s, 1),
        )
        source.assume("least_wind", phrase)
    if assessment.dose_m is None:
        source.note("no_dose_zone", Phrase("There is no dose zone: the dose is reached nowhere."))
    if assessment.flux_m is None:
        source.note("no_flux_zone", Phrase("There is no flux zone: the limit is reached nowhere."))
    if scenario.legal_m and scenario.legal_m < _LEAST_LIKELY_OFFICIAL_SHARE * (assessment.flux_m or 0):
        phrase = Phrase(
            "The official distance of {official} is far below our {ours}, and replaces it. Check it, and its unit.",
            official=metres(scenario.legal_m),
            ours=metres(assessment.flux_m),
        )
        source.assume("small_official_distance", phrase)


def _summarise(run: Run, fires: Fires) -> None:
    groups = sorted(fires.rows_by_scenario().items(), key=lambda group: -(group[0].flux_m or 0))
    run.summary.append(
        tr(
            "Features computed: {count}, in {scenarios} {scenarios:scenario|scenarios}.",
            count=len(fires.ids),
            scenarios=len(groups),
        )
    )
    for assessment, _ in groups[:_SCENARIOS_IN_SUMMARY]:
        run.summary.append(
            tr(
                "{limit} kW/m²: {flux}. Heat dose: {dose}. ({inputs})",
                limit=format_number(assessment.scenario.flux_limit_kw_m2),
                flux=metres(assessment.flux_m),
                dose=metres(assessment.dose_m),
                inputs=describe_scenario(assessment.scenario),
            )
        )
        run.summary += filter(None, (wind_range(assessment), change_from_official(assessment)))
    if len(groups) > _SCENARIOS_IN_SUMMARY:
        run.summary.append(tr("Those are the widest zones; the fires layer has them all."))
