"""The report's tables. Their counts are the layers' counts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...analysis.map_zone import EXPLOSION
from ...document.blocks import Block, Bullets, Grid, Heading, Paragraph
from ...engine.arrays import Mask
from ...engine.language import format_number, tr
from ..steps.result_layers import FORBIDDEN, KINDS, NO_VERDICT, VERDICTS, VULNERABILITIES
from ..steps.wording import metres, percent_change, wind_range
from .conclusion import total
from .facts import Facts, Rows, ScenarioFacts
from .figures import plan_map

_LISTED_PLAN_AREAS = 200


def distance_section(facts: Facts) -> list[Block]:
    def row(each: ScenarioFacts) -> list[str]:
        scenario = each.assessment.scenario
        change = percent_change(each.dose_m, each.governing_m)
        return [
            str(each.number),
            tr(KINDS[scenario.fire.kind]),
            str(each.features),
            f"{format_number(scenario.flux_limit_kw_m2)} kW/m²",
            metres(each.flux_m),
            metres(each.dose_m),
            metres(scenario.legal_m) if scenario.legal_m else "-",
            change,
        ]

    ranges = [
        f"{each.number}. {text}"
        for each in facts.scenarios
        if not each.outdated and (text := wind_range(each.assessment))
    ]
    header = [
        tr("Scenario"),
        tr("Kind of fire"),
        tr("Features"),
        tr("Flux limit"),
        tr("Flux zone"),
        tr("Dose zone"),
        tr("Official"),
        tr("Change by the dose"),
    ]
    return [
        Heading(tr("Distances")),
        Paragraph(
            tr(
                "The flux zone looks only at the hottest moment. The dose zone also weighs how long the heat lasts, "
                "so it is smaller for a fire that dies down quickly and can be larger for one that keeps burning. "
                "The change is measured from the official distance where that is known, and else from the flux zone."
            )
        ),
        Grid(header, [row(each) for each in facts.scenarios], text_columns=2),
        *([Bullets(ranges)] if ranges else []),
    ]


def building_section(facts: Facts) -> list[Block]:
    exposure = facts.exposure
    if exposure is None:
        return []
    uses = [tr("Mixed use") if "," in use else use or tr("No use, or unknown") for use in exposure["use"]]
    classes = [tr(VULNERABILITIES.get(code, VULNERABILITIES["unknown"])) for code in exposure["vuln"]]
    blocks: list[Block] = [
        Heading(tr("Buildings and occupants")),
        Paragraph(
            tr(
                "Buildings that touch a zone or can ignite: {count}. Of these, {ignite} would ignite in the fire that "
                "is worst for them. The occupants are estimates from use and floor area. They are the people along the "
                "whole zone: one fire reaches only some of them.",
                count=len(exposure),
                ignite=(exposure["ignition"] != "none").sum(),
            )
        ),
        _occupants_by(tr("Use"), uses, exposure),
        _occupants_by(tr("Vulnerability"), classes, exposure, order=[tr(label) for label in VULNERABILITIES.values()]),
    ]
    if facts.district_of is not None:
        blocks.append(_occupants_by(tr("District"), facts.district_of, exposure))
    return blocks


def _occupants_by(title: str, labels: Sequence[str], exposure: Rows, order: Sequence[str] = ()) -> Grid:
    titles = {"flux": tr("Buildings in flux zone"), "dose": tr("Buildings in dose zone")}
    if (exposure["in_legal"] != "").any():
        titles["legal"] = tr("Buildings in official zone")
    zones = list(map(exposure.inside, titles))

    def cells(among: Mask) -> list[str]:
        return [
            cell
            for inside in (among & zone for zone in zones)
            for cell in (str(inside.sum()), total(exposure["occ_day"][inside]), total(exposure["occ_night"][inside]))
        ]

    names, group = np.unique(np.array(labels, dtype=str), return_inverse=True)
    rows = [[str(name), *cells(group == number)] for number, name in enumerate(names)]
    rows.sort(key=lambda row: order.index(row[0]) if order else -int(row[1]))
    people = (tr("People by day"), tr("People at night"))
    header = [title, *(cell for zone in titles.values() for cell in (zone, *people))]
    return Grid(header, rows, total=[tr("Total"), *cells(np.ones(len(exposure), bool))])


def zoning_section(facts: Facts) -> list[Block]:
    zoning = facts.zoning
    if zoning is None:
        return []
    verdict, by_dose = zoning["verdict"], zoning["by_dose"]
    labels = {**{code: tr(label) for code, label in VERDICTS.items()}, "": tr(NO_VERDICT)}
    counts = [
        [label, str((verdict == code).sum()), str((by_dose == code).sum())]
        for code, label in labels.items()
        if code or (verdict == code).any() or (by_dose == code).any()
    ]
    blocks: list[Block] = [
        Heading(tr("Zoning plan")),
        Paragraph(
            tr(
                "Where very vulnerable buildings may be allowed inside a focus area, the building rules of Bbl 4.90 to "
                "4.95 are mandatory. For other buildings the municipality may waive them (Bkl 5.14). In both cases it "
                "must weigh the chance of ten or more deaths (Bkl 5.15). The verdicts guide a planner; they are no "
                "ruling."
            )
            + (" " + tr("Those rules are for fire: they do not apply in a fireball's explosion focus area."))
            * any(zone.hazard == EXPLOSION for zone in facts.zones)
        ),
        Grid(
            [tr("Verdict"), tr("Plan areas"), tr("If the dose were law")],
            counts,
            total=[tr("Total"), *[str(len(zoning))] * 2],
        ),
    ]
    if len(zoning.shapes.xy):
        blocks.append(plan_map(facts, zoning))
    concerns = ("mandatory", "assess")
    forbidden, undecided = zoning["forbidden"] == 1, (verdict == "") & (zoning["vuln"] != "")
    rows = np.flatnonzero(np.isin(verdict, concerns) | np.isin(by_dose, concerns) | forbidden | undecided).tolist()
    mandatory = (verdict == "mandatory") | (by_dose == "mandatory")
    rows.sort(
        key=lambda row: (~forbidden[row], ~mandatory[row], ~undecided[row], -np.nan_to_num(zoning["flux_m2"][row]))
    )
    amounts = {
        "legal_m2": tr("Official zone (m²)"),
        "flux_m2": tr("Flux zone (m²)"),
        "dose_m2": tr("Dose zone (m²)"),
        "occ_in": tr("People inside"),
    }
    amounts = {name: label for name, label in amounts.items() if not np.isnan(zoning[name]).all()}
    listed = [
        [
            zoning.names[row],
            zoning["function"][row],
            *(tr(FORBIDDEN) if forbidden[row] else labels.get(code, code) for code in (verdict[row], by_dose[row])),
            *(total(zoning[name][[row]]) for name in amounts),
        ]
        for row in rows[:_LISTED_PLAN_AREAS]
    ]
    if listed:
        blocks.append(
            Grid(
                [tr("Plan area"), tr("Function"), tr("Verdict"), tr("If the dose were law"), *amounts.values()],
                listed,
                text_columns=4,
            )
        )
    if len(rows) > len(listed):
        blocks.append(
            Paragraph(tr("The layer has the other {count} areas that need attention.", count=len(rows) - len(listed)))
        )
    return blocks
