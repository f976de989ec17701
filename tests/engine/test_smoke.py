"""The plume, the air indoors, and the toxic focus area."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.smoke.atmosphere import STABILITIES, WEATHER_CLASSES
from fire_focus_plugin.engine.smoke.indoors import indoor_share
from fire_focus_plugin.engine.smoke.plume import Plume
from fire_focus_plugin.engine.smoke.screening import screen
from fire_focus_plugin.engine.smoke.toxicity import GASES, ToxicCriterion, ToxicRelease
from fire_focus_plugin.engine.warehouse.formula import parse_formula
from fire_focus_plugin.engine.warehouse.scenarios import FireScenario
from fire_focus_plugin.engine.warehouse.stock import Material, Stock
from validation import SHARED, read_csv, smoke
from validation.other_fires import WHFIRE_FIRE, WHFIRE_WAREHOUSE

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference data is absent")
OPEN = FireScenario("open", 300, None, 1800)


def holding(formula, mass_t=500):
    return replace(WHFIRE_WAREHOUSE, stock=Stock([Material(parse_formula(formula), mass_t)]))


@needs_shared
def test_prairie_grass_is_mostly_within_a_factor_of_two():
    groups = smoke.arc_groups(smoke.prairie_grass())
    assert (len(groups["All"]), len(groups["Without the two calm runs"])) == (280, 270)
    assert smoke.share_within_two(groups["All"]) >= 0.65
    assert smoke.share_within_two(groups["Without the two calm runs"]) >= 0.65


@needs_shared
def test_prairie_grass_has_the_weak_spots_that_the_report_names():
    groups = smoke.arc_groups(smoke.prairie_grass())
    by_distance = [smoke.share_within_two(groups[f"At {distance_m} m"]) for distance_m in (50, 100, 200, 400, 800)]
    assert by_distance == pytest.approx([0.89, 0.80, 0.71, 0.61, 0.46], abs=0.02)
    by_stability = [
        smoke.share_within_two(groups[name]) for name in ("Unstable (A to C)", "Neutral (D)", "Stable (E and F)")
    ]
    assert by_stability == pytest.approx([0.75, 0.73, 0.52], abs=0.02)
    assert np.median(smoke.ratios(groups["The same, at 800 m"])) < 1 / 2


@needs_shared
def test_the_spreads_are_the_published_ones():
    for row in read_csv(SHARED / "reference" / "stability_classes.csv"):
        ours = STABILITIES[row["class"]]
        published = [row[name] for name in ("briggs_ay", "briggs_az", "briggs_kz", "briggs_pz", "yb_ls_m", "yb_zs_m")]
        typed = [ours.lateral, ours.vertical, ours.vertical_per_m, ours.vertical_power, *(ours.obukhov_m or ())]
        assert typed == [float(each) for each in published if each]


def test_every_cross_section_carries_the_whole_release():
    assert smoke.worst_flux_error() < 0.005
    assert smoke.flux_over_release(Plume(STABILITIES["D"], 4, source_height_m=2), 100) == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize("name", WEATHER_CLASSES)
@pytest.mark.parametrize(("floor_m2", "height_m"), [(1, 1), (1500, 6), (500_000, 60)])
def test_at_the_wall_the_release_is_mixed_into_the_wake(name, floor_m2, height_m):
    plume = Plume.from_wake(floor_m2, height_m, WEATHER_CLASSES[name])
    assert 1 / plume.dilution_s_m3(0) == pytest.approx(plume.wind_m_s * math.sqrt(floor_m2) * height_m)
    assert (np.diff(plume.dilution_s_m3(np.geomspace(0.1, 1e5, 50))) < 0).all()


def test_the_wind_falls_off_towards_the_ground_most_in_stable_air():
    shares = [
        WEATHER_CLASSES[name].wind_at_m_s(3) / WEATHER_CLASSES[name].wind_at_m_s(10)
        for name in ("B3", "D5", "E5", "F1.5")
    ]
    assert shares == sorted(shares, reverse=True)
    assert shares[1] == pytest.approx(math.log(3 / 0.3) / math.log(10 / 0.3))


def test_the_dose_indoors_equals_its_closed_form():
    assert smoke.worst_indoor_error() < 1e-6


def test_the_air_indoors_solves_its_equation():
    times_s = np.linspace(0, 1800, 19)
    solved = solve_ivp(lambda t, c: 2 / 3600 * ((t < 650) - c), (0, 1800), [0], t_eval=times_s, rtol=1e-9, atol=1e-11)
    assert indoor_share(times_s, 650, 2) == pytest.approx(solved.y[0], abs=1e-6)


def test_the_zone_ends_where_the_gases_together_reach_the_limit():
    found = screen(WHFIRE_WAREHOUSE, [OPEN])
    times_s, dilution_s_m3 = np.arange(0.5, 1800), found.plumes["F1.5"].dilution_s_m3(found.uncut_m)
    shares = [
        np.mean((1e6 * found.release.kg_s[gas] * dilution_s_m3 * -np.expm1(-times_s / 3600) / limit) ** n) ** (1 / n)
        for gas, limit, n in (("SO2", 310, 3), ("HCl", 313, 1), ("NO2", 46, 3.5))
    ]
    assert sum(shares) == pytest.approx(1, rel=1e-4)
    assert found.dose_share(found.uncut_m) == pytest.approx(1, rel=1e-4)


def test_the_zone_never_shrinks_as_the_fire_grows():
    assert smoke.largest_shrinkage(80) < 1e-5


def test_the_zone_grows_with_the_release_in_every_class():
    distances_m = [
        [each or 0 for each in screen(WHFIRE_WAREHOUSE, [replace(OPEN, area_m2=area_m2)]).by_class_m.values()]
        for area_m2 in np.geomspace(1, 1500, 25)
    ]
    assert (np.diff(distances_m, axis=0) >= 0).all()
    assert not any(distances_m[0])
    assert all(distances_m[-1])


def test_a_sealed_building_is_worst_in_a_short_fire_and_a_long_one_counts_30_minutes():
    sealed = screen(WHFIRE_WAREHOUSE, [replace(WHFIRE_FIRE, air_changes_per_h=0)])
    assert sealed.release.duration_s < 400
    assert sealed.uncut_m > 1.5 * replace(sealed, release=sealed.releases[0]).uncut_m
    assert screen(WHFIRE_WAREHOUSE, [replace(WHFIRE_FIRE, duration_s=7200)]).uncut_m == smoke.example().uncut_m


def test_the_example_moves_as_the_validation_page_says():
    cases = smoke.sensitivity()
    shipped_m = cases["As shipped"].uncut_m
    assert shipped_m == pytest.approx(740, rel=0.01)
    assert cases["As shipped"].worst_class == "F1.5"
    factors = [each.uncut_m / shipped_m for each in cases.values()]
    assert factors == pytest.approx(
        [1, 0.98, 0.56, 1.56, 0.36, 0.20, 0.95, 1.09, 0.77, 1.49, 1.78, 0.48, 0.74, 1.64, 6.03], abs=0.011
    )
    assert cases["Doors open, and the whole floor burns"].distance_m == 1500


def test_the_worst_scenario_holds_however_unlikely():
    found = screen(
        WHFIRE_WAREHOUSE, [WHFIRE_FIRE, replace(OPEN, probability=0), replace(OPEN, name="small", area_m2=20)]
    )
    assert (found.scenario.name, found.uncut_m) == ("open", screen(WHFIRE_WAREHOUSE, [OPEN]).uncut_m)


def test_outdoors_the_worst_of_a_set_is_the_worst_of_its_scenarios():
    fires = [WHFIRE_FIRE, replace(OPEN, area_m2=1500, duration_s=60), replace(OPEN, area_m2=20)]
    distances_m = np.geomspace(10, 2000, 12)
    singly = [screen(WHFIRE_WAREHOUSE, [fire]).death_outdoors(distances_m) for fire in fires]
    assert screen(WHFIRE_WAREHOUSE, fires).death_outdoors(distances_m) == pytest.approx(np.max(singly, axis=0))


def test_the_probits_give_half_at_their_median_and_the_gases_combine():
    for gas in GASES.values():
        a, b, n = gas.probit
        assert gas.death((math.exp((5 - a) / b) / 30) ** (1 / n), 1800) == pytest.approx(0.5)
    medians = ToxicRelease({"HCl": 3173e-6, "NO2": 235e-6, "SO2": 0}, 1800)
    assert medians.death_outdoors([1, 0]) == pytest.approx([0.75, 0], abs=0.002)
    found = smoke.example()
    assert found.death_outdoors(found.outdoors_m) == pytest.approx(0.01, rel=1e-3)


def test_a_fire_of_seconds_is_spread_out_before_it_reaches_people_outdoors():
    drum = screen(holding("C6H5NH2", mass_t=0.01), [replace(OPEN, area_m2=None)])
    assert (drum.release.duration_s < 1, drum.distance_m, drum.outdoors_m) == (True, None, None)
    steady = screen(WHFIRE_WAREHOUSE, [OPEN])
    unspread = steady.release.death_outdoors(steady.plumes["F1.5"].dilution_s_m3(300))
    assert steady.death_outdoors(300) == pytest.approx(unspread, rel=0.01)


def test_stock_without_toxic_products_has_no_smoke():
    assert screen(holding("C6H14"), [OPEN]) is None
    assert holding("C6H5Cl").toxic_gases == ["HCl"]


def test_a_limit_is_a_stand_in_until_another_is_given():
    criterion = ToxicCriterion({"HCl": 600, "NO2": 46})
    assert [gas for gas in GASES if criterion.uses_stand_in(gas)] == ["NO2"]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"limits_mg_m3": {"NO2": 0}}, "NO2 must be from 1 to 100000 mg/m³"),
        ({"limits_mg_m3": {"HCl": math.nan}}, "HCl must be from 1"),
        ({"air_changes_per_h": 0}, "Air changes .* must be from 0.01 to 100"),
    ],
)
def test_a_value_out_of_range_is_refused(given, words):
    with pytest.raises(InputError, match=words):
        ToxicCriterion(**given)
