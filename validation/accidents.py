"""The pipeline model against Safeti-NL's distances for four accidents (RIVM report 2024-0149, Table 3)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares

from fire_focus_plugin.engine import dose
from fire_focus_plugin.engine.arrays import Floats
from fire_focus_plugin.engine.dose import DoseCriterion
from fire_focus_plugin.engine.fires.pipeline import FITTED_CRATER, FITTED_SECTION_M, Crater, PipelineRupture
from fire_focus_plugin.engine.weather import Weather

from . import read_csv
from .comparison import Comparison

DATA = Path(__file__).parent / "data"
ACCIDENTS = read_csv(DATA / "accidents.csv")
OTHER_CELLS = read_csv(DATA / "accident_dose_distances.csv")

_MARGIN_OVER_DAMAGE = 1.005
_WEIGHT_OF_FALLING_SHORT = 20


@dataclass(frozen=True)
class Constants:
    section_m: float = FITTED_SECTION_M
    crater: Crater = FITTED_CRATER


SHIPPED = Constants()


@dataclass(frozen=True)
class Result:
    flux: Comparison
    dose: Comparison
    cells: list[Comparison]  # all 18 of the accident
    damage_m: tuple[float, float]


def compute(accident: dict[str, str], constants: Constants = SHIPPED) -> Result:
    name = accident["accident"]
    number = {key: float(value) for key, value in accident.items() if key not in ("accident", "stability", "soil")}
    rupture = PipelineRupture(
        number["diameter_mm"], number["pressure_barg"], "methane", number["pumped_inflow_kg_s"], constants.section_m
    )
    table = rupture.heat_table(Weather(number["wind_m_s"], number["temperature_c"]), constants.crater)
    published = {
        dose.RIVM_2024: number["safeti_rivm_m"],
        dose.HSE: number["safeti_hse_m"],
        dose.DNV: number["safeti_dnv_m"],
    }
    for cell in OTHER_CELLS:
        if cell["accident"] == name:
            published[DoseCriterion(float(cell["a"]), float(cell["b"]), float(cell["c_kw_m2"]))] = float(
                cell["safeti_nl_m"]
            )
    flux = Comparison(name, table.flux_distance_m(10) or 0, number["safeti_10kw_m"])
    doses = [Comparison(name, table.dose_distance_m(each) or 0, metres) for each, metres in published.items()]
    return Result(flux, doses[0], [flux, *doses], (number["damage_low_m"], number["damage_high_m"]))


def mean_error(results: Sequence[Result]) -> float:
    return float(np.mean([abs(cell.error) for result in results for cell in result.cells]))


def fit(accidents: Sequence[dict[str, str]]) -> Constants:
    """Least squares on the relative errors, with a penalty on a dose distance short of the farthest damage."""

    def constants(scaled: Floats) -> Constants:
        return Constants(scaled[0] * 10_000, Crater(scaled[1] * 100, scaled[2] * 100))

    def residuals(scaled: Floats) -> list[float]:
        results = [compute(accident, constants(scaled)) for accident in accidents]
        shortfalls = [min(each.dose.ours / each.damage_m[1] - _MARGIN_OVER_DAMAGE, 0) for each in results]
        return [cell.error for each in results for cell in each.cells] + [
            _WEIGHT_OF_FALLING_SHORT * s for s in shortfalls
        ]

    # The start is neutral, so that the shipped constants cannot leak into a leave-one-out fit.
    return constants(least_squares(residuals, [2, 1.15, 1.15], bounds=([0.1, 0.3, 0.3], [19, 7, 7]), diff_step=0.005).x)


def leave_one_out() -> list[Result]:
    return [compute(left_out, fit([each for each in ACCIDENTS if each is not left_out])) for left_out in ACCIDENTS]
