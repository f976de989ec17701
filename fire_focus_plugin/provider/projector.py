"""Coordinate transforms through QGIS. pyproj must stay out of its threads: it crashes them."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ..engine.arrays import Floats
from ..inputs.layer import Box
from .crs import crs_from

_POINTS_PER_CALL = 50_000
_LINE_HEADER_BYTES = 9


class QgisProjector:
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context

    def transform(self, xy: Floats, source_crs: str, target_crs: str) -> Floats:
        transform = QgsCoordinateTransform(crs_from(source_crs), crs_from(target_crs), self._context)
        result = np.full(xy.shape, np.nan)
        finite = np.flatnonzero(np.isfinite(xy).all(axis=1) & transform.isValid())
        for start in range(0, len(finite), _POINTS_PER_CALL):
            rows = finite[start : start + _POINTS_PER_CALL]
            result[rows] = _transformed(xy[rows], transform)
        return result

    def area_of_use(self, crs: str) -> Box | None:
        box = crs_from(crs).bounds()
        return None if box.isEmpty() else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())

    def is_geographic(self, crs: str) -> bool:
        return crs_from(crs).isGeographic()


def _transformed(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
    """All points in one call, as a line. One bad point fails the whole call, so a failure is split in two."""
    line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
    with suppress(QgsCsException):
        line.transform(transform)
        return np.frombuffer(line.asWkb().data(), "<f8", offset=_LINE_HEADER_BYTES).reshape(-1, 2)
    if len(xy) == 1:
        return np.full((1, 2), np.nan)
    return np.concatenate([_transformed(half, transform) for half in np.array_split(xy, 2)])
