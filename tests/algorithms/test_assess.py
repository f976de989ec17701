import html
import re
import sqlite3
import zipfile
from pathlib import Path
from xml.etree import ElementTree as ET

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsVectorLayer

from fire_focus_plugin.algorithms.steps import result_layers
from fire_focus_plugin.jobs.outputs import LayerOutput
from tests.helpers import LINE, PIPE, Refused, X, Y, building, layer, pipeline, rows, run, saved, street
from tools.geopackage import rectangle, write_layer
from validation import weesp

LAYERS = {"zones", "fires", "exposure", "hotspots", "zoning", "overlap", "skipped"}
ROUTE = "LINESTRING(-20000 0, 20000 0)"
CORNERS = [building(x, y, 9000 + x // 1000 + y // 100) for x in (-3000, 3000) for y in (-3000, 3000)]
SCHOOL = building(700, 30, 99, gebruiksdoel="onderwijsfunctie", oppervlakte_min=900, oppervlakte_max=900)
STOCK = {"FORMULA": "C6H14", "MASS": 900}
FIELDS = {"DWELLINGS_FIELD": "woningen", "PEOPLE_FIELD": "personen"}


def area(name, function, x, y, dwellings=None, people=None, size=40):
    return rectangle(x, y, size, size), {"naam": name, "functie": function, "woningen": dwellings, "personen": people}


def plan():
    return layer(
        area("Ver", "wonen", 400, 900, 5),
        area("School <b>", "maatschappelijk", 560, 80, people=100),
        area("Hof", "wonen", 400, -20, 20),
    )


def town():
    return layer(*street(), SCHOOL, building(200, 150, 98), *CORNERS)


def assess(**given):
    usual = {"PLAN": plan(), **FIELDS, "PIPELINES": layer((ROUTE, {"naam": "A-123"})), **PIPE, "BUILDINGS": town()}
    return run("assess", **{**usual, **given})


def result(done, name):
    return rows(f"{done.results['OUTPUT']}|layername={name}")


def words(done, output="REPORT"):
    page = Path(done.results[output]).read_text(encoding="utf-8")
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page.partition("<body>")[2])).split())


@pytest.fixture(scope="module")
def done(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("assess")
    address = {
        "openbare_ruimte": "Schoolpad",
        "huisnummer": 3,
        "postcode": "1234AB",
        "gebruiksdoel": "onderwijsfunctie",
    }
    units = [(f"POINT(505 {8 + 11 * n})", {"gebruiksdoel": "woonfunctie", "oppervlakte": 100}) for n in range(30)]
    background = layer(rectangle(0, 0, 900, 900))
    described = background.serverProperties()
    (described if hasattr(described, "setAttribution") else background).setAttribution("© Somebody's survey")
    return assess(
        WAREHOUSES=layer(
            (rectangle(610, 80, 40, 30), {"naam": "Loods"}), (rectangle(1500, 900, 40, 30), {"naam": "Elders"})
        ),
        UNITS=layer(("POINT(705 35)", {**address, "oppervlakte": 900}), ("POINT(205 155)", units[0][1]), *units),
        BACKGROUND=background,
        AUTHOR="Team Ruimte",
        CASE="Z-41",
        OUTPUT=folder / "all.gpkg",
        ODT=folder / "report.odt",
        **STOCK,
    )


def test_one_geopackage_holds_every_layer_with_its_style(done):
    with sqlite3.connect(done.results["OUTPUT"]) as database:
        assert {name for (name,) in database.execute("SELECT f_table_name FROM layer_styles")} == LAYERS
    zones = QgsVectorLayer(f"{done.results['OUTPUT']}|layername=zones")
    flux_m = sorted(round(row["dist_m"]) for row in rows(zones) if row["criterion"] == "flux")
    assert zones.renderer().categories()[0].label().endswith("(10 kW/m²): {} m and {} m".format(*flux_m))


def test_only_what_can_reach_the_area_counts(done):
    assert {row["name"]: row["geometry"].length() < 2000 for row in result(done, "fires")} == {
        "A-123": True,
        "Loods": True,
    }
    assert all(100 < row["geometry"].asPoint().x() - X < 900 for row in result(done, "hotspots"))
    assert "Elders" not in words(done)


def test_a_source_just_out_of_reach_is_named():
    store = layer((rectangle(700, 80, 40, 30), {"naam": "Loods"}))
    assert "Out of reach of the area: Loods, at 100 m" in words(assess(WAREHOUSES=store, **STOCK))


def test_page_one_answers_the_question(done):
    text = words(done)
    first = text[: text.index(" Maps ")]
    places = [
        first.index(each)
        for each in ("Z-41", "Forbidden: Hof", "School <b>", "Ver wonen Outside", "A-123 246 m", "Loods ")
    ]
    assert places == sorted(places)
    assert re.search(r"cause [\d.]+ to [\d.]+ deaths. With the plan that is [\d.]+ to [\d.]+", first)
    assert all(each in first for each in ("should use the upper one", "RD x 155", "Not assessed: individual risk"))
    assert not re.search(r"(pipeline|warehouse)-\d", text)


def test_the_very_vulnerable_buildings_are_listed(done):
    assert (
        "0457100000000099 Schoolpad 3, 1234AB onderwijsfunctie Ignites inside 90 0 30 m"
        in words(done).partition("Building id")[2][:300]
    )


def test_the_maps_have_the_background_and_its_credit(done):
    assert "Background: © Somebody's survey" in words(done)
    assert Path(done.results["REPORT"]).read_text(encoding="utf-8").count("data:image/jpeg") == 2


def test_the_odt_has_every_sentence_and_figure(done):
    page = re.sub("<svg.*?</svg>", "", Path(done.results["REPORT"]).read_text(encoding="utf-8"), flags=re.DOTALL)
    with zipfile.ZipFile(done.results["ODT"]) as archive:
        content = ET.fromstring(archive.read("content.xml"))
        assert sum(name.startswith("Pictures/") for name in archive.namelist()) == page.count("<figure>")
    text = "".join("".join(content.itertext()).split())
    for sentence in re.findall(r"<(?:li|p|td)\b[^>]*>([^<]+)<", page):
        assert "".join(html.unescape(sentence).split()) in text


def assert_equals_the_steps(done, areas, fires, zones, **bag):
    spots = run("hotspots", FIRES=fires, PLAN=areas, **FIELDS, **bag)["OUTPUT"]
    exposure = run("exposure", FIRES=fires, **bag)["OUTPUT"]
    zoning = run("zoningcheck", PLAN=areas, ZONES=zones, FIRES=fires, **FIELDS)["OUTPUT"]
    for output, separate, key, tolerance in (
        (result_layers.HOTSPOTS, spots, "chain_m", 1e-6),
        (result_layers.EXPOSURE, exposure, "identificatie", 1e-6),
        (result_layers.ZONING, zoning, "naam", 2e-3),
    ):
        ours, by_key = result(done, output.layer_name), {row[key]: row for row in separate}
        assert ours
        for row in ours:
            values, expected = ([each[field.name] for field in output.fields] for each in (row, by_key[row[key]]))
            close = [pytest.approx(each, rel=tolerance) if isinstance(each, float) else each for each in expected]
            assert values == close, row[key]


def test_it_equals_the_separate_steps_on_a_route_in_pieces():
    pieces = layer(*(f"LINESTRING({x} 0, {x + 100} 0)" for x in range(-1500, 2500, 100)))
    step = run("pipeline", INPUT=pieces, **PIPE, WEATHER=1)
    assert_equals_the_steps(assess(PIPELINES=pieces), plan(), [step.layer("FIRES")], [step.layer()], BUILDINGS=town())


def test_it_equals_the_separate_steps_on_weesp(shared, tmp_path):
    route, bag = weesp.write_route(tmp_path), {"BUILDINGS": weesp.BUILDINGS, "UNITS": weesp.UNITS}
    x, y, pipe = 132_700, 478_860, {"DIAMETER": 914, "PRESSURE": 66.2}
    areas = write_layer(
        tmp_path / "plan.gpkg", [area("A", "wonen", x, y - 20, 30, 0), area("B", "zorg", x, y + 380, 0, 90)]
    )
    store = write_layer(tmp_path / "store.gpkg", [(rectangle(x + 60, y + 380, 60, 40), {})])
    steps = [run("pipeline", INPUT=route, **pipe, WEATHER=1), run("warehouse", INPUT=store, **STOCK, WEATHER=1)]
    done = assess(PLAN=areas, PIPELINES=route, WAREHOUSES=store, **pipe, **STOCK, **bag)
    assert_equals_the_steps(done, areas, *([each.layer(name) for each in steps] for name in ("FIRES", "OUTPUT")), **bag)
    assert not done.warned("past the building data")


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


def test_new_homes_beyond_the_stated_distance_do_not_ignite(done):
    within_m = int(re.search(r"A-123 246 m \(10 kW/m²\) \d+ m (\d+) m", words(done))[1])
    homes = layer(building(500, within_m - 1.1), building(600, within_m, 2))
    assert pipeline(WEATHER=1, BUILDINGS=homes).column("EXPOSURE", "ignition") == ["exterior", "none"]


def test_an_area_alone_is_described_as_it_is():
    done = assess(PLAN=None, DWELLINGS_FIELD=None, PEOPLE_FIELD=None, AREA=layer(rectangle(400, 50, 200, 200)))
    assert not result(done, "zoning")
    assert {row["plan_day"] for row in result(done, "hotspots")} == {None}
    assert "Today, one fire" in words(done)
    assert "With the plan" not in words(done)


def test_a_plan_out_of_reach_is_clear():
    done = assess(PLAN=layer(area("Ver", "wonen", 400, 5000, 5)))
    assert [row["verdict"] for row in result(done, "zoning")] == ["clear"]
    assert not result(done, "hotspots") + result(done, "exposure")
    assert all(each in words(done) for each in ("None of the computed sources can reach", "5000 m"))


def test_a_skipped_source_counts_only_nearby():
    def with_gap_at(y):
        pipes = layer((ROUTE, {"druk": 60}), (f"LINESTRING(0 {y}, 900 {y})", {"druk": None, "naam": "Oud"}))
        return assess(PIPELINES=pipes, PRESSURE=None)

    near, far = with_gap_at(1000), with_gap_at(9000)
    assert [row["name"] for row in result(near, "skipped")] == ["Oud"]
    assert [result(each, "zoning")[0]["verdict"] for each in (near, far)] == [None, "clear"]
    assert "Incomplete. Skipped" in words(near)
    assert "Incomplete" not in words(far)


def test_sources_in_degrees_give_the_same_result():
    here, there = assess(), assess(PIPELINES=layer(LINE, crs=QgsCoordinateReferenceSystem("EPSG:4326")))
    assert [row["verdict"] for row in result(there, "zoning")] == [row["verdict"] for row in result(here, "zoning")]
    assert re.search(rf"RD x 155\d+, y {Y}", words(there))


def test_its_zones_clear_no_other_plan(done):
    elsewhere = layer(area("Oost", "wonen", 9000, 20))
    checked = run("zoningcheck", PLAN=elsewhere, ZONES=[done.results["OUTPUT"]])
    assert checked.column("OUTPUT", "verdict") == [None]
    assert checked.warned("made for another area")
    assert run("zoningcheck", PLAN=plan(), ZONES=[done.results["OUTPUT"]]).column("OUTPUT", "verdict")[0] == "clear"


def test_a_rerun_replaces_all_and_other_data_is_kept_safe(tmp_path):
    assess(OUTPUT=tmp_path / "a.gpkg")
    again = assess(PLAN=None, **dict.fromkeys(FIELDS), AREA=layer(rectangle(400, 50, 9, 9)), OUTPUT=tmp_path / "a.gpkg")
    assert not result(again, "zoning")
    with pytest.raises(Refused, match="holds other data"):
        assess(OUTPUT=saved(town(), tmp_path / "mine.gpkg"))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"PLAN": None, **dict.fromkeys(FIELDS)}, r"Plan areas \[PLAN\], Area to assess \[AREA\]"),
        ({"PIPELINES": None}, r"Pipelines \[PIPELINES\], Warehouses"),
        ({"MASS": 5}, r"\[MASS\] would be ignored: it needs Warehouses"),
        ({"DIAMETER": None}, r"\[DIAMETER\] is missing"),
        ({"DWELLINGS_FIELD": "huizen"}, r"number of dwellings, DWELLINGS_FIELD: The layer has no field"),
        ({"OUTPUT": "result.shp"}, "must end in .gpkg"),
    ],
)
def test_bad_input_is_refused_by_name(given, message):
    with pytest.raises(Refused, match=message):
        assess(**given)


@pytest.mark.parametrize("way", ["layers", "buildings"])
def test_the_report_counts_every_fires_buildings_once(way):
    homes = layer(*street(), *CORNERS)
    steps = [
        pipeline(BUILDINGS=homes),
        run("warehouse", INPUT=layer(rectangle(520, 240, 40, 30)), BUILDINGS=homes, **STOCK),
    ]
    fires = [each.layer("FIRES") for each in steps]
    more = {"MORE_EXPOSURE": [steps[1].layer("EXPOSURE")]} if way == "layers" else {"BUILDINGS": homes}
    done = run(
        "report", FIRES=fires, ZONES=[each.layer() for each in steps], EXPOSURE=steps[0].layer("EXPOSURE"), **more
    )
    together = run("exposure", FIRES=fires, BUILDINGS=homes)["OUTPUT"]
    assert len(steps[0]["EXPOSURE"]) < len(together) < sum(len(each["EXPOSURE"]) for each in steps)
    assert f"There are {sum(row['in_flux'] != 'no' for row in together)} buildings in the flux zone" in words(
        done, "OUTPUT"
    )
    assert not done.warned("without some of these fires")


def test_the_report_with_an_area_gives_the_assessments_conclusion():
    step = pipeline((ROUTE, {"naam": "A-123"}), WEATHER=1, BUILDINGS=town())
    fires, zones = [step.layer("FIRES")], [step.layer()]
    layers = {
        "EXPOSURE": step.layer("EXPOSURE"),
        "HOTSPOTS": run("hotspots", FIRES=fires, BUILDINGS=town(), PLAN=plan(), **FIELDS, STEP=25).layer(),
        "ZONING": run("zoningcheck", PLAN=plan(), ZONES=zones, FIRES=fires, **FIELDS).layer(),
    }
    separate = words(run("report", FIRES=fires, ZONES=zones, AREA=plan(), **layers), "OUTPUT")
    conclusions = [re.search(r"Forbidden: .* in the dose zone", text)[0] for text in (separate, words(assess()))]
    assert conclusions[0] == conclusions[1]


def test_a_colour_has_one_meaning():
    meanings = {}
    for output in (each for each in vars(result_layers).values() if isinstance(each, LayerOutput)):
        for symbol in output.style.symbols.values():
            meanings.setdefault(symbol.colour, set()).add(symbol.label)
    assert [labels for labels in meanings.values() if len(labels) > 1] == [
        {"Source of the fire", "Warehouse"},
        {"Not computed", "Unknown: the data is incomplete", "No verdict"},
    ]


def test_the_attribute_table_shows_rounded_numbers_and_words(done):
    exposure = QgsVectorLayer(f"{done.results['OUTPUT']}|layername=exposure")

    def shown(name, value):
        index = exposure.fields().indexOf(name)
        setup = exposure.editorWidgetSetup(index)
        formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
        return formatter.representValue(exposure, index, setup.config(), None, value)

    assert [shown("dist_m", 12.345), shown("engulfed", True), shown("vuln", "very")] == ["12", "Yes", "Very vulnerable"]


def test_its_layers_are_refused_for_another_area(done):
    stored, elsewhere = [done.results["OUTPUT"]], layer(area("Oost", "wonen", 3000, 20, 5))
    for name, given in (
        ("assess", {"PLAN": elsewhere}),
        ("hotspots", {"PLAN": elsewhere}),
        ("hotspots", {"AREA": elsewhere}),
        ("report", {"AREA": elsewhere, "ZONES": stored}),
    ):
        with pytest.raises(Refused, match="made for another area"):
            run(name, FIRES=stored, BUILDINGS=town(), **given)
    again = assess(PIPELINES=None, **dict.fromkeys(PIPE), FIRES=stored)
    assert [row["verdict"] for row in result(again, "zoning")] == [row["verdict"] for row in result(done, "zoning")]


def test_no_other_people_says_nothing_about_residents():
    done = assess(PLAN=layer(area("Wijk", "wonen", 400, 50, None, 0)))
    assert "What the plan adds is unknown" in words(done)
    assert result(done, "zoning")[0]["occ_in"] is None


def test_an_earlier_fire_in_a_mild_wind_is_pointed_out():
    jet = [run("jetfire", INPUT=layer("POINT(420 0)"), MASS_FLOW=64).layer("FIRES")]
    given = {"PLAN": layer(area("Wijk", "wonen", 400, 140, 9)), "PIPELINES": None, **dict.fromkeys(PIPE), "FIRES": jet}
    assert "Incomplete. Jet fire was computed in one wind. In the worst wind its flux zone is 165 m" in words(
        assess(**given)
    )
    assert "Incomplete" not in words(assess(**given, WEATHER=0))


def test_hot_spots_count_a_plan_outside_their_area():
    given = {"FIRES": [pipeline(ROUTE).layer("FIRES")], "BUILDINGS": town(), "PLAN": plan(), **FIELDS}
    alone, beside = (run("hotspots", **given, AREA=each) for each in (plan(), layer(rectangle(2000, 50, 9, 9))))
    assert max(beside.column("OUTPUT", "pmax_night")) == max(alone.column("OUTPUT", "pmax_night"))


def test_an_area_in_an_official_zone_is_said_to_be():
    given = {"PLAN": None, **dict.fromkeys(FIELDS), "OFFICIAL": [layer(rectangle(0, 2000, 900, 900))]}
    inside, outside = (words(assess(**given, AREA=layer(rectangle(400, y, 9, 9)))) for y in (2500, 1500))
    assert "lies in an official focus area" in inside
    assert "lies in an official focus area" not in outside
