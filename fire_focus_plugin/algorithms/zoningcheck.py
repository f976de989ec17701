"""A zoning plan against the focus areas."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from ..engine.arrays import Floats
from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..engine.quantity import Quantity
from ..inputs.layer import Features, optional_values, read_all, warn_of_repairs
from ..inputs.plan_functions import FUNCTION_COLUMNS, FunctionTable
from ..inputs.units import read_column
from ..inputs.values import find_column, listed, parse_list
from ..jobs import layers, stored_fires
from ..jobs.job import PLANNING_GROUP, Job, Results, Run
from ..jobs.outputs import Table
from ..jobs.parameters import POLYGONS, Column, LayerInput, Number, TableFile
from ..jobs.stored_zones import ZONES, read_zones
from ..spatial import zoning
from ..spatial.occupants import OCCUPANTS
from ..spatial.placement import Placed, place
from ..spatial.shapes import Shapes

PLAN = LayerInput("PLAN", translatable("Plan areas"), dimensions=(POLYGONS,), usual_names=("plan", "enkelbestemming"))
FUNCTION_FIELD = Column("FUNCTION_FIELD", translatable("Field with the function"), layer=PLAN.name)
FIRES = replace(stored_fires.FIRES, label=translatable("Fires, for the pipelines' restricted strips"), required=False)
DWELLINGS_FIELD = Column("DWELLINGS_FIELD", translatable("Field with the number of dwellings"), layer=PLAN.name)
PEOPLE_FIELD = Column("PEOPLE_FIELD", translatable("Field with the number of other people"), layer=PLAN.name)
PEOPLE_PER_DWELLING = Number(
    "PEOPLE_PER_DWELLING",
    advanced=True,
    quantity=Quantity(translatable("People per dwelling"), "", 0.1, 20, default=2.4),
)
FUNCTIONS = TableFile("FUNCTIONS", translatable("Table of functions and their vulnerability"), advanced=True)


def _compute(run: Run) -> Results:
    features = read_all(run.need(PLAN), run.progress.part(0, 0.1))
    plan = _placed_plan(run, features)
    window = zoning.window_around(plan.shapes)
    stored = read_zones(run, run[ZONES], plan.frame, run.progress.part(0.1, 0.3))
    if stored.other_limits:
        run.feedback.warn(
            tr(
                "A flux zone has another limit than 10 kW/m², so it is not the legal fire focus area. The verdicts "
                "treat it as one."
            )
        )
    zone_map = zoning.ZoneMap(stored.zones, window)
    known = {
        "dose": stored.computed,
        "flux": stored.computed,
        "legal": any(zone.criterion == "legal" for zone in stored.zones),
    }
    strips = None
    if run[FIRES]:
        strips = zoning.restricted_strips(
            stored_fires.read_fires(run, run[FIRES], run.progress.part(0.3, 0.4), frame=plan.frame).fires, window
        )
    functions, vulnerabilities = _functions(run, features)
    people = _people(run, features)

    rows: list[dict[str, Any]] = [
        {"function": function, "vuln": vuln} for function, vuln in zip(functions, vulnerabilities)
    ]
    pieces, set_aside = [], []
    for number, row in enumerate(rows):
        run.progress.part(0.4, 1)(number, len(rows))
        if number in plan.problems:
            continue
        area = plan.shapes.geometry(number)
        overlap = zone_map.overlap(area)
        row["verdict"] = zoning.verdict(overlap.governing_m2, row["vuln"])
        row["occ_in"] = people[number] * overlap.governing_m2 / area.area
        row["strip_m2"] = None if strips is None else area.intersection(strips).area
        row["articles"] = zoning.articles(row["verdict"], row["strip_m2"])
        if stored.computed:
            row["by_dose"] = zoning.verdict(overlap.by_dose_m2, row["vuln"])
            row["occ_dose"] = people[number] * overlap.by_dose_m2 / area.area
        for criterion, piece in overlap.by_criterion.items():
            row[f"{criterion}_m2"] = piece.area if known[criterion] else None
            if piece.area > zoning.NO_OVERLAP_M2:
                pieces.append((number, piece, {**row, "criterion": criterion, "area_m2": piece.area}))
        set_aside += [number] * overlap.set_aside

    _summarise(run, features, rows, set_aside)
    crs = features.layer.crs
    return {
        layers.ZONING.name: Table.of_rows(rows, crs, features),
        layers.OVERLAP.name: Table.of_rows(
            [row for _, _, row in pieces],
            crs,
            features.take([number for number, _, _ in pieces]),
            plan.frame.to_wkb(Shapes.from_geometries(piece for _, piece, _ in pieces), crs),
        ),
    }


def _placed_plan(run: Run, features: Features) -> Placed:
    plan, name = place(features, run.projector, PLAN.dimensions), features.layer.name
    if not len(plan.shapes.xy):
        raise InputError(tr("Layer '{layer}' has no polygons.", layer=name))
    warn_of_repairs(run.feedback, features.layer, plan.repaired.sum())
    ids = features.ids()
    for problem in dict.fromkeys(plan.problems.values()):
        affected = listed([ids[row] for row, its_problem in plan.problems.items() if its_problem == problem])
        run.feedback.warn(tr("No verdict for features {features}: {cause}", features=affected, cause=problem))
    return plan


def _functions(run: Run, features: Features) -> tuple[list[str | None], list[str]]:
    table = FunctionTable(run[FUNCTIONS])
    column = run[FUNCTION_FIELD] or find_column(features.layer.columns, *FUNCTION_COLUMNS)
    functions = [", ".join(parse_list(value)) or None for value in optional_values(features, column)]
    vulnerabilities = [table.vulnerability(function) for function in functions]
    if unknown := sorted({function or "-" for function, vuln in zip(functions, vulnerabilities) if vuln == "unknown"}):
        run.feedback.warn(
            tr(
                "These functions are missing or unknown, and count as to be assessed: {functions}.",
                functions=listed(unknown),
            )
        )
    return functions, vulnerabilities


def _people(run: Run, features: Features) -> Floats:
    if run[DWELLINGS_FIELD] is None:
        run.refuse_unused(PEOPLE_PER_DWELLING, because=tr("it needs the field with the number of dwellings."))
    residents = read_column(features, run[DWELLINGS_FIELD], OCCUPANTS) * run.need(PEOPLE_PER_DWELLING)
    others = read_column(features, run[PEOPLE_FIELD], OCCUPANTS)
    return np.where(np.isnan(residents) & np.isnan(others), np.nan, np.nan_to_num(residents) + np.nan_to_num(others))


def _summarise(run: Run, features: Features, rows: list[dict[str, Any]], set_aside: list[int]) -> None:
    if set_aside:
        run.feedback.warn(
            tr(
                "Features {features} lie in a computed flux zone, but count as outside because an official zone "
                "nearby is taken to replace it. Check that it belongs to the same source.",
                features=listed(features.take(set_aside).ids()),
            )
        )
    if in_strip := [number for number, row in enumerate(rows) if (row.get("strip_m2") or 0) > zoning.NO_OVERLAP_M2]:
        run.feedback.warn(
            tr(
                "Features {features} overlap a pipeline's restricted strip.",
                features=listed(features.take(in_strip).ids()),
            )
        )
    by_law, by_dose = (Counter(row.get(name) for row in rows) for name in ("verdict", "by_dose"))
    for code, label in layers.VERDICTS.items():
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
            "Polygons without the field criterion count as official zones. The verdict follows the official zone "
            "where there is one, and else the flux zone; a second verdict shows what the dose method would change."
        ),
        translatable(
            "Inside a focus area, the building rules are mandatory where very vulnerable buildings may be allowed. "
            "For other buildings the municipality may waive them, and must weigh the chance of ten or more deaths. "
            "An unknown function is to be assessed. The verdicts guide a planner; they are no ruling."
        ),
        translatable("Dwellings and people are taken to be spread evenly over their plan area."),
    ),
    (PLAN, FUNCTION_FIELD, ZONES, FIRES, DWELLINGS_FIELD, PEOPLE_FIELD, PEOPLE_PER_DWELLING, FUNCTIONS),
    (layers.ZONING, layers.OVERLAP),
    _compute,
)
