"""The first page: what was found, and how far it can be trusted."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...analysis.map_zone import MapZone
from ...analysis.zoning import NO_OVERLAP_M2
from ...document.blocks import Block, Bullets, Grid, Heading, Notice, Paragraph
from ...engine.arrays import Mask
from ...engine.language import format_number, tr
from ...geometry.area import Area
from ...geometry.overlay import meets, overlay
from ...inputs.findings import Topic
from ...inputs.values import listed
from ..steps.smoke_places import MAY_SMOKE
from ..steps.stored_fires import outdated_notice
from ..steps.wording import metres, percent_change
from . import smoke, toll
from .facts import Facts
from .rows import Rows, buildings_in_words
from .sources import NamedSource
from .tables import by_concern, verdict_words

_MOST_ROWS = 8  # the later sections have the rest


def section(facts: Facts) -> list[Block]:
    """Each conclusion is followed by the findings that weaken it."""

    def gaps(*topics: Topic) -> list[Block]:
        found = [tr("Incomplete. {finding}", finding=gap) for gap in facts.gaps(*topics)]
        return [Notice(found)] if found else []

    blocks: list[Block] = [Heading(tr("Conclusion"))]
    if facts.zoning is not None:
        blocks += [Notice(forbidden)] if (forbidden := _forbidden(facts.zoning)) else []
        blocks += [Paragraph(" ".join(_plan(facts, facts.zoning))), _plan_table(facts.zoning)]
    on_smoke: list[Block] = [Paragraph(" ".join(said))] if (said := smoke.statements(facts)) else []
    on_smoke += gaps(Topic.SMOKE)
    on_heat: list[Block] = [
        Paragraph(" ".join(_on_sources(facts))),
        _source_table(facts),
        *gaps(Topic.SOURCES, Topic.ZONES),
    ]
    on_heat += [Bullets(people)] if (people := _people(facts)) else []
    on_heat += gaps(Topic.PEOPLE)
    # A toxic zone is the wider one, and must not hide behind a table of the heat's distances.
    hazards = [*on_smoke, *on_heat] if facts.smoke else [*on_heat, *on_smoke]
    return [*blocks, *gaps(Topic.PLAN), *hazards, Notice(_cautions(facts))]


def statements(facts: Facts) -> list[str]:
    """The same, for the log."""
    plan = [*_forbidden(facts.zoning), *_plan(facts, facts.zoning)] if facts.zoning is not None else []
    table = _source_table(facts)
    sources = [
        f"{name}: " + "; ".join(f"{title.lower()} {cell}" for title, cell in zip(table.header[1:], cells)) + "."
        for name, *cells in table.rows
    ]
    return [*plan, *smoke.statements(facts), *_on_sources(facts), *sources, *_people(facts)]


def _on_sources(facts: Facts) -> list[str]:
    sentences = [tr("The distances and deaths below are those of the heat alone.")] * bool(facts.smoke)
    if not facts.reaches:
        sentences.append(
            tr("The heat of none of the sources can reach the area; the table has the nearest.")
            if facts.smoke or facts.sentences(*MAY_SMOKE)
            else tr("None of the computed sources can reach the area; the table has the nearest.")
        )
    sentences.append(tr("New homes stay out of the focus area, and out of reach of ignition, beyond these distances."))
    if any(each.assessment.by_wind for each in facts.sources):
        sentences.append(tr("Our distances are those in the worst of four winds."))
    if facts.area and _overlaps_official_zone(facts.area, facts.zones):
        sentences.append(tr("All or part of the area lies in an official focus area, which holds beside these."))
    sentences += facts.sentences("out_of_reach")
    if others := len(facts.sources[_MOST_ROWS:]):
        sentences.append(tr("The section on distances has {count} more {count:source|sources}.", count=others))
    return sentences


def _overlaps_official_zone(area: Area, zones: Sequence[MapZone]) -> bool:
    official = [(True, zone.geometry) for zone in zones if zone.is_official and meets(zone.bounds, area.window)]
    return any(part.area > NO_OVERLAP_M2 for _, parts in overlay(area.shapes, official) for part in parts.values())


def _source_table(facts: Facts) -> Grid:
    def focus_area(each: NamedSource) -> str:
        scenario = each.assessment.scenario
        if scenario.legal_m:
            return tr("{distance} (official)", distance=metres(scenario.legal_m))
        return f"{metres(each.flux_m)} ({format_number(scenario.flux_limit_kw_m2)} kW/m²)"

    def dose_zone(each: NamedSource) -> str:
        is_measurable = each.assessment.scenario.legal_m and each.dose_m
        return metres(each.dose_m) + (f" ({percent_change(each.dose_m, each.governing_m)})" if is_measurable else "")

    header = [tr("Source"), tr("Focus area"), tr("Dose zone"), tr("Homes ignite within")]
    rows = [
        [
            each.name,
            focus_area(each),
            dose_zone(each),
            tr("nowhere") if each.ignition_m is None else metres(math.ceil(each.ignition_m)),
        ]
        + ([] if each.to_area_m is None else [metres(each.to_area_m) if each.to_area_m else "0 m"])
        for each in facts.sources[:_MOST_ROWS]
    ]
    return Grid(header + ([tr("Distance to the area")] if facts.area else []), rows)


def _people(facts: Facts) -> list[str]:
    is_complete = not facts.gaps(Topic.SOURCES, Topic.ZONES, Topic.PEOPLE)
    found = toll.statements(facts, facts.hotspots) if facts.hotspots else []
    return found + ([_buildings(facts, facts.exposure, is_complete=is_complete)] if facts.exposure is not None else [])


def _buildings(facts: Facts, exposure: Rows, *, is_complete: bool) -> str:
    in_flux, in_dose, in_legal = (exposure.inside(criterion) for criterion in ("flux", "dose", "legal"))
    if not (in_flux | in_dose | in_legal).any():
        if is_complete:
            return tr("There are no buildings in the zones.")
        return tr("Whether there are buildings in the zones is unknown: none was found, but the data is incomplete.")

    def holding(zone: str, inside: Mask) -> str:
        return buildings_in_words(zone, exposure.take(np.flatnonzero(inside)))

    sentences = [holding(tr("the flux zone"), in_flux), holding(tr("the dose zone"), in_dose)]
    if facts.counts_official_zone:
        sentences.append(holding(tr("the official zone"), in_legal))
    if very := (exposure["vuln"] == "very").sum():
        sentences.append(tr("{count} exposed {count:building is|buildings are} very vulnerable.", count=very))
    if facts.is_narrowed:
        sentences.append(tr("These are the buildings along the stretches that can reach the area."))
    if not is_complete:
        sentences.append(tr("The data is incomplete, so there may be more."))
    return " ".join(sentences)


def _forbidden(zoning: Rows) -> list[str]:
    names = [zoning.names[row] for row in np.flatnonzero(zoning["forbidden"] == 1)]
    sentence = tr(
        "Forbidden: {names} {count:allows|allow} vulnerable buildings in a pipeline's restricted strip (Bkl 5.19).",
        names=listed(names),
        count=len(names),
    )
    return [sentence] if names else []


def _plan(facts: Facts, zoning: Rows) -> list[str]:
    verdict = zoning["verdict"]
    if (verdict == "clear").all():
        doubt = [tr("That does not rule out toxic smoke: see below.")] * smoke.may_go_farther(facts)
        return [tr("The whole plan lies outside the focus areas."), *doubt]
    found = [tr("The plan has {count} {count:area|areas}.", count=len(zoning))]
    in_smoke = (zoning["toxic_m2"] > NO_OVERLAP_M2).sum()
    undecided = ((verdict == "") & (zoning["vuln"] != "")).sum()
    if len(zoning) == 1:
        found += [tr("It lies in a toxic focus area.")] * bool(in_smoke)
        return found + [tr("Its verdict is unknown, because the data is incomplete.")] * bool(undecided)
    if mandatory := (verdict == "mandatory").sum():
        found.append(tr("{count} {count:falls|fall} under mandatory building rules.", count=mandatory))
    if assess := (verdict == "assess").sum():
        found.append(tr("{count} must be assessed.", count=assess))
    if both := (np.isin(verdict, ("mandatory", "assess")) & (zoning["forbidden"] == 1)).sum():
        found.append(tr("Of these, {count} {count:is|are} partly forbidden.", count=both))
    if undecided:
        found.append(tr("For {count} the verdict is unknown, because the data is incomplete.", count=undecided))
    if not (mandatory or assess or undecided):
        found.append(tr("None of them allows vulnerable use inside a focus area."))
    found += [tr("{count} {count:lies|lie} in a toxic focus area.", count=in_smoke)] * bool(in_smoke)
    if in_strip := (zoning["strip_m2"] > NO_OVERLAP_M2).sum():
        found.append(tr("{count} {count:overlaps|overlap} a pipeline's restricted strip.", count=in_strip))
    if len(zoning) > _MOST_ROWS:
        found.append(tr("These need most attention; the section on the plan has the others."))
    return found


def _plan_table(zoning: Rows) -> Grid:
    rows = [
        [zoning.names[row], zoning["function"][row], *verdict_words(zoning, row)]
        for row in by_concern(zoning)[:_MOST_ROWS]
    ]
    return Grid([tr("Plan area"), tr("Function"), tr("Verdict"), tr("If the dose were law")], rows, text_columns=4)


def _cautions(facts: Facts) -> list[str]:
    cautions = [
        tr(
            "These distances are indicative. Official distances come from CAROLA for natural-gas pipelines, and "
            "otherwise from Safeti-NL. Our pipeline model follows Safeti-NL, which in RIVM's one comparison gave a "
            "10 kW/m² distance 40% above CAROLA's."
        ),
        tr("The dose method is a proposal by RIVM (report 2024-0149), not law."),
    ]
    if any(
        each.assessment.scenario.fire.kind == "pipeline" and not each.assessment.scenario.legal_m
        for each in facts.sources
    ):
        cautions[-1] += " " + tr(
            "Without the official distance, the land that it seems to free is overstated: in that comparison the dose "
            "gave 33% less than 10 kW/m² did, but only 6% less than the official distance."
        )
    if "warehouse" in facts.kinds or facts.smoke:
        cautions.append(
            tr("No published distance exists to validate the heat model for warehouses.")
            + " "
            + tr("Not every warehouse has a focus area by law (Bkl 5.13).")
        )
    cautions += smoke.cautions(facts)
    cautions.append(
        tr("Not assessed: individual risk and blast.")
        if smoke.is_assessed(facts)
        else tr("Not assessed: individual risk, blast, and toxic smoke.")
    )
    if facts.stored.outdated:
        cautions.append(str(outdated_notice(facts.stored.outdated)))
    cautions += facts.sentences("no_record")
    return cautions + _gaps_without_record(facts)


def _gaps_without_record(facts: Facts) -> list[str]:
    """What the layers themselves show, for those that do not carry their findings."""
    gaps, codes = [], {each.code for each in facts.findings}
    if facts.skipped and "skipped" not in codes:
        gaps.append(
            tr(
                "Sources that could not be computed, and have no zone here: {count}. The last section gives the "
                "reasons.",
                count=sum(facts.skipped.values()),
            )
        )
    if facts.exposure is not None and "unknown_occupants" not in codes:
        unknown = np.isnan(facts.exposure["occ_day"] + facts.exposure["occ_night"]).sum()
        gaps += [
            tr("Buildings whose occupants are unknown, and missing from the sums: {count}.", count=unknown)
        ] * bool(unknown)
    if (
        facts.hotspots is not None
        and "past_data" not in codes
        and (uncovered := (facts.hotspots["past_data"] == 1).sum())
    ):
        gaps.append(
            tr(
                "Locations where the fire reaches past the building data, so that deaths may be missing: {count}.",
                count=uncovered,
            )
        )
    return gaps
