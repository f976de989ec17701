"""The deaths at each place where a pipeline could rupture, and of each other fire."""

from __future__ import annotations

import numpy as np

from ...analysis.hotspots import Town, find_hotspots, likely_deaths, with_verdict
from ...engine.arrays import Floats
from ...engine.language import format_number, tr, translatable
from ...engine.outdoors import PeopleOutdoors
from ...engine.quantity import Quantity
from ...geometry.distance import FootprintIndex
from ...geometry.routes import check_step
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import doubts_at
from ...inputs.findings import Phrase, Topic
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import Table
from ...jobs.parameters import POINTS, Number
from ..steps import result_layers
from ..steps.stored_fires import FIRES, read_fires
from ..steps.survey import BUILDINGS, OCCUPANT_PARAMETERS, REV_BUILDINGS, UNITS, survey

STEP = Number("STEP", quantity=Quantity(translatable("Step along the pipeline"), "m", 1, 1000, default=25))


def _share(name: str, label: str, default: float) -> Number:
    return Number(name, advanced=True, is_later=True, quantity=Quantity(label, "", 0, 1, default))


OUTDOOR_PARAMETERS = (
    _share("OUTDOORS_DAY", translatable("Share of people outdoors by day"), PeopleOutdoors.share_by_day),
    _share("OUTDOORS_NIGHT", translatable("Share of people outdoors at night"), PeopleOutdoors.share_at_night),
    _share("CLOTHING", translatable("Share of the chance of death that clothing leaves"), PeopleOutdoors.clothing),
)


def _compute(run: Run) -> Results:
    stored = read_fires(run, run[FIRES], run.progress.part(0, 0.15), [run.need(BUILDINGS).crs])
    fires, step_m = stored.fires, run.need(STEP)
    check_step(fires.shapes, step_m)
    surveyed = survey(run, fires, run.need(BUILDINGS), run.progress.part(0.15, 0.65))
    footprints = surveyed.buildings.shapes.take(surveyed.reach.surveyed)
    town = Town(FootprintIndex(footprints), surveyed.population, surveyed.buildings.coverage, _outdoors(run))
    spots = find_hotspots(surveyed.reach.groups, town, step_m, run.progress.part(0.65, 1))
    places = Shapes.from_points(spots["xy"])
    # A source that is missing does not change what a fire here would do.
    doubts = doubts_at(places, fires.frame, run.findings.gaps(Topic.ZONES, Topic.PEOPLE), run.progress.part(1, 1))
    spots = with_verdict(spots, np.array([doubt is not None for doubt in doubts]))

    def highest(by_day: Floats, at_night: Floats) -> str:
        values = np.concatenate([by_day, at_night])
        return "?" if np.isnan(values).all() else format_number(np.nanmax(values), 1)

    run.summary.append(
        tr(
            "Locations: {count}. Ten or more deaths are likely at {likely}, and possible by the bounding estimate at "
            "{possible} more. The most deaths at one location, indoors and outdoors: {dead}, or {bound} by the "
            "bounding estimate.",
            count=len(spots["fire"]),
            likely=spots["toll"].count("likely"),
            possible=spots["toll"].count("possible"),
            dead=highest(*likely_deaths(spots)),
            bound=highest(spots["max_day"], spots["max_night"]),
        )
    )
    if undecided := np.isnan(spots["ten_plus"]).sum():
        run.summary.append(
            tr("Locations where the data is too incomplete to rule out ten deaths: {count}.", count=undecided)
        )
    geometry = fires.frame.to_wkb(places, stored.crs, multi=False)
    columns = {**spots, "fire_id": [fires.ids[row] for row in spots["fire"].tolist()]}
    return {result_layers.HOTSPOTS.name: Table(columns, stored.crs, geometry=geometry, dimension=POINTS)}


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
    ),
    (FIRES, BUILDINGS, UNITS, STEP, *OCCUPANT_PARAMETERS, REV_BUILDINGS, *OUTDOOR_PARAMETERS),
    (result_layers.HOTSPOTS,),
    _compute,
)
