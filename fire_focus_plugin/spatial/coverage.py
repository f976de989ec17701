"""Where the building data ends. Past it, finding no buildings does not mean that there are none."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

from ..engine.arrays import Floats, Mask


class Coverage:
    """The convex hull of the data's corners."""

    def __init__(self, corners: Floats) -> None:
        # A centimetre's spread gives even a single point a hull.
        spread = np.add(corners[:, None], [(0.01, 0), (0, 0.01), (-0.01, -0.01)]).reshape(-1, 2)
        self._sides = ConvexHull(spread).equations if len(corners) else np.array([[0, 0, np.inf]])

    def is_passed(self, xy: Floats, reach_m: float) -> Mask:
        """Whether a circle around each point reaches outside."""
        passed = np.zeros(len(xy), bool)
        for east, north, offset_m in self._sides:
            passed |= xy[:, 0] * east + xy[:, 1] * north + offset_m + max(reach_m, 0) > 0
        return passed
