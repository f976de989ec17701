"""The fireball of a bursting vessel, which grows, rises and fades (Martinsen and Marx 1999).

The equations come from secondary transcriptions. M is the mass (kg).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..heat_table import HeatTable
from ..jet_flame import MAX_EMISSIVE_POWER_KW_M2
from ..language import translatable
from ..quantity import Described, Quantity
from ..radiation import distance_grid_m, facing_flux_kw_m2, receivers_on_bearing_m, revolved_flame
from ..substances import SUBSTANCE_LABELS, SUBSTANCES, pressurised_storage
from ..weather import Weather

LEGAL_FLUX_KW_M2 = 35.0  # bounds an explosion focus area (Bkl 5.12)

FIREBALL_MASS = Quantity(translatable("Mass"), "t", 0.01, 5000)
BURST_PRESSURE = Quantity(translatable("Burst pressure"), "barg", 1, 300)

_TIME_STEPS = 45  # a multiple of three, so that one is centred on the hottest moment
_TILES_AROUND = 20
_TILES_UP = 24


def duration_s(mass_kg: float) -> float:
    """t = 0.9 M^(1/4)."""
    return 0.9 * math.pow(mass_kg, 1 / 4)


def full_diameter_m(mass_kg: float) -> float:
    """D = 5.8 M^(1/3)."""
    return 5.8 * math.pow(mass_kg, 1 / 3)


def full_emissive_power_kw_m2(mass_kg: float, heat_of_combustion_kj_kg: float, burst_mpa: float) -> float:
    """E = 0.0133 f H M^(1/12), at most 400 kW/m². The radiated share is f = 0.27 P^0.32, at a gauge pressure P."""
    radiated_fraction = 0.27 * math.pow(burst_mpa, 0.32)
    uncapped_kw_m2 = 0.0133 * radiated_fraction * heat_of_combustion_kj_kg * math.pow(mass_kg, 1 / 12)
    return min(uncapped_kw_m2, MAX_EMISSIVE_POWER_KW_M2)


@dataclass(frozen=True)
class Fireball:
    """All of the vessel's content burns in the ball.

    >>> ball = Fireball("propane", 50, 18)
    >>> round(ball.duration_s, 1), round(ball.full_radius_m)   # RIVM report 2024-0149, section 6.3
    (13.5, 107)
    """

    kind: ClassVar[str] = "fireball"
    weather_used: ClassVar[tuple[str, ...]] = ("air_c", "humidity_pct")
    label: ClassVar[str] = translatable("Fireball")
    described: ClassVar[Described] = {
        "substance": SUBSTANCE_LABELS,
        "mass_t": FIREBALL_MASS,
        "burst_barg": BURST_PRESSURE,
    }

    substance: str
    mass_t: float
    burst_barg: float

    def __post_init__(self) -> None:
        pressurised_storage(self.substance)
        FIREBALL_MASS.check(self.mass_t)
        BURST_PRESSURE.check(self.burst_barg)

    @property
    def duration_s(self) -> float:
        return duration_s(self.mass_t * 1000)

    @property
    def full_radius_m(self) -> float:
        return full_diameter_m(self.mass_t * 1000) / 2

    @property
    def full_emissive_power_kw_m2(self) -> float:
        heat_kj_kg = SUBSTANCES[self.substance].heat_of_combustion_mj_kg * 1000
        return full_emissive_power_kw_m2(self.mass_t * 1000, heat_kj_kg, self.burst_barg / 10)

    def heat_table(self, weather: Weather) -> HeatTable:
        edges = np.concatenate([[0], np.arange(1.5, _TIME_STEPS - 1), [_TIME_STEPS]]) / _TIME_STEPS
        age = (edges[:-1] + edges[1:]) / 2  # as a share of the duration
        # It grows on the ground for a third of its life, then rises two radii while it fades to nothing.
        radius_m = self.full_radius_m * np.minimum(3 * age, 1) ** (1 / 3)
        centre_m = radius_m * np.maximum(3 * age, 1)
        power_kw_m2 = self.full_emissive_power_kw_m2 * np.minimum(1.5 * (1 - age), 1)

        angle = np.linspace(0, np.pi, _TILES_UP + 1)
        unit_ball = revolved_flame(np.sin(angle), -np.cos(angle), _TILES_AROUND, 1.0)
        full_kw = self.full_emissive_power_kw_m2 * 4 * np.pi * self.full_radius_m**2
        distance_m = distance_grid_m(full_kw, 2 * self.full_radius_m)
        receivers_m = receivers_on_bearing_m(distance_m)
        flux_kw_m2 = np.empty((len(age), len(distance_m)))
        for step, (radius, centre, power) in enumerate(zip(radius_m, centre_m, power_kw_m2)):
            middle_m = np.array([0, 0, centre])
            ball = replace(
                unit_ball,
                centres_m=middle_m + radius * unit_ball.centres_m,
                areas_m2=radius**2 * unit_ball.areas_m2,
                emissive_power_kw_m2=power,
            )
            inside = np.linalg.norm(receivers_m - middle_m, axis=1) <= radius
            flux_kw_m2[step] = np.where(inside, power, facing_flux_kw_m2(ball, receivers_m, weather.transmissivity))
        # A real fireball starts as a dome, so everything under its full width is in the flame.
        return HeatTable(edges * self.duration_s, distance_m, flux_kw_m2, flame_reach_m=self.full_radius_m)
