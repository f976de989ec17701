"""The fuels of pool fires, jet fires and fireballs. docs/methods.md gives the source of each value."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .errors import InputError
from .language import tr, translatable
from .quantity import check_choice


def pool_burn_rate_kg_m2_s(diameter_m: float, large_pool_kg_m2_s: float, burn_size_per_m: float) -> float:
    """A pool of diameter D nears the burn rate of a very large one (constants: Yellow Book, Table 6.5, second-hand).

    m = m_large (1 - exp(-k beta D)), where k beta is `burn_size_per_m`
    """
    return large_pool_kg_m2_s * (1 - math.exp(-burn_size_per_m * diameter_m))


def clean_emissive_power_kw_m2(diameter_m: float, max_kw_m2: float, optical_length_m: float) -> float:
    """A flame without a screen of smoke brightens with its diameter D (from secondary sources).

    E = E_max (1 - exp(-D / L)), where L is the optical length
    """
    return max_kw_m2 * (1 - math.exp(-diameter_m / optical_length_m))


def smoky_emissive_power_kw_m2(diameter_m: float) -> float:
    """Smoke of 20 kW/m² hides more of a flame of 140 kW/m² as its diameter D grows (Yellow Book, second-hand).

    E = 140 exp(-0.12 D) + 20 (1 - exp(-0.12 D))

    >>> round(smoky_emissive_power_kw_m2(42.445))   # Yellow Book, 6.6.3
    21
    """
    clear_share = math.exp(-0.12 * diameter_m)
    return 140 * clear_share + 20 * (1 - clear_share)


@dataclass(frozen=True)
class CleanFlame:
    """A fuel's constants for `clean_emissive_power_kw_m2`."""

    max_kw_m2: float
    optical_length_m: float


@dataclass(frozen=True)
class PressurisedStorage:
    jet_speed_m_s: float  # after expanding to air pressure
    burst_barg: float


@dataclass(frozen=True)
class Substance:
    label: str
    molar_mass_kg_mol: float
    heat_of_combustion_mj_kg: float  # net
    large_pool_burn_kg_m2_s: float
    burn_size_per_m: float = math.inf  # k beta: small pools burn more slowly
    clean_flame: CleanFlame | None = None  # None for smoky fuels
    pressurised: PressurisedStorage | None = None  # None for liquids that are stored at air pressure

    def burn_rate_kg_m2_s(self, diameter_m: float) -> float:
        return pool_burn_rate_kg_m2_s(diameter_m, self.large_pool_burn_kg_m2_s, self.burn_size_per_m)

    def pool_emissive_power_kw_m2(self, diameter_m: float) -> float:
        if self.clean_flame:
            return clean_emissive_power_kw_m2(diameter_m, self.clean_flame.max_kw_m2, self.clean_flame.optical_length_m)
        return smoky_emissive_power_kw_m2(diameter_m)


_LPG_FLAME = CleanFlame(160, 2.75)  # propane's, second-hand; assumed for butane and methanol

# Scripts choose by position: add new substances at the end.
SUBSTANCES = {
    "hexane": Substance(translatable("Hexane"), 0.08618, 44.7, 0.074, 1.9),
    "propane": Substance(translatable("Propane"), 0.04410, 46.3, 0.12, 1.4, _LPG_FLAME, PressurisedStorage(200, 18.1)),
    "methane": Substance(
        translatable("Methane"), 0.01604, 50.0, 0.141, 1.1, CleanFlame(220, 6.75), PressurisedStorage(880, 10.0)
    ),
    "butane": Substance(translatable("Butane"), 0.05812, 45.7, 0.078, 2.7, _LPG_FLAME, PressurisedStorage(200, 10.0)),
    "petrol": Substance(translatable("Petrol"), 0.11423, 44.4, 0.055, 2.1),
    "kerosene": Substance(translatable("Kerosene"), 0.17034, 44.1, 0.039, 3.5),
    "methanol": Substance(translatable("Methanol"), 0.03204, 19.9, 0.015, clean_flame=_LPG_FLAME),
}


def pressurised_storage(name: str) -> PressurisedStorage:
    """How a gas or liquefied gas is stored; a liquid is refused."""
    check_choice(name, SUBSTANCES)
    substance = SUBSTANCES[name]
    if substance.pressurised is None:
        raise InputError(
            tr(
                "{substance} is a liquid at air pressure, and this fire needs a gas or a liquefied gas. "
                "Compute a pool fire instead.",
                substance=tr(substance.label),
            )
        )
    return substance.pressurised


SUBSTANCE_LABELS = {code: each.label for code, each in SUBSTANCES.items()}
