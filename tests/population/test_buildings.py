import pytest
from qgis.PyQt.QtCore import QDate

from tests.helpers import LINE, Refused, building, layer, pipeline, rows, run, saved, street
from tools.geopackage import rectangle
from validation import weesp

CORNERS = [
    building(x, y, 900 + n) for n, (x, y) in enumerate([(-2000, -2000), (3000, -2000), (3000, 2000), (-2000, 2000)])
]


def unit(x, y, link=None, **values):
    usual = {
        "gebruiksdoel": "woonfunctie",
        "oppervlakte": 100,
        "status": "Verblijfsobject in gebruik",
        "pandidentificatie": link,
    }
    return f"POINT({x} {y})", {**usual, **values}


def pand_id(number):
    return f"0457100000{number:06d}"


def exposure(*buildings, **parameters):
    fires = pipeline()
    return run("exposure", FIRES=[fires.layer("FIRES")], BUILDINGS=layer(*buildings), **parameters)


def people(done, name="OUTPUT"):
    return [(row["occ_day"], row["occ_night"]) for row in done[name]]


def test_each_building_against_distance():
    done = pipeline(BUILDINGS=layer(*street(), *CORNERS))
    fire, found = done["FIRES"][0], done["EXPOSURE"]
    assert [row["dist_m"] for row in found] == [3 + 11 * n for n in range(30) if 3 + 11 * n <= fire["flux_m"]]
    for row in found:
        for criterion in ("dose", "flux"):
            inside_m = fire[f"{criterion}_m"] - row["dist_m"]
            assert row[f"in_{criterion}"] == ("no" if inside_m < 0 else "partly" if inside_m < 10 else "wholly")
        assert (row["dose"] >= 28150) == (row["in_dose"] != "no") == (row["ignite_s"] is not None)
        assert row["peak_kw"] >= 10
        assert row["dead_night"] == pytest.approx(2.4 * row["p_night"])
        assert row["max_night"] == (2.4 if row["peak_kw"] >= 35 else row["dead_night"])
    states = list(dict.fromkeys((row["ignition"], row["engulfed"], round(row["p_night"], 4)) for row in found))
    assert states == [
        ("interior", True, 0.2132),
        ("interior", False, 0.0352),
        ("exterior", False, 0.0176),
        ("none", False, 0),
    ]
    assert found[0]["glass"]
    assert not done.log.warnings
    assert "do not add up to a toll" in done.log.lines[-1]


def test_exposure_from_stored_fires_equals_that_of_the_run(tmp_path):
    buildings = saved(layer(*street()), tmp_path / "pand.gpkg")
    first = pipeline(BUILDINGS=buildings, FIRES=tmp_path / "fires.gpkg")
    again = run("exposure", FIRES=[first.results["FIRES"]], BUILDINGS=buildings)
    assert [{**row, "geometry": None} for row in again["OUTPUT"]] == [
        {**row, "geometry": None} for row in first["EXPOSURE"]
    ]


def test_a_building_appears_once_with_its_worst_fire():
    small, large = pipeline(DIAMETER=150), pipeline("LINESTRING(0 150, 1000 150)", DIAMETER=900)
    done = run("exposure", FIRES=[small.layer("FIRES"), large.layer("FIRES")], BUILDINGS=layer(building(500, 50)))
    assert [(row["fire_id"], row["dist_m"]) for row in done["OUTPUT"]] == [("pipeline-1/2", 90)]


def test_two_zones_can_cover_a_building_together():
    flux_m = pipeline().zone("flux")["dist_m"]
    for gap_m, expected in ((-2, "wholly"), (2, "partly")):
        far = 2 * flux_m + gap_m
        done = pipeline(LINE, f"LINESTRING(0 {far}, 1000 {far})", BUILDINGS=layer(building(500, flux_m - 20, size=40)))
        assert done.column("EXPOSURE", "in_flux") == [expected]


def test_an_official_zone_lists_its_buildings_too():
    (row,) = pipeline(BUILDINGS=layer(building(500, 600)), LEGAL_DISTANCE=700)["EXPOSURE"]
    assert (row["in_flux"], row["ignition"], row["dead_night"]) == ("no", "none", 0)


def test_only_what_is_gone_is_left_out():
    statuses = [
        "Pand gesloopt",
        "NIET GEREALISEERD PAND",
        "Pand ten onrechte opgevoerd",
        "Bouwvergunning verleend",
        "Sloopvergunning verleend",
        None,
    ]
    done = exposure(*(building(20 * n, 50, n, status=status) for n, status in enumerate(statuses)))
    assert done.column("OUTPUT", "status") == statuses[3:]


def test_earlier_versions_and_copies_count_once():
    ends = [(1, QDate(2019, 1, 1)), (1, None), (1, None), (2, QDate(9999, 12, 31))]
    done = exposure(*(building(20 * number, 50, number, eindGeldigheid=end) for number, end in ends))
    assert done.column("OUTPUT", "identificatie") == [pand_id(1), pand_id(2)]
    assert done.warned("repeat a building's id")


def test_estimates_from_a_buildings_own_columns():
    done = exposure(
        building(0, 50, 1, aantal_verblijfsobjecten=10, oppervlakte_min=40, oppervlakte_max=50),
        building(20, 50, 2, gebruiksdoel="kantoorfunctie", oppervlakte_min=3000, oppervlakte_max=3000),
        building(40, 50, 3, gebruiksdoel="winkelfunctie, woonfunctie", aantal_verblijfsobjecten=5),
        building(60, 50, 4, gebruiksdoel=None, aantal_verblijfsobjecten=0),
        building(80, 50, 5, gebruiksdoel="onderwijsfunctie", oppervlakte_min=999999, oppervlakte_max=999999),
        building(100, 50, 6, gebruiksdoel="raketbasis"),
    )
    assert people(done) == [(6, 12), (100, 0), (10 + 4.8, 9.6), (0, 0), (10, 0), (None, None)]
    assert done.column("OUTPUT", "vuln") == ["vulnerable", "vulnerable", "vulnerable", "none", "very", "unknown"]
    assert done["OUTPUT"][1]["p_day"] == pytest.approx(0.00413, abs=1e-5)
    assert done["OUTPUT"][5]["dead_day"] is None
    assert done.warned("footprint is used: 1")
    assert done.warned("not in the occupancy table: raketbasis")


def test_units_join_by_id_or_else_by_location():
    units = layer(
        unit(900, 900, pand_id(1)),
        unit(25, 55, "no such building"),
        unit(25, 56, oppervlakte=45),
        unit(45, 55, f"{pand_id(3)},{pand_id(4)},{pand_id(5)}"),
        unit(5, 55, pand_id(1), status="Verblijfsobject ingetrokken"),
        unit(5, 55, pand_id(1), gebruiksdoel="kantoorfunctie,winkelfunctie", oppervlakte=600),
        unit(300, 55),
    )
    done = exposure(
        *(building(20 * n, 50, n + 1, gebruiksdoel="celfunctie") for n in range(4)),
        building(80, 50, 5, status="Pand gesloopt"),
        UNITS=units,
    )
    assert people(done) == [(1.2 + 10 + 30, 2.4), (1.8, 3.6), (0.6, 1.2), (0.6, 1.2)]
    assert done["OUTPUT"][0]["use"] == "kantoorfunctie,winkelfunctie,woonfunctie"
    assert done.warned("in no standing building, and are not counted: 1")


@pytest.mark.parametrize("link", [457100000000001, "NL.IMBAG.Pand.0457100000000001", ["0457100000000001"]])
def test_ids_and_uses_in_other_forms(link):
    units = layer(
        ("POINT(900 900)", {"PANDREF": link, "Gebruiksdoel": ["woonfunctie", "kantoorfunctie"], "OPPERVLAKTE": "120,0"})
    )
    assert people(exposure((rectangle(0, 50, 10, 10), {"identificatie": 457100000000001}), UNITS=units)) == [
        (1.2 + 2, 2.4)
    ]


def test_the_bag_as_shapefiles(tmp_path):
    buildings = [
        building(0, 50, 1),
        building(20, 50, 2, gebruiksdoel="winkelfunctie", oppervlakte_max=300, aantal_verblijfsobjecten=2),
    ]
    files = {
        "BUILDINGS": saved(layer(*buildings), tmp_path / "pand.shp"),
        "UNITS": saved(layer(unit(900, 900, pand_id(1), oppervlakte=30)), tmp_path / "vbo.shp"),
    }
    assert people(pipeline(**files), "EXPOSURE") == [(0.6, 1.2), (40, 0)]


def test_another_registry_by_choosing_fields():
    done = exposure(
        ("POINT(0 50)", {"type": "office", "m2": 600, "day": None, "night": None, "class": "Zeer kwetsbaar"}),
        ("POINT(9 50)", {"type": None, "m2": None, "day": 7, "night": 3, "class": "none"}),
        ("POINT(19 50)", {"type": None, "m2": None, "day": None, "night": None, "class": None}),
        USE_FIELD="type",
        FLOOR_AREA_FIELD="m2",
        DAY_FIELD="day",
        NIGHT_FIELD="night",
        VULNERABILITY_FIELD="class",
    )
    assert people(done) == [(20, 0), (7, 3), (None, None)]
    assert done.column("OUTPUT", "vuln") == ["very", "none", "unknown"]
    with pytest.raises(Refused, match="feature 1: Field 'day': 'veel' is not a number"):
        exposure(("POINT(0 50)", {"day": "veel"}), DAY_FIELD="day")


def test_occupancy_and_event_trees_can_be_replaced(tmp_path):
    table = tmp_path / "people.csv"
    table.write_text("use,people_per_unit,day,night\nwoonfunctie,3,0.5,1")
    (row,) = exposure(building(0, 50), OCCUPANCY=table, DWELLING_ESCAPE_ATTEMPT=0, LETHAL_FLUX=400)["OUTPUT"]
    assert (row["occ_night"], row["vuln"]) == (3, "vulnerable")
    assert row["max_night"] == pytest.approx(3 * 0.57 * 0.19)


def test_a_zone_past_the_building_data_is_reported():
    assert pipeline(BUILDINGS=layer(*street())).warned("reaches past the extent of the building data")
    nowhere_near = pipeline(BUILDINGS=layer(building(9000, 9000)))
    assert nowhere_near.warned("reaches past")
    assert nowhere_near["EXPOSURE"] == []


def test_weesp_equals_brute_force(shared, tmp_path):
    route = weesp.write_route(tmp_path)
    for check in weesp.check_zones(route, *weesp.run_pipeline(tmp_path, route)):
        assert check.buildings > 1000
        assert check.disagreements == 0
        assert abs(check.area_error) < 0.002


def test_weesp_counts_each_unit_once(shared):
    """With a zone over the whole town, the residents are those of a plain count of the units."""
    done = run(
        "pipeline",
        INPUT=weesp.ROUTES,
        DIAMETER=400,
        PRESSURE=60,
        LEGAL_DISTANCE=8000,
        BUILDINGS=weesp.BUILDINGS,
        UNITS=weesp.UNITS,
    )
    assert len(done["FIRES"]) + len(done["SKIPPED"]) == 21
    found = done["EXPOSURE"]
    assert len(found) == 12_899 - 458 - 206 - 8
    homes = {row["identificatie"] for row in found if row["use"] == "woonfunctie"}
    standing = {row["identificatie"] for row in found}
    expected = 0
    for each in rows(weesp.UNITS):
        if not any(word in each["status"] for word in ("ingetrokken", "Niet", "onrechte")):
            links = set(each["pandidentificatie"].split(",")) & standing
            expected += (1.2 if each["oppervlakte"] < 60 else 2.4) * len(links & homes) / max(len(links), 1)
    assert sum(row["occ_night"] for row in found if row["identificatie"] in homes) == pytest.approx(expected, rel=0.001)
