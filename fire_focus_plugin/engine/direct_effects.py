"""What a fire does to a building and its occupants without igniting it (RR084 chapter 3, Table 5.3)."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from .arrays import Floats

# Section 3.1.2: single panes held below this flux, and the first ones failed at this heat load.
GLASS_SAFE_FLUX_KW_M2 = 7.0
GLASS_FAILURE_KJ_M2 = 420.0


def window_heat_load_kj_m2(flux_kw_m2: Floats, step_s: Floats) -> Floats:
    """The heat that counts toward breaking a pane, for flux histories shaped (steps, places).

    >>> bool(window_heat_load_kj_m2(np.array([[150.0]]), np.array([4.0]))[0] >= GLASS_FAILURE_KJ_M2)
    True
    """
    return np.einsum("s,sp->p", step_s, np.where(flux_kw_m2 <= GLASS_SAFE_FLUX_KW_M2, 0.0, flux_kw_m2))


def time_to_flammable_indoors_s(outdoor_pct: float, flammable_pct: float, air_changes_per_h: float = 2.0) -> float:
    """When a well-mixed building in a cloud reaches the lower flammable limit; infinite if never.

    c(t) = c_out (1 - exp(-n t)), at n air changes per hour; section 3.2 takes 2 as typical

    >>> round(time_to_flammable_indoors_s(3.5, 2.1) / 60)   # section 3.2 rounds this to 30 minutes
    27
    """
    if outdoor_pct <= flammable_pct:
        return math.inf
    return -3600 / air_changes_per_h * math.log(1 - flammable_pct / outdoor_pct)


def dose_behind_window(
    outdoor_dose: ArrayLike, transmission: ArrayLike = 0.82, distance_m: ArrayLike = 0.0, window_m2: float = 2.0
) -> Floats:
    """The thermal dose, in (kW/m²)^(4/3) s, on the axis of a square window that flame fills.

    dose = outdoor dose (transmission F)^(4/3), with the view factor F = 4 / pi s atan(s) and s = a / sqrt(a^2 + x^2)

    a is half the window's side and x the distance behind it (m). The defaults are section 3.3's single pane.

    >>> round(float(dose_behind_window(2800)), -2)   # section 3.3
    2100.0
    """
    half_side_m = math.sqrt(window_m2) / 2
    sine = half_side_m / np.hypot(half_side_m, distance_m)
    view_factor = 4 / np.pi * sine * np.arctan(sine)
    return np.asarray(outdoor_dose, dtype=float) * np.multiply(transmission, view_factor) ** (4 / 3)


def death_by_heat(thermal_dose: ArrayLike) -> Floats:
    """The probability of death at a dose in (kW/m²)^(4/3) s (TNO's probit, as Table 5.3 gives it).

    Pr = -14.90 + 2.56 ln(dose)

    >>> round(float(death_by_heat(2377)), 2)
    0.5
    """
    return from_probit(-14.90, 2.56, thermal_dose)


def death_by_carbon_monoxide(dose_ppm_min: ArrayLike) -> Floats:
    """The probability of death at a toxic dose (TNO's probit, as Table 5.3 gives it).

    Pr = -37.98 + 3.7 ln(dose)

    RR084 prints no unit. In ppm·min, half die after half an hour at 3,700 ppm.

    >>> round(float(death_by_carbon_monoxide(3700 * 30)), 2)
    0.5
    """
    return from_probit(-37.98, 3.7, dose_ppm_min)


def from_probit(intercept: float, slope: float, dose: ArrayLike) -> Floats:
    """P = Phi(Pr - 5), with Pr = a + b ln(dose)."""
    """P = Phi(Pr - 5), where Phi is the standard normal distribution."""
    with np.errstate(divide="ignore"):
        return ndtr(intercept + slope * np.log(dose) - 5)
