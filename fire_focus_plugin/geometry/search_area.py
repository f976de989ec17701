"""The grid cells around the fires: the only part of a large registry that has to be read."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..engine.arrays import Floats, Mask
from ..inputs.layer import Box, Layer
from .buffer import densified
from .coverage import box_corners
from .distance import group_starts
from .frame import Frame
from .shapes import SHELL, Shapes, expand

_CELL_M = 250.0
_CELLS_PER_BOX = 16
_ROW_STRIDE = 2**24  # cells are numbered row by row


class SearchArea:
    def __init__(self, cells: Iterable[np.ndarray]) -> None:
        self._cells = np.unique(np.concatenate([np.zeros(0, np.int64), *cells]))

    @classmethod
    def around(cls, shapes_with_reach_m: Iterable[tuple[Shapes, float]]) -> SearchArea:
        cells = []
        for shapes, reach_m in shapes_with_reach_m:
            # Points along the shapes, snapped to a grid so that a densely drawn line costs no more.
            grid_m = max(_CELL_M, reach_m) / 8
            points = np.unique(np.round(densified(shapes, grid_m).xy / grid_m), axis=0) * grid_m
            boxes = np.concatenate([np.hstack([points, points]), shapes.bounds[shapes.dimensions == SHELL]])
            cells.append(_cells_touching(boxes, reach_m + grid_m * (1 / 2 + np.sqrt(1 / 2))))
        return cls(cells)

    def including(self, boxes: Floats) -> SearchArea:
        return SearchArea([self._cells, _cells_touching(boxes, 0)])

    def contains(self, xy: Floats) -> Mask:
        column, row = np.floor(xy / _CELL_M).astype(np.int64).T
        cell = _number(column, row)
        return np.append(self._cells, -1)[np.searchsorted(self._cells, cell)] == cell

    def touches(self, boxes: Floats) -> Mask:
        small = (boxes[:, 2:] - boxes[:, :2] <= _CELL_M).all(axis=1)
        touching = self.contains(boxes[:, :2])
        # Most boxes lie in one cell, and a small one has a corner in each cell that it touches.
        rows = np.flatnonzero(~touching & (boxes[:, :2] // _CELL_M != boxes[:, 2:] // _CELL_M).any(axis=1))
        touching[rows] = self.contains(box_corners(boxes[rows])).reshape(-1, 4).any(axis=1)
        for row in np.flatnonzero(~touching & ~small).tolist():
            (west, south), (east, north) = (boxes[row] // _CELL_M).astype(np.int64).reshape(2, 2)
            cell_rows = np.arange(south, north + 1)
            starts = np.searchsorted(self._cells, _number(west, cell_rows))
            touching[row] = (np.searchsorted(self._cells, _number(east, cell_rows), side="right") > starts).any()
        return touching

    def boxes_for(self, layer: Layer, frame: Frame) -> list[Box] | None:
        """What to ask a layer for: everything, unless it is remote."""
        if not layer.is_remote:
            return None
        if not len(self._cells):
            return []
        # Neighbours in a row are asked for together.
        run = np.cumsum((np.diff(self._cells, prepend=-1) != 1) | (self._cells % _CELLS_PER_BOX == 0))
        firsts = group_starts(run)
        row, column = np.divmod(self._cells[firsts], _ROW_STRIDE)
        west, south = (column - _ROW_STRIDE // 2) * _CELL_M, (row - _ROW_STRIDE // 2) * _CELL_M
        east, north = west + np.diff(firsts, append=len(run)) * _CELL_M, south + _CELL_M
        corners = np.column_stack([west, south, east, south, east, north, west, north]).reshape(-1, 2)
        corners = frame.unproject_xy(corners, layer.crs).reshape(-1, 4, 2)
        boxes = np.hstack([corners.min(axis=1), corners.max(axis=1)])
        boxes = boxes[np.isfinite(boxes).all(axis=1)]
        return [(x_min, y_min, x_max, y_max) for x_min, y_min, x_max, y_max in boxes.tolist()]


def _number(column: np.ndarray, row: np.ndarray) -> np.ndarray:
    return (row + _ROW_STRIDE // 2) * _ROW_STRIDE + column + _ROW_STRIDE // 2


def _cells_touching(boxes: Floats, margin_m: float) -> np.ndarray:
    cells = [np.zeros(0, np.int64)]
    span = int(2 * margin_m / _CELL_M) + 2
    block = max(1_000_000 // span**2, 1)
    for start in range(0, len(boxes), block):
        low, high = boxes[start : start + block, :2], boxes[start : start + block, 2:]
        first = np.floor((low - margin_m) / _CELL_M).astype(np.int64)
        size = np.floor((high + margin_m) / _CELL_M).astype(np.int64) - first + 1
        box, nth = expand(np.zeros(len(size), np.intp), size.prod(axis=1))
        cell = first[box] + np.column_stack(np.divmod(nth, size[box, 1]))
        gap_m = np.maximum(np.maximum(low[box] - (cell + 1) * _CELL_M, cell * _CELL_M - high[box]), 0)
        cells.append(np.unique(_number(*cell[np.hypot(*gap_m.T) <= margin_m].T)))
    return np.unique(np.concatenate(cells))
