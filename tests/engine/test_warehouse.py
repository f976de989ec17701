import contextlib
import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires.warehouse import WarehouseFire
from fire_focus_plugin.engine.outline import Outline
from fire_focus_plugin.engine.radiation import Flame, facing_flux_kw_m2, receivers_on_bearing_m
from fire_focus_plugin.engine.standing_flame import RADIATED_FRACTION, StandingFlame
from fire_focus_plugin.engine.warehouse.burning import burn
from fire_focus_plugin.engine.warehouse.combustion import CPR_15, PGS_15, oxygen_demand, products, toxic_kg_per_kmol
from fire_focus_plugin.engine.warehouse.emissions import Warehouse
from fire_focus_plugin.engine.warehouse.formula import ATOMIC_MASSES, parse_formula
from fire_focus_plugin.engine.warehouse.scenarios import FireScenario, normalised
from fire_focus_plugin.engine.warehouse.stock import Material, Stock
from fire_focus_plugin.engine.weather import Weather

OPEN = FireScenario("open", 100, None, 600)
SHAPES = {
    "20 m²": ((0, 0, 5, 0, 5, 4, 0, 4),),
    "long": ((0, 0, 300, 0, 300, 15, 0, 15),),
    "L": ((0, 0, 100, 0, 100, 30, 30, 30, 30, 100, 0, 100),),
    "courtyard": ((0, 0, 100, 0, 100, 100, 0, 100), (30, 30, 30, 70, 70, 70, 70, 30)),
    "10 ha": ((0, 0, 400, 0, 400, 250, 0, 250),),
}


def warehouse(*materials):
    return Warehouse(Stock(materials), 1000, 6, 0.025, PGS_15, 10)


def material(formula, mass_t=100, active=1.0, categories=(), **given):
    return Material(parse_formula(formula), mass_t, active, frozenset(categories), **given)


@pytest.mark.parametrize(
    ("text", "atoms"),
    [
        ("CH3COOH", {"C": 2, "H": 4, "O": 2}),
        ("Zn[S2CN(CH3)2]2", {"Zn": 1, "S": 4, "C": 6, "N": 2, "H": 12}),
        ("C3,28 H4.35", {"C": 3.28, "H": 4.35}),
        ("C₆H₅Cl", {"C": 6, "H": 5, "Cl": 1}),
        ("ZnSO4·7H2O", {"Zn": 1, "S": 1, "O": 11, "H": 14}),
        ("CH4F0.0", {"C": 1, "H": 4}),
    ],
)
def test_formulas(text, atoms):
    assert parse_formula(text) == atoms


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("C6Xx", "'Xx' in C6Xx is not a known element"),
        ("NaCl", "does not know the element Na"),
        *((text, "not a chemical formula") for text in ("C(H", "CH)", "C(H]", "()", "c6h6", "C-1", "", "C0", "C1.2.3")),
        ("(" * 11 + "C" + ")" * 11, "more than 10 levels"),
        ("CH" * 251, "longer than 500"),
    ],
)
def test_bad_formulas(text, message):
    with pytest.raises(InputError, match=message):
        material(text)


@given(st.text() | st.text("CHONSlrZnaX()[]{}0129.,·* ₂"))
def test_any_formula_is_read_or_refused(text):
    with contextlib.suppress(InputError):
        assert all(0 < count < math.inf for count in parse_formula(text).values())


@given(
    st.fixed_dictionaries({element: st.floats(0, 30) for element in ATOMIC_MASSES}), st.sampled_from([PGS_15, CPR_15])
)
def test_elements_balance(atoms, guideline):
    formed = Counter()
    for product, moles in products(atoms, guideline).items():
        formed.update({element: count * moles for element, count in parse_formula(product).items()})
    # The source lets every halogen atom form its acid, even when that takes more hydrogen than there is.
    hydrogen = max(atoms["H"], atoms["Cl"] + atoms["F"] + atoms["Br"])
    assert dict(formed) == pytest.approx(
        {**atoms, "H": hydrogen, "O": atoms["O"] + 2 * oxygen_demand(atoms, guideline)}, abs=1e-9
    )


def test_the_guidelines_differ_in_nitrogen_and_halides():
    atoms = parse_formula("CH3NFBr")
    assert toxic_kg_per_kmol(atoms, PGS_15) == pytest.approx({"HCl": 2 * 36.458, "NO2": 4.601, "SO2": 0})
    assert toxic_kg_per_kmol(atoms, CPR_15) == pytest.approx({"HCl": 20.008 + 80.918, "NO2": 0.35 * 46.01, "SO2": 0})


def test_the_average_formula_weighs_by_active_moles():
    average = Stock([material("CH4", 16.043), material("CCl4", 2 * 153.823, active=0.5)]).average()
    assert (average.atoms["H"], average.atoms["Cl"], average.molar_mass) == pytest.approx(
        (2, 2, (16.043 + 153.823) / 2)
    )


def test_each_category_burns_in_proportion_to_its_mass():
    release = warehouse(
        material("C6H5Cl", 50, 0.4, (10, 2)), material("C2H7NS", 30, 1, (11,)), material("C6H10O5", 20)
    ).release(OPEN)
    assert release.burning.rate_kg_s == 2.5
    assert release.dioxin_equivalent_kg_s == pytest.approx(1e-5 * 2.5 * 0.2)
    assert release.unburned_kg_s == pytest.approx(2.5 * (0.10 * 0.2 + 0.02 * 0.3))
    assert release.toxic_kg_s["HCl"] == pytest.approx(2.5 * 0.2 * 36.458 / 112.559)


def test_the_release_leaves_through_the_whole_roof():
    release = warehouse(material("C6H5Cl")).release(OPEN)
    hcl_kg_m3 = 101_325 * 0.036458 / (8.31446 * 283.15)
    assert release.speed_m_s == pytest.approx(release.toxic_kg_s["HCl"] / hcl_kg_m3 / 1000)


def test_a_given_molar_mass_dilutes_the_formula():
    pure, with_sodium = (
        warehouse(each).release(OPEN) for each in (material("C6H5Cl"), material("C6H5ClNa5", given_molar_mass=225.118))
    )
    assert with_sodium.toxic_kg_s["HCl"] == pytest.approx(pure.toxic_kg_s["HCl"] / 2)


def burning(stock_kg=1e9, surface_kg_s=7.5, changes=4, duration_s=1800):
    return burn(
        stock_kg=stock_kg,
        kg_per_kmol_oxygen=30,
        surface_limit_kg_s=surface_kg_s,
        volume_m3=9000,
        air_changes_per_h=changes,
        duration_s=duration_s,
    )


def test_the_burn_rate_is_continuous_where_the_limit_changes():
    change_s = 1 / (7.5 * 24.04 / (0.21 * 9000 * 30) - 4 / 3600)  # equation 9
    before, after = burning(duration_s=change_s - 0.1), burning(duration_s=change_s + 0.1)
    assert (before.oxygen_limited, after.oxygen_limited) == (False, True)
    assert after.rate_kg_s == pytest.approx(before.rate_kg_s, rel=1e-3)


@given(st.floats(10, 1e5), st.floats(0.1, 100), st.none() | st.just(0) | st.floats(0.01, 20))
def test_a_fire_ends_early_only_when_exactly_the_stock_has_burned(stock_kg, surface_kg_s, changes):
    fire = burning(stock_kg, surface_kg_s, changes)
    assert fire.rate_kg_s <= surface_kg_s
    assert fire.rate_kg_s * fire.duration_s <= stock_kg * (1 + 1e-9)
    assert fire.duration_s == 1800 or fire.rate_kg_s * fire.duration_s == pytest.approx(stock_kg)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: warehouse(material("HCl")).release(OPEN), "takes no oxygen"),
        (lambda: warehouse(material("C6H14")).release(OPEN), "forms no toxic gas"),
        (lambda: warehouse(material("CH3Cl")).release(FireScenario("", 1100, None, 60)), "larger than the floor"),
        (lambda: material("C6H6", given_molar_mass=70), "less than the 78.11"),
        (lambda: material("C6H6", -1), "must be from 0"),
    ],
)
def test_errors_of_appendix_d3(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_a_shortage_of_hydrogen_is_reported_by_category():
    warnings = warehouse(material("C6H14"), material("C2Cl4", 1, 1, (2,))).warnings()
    assert warnings == ["Category 2 has fewer hydrogen than halogen atoms, so it forms no water."]


def test_doors_weigh_the_open_and_the_closed_set():
    scenarios = [
        FireScenario("a", 20, 4, 300, 3),
        FireScenario("b", 50, 4, 300, 1),
        FireScenario("c", 50, None, 300, 1),
    ]
    warnings = []
    assert [each.probability for each in normalised(scenarios, None, warnings.append)] == pytest.approx([0.6, 0.2, 0.2])
    assert [each.probability for each in normalised(scenarios, 0.1, warnings.append)] == pytest.approx(
        [0.675, 0.225, 0.1]
    )
    assert len(warnings) == 2
    with pytest.raises(InputError, match="open doors add up to zero"):
        normalised(scenarios[:2], 0.1, warnings.append)


@pytest.mark.parametrize("wind_m_s", [0, 9])
def test_a_round_footprint_is_a_tilted_cylinder(wind_m_s):
    circle, weather = Outline.circle(40), Weather(wind_m_s)
    fire = WarehouseFire((tuple(circle.start_m.ravel()),), 8, 1e4, 0.05, 25)
    flame, lean = fire.flame(weather), math.tan(fire.flame(weather).tilt_rad)
    angle, z = (
        grid.ravel()
        for grid in np.meshgrid((np.arange(240) + 0.5) * np.pi / 120, (np.arange(200) + 0.5) * flame.height_m / 200)
    )
    area = (
        np.column_stack([np.cos(angle), np.sin(angle), -lean * np.cos(angle)]) * 20 * np.pi / 120 * flame.height_m / 200
    )
    size = np.linalg.norm(area, axis=1)
    centres = np.column_stack([20 * np.cos(angle) + lean * z, 20 * np.sin(angle), z])
    cylinder = Flame(centres, area / size[:, None], size, flame.emissive_power_kw_m2)
    distance_m = np.array([5, 10, 30, 60, 150.0])
    expected = facing_flux_kw_m2(cylinder, receivers_on_bearing_m(20 + distance_m), weather.transmissivity)
    assert fire.heat_table(weather).flux_at(distance_m)[0] == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("burn_kg_m2_s", "heat_mj_kg"), [(0.025, 3), (0.1, 45)])
def test_a_flame_radiates_no_more_than_its_share(shape, burn_kg_m2_s, heat_mj_kg):
    flame = WarehouseFire(SHAPES[shape], 6, 1e5, burn_kg_m2_s, heat_mj_kg).flame(Weather())
    released_kw = burn_kg_m2_s * heat_mj_kg * 1000 * Outline.of(SHAPES[shape]).area_m2
    assert 0 < flame.radiated_kw <= RADIATED_FRACTION * released_kw * (1 + 1e-9)


def test_a_small_tall_shed_still_has_a_zone():
    assert WarehouseFire(SHAPES["20 m²"], 12, 10, 0.025, 10).heat_table(Weather()).flux_distance_m(10) > 3


def test_hidden_walls_do_not_radiate():
    solid, hollow = (
        StandingFlame(Outline.of(rings), 50, 0.7, 30) for rings in (SHAPES["courtyard"][:1], SHAPES["courtyard"])
    )
    outside, east = np.array([[130, 50], [300, 80.0]]), np.array([1.0, 0])
    assert hollow.flux_vectors_kw_m2(outside, east) == pytest.approx(solid.flux_vectors_kw_m2(outside, east), abs=0.02)


@pytest.mark.parametrize("shape", ["long", "L", "courtyard"])
def test_no_place_is_hotter_than_the_table_says(shape):
    fire, weather, random = WarehouseFire(SHAPES[shape], 8, 1e5, 0.05, 30), Weather(), np.random.default_rng(1)
    flame, heat = fire.flame(weather), fire.heat_table(weather)
    for bearing in random.uniform(0, 2 * np.pi, 12):
        places = random.uniform(-120, 320, (150, 2))
        distance_m = flame.outline.distance_m(places)
        flux = flame.flux_along_kw_m2(places, np.array([np.cos(bearing), np.sin(bearing)]), weather)
        assert (flux <= 1.03 * heat.worst_from(distance_m, lambda steps: steps[0])).all()


def test_the_fire_ends_with_the_stock():
    assert WarehouseFire(SHAPES["long"], 8, 11.25, 0.025, 20).heat_table(Weather()).step_edges_s[-1] == pytest.approx(
        100
    )


@pytest.mark.parametrize("turned", [(0,), (1,), (2,), (0, 1, 2)])
def test_the_direction_of_a_ring_does_not_matter(turned):
    rings = (*SHAPES["courtyard"], (120, 0, 160, 0, 160, 30, 120, 30))
    given = [np.reshape(ring, (-1, 2))[:: -1 if number in turned else 1] for number, ring in enumerate(rings)]
    assert WarehouseFire(given, 10, 500, 0.025, 40).outline == rings
