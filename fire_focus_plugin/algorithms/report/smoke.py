"""What the report says about toxic smoke."""

from __future__ import annotations

import numpy as np

from ...document.blocks import Block, Bullets, Grid, Heading, Notice, Paragraph
from ...engine.language import format_number, tr
from ...inputs.findings import Severity, Topic
from ..steps.result_fields import CLASS_FIELDS
from ..steps.smoke_findings import BEYOND_THE_ZONE, DEFAULT_HEIGHT, STAND_IN, stand_in_phrase
from ..steps.smoke_places import NO_TOXIC_GAS, SCREENED, TOXIC_ZONES, UNDER_TOXIC_LIMIT, UNSCREENED
from ..steps.wording import plume_distance, toxic_distance
from .facts import Facts
from .rows import Rows, buildings_in_words, total
from .smoke_facts import SmokeFacts

SMOKE_TOPICS = (Topic.SMOKE, Topic.PEOPLE_IN_SMOKE)
_IN_THE_CONCLUSION = (NO_TOXIC_GAS, UNDER_TOXIC_LIMIT, UNSCREENED, BEYOND_THE_ZONE)
ON_THE_FIRST_PAGE = (*_IN_THE_CONCLUSION, STAND_IN, DEFAULT_HEIGHT)

_ZONES_IN_CONCLUSION, _LISTED_ZONES = 4, 200


def is_assessed(facts: Facts) -> bool:
    return facts.smoke is not None or bool(facts.sentences(*SCREENED))


def statements(facts: Facts) -> list[str]:
    """For the first page."""
    if (smoke := facts.smoke) is None:
        lacks_zones = [tr("There are toxic zones, but they were not given to this report.")]
        return lacks_zones * bool(facts.sentences(TOXIC_ZONES)) + facts.sentences(*_IN_THE_CONCLUSION)
    zones = smoke.zones
    sentences = [_zone(facts, smoke, row) for row in range(min(len(zones), _ZONES_IN_CONCLUSION))]
    if others := len(zones.names[_ZONES_IN_CONCLUSION:]):
        sentences.append(tr("The section on smoke has {count} more.", count=others))
    sentences += [_occupants(facts, smoke, smoke.buildings)] if smoke.buildings else []
    if smoke.reaches.any():
        sentences.append(
            tr(
                "In a toxic focus area a plan must weigh the chance of ten or more deaths (Bkl 5.15). Smoke blows one "
                "way, and its deaths are not in any figure of this report."
            )
        )
    return sentences + facts.sentences(*_IN_THE_CONCLUSION)


def _zone(facts: Facts, smoke: SmokeFacts, row: int) -> str:
    distance_m, uncut_m = smoke.zones["dist_m"][row], smoke.zones["uncut_m"][row]
    sentence = tr(
        "The smoke of {name} has a toxic focus area of {distance}.",
        name=smoke.zones.names[row],
        distance=toxic_distance(distance_m, uncut_m) if distance_m > 0 else "?",
    )
    if facts.area is None:
        return sentence
    if smoke.reaches[row]:
        return f"{sentence} {tr('It reaches the area.')}"
    if facts.area.exact_distance_m(smoke.zones.shapes.take([row])) < uncut_m - distance_m:
        return f"{sentence} {tr('Only the legal cut makes it stop short of the area.')}"
    return f"{sentence} {tr('It stops short of the area.')}"


def may_go_farther(facts: Facts) -> bool:
    """Than the zones that the verdicts rest on."""
    return bool(facts.gaps(Topic.SMOKE) or facts.sentences(UNSCREENED, BEYOND_THE_ZONE))


def cautions(facts: Facts) -> list[str]:
    """The zones name their stand-ins themselves, in case they have lost their findings."""
    sentences = facts.sentences(STAND_IN)
    if facts.smoke:
        gases = sorted({gas for cell in facts.smoke.zones["stand_in"] for gas in cell.split(", ") if gas})
        sentences = [
            tr("The toxic zone is a screening: a single assumption can move its distance by a factor of two."),
            tr("In the calm weather that sets it, the smoke may be thicker than computed."),
            *(sentences or [str(stand_in_phrase(gases))] * bool(gases)),
        ]
    sentences += facts.sentences(DEFAULT_HEIGHT)
    return [" ".join(sentences)] if sentences else []


def section(facts: Facts) -> list[Block]:
    if (smoke := facts.smoke) is None:
        return []
    zones = smoke.zones.take(np.arange(min(len(smoke.zones), _LISTED_ZONES)))
    return [
        Heading(tr("Toxic smoke")),
        Paragraph(
            tr(
                "The toxic focus area ends where people indoors get the dose of 30 minutes at the life-threatening "
                "value, and at 1.5 km (Bkl 5.12). The table has that distance from the façade in each weather class, "
                "uncut. B is sunny, D overcast, and E and F a clear night; the number is the wind speed in m/s."
            )
        ),
        _distances(zones),
        Paragraph(tr("Each distance is that of the warehouse's worst scenario, which releases:")),
        _releases(zones),
        *_buildings(facts, smoke),
        Heading(tr("Assumptions for the smoke"), 3),
        Bullets(_assumptions(facts)),
    ]


def _distances(zones: Rows) -> Grid:
    fields = [*(field.name for field in CLASS_FIELDS.values()), "outdoor_m"]
    rows = [
        [name, *(plume_distance(its_m) if its_m >= 0 else "?" for its_m in (zones[field][row] for field in fields))]
        for row, name in enumerate(zones.names)
    ]
    return Grid([tr("Source"), *CLASS_FIELDS, tr("1% deaths outdoors")], rows)


def _releases(zones: Rows) -> Grid:
    rows = [
        [
            name,
            "-" if zones["worst_case"][row] in ("", "default") else zones["worst_case"][row],
            *(_rate(zones[f"{gas}_kg_s"][row]) for gas in ("hcl", "no2", "so2")),
            *(total(zones[field][[row]]) for field in ("duration_s", "height_m")),
        ]
        for row, name in enumerate(zones.names)
    ]
    rates = (f"{gas} (kg/s)" for gas in ("HCl", "NO2", "SO2"))
    return Grid([tr("Source"), tr("Scenario"), *rates, tr("Duration (s)"), tr("Height (m)")], rows, text_columns=2)


def _rate(kg_s: float) -> str:
    return "?" if np.isnan(kg_s) else format_number(float(f"{kg_s:.2g}"))


def _buildings(facts: Facts, smoke: SmokeFacts) -> list[Block]:
    if (buildings := smoke.buildings) is None:
        return [Paragraph(tr("The buildings in the toxic focus area are not counted."))] * bool(smoke.reaches.any())
    sentences = [_occupants(facts, smoke, buildings)]
    if very := (buildings["vuln"] == "very").sum():
        sentences.append(tr("Of these, {count} {count:is|are} very vulnerable.", count=very))
    sentences += [tr("Smoke blows one way, so one fire reaches only some of them.")] * bool(buildings)
    gaps = [tr("Incomplete. {finding}", finding=gap) for gap in facts.gaps(Topic.PEOPLE_IN_SMOKE)]
    return [Paragraph(" ".join(sentences)), *[Notice(gaps)] * bool(gaps)]


def _occupants(facts: Facts, smoke: SmokeFacts, buildings: Rows) -> str:
    is_whole = smoke.reaches.all() or not facts.is_narrowed
    sentence = buildings_in_words(
        tr("the toxic focus area") if is_whole else tr("the toxic focus areas that reach the area"), buildings
    )
    if facts.gaps(Topic.SOURCES, Topic.PEOPLE, Topic.PEOPLE_IN_SMOKE):
        return f"{sentence} {tr('The data is incomplete, so there may be more.')}"
    return sentence


def _assumptions(facts: Facts) -> list[str]:
    found = (
        each.sentence
        for each in facts.findings
        if each.topic in SMOKE_TOPICS and each.severity is Severity.ASSUMED and each.code not in ON_THE_FIRST_PAGE
    )
    return [
        tr(
            "The smoke leaves the building's wake without rising, over flat and fairly open land. For a large open "
            "fire that errs high. People stay indoors for 30 minutes."
        ),
        tr(
            "No published distance exists to validate the zone. Against field trials, the plume is least reliable far "
            "away on a calm, clear night, and often too thin there. That is the weather that sets the zone."
        ),
        *dict.fromkeys(found),
    ]
