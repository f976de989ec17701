"""The building side of a run: its parameters, the survey of who is where, and the exposure layer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic

import numpy as np

from ...analysis.exposure import assess_buildings
from ...analysis.fires import FireGroup, Fires
from ...analysis.reach import G, Reach
from ...engine.language import tr, translatable
from ...engine.occupants import DWELLING, OFFICE, BuildingType, OccupantModel
from ...engine.quantity import Quantity
from ...geometry.frame import Frame
from ...geometry.wkb import LINE
from ...inputs.findings import Topic
from ...inputs.layer import Layer, Progress
from ...jobs.job import Run
from ...jobs.outputs import Table
from ...jobs.parameters import POINTS, POLYGONS, Column, Flag, LayerInput, Number, Parameter, TableFile
from ...population import tally
from ...population.census import Population
from ...population.footprints import Buildings, read_buildings
from ...population.occupancy import OccupancyTable
from ...population.occupants import count_occupants
from ...population.registry import Registry
from .result_layers import EXPOSURE, SMOKE_EXPOSURE
from .stored_results import refuse_other_result

BUILDINGS = LayerInput(
    "BUILDINGS",
    translatable("Buildings (BAG pand)"),
    dimensions=(POLYGONS, POINTS),
    usual_names=("buildings", "pand", "panden"),
    topic=Topic.PEOPLE,
)
OPTIONAL_BUILDINGS = replace(BUILDINGS, required=False)
UNITS = LayerInput(
    "UNITS",
    translatable("Units (BAG verblijfsobject)"),
    dimensions=(POINTS, POLYGONS),
    required=False,
    usual_names=("units", "verblijfsobject", "verblijfsobjecten"),
    topic=Topic.PEOPLE,
)
REV_BUILDINGS = LayerInput(
    "REV_BUILDINGS",
    translatable("Vulnerable buildings (REV, by BAG id)"),
    advanced=True,
    dimensions=(),
    required=False,
    usual_names=("kwetsbaargebouw",),
    topic=Topic.PEOPLE,
)

OCCUPANCY = TableFile("OCCUPANCY", translatable("Occupancy table"), advanced=True)
_REGISTRY_FIELDS = {
    name: Column(name.upper(), label, advanced=True, layer=BUILDINGS.name)
    for name, label in {
        "use_field": translatable("Field with the use"),
        "floor_area_field": translatable("Field with the total floor area (m²)"),
        "unit_count_field": translatable("Field with the number of dwellings or units"),
        "day_field": translatable("Field with the occupants by day"),
        "night_field": translatable("Field with the occupants at night"),
        "vulnerability_field": translatable("Field with the vulnerability"),
    }.items()
}


def _probability(name: str, label: str, default: float) -> Number:
    return Number(name, advanced=True, quantity=Quantity(label, "", 0, 1, default))


def _branches(prefix: str, defaults: BuildingType, **labels: str) -> dict[str, Number]:
    return {
        branch: _probability(f"{prefix}_{branch.upper()}", label, getattr(defaults, branch))
        for branch, label in labels.items()
    }


_DWELLING_BRANCHES = _branches(
    "DWELLING",
    DWELLING,
    escalation=translatable("Dwelling: chance that a fire indoors grows"),
    spread_beyond_room=translatable("Dwelling: chance that it leaves the room"),
    escape_attempt=translatable("Dwelling: chance of trying to escape"),
    escape_failure_day=translatable("Dwelling: chance that escape fails by day"),
    escape_failure_night=translatable("Dwelling: chance that escape fails at night"),
)
_OFFICE_BRANCHES = _branches(
    "OFFICE",
    OFFICE,
    escalation=translatable("Office: chance that a fire indoors grows"),
    spread_beyond_room=translatable("Office: chance that it leaves the room"),
    escape_attempt=translatable("Office: chance of trying to escape"),
    escape_failure_day=translatable("Office: chance that escape fails by day"),
    escape_failure_night=translatable("Office: chance that escape fails at night"),
)
_PENETRATION = _probability(
    "FLAME_PENETRATION", translatable("Chance that flame enters an engulfed building"), OccupantModel.flame_penetration
)
_SPREAD_INWARD = _probability(
    "SPREAD_INWARD", translatable("Chance that a fire outside spreads inside"), OccupantModel.spread_inward
)
_MULTI_POINT_SPREAD = _probability(
    "MULTI_POINT_SPREAD",
    translatable("Chance that a fire leaves its room in an engulfed building"),
    OccupantModel.multi_point_spread,
)
_LETHAL_FLUX = Number(
    "LETHAL_FLUX",
    advanced=True,
    quantity=Quantity(
        translatable("Lethal flux of the bounding estimate"), "kW/m²", 1, 400, OccupantModel.lethal_flux_kw_m2
    ),
)
_BY_CRITERION = Flag(
    "EXTERIOR_BY_CRITERION", translatable("Exteriors ignite by the focus area's dose criterion"), advanced=True
)

OCCUPANT_PARAMETERS: tuple[Parameter[Any], ...] = (
    *_REGISTRY_FIELDS.values(),
    OCCUPANCY,
    _BY_CRITERION,
    _LETHAL_FLUX,
    _PENETRATION,
    _SPREAD_INWARD,
    _MULTI_POINT_SPREAD,
    *_DWELLING_BRANCHES.values(),
    *_OFFICE_BRANCHES.values(),
)


@dataclass(frozen=True, eq=False)
class Survey(Generic[G]):
    """The buildings that some sources reach, and who is in them."""

    frame: Frame
    buildings: Buildings
    reach: Reach[G]
    population: Population

    def table(self, columns: dict[str, Any]) -> Table:
        """The exposed buildings with these fields. Those that came in parts get the geometry of them all."""
        exposed = self.reach.exposed
        features = self.buildings.entries.features.take(exposed.tolist())
        rows, crs = np.flatnonzero(np.isin(exposed, self.buildings.joined)), features.layer.crs
        if not len(rows):
            return Table(columns, crs, features)
        joined = dict(
            zip(rows.tolist(), self.frame.to_wkb(self.buildings.shapes.take(exposed[rows]), crs, multi=False))
        )
        return Table(columns, crs, features, [joined.get(row) for row in range(len(exposed))])


def survey(run: Run, fires: Fires, layer: Layer, progress: Progress) -> Survey[FireGroup]:
    """Of the heat. The steps of a run share it."""
    run.fire_marks = run.fire_marks or fires.marks()
    settings = tuple(run[parameter] for parameter in (UNITS, REV_BUILDINGS, *OCCUPANT_PARAMETERS))

    def compute() -> Survey[FireGroup]:
        groups = fires.groups(occupant_model(run), progress)
        return survey_around(run, groups, fires.frame, layer, Topic.PEOPLE, progress)

    return run.once(("survey", fires, layer, settings), compute)


def survey_around(
    run: Run, groups: Sequence[G], frame: Frame, layer: Layer, topic: Topic, progress: Progress
) -> Survey[G]:
    """By the run's UNITS, REV_BUILDINGS and OCCUPANT_PARAMETERS."""
    refuse_other_result(layer, BUILDINGS, EXPOSURE, SMOKE_EXPOSURE)
    findings = run.findings.on(topic)
    fields = {name: run[parameter] for name, parameter in _REGISTRY_FIELDS.items()}
    registry = Registry(OccupancyTable(run[OCCUPANCY], findings), run[UNITS], run[REV_BUILDINGS], **fields)
    surroundings = [group.surroundings for group in groups if group.surroundings.reach_m >= 0]
    buildings = read_buildings(layer, frame, surroundings, findings, progress.part(0, 0.5))
    reach = Reach.of(groups, buildings.index, progress.part(0.5, 0.7))
    used = len(reach.surveyed)
    tally.note_tally(
        findings,
        layer,
        buildings.counts + Counter({tally.USED: used, tally.OUT_OF_REACH: len(buildings.shapes) - used}),
    )
    population = count_occupants(
        buildings, reach.surveyed, registry, frame, surroundings, findings, progress.part(0.7, 1)
    )
    return Survey(frame, buildings, reach, population)


def occupant_model(run: Run) -> OccupantModel:
    def overridden(defaults: BuildingType, branches: dict[str, Number]) -> BuildingType:
        values: dict[str, Any] = {branch: run.need(parameter) for branch, parameter in branches.items()}
        return replace(defaults, **values)

    return OccupantModel(
        overridden(DWELLING, _DWELLING_BRANCHES),
        overridden(OFFICE, _OFFICE_BRANCHES),
        run.need(_PENETRATION),
        run.need(_SPREAD_INWARD),
        run.need(_MULTI_POINT_SPREAD),
        run.need(_LETHAL_FLUX),
        run[_BY_CRITERION],
    )


def exposure_table(run: Run, fires: Fires, surveyed: Survey[FireGroup], progress: Progress) -> Table:
    buildings, exposed = surveyed.buildings, surveyed.reach.exposed
    columns = assess_buildings(surveyed.reach, buildings.shapes, surveyed.population, fires.ids, progress)
    run.summary.append(
        tr(
            "Buildings in the flux zone: {flux}. In the dose zone: {dose}. That can ignite: {ignite}.",
            flux=len(exposed) - columns.get("in_flux", []).count("no"),
            dose=len(exposed) - columns.get("in_dose", []).count("no"),
            ignite=len(exposed) - columns.get("ignition", []).count("none"),
        )
    )
    if any(each.scenario.legal_m for each in fires.assessments):
        inside = sum(map(columns.get("in_legal", []).count, ("partly", "wholly")))
        run.summary.append(tr("Buildings in the official zone: {count}.", count=inside))
    if len(fires.ids) > 1 or (fires.shapes.dimensions == LINE).any():
        run.summary.append(
            tr(
                "Each building's deaths assume the fire that is worst for it, so they do not add up to a toll. "
                "Run Hot spots for the deaths per fire or rupture."
            )
        )
    return surveyed.table(columns)
