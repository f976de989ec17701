"""The size, lean and brightness of a jet flame in wind (Chamberlain 1987)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from scipy.optimize import brentq

from .frustum import Frustum
from .weather import AIR_MOLAR_MASS_KG_MOL, GRAVITY_M_S2, Weather

MAX_EMISSIVE_POWER_KW_M2 = 400.0


@dataclass(frozen=True)
class Jet:
    """Fuel that has expanded to air pressure."""

    mass_flow_kg_s: float
    speed_m_s: float
    molar_mass_kg_mol: float
    heat_of_combustion_mj_kg: float
    elevation_deg: float = 90.0  # 90 is vertical, 0 is horizontal and downwind
    height_m: float = 0.0

    @property
    def radiated_fraction(self) -> float:
        """Fs = 0.21 exp(-0.00323 u) + 0.11; heavier fuels make more soot and radiate more."""
        soot_factor = math.sqrt(max(self.molar_mass_kg_mol / 0.021, 1.0))
        return (0.21 * math.exp(-0.00323 * self.speed_m_s) + 0.11) * soot_factor


def emissive_power_kw_m2(jet: Jet, shape: Frustum) -> float:
    radiated_kw = jet.radiated_fraction * jet.mass_flow_kg_s * jet.heat_of_combustion_mj_kg * 1000
    return min(radiated_kw / shape.area_m2, MAX_EMISSIVE_POWER_KW_M2)


def flame_shape(jet: Jet, weather: Weather) -> Frustum:
    """The frustum that the flame fills. docs/methods.md gives the equations."""
    source_m = math.sqrt(4 * jet.mass_flow_kg_s / (math.pi * weather.air_density_kg_m3 * jet.speed_m_s))
    richardson_per_m = (GRAVITY_M_S2 / (source_m * jet.speed_m_s) ** 2) ** (1 / 3)
    wind_ratio = weather.wind_m_s / jet.speed_m_s

    still_air_length_m = source_m * _length_in_source_diameters(jet, richardson_per_m * source_m)
    wind_factor = 0.51 * math.exp(-0.4 * weather.wind_m_s) + 0.49
    length_m = still_air_length_m * wind_factor * (1 - 0.00607 * (jet.elevation_deg - 90))

    bend_rad = _bend_rad(jet.elevation_deg, wind_ratio, richardson_per_m * still_air_length_m)
    lift_off_share = 0.185 * math.exp(-20 * wind_ratio) + 0.015
    lift_off_m = length_m * (math.sin(lift_off_share * bend_rad) / math.sin(bend_rad) if bend_rad else lift_off_share)
    along_m, across_m = lift_off_m * math.cos(bend_rad), lift_off_m * math.sin(bend_rad)

    air_over_fuel_density = AIR_MOLAR_MASS_KG_MOL / jet.molar_mass_kg_mol
    wake = math.exp(-70 * richardson_per_m * source_m * (1000 * math.exp(-100 * wind_ratio) + 0.8) * wind_ratio)
    base_factor = 1 - (1 - math.sqrt(air_over_fuel_density) / 15) * wake

    jet_tilt_rad = math.radians(90 - jet.elevation_deg)
    return Frustum(
        base_x_m=lift_off_m * math.sin(jet_tilt_rad),
        base_z_m=jet.height_m + lift_off_m * math.cos(jet_tilt_rad),
        tilt_rad=jet_tilt_rad + bend_rad,
        length_m=math.sqrt(length_m**2 - across_m**2) - along_m,
        base_width_m=source_m * (13.5 * math.exp(-6 * wind_ratio) + 1.5) * base_factor,
        tip_width_m=length_m * (0.18 * math.exp(-1.5 * wind_ratio) + 0.31) * (1 - 0.47 * math.exp(-25 * wind_ratio)),
    )


def _length_in_source_diameters(jet: Jet, source_richardson: float) -> float:
    """Solve 0.024 Ri Y^(5/3) + 0.2 Y^(2/3) = (2.85 / W)^(2/3) for Y."""
    stoichiometric_fraction = jet.molar_mass_kg_mol / (15.816 * jet.molar_mass_kg_mol + 0.0395)
    air_needed = (2.85 / stoichiometric_fraction) ** (2 / 3)
    return float(brentq(lambda y: (0.024 * source_richardson * y + 0.2) * y ** (2 / 3) - air_needed, 0, 1e4))


def _bend_rad(elevation_deg: float, wind_ratio: float, flame_richardson: float) -> float:
    """The angle between the jet and the flame, positive away from the vertical."""
    wind_push = 8000 * wind_ratio if wind_ratio <= 0.05 else 134 + 1726 * math.sqrt(wind_ratio - 0.026)
    bend_deg = (elevation_deg - 90) * (1 - math.exp(-25.6 * wind_ratio)) + wind_push / flame_richardson
    # The correlation has no upper end, but a gale can at most lay the flame flat.
    return math.radians(min(bend_deg, elevation_deg))
