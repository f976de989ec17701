"""A steady jet of gas or liquefied gas that burns: upright, or level and pointing downwind."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..heat_table import DURATION, HeatTable
from ..jet_flame import Jet, emissive_power_kw_m2, flame_shape
from ..language import translatable
from ..quantity import Described, Quantity, check_choice
from ..radiation import ENGULFING_HEIGHT_M, distance_grid_m, receivers_on_bearing_m
from ..substances import SUBSTANCE_LABELS, SUBSTANCES, pressurised_storage
from ..weather import ALL_WEATHER, Weather

MASS_FLOW = Quantity(translatable("Mass flow"), "kg/s", 0.1, 10_000)
JET_SPEED = Quantity(translatable("Speed of the expanded jet"), "m/s", 50, 1000)
RELEASE_HEIGHT = Quantity(translatable("Height of the release"), "m", 0, 100, default=1)  # assumed

DIRECTIONS = {"horizontal": translatable("Horizontal"), "vertical": translatable("Vertical")}
ELEVATIONS_DEG = {"horizontal": 0.0, "vertical": 90.0}

# A level flame shows its tip to a receiver straight ahead, so the worst place can lie to one side.
_BEARINGS_RAD = np.radians([0, 5, 10, 15, 20, 27, 35, 45, 60, 90])


@dataclass(frozen=True)
class JetFire:
    """A jet fire.

    >>> abs(JetFire("propane", 64, 200).heat_table(Weather()).flux_distance_m(10) / 117 - 1) < 0.1   # Table 10
    True
    """

    kind: ClassVar[str] = "jetfire"
    weather_used: ClassVar[tuple[str, ...]] = ALL_WEATHER
    label: ClassVar[str] = translatable("Jet fire")
    described: ClassVar[Described] = {
        "substance": SUBSTANCE_LABELS,
        "flow_kg_s": MASS_FLOW,
        "speed_m_s": JET_SPEED,
        "duration_s": DURATION,
        "direction": DIRECTIONS,
        "height_m": RELEASE_HEIGHT,
    }

    substance: str
    flow_kg_s: float
    speed_m_s: float
    duration_s: float = 1800.0
    direction: str = "horizontal"
    height_m: float = 1.0

    def __post_init__(self) -> None:
        pressurised_storage(self.substance)
        MASS_FLOW.check(self.flow_kg_s)
        JET_SPEED.check(self.speed_m_s)
        DURATION.check(self.duration_s)
        check_choice(self.direction, ELEVATIONS_DEG)
        RELEASE_HEIGHT.check(self.height_m)

    @property
    def jet(self) -> Jet:
        fuel = SUBSTANCES[self.substance]
        return Jet(
            self.flow_kg_s,
            self.speed_m_s,
            fuel.molar_mass_kg_mol,
            fuel.heat_of_combustion_mj_kg,
            ELEVATIONS_DEG[self.direction],
            self.height_m,
        )

    @property
    def least_wind_m_s(self) -> float:
        """Calmer air is computed as this wind: for an upright jet 1.5 max(u / 200, 1)^0.5 max(10 / m, 1)^0.1.

        In still air the correlations give a thin flame far overhead and no zone at all, as for a pipeline. A faster or
        smaller jet reaches that state in more wind. The rule is our own, and errs toward larger zones.
        """
        if self.direction == "horizontal":
            return 0.0
        return 1.5 * math.sqrt(max(self.speed_m_s / 200, 1)) * math.pow(max(10 / self.flow_kg_s, 1), 0.1)

    def heat_table(self, weather: Weather) -> HeatTable:
        weather = replace(weather, wind_m_s=max(weather.wind_m_s, self.least_wind_m_s))
        shape = flame_shape(self.jet, weather)
        flame = shape.flame(emissive_power_kw_m2(self.jet, shape), refinement=2)
        distance_m = distance_grid_m(flame.radiated_kw, shape.length_m, refinement=2)
        by_bearing = [
            shape.flux_kw_m2(flame, receivers_on_bearing_m(distance_m, bearing), weather.transmissivity)
            for bearing in _BEARINGS_RAD
        ]
        is_overhead = self.height_m - shape.tip_width_m / 2 > ENGULFING_HEIGHT_M
        reach_m = None if is_overhead else shape.ground_reach_m
        return HeatTable.steady(self.duration_s, distance_m, np.max(by_bearing, axis=0), reach_m)
