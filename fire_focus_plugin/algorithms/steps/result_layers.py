"""Every output layer: its fields, their labels and codes, and how it is drawn.

The colours are from Okabe and Ito's palette for colour-blind readers, and differ in lightness as well as hue.
"""

from __future__ import annotations

from ...engine.language import translatable
from ...engine.stored_scenario import FIRE_MODELS
from ...inputs.findings import Topic
from ...jobs.outputs import Field, LayerOutput, Style, Symbol

YELLOW, ORANGE, VERMILION, PURPLE = "#f0e442", "#e69f00", "#d55e00", "#cc79a7"
SKY, BLUE, BLACK, GREY = "#56b4e9", "#0072b2", "#1a1a1a", "#999999"

KINDS = {kind: model.label for kind, model in FIRE_MODELS.items()}
CRITERIA = {
    "flux": translatable("Heat flux limit"),
    "dose": translatable("Heat dose"),
    "legal": translatable("Official distance"),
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
_ON_THE_PLAN = (Topic.SOURCES, Topic.ZONES, Topic.PLAN)

_FIRE_ID = Field("fire_id", str, translatable("Fire"))
_KIND = Field("kind", str, translatable("Kind of fire"), KINDS)
_CRITERION = Field("criterion", str, translatable("Criterion"), CRITERIA)
_VULNERABILITY = Field("vuln", str, translatable("Vulnerability"), VULNERABILITIES)
_VERDICT = Field("verdict", str, translatable("Verdict"), VERDICTS)

ZONES = LayerOutput(
    "OUTPUT",
    translatable("Focus areas"),
    "zones",
    (
        _CRITERION,
        Field("dist_m", float, translatable("Distance (m)")),
        _KIND,
        Field("threshold", float, translatable("Flux limit (kW/m²) or reference dose")),
        _FIRE_ID,
        Field("legal_m", float, translatable("Official distance of the same fire (m)")),
        Field("flux_m", float, translatable("Distance of the same fire to the flux limit (m)")),
        Field("dose_m", float, translatable("Distance of the same fire to the heat dose (m)")),
    ),
    Style(
        "criterion",
        {
            "flux": Symbol(CRITERIA["flux"], SKY, opacity=0.2),
            "dose": Symbol(CRITERIA["dose"], YELLOW, opacity=0.5),
            "legal": Symbol(CRITERIA["legal"], BLUE, opacity=0, dashed=True),
        },
        tints=True,
    ),
)

FIRES = LayerOutput(
    "FIRES",
    translatable("Fires"),
    "fires",
    (
        _FIRE_ID,
        _KIND,
        Field("dose_m", float, translatable("Distance to the heat dose (m)")),
        Field("flux_m", float, translatable("Distance to the flux limit (m)")),
        Field("assumed", str, translatable("Inputs that were filled in")),
        Field("scenario", str, translatable("Scenario")),
    ),
    Style("'all'", {"all": Symbol(translatable("Source of the fire"), BLUE, size_mm=3)}),
    optional=True,
)

SKIPPED = LayerOutput(
    "SKIPPED",
    translatable("Skipped features"),
    "skipped",
    (Field("reason", str, translatable("Reason")),),
    Style("'all'", {"all": Symbol(translatable("Not computed"), PURPLE, dashed=True, size_mm=3)}),
    optional=True,
)

EXPOSURE = LayerOutput(
    "EXPOSURE",
    translatable("Exposed buildings"),
    "exposure",
    (
        Field("fire_id", str, translatable("Worst fire")),
        Field("dist_m", float, translatable("Distance to that fire (m)"), decimals=3),
        Field("in_dose", str, translatable("In the dose zone"), OVERLAPS),
        Field("in_flux", str, translatable("In the flux zone"), OVERLAPS),
        Field("peak_kw", float, translatable("Highest flux of any fire (kW/m²)"), decimals=3),
        Field("dose", float, translatable("Highest heat dose of any fire"), decimals=1),
        Field("ignite_s", float, translatable("Shortest time to the reference dose (s)"), decimals=2),
        Field("ignition", str, translatable("Ignition"), IGNITIONS),
        Field("engulfed", bool, translatable("Engulfed in flame")),
        Field("glass", bool, translatable("Windows may break")),
        Field("use", str, translatable("Use")),
        _VULNERABILITY,
        Field("occ_day", float, translatable("Occupants by day"), decimals=6),
        Field("occ_night", float, translatable("Occupants at night"), decimals=6),
        Field("p_day", float, translatable("Chance of death by day"), decimals=10),
        Field("p_night", float, translatable("Chance of death at night"), decimals=10),
        Field("dead_day", float, translatable("Deaths by day, if the fire is nearest"), decimals=10),
        Field("dead_night", float, translatable("Deaths at night, if the fire is nearest"), decimals=10),
        Field("max_day", float, translatable("Bounding estimate by day"), decimals=10),
        Field("max_night", float, translatable("Bounding estimate at night"), decimals=10),
        Field("in_legal", str, translatable("In the official zone"), OVERLAPS),
        Field("p_out", float, translatable("Chance of death by heat outdoors"), decimals=10),
        Field("p_window", float, translatable("Chance of death by heat behind a window"), decimals=10),
    ),
    Style(
        "ignition",
        {
            "none": Symbol(IGNITIONS["none"], GREY),
            "exterior": Symbol(IGNITIONS["exterior"], VERMILION),
            "interior": Symbol(IGNITIONS["interior"], BLACK),
        },
    ),
    optional=True,
    topics=_ON_PEOPLE,
)

HOTSPOTS = LayerOutput(
    "OUTPUT",
    translatable("Hot spots"),
    "hotspots",
    (
        _FIRE_ID,
        Field("chain_m", float, translatable("Distance along the route (m)"), decimals=3),
        Field("buildings", int, translatable("Buildings ignited")),
        Field("dead_day", float, translatable("Deaths indoors by day"), decimals=10),
        Field("dead_night", float, translatable("Deaths indoors at night"), decimals=10),
        Field("max_day", float, translatable("Bounding estimate by day"), decimals=10),
        Field("max_night", float, translatable("Bounding estimate at night"), decimals=10),
        Field("ten_plus", bool, translatable("Ten or more deaths")),
        Field("route", int, translatable("Route")),
        Field("unknown", int, translatable("Buildings harmed whose occupants are unknown or incomplete")),
        Field("past_data", bool, translatable("Reaches past the building data")),
        Field("out_day", float, translatable("Deaths outdoors by day"), decimals=10),
        Field("out_night", float, translatable("Deaths outdoors at night"), decimals=10),
        Field("toll", str, translatable("Toll"), TOLLS),
    ),
    Style(
        "toll",
        {
            "unknown": Symbol(TOLLS["unknown"], GREY, size_mm=1.4),
            "no": Symbol(TOLLS["no"], SKY, size_mm=1.4),
            "possible": Symbol(TOLLS["possible"], ORANGE, size_mm=2),
            "likely": Symbol(TOLLS["likely"], VERMILION, size_mm=2.8),
        },
    ),
    topics=_ON_PEOPLE,
)

_VERDICT_COLOURS = {"clear": GREY, "no_vulnerable_use": SKY, "assess": YELLOW, "mandatory": VERMILION}
_VERDICT_STYLE = Style(
    "CASE WHEN forbidden THEN 'forbidden' ELSE coalesce(verdict, 'unknown') END",
    {
        "unknown": Symbol(NO_VERDICT, PURPLE, opacity=0.2, dashed=True),
        **{code: Symbol(VERDICTS[code], colour, opacity=0.7) for code, colour in _VERDICT_COLOURS.items()},
        "forbidden": Symbol(FORBIDDEN, BLACK, opacity=0.7),
    },
)

ZONING = LayerOutput(
    "OUTPUT",
    translatable("Zoning check"),
    "zoning",
    (
        Field("dose_m2", float, translatable("In the dose zone (m²)"), decimals=3),
        Field("flux_m2", float, translatable("In the flux zone (m²)"), decimals=3),
        Field("legal_m2", float, translatable("In the official zone (m²)"), decimals=3),
        _VULNERABILITY,
        _VERDICT,
        Field("by_dose", str, translatable("Verdict if the dose boundary were law"), VERDICTS),
        Field("articles", str, translatable("Articles")),
        Field("function", str, translatable("Function")),
        Field("strip_m2", float, translatable("In a pipeline's restricted strip (m²)"), decimals=3),
        Field("occ_in", float, translatable("People in the focus area"), decimals=6),
        Field("occ_dose", float, translatable("People in the dose zone"), decimals=6),
        Field("forbidden", bool, translatable("Allows vulnerable buildings in a restricted strip")),
        Field("doubt", str, translatable("Why there is no verdict")),
    ),
    _VERDICT_STYLE,
    topics=_ON_THE_PLAN,
)

OVERLAP = LayerOutput(
    "OVERLAP",
    translatable("Parts of the plan inside a zone"),
    "overlap",
    (_CRITERION, Field("area_m2", float, translatable("Area (m²)"), decimals=3), _VULNERABILITY, _VERDICT),
    ZONES.style,
    optional=True,
    topics=_ON_THE_PLAN,
)

EMISSIONS = LayerOutput(
    "OUTPUT",
    translatable("Emissions"),
    "emissions",
    (
        Field("scenario", str, translatable("Scenario")),
        Field("freq_yr", float, translatable("Frequency (per year)")),
        Field("burn_kg_s", float, translatable("Burn rate (kg/s)")),
        Field("duration_s", float, translatable("Duration (s)")),
        Field("limit", str, translatable("Limited by"), LIMITS),
        Field("hcl_kg_s", float, translatable("HCl, with HF and HBr (kg/s)")),
        Field("no2_kg_s", float, translatable("NO2 (kg/s)")),
        Field("so2_kg_s", float, translatable("SO2 (kg/s)")),
        Field("teq_kg_s", float, translatable("Dioxin equivalent (kg/s)")),
        Field("unb_kg_s", float, translatable("Unburned highly toxic substance (kg/s)")),
        Field("speed_m_s", float, translatable("Release velocity (m/s)")),
        Field("temp_c", float, translatable("Release temperature (°C)")),
        Field("area_m2", float, translatable("Fire area (m²)"), decimals=2),
        Field("assumed", str, translatable("Inputs that were filled in")),
    ),
    Style("'all'", {"all": Symbol(translatable("Warehouse"), ORANGE)}),
)
