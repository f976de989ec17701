"""The air between the flame and the building."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .language import translatable
from .quantity import Quantity

AIR_PRESSURE_PA = 101_325.0
AIR_MOLAR_MASS_KG_MOL = 0.028_96
GAS_CONSTANT_J_MOL_K = 8.314_46
GRAVITY_M_S2 = 9.81
ZERO_CELSIUS_K = 273.15

# The default wind is that of the Dutch weather class D9, in the examples of RIVM report 2024-0149, chapter 6.
# Those give no temperature or humidity: ours are assumed.
WIND_SPEED = Quantity(translatable("Wind speed"), "m/s", 0, 30, default=9)
TEMPERATURE = Quantity(translatable("Temperature"), "°C", -30, 50, default=10)
HUMIDITY = Quantity(translatable("Relative humidity"), "%", 0, 100, default=83)

# The wind speeds of the six Dutch weather classes.
WORST_OF_WINDS_M_S = (1.5, 3.0, 5.0, 9.0)

ALL_WEATHER = ("wind_m_s", "air_c", "humidity_pct")

# Wayne's water terms peak here; left alone, they would make drier air absorb more.
_DRIEST_LOG_PATH = -0.01171 / (2 * 0.02368)


def water_vapour_pressure_mmhg(air_k: float) -> float:
    """The pressure of water vapour in saturated air, as Wayne's correlation takes it (second-hand).

    S = exp(20.386 - 5132 / T)
    """
    return np.exp(20.386 - 5132 / air_k)


def wayne_transmissivity(path_m: ArrayLike, air_k: float, humidity_pct: float) -> Floats:
    """The share of a flame's radiation that water vapour and CO2 let through (Wayne 1991, second-hand).

    tau = 1.006 - 0.01171 w - 0.02368 w^2 - 0.03188 c + 0.001164 c^2, kept from 0 to 1

    On a path x (m) at T (K), the water is w = log10(288.651 h S x / T) and the CO2 is c = log10(273 x / T).
    h is the relative humidity as a fraction, and S the saturated vapour pressure (mmHg).

    >>> round(float(wayne_transmissivity(100, 288, 50)), 3)
    0.727
    """
    water_per_m = max(humidity_pct / 100, 1e-9) * water_vapour_pressure_mmhg(air_k) * 288.651 / air_k
    log_path = np.log(np.maximum(path_m, 1e-3)) / np.log(10)  # twice as fast as log10
    water = np.maximum(log_path + np.log10(water_per_m), _DRIEST_LOG_PATH)
    co2 = log_path + np.log10(273 / air_k)
    share = 1.006 - water * (0.01171 + 0.02368 * water) - co2 * (0.03188 - 0.001164 * co2)
    return np.minimum(np.maximum(share, 0.0), 1.0)


DESCRIBED_WEATHER = dict(zip(ALL_WEATHER, (WIND_SPEED, TEMPERATURE, HUMIDITY)))


@dataclass(frozen=True)
class Weather:
    wind_m_s: float = 9.0
    air_c: float = 10.0
    humidity_pct: float = 83.0

    def __post_init__(self) -> None:
        WIND_SPEED.check(self.wind_m_s)
        TEMPERATURE.check(self.air_c)
        HUMIDITY.check(self.humidity_pct)

    @property
    def air_k(self) -> float:
        return self.air_c + ZERO_CELSIUS_K

    @property
    def air_density_kg_m3(self) -> float:
        """Dry air at sea level, as an ideal gas: rho = p M / (R T)."""
        return AIR_PRESSURE_PA * AIR_MOLAR_MASS_KG_MOL / (GAS_CONSTANT_J_MOL_K * self.air_k)

    def transmissivity(self, path_m: ArrayLike) -> Floats:
        return wayne_transmissivity(path_m, self.air_k, self.humidity_pct)
