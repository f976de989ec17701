"""A steady Gaussian plume over flat ground, without rise and without loss to the ground."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from ..arrays import Floats
from .atmosphere import Stability, WeatherClass


@dataclass(frozen=True)
class Plume:
    stability: Stability
    wind_m_s: float
    source_height_m: float = 0.0
    # How far upwind a point source would stand to give the plume its first width, and its first depth.
    upwind_y_m: float = 0.0
    upwind_z_m: float = 0.0

    @classmethod
    def from_wake(cls, floor_m2: float, height_m: float, weather: WeatherClass) -> Plume:
        """From the lee wall of a square building with that floor (WHFIRE B.2 and C.2), in the wind at its roof.

        At the wall sy = W / sqrt(2 pi) and sz = H sqrt(2 / pi), so the release is mixed into the air that passes W x H.

        >>> from .atmosphere import WEATHER_CLASSES
        >>> plume = Plume.from_wake(400, 10, WEATHER_CLASSES["D5"])
        >>> round(1 / float(plume.dilution_s_m3(0)))   # 5 m/s x 20 m x 10 m
        1000
        """
        stability = weather.stability
        return cls(
            stability,
            weather.wind_at_m_s(height_m),
            upwind_y_m=stability.distance_to_sigma_y_m(math.sqrt(floor_m2 / (2 * math.pi))),
            upwind_z_m=stability.distance_to_sigma_z_m(height_m * math.sqrt(2 / math.pi)),
        )

    def dilution_s_m3(self, downwind_m: ArrayLike, across_m: ArrayLike = 0, height_m: ArrayLike = 0) -> Floats:
        """The concentration per unit of release; by default on the ground, in the middle of the plume.

        C / Q = exp(-y² / 2 sy²) (exp(-(z - h)² / 2 sz²) + exp(-(z + h)² / 2 sz²)) / (2 pi u sy sz)
        """
        sigma_y_m = self.stability.sigma_y_m(np.add(downwind_m, self.upwind_y_m))
        sigma_z_m = self.stability.sigma_z_m(np.add(downwind_m, self.upwind_z_m))
        direct, reflected = (_bell(np.add(height_m, sign * self.source_height_m), sigma_z_m) for sign in (-1, 1))
        return _bell(across_m, sigma_y_m) * (direct + reflected) / self.wind_m_s

    def smearing_s(self, downwind_m: ArrayLike) -> Floats:
        """How long an instant's release takes to pass, if it spreads along the wind as across it: sqrt(2 pi) sy / u."""
        return math.sqrt(2 * math.pi) * self.stability.sigma_y_m(np.add(downwind_m, self.upwind_y_m)) / self.wind_m_s

    def distance_m(self, dilution_s_m3: float) -> float | None:
        """Where a plume from a wake has thinned to this; None if it starts thinner."""
        return falls_to_m(lambda downwind_m: float(self.dilution_s_m3(downwind_m)), dilution_s_m3)


def falls_to_m(value_at: Callable[[float], float], level: float) -> float | None:
    """Where something that dies away with distance passes a level; None if it starts below it."""
    if value_at(0) <= level:
        return None
    within_m, beyond_m = 0.0, 100.0
    while value_at(beyond_m) > level:
        within_m, beyond_m = beyond_m, 4 * beyond_m
    return float(brentq(lambda distance_m: value_at(distance_m) / level - 1, within_m, beyond_m, xtol=1e-4))


def _bell(offset_m: ArrayLike, sigma_m: Floats) -> Floats:
    return np.exp(-((np.asarray(offset_m) / sigma_m) ** 2) / 2) / (math.sqrt(2 * math.pi) * sigma_m)
