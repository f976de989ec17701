"""Whether the numerical methods solve the equations that they claim to."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from fire_focus_plugin.engine.arrays import Floats
from fire_focus_plugin.engine.blowdown import blow_down
from fire_focus_plugin.engine.dose import RIVM_2024
from fire_focus_plugin.engine.fires.pipeline import STEP_EDGES_S, PipelineRupture
from fire_focus_plugin.engine.frustum import Frustum
from fire_focus_plugin.engine.radiation import flux_vectors_kw_m2
from fire_focus_plugin.engine.weather import Weather

from . import SHARED, read_csv
from .comparison import Comparison

_PIPES = ((50, 16), (50, 200), (400, 60), (914, 66.2), (1500, 16), (1500, 200))

# The scheme conserves mass exactly, so only rounding is left. In a step, a cell's mass stands in the matrix beside a
# conductance up to (c dt / dx)² times as large, and keeps that many fewer digits: at worst sound of 400 m/s, a step of
# 80 s and a cell of 0.5 m. How much of this a processor really loses depends on its instructions.
MASS_ROUNDING = float(np.finfo(float).eps) * (400 * 80 / 0.5) ** 2


def distances_m(diameter_mm: float, pressure_barg: float, wind_m_s: float, refinement: int = 1) -> Floats:
    table = PipelineRupture(diameter_mm, pressure_barg).heat_table(Weather(wind_m_s), refinement=refinement)
    return np.array([table.flux_distance_m(10), table.dose_distance_m(RIVM_2024)], float)


def mass_imbalance() -> float:
    """The worst share of the gas that is lost or made."""
    worst = 0.0
    for (diameter_mm, pressure_barg), section_m, inflow_kg_s in product(_PIPES, (500, 200_000), (0, 3)):
        pipe = PipelineRupture(diameter_mm, pressure_barg, "h_gas", inflow_kg_s, section_m).broken_pipe(Weather())
        result = blow_down(pipe, STEP_EDGES_S)
        released_kg = np.sum(result.outflow_kg_s * np.diff(STEP_EDGES_S))
        worst = max(
            worst, abs((released_kg + result.remaining_kg) / (pipe.inventory_kg + inflow_kg_s * STEP_EDGES_S[-1]) - 1)
        )
    return worst


def refinement_shift(refinement: int) -> float:
    """The most that a distance moves when all grids are refined together."""
    cases = [(diameter_mm, pressure_barg, wind_m_s) for diameter_mm, pressure_barg in _PIPES for wind_m_s in (0, 9, 30)]
    return max(np.abs(distances_m(*case) / distances_m(*case, refinement) - 1).max() for case in cases)


def growth_exponents(points: int) -> Floats:
    """The local slope of log distance against log diameter and log pressure, in still air and in a gale."""
    diameters_mm, pressures_barg = np.geomspace(50, 1500, points), np.geomspace(16, 200, max(points // 3, 2))
    slopes = []
    for wind_m_s in (0, 30):
        logs = np.log(
            [[distances_m(diameter, pressure, wind_m_s) for pressure in pressures_barg] for diameter in diameters_mm]
        )
        for axis, values in enumerate((diameters_mm, pressures_barg)):
            slopes.append(np.diff(logs, axis=axis).ravel() / np.log(values[1] / values[0]))
    return np.concatenate(slopes)


def cylinder_view_factors(distance: float, height: float) -> tuple[float, float]:
    """For an upright and a level receiver on the ground beside a cylinder of radius one."""
    # A receiver at a tenth of a radius from a tall flame needs far smaller tiles than any building does.
    flame = Frustum(0, 0, 0, height, 2, 2).flame(1, refinement=16 if distance < 2 else 4)
    toward, _, upward = flux_vectors_kw_m2(flame, np.array([[distance, 0, 0]]))[0]
    return -toward, upward


def yellow_book_view_factors() -> list[Comparison]:
    """Table 6.A.1 of CPR 14E."""
    return [
        Comparison(
            f"{name} at {row['distance_over_radius']}, height {row['height_over_radius']}", ours, float(row[name])
        )
        for row in read_csv(SHARED / "reference" / "view_factor_cylinder_yb.csv")
        for name, ours in zip(
            ("Fv", "Fh"), cylinder_view_factors(float(row["distance_over_radius"]), float(row["height_over_radius"]))
        )
        if row[name]
    ]


def beyond_truncation(comparison: Comparison) -> float:
    """The relative error that remains, given that the table cuts its values off after three decimals."""
    return (
        max(comparison.published - comparison.ours, comparison.ours - comparison.published - 0.001, 0)
        / comparison.published
    )


def exact_view_factors(distance: float, height: float) -> tuple[float, float]:
    """The closed forms for the same two receivers."""
    a, b = (height**2 + distance**2 + 1) / (2 * distance), (distance**2 + 1) / (2 * distance)
    half_angle = math.sqrt((distance - 1) / (distance + 1))

    def arc(k: float) -> float:
        return math.atan(half_angle * math.sqrt((k + 1) / (k - 1))) / math.sqrt(k**2 - 1)

    upright = math.atan(height / math.sqrt(distance**2 - 1)) + height * (a * arc(a) - math.atan(half_angle))
    return upright / (math.pi * distance), ((b - 1 / distance) * arc(b) - (a - 1 / distance) * arc(a)) / math.pi


def worst_against_exact() -> float:
    cases = list(product((1.1, 1.5, 3, 10), (0.2, 1, 5, 20)))
    return max(np.abs(np.divide(cylinder_view_factors(*case), exact_view_factors(*case)) - 1).max() for case in cases)
