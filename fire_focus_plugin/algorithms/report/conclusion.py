"""The first page: what was found, and how far it can be trusted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import Floats
from ...engine.language import format_number, tr
from ...jobs.stored_fires import outdated_notice
from ...jobs.wording import metres
from ...report.document import Block, Bullets, Heading, Notice
from ...spatial.zoning import NO_OVERLAP_M2
from .facts import Facts, Rows


def section(facts: Facts) -> list[Block]:
    return [Heading(tr("Conclusion")), Bullets(findings(facts)), Notice(_cautions(facts))]


def findings(facts: Facts) -> list[str]:
    found = []
    for limit in sorted({each.assessment.scenario.flux_limit_kw_m2 for each in facts.scenarios}):
        scenarios = [each for each in facts.scenarios if each.assessment.scenario.flux_limit_kw_m2 == limit]
        found.append(
            tr(
                "The distance to the limit of {limit} kW/m² is {flux}. By the heat dose it is {dose}.",
                limit=format_number(limit),
                flux=_span([each.flux_m for each in scenarios]),
                dose=_span([each.dose_m for each in scenarios]),
            )
        )
    if facts.exposure is not None:
        found.append(_buildings(facts.exposure))
    if facts.hotspots:
        found += _deaths(facts.hotspots)
    if facts.zoning is not None:
        found += _plan(facts.zoning)
    return found


def total(values: Floats, decimals: int = 0) -> str:
    """A sum of what is known; a question mark if nothing is."""
    return "?" if len(values) and np.isnan(values).all() else format_number(float(np.nansum(values)), decimals)


def _span(distances_m: Sequence[float | None]) -> str:
    known = sorted(distance_m for distance_m in distances_m if distance_m is not None)
    low, high = metres(known[0] if known else None), metres(known[-1] if known else None)
    return low if low == high else tr("{low} to {high}", low=low, high=high)


def _buildings(exposure: Rows) -> str:
    in_flux, in_dose = exposure["in_flux"] != "no", exposure["in_dose"] != "no"
    return tr(
        "Buildings in the flux zone: {flux}, with about {flux_day} people by day and {flux_night} at night. "
        "In the dose zone: {dose}, with about {dose_day} people by day and {dose_night} at night.",
        flux=in_flux.sum(),
        flux_day=total(exposure["occ_day"][in_flux]),
        flux_night=total(exposure["occ_night"][in_flux]),
        dose=in_dose.sum(),
        dose_day=total(exposure["occ_day"][in_dose]),
        dose_night=total(exposure["occ_night"][in_dose]),
    )


def _deaths(hotspots: Rows) -> list[str]:
    def most(name: str) -> str:
        deaths = np.fmax.reduce(hotspots[name], keepdims=True)
        return total(deaths, 0 if deaths[0] >= 100 else 1)

    return [
        tr(
            "One fire in the worst place would kill about {dead_day} people indoors by day, or {dead_night} at night, "
            "through buildings that catch fire. The bounding estimate, which adds everyone close to the flame, is "
            "{max_day} by day and {max_night} at night.",
            **{name: most(name) for name in ("dead_day", "dead_night", "max_day", "max_night")},
        ),
        tr(
            "Ten or more deaths are possible at {many} of the {count} locations examined.",
            many=(hotspots["ten_plus"] == 1).sum(),
            count=len(hotspots),
        ),
    ]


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
            freed=((by_dose == "clear") & (verdict != "clear")).sum(),
            taken=((by_dose != "clear") & (verdict == "clear")).sum(),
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
    if any(each.assessment.scenario.fire.kind == "warehouse" for each in facts.scenarios):
        cautions.append(tr("No published distance exists to validate the heat model for warehouses."))
    if facts.stored.outdated:
        cautions.append(outdated_notice(facts.stored.outdated))
    if facts.skipped:
        count = sum(facts.skipped.values())
        cautions.append(
            tr(
                "Sources that could not be computed, and have no zone here: {count}. The last section gives the "
                "reasons.",
                count=count,
            )
        )
    if facts.exposure is not None and (
        unknown := np.isnan(facts.exposure["occ_day"] + facts.exposure["occ_night"]).sum()
    ):
        cautions.append(tr("Buildings whose occupants are unknown, and missing from the sums: {count}.", count=unknown))
    if facts.hotspots is not None and (undecided := np.isnan(facts.hotspots["ten_plus"]).sum()):
        cautions.append(
            tr("Locations where unknown occupants could bring the deaths to ten: {count}.", count=undecided)
        )
    if facts.hotspots is not None and (uncovered := (facts.hotspots["past_data"] == 1).sum()):
        cautions.append(
            tr(
                "Locations where the fire reaches past the building data, so that deaths may be missing: {count}.",
                count=uncovered,
            )
        )
    return cautions
