"""The deaths at each place where a pipeline could rupture, and of each other fire."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...analysis.fires import FireGroup
from ...analysis.hotspots import (
    MANY_DEATHS,
    Occupied,
    Town,
    find_hotspots,
    rupture_places,
    toll_range,
    with_plan,
    with_verdict,
)
from ...engine.language import format_number, tr, translatable
from ...engine.outdoors import PeopleOutdoors
from ...engine.quantity import Quantity
from ...geometry.routes import check_step
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import doubts_at
from ...inputs.findings import MARKED, Phrase, Topic
from ...inputs.layer import Progress
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import Table
from ...jobs.parameters import POINTS, Number
from ..steps import result_layers
from ..steps.area import AREA, narrowed, read_area, refuse_other_area
from ..steps.plan import OPTIONAL_PLAN_PARAMETERS, PLAN, PLAN_PARAMETERS, Plan, read_plan
from ..steps.plan_people import planned_buildings
from ..steps.stored_fires import FIRES, read_fires
from ..steps.survey import BUILDINGS, OCCUPANT_PARAMETERS, REV_BUILDINGS, UNITS, Survey, survey
from ..steps.wording import highest_range

STEP = Number("STEP", quantity=Quantity(translatable("Step along the pipeline"), "m", 1, 1000, default=25))


def _share(name: str, label: str, default: float) -> Number:
    return Number(name, advanced=True, is_later=True, quantity=Quantity(label, "", 0, 1, default))


OUTDOOR_PARAMETERS = (
    _share("OUTDOORS_DAY", translatable("Share of people outdoors by day"), PeopleOutdoors.share_by_day),
    _share("OUTDOORS_NIGHT", translatable("Share of people outdoors at night"), PeopleOutdoors.share_at_night),
    _share("CLOTHING", translatable("Share of the chance of death that clothing leaves"), PeopleOutdoors.clothing),
)


def _compute(run: Run) -> Results:
    plan = read_plan(run, run.progress.part(0, 0.03)) if run[PLAN] else None
    if plan is None:
        run.refuse_unused(*PLAN_PARAMETERS, because=tr("it needs the plan."))
    if run[AREA]:
        run.area = read_area(run, run.progress.part(0.03, 0.03), [plan.placed] if plan else [])
    stored = read_fires(run, run[FIRES], run.progress.part(0.03, 0.12), [run.need(BUILDINGS).crs])
    if plan:
        refuse_other_area(run, plan.placed)
    check_step(stored.fires.shapes, run.need(STEP))
    part = narrowed(run, stored, run.progress.part(0.12, 0.15))
    fires, spots, run.fire_marks = part.near.fires, {}, part.continued.fires.marks()
    if part.reaches:
        surveyed = survey(run, fires, run.need(BUILDINGS), run.progress.part(0.15, 0.6))
        town = _town(run, surveyed, plan, run.progress.part(0.6, 0.65))
        # Along the whole routes, so that an area does not move them.
        places = rupture_places(stored.fires, run.need(STEP), run.progress.part(0.65, 0.65))
        spots = find_hotspots(surveyed.reach.groups, town, places, run.progress.part(0.65, 1))
    if not spots:
        run.summary.append(tr("No fire can reach the area."))
        return {result_layers.HOTSPOTS.name: Table({}, stored.crs, geometry=[], dimension=POINTS)}

    points = Shapes.from_points(spots["xy"])
    # A source that is missing does not change what a fire here would do.
    doubts = doubts_at(points, fires.frame, run.findings.gaps(Topic.ZONES, Topic.PEOPLE), run.progress.part(1, 1))
    spots = with_verdict(spots, np.array([doubt is not None for doubt in doubts]))
    _summarise(run, spots)
    _warn_of_deaths_beside_the_bound(run, spots)
    geometry = fires.frame.to_wkb(points, stored.crs, multi=False)
    columns = {**spots, "fire_id": [fires.ids[row] for row in spots["fire"].tolist()]}
    return {result_layers.HOTSPOTS.name: Table(columns, stored.crs, geometry=geometry, dimension=POINTS)}


def _town(run: Run, surveyed: Survey[FireGroup], plan: Plan | None, progress: Progress) -> Town:
    people, footprints = surveyed.population, surveyed.buildings.shapes.take(surveyed.reach.surveyed)
    built = Occupied(footprints, people.day, people.night, people.is_office, people.undercounted)
    groups, frame = list(surveyed.reach.groups), surveyed.frame
    planned = planned_buildings(run, plan, groups, frame, progress) if plan else None
    return Town(built, planned, surveyed.buildings.coverage, _outdoors(run))


def _summarise(run: Run, spots: dict[str, Any]) -> None:
    run.summary += [
        tr(
            "Locations: {count}. Ten or more deaths are likely at {likely}, and possible by the bounding estimate at "
            "{possible} more.",
            count=len(spots["fire"]),
            likely=format_number(spots["toll"].count("likely")),
            possible=format_number(spots["toll"].count("possible")),
        ),
        tr("Deaths in the worst place, indoors and outdoors: {toll}.", toll=highest_range(*toll_range(spots))),
    ]
    if "plan_day" in spots:
        is_known = not np.isnan(spots["pmax_day"] + spots["pmax_night"]).any()
        toll = highest_range(*toll_range(with_plan(spots)))
        run.summary.append(
            tr("With the plan: {toll}.", toll=toll) if is_known else tr("With the plan, at least: {toll}.", toll=toll)
        )
    if undecided := np.isnan(spots["ten_plus"]).sum():
        run.summary.append(
            tr("Locations where the data is too incomplete to rule out ten deaths: {count}.", count=undecided)
        )


def _warn_of_deaths_beside_the_bound(run: Run, spots: dict[str, Any]) -> None:
    """The bounding estimate is for people indoors. Where ten are reached nowhere, that must not reassure."""
    sums = with_plan(spots) if "plan_day" in spots else spots
    together = np.fmax(sums["max_day"] + sums["out_day"], sums["max_night"] + sums["out_night"])
    if not (spots["ten_plus"] == 1).any() and (together >= MANY_DEATHS).any():
        phrase = Phrase("The bounding estimate and the deaths outdoors each stay under ten, but together reach it.")
        run.findings.on(Topic.PEOPLE).incomplete("ten_together", phrase, where=MARKED)


def _outdoors(run: Run) -> PeopleOutdoors:
    outdoors = PeopleOutdoors(*map(run.need, OUTDOOR_PARAMETERS))
    day, night, clothing = (format_number(100 * share) for share in vars(outdoors).values())
    phrase = Phrase(
        "Of each building's occupants, {day}% are taken to be outdoors by day and {night}% at night, and clothing "
        "to cut their chance of death to {clothing}% of that for bare skin. People on roads, in parks and on sports "
        "fields are not counted.",
        day=day,
        night=night,
        clothing=clothing,
    )
    run.findings.on(Topic.PEOPLE).assumed("outdoors", phrase, warn=False)
    return outdoors


JOB = Job(
    "hotspots",
    translatable("Hot spots"),
    PLANNING_GROUP,
    (
        translatable(
            "Moves the rupture along the pipelines, across the joins between features, and counts at each location "
            "the buildings that ignite and the deaths by day and at night. Any other fire gets one point. These are "
            "the only totals that hold for a pipeline, since it ruptures in one place."
        ),
        translatable(
            "Article 5.15 of the Bkl asks about ten or more deaths. They are likely where the deaths indoors and "
            "outdoors reach ten, and possible where only the bounding estimate does. This says what a rupture would "
            "do, not how likely it is."
        ),
        translatable(
            "With a plan and its numbers of dwellings and people, you get the deaths before and after. With an area, "
            "only the places from which a fire can reach it are examined."
        ),
    ),
    (
        FIRES,
        BUILDINGS,
        UNITS,
        STEP,
        *OCCUPANT_PARAMETERS,
        REV_BUILDINGS,
        *OUTDOOR_PARAMETERS,
        *OPTIONAL_PLAN_PARAMETERS,
        AREA,
    ),
    (result_layers.HOTSPOTS,),
    _compute,
)
