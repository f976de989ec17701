"""The plan of something that burns: a pool, a bund or a building."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Mask
from .errors import InputError
from .language import tr

# Each ring is x0, y0, x1, y1, ... in metres, not closed: anticlockwise around the fire, clockwise around a hole.
Rings = tuple[tuple[float, ...], ...]

MAX_CORNERS = 200
_MAX_EXTENT_M = 5000.0
_CIRCLE_CORNERS = 72


@dataclass(frozen=True, eq=False)
class Outline:
    start_m: Floats  # (edges, 2); the fire is on each edge's left
    end_m: Floats

    @classmethod
    def of(cls, rings: Rings, scale: float = 1.0) -> Outline:
        corners = [scale * np.array(ring, dtype=float).reshape(-1, 2) for ring in rings]
        start_m, end_m = np.concatenate(corners), np.concatenate([np.roll(ring, -1, axis=0) for ring in corners])
        has_length = (start_m != end_m).any(axis=1)
        outline = cls(start_m[has_length], end_m[has_length])
        if not (len(start_m) <= MAX_CORNERS and np.abs(start_m).max() < _MAX_EXTENT_M and outline.area_m2 > 0):
            raise InputError(tr("The outline has no area, is too intricate, or is spread over kilometres."))
        return outline

    @classmethod
    def circle(cls, diameter_m: float) -> Outline:
        """A polygon with the circle's area, and an edge that faces +x."""
        step = 2 * np.pi / _CIRCLE_CORNERS
        angle = (np.arange(_CIRCLE_CORNERS) - 0.5) * step
        corners = diameter_m / 2 * np.sqrt(step / np.sin(step)) * np.column_stack([np.cos(angle), np.sin(angle)])
        return cls(corners, np.roll(corners, -1, axis=0))

    @property
    def lengths_m(self) -> Floats:
        return np.hypot(*(self.end_m - self.start_m).T)

    @property
    def outward(self) -> Floats:
        along = (self.end_m - self.start_m) / self.lengths_m[:, None]
        return np.column_stack([along[:, 1], -along[:, 0]])

    @property
    def area_m2(self) -> float:
        return float(cross(self.start_m, self.end_m).sum() / 2)

    @property
    def perimeter_m(self) -> float:
        return float(self.lengths_m.sum())

    @property
    def diameter_m(self) -> float:
        """Four times the area over the perimeter: air reaches the middle of a narrow fire sooner."""
        return 4 * self.area_m2 / self.perimeter_m

    def contains(self, points_m: Floats) -> Mask:
        start, end = self.start_m - points_m[:, None], self.end_m - points_m[:, None]
        rises = end[..., 1] > 0
        return np.logical_xor.reduce(((start[..., 1] > 0) != rises) & ((cross(start, end) > 0) == rises), axis=1)

    def distance_m(self, points_m: Floats) -> Floats:
        """From each point to the nearest edge; zero inside."""
        along, toward = self.end_m - self.start_m, points_m[:, None] - self.start_m
        share = np.clip((toward * along).sum(axis=2) / self.lengths_m**2, 0, 1)
        return np.linalg.norm(toward - share[..., None] * along, axis=2).min(axis=1) * ~self.contains(points_m)


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
