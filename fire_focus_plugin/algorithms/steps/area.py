"""The area that a run is about, and the fires and stretches that can reach it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...analysis.fires import Fires
from ...engine.arrays import Indices, Mask
from ...engine.errors import InputError
from ...engine.language import tr, translatable
from ...geometry.area import Area
from ...geometry.frame import LON_LAT, Frame
from ...geometry.placement import Placed, place
from ...geometry.routes import joined_to
from ...geometry.shapes import Shapes
from ...inputs.findings import Phrase, Severity, Topic, Whereabouts
from ...inputs.layer import Layer, Progress, read_all, require_features
from ...jobs.job import Run, blamed
from ...jobs.outputs import Table
from ...jobs.parameters import POLYGONS, LayerInput
from .smoke_places import MAY_SMOKE
from .stored_fires import StoredFires
from .survey import exposure_table, occupant_model, survey
from .wording import metres

AREA = LayerInput(
    "AREA",
    translatable("Area to assess"),
    required=False,
    dimensions=(POLYGONS,),
    usual_names=("area", "gebied", "plangebied"),
    topic=Topic.PLAN,
)
NARROWED = "narrowed"  # this finding's places are the corners of the area's box

# A stretch lies within one reach of the area, its buildings within two, and what can harm those within three.
_REACHES_CONTINUED = 3
NEAR_MISS_M = 500.0
_SAME_EDGE_DEG = 2e-5


def read_area(run: Run, progress: Progress, others: Sequence[Placed | Area] = ()) -> Area | None:
    """AREA, together with other polygons that must not fall outside it."""
    placed = list(others)
    if (layer := run[AREA]) is not None:
        with blamed(AREA):
            features = read_all(layer, progress)
            require_features(layer, len(features))
            placed.append(place(features, run.projector, AREA.dimensions).whole(features))
    if not placed:
        return None
    frame = placed[0].frame
    shapes = Shapes.join([frame.project(each.shapes, each.frame.crs) for each in placed])
    if not np.isfinite(shapes.xy).all():
        raise InputError(tr("The plan and the area lie too far apart."))
    return Area(frame, shapes.take(np.flatnonzero(shapes.vertex_counts)))


@dataclass(frozen=True, eq=False)
class Narrowed:
    near: StoredFires  # what can reach the area; if nothing can, the nearest
    # The same, with its routes continued, so that a building is not spared by the end of a stretch.
    continued: StoredFires
    reaches: bool


def narrowed(run: Run, stored: StoredFires, progress: Progress) -> Narrowed:
    if (area := run.area) is None:
        return Narrowed(stored, stored, reaches=True)
    refuse_other_area(run, area)
    key = (NARROWED, stored, area, occupant_model(run))
    return run.once(key, lambda: _narrowed(run, stored, area.in_frame(stored.fires.frame), progress))


def outside_assessed_area(run: Run, shapes: Shapes, frame: Frame) -> Mask:
    """Layers that were made for an area hold only there."""
    outside = np.zeros(len(shapes), bool)
    for where in (each.where for each in run.findings if each.code == NARROWED and each.where):
        bounds, (low, high) = shapes.with_xy(frame.unproject_xy(shapes.xy, LON_LAT)).bounds, np.array(where.places)
        outside |= ((bounds[:, :2] < low - _SAME_EDGE_DEG) | (bounds[:, 2:] > high + _SAME_EDGE_DEG)).any(axis=1)
    return outside


def refuse_other_area(run: Run, area: Area | Placed) -> None:
    if outside_assessed_area(run, area.shapes, area.frame).any():
        raise InputError(
            tr(
                "These results were made for another area, and lack the sources and buildings beyond it. Start from "
                "the sources themselves."
            )
        )


def exposure_near(run: Run, fires: Narrowed, buildings: Layer, progress: Progress) -> Table:
    """The buildings that the near fires reach, each with what their whole routes can do to it."""
    surveyed = survey(run, fires.near.fires, buildings, progress.part(0, 0.8))
    if fires.continued is not fires.near:
        groups = fires.continued.fires.groups(occupant_model(run), progress.part(0.8, 0.8))
        reach = surveyed.reach.by(groups, surveyed.buildings.index, progress.part(0.8, 0.9))
        surveyed = replace(surveyed, reach=reach)
    return exposure_table(run, fires.continued.fires, surveyed, progress.part(0.9, 1))


def _narrowed(run: Run, stored: StoredFires, area: Area, progress: Progress) -> Narrowed:
    fires, groups = stored.fires, stored.fires.groups(occupant_model(run), progress.part(0, 0))
    near, continued = [], []
    for done, group in enumerate(groups):
        part, reach_m = progress.part(done / len(groups), (done + 1) / len(groups)), max(group.surroundings.reach_m, 0)
        distance_m = area.distances_m(group.shapes, _REACHES_CONTINUED * reach_m, part)
        if (reaches := distance_m <= reach_m).any():
            rows = np.flatnonzero(reaches)
            near.append((group.rows[rows], area.stretches(group.shapes.take(rows), reach_m, part)))
            within = np.flatnonzero(np.isfinite(distance_m))
            rows = within[joined_to(group.shapes.take(within), reaches[within])]
            continued.append(
                (group.rows[rows], area.stretches(group.shapes.take(rows), _REACHES_CONTINUED * reach_m, part))
            )

    lon_lat = area.frame.unproject_xy(area.shapes.xy, LON_LAT)
    corners = np.array([lon_lat.min(axis=0), lon_lat.max(axis=0)]).round(6)
    phrase = Phrase(
        "Only the sources and stretches that can reach the assessed area count, and only the buildings that those "
        "reach. Far from that area, the real zones go on where those drawn end."
    )
    where = Whereabouts(tuple((lon, lat) for lon, lat in corners.tolist()), 0)
    run.findings.on(Topic.SOURCES).file(NARROWED, Severity.ASSUMED, phrase, None, where, warn=False)
    _name_near_misses(run, stored, area, {row for rows, _ in continued for row in rows.tolist()}, progress.part(1, 1))
    if near:
        return Narrowed(_part_of(stored, near), _part_of(stored, continued), reaches=True)

    distances_m = [area.exact_distance_m(fires.shapes.take([row])) for row in range(len(fires.ids))]
    zones_m = [max(each.zones_m.values(), default=0) for each in fires.assessments]
    rows = np.argsort(np.subtract(distances_m, zones_m))[:1]
    stretch = area.stretches(fires.shapes.take(rows), _REACHES_CONTINUED * distances_m[rows[0]], progress.part(1, 1))
    nearest = _part_of(stored, [(rows, stretch)])
    return Narrowed(nearest, nearest, reaches=False)


def _name_near_misses(run: Run, stored: StoredFires, area: Area, counted: set[int], progress: Progress) -> None:
    """So that readers can tell that a source which they know of was checked."""
    if run.findings.has("out_of_reach"):  # an earlier step saw more sources
        return
    distance_m, nearest_m = area.distances_m(stored.fires.shapes, NEAR_MISS_M, progress), dict[str, float]()
    for row in np.argsort(distance_m)[: np.isfinite(distance_m).sum()].tolist():
        if row not in counted:
            name = stored.names[row] or tr(stored.fires.assessments[row].scenario.fire.label)
            nearest_m.setdefault(name, distance_m[row])
    misses = [tr("{name}, at {distance}", name=name, distance=metres(its_m)) for name, its_m in nearest_m.items()]
    phrase = (
        Phrase("Too far from the area for their heat to reach it: {features}.")
        if run.findings.has(*MAY_SMOKE)
        else Phrase("Out of reach of the area: {features}.")
    )
    run.findings.assumed("out_of_reach", phrase, misses, warn=False)


def _part_of(stored: StoredFires, parts: Sequence[tuple[Indices, Shapes]]) -> StoredFires:
    fires, numbers = stored.fires, np.concatenate([rows for rows, _ in parts])
    rows, shapes = sorted(numbers.tolist()), Shapes.join([shapes for _, shapes in parts]).take(np.argsort(numbers))
    ids, names, assumed = ([texts[row] for row in rows] for texts in (fires.ids, stored.names, stored.assumed))
    part = Fires(fires.frame, shapes, ids, [fires.assessments[row] for row in rows])
    return replace(stored, fires=part, names=names, assumed=assumed)
