"""The first page: what was found, and how far it can be trusted."""

from __future__ import annotations

import numpy as np

from ...analysis.hotspots import likely_deaths
from ...analysis.zoning import NO_OVERLAP_M2
from ...document.blocks import Block, Bullets, Heading, Notice
from ...engine.arrays import Floats, Mask
from ...engine.language import format_number, tr
from ...inputs.findings import Topic
from ...inputs.values import listed
from ..steps.stored_fires import outdated_notice
from ..steps.wording import percent_change, span
from .facts import Facts, Rows


def section(facts: Facts) -> list[Block]:
    """Each conclusion is followed by the findings that weaken it."""
    blocks: list[Block] = [Heading(tr("Conclusion"))]
    for said, gaps in (
        (_distances(facts), facts.gaps(Topic.SOURCES, Topic.ZONES)),
        (_people(facts), facts.gaps(Topic.PEOPLE)),
        (_plan(facts.zoning) if facts.zoning is not None else [], facts.gaps(Topic.PLAN)),
    ):
        blocks += [Bullets(said)] * bool(said)
        blocks += [Notice([tr("Incomplete. {finding}", finding=gap) for gap in gaps])] * bool(gaps)
    return [*blocks, Notice(_cautions(facts))]


def statements(facts: Facts) -> list[str]:
    return [*_distances(facts), *_people(facts), *(_plan(facts.zoning) if facts.zoning is not None else [])]


def _distances(facts: Facts) -> list[str]:
    found = []
    for limit in sorted({each.assessment.scenario.flux_limit_kw_m2 for each in facts.scenarios}):
        scenarios = [each for each in facts.scenarios if each.assessment.scenario.flux_limit_kw_m2 == limit]
        found.append(
            tr(
                "The distance to the limit of {limit} kW/m² is {flux}. By the heat dose it is {dose}.",
                limit=format_number(limit),
                flux=span([each.flux_m for each in scenarios]),
                dose=span([each.dose_m for each in scenarios]),
            )
        )
    official = [each for each in facts.scenarios if each.assessment.scenario.legal_m]
    if official:
        found[-1] += " " + tr(
            "The official distance is {distance}.", distance=span([each.governing_m for each in official])
        )
    if by_change := sorted(
        (each for each in official if each.dose_m), key=lambda each: (each.dose_m or 0) / (each.governing_m or 1)
    ):
        low, high = (percent_change(each.dose_m, each.governing_m) for each in (by_change[0], by_change[-1]))
        change = low if low == high else tr("{low} to {high}", low=low, high=high)
        found[-1] += " " + tr("The heat dose would change that by {change}.", change=change)
    if any(each.assessment.by_wind for each in facts.scenarios):
        found[-1] += " " + tr("Our distances are those in the worst of four winds.")
    return found


def _people(facts: Facts) -> list[str]:
    is_complete = not facts.gaps(Topic.SOURCES, Topic.ZONES, Topic.PEOPLE)
    found = [_buildings(facts, facts.exposure, is_complete=is_complete)] if facts.exposure is not None else []
    return found + (_deaths(facts.hotspots, is_complete=is_complete) if facts.hotspots else [])


def total(values: Floats, decimals: int = 0) -> str:
    """A sum of what is known; a question mark if nothing is."""
    return "?" if len(values) and np.isnan(values).all() else format_number(float(np.nansum(values)), decimals)


def _buildings(facts: Facts, exposure: Rows, *, is_complete: bool) -> str:
    in_flux, in_dose, in_legal = (exposure.inside(criterion) for criterion in ("flux", "dose", "legal"))
    if not (is_complete or (in_flux | in_dose | in_legal).any()):
        return tr("Whether there are buildings in the zones is unknown: none was found, but the data is incomplete.")

    def people(inside: Mask) -> dict[str, object]:
        day, night = (total(exposure[name][inside]) for name in ("occ_day", "occ_night"))
        return {"count": inside.sum(), "day": day, "night": night}

    sentences = [
        tr(
            "Buildings in the flux zone: {count}, with about {day} people by day and {night} at night.",
            **people(in_flux),
        ),
        tr("In the dose zone: {count}, with about {day} people by day and {night} at night.", **people(in_dose)),
    ]
    if facts.counts_official_zone:
        sentences.append(
            tr(
                "In the official zone: {count}, with about {day} people by day and {night} at night.",
                **people(in_legal),
            )
        )
    if not is_complete:
        sentences.append(tr("The data is incomplete, so there may be more."))
    return " ".join(sentences)


def _deaths(hotspots: Rows, *, is_complete: bool) -> list[str]:
    def most(deaths: Floats) -> str:
        highest = np.fmax.reduce(deaths, keepdims=True)
        return total(highest, 0 if highest[0] >= 100 else 1)

    many, undecided = (hotspots["ten_plus"] == 1).sum(), np.isnan(hotspots["ten_plus"]).sum()
    by_day, at_night = likely_deaths(hotspots)
    worst = tr(
        "One fire in the worst place would kill about {dead_day} people by day, or {dead_night} at night, outdoors and "
        "in buildings that catch fire. The bounding estimate, in which everyone close to the flame dies, is {max_day} "
        "by day and {max_night} at night.",
        dead_day=most(by_day),
        dead_night=most(at_night),
        **{name: most(hotspots[name]) for name in ("max_day", "max_night")},
    )
    if not many and (undecided or not is_complete):
        return [
            tr("Whether ten or more deaths are possible is unknown, because the data is incomplete."),
            worst + " " + tr("These figures count only what is known."),
        ]
    found = tr(
        "Ten or more deaths are possible at {many} of the {count} locations examined.", many=many, count=len(hotspots)
    )
    if many and (hotspots["toll"] != "").all():
        likely = (hotspots["toll"] == "likely").sum()
        found += " " + tr(
            "Of those, they are likely at {count}; at the others only the bounding estimate gets there.", count=likely
        )
    if undecided:
        found += " " + tr(
            "Locations where the data is too incomplete to rule out ten deaths: {count}.", count=undecided
        )
    return [worst, found]


def _plan(zoning: Rows) -> list[str]:
    verdict, by_dose = zoning["verdict"], zoning["by_dose"]
    found = [
        tr(
            "Of the plan's {count} areas, {mandatory} fall under mandatory building rules and {assess} must be "
            "assessed.",
            count=len(zoning),
            mandatory=(verdict == "mandatory").sum(),
            assess=(verdict == "assess").sum(),
        )
    ]
    if (by_dose != "").any():
        found[0] += " " + tr(
            "If the dose boundary were law, {freed} would come to lie outside the focus area and {taken} inside it.",
            freed=((by_dose == "clear") & ~np.isin(verdict, ("clear", ""))).sum(),
            taken=(~np.isin(by_dose, ("clear", "")) & (verdict == "clear")).sum(),
        )
    if undecided := ((verdict == "") & (zoning["vuln"] != "")).sum():
        found.append(
            tr("Plan areas whose verdict is unknown, because the data is incomplete: {count}.", count=undecided)
        )
    if forbidden := [zoning.names[row] for row in np.flatnonzero(zoning["forbidden"] == 1)]:
        found.insert(
            0,
            tr(
                "Forbidden: these plan areas allow vulnerable buildings in a pipeline's restricted strip (Bkl 5.19): "
                "{names}.",
                names=listed(forbidden),
            ),
        )
    if in_strip := (zoning["strip_m2"] > NO_OVERLAP_M2).sum():
        found.append(tr("Plan areas that overlap a pipeline's restricted strip: {count}.", count=in_strip))
    return found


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
        for each in facts.scenarios
    ):
        cautions[-1] += " " + tr(
            "Without the official distance, the land that it seems to free is overstated: in that comparison the dose "
            "gave 33% less than 10 kW/m² did, but only 6% less than the official distance."
        )
    if any(each.assessment.scenario.fire.kind == "warehouse" for each in facts.scenarios):
        cautions.append(tr("No published distance exists to validate the heat model for warehouses."))
    if facts.stored.outdated:
        cautions.append(str(outdated_notice(facts.stored.outdated)))
    cautions += [each.sentence for each in facts.findings if each.code == "no_record"]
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
