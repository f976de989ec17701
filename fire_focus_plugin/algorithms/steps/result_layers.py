"""Every output layer: its fields, their labels and codes, and how it is drawn.

A colour has one meaning on all layers together. Within a layer they differ in lightness as well as hue, for
colour-blind readers and grey prints.
"""

from __future__ import annotations

from dataclasses import replace

from ...engine.language import translatable
from ...engine.smoke.atmosphere import WEATHER_CLASSES
from ...engine.stored_scenario import FIRE_MODELS
from ...inputs.findings import Topic
from ...jobs.outputs import Field, LayerOutput, Style, Symbol

_SOURCE, _UNKNOWN = "#1a1a1a", "#999999"

KINDS = {kind: model.label for kind, model in FIRE_MODELS.items()}
CRITERIA = {
    "flux": translatable("Heat flux limit"),
    "dose": translatable("Heat dose"),
    "legal": translatable("Official distance"),
    "toxic": translatable("Toxic smoke"),
}
OVERLAPS = {"no": translatable("No"), "partly": translatable("Partly"), "wholly": translatable("Wholly")}
IGNITIONS = {
    "none": translatable("Does not ignite"),
    "exterior": translatable("Ignites outside"),
    "interior": translatable("Ignites inside"),
}
VULNERABILITIES = {
    "very": translatable("Very vulnerable"),
    "vulnerable": translatable("Vulnerable"),
    "limited": translatable("Limited vulnerability"),
    "none": translatable("Not vulnerable"),
    "unknown": translatable("Unknown"),
}
VERDICTS = {
    "clear": translatable("Outside the focus area"),
    "no_vulnerable_use": translatable("Inside, no vulnerable use"),
    "assess": translatable("Inside, to be assessed"),
    "mandatory": translatable("Inside, building rules mandatory"),
}
TOLLS = {
    "likely": translatable("Ten or more deaths are likely"),
    "possible": translatable("Ten or more only by the bounding estimate"),
    "no": translatable("Fewer than ten deaths"),
    "unknown": translatable("Unknown: the data is incomplete"),
}
NO_VERDICT = translatable("No verdict")
FORBIDDEN = translatable("Forbidden in a pipeline's strip")
LIMITS = {"surface": translatable("Surface"), "oxygen": translatable("Oxygen")}

_ON_PEOPLE = (Topic.SOURCES, Topic.ZONES, Topic.PEOPLE)
_ON_THE_PLAN = (Topic.SOURCES, Topic.ZONES, Topic.SMOKE, Topic.PLAN)


def _deaths(name: str, label: str) -> Field:
    return Field(name, float, label, decimals=10, shown_decimals=2)


def _chance(name: str, label: str) -> Field:
    return Field(name, float, label, decimals=10, shown_decimals=3)


def _shown_whole(name: str, label: str, decimals: int | None = None) -> Field:
    return Field(name, float, label, decimals=decimals, shown_decimals=0)


_FIRE_ID = Field("fire_id", str, translatable("Fire"))
_KIND = Field("kind", str, translatable("Kind of fire"), KINDS)
_CRITERION = Field("criterion", str, translatable("Criterion"), CRITERIA)
_VULNERABILITY = Field("vuln", str, translatable("Vulnerability"), VULNERABILITIES)
_VERDICT = Field("verdict", str, translatable("Verdict"), VERDICTS)
_FREQUENCY = Field("freq_yr", float, translatable("Frequency (per year)"))
_DURATION = _shown_whole("duration_s", translatable("Duration (s)"))
_RELEASE_TEMPERATURE = _shown_whole("temp_c", translatable("Release temperature (°C)"))
_ASSUMED = Field("assumed", str, translatable("Inputs that were filled in"))
_DISTANCE = _shown_whole("dist_m", translatable("Distance (m)"))
NAME = Field("name", str, translatable("Name"))
_WORST_FIRE = (
    Field("fire_id", str, translatable("Worst fire")),
    _shown_whole("dist_m", translatable("Distance to that fire (m)"), decimals=3),
)
_OCCUPANTS = (
    Field("use", str, translatable("Use")),
    _VULNERABILITY,
    Field("occ_day", float, translatable("Occupants by day"), decimals=6, shown_decimals=1),
    Field("occ_night", float, translatable("Occupants at night"), decimals=6, shown_decimals=1),
)
_GAS_RATES = (
    Field("hcl_kg_s", float, translatable("HCl, with HF and HBr (kg/s)"), shown_decimals=4),
    Field("no2_kg_s", float, translatable("NO2 (kg/s)"), shown_decimals=4),
    Field("so2_kg_s", float, translatable("SO2 (kg/s)"), shown_decimals=4),
)
_VERY_VULNERABLE = Symbol(translatable("Very vulnerable building"), "#ff00c8", size_mm=3, outline_mm=0.6)

ZONES = LayerOutput(
    "OUTPUT",
    translatable("Focus areas"),
    "zones",
    (
        _CRITERION,
        _DISTANCE,
        _KIND,
        Field("threshold", float, translatable("Flux limit (kW/m²) or reference dose")),
        _FIRE_ID,
        _shown_whole("legal_m", translatable("Official distance of the same fire (m)")),
        _shown_whole("flux_m", translatable("Distance of the same fire to the flux limit (m)")),
        _shown_whole("dose_m", translatable("Distance of the same fire to the heat dose (m)")),
    ),
    Style(
        "criterion",
        {
            "flux": Symbol(CRITERIA["flux"], "#0072b2", opacity=0.07, outline_mm=0.5),
            "dose": Symbol(CRITERIA["dose"], "#7b3294", opacity=0.07, dashed=True, outline_mm=0.5),
            "legal": Symbol(CRITERIA["legal"], "#08306b", opacity=0, outline_mm=0.9),
        },
    ),
)

CLASS_FIELDS = dict(
    zip(
        WEATHER_CLASSES,
        (
            _shown_whole("b3_m", translatable("In weather B3, uncut (m)")),
            _shown_whole("d15_m", translatable("In weather D1.5, uncut (m)")),
            _shown_whole("d5_m", translatable("In weather D5, uncut (m)")),
            _shown_whole("d9_m", translatable("In weather D9, uncut (m)")),
            _shown_whole("e5_m", translatable("In weather E5, uncut (m)")),
            _shown_whole("f15_m", translatable("In weather F1.5, uncut (m)")),
        ),
    )
)
_OF_SMOKE = (
    _shown_whole("uncut_m", translatable("Distance without the cut at 1.5 km (m)")),
    NAME,
    Field("weather", str, translatable("Weather class of the zone")),
    *CLASS_FIELDS.values(),
    _shown_whole("outdoor_m", translatable("Distance to a 1% chance of death outdoors, uncut (m)")),
    Field("stand_in", str, translatable("Gases whose limit is a stand-in")),
    Field("worst_case", str, translatable("Worst scenario")),
    _FREQUENCY,
    _DURATION,
    *_GAS_RATES,
    _RELEASE_TEMPERATURE,
    Field("height_m", float, translatable("Height of the building (m)")),
)
SMOKE_ZONES = LayerOutput(
    "OUTPUT",
    translatable("Toxic focus areas"),
    "zones",
    (_CRITERION, _DISTANCE, _KIND, _FIRE_ID, *_OF_SMOKE, _ASSUMED),
    Style("criterion", {"toxic": Symbol(CRITERIA["toxic"], "#7f6000", opacity=0.04, outline_mm=0.7)}),
    topics=(Topic.SOURCES, Topic.ZONES, Topic.SMOKE),
)
ALL_ZONES = replace(
    ZONES,
    fields=(*ZONES.fields, *_OF_SMOKE),
    style=Style("criterion", {**ZONES.style.symbols, **SMOKE_ZONES.style.symbols}),
    topics=SMOKE_ZONES.topics,
)

FIRES = LayerOutput(
    "FIRES",
    translatable("Fires"),
    "fires",
    (
        _FIRE_ID,
        _KIND,
        _shown_whole("dose_m", translatable("Distance to the heat dose (m)")),
        _shown_whole("flux_m", translatable("Distance to the flux limit (m)")),
        _ASSUMED,
        Field("scenario", str, translatable("Scenario")),
    ),
    Style("'all'", {"all": Symbol(translatable("Source of the fire"), _SOURCE, size_mm=3)}),
    optional=True,
)

SKIPPED = LayerOutput(
    "SKIPPED",
    translatable("Skipped features"),
    "skipped",
    (Field("reason", str, translatable("Reason")),),
    Style(
        "'all'",
        {"all": Symbol(translatable("Not computed"), _UNKNOWN, opacity=0.4, dashed=True, size_mm=4, outline_mm=0.6)},
    ),
    optional=True,
)

EXPOSURE = LayerOutput(
    "EXPOSURE",
    translatable("Exposed buildings"),
    "exposure",
    (
        *_WORST_FIRE,
        Field("in_dose", str, translatable("In the dose zone"), OVERLAPS),
        Field("in_flux", str, translatable("In the flux zone"), OVERLAPS),
        Field("peak_kw", float, translatable("Highest flux of any fire (kW/m²)"), decimals=3, shown_decimals=1),
        _shown_whole("dose", translatable("Highest heat dose of any fire"), decimals=1),
        _shown_whole("ignite_s", translatable("Shortest time to the reference dose (s)"), decimals=2),
        Field("ignition", str, translatable("Ignition"), IGNITIONS),
        Field("engulfed", bool, translatable("Engulfed in flame")),
        Field("glass", bool, translatable("Windows may break")),
        *_OCCUPANTS,
        _chance("p_day", translatable("Chance of death by day")),
        _chance("p_night", translatable("Chance of death at night")),
        _deaths("dead_day", translatable("Deaths by day, if the fire is nearest")),
        _deaths("dead_night", translatable("Deaths at night, if the fire is nearest")),
        _deaths("max_day", translatable("Bounding estimate by day")),
        _deaths("max_night", translatable("Bounding estimate at night")),
        Field("in_legal", str, translatable("In the official zone"), OVERLAPS),
        _chance("p_out", translatable("Chance of death by heat outdoors")),
        _chance("p_window", translatable("Chance of death by heat behind a window")),
    ),
    Style(
        "CASE WHEN vuln = 'very' THEN 'very' ELSE ignition END",
        {
            "none": Symbol(IGNITIONS["none"], "#cdbf9f"),
            "exterior": Symbol(IGNITIONS["exterior"], "#e69f00"),
            "interior": Symbol(IGNITIONS["interior"], "#8c510a"),
            "very": _VERY_VULNERABLE,
        },
    ),
    optional=True,
    topics=_ON_PEOPLE,
)

SMOKE_EXPOSURE = LayerOutput(
    "EXPOSURE",
    translatable("Buildings in the smoke"),
    "exposure",
    (
        *_WORST_FIRE,
        Field("in_toxic", str, translatable("In the toxic zone"), OVERLAPS),
        Field("dose_share", float, translatable("Dose indoors, as a share of the limit"), decimals=4, shown_decimals=2),
        _chance("p_out", translatable("Chance of death by smoke outdoors, if it blows this way")),
        *_OCCUPANTS,
    ),
    Style(
        "CASE WHEN vuln = 'very' THEN 'very' WHEN dose_share >= 3 THEN 'high' WHEN dose_share >= 1 THEN 'over' "
        "ELSE 'under' END",
        {
            "under": Symbol(translatable("Dose indoors under the limit"), "#f1e6c0"),
            "over": Symbol(translatable("One to three times the limit"), "#c9a227"),
            "high": Symbol(translatable("Three times the limit or more"), "#4d3900"),
            "very": _VERY_VULNERABLE,
        },
    ),
    optional=True,
    topics=(*_ON_PEOPLE, Topic.SMOKE, Topic.PEOPLE_IN_SMOKE),
)

HOTSPOTS = LayerOutput(
    "OUTPUT",
    translatable("Hot spots"),
    "hotspots",
    (
        _FIRE_ID,
        _shown_whole("chain_m", translatable("Distance along the route (m)"), decimals=3),
        Field("buildings", int, translatable("Buildings ignited")),
        _deaths("dead_day", translatable("Deaths indoors by day")),
        _deaths("dead_night", translatable("Deaths indoors at night")),
        _deaths("max_day", translatable("Bounding estimate by day")),
        _deaths("max_night", translatable("Bounding estimate at night")),
        Field("ten_plus", bool, translatable("Ten or more deaths")),
        Field("route", int, translatable("Route")),
        Field("unknown", int, translatable("Buildings harmed whose occupants are unknown or incomplete")),
        Field("past_data", bool, translatable("Reaches past the building data")),
        _deaths("out_day", translatable("Deaths outdoors by day")),
        _deaths("out_night", translatable("Deaths outdoors at night")),
        Field("toll", str, translatable("Toll"), TOLLS),
        _deaths("plan_day", translatable("Deaths indoors by day, with the plan")),
        _deaths("plan_night", translatable("Deaths indoors at night, with the plan")),
        _deaths("pmax_day", translatable("Bounding estimate by day, with the plan")),
        _deaths("pmax_night", translatable("Bounding estimate at night, with the plan")),
        _deaths("pout_day", translatable("Deaths outdoors by day, with the plan")),
        _deaths("pout_night", translatable("Deaths outdoors at night, with the plan")),
    ),
    Style(
        "toll",
        {
            "unknown": Symbol(TOLLS["unknown"], _UNKNOWN, size_mm=1.4),
            "no": Symbol(TOLLS["no"], "#ffffff", size_mm=1.4),
            "possible": Symbol(TOLLS["possible"], "#fa9fb5", size_mm=2),
            "likely": Symbol(TOLLS["likely"], "#99000d", size_mm=2.8),
        },
    ),
    topics=_ON_PEOPLE,
)

_VERDICT_COLOURS = {"clear": "#a6dba0", "no_vulnerable_use": "#35978f", "assess": "#f0e442", "mandatory": "#d55e00"}
_VERDICT_STYLE = Style(
    "CASE WHEN forbidden THEN 'forbidden' ELSE coalesce(verdict, 'unknown') END",
    {
        "unknown": Symbol(NO_VERDICT, _UNKNOWN, opacity=0.4, dashed=True, outline_mm=0.4),
        **{
            code: Symbol(VERDICTS[code], colour, opacity=0.8, outline_mm=0.4)
            for code, colour in _VERDICT_COLOURS.items()
        },
        "forbidden": Symbol(FORBIDDEN, "#ff0000", opacity=0.8, outline_mm=0.8),
    },
)

ZONING = LayerOutput(
    "OUTPUT",
    translatable("Zoning check"),
    "zoning",
    (
        _shown_whole("dose_m2", translatable("In the dose zone (m²)"), decimals=3),
        _shown_whole("flux_m2", translatable("In the flux zone (m²)"), decimals=3),
        _shown_whole("legal_m2", translatable("In the official zone (m²)"), decimals=3),
        _VULNERABILITY,
        _VERDICT,
        Field("by_dose", str, translatable("Verdict if the dose boundary were law"), VERDICTS),
        Field("articles", str, translatable("Articles")),
        Field("function", str, translatable("Function")),
        _shown_whole("strip_m2", translatable("In a pipeline's restricted strip (m²)"), decimals=3),
        _shown_whole("occ_in", translatable("People in the focus area"), decimals=6),
        _shown_whole("occ_dose", translatable("People in the dose zone"), decimals=6),
        Field("forbidden", bool, translatable("Allows vulnerable buildings in a restricted strip")),
        Field("doubt", str, translatable("Why there is no verdict")),
        _shown_whole("toxic_m2", translatable("In a toxic zone (m²)"), decimals=3),
    ),
    _VERDICT_STYLE,
    topics=_ON_THE_PLAN,
)

OVERLAP = LayerOutput(
    "OVERLAP",
    translatable("Parts of the plan inside a zone"),
    "overlap",
    (_CRITERION, _shown_whole("area_m2", translatable("Area (m²)"), decimals=3), _VULNERABILITY, _VERDICT),
    ALL_ZONES.style,
    optional=True,
    topics=_ON_THE_PLAN,
)

EMISSIONS = LayerOutput(
    "OUTPUT",
    translatable("Emissions"),
    "emissions",
    (
        Field("scenario", str, translatable("Scenario")),
        _FREQUENCY,
        Field("burn_kg_s", float, translatable("Burn rate (kg/s)")),
        _DURATION,
        Field("limit", str, translatable("Limited by"), LIMITS),
        *_GAS_RATES,
        Field("teq_kg_s", float, translatable("Dioxin equivalent (kg/s)")),
        Field("unb_kg_s", float, translatable("Unburned highly toxic substance (kg/s)")),
        Field("speed_m_s", float, translatable("Release velocity (m/s)")),
        _RELEASE_TEMPERATURE,
        _shown_whole("area_m2", translatable("Fire area (m²)"), decimals=2),
        _ASSUMED,
    ),
    Style("'all'", {"all": Symbol(translatable("Warehouse"), _SOURCE)}),
)
