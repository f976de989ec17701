"""Reading the standing buildings near the fires."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.errors import InputError
from ..engine.language import tr
from ..inputs.bag import BagColumns, first_ids
from ..inputs.layer import Features, Layer, Progress, warn_of_repairs
from ..inputs.values import listed
from .coverage import Coverage
from .distance import USUAL_RADIUS_M, FootprintIndex
from .fires import FireGroup
from .frame import Frame, locate, misplaced, require_crs
from .repair import repair
from .search_area import SearchArea
from .shapes import Shapes


@dataclass(frozen=True, eq=False)
class Buildings:
    features: Features
    index: FootprintIndex
    bag_ids: list[str | None]
    area: SearchArea  # where they were looked for
    coverage: Coverage

    @property
    def shapes(self) -> Shapes:
        return self.index.footprints


def read_buildings(layer: Layer, frame: Frame, groups: Sequence[FireGroup], progress: Progress) -> Buildings:
    """Read in chunks, keeping only what may be within reach. Whatever is left out is reported."""
    feedback = progress.feedback
    check_coordinates(layer, frame)
    columns = BagColumns.of(layer)
    burning = [group for group in groups if group.reach_m >= 0]
    area = SearchArea.around((group.shapes, group.reach_m + USUAL_RADIUS_M) for group in burning)
    boxes = area.boxes_for(layer, frame)

    kept_features, kept_shapes, corners, unplaced = [], [], [], []
    bag_ids: list[str | None] = []
    read = gone = repaired = 0
    for chunk in layer.read(boxes):
        read += len(chunk)
        progress(read, layer.count)
        shapes = frame.project(Shapes.from_wkb(chunk.wkb()), layer.crs)
        placed = _is_placed(shapes, layer, frame)
        rows = np.flatnonzero(placed)
        if boxes is None:
            corners.append(_corners(shapes.bounds[rows]))
        rows = rows[area.contains(shapes.centres[rows]) | (shapes.radii[rows] > USUAL_RADIUS_M)]
        standing = rows[columns.exists(chunk.take(rows.tolist()))]
        gone += len(rows) - len(standing)
        mended, changed = repair(shapes.take(standing))
        repaired += int(changed.sum())
        placed[standing[mended.vertex_counts == 0]] = False
        unplaced += chunk.take(np.flatnonzero(~placed).tolist()).ids()
        kept_features.append(chunk.take(standing[mended.vertex_counts > 0].tolist()))
        bag_ids += first_ids(kept_features[-1], columns.identifier)
        kept_shapes.append(mended.take(np.flatnonzero(mended.vertex_counts)))

    if gone:
        feedback.info(
            tr("Buildings nearby that were demolished or never built, and are left out: {count}.", count=gone)
        )
    warn_of_repairs(feedback, layer, repaired)
    if unplaced:
        feedback.warn(
            tr(
                "Buildings without usable geometry, which could not be assessed: {count} (features {features}).",
                count=len(unplaced),
                features=listed(unplaced),
            )
        )
    coverage = Coverage(np.concatenate(corners) if corners else extent_corners(layer, frame))
    if any(coverage.is_passed(group.shapes.xy, group.reach_m).any() for group in burning):
        feedback.warn(
            tr(
                "A zone reaches past the extent of the building data in layer '{layer}'. "
                "Buildings beyond it are missing from the result.",
                layer=layer.name,
            )
        )
    features, shapes = layer.join(kept_features), Shapes.join(kept_shapes)
    progress(1)
    # Overlapping downloads hold the same building twice: the same id in the same place.
    rows = first_of_each(bag_ids, shapes.bounds)
    if copies := len(shapes) - len(rows):
        feedback.warn(tr("Buildings that appear twice, and are counted once: {count}.", count=copies))
        features, shapes, bag_ids = features.take(rows.tolist()), shapes.take(rows), [bag_ids[row] for row in rows]
    progress(1)
    index = FootprintIndex(shapes)
    progress(1)
    return Buildings(features, index, bag_ids, area, coverage)


def check_coordinates(layer: Layer, frame: Frame) -> None:
    """Refuse a layer without a CRS, or one that lies wholly where its CRS does not."""
    require_crs(layer)
    if layer.extent is not None:
        corners = np.reshape(layer.extent, (2, 2))
        if np.isnan(locate(np.vstack([corners, corners.mean(axis=0)]), layer.crs, frame.projector)).all():
            raise InputError(tr("Layer '{layer}': {cause}", layer=layer.name, cause=misplaced(corners[0])))


def extent_corners(layer: Layer, frame: Frame) -> Floats:
    if layer.extent is None:
        return np.zeros((0, 2))
    corners = frame.project_xy(_corners(np.array(layer.extent)), layer.crs)
    return corners[np.isfinite(corners).all(axis=1)]


def _corners(boxes: Floats) -> Floats:
    return boxes[..., [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 2)


def _is_placed(shapes: Shapes, layer: Layer, frame: Frame) -> Mask:
    placed = np.isfinite(shapes.bounds).all(axis=1)
    # Stray coordinates, such as degrees in a layer of metres, land thousands of kilometres away or at the origin.
    if layer.crs == frame.crs:
        placed &= (np.abs(shapes.bounds) > 180).any(axis=1)
    return placed & (np.abs(shapes.bounds) < 1e8).all(axis=1)


def first_of_each(ids: Sequence[str | None], places: Floats) -> Indices:
    """The rows that do not repeat an earlier row's id and place."""
    named = [each for each in ids if each]
    if len(set(named)) == len(named):
        return np.arange(len(ids))
    firsts: dict[object, int] = {}
    for row, (each, place) in enumerate(zip(ids, places.round(2))):
        firsts.setdefault((each, place.tobytes()) if each else row, row)
    return np.array(list(firsts.values()))
