"""The targets of docs/validation.md."""

import pytest

from fire_focus_plugin.engine import dose
from validation import accidents, ignition_fit, numerics, other_fires, outside_the_fit
from validation.printed_tables import TABLES

# RR084 multiplied factors that it had already rounded; its own Table 6.4 gives 13.91.
ROUNDED_IN_THE_SOURCE = {"14.0": 13.9, "21.5": 21.3}


@pytest.mark.parametrize("name", TABLES)
def test_tables_match_to_their_printed_digits(name):
    for cell in TABLES[name]():
        if name == "RR084 Table 6.2" and cell.printed in ROUNDED_IN_THE_SOURCE:
            assert round(cell.ours, 1) == ROUNDED_IN_THE_SOURCE[cell.printed]
        else:
            assert cell.matches, cell


@pytest.mark.parametrize("accident", accidents.ACCIDENTS, ids=lambda accident: accident["accident"])
def test_each_accident(accident):
    result = accidents.compute(accident)
    assert abs(result.dose.error) <= 0.08
    assert result.dose.ours >= max(result.damage_m)
    assert abs(result.flux.error) <= 0.12


def test_all_of_table_3():
    results = [accidents.compute(accident) for accident in accidents.ACCIDENTS]
    assert sum(len(result.cells) for result in results) == 72
    assert accidents.mean_error(results) <= 0.03


@pytest.mark.parametrize("bore_mm", outside_the_fit.BORES_OF_42_INCH_MM)
def test_the_42_inch_example(bore_mm):
    assert all(abs(each.error) <= 0.06 for each in outside_the_fit.table_11(bore_mm))


def test_the_dose_zone_covers_the_damage_of_other_ruptures(shared):
    ruptures = outside_the_fit.other_ruptures()
    assert len(ruptures) == 5
    for rupture in ruptures:
        assert rupture.ratio(rupture.assessment) >= rupture.ratio(rupture.assessment.cases[-1]) >= 1, rupture.name


def test_blowdown_conserves_mass():
    assert numerics.mass_imbalance() < numerics.MASS_ROUNDING


def test_refining_the_grids_moves_no_distance():
    assert numerics.refinement_shift(2) < 0.005


def test_distances_grow_smoothly_in_still_air_and_in_a_gale():
    exponents = numerics.growth_exponents(15)
    assert exponents.min() > 0.2
    assert exponents.max() < 2


def test_view_factors_match_the_closed_form():
    assert numerics.worst_against_exact() < 0.01


def test_view_factors_match_the_yellow_book(shared):
    assert max(map(numerics.beyond_truncation, numerics.yellow_book_view_factors())) < 0.01


@pytest.mark.parametrize("substance", ["propane", "methane"])
def test_table_9_clean_pools(substance):
    assert all(abs(each.error) <= 0.06 for each in other_fires.table_9(substance))


def test_table_9_hexane_is_never_short():
    assert all(0 <= each.error <= 0.35 for each in other_fires.table_9("hexane"))


def test_table_10_jet():
    assert all(abs(each.error) <= 0.10 for each in other_fires.table_10())


def test_table_12_fireball():
    flux, by_dose = other_fires.table_12()
    assert abs(flux.error) <= 0.07
    assert 107 < by_dose.ours < by_dose.published


@pytest.mark.parametrize("trials", [other_fires.montoir, other_fires.spadeadam])
def test_measured_fluxes(shared, trials):
    median, share = other_fires.median_ratio_and_share_within_two(trials())
    assert 0.8 <= median <= 1.25
    assert share >= 0.9


def test_yellow_book_pool():
    assert all(abs(each.error) < 0.01 for each in other_fires.yellow_book_pool())


def test_rr084_direct_effects():
    minutes, at_window, behind_window = other_fires.rr084_direct_effects()
    assert round(minutes.ours, -1) == minutes.published
    assert round(at_window.ours, -2) == at_window.published
    assert 0.95 * behind_window.published < behind_window.ours < behind_window.published


def test_whfire_example():
    *fractions, burn_rate = other_fires.whfire_example()
    assert all(abs(each.ours - each.published) <= 0.002 for each in fractions)
    assert round(burn_rate.ours, 2) == burn_rate.published


def test_refitting_the_dose():
    assert len(ignition_fit.TESTS.time_s) == 606
    assert round(ignition_fit.TESTS.fitted_exponent(), 8) == 1.99818898
    assert all(abs(each.error) <= 0.005 for each in ignition_fit.reference_doses())
    assert round(100 * ignition_fit.TESTS.statistics(dose.DNV).early / 606) == 39


def test_statistics_of_table_16():
    is_low = ignition_fit.TESTS.flux_kw_m2 < 20
    low, high = (ignition_fit.TESTS.statistics(dose.RIVM_2024, among) for among in (is_low, ~is_low))
    assert (low.early, high.early) == (38, 83)
    assert (low.rms_log_error, high.rms_log_error) == pytest.approx((0.647, 0.310), abs=0.001)
