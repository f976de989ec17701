"""How the air spreads a plume, and the six Dutch weather classes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..language import format_number, tr

ROUGHNESS_M = 0.3  # assumed: farmland with hedges and scattered buildings
WIND_HEIGHT_M = 10.0
FARTHEST_SPREAD_M = 10_000.0  # that Briggs's formulas are meant for

_LATERAL_PER_M = 1e-4
_ROUGHEST_M = 0.5  # the fit of the Obukhov lengths ends here


@dataclass(frozen=True)
class Stability:
    """A Pasquill class: Briggs's rural spreads (as in pyELDQM), and the Yellow Book's Obukhov length."""

    lateral: float  # ay
    vertical: float  # az
    vertical_per_m: float  # kz
    vertical_power: float  # pz, which is 0, -1/2 or -1
    obukhov_m: tuple[float, float] | None  # Ls and zs, as in GasDispersion.jl; neutral air has none

    def sigma_y_m(self, distance_m: ArrayLike) -> Floats:
        """The spread across the wind: sy = ay x / sqrt(1 + 0.0001 x).

        >>> round(float(STABILITIES["D"].sigma_y_m(1000)), 1)
        76.3
        """
        x = np.asarray(distance_m, float)
        return self.lateral * x / np.sqrt(1 + _LATERAL_PER_M * x)

    def sigma_z_m(self, distance_m: ArrayLike) -> Floats:
        """The spread in height: sz = az x (1 + kz x)^pz.

        >>> round(float(STABILITIES["F"].sigma_z_m(1000)), 1)
        12.3
        """
        x = np.asarray(distance_m, float)
        return self.vertical * x * (1 + self.vertical_per_m * x) ** self.vertical_power

    def distance_to_sigma_y_m(self, sigma_m: float) -> float:
        return _undo_root(sigma_m / self.lateral, _LATERAL_PER_M)

    def distance_to_sigma_z_m(self, sigma_m: float) -> float:
        linear_m = sigma_m / self.vertical
        if self.vertical_power != -1:
            return _undo_root(linear_m, self.vertical_per_m)
        if self.vertical_per_m * linear_m >= 1:
            raise InputError(tr("Stable air never spreads a plume over {height} m.", height=format_number(sigma_m, 0)))
        return linear_m / (1 - self.vertical_per_m * linear_m)

    def inverse_obukhov_per_m(self, roughness_m: float) -> float:
        """1 / L = log10(min(z0, 0.5) / zs) / Ls, which is positive in stable air.

        >>> round(1 / STABILITIES["F"].inverse_obukhov_per_m(0.3))
        17
        """
        if self.obukhov_m is None:
            return 0.0
        length_m, height_m = self.obukhov_m
        return math.log10(min(roughness_m, _ROUGHEST_M) / height_m) / length_m


def _undo_root(linear_m: float, per_m: float) -> float:
    """The x at which x / sqrt(1 + k x) has this value."""
    half_m = per_m * linear_m**2 / 2
    return half_m + math.hypot(half_m, linear_m)


STABILITIES = {
    "A": Stability(0.22, 0.2, 0, 0, (33.162, 1117)),
    "B": Stability(0.16, 0.12, 0, 0, (32.258, 11.46)),
    "C": Stability(0.11, 0.08, 0.0002, -0.5, (51.787, 1.324)),
    "D": Stability(0.08, 0.06, 0.0015, -0.5, None),
    "E": Stability(0.06, 0.03, 0.0003, -1, (-48.33, 1.262)),
    "F": Stability(0.04, 0.016, 0.0003, -1, (-31.325, 19.36)),
}


def wind_profile(height_m: float, roughness_m: float, inverse_obukhov_per_m: float) -> float:
    """The wind at a height, in units of u* / 0.4, by Monin and Obukhov: ln(z / z0) - psi(z / L) + psi(z0 / L).

    Unstable air follows Paulson (1970), with p = (1 - 16 z / L)^(1/4):
    psi = 2 ln((1 + p) / 2) + ln((1 + p²) / 2) - 2 atan(p) + pi / 2

    Stable air follows Van Ulden and Holtslag (1985): psi = -17 (1 - exp(-0.29 z / L)). Both are recalled.

    >>> round(wind_profile(10, 0.3, 0), 2)
    3.51
    """

    def psi(z_m: float) -> float:
        zeta = z_m * inverse_obukhov_per_m
        if zeta >= 0:
            return 17 * math.expm1(-0.29 * zeta)
        p = (1 - 16 * zeta) ** 0.25
        return 2 * math.log((1 + p) / 2) + math.log((1 + p * p) / 2) - 2 * math.atan(p) + math.pi / 2

    return math.log(height_m / roughness_m) - psi(height_m) + psi(roughness_m)


@dataclass(frozen=True)
class WeatherClass:
    stability: Stability
    wind_m_s: float  # at 10 m
    roughness_m: float = ROUGHNESS_M

    def wind_at_m_s(self, height_m: float) -> float:
        per_m = self.stability.inverse_obukhov_per_m(self.roughness_m)
        here, measured = (wind_profile(z_m, self.roughness_m, per_m) for z_m in (height_m, WIND_HEIGHT_M))
        return self.wind_m_s * here / measured


WEATHER_CLASSES = {
    name: WeatherClass(STABILITIES[name[0]], float(name[1:])) for name in ("B3", "D1.5", "D5", "D9", "E5", "F1.5")
}
