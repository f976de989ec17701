"""The cut cone that stands in for a jet flame, and for a cylinder when its widths are equal."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats, Mask
from .radiation import ENGULFING_HEIGHT_M, RECEIVER_HEIGHT_M, Flame, Transmissivity, facing_flux_kw_m2, revolved_flame

_TILES_AROUND = 14
_TILES_ALONG = 13
_RINGS_PER_END = 3


@dataclass(frozen=True)
class Frustum:
    """Its axis starts at (base_x_m, 0, base_z_m) and leans toward +x."""

    base_x_m: float
    base_z_m: float
    tilt_rad: float  # from the vertical
    length_m: float
    base_width_m: float
    tip_width_m: float

    @property
    def area_m2(self) -> float:
        """The side and both ends."""
        base_m, tip_m = self.base_width_m / 2, self.tip_width_m / 2
        slant_m = np.hypot(self.length_m, tip_m - base_m)
        return float(np.pi * (base_m**2 + tip_m**2 + (base_m + tip_m) * slant_m))

    @property
    def _axes(self) -> Floats:
        """Unit vectors: across the flame and downwind, across the wind, and along the flame."""
        sin, cos = np.sin(self.tilt_rad), np.cos(self.tilt_rad)
        return np.array([[cos, 0, -sin], [0, 1, 0], [sin, 0, cos]])

    @property
    def _base_m(self) -> Floats:
        return np.array([self.base_x_m, 0, self.base_z_m])

    def flame(self, emissive_power_kw_m2: float, refinement: int = 1) -> Flame:
        """The surface in tiles, made by turning the outline around the axis."""
        base_m, tip_m = self.base_width_m / 2, self.tip_width_m / 2
        rings = np.linspace(0, 1, _RINGS_PER_END * refinement + 1)
        # Short tiles near the base, where receivers come closest.
        along = np.linspace(0, 1, _TILES_ALONG * refinement + 1)[1:-1] ** 1.5
        radius_m = np.concatenate([base_m * rings, base_m + (tip_m - base_m) * along, tip_m * rings[::-1]])
        axial_m = self.length_m * np.concatenate([np.zeros_like(rings), along, np.ones_like(rings)])

        upright = revolved_flame(radius_m, axial_m, _TILES_AROUND * refinement, emissive_power_kw_m2)
        centres_m, normals = (
            np.einsum("ta,ax->tx", local, self._axes) for local in (upright.centres_m, upright.normals)
        )
        return replace(upright, centres_m=self._base_m + centres_m, normals=normals)

    def contains(self, points_m: Floats) -> Mask:
        across_m, aside_m, axial_m = np.einsum("px,ax->ap", points_m - self._base_m, self._axes)
        width_m = self.base_width_m + (self.tip_width_m - self.base_width_m) * axial_m / self.length_m
        return (axial_m >= 0) & (axial_m <= self.length_m) & (2 * np.hypot(across_m, aside_m) <= width_m)

    def flux_kw_m2(self, flame: Flame, receivers_m: Floats, transmissivity: Transmissivity) -> Floats:
        """Flux from this frustum's flame; a receiver inside it gets the full emissive power."""
        outside_kw_m2 = facing_flux_kw_m2(flame, receivers_m, transmissivity)
        return np.where(self.contains(receivers_m), flame.emissive_power_kw_m2, outside_kw_m2)

    @property
    def ground_reach_m(self) -> float:
        """How far downwind the low part of the flame extends."""
        share = np.linspace(0, 1, 201)[:, None]
        radius_m = (self.base_width_m + (self.tip_width_m - self.base_width_m) * share) / 2
        downwind, _, axis = self._axes
        underside_m = self._base_m + share * self.length_m * axis + radius_m * downwind
        lowest_m = max(underside_m[:, 2].min(), RECEIVER_HEIGHT_M)
        return float(underside_m[underside_m[:, 2] <= lowest_m + ENGULFING_HEIGHT_M, 0].max())
