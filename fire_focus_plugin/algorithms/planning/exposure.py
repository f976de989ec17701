"""Buildings and occupants against fires that were computed earlier."""

from __future__ import annotations

from dataclasses import replace

from ...engine.language import translatable
from ...jobs.job import PLANNING_GROUP, Job, Results, Run
from ..steps import result_layers
from ..steps.stored_fires import FIRES, read_fires
from ..steps.survey import BUILDINGS, OCCUPANT_PARAMETERS, REV_BUILDINGS, UNITS, exposure_table, survey

OUTPUT = replace(result_layers.EXPOSURE, name="OUTPUT", optional=False)


def _compute(run: Run) -> Results:
    fires = read_fires(run, run[FIRES], run.progress.part(0, 0.2), [run.need(BUILDINGS).crs]).fires
    surveyed = survey(run, fires, run.need(BUILDINGS), run.progress.part(0.2, 0.9))
    return {OUTPUT.name: exposure_table(run, fires, surveyed, run.progress.part(0.9, 1))}


JOB = Job(
    "exposure",
    translatable("Exposed buildings"),
    PLANNING_GROUP,
    (
        translatable(
            "Lists each building that touches a zone or can ignite, for the fires of one or more earlier runs. Each "
            "building appears once, with the fire that is worst for it."
        ),
        translatable(
            "The BAG is recognised by itself. For another register, choose its fields under the advanced parameters, "
            "where you can also change the occupancy table and the chances in the occupant model (HSE report RR084)."
        ),
        translatable(
            "Each building's deaths assume the fire that is worst for it, so they do not add up to a toll. "
            "Run Hot spots for the deaths per fire or rupture."
        ),
    ),
    (FIRES, BUILDINGS, UNITS, *OCCUPANT_PARAMETERS, REV_BUILDINGS),
    (OUTPUT,),
    _compute,
)
