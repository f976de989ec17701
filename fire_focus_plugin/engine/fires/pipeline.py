"""A buried natural-gas pipeline that ruptures and ignites at once.

Both ends blow down into a crater, which takes most of the gas's momentum, and feed one vertical flame.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..blowdown import BrokenPipe, blow_down
from ..errors import InputError
from ..heat_table import HeatTable
from ..jet_flame import Jet, emissive_power_kw_m2, flame_shape
from ..language import format_number, tr, translatable
from ..natural_gas import GAS_LABELS, GASES
from ..quantity import Described, Quantity, check_choice
from ..radiation import distance_grid_m, receivers_on_bearing_m
from ..weather import AIR_PRESSURE_PA, ALL_WEATHER, Weather

# RIVM calibrated its dose criterion on outflow averaged over these steps (report 2024-0149, Table 2).
STEP_EDGES_S = np.array([0.0, 20, 60, 200, 400, 600, 800, 1000, 1400, 1800])

# The diameters of the four accidents that the model is fitted to.
FITTED_DIAMETERS_MM = (400.0, 743.0)

# Those accidents, and RIVM's example of 42 inch at 66.2 barg.
CHECKED_DIAMETERS_MM = (400.0, 1067.0)
CHECKED_PRESSURES_BARG = (26.6, 66.2)

_CALMEST_FITTED_WIND_M_S = 1.5
_BURNT_OUT_KG_S = 1e-3


@dataclass(frozen=True)
class Crater:
    """How fast gas leaves the crater: slower for a larger pipe."""

    narrow_pipe_m_s: float
    wide_pipe_m_s: float

    def exit_speed_m_s(self, diameter_mm: float) -> float:
        """The speed changes across the fitted diameters and levels off outside them.

        u = u_narrow (u_wide / u_narrow)^w, with w = (1 + tanh(ln(D² / (D1 D2)) / ln(D2 / D1))) / 2, where D1 and D2 are
        the ends of the fitted diameters. The form is our own, fitted to RIVM's Table 3.
        A power law fits as well, but would give small pipes speeds that no crater allows, and zones too small.
        """
        low, high = (math.log(fitted_mm) for fitted_mm in FITTED_DIAMETERS_MM)
        wideness = (1 + math.tanh((2 * math.log(diameter_mm) - low - high) / (high - low))) / 2
        return self.narrow_pipe_m_s * math.pow(self.wide_pipe_m_s / self.narrow_pipe_m_s, wideness)


# The model's three fitted constants; `make validate` fits them again.
FITTED_CRATER = Crater(narrow_pipe_m_s=165.6, wide_pipe_m_s=83.2)
FITTED_SECTION_M = 19_300.0

DIAMETER = Quantity(translatable("Inner diameter"), "mm", 50, 1500)
PRESSURE = Quantity(translatable("Pressure"), "barg", 16, 200)
PUMPED_INFLOW = Quantity(translatable("Pumped inflow"), "kg/s", 0, 2000, default=0)  # assumed
SECTION_LENGTH = Quantity(translatable("Pipe length on each side"), "m", 500, 200_000, default=FITTED_SECTION_M)


@dataclass(frozen=True)
class PipelineRupture:
    """A full-bore rupture.

    >>> table = PipelineRupture(494, 64.05, "methane", inflow_kg_s=20).heat_table(Weather(wind_m_s=5))
    >>> abs(table.flux_distance_m(10) / 292 - 1) < 0.12   # Sissonville, RIVM's Table 3
    True
    """

    kind: ClassVar[str] = "pipeline"
    weather_used: ClassVar[tuple[str, ...]] = ALL_WEATHER
    label: ClassVar[str] = translatable("Pipeline rupture")
    described: ClassVar[Described] = {
        "diameter_mm": DIAMETER,
        "pressure_barg": PRESSURE,
        "gas": GAS_LABELS,
        "inflow_kg_s": PUMPED_INFLOW,
        "section_m": SECTION_LENGTH,
    }

    diameter_mm: float
    pressure_barg: float
    gas: str = "h_gas"  # as in RIVM's Table 11
    inflow_kg_s: float = 0.0
    section_m: float = FITTED_SECTION_M

    def __post_init__(self) -> None:
        DIAMETER.check(self.diameter_mm)
        PRESSURE.check(self.pressure_barg)
        PUMPED_INFLOW.check(self.inflow_kg_s)
        SECTION_LENGTH.check(self.section_m)
        check_choice(self.gas, GASES)

    @property
    def least_wind_m_s(self) -> float:
        """Calmer air is computed as this wind, which errs toward larger zones: our own 1.5 max(400 / D, 1)^0.2.

        In still air the correlations give a thin flame far overhead and no zone at all, which no
        accident supports. Pipes narrower than the fitted ones reach that state in more wind.
        """
        return _CALMEST_FITTED_WIND_M_S * math.pow(max(FITTED_DIAMETERS_MM[0] / self.diameter_mm, 1.0), 0.2)

    def broken_pipe(self, weather: Weather) -> BrokenPipe:
        """The gas is taken to be as warm as the air."""
        pressure_pa = self.pressure_barg * 1e5 + AIR_PRESSURE_PA
        density_kg_m3 = GASES[self.gas].density_kg_m3(pressure_pa, weather.air_k)
        pipe = BrokenPipe(self.diameter_mm / 1000, self.section_m, pressure_pa, density_kg_m3, self.inflow_kg_s)
        if self.inflow_kg_s > pipe.choked_flow_kg_s:
            raise InputError(
                tr(
                    "Pumped inflow must be from 0 to {maximum} kg/s, which is all that this pipe can pass, "
                    "not {value} kg/s.",
                    maximum=format_number(pipe.choked_flow_kg_s, 1),
                    value=format_number(self.inflow_kg_s),
                )
            )
        return pipe

    def heat_table(self, weather: Weather, crater: Crater = FITTED_CRATER, refinement: int = 1) -> HeatTable:
        """Flux downwind of the rupture. `refinement` multiplies the resolution of every grid."""
        weather = replace(weather, wind_m_s=max(weather.wind_m_s, self.least_wind_m_s))
        gas = GASES[self.gas]
        speed_m_s = crater.exit_speed_m_s(self.diameter_mm)
        outflow_kg_s = blow_down(self.broken_pipe(weather), STEP_EDGES_S, refinement).outflow_kg_s
        burning = np.flatnonzero(outflow_kg_s > _BURNT_OUT_KG_S)

        jets = [Jet(outflow_kg_s[i], speed_m_s, gas.molar_mass_kg_mol, gas.heat_of_combustion_mj_kg) for i in burning]
        shapes = [flame_shape(jet, weather) for jet in jets]
        flames = [shape.flame(emissive_power_kw_m2(jet, shape), refinement) for jet, shape in zip(jets, shapes)]

        distance_m = distance_grid_m(max(flame.radiated_kw for flame in flames), shapes[0].length_m, refinement)
        receivers_m = receivers_on_bearing_m(distance_m)
        flux_kw_m2 = np.zeros((len(outflow_kg_s), len(distance_m)))
        for step, shape, flame in zip(burning, shapes, flames):
            flux_kw_m2[step] = shape.flux_kw_m2(flame, receivers_m, weather.transmissivity)
        return HeatTable(STEP_EDGES_S, distance_m, flux_kw_m2, max(shape.ground_reach_m for shape in shapes))
