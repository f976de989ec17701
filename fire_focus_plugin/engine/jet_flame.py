"""The size, lean and brightness of a jet flame in wind (Chamberlain 1987).

The equations come from secondary transcriptions. We have no published figure for any one of them:
docs/validation.md checks the whole flame, against RIVM's Table 10 and the Spadeadam trials.

    u      speed of the expanded jet (m/s)          Ds     source diameter (m)
    R      wind speed over u, `wind_ratio`          L0     flame length in still air (m)
    M      molar mass of the fuel (kg/mol)          L      flame length in wind (m)
    theta  elevation of the jet (degrees)           alpha  bend from the jet to the flame
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from scipy.optimize import brentq

from .frustum import Frustum
from .weather import AIR_MOLAR_MASS_KG_MOL, GRAVITY_M_S2, Weather

MAX_EMISSIVE_POWER_KW_M2 = 400.0  # also caps a fireball; no source in hand confirms it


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
        return radiated_fraction(self.speed_m_s, self.molar_mass_kg_mol)


def flame_shape(jet: Jet, weather: Weather) -> Frustum:
    """The frustum that the flame fills. It starts on the jet's axis, at the lift-off, and bends away from there."""
    wind_ratio = weather.wind_m_s / jet.speed_m_s
    source_m = source_diameter_m(jet.mass_flow_kg_s, jet.speed_m_s, weather.air_density_kg_m3)
    source_richardson = richardson_number(source_m, source_m, jet.speed_m_s)
    still_air_m = still_air_length_m(source_m, source_richardson, jet.molar_mass_kg_mol)
    length_m = length_in_wind_m(still_air_m, weather.wind_m_s, jet.elevation_deg)
    angle_rad = bend_rad(jet.elevation_deg, wind_ratio, richardson_number(still_air_m, source_m, jet.speed_m_s))
    unlit_m = lift_off_m(length_m, angle_rad, wind_ratio)
    jet_tilt_rad = math.radians(90 - jet.elevation_deg)
    return Frustum(
        base_x_m=unlit_m * math.sin(jet_tilt_rad),
        base_z_m=jet.height_m + unlit_m * math.cos(jet_tilt_rad),
        tilt_rad=jet_tilt_rad + angle_rad,
        length_m=frustum_length_m(length_m, unlit_m, angle_rad),
        base_width_m=base_width_m(source_m, source_richardson, wind_ratio, jet.molar_mass_kg_mol),
        tip_width_m=tip_width_m(length_m, wind_ratio),
    )


def source_diameter_m(mass_flow_kg_s: float, speed_m_s: float, air_density_kg_m3: float) -> float:
    """The nozzle that would pass the same mass flow m of air, at the same speed (Chamberlain).

    Ds = sqrt(4 m / (pi rho_air u))
    """
    return math.sqrt(4 * mass_flow_kg_s / (math.pi * air_density_kg_m3 * speed_m_s))


def richardson_number(length_m: float, source_m: float, speed_m_s: float) -> float:
    """Buoyancy against the jet's momentum, over a length x (Chamberlain).

    Ri(x) = x (g / (Ds u)^2)^(1/3)
    """
    return length_m * math.pow(GRAVITY_M_S2 / (source_m * speed_m_s) ** 2, 1 / 3)


def still_air_length_m(source_m: float, source_richardson: float, molar_mass_kg_mol: float) -> float:
    """The length of an upright flame without wind (Chamberlain).

    L0 = Y Ds, where Y solves 0.024 Ri(Ds) Y^(5/3) + 0.2 Y^(2/3) = (2.85 / W)^(2/3)

    W = M / (15.816 M + 0.0395) is the fuel's share of the mass of a stoichiometric mixture with air.
    """
    stoichiometric_fraction = molar_mass_kg_mol / (15.816 * molar_mass_kg_mol + 0.0395)
    air_needed = (2.85 / stoichiometric_fraction) ** (2 / 3)
    diameters = brentq(lambda y: (0.024 * source_richardson * y + 0.2) * y ** (2 / 3) - air_needed, 0, 1e4)
    return source_m * float(diameters)


def length_in_wind_m(still_air_m: float, wind_m_s: float, elevation_deg: float) -> float:
    """The straight line from the release to the flame's tip, in a wind w (Chamberlain).

    L = L0 (0.51 exp(-0.4 w) + 0.49) (1 - 0.00607 (theta - 90))
    """
    return still_air_m * (0.51 * math.exp(-0.4 * wind_m_s) + 0.49) * (1 - 0.00607 * (elevation_deg - 90))


def bend_rad(elevation_deg: float, wind_ratio: float, flame_richardson: float) -> float:
    """The angle between the jet and the flame, positive away from the vertical (Chamberlain). In degrees:

    alpha = (theta - 90) (1 - exp(-25.6 R)) + P / Ri(L0)

    The wind's push P is 8000 R up to R = 0.05, and 134 + 1726 sqrt(R - 0.026) above that.
    The correlation has no upper end; we add that a gale can at most lay the flame flat.
    """
    wind_push = 8000 * wind_ratio if wind_ratio <= 0.05 else 134 + 1726 * math.sqrt(wind_ratio - 0.026)
    bend_deg = (elevation_deg - 90) * (1 - math.exp(-25.6 * wind_ratio)) + wind_push / flame_richardson
    return math.radians(min(bend_deg, elevation_deg))


def lift_off_m(length_m: float, angle_rad: float, wind_ratio: float) -> float:
    """How far the jet travels before the flame starts (Chamberlain).

    b = L sin(K alpha) / sin(alpha), with K = 0.185 exp(-20 R) + 0.015; b = K L for a straight flame
    """
    share = 0.185 * math.exp(-20 * wind_ratio) + 0.015
    return length_m * (math.sin(share * angle_rad) / math.sin(angle_rad) if angle_rad else share)


def frustum_length_m(length_m: float, unlit_m: float, angle_rad: float) -> float:
    """The third side of the triangle between the release, the end of the lift-off b, and the tip.

    sqrt(L^2 - (b sin(alpha))^2) - b cos(alpha)
    """
    return math.sqrt(length_m**2 - (unlit_m * math.sin(angle_rad)) ** 2) - unlit_m * math.cos(angle_rad)


def base_width_m(source_m: float, source_richardson: float, wind_ratio: float, molar_mass_kg_mol: float) -> float:
    """The width where the flame starts (Chamberlain).

    W1 = Ds (13.5 exp(-6 R) + 1.5) (1 - (1 - sqrt(rho_air / rho_fuel) / 15) exp(-70 Ri(Ds) C R))

    C = 1000 exp(-100 R) + 0.8, and the densities go as the molar masses. Transcriptions differ in the last exponent.
    """
    air_over_fuel_density = AIR_MOLAR_MASS_KG_MOL / molar_mass_kg_mol
    wake = math.exp(-70 * source_richardson * (1000 * math.exp(-100 * wind_ratio) + 0.8) * wind_ratio)
    return (
        source_m * (13.5 * math.exp(-6 * wind_ratio) + 1.5) * (1 - (1 - math.sqrt(air_over_fuel_density) / 15) * wake)
    )


def tip_width_m(length_m: float, wind_ratio: float) -> float:
    """The width where the flame ends (Chamberlain).

    W2 = L (0.18 exp(-1.5 R) + 0.31) (1 - 0.47 exp(-25 R))
    """
    return length_m * (0.18 * math.exp(-1.5 * wind_ratio) + 0.31) * (1 - 0.47 * math.exp(-25 * wind_ratio))


def radiated_fraction(speed_m_s: float, molar_mass_kg_mol: float) -> float:
    """The share of the heat of combustion that radiates (Chamberlain).

    Fs = 0.21 exp(-0.00323 u) + 0.11

    Fuels above M = 0.021 make more soot and radiate sqrt(M / 0.021) times that. No source in hand confirms this factor.
    """
    soot_factor = math.sqrt(max(molar_mass_kg_mol / 0.021, 1.0))
    return (0.21 * math.exp(-0.00323 * speed_m_s) + 0.11) * soot_factor


def emissive_power_kw_m2(jet: Jet, shape: Frustum) -> float:
    """The radiated share of a mass flow m with a heat of combustion H, spread over the frustum's surface A.

    E = Fs m H / A, and at most `MAX_EMISSIVE_POWER_KW_M2`
    """
    radiated_kw = jet.radiated_fraction * jet.mass_flow_kg_s * jet.heat_of_combustion_mj_kg * 1000
    return min(radiated_kw / shape.area_m2, MAX_EMISSIVE_POWER_KW_M2)
