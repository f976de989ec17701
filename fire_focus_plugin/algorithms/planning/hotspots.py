"""The deaths at each place where a pipeline could rupture, and of each other fire."""

from __future__ import annotations

import numpy as np

from ...analysis.hotspots import Town, find_hotspots, with_verdict
from ...engine.language import format_number, tr, translatable
from ...engine.quantity import Quantity
from ...geometry.distance import FootprintIndex
from ...geometry.routes import check_step
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import doubts_at
from ...inputs.findings import Topic
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ...jobs.outputs import Table
from ...jobs.parameters import POINTS, Number
from ..steps import result_layers
from ..steps.stored_fires import FIRES, read_fires
from ..steps.survey import BUILDINGS, OCCUPANT_PARAMETERS, REV_BUILDINGS, UNITS, survey

STEP = Number("STEP", quantity=Quantity(translatable("Step along the pipeline"), "m", 1, 1000, default=25))


def _compute(run: Run) -> Results:
    stored = read_fires(run, run[FIRES], run.progress.part(0, 0.15), [run.need(BUILDINGS).crs])
    fires, step_m = stored.fires, run.need(STEP)
    check_step(fires.shapes, step_m)
    surveyed = survey(run, fires, run.need(BUILDINGS), run.progress.part(0.15, 0.65))
    footprints = surveyed.buildings.shapes.take(surveyed.reach.exposed)
    town = Town(FootprintIndex(footprints), surveyed.population, surveyed.buildings.coverage)
    spots = find_hotspots(surveyed.reach.groups, town, step_m, run.progress.part(0.65, 1))
    places = Shapes.from_points(spots["xy"])
    # A source that is missing does not change what a fire here would do.
    doubts = doubts_at(places, fires.frame, run.findings.gaps(Topic.ZONES, Topic.PEOPLE), run.progress.part(1, 1))
    spots = with_verdict(spots, np.array([doubt is not None for doubt in doubts]))

    def highest(*names: str) -> str:
        values = np.concatenate([spots[name] for name in names])
        return "?" if np.isnan(values).all() else format_number(np.nanmax(values), 1)

    run.summary.append(
        tr(
            "Locations: {count}, of which {many} with ten or more deaths. The most deaths at one location: {dead}, "
            "or {bound} by the bounding estimate.",
            count=len(spots["fire"]),
            many=int((spots["ten_plus"] == 1).sum()),
            dead=highest("dead_day", "dead_night"),
            bound=highest("max_day", "max_night"),
        )
    )
    if undecided := np.isnan(spots["ten_plus"]).sum():
        run.summary.append(
            tr("Locations where the data is too incomplete to rule out ten deaths: {count}.", count=undecided)
        )
    geometry = fires.frame.to_wkb(places, stored.crs, multi=False)
    columns = {**spots, "fire_id": [fires.ids[row] for row in spots["fire"].tolist()]}
    return {result_layers.HOTSPOTS.name: Table(columns, stored.crs, geometry=geometry, dimension=POINTS)}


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
            "A location is marked when any estimate reaches ten deaths, the number that article 5.15 of the Bkl asks "
            "about. This says what a rupture would do, not how likely it is. People outdoors are not counted."
        ),
    ),
    (FIRES, BUILDINGS, UNITS, STEP, *OCCUPANT_PARAMETERS, REV_BUILDINGS),
    (result_layers.HOTSPOTS,),
    _compute,
)
