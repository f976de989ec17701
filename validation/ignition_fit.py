"""Refitting the dose criterion against RIVM's own results."""

from __future__ import annotations

from fire_focus_plugin.engine.dose_fit import IgnitionTests
from fire_focus_plugin.inputs.tables.ignition_file import RIVM_MEASUREMENTS, read_ignition_tests

from .accidents import OTHER_CELLS
from .comparison import Comparison

TESTS = read_ignition_tests(RIVM_MEASUREMENTS)


def reference_doses() -> list[Comparison]:
    """Every A of Tables 15 to 19."""
    kept = TESTS.flux_kw_m2 != 5.2
    without_lowest = IgnitionTests(TESTS.flux_kw_m2[kept], TESTS.time_s[kept])
    tables_15_16_18 = {tuple(float(cell[name]) for name in ("b", "c_kw_m2", "percentile", "a")) for cell in OTHER_CELLS}
    table_19 = [(1.5, 5, 50, 12190), (1.5, 8, 10, 2480), (2.5, 5, 10, 78860)]
    table_17 = [
        (2, 5, percentile, a) for percentile, a in zip((10, 20, 30, 40, 50), (18010, 28160, 40270, 48810, 61790))
    ]
    return [
        Comparison(f"B {b}, C {c}, {percentile}%", tests.criterion(b, c, percentile).reference_dose, a)
        for tests, cells in ((TESTS, [*sorted(tables_15_16_18), *table_19]), (without_lowest, table_17))
        for b, c, percentile, a in cells
    ]
