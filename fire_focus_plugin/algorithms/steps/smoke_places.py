"""For which warehouses the smoke was looked at. Findings keep that, since a warehouse without a zone leaves no row."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ...engine.arrays import Floats, Mask
from ...engine.fires.warehouse import WarehouseFire
from ...engine.smoke.screening import CUT_M
from ...geometry.frame import LON_LAT, Frame
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import FARTHEST_ZONE_M
from ...inputs.findings import Finding, Phrase, Topic, Whereabouts, places_in
from ...jobs.job import Run
from .stored_fires import StoredFires

# Each warehouse that was screened is a place of one of these findings.
TOXIC_ZONES, NO_TOXIC_GAS, UNDER_TOXIC_LIMIT = SCREENED = ("toxic_zones", "no_toxic_gas", "under_toxic_limit")
UNSCREENED, UNBURNED, DIOXINS = "unscreened", "unburned_toxics", "dioxins"
# With one of these, what is out of reach of the heat may not be safe.
MAY_SMOKE = (TOXIC_ZONES, UNDER_TOXIC_LIMIT, UNSCREENED, UNBURNED, DIOXINS)

_SAME_PLACE_M, _SAME_PLACE_SHARE = 2.0, 0.1  # the middle of a shape's box depends on the frame


def places_of(footprints: Shapes, frame: Frame) -> Whereabouts:
    lon_lat = frame.unproject_xy(footprints.centres, LON_LAT).round(6)
    return Whereabouts(tuple((lon, lat) for lon, lat in lon_lat.tolist()), FARTHEST_ZONE_M)


def screened_xy(findings: Iterable[Finding], frame: Frame) -> Floats:
    places = places_in(findings, *SCREENED)
    xy = frame.project_xy(np.array(places), LON_LAT) if places else np.zeros((0, 2))
    return xy[np.isfinite(xy).all(axis=1)]


def lie_at(boxes: Floats, xy: Floats) -> Mask:
    """Which of these footprints' boxes have their middle at one of the places."""
    centres, radii_m = (boxes[:, :2] + boxes[:, 2:]) / 2, np.hypot(*(boxes[:, 2:] - boxes[:, :2]).T) / 2
    if not (len(xy) and len(boxes)):
        return np.zeros(len(boxes), bool)
    apart_m = cKDTree(xy).query(np.nan_to_num(centres))[0]
    return apart_m <= np.maximum(_SAME_PLACE_SHARE * radii_m, _SAME_PLACE_M)


def source_boxes(zone_boxes: Floats, distance_m: ArrayLike) -> Floats:
    """Those of the footprints around which these zones were drawn."""
    return zone_boxes + np.nan_to_num(np.array(distance_m, float))[:, None] * (1, 1, -1, -1)


def note_unscreened(run: Run, stored: StoredFires, zone_xy: Floats | None = None) -> None:
    """Name the warehouses whose smoke could matter and was not looked at. `zone_xy` has further places that were."""
    fires = stored.fires
    rows = np.flatnonzero([each.scenario.fire.kind == WarehouseFire.kind for each in fires.assessments])
    xy = np.vstack([screened_xy(run.findings, fires.frame), *([] if zone_xy is None else [zone_xy])])
    rows = rows[~lie_at(fires.shapes.bounds[rows], xy)]
    if run.area and len(rows):
        area = run.area.in_frame(fires.frame)
        rows = rows[np.isfinite(area.distances_m(fires.shapes.take(rows), CUT_M, run.progress.part(0, 0)))]
    phrase = Phrase(
        "Toxic smoke was not assessed for {count:warehouse|warehouses} {features}. It can reach much farther than the "
        "heat, and needs the composition of the stock."
    )
    names = [stored.names[row] or fires.ids[row].partition("-")[2] for row in rows.tolist()]
    run.findings.on(Topic.SMOKE).assumed(UNSCREENED, phrase, names, warn=False)
