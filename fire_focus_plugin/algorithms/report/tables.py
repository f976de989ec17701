"""The report's tables of distances and of the plan. Their counts are the layers' counts."""

from __future__ import annotations

import numpy as np

from ...analysis.map_zone import EXPLOSION
from ...analysis.zoning import NO_OVERLAP_M2
from ...document.blocks import Block, Bullets, Grid, Heading, Paragraph
from ...engine.language import format_number, tr
from ..steps.result_codes import FORBIDDEN, KINDS, NO_VERDICT, VERDICTS
from ..steps.wording import metres, percent_change, wind_range
from .facts import Facts
from .rows import Rows, total
from .sources import NamedSource

_LISTED_PLAN_AREAS = 200


def distance_section(facts: Facts) -> list[Block]:
    def row(each: NamedSource) -> list[str]:
        scenario = each.assessment.scenario
        change = percent_change(each.dose_m, each.governing_m)
        return [
            each.name,
            tr(KINDS[scenario.fire.kind]),
            f"{format_number(scenario.flux_limit_kw_m2)} kW/m²",
            metres(each.flux_m),
            metres(each.dose_m),
            metres(scenario.legal_m) if scenario.legal_m else "-",
            change,
        ]

    ranges = [
        f"{each.name}: {text}" for each in facts.sources if not each.outdated and (text := wind_range(each.assessment))
    ]
    header = [
        tr("Source"),
        tr("Kind of fire"),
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
        Grid(header, [row(each) for each in facts.sources], text_columns=2),
        *([Bullets(ranges)] if ranges else []),
    ]


def by_concern(zoning: Rows) -> list[int]:
    """Anything forbidden first, and the largest overlap first among equals."""
    order = ("mandatory", "", "assess", "no_vulnerable_use", "clear")
    ranks = [
        np.select([zoning[name] == code for code in order], list(range(len(order)))) for name in ("by_dose", "verdict")
    ]
    is_overlay = zoning["vuln"] == ""
    return np.lexsort((-np.nan_to_num(zoning["flux_m2"]), *ranks, is_overlay, zoning["forbidden"] != 1)).tolist()


def verdict_words(zoning: Rows, row: int) -> list[str]:
    """Under today's law, and if the dose boundary were law."""
    if zoning["forbidden"][row] == 1:
        return [tr(FORBIDDEN)] * 2

    def words(name: str, by_heat: str) -> str:
        verdict = tr(VERDICTS.get(zoning[name][row], NO_VERDICT))
        toxic, *heat = (zoning[field][row] > NO_OVERLAP_M2 for field in ("toxic_m2", by_heat, "legal_m2"))
        return tr("{verdict} (smoke only)", verdict=verdict) if toxic and not any(heat) else verdict

    return [words("verdict", "flux_m2"), words("by_dose", "dose_m2")]


def zoning_section(facts: Facts) -> list[Block]:
    zoning = facts.zoning
    if zoning is None:
        return []
    verdict, by_dose = zoning["verdict"], zoning["by_dose"]
    labels = {**{code: tr(label) for code, label in VERDICTS.items()}, "": tr(NO_VERDICT)}
    counts = [
        [label, format_number((verdict == code).sum()), format_number((by_dose == code).sum())]
        for code, label in labels.items()
        if code or (verdict == code).any() or (by_dose == code).any()
    ]
    if in_strip := (zoning["forbidden"] == 1).sum():
        counts.append([tr("Of these, forbidden in a pipeline's strip"), *[format_number(in_strip)] * 2])
    in_smoke = bool((zoning["toxic_m2"] > NO_OVERLAP_M2).any())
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
            + (" " + tr("In a toxic focus area only the weighing applies, also to very vulnerable buildings."))
            * in_smoke
        ),
        Grid(
            [tr("Verdict"), tr("Plan areas"), tr("If the dose were law")],
            counts,
            total=[tr("Total"), *[format_number(len(zoning))] * 2],
        ),
    ]
    concerns = ("mandatory", "assess")
    forbidden, undecided = zoning["forbidden"] == 1, (verdict == "") & (zoning["vuln"] != "")
    needs_attention = np.isin(verdict, concerns) | np.isin(by_dose, concerns) | forbidden | undecided
    rows = [row for row in by_concern(zoning) if needs_attention[row]]
    amounts = {
        "legal_m2": tr("Official zone (m²)"),
        "flux_m2": tr("Flux zone (m²)"),
        "dose_m2": tr("Dose zone (m²)"),
        **({"toxic_m2": tr("Toxic zone (m²)")} if in_smoke else {}),
        "occ_in": tr("People inside"),
    }
    amounts = {name: label for name, label in amounts.items() if not np.isnan(zoning[name]).all()}
    listed = [
        [
            zoning.names[row],
            zoning["function"][row],
            *verdict_words(zoning, row),
            *(total(zoning[name][[row]]) for name in amounts),
        ]
        for row in rows[:_LISTED_PLAN_AREAS]
    ]
    if listed:
        blocks.append(Paragraph(tr("These plan areas need attention:")))
        blocks.append(
            Grid(
                [tr("Plan area"), tr("Function"), tr("Verdict"), tr("If the dose were law"), *amounts.values()],
                listed,
                text_columns=4,
            )
        )
    if len(rows) > len(listed):
        blocks.append(
            Paragraph(
                tr(
                    "The layer has {count} more {count:area that needs|areas that need} attention.",
                    count=len(rows) - len(listed),
                )
            )
        )
    return blocks
