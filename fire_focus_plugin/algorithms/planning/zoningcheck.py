"""A zoning plan against the focus areas."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...analysis import zoning
from ...analysis.map_zone import TOXIC
from ...analysis.zoning import NO_OVERLAP_M2, Overlap
from ...engine.language import tr, translatable
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import doubts_at
from ...inputs.findings import MARKED, Finding, Phrase, Topic
from ...inputs.registers.vulnerability import strictest
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import Table
from ..steps import result_codes, result_layers, stored_fires
from ..steps.area import outside_assessed_area
from ..steps.belonging import refuse_short_zones
from ..steps.plan import (
    DESIGNATIONS,
    DWELLINGS_FIELD,
    FUNCTION_FIELD,
    FUNCTIONS,
    PEOPLE_FIELD,
    PEOPLE_PER_DWELLING,
    PLAN,
    Function,
    Plan,
    read_plan,
)
from ..steps.plan_zones import PlanZones, zones_for_plan
from ..steps.stored_zones import ZONES

FIRES = replace(stored_fires.FIRES, label=translatable("Fires, for the pipelines' restricted strips"), required=False)

Row = dict[str, Any]


def _compute(run: Run) -> Results:
    plan = read_plan(run, run.progress.part(0, 0.1))
    shapes, frame = plan.placed.shapes, plan.placed.frame
    given = zones_for_plan(run, run[FIRES], frame, shapes.window, run.progress.part(0.1, 0.4))
    doubts = doubts_at(shapes, frame, run.findings.gaps(Topic.SOURCES, Topic.ZONES), run.progress.part(0.4, 0.4))
    strip_doubts = doubts_at(
        shapes, frame, run.findings.gaps(Topic.SOURCES), run.progress.part(0.4, 0.4), zoning.STRIP_M
    )
    for number, doubt in _beyond_the_zones(run, plan).items():
        doubts[number] = strip_doubts[number] = doubt

    rows = [_described(functions, plan.placed.problems.get(number)) for number, functions in enumerate(plan.functions)]
    found = dict(zoning.overlaps(shapes, given.zones, given.stand_ins, given.strips or [], run.progress.part(0.4, 0.9)))
    if given.fires is not None:
        refuse_short_zones(given.fires, shapes, found, run.progress.part(0.9, 0.9))
    pieces, people_per_m2 = [], plan.people / np.where(shapes.areas > 0, shapes.areas, np.nan)
    for number, overlap in sorted(found.items()):
        run.progress.part(0.9, 1)(number, len(rows))
        row, functions = rows[number], plan.functions[number]
        row |= _verdicts(overlap, functions, given, people_per_m2[number], doubts[number])
        if given.strips is not None:
            row |= _strip(overlap, functions, is_sure=given.strips_are_complete and strip_doubts[number] is None)
        pieces += [
            (number, piece, _piece(row, criterion, piece))
            for criterion, piece in overlap.by_criterion.items()
            if piece.area > NO_OVERLAP_M2
        ]

    _file_findings(run, plan, rows, found)
    _summarise(run, rows)
    crs = plan.features.layer.crs
    return {
        result_layers.ZONING.name: Table.of_rows(rows, crs, plan.features),
        result_layers.OVERLAP.name: Table.of_rows(
            [row for _, _, row in pieces],
            crs,
            plan.features.take([number for number, _, _ in pieces]),
            frame.to_wkb(Shapes.from_geometries(piece for _, piece, _ in pieces), crs),
        ),
    }


def _beyond_the_zones(run: Run, plan: Plan) -> dict[int, Finding]:
    outside = outside_assessed_area(run, plan.placed.shapes, plan.placed.frame)
    if not outside.any():
        return {}
    rows, findings = np.flatnonzero(outside).tolist(), run.findings.on(Topic.PLAN)
    phrase = Phrase(
        "These zones were made for another area, and may be missing at {features}. Assess this plan itself."
    )
    findings.incomplete("other_area", phrase, np.array(plan.names, dtype=object)[rows].tolist(), MARKED)
    return dict.fromkeys(rows, findings.gaps(Topic.PLAN)[-1])


def _described(functions: Sequence[Function], problem: str | None) -> Row:
    classes = [each.vulnerability for each in functions if each.vulnerability]
    names = ", ".join(each.name for each in functions if each.name)
    return {"function": names or None, "vuln": strictest(classes) if classes else None, "doubt": problem}


def _vulnerability_in(part: BaseGeometry, functions: Sequence[Function]) -> str | None:
    """The strictest that is allowed in a part of a plan area."""
    own, *designations = functions
    there = [own, *(each for each in designations if part.intersection(each.part).area > NO_OVERLAP_M2)]
    return strictest([each.vulnerability or "none" for each in there]) if own.vulnerability else None


def _verdicts(
    overlap: Overlap, functions: Sequence[Function], given: PlanZones, people_per_m2: float, doubt: Finding | None
) -> Row:
    def judged(part: BaseGeometry) -> tuple[str | None, float | None]:
        """Outside is a claim that needs every source and zone."""
        inside = part.union(overlap.toxic) if overlap.toxic.area else part
        vulnerability, is_outside = _vulnerability_in(inside, functions), inside.area <= NO_OVERLAP_M2
        if (doubt is not None) if is_outside else (vulnerability is None):
            return None, None
        # A toxic area brings no building rules, so it makes none mandatory.
        if vulnerability == "very" and (part.area <= NO_OVERLAP_M2 or _vulnerability_in(part, functions) != "very"):
            vulnerability = "vulnerable"
        return zoning.verdict(inside.area, vulnerability or "none"), people_per_m2 * inside.area

    row: Row = {
        f"{name}_m2": part.area for name, part in overlap.by_criterion.items() if name in given.known or part.area
    }
    row["verdict"], row["occ_in"] = judged(overlap.governing)
    row["articles"] = zoning.articles(row["verdict"], overlap)
    if "dose" in given.known:
        row["by_dose"], row["occ_dose"] = judged(overlap.by_dose)
    if row["verdict"] is None:
        is_overlay = doubt is None or overlap.governing.area + overlap.toxic.area > NO_OVERLAP_M2
        row["doubt"] = (
            doubt.sentence if doubt and not is_overlay else tr("This is an overlay: the function under it decides.")
        )
    return row


def _piece(row: Row, criterion: str, piece: BaseGeometry) -> Row:
    """A piece has its area's verdict, except that smoke makes nothing mandatory."""
    described = {**row, "criterion": criterion, "area_m2": piece.area}
    return {**described, "verdict": "assess"} if (criterion, row["verdict"]) == (TOXIC, "mandatory") else described


def _strip(overlap: Overlap, functions: Sequence[Function], *, is_sure: bool) -> Row:
    vulnerability = _vulnerability_in(overlap.strip, functions) or "unknown"
    forbidden = zoning.is_forbidden(overlap.strip.area, vulnerability)
    could_be = any(each.vulnerability in ("unknown", "vulnerable", "very") for each in functions)
    return {"strip_m2": overlap.strip.area, "forbidden": forbidden if forbidden or is_sure or not could_be else None}


def _file_findings(run: Run, plan: Plan, rows: list[Row], found: dict[int, Overlap]) -> None:
    findings, names = run.findings.on(Topic.PLAN), plan.names
    inside = [
        number
        for number, each in sorted(found.items())
        if each.governing.area + each.by_dose.area + each.toxic.area > NO_OVERLAP_M2
    ]
    unknown = {
        each.name or "-" for number in inside for each in plan.functions[number] if each.vulnerability == "unknown"
    }
    phrase = Phrase("These functions are missing or unknown, and count as to be assessed: {features}.")
    findings.incomplete("unknown_functions", phrase, sorted(unknown), MARKED)

    phrase = Phrase(
        "{count:Plan area|Plan areas} {features} {count:lies|lie} in a computed flux zone, but {count:counts|count} as "
        "outside because an official zone is taken to replace it. Check that it belongs to the same source."
    )
    findings.incomplete(
        "zone_set_aside", phrase, [names[number] for number in sorted(found) if found[number].set_aside], MARKED
    )

    overlays = [names[number] for number in inside if rows[number]["vuln"] is None]
    if all(row["vuln"] is None for row in rows):
        phrase = Phrase("The plan holds only overlays and exclusions. Choose the layer with the functions themselves.")
        findings.incomplete("only_overlays", phrase, where=MARKED)
    else:
        findings.note("overlays", Phrase("Overlays and exclusions get no verdict: {features}."), overlays)

    def where(field: str) -> list[Any]:
        return [names[number] for number, row in enumerate(rows) if (row.get(field) or 0) > NO_OVERLAP_M2]

    findings.note(
        "in_strip",
        Phrase("{count:This plan area overlaps|These plan areas overlap} a pipeline's restricted strip: {features}."),
        where("strip_m2"),
        warn=True,
    )
    phrase = Phrase("Vulnerable buildings in that strip are forbidden (Bkl 5.19), but allowed in {features}.")
    findings.note("forbidden", phrase, where("forbidden"), warn=True)


def _summarise(run: Run, rows: list[Row]) -> None:
    by_law, by_dose = (Counter(row.get(name) for row in rows) for name in ("verdict", "by_dose"))
    for code, label in [*result_codes.VERDICTS.items(), *[(None, result_codes.NO_VERDICT)] * bool(by_law[None])]:
        dose = by_dose[code] if by_dose[None] < len(rows) else "?"
        run.summary.append(
            tr("{verdict}: {count} (by the dose: {dose}).", verdict=tr(label), count=by_law[code], dose=dose)
        )


JOB = Job(
    "zoningcheck",
    translatable("Zoning check"),
    PLANNING_GROUP,
    (
        translatable(
            "Checks each area of a zoning plan, such as IMRO's Enkelbestemming or a sketch, against the focus areas. "
            "Polygons without the field criterion count as official zones. One replaces our flux zone only along "
            "the stretch of source that it plainly belongs to; elsewhere both hold. A second verdict shows "
            "what the dose method would change."
        ),
        translatable(
            "Inside a focus area, the building rules are mandatory where very vulnerable buildings may be allowed. "
            "For other buildings the municipality may waive them, and must weigh the chance of ten or more deaths. "
            "An unknown function is to be assessed. The verdicts guide a planner; they are no ruling."
        ),
        translatable(
            "With the fires, an area is marked as forbidden if it allows vulnerable buildings in a pipeline's "
            "restricted strip. An area near a source that could not be computed gets no verdict unless it is inside."
        ),
        translatable(
            "A toxic focus area, such as that of Warehouse smoke, makes an area one to be assessed. It brings no "
            "building rules."
        ),
        translatable("Dwellings and people are taken to be spread evenly over their plan area."),
    ),
    (PLAN, FUNCTION_FIELD, ZONES, FIRES, DWELLINGS_FIELD, PEOPLE_FIELD, PEOPLE_PER_DWELLING, FUNCTIONS, DESIGNATIONS),
    (result_layers.ZONING, result_layers.OVERLAP),
    _compute,
)
