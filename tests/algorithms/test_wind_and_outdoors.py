from pathlib import Path

import pytest

from tests.helpers import LINE, Refused, building, layer, pipeline, run, street

WINDS = (1.5, 3, 5, 9)
POINT = "POINT(505 -20)"
JET = {"MASS_FLOW": 64}


def hotspots(fires, homes, **given):
    return run("hotspots", FIRES=[fires.layer("FIRES")], BUILDINGS=homes, STEP=250, **given)


@pytest.mark.parametrize(
    ("kind", "shape", "given"),
    [("pipeline", LINE, {"DIAMETER": 1219, "PRESSURE": 66}), ("jetfire", POINT, JET)],
)
def test_the_worst_wind_equals_the_largest_of_four_runs(kind, shape, given):
    homes = layer(*street(80))
    worst, *singles = (
        run(kind, INPUT=layer(shape), BUILDINGS=homes, **given, **wind)
        for wind in ({"WEATHER": 1}, *({"WIND_SPEED": wind} for wind in WINDS))
    )
    for criterion in ("flux", "dose"):
        assert worst.zone(criterion)["dist_m"] == max(each.zone(criterion)["dist_m"] for each in singles)
    assert worst.zone("flux")["dist_m"] > singles[-1].zone("flux")["dist_m"]
    assert any("Depending on the wind" in line for line in worst.log.lines)

    listed = [row for each in singles for row in each["EXPOSURE"]]
    assert {row["identificatie"] for row in listed} == set(worst.column("EXPOSURE", "identificatie"))
    for row in worst["EXPOSURE"]:
        for field in ("peak_kw", "dose", "p_day", "p_night", "max_night", "p_out", "p_window"):
            largest = max(each[field] for each in listed if each["identificatie"] == row["identificatie"])
            assert row[field] == pytest.approx(largest, abs=1e-6), field

    worst_spots, *single_spots = (hotspots(each, homes) for each in (worst, *singles))
    for field in ("dead_day", "dead_night", "max_day", "max_night", "out_day", "out_night", "buildings"):
        largest = list(map(max, zip(*(each.column("OUTPUT", field) for each in single_spots))))
        assert worst_spots.column("OUTPUT", field) == pytest.approx(largest), field


def test_the_report_gives_the_range_over_the_winds():
    done = run("jetfire", INPUT=layer(POINT), WEATHER=1, **JET)
    page = Path(run("report", FIRES=[done.layer("FIRES")], ZONES=[done.layer()]).results["OUTPUT"]).read_text()
    assert "124 m to 165 m" in page


def test_a_horizontal_jet_in_one_wind_gets_a_finding():
    assert run("jetfire", INPUT=layer(POINT), **JET).warned("in one wind")
    assert not run("jetfire", INPUT=layer(POINT), WEATHER=1, **JET).log.warnings


def test_a_wind_speed_beside_the_worst_wind_is_refused():
    with pytest.raises(Refused, match="worst of four winds"):
        pipeline(WEATHER=1, WIND_SPEED=15)


def test_an_upright_jet_in_still_air_has_the_zone_of_the_least_wind():
    still, least = (run("jetfire", INPUT=layer(POINT), DIRECTION=1, WIND_SPEED=wind, **JET) for wind in (0, 1.5))
    assert still.zone("flux")["dist_m"] == least.zone("flux")["dist_m"] > 0
    assert still.warned("calmer air than 1.5 m/s")
    assert not least.log.warnings


@pytest.mark.parametrize(
    ("pipe", "is_checked"), [((914, 66.2), True), ((1067, 40), True), ((219, 40), False), ((914, 80), False)]
)
def test_a_pipe_outside_the_checked_range_gets_a_finding(pipe, is_checked):
    assert pipeline(DIAMETER=pipe[0], PRESSURE=pipe[1]).warned("has been checked") != is_checked


def steady(tmp_path, flux_kw_m2, homes):
    """The same flux everywhere within 100 m."""
    path = tmp_path / "heat.csv"
    rows = (f"0,1800,{metres},{flux}" for metres, flux in ((0, flux_kw_m2), (100, flux_kw_m2), (101, 0)))
    path.write_text("\n".join(["t_start_s,t_end_s,distance_m,flux_kw_m2", *rows]))
    return run("heattable", INPUT=layer("POINT(0 0)"), TABLE=path, BUILDINGS=homes)


@pytest.mark.parametrize(("flux_kw_m2", "chance"), [(9.84, 0.01), (19.46, 0.5), (35.1, 1)])
def test_the_chance_of_death_outdoors(tmp_path, flux_kw_m2, chance):
    (row,) = steady(tmp_path, flux_kw_m2, layer(building(50, 0)))["EXPOSURE"]
    assert row["p_out"] == pytest.approx(chance, rel=0.02)
    assert 0 <= row["p_window"] < row["p_out"]


@pytest.mark.parametrize(("flux_kw_m2", "chance"), [(19.46, 0.14 * 0.5), (40, 1)])
def test_deaths_outdoors_count_clothing_below_35_kw(tmp_path, flux_kw_m2, chance):
    homes = layer(building(50, 0))
    done = steady(tmp_path, flux_kw_m2, homes)
    (home,), (spot,) = done["EXPOSURE"], hotspots(done, homes)["OUTPUT"]
    assert spot["out_day"] == pytest.approx(0.07 * home["occ_day"] * chance, rel=0.02)
    assert spot["out_night"] == pytest.approx(0.01 * home["occ_night"] * chance, rel=0.02)
    (doubled,) = hotspots(done, homes, OUTDOORS_DAY=0.14)["OUTPUT"]
    assert doubled["out_day"] == pytest.approx(2 * spot["out_day"], rel=0.01)


@pytest.mark.parametrize(("dwellings", "toll"), [(1, "no"), (6, "possible"), (200, "likely")])
def test_the_toll_tells_likely_from_possible(tmp_path, dwellings, toll):
    corners = [building(x, y, x + 2 * y + 9000) for x in (-2000, 2000) for y in (-2000, 2000)]
    homes = layer(building(50, 0, aantal_verblijfsobjecten=dwellings), *corners)
    (spot,) = hotspots(steady(tmp_path, 40, homes), homes)["OUTPUT"]
    assert (spot["toll"], spot["ten_plus"]) == (toll, toll != "no")


def test_the_toll_is_unknown_past_the_data(tmp_path):
    homes = layer(building(50, 0))
    assert hotspots(steady(tmp_path, 40, homes), homes).column("OUTPUT", "toll") == ["unknown"]


def test_ten_deaths_by_the_bound_and_outdoors_together_get_a_finding(tmp_path):
    corners = [building(x, y, x + 2 * y + 9000) for x in (-2000, 2000) for y in (-2000, 2000)]
    homes = layer(building(50, 0, aantal_verblijfsobjecten=4), *corners)
    fires = steady(tmp_path, 40, homes)
    assert not hotspots(fires, homes).warned("together reach it")
    together = hotspots(fires, homes, OUTDOORS_NIGHT=0.1)
    assert together.column("OUTPUT", "toll") == ["no"]
    assert together.warned("together reach it")
