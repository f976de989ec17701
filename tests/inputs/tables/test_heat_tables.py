"""Heat tables: their headers, their gaps and their one limit."""

import pytest

from fire_focus_plugin.engine import stored_scenario
from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires import imported
from fire_focus_plugin.engine.fires.imported import ImportedHeat
from fire_focus_plugin.engine.scenario import Scenario
from fire_focus_plugin.engine.stored_scenario import from_json, to_json
from fire_focus_plugin.inputs.findings import Severity
from fire_focus_plugin.inputs.tables.heat_file import read_heat_steps

from .workbooks import Told

IN_KM = ("0,05;120;60", "0,4;12;6")
IN_M = ("50;120;60", "400;12;6")
IN_W = ("50;120000;60000", "400;12000;6000")


@pytest.mark.parametrize(
    "lines",
    [
        *([f"{corner};0-60;60-1800", *IN_KM] for corner in ("Afstand tot bron (km)", "Radius in km", "r_km")),
        ["Afstand;0-60;60-1800", "km;kW/m²;kW/m²", *IN_KM],
        [";0-60;60-1800", "Afstand (km);;", *IN_KM],
        ["Afstand;0-1 min;60 s - 0,5 uur", *IN_M],
        ["Afstand (m) / tijd (min);0-1;1-30", *IN_M],
        [";Tijd in minuten;", "Afstand;0-1;1-30", *IN_M],
        ["Brand van 30 min;;", ";0-60;60-1800", *IN_M],
        ["Afstand;0-60;60-1.800", "50;120,0;60", "400;12;6"],
        ["Afstand;Flux 0-60 s (W/m²);flux_60_1800_s_w_m2", *IN_W],
        [";Warmtestraling (W/m2);", "Afstand;0-60;60-1800", *IN_W],
        ["Van (min);Tot (min);afstand_km;Flux in W/cm2", "0;1;0,05;12", "0;1;0,4;1,2", "1;30;0,05;6", "1;30;0,4;0,6"],
    ],
    ids=lambda lines: lines[0],
)
def test_units_of_a_heat_table(table, lines):
    told = Told()
    steps = read_heat_steps(table(*lines), told.findings)
    assert steps == ((0, 60, (50, 400), (120, 12)), (60, 1800, (50, 400), (60, 6)))
    assert told.warnings == []


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["Distance downwind (ft);0-60;60-1800", *IN_M], "unit 'ft' is not known"),
        (["Afstand in passen;0-60;60-1800", *IN_M], "unit 'passen' is not known"),
        (["Afstand;0-60 (BTU);60-1800", *IN_M], "unit 'btu' is not known"),
        (["Afstand;0-1;1-1.800", *IN_M], "can be a decimal number or"),
        (["Afstand;0-60;0 tot 1 min", *IN_M], "one column for each time step"),
        (["Afstand;0-60;60-1800", "0;?;70", *IN_M], "row 2, column 0-60: .* not known"),
    ],
)
def test_doubtful_heat_tables_are_refused(table, lines, message):
    with pytest.raises(InputError, match=message):
        read_heat_steps(table(*lines))


def test_blank_cells_are_findings(table):
    told = Told()
    read_heat_steps(table("Afstand;0-60;60-1800", "0;;70", "20;130;", *IN_M), told.findings)
    assert [(each.severity, each.features) for each in told.findings] == [
        (Severity.INCOMPLETE, ("2 (0-60)",)),
        (Severity.ASSUMED, ("3 (60-1800)",)),
    ]


@pytest.mark.parametrize(("steps", "distances"), [(501, 1), (500, 4001)])
def test_a_table_past_the_limit_is_refused_before_its_numbers_are_read(table, steps, distances):
    header = ";".join(["Afstand", *(f"{start}-{start + 1}" for start in range(steps))])
    with pytest.raises(InputError, match="may have 500 steps"):
        read_heat_steps(table(header, *["no number"] * distances))


def test_the_largest_table_can_be_stored():
    longest = 1.2345678901234567e-100
    distances_m = tuple(longest * (1 + n / 7) for n in range(100))
    heat = ImportedHeat(((0, 1, distances_m, distances_m[::-1]),), 5)
    per_cell = len(to_json(Scenario(heat))) / len(distances_m)
    assert per_cell * imported.MAX_CELLS < stored_scenario.MAX_CHARACTERS


def test_a_table_of_millions_of_characters_is_read_back():
    distances_m = tuple(n + 1 / 3 for n in range(1200))
    fluxes = tuple(300 / distance_m for distance_m in distances_m)
    scenario = Scenario(ImportedHeat(tuple((n, n + 1, distances_m, fluxes) for n in range(130)), 5))
    text = to_json(scenario)
    assert len(text) > 5_000_000
    assert from_json(text) == scenario
