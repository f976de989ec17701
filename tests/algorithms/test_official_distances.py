from pathlib import Path

import pytest

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.inputs.tables.legal_table import LegalTable
from tests.helpers import LINE, Refused, pipeline, run
from tools import PACKAGE

TEMPLATE = PACKAGE / "resources" / "legal_distances_template.csv"
# The distances are made up.
TABLE = "Diameter (inch);Druk (bar);Afstand (m)\n12;40;100\n12;66,2;120\n14;40;140\n16;40;160\n16;80;200\n"


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "afstanden.csv"
    path.write_text(TABLE)
    return path


@pytest.mark.parametrize(
    ("diameter_mm", "pressure_barg", "distance_m"),
    [
        (304.8, 40, 100),
        (310, 41, 100),
        (324, 40, 140),
        (100, 16, 100),
        (305, 50, 120),
        (356, 66, 200),
        (406, 90, None),
        (500, 40, None),
    ],
)
def test_the_nearest_row_or_the_next_larger_holds(table, diameter_mm, pressure_barg, distance_m):
    row = LegalTable(table).row_for(diameter_mm, pressure_barg)
    assert (row and row.distance_m) == distance_m


def test_rows_that_disagree_are_refused(table):
    table.write_text(TABLE + "12;40;90\n")
    with pytest.raises(InputError, match=r"7.*another distance"):
        LegalTable(table)


def test_a_larger_row_or_none_gets_a_finding(table):
    assert not pipeline(DIAMETER=406, PRESSURE=40, LEGAL_TABLE=table).log.warnings
    assert pipeline(DIAMETER=406, PRESSURE=60, LEGAL_TABLE=table).warned("next larger holds: 406 mm at 80 barg")
    beyond = pipeline(DIAMETER=914, LEGAL_TABLE=table)
    assert beyond.warned("no row for so large")
    assert "legal" not in beyond.column("OUTPUT", "criterion")


def test_the_change_is_measured_from_the_official_distance():
    done = pipeline(DIAMETER=1066.8, PRESSURE=66.2, LEGAL_TABLE=TEMPLATE)
    assert done.zone("legal")["dist_m"] == 485
    assert any("would change that by -6%" in line for line in done.log.lines)
    page = Path(run("report", FIRES=[done.layer("FIRES")], ZONES=[done.layer()]).results["OUTPUT"]).read_text()
    assert "-6%" in page
    assert "-36%" not in page


def test_a_table_beside_one_distance_is_refused(table):
    with pytest.raises(Refused, match="table of official distances is given"):
        pipeline(LEGAL_TABLE=table, LEGAL_DISTANCE=100)


def test_a_pipe_with_the_worst_wind_and_an_official_distance_fits_a_shapefile(tmp_path):
    done = pipeline(DIAMETER=1066.8, PRESSURE=66.2, WEATHER=1, LEGAL_TABLE=TEMPLATE, FIRES=tmp_path / "fires.shp")
    assert not run("report", FIRES=[done.results["FIRES"]], ZONES=[done.layer()]).log.warnings


@pytest.mark.parametrize(("outer_mm", "wall_mm", "distance_m"), [(406, 20, 160), (406, 11, 160), (324, 7, 100)])
def test_a_thick_wall_does_not_choose_a_smaller_row(table, outer_mm, wall_mm, distance_m):
    done = pipeline((LINE, {"diameter": outer_mm, "wanddikte": wall_mm}), DIAMETER=None, PRESSURE=40, LEGAL_TABLE=table)
    assert done.zone("legal")["dist_m"] == distance_m
    assert not done.warned("no row")
