"""The grid cells around the fires: the only part of a large registry that has to be read."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ..engine.arrays import Floats, Mask
from ..inputs.layer import Box, Layer
from .buffer import densified
from .distance import group_starts
from .frame import Frame
from .shapes import Shapes, expand
from .wkb import SHELL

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
        inside = _is_small(boxes) & np.all(self._holds_corners(boxes), axis=0)
        return SearchArea([self._cells, _cells_touching(boxes[~inside], 0)])

    def contains(self, xy: Floats) -> Mask:
        first, is_in = self._map
        column, row = (
            np.clip(xy[:, axis] / _CELL_M - first[axis], 0, is_in.shape[axis] - 1).astype(np.intp) for axis in (0, 1)
        )
        return is_in[column, row]

    @cached_property
    def _map(self) -> tuple[np.ndarray, Mask]:
        """The first column and row, and the cells from there on, with an empty border for all that lies beyond."""
        cells = np.column_stack(np.divmod(self._cells, _ROW_STRIDE)[::-1]) - _ROW_STRIDE // 2
        first = cells.min(axis=0) - 1 if len(cells) else np.zeros(2, np.int64)
        is_in = np.zeros((cells - first).max(axis=0, initial=0) + 2, bool)
        is_in[tuple((cells - first).T)] = True
        return first, is_in

    def touches(self, boxes: Floats) -> Mask:
        touching = np.any(self._holds_corners(boxes), axis=0)
        for row in np.flatnonzero(~touching & ~_is_small(boxes)).tolist():
            (west, south), (east, north) = (boxes[row] // _CELL_M).astype(np.int64).reshape(2, 2)
            cell_rows = np.arange(south, north + 1)
            starts = np.searchsorted(self._cells, _number(west, cell_rows))
            touching[row] = (np.searchsorted(self._cells, _number(east, cell_rows), side="right") > starts).any()
        return touching

    def _holds_corners(self, boxes: Floats) -> list[Mask]:
        return [self.contains(boxes[:, [x, y]]) for x in (0, 2) for y in (1, 3)]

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


def _is_small(boxes: Floats) -> Mask:
    """Such a box has a corner in each cell that it touches."""
    return np.maximum(boxes[:, 2] - boxes[:, 0], boxes[:, 3] - boxes[:, 1]) <= _CELL_M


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
