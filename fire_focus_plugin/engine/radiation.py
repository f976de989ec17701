"""Radiation from any flame: tile its surface, add the flux vectors, and attenuate each ray."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Floats

RECEIVER_HEIGHT_M = 1.0  # assumed
# Tables run out to a tenth of full sunshine, far below any criterion.
NEGLIGIBLE_FLUX_KW_M2 = 0.1
# Assumed: flame higher above its base than a three-storey house passes over buildings without engulfing them.
ENGULFING_HEIGHT_M = 10.0

_RAYS_PER_BLOCK = 12_000  # keeps the work in the processor's cache

Transmissivity = Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Flame:
    """A flame's surface as flat tiles. Tiles do not shade each other, which is exact for a convex flame."""

    centres_m: Floats  # (tiles, 3), z up from the ground
    normals: Floats  # (tiles, 3), unit length, outward
    areas_m2: Floats
    emissive_power_kw_m2: float

    @property
    def radiated_kw(self) -> float:
        return self.emissive_power_kw_m2 * float(self.areas_m2.sum())


def view_vectors(
    offset_m: Sequence[Floats], area_m2: Sequence[Floats], transmissivity: Transmissivity | None
) -> list[Floats]:
    """The x, y and z of the view factor of some tiles, summed over the last axis and pointing at the flame.

    F = sum(tau cos(theta) dA / (pi r^2) * unit vector to the tile), over the tiles that face the receiver.
    A tile of area dA (m²) lies r (m) away and is turned theta from the ray, of which the air passes a share tau.
    `offset_m` runs from the receiver to each tile, and `area_m2` is each tile's outward normal times its area.
    """
    (dx, dy, dz), (area_x, area_y, area_z) = offset_m, area_m2
    range_m2 = np.maximum(dx * dx + dy * dy + dz * dz, 1e-6)
    weight = np.maximum(-(dx * area_x + dy * area_y + dz * area_z), 0.0) / (np.pi * range_m2 * range_m2)
    if transmissivity is not None:
        weight *= transmissivity(np.sqrt(range_m2))
    return [np.einsum("rt,rt->r", weight, component_m) for component_m in offset_m]


def flux_vectors_kw_m2(flame: Flame, receivers_m: Floats, transmissivity: Transmissivity | None = None) -> Floats:
    """The flux at each receiver as a vector, shaped (receivers, 3).

    Its component along a surface's normal is the flux on that surface, if the surface sees the whole flame.
    """
    centres_m = np.ascontiguousarray(flame.centres_m.T)
    area_m2 = list(np.ascontiguousarray(flame.normals.T) * flame.areas_m2)
    vectors = np.empty((3, len(receivers_m)))
    block = max(1, _RAYS_PER_BLOCK // len(flame.areas_m2))
    for start in range(0, len(receivers_m), block):
        offset_m = [centres_m[axis] - receivers_m[start : start + block, axis, None] for axis in range(3)]
        vectors[:, start : start + block] = view_vectors(offset_m, area_m2, transmissivity)
    return flame.emissive_power_kw_m2 * vectors.T


def facing_flux_kw_m2(flame: Flame, receivers_m: Floats, transmissivity: Transmissivity | None = None) -> Floats:
    """The flux on receivers that are turned to catch the most."""
    magnitude_kw_m2 = np.linalg.norm(flux_vectors_kw_m2(flame, receivers_m, transmissivity), axis=1)
    return np.minimum(magnitude_kw_m2, flame.emissive_power_kw_m2)


def revolved_flame(radius_m: Floats, axial_m: Floats, around: int, emissive_power_kw_m2: float) -> Flame:
    """Turn an outline, drawn from bottom to top, around the z axis."""
    outward_m, upward_m = np.diff(radius_m), np.diff(axial_m)
    slant_m = np.hypot(outward_m, upward_m)
    middle_radius_m, middle_axial_m = radius_m[:-1] + outward_m / 2, axial_m[:-1] + upward_m / 2
    # Off centre by a quarter tile, so that the flame's two sides sample different angles.
    angle = (np.arange(around) + 0.25) * 2 * np.pi / around

    def revolved(radial: Floats, axial: Floats) -> Floats:
        x, y = np.outer(radial, np.cos(angle)), np.outer(radial, np.sin(angle))
        return np.column_stack([x.ravel(), y.ravel(), np.repeat(axial, around)])

    return Flame(
        centres_m=revolved(middle_radius_m, middle_axial_m),
        normals=revolved(upward_m / slant_m, -outward_m / slant_m),
        areas_m2=np.repeat(2 * np.pi * middle_radius_m * slant_m / around, around),
        emissive_power_kw_m2=emissive_power_kw_m2,
    )


def receivers_on_bearing_m(distance_m: Floats, bearing_rad: float = 0.0) -> Floats:
    """Receivers on a line from the origin. Bearing zero is the x axis, which is the way the wind blows."""
    height_m = np.full_like(distance_m, RECEIVER_HEIGHT_M)
    return np.column_stack([distance_m * np.cos(bearing_rad), distance_m * np.sin(bearing_rad), height_m])


def distance_grid_m(radiated_kw: float, flame_size_m: float, refinement: int = 1) -> Floats:
    """Distances out to negligible flux: evenly spaced near the source, then growing by 6% a step."""
    finest_m = flame_size_m / 10
    farthest_m = 2 * flame_size_m + np.sqrt(radiated_kw / (4 * np.pi * NEGLIGIBLE_FLUX_KW_M2))
    step = 0.06 / refinement
    return finest_m * np.sinh(np.arange(0, np.arcsinh(farthest_m / finest_m) + step, step))
