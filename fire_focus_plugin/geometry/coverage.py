"""Where the building data ends. Past it, finding no buildings does not mean that there are none."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

from ..engine.arrays import Floats, Mask

_SPREAD_M = [(0.01, 0), (0, 0.01), (-0.01, -0.01)]  # gives even a single point a hull
_SAMPLED_BOXES = 200
_MANY_CORNERS = 10 * _SAMPLED_BOXES


class Coverage:
    """The convex hull of the boxes that were added."""

    def __init__(self) -> None:
        self._corners = np.zeros((0, 2))
        self._sides = np.array([[0, 0, np.inf]])

    def add(self, boxes: Floats) -> None:
        corners = box_corners(boxes[self._stick_out(boxes)])
        if len(corners) > _MANY_CORNERS:
            # The hull of a sample already holds nearly all of them.
            self.add(boxes[:: len(boxes) // _SAMPLED_BOXES + 1])
            corners = box_corners(boxes[self._stick_out(boxes)])
        if len(corners):
            points = np.concatenate([self._corners, np.add(corners[:, None], _SPREAD_M).reshape(-1, 2)])
            hull = ConvexHull(points)
            self._corners, self._sides = points[hull.vertices], hull.equations

    def is_passed(self, xy: Floats, reach_m: float) -> Mask:
        """Whether a circle around each point reaches outside."""
        passed = np.zeros(len(xy), bool)
        for east, north, offset_m in self._sides:
            passed |= xy[:, 0] * east + xy[:, 1] * north + offset_m + max(reach_m, 0) > 0
        return passed

    def _stick_out(self, boxes: Floats) -> Mask:
        """On each side, the corner that lies farthest out decides."""
        sides = np.ascontiguousarray(boxes.T)
        out = np.zeros(len(boxes), bool)
        for east, north, offset_m in self._sides.tolist():
            out |= sides[2 if east > 0 else 0] * east + sides[3 if north > 0 else 1] * north > -offset_m
        return out


def box_corners(boxes: Floats) -> Floats:
    return boxes[..., [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 2)
