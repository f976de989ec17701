"""Heat tables, harm by distance, and the fire models' behaviour away from the published cases."""

import math

import numpy as np
import pytest

from fire_focus_plugin.engine.blowdown import BrokenPipe, blow_down
from fire_focus_plugin.engine.dose import RIVM_2024, time_to_ignition
from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires.fireball import Fireball
from fire_focus_plugin.engine.fires.flash import FlashFire
from fire_focus_plugin.engine.fires.imported import ImportedHeat
from fire_focus_plugin.engine.fires.jet import JetFire
from fire_focus_plugin.engine.fires.pipeline import STEP_EDGES_S, PipelineRupture
from fire_focus_plugin.engine.fires.pool import PoolFire
from fire_focus_plugin.engine.harm import Harm
from fire_focus_plugin.engine.heat_table import HeatTable
from fire_focus_plugin.engine.occupants import Ignition, OccupantModel
from fire_focus_plugin.engine.substances import SUBSTANCES
from fire_focus_plugin.engine.weather import Weather


def table(edges_s, distances_m, *steps):
    return HeatTable(np.array(edges_s, float), np.array(distances_m, float), np.array(steps, float))


def test_the_outermost_crossing_is_the_boundary():
    lifted = table([0, 100], [0, 50, 100, 200], [2, 5, 20, 0])
    assert lifted.flux_distance_m(10) == 150
    assert lifted.flux_distance_m(25) is None


def test_the_cool_spot_under_a_lifted_flame_shelters_nobody():
    harm = Harm(table([0, 100], [0, 100, 200], [2, 20, 0]), RIVM_2024, OccupantModel())
    assert harm.peak_kw_m2(np.array([0, 150.0])).tolist() == [20, 10]


def test_the_dose_stops_at_half_an_hour():
    half_hour, day = (table([0, end_s], [0, 100], [20, 0]) for end_s in (1800, 86_400))
    assert half_hour.dose_distance_m(RIVM_2024) == day.dose_distance_m(RIVM_2024)


def test_ignition_time_adds_up_the_steps():
    heat = table([0, 100, 1800], [0, 100], [15, 0], [25, 0])
    assert heat.ignition_time_s(heat.flux_at(0), RIVM_2024) == pytest.approx(100 + (28150 - 100 * 10**2) / 20**2)
    assert heat.ignition_time_s(heat.flux_at(90), RIVM_2024) == math.inf
    assert time_to_ignition(5) == math.inf


def test_ignition_tests_use_the_glazing_of_the_building():
    harm = Harm(table([0, 1800], [0, 100], [100, 0]), RIVM_2024, OccupantModel())
    at_kw_m2 = 100 - np.array([10, 20, 36, 36, 45.0])
    outcome = harm.outcome(at_kw_m2, np.array([False, False, False, True, True]))
    assert outcome.ignition.tolist() == [
        Ignition.NONE,
        Ignition.EXTERIOR,
        Ignition.INTERIOR,
        Ignition.EXTERIOR,
        Ignition.INTERIOR,
    ]
    assert outcome.lethal.tolist() == [False, False, True, True, True]


def test_exteriors_can_follow_the_focus_criterion():
    heat = table([0, 1800], [0, 100], [100, 0])
    outcomes = [
        Harm(heat, RIVM_2024, OccupantModel(exterior_by_focus_criterion=chosen)).outcome(
            np.array([88.0]), np.array([False])
        )
        for chosen in (False, True)
    ]
    assert [outcome.ignition[0] for outcome in outcomes] == [Ignition.NONE, Ignition.EXTERIOR]


def test_a_long_pipe_blows_down_by_the_similarity_law():
    """While friction rules and the far end is not felt, the outflow falls as the cube root of time."""
    edges_s = np.array([0, 99, 101, 792, 808.0])
    outflow = blow_down(BrokenPipe(0.2, 200_000, 100e5, 80), edges_s).outflow_kg_s
    assert outflow[1] / outflow[3] == pytest.approx(2, rel=0.02)


def test_outflow_settles_at_the_pumped_inflow():
    outflow = blow_down(BrokenPipe(0.5, 2000, 60e5, 50, inflow_kg_s=80), STEP_EDGES_S).outflow_kg_s
    assert outflow[-1] == pytest.approx(80, rel=1e-4)


def test_lean_gas_gives_a_smaller_zone():
    rich, lean = (PipelineRupture(600, 60, gas).heat_table(Weather()).flux_distance_m(10) for gas in ("h_gas", "g_gas"))
    assert 0.85 < lean / rich < 0.97


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: PipelineRupture(49, 60), "Inner diameter must be from 50 to 1500 mm, not 49 mm"),
        (lambda: PipelineRupture(500, math.nan), "Pressure must be from 16 to 200 barg"),
        (lambda: PipelineRupture(50, 16, inflow_kg_s=500).heat_table(Weather()), "all that this pipe can pass"),
        (lambda: JetFire("kerosene", 10, 200), "Kerosene is a liquid"),
        (lambda: Fireball("methanol", 10, 5), "Methanol is a liquid"),
        (lambda: PoolFire("hexane"), "Pool diameter is missing"),
        (lambda: FlashFire(gas_pct=3), "needs both"),
    ],
)
def test_nonsense_is_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()


@pytest.mark.parametrize("weather", [Weather(0, -30, 0), Weather(30, 50, 100)])
@pytest.mark.parametrize(
    "fire",
    [
        PipelineRupture(50, 16, section_m=500),
        PipelineRupture(1500, 200, "methane", 2000, 200_000),
        PipelineRupture(1500, 16, section_m=500),
        *(PoolFire(substance, diameter_m=diameter_m) for substance in SUBSTANCES for diameter_m in (1, 500)),
        JetFire("methane", 0.1, 1000, direction="vertical"),
        JetFire("butane", 10_000, 50, height_m=0),
        Fireball("butane", 0.01, 1),
        Fireball("methane", 5000, 300),
    ],
    ids=str,
)
def test_the_corners_of_each_range_give_a_whole_table(fire, weather):
    heat = fire.heat_table(weather)
    assert np.isfinite(heat.flux_kw_m2).all()
    assert 0 <= heat.flux_kw_m2.min() < heat.flux_kw_m2.max() <= 400
    assert heat.flux_kw_m2[:, -1].max() < 0.5
    assert heat.flame_reach_m >= 0


def test_a_flare_high_overhead_engulfs_nothing():
    assert JetFire("methane", 1, 880, direction="vertical", height_m=40).heat_table(Weather()).flame_reach_m is None


def test_a_round_bund_equals_a_pool_around_its_centre():
    angle = np.linspace(0, 2 * np.pi, 48, endpoint=False)
    ring = tuple((25 * np.column_stack([np.cos(angle), np.sin(angle)])).ravel())
    bund, pool = (
        fire.heat_table(Weather())
        for fire in (PoolFire("propane", outline=(ring,)), PoolFire("propane", diameter_m=50))
    )
    assert 25 + bund.flux_distance_m(10) == pytest.approx(pool.flux_distance_m(10), rel=0.005)


def test_a_fireball_is_hottest_when_it_is_full_grown():
    ball = Fireball("propane", 50, 18)
    heat = ball.heat_table(Weather())
    history = heat.flux_at(250)[:, 0]
    start_s, end_s = heat.step_edges_s[history.argmax() :][:2]
    assert start_s < ball.duration_s / 3 < end_s
    assert history[-1] < 0.05 * history.max()


@pytest.mark.parametrize(("cloud_s", "p_night"), [(1600, 0.2132), (1700, 1)])
def test_gas_indoors_explodes_once_it_is_flammable(cloud_s, p_night):
    heat = FlashFire(gas_pct=3.5, cloud_s=cloud_s).heat_table(Weather())
    outcome = Harm(heat, RIVM_2024, OccupantModel()).outcome(np.array([0, 0.5]), np.zeros(2, bool))
    assert outcome.p_night == pytest.approx([p_night, 0])


def imported(*steps):
    return ImportedHeat(steps, harmless_kw_m2=5).heat_table(Weather())


def test_imported_steps_may_have_their_own_distances():
    heat = imported((0, 20, (0, 400), (80, 0)), (20, 1800, (10, 50, 100), (30, 20, 4)))
    assert heat.flux_distance_m(10) == 350
    assert heat.flux_at(75)[:, 0].tolist() == [65, 12]


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ([(0, 20, (0, 120), (80, 11))], "known up to 120 m"),
        ([(0, 20, (0, 400), (80, 0)), (20, 60, (0, 90), (30, 8))], "known up to 90 m"),
        ([(0, 20, (0, 50), (1, 4))], "ends at 50 m, where its flux is still rising"),
        ([(0, 30, (0, 99), (80, 0)), (20, 60, (0, 99), (30, 0))], "0-30 s and 20-60 s overlap"),
        ([(20, 20, (0, 99), (80, 0))], "does not end after it starts"),
        ([(0, 20, (5,), (1,))], "two or more distances"),
    ],
)
def test_an_imported_table_is_never_extrapolated(steps, message):
    with pytest.raises(InputError, match=message):
        imported(*steps).flux_distance_m(10)
