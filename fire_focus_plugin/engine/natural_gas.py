"""The gases in Dutch transmission pipelines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .language import translatable
from .weather import GAS_CONSTANT_J_MOL_K

# Molar mass (g/mol), net heat of combustion (kJ/mol), critical temperature (K) and pressure (bar),
# from the `chemicals` package 1.5.2.
_COMPONENTS = {
    "methane": (16.043, 802.6, 190.6, 46.0),
    "ethane": (30.070, 1428.6, 305.3, 48.7),
    "propane": (44.097, 2043.1, 369.8, 42.5),
    "nitrogen": (28.013, 0.0, 126.2, 34.0),
    "carbon_dioxide": (44.010, 0.0, 304.1, 73.8),
}


def redlich_kwong_compressibility(reduced_pressure: float, reduced_temperature: float) -> float:
    """The gas root of the Redlich-Kwong equation of state (no source in hand).

    Z^3 - Z^2 + (A - B - B^2) Z - A B = 0, with A = 0.42748 Pr / Tr^2.5 and B = 0.08664 Pr / Tr

    Pr and Tr are the absolute pressure and temperature over their critical values.
    """
    a = 0.42748 * reduced_pressure / reduced_temperature**2.5
    b = 0.08664 * reduced_pressure / reduced_temperature
    roots = np.roots([1, -1, a - b - b * b, -a * b])
    return float(roots.real[np.abs(roots.imag) < 1e-9].max())


@dataclass(frozen=True)
class Gas:
    label: str
    molar_mass_kg_mol: float
    heat_of_combustion_mj_kg: float
    critical_k: float
    critical_pa: float

    def compressibility(self, pressure_pa: float, temperature_k: float) -> float:
        """Z: the volume of the real gas over that of an ideal one.

        >>> round(GASES["methane"].compressibility(60e5, 283.15), 2)
        0.88
        """
        return redlich_kwong_compressibility(pressure_pa / self.critical_pa, temperature_k / self.critical_k)

    def density_kg_m3(self, pressure_pa: float, temperature_k: float) -> float:
        """rho = p M / (Z R T), with M the molar mass and R the gas constant."""
        ideal_kg_m3 = pressure_pa * self.molar_mass_kg_mol / (GAS_CONSTANT_J_MOL_K * temperature_k)
        return ideal_kg_m3 / self.compressibility(pressure_pa, temperature_k)


def _mixture(label: str, **mole_fractions: float) -> Gas:
    """Every property, the critical point too, is the mean of the components' by mole."""
    grams, kilojoules, critical_k, critical_bar = (
        sum(fraction * _COMPONENTS[name][column] for name, fraction in mole_fractions.items()) for column in range(4)
    )
    return Gas(label, grams / 1000, kilojoules / grams, critical_k, critical_bar * 1e5)


# Typical compositions that we assume, with the heavier hydrocarbons counted as propane.
GASES = {
    "h_gas": _mixture(
        translatable("H-gas (high-calorific)"),
        methane=0.91,
        ethane=0.05,
        propane=0.015,
        nitrogen=0.015,
        carbon_dioxide=0.01,
    ),
    "g_gas": _mixture(
        translatable("G-gas (Groningen quality)"),
        methane=0.813,
        ethane=0.029,
        propane=0.006,
        nitrogen=0.143,
        carbon_dioxide=0.009,
    ),
    "methane": _mixture(translatable("Methane"), methane=1.0),
}
GAS_LABELS = {code: gas.label for code, gas in GASES.items()}
