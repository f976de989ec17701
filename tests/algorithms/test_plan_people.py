"""A plan's people in the toll."""

import pytest

from tests.algorithms.made_up_study import CORNERS, FIELDS, ROUTE, area, assess, plan, result, town, words
from tests.helpers import X, building, layer, pipeline, run
from tools.geopackage import rectangle


@pytest.mark.parametrize("south_m", [15, 70, 110])
def test_a_plans_toll_equals_that_of_the_same_homes_as_buildings(south_m):
    homes = [building(403 + 16 * (n % 10), south_m + 3 + 16 * (n // 10), n) for n in range(100)]
    fires, quarter = [pipeline().layer("FIRES")], layer(area("Wijk", "wonen", 400, south_m, 100, size=160))
    built = run("hotspots", FIRES=fires, BUILDINGS=layer(*homes, *CORNERS))
    planned = run("hotspots", FIRES=fires, BUILDINGS=layer(*CORNERS), PLAN=quarter, DWELLINGS_FIELD="woningen")
    assert not any(planned.column("OUTPUT", "max_night"))
    for today, after in (("dead_day", "plan_day"), ("dead_night", "plan_night"), ("out_day", "pout_day")):
        assert max(planned.column("OUTPUT", after)) == pytest.approx(max(built.column("OUTPUT", today)), rel=0.1)


@pytest.mark.parametrize(
    ("function", "dwellings", "toll"),
    [("wonen", None, "unknown"), ("zorg", 0, "unknown"), ("wonen", 0, "no"), ("groen", None, "no")],
)
def test_a_vulnerable_function_without_a_number_is_unknown(function, dwellings, toll):
    done = assess(PLAN=layer(area("Vlak", function, 400, 50, dwellings)), BUILDINGS=layer(*CORNERS))
    nearest = min(result(done, "hotspots"), key=lambda row: abs(row["geometry"].asPoint().x() - X - 420))
    assert (nearest["toll"], nearest["plan_night"]) == (toll, None if toll == "unknown" else 0)
    assert ("What the plan adds is unknown" in words(done)) == (toll == "unknown")


def test_no_other_people_says_nothing_about_residents():
    done = assess(PLAN=layer(area("Wijk", "wonen", 400, 50, None, 0)))
    assert "What the plan adds is unknown" in words(done)
    assert result(done, "zoning")[0]["occ_in"] is None


def test_hot_spots_count_a_plan_outside_their_area():
    given = {"FIRES": [pipeline(ROUTE).layer("FIRES")], "BUILDINGS": town(), "PLAN": plan(), **FIELDS}
    alone, beside = (run("hotspots", **given, AREA=each) for each in (plan(), layer(rectangle(2000, 50, 9, 9))))
    assert max(beside.column("OUTPUT", "pmax_night")) == max(alone.column("OUTPUT", "pmax_night"))
