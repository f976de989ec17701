"""The plume against Project Prairie Grass, and how far the toxic zone rests on each assumption."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.integrate import simpson

from fire_focus_plugin.engine.smoke.atmosphere import STABILITIES, WEATHER_CLASSES, WeatherClass, wind_profile
from fire_focus_plugin.engine.smoke.indoors import EXPOSURE_S, equivalent_share
from fire_focus_plugin.engine.smoke.plume import Plume
from fire_focus_plugin.engine.smoke.screening import Smoke, screen
from fire_focus_plugin.engine.smoke.toxicity import GASES, ToxicCriterion
from fire_focus_plugin.engine.warehouse.combustion import PGS_15
from fire_focus_plugin.engine.warehouse.emissions import Warehouse
from fire_focus_plugin.engine.warehouse.scenarios import FireScenario
from tools.markdown import table

from . import SHARED, read_csv
from .other_fires import WHFIRE_FIRE, WHFIRE_WAREHOUSE

# Barad (1958).
_SOURCE_M, _SAMPLER_M, _ROUGHNESS_M = 0.46, 1.5, 0.006
_WIND_M = 2.0  # the usual height for these trials
_STABILITY_GROUPS = {"Unstable (A to C)": "ABC", "Neutral (D)": "D", "Stable (E and F)": "EF"}
CALM_RUNS = ("3", "4")  # under 1 m/s


@dataclass(frozen=True)
class Arc:
    run: str
    distance_m: float
    stability: str
    measured_mg_m3: float  # the highest on the arc
    computed_mg_m3: float


def prairie_grass() -> list[Arc]:
    """Every arc of the runs whose weather is known. A run has the class that is nearest in 1 / L."""
    weather = {row["run"]: row for row in read_csv(SHARED / "reference" / "prairie_grass_met.csv")}
    arcs = []
    for row in read_csv(SHARED / "reference" / "prairie_grass_arcs.csv"):
        if (air := weather.get(row["run"])) is None:
            continue
        per_m, distance_m = 1 / float(air["obukhov_m"]), float(row["arc_m"])
        name = min(STABILITIES, key=lambda name: abs(STABILITIES[name].inverse_obukhov_per_m(_ROUGHNESS_M) - per_m))
        here, measured = (wind_profile(z_m, _ROUGHNESS_M, per_m) for z_m in (_WIND_M, float(air["wind_height_m"])))
        plume = Plume(STABILITIES[name], float(air["wind_m_s"]) * here / measured, _SOURCE_M)
        computed_mg_m3 = 1000 * float(row["release_g_s"]) * float(plume.dilution_s_m3(distance_m, 0, _SAMPLER_M))
        arcs.append(Arc(row["run"], distance_m, name, float(row["arc_max_mg_m3"]), computed_mg_m3))
    return arcs


def ratios(arcs: Iterable[Arc]) -> np.ndarray:
    return np.array([arc.computed_mg_m3 / arc.measured_mg_m3 for arc in arcs])


def share_within_two(arcs: Iterable[Arc]) -> float:
    return float(np.mean(abs(np.log2(ratios(arcs))) <= 1))


def arc_groups(arcs: Sequence[Arc]) -> dict[str, list[Arc]]:
    groups = {"All": list(arcs), "Without the two calm runs": [arc for arc in arcs if arc.run not in CALM_RUNS]}
    for distance_m in sorted({arc.distance_m for arc in arcs}):
        groups[f"At {distance_m:.0f} m"] = [arc for arc in arcs if arc.distance_m == distance_m]
    for label, names in _STABILITY_GROUPS.items():
        groups[label] = [arc for arc in arcs if arc.stability in names]
    groups["Stable, without the calm runs"] = stable = [
        arc for arc in arcs if arc.stability in "EF" and arc.run not in CALM_RUNS
    ]
    groups["The same, at 800 m"] = [arc for arc in stable if arc in groups["At 800 m"]]
    return groups


def prairie_grass_table() -> str:
    rows = [
        [
            label,
            len(arcs),
            f"{share_within_two(arcs):.0%}",
            f"{np.mean(ratios(arcs) < 1 / 2):.0%}",
            f"{np.median(ratios(arcs)):.2f}",
        ]
        for label, arcs in arc_groups(prairie_grass()).items()
    ]
    header = [
        "Arcs",
        "Number",
        "Within a factor of two",
        "Under half the measurement",
        "Median of computed over measured",
    ]
    return table(header, rows)


def flux_over_release(plume: Plume, downwind_m: float) -> float:
    """The wind times the concentration, summed over a cross-section above the ground."""
    steps = np.append(0, np.geomspace(1e-3, 1e6, 300))
    dilution_s_m3 = plume.dilution_s_m3(downwind_m, steps[:, None], steps[None, :])
    return 2 * plume.wind_m_s * float(simpson(simpson(dilution_s_m3, x=steps), x=steps))


def worst_flux_error() -> float:
    plumes = (
        Plume.from_wake(floor_m2, height_m, weather)
        for weather in WEATHER_CLASSES.values()
        for floor_m2, height_m in ((20, 2), (1500, 6), (50_000, 40))
    )
    return max(abs(flux_over_release(plume, x_m) - 1) for plume in plumes for x_m in (0, 100, 1500, 10_000))


def closed_form_share(duration_s: float, air_changes_per_h: float, exponent: int) -> float:
    """Of `equivalent_share`, for a whole exponent, by the binomial theorem."""
    per_s = air_changes_per_h / 3600
    filling_s = duration_s + math.fsum(
        math.comb(exponent, power) * (-1) ** power * -math.expm1(-power * per_s * duration_s) / (power * per_s)
        for power in range(1, exponent + 1)
    )
    peak = -math.expm1(-per_s * duration_s)
    emptying_s = peak**exponent * -math.expm1(-exponent * per_s * (EXPOSURE_S - duration_s)) / (exponent * per_s)
    return ((filling_s + emptying_s) / EXPOSURE_S) ** (1 / exponent)


def worst_indoor_error() -> float:
    cases = ((t_s, per_h, n) for t_s in (60, 600, 1800) for per_h in (0.5, 1, 4, 100) for n in (1, 3))
    return max(abs(equivalent_share(*case) / closed_form_share(*case) - 1) for case in cases)


def example(
    warehouse: Warehouse = WHFIRE_WAREHOUSE,
    fire: FireScenario = WHFIRE_FIRE,
    criterion: ToxicCriterion | None = None,
    weather: Callable[[WeatherClass], WeatherClass] = lambda each: each,
) -> Smoke:
    smoke = screen(warehouse, [fire], criterion, {name: weather(each) for name, each in WEATHER_CLASSES.items()})
    if smoke is None:
        raise ValueError("The stock forms no toxic gas.")
    return smoke


def largest_shrinkage(count: int, seed: int = 15) -> float:
    """Of the zone, in random fires, when the stock, the fire's area, its duration or its air grows."""
    random, (material,) = np.random.default_rng(seed), WHFIRE_WAREHOUSE.stock.materials
    worst = 0.0

    def zone_m(values: np.ndarray, *, is_open: bool) -> float:
        mass_t, area_m2, duration_s, changes_per_h = values
        stock = replace(WHFIRE_WAREHOUSE.stock, materials=[replace(material, mass_t=mass_t)])
        fire = FireScenario("", area_m2, None if is_open else changes_per_h, duration_s)
        return example(replace(WHFIRE_WAREHOUSE, stock=stock), fire).uncut_m or 0

    for number in range(count):
        fire = np.exp(random.uniform(np.log([2, 100, 300, 0.2]), np.log([30, 750, 2500, 8])))
        larger, is_open = fire.copy(), number % 5 == 0
        larger[number % 4] *= random.uniform(1, 2)
        before_m, after_m = (zone_m(each, is_open=is_open) for each in (fire, larger))
        worst = max(worst, 1 - after_m / before_m if before_m else 0)
    return worst


def checks_table() -> str:
    shrinkage = largest_shrinkage(1000)
    rows = [
        ["Flux through a cross-section against the release, worst of 72", f"{worst_flux_error():.4%}"],
        [
            "Dose indoors against its closed form, worst of 24",
            "under 1e-6" if worst_indoor_error() < 1e-6 else "**off**",
        ],
        [
            "Zones that shrink with more of the same stock, fire area, time or air, in 1000 random fires",
            "none" if shrinkage < 1e-5 else "**some**",
        ],
    ]
    return table(["Check", "Result"], rows)


def sensitivity() -> dict[str, Smoke]:
    def limits_times(factor: float, *gases: str) -> ToxicCriterion:
        return ToxicCriterion({gas: factor * (GASES[gas].limit.default or 0) for gas in gases})

    def with_plumes(change: Callable[[Plume, WeatherClass], Plume]) -> Smoke:
        return replace(base, plumes={name: change(each, WEATHER_CLASSES[name]) for name, each in base.plumes.items()})

    base = example()
    return {
        "As shipped": base,
        "The fire lasts exactly 30 minutes": replace(base, release=base.releases[0]),
        "Homes with 0.5 air changes an hour": example(criterion=ToxicCriterion(air_changes_per_h=0.5)),
        "Homes with 2 air changes an hour": example(criterion=ToxicCriterion(air_changes_per_h=2)),
        "Stand-ins three times as high, as the LBW is for SO2": example(criterion=limits_times(3, "HCl", "NO2")),
        "All limits four times as high": example(criterion=limits_times(4, *GASES)),
        "Roughness 0.03 m, for the wind only": example(weather=lambda each: replace(each, roughness_m=0.03)),
        "Roughness 1 m, for the wind only": example(weather=lambda each: replace(each, roughness_m=1)),
        "The wind at 10 m, not at the roof": with_plumes(lambda each, air: replace(each, wind_m_s=air.wind_m_s)),
        "No wake": with_plumes(lambda each, _: replace(each, upwind_y_m=1e-3, upwind_z_m=1e-3)),
        "A plume twice as concentrated": with_plumes(lambda each, _: replace(each, wind_m_s=each.wind_m_s / 2)),
        "A building 12 m high, with the same release": replace(
            base, plumes=example(replace(WHFIRE_WAREHOUSE, height_m=12)).plumes
        ),
        "PGS 15: 10% of the nitrogen becomes NO2, not 35%": example(replace(WHFIRE_WAREHOUSE, guideline=PGS_15)),
        "Doors open": example(fire=replace(WHFIRE_FIRE, air_changes_per_h=None)),
        "Doors open, and the whole floor burns": example(
            fire=replace(WHFIRE_FIRE, area_m2=None, air_changes_per_h=None)
        ),
    }


def sensitivity_table() -> str:
    cases = sensitivity()
    shipped_m = cases["As shipped"].uncut_m or math.nan
    rows = [
        [label, *(f"{each or 0:.0f}" for each in smoke.by_class_m.values()), f"{(smoke.uncut_m or 0) / shipped_m:.2f}"]
        for label, smoke in cases.items()
    ]
    return table(["Assumption", *WEATHER_CLASSES, "Worst, over that as shipped"], rows)
