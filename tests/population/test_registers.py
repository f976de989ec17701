"""Buildings and units as registers really deliver them."""

import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from tests.helpers import LINE, Refused, building, layer, pipeline, run, saved, street
from tools.geopackage import line, rectangle, write_layer
from validation import weesp

from .test_buildings import CORNERS, exposure, pand_id, people, unit


def night(done):
    return done.column("OUTPUT", "occ_night")


def test_parts_and_copies_are_one_building():
    parts = [building(40 + 5 * n, 60, size=5, aantal_verblijfsobjecten=10) for n in range(3)]
    (row,) = exposure(*parts)["OUTPUT"]
    assert (row["occ_night"], row["geometry"].area()) == (24, 75)
    assert night(exposure(building(40, 60), building(40.004, 60.007))) == [2.4]
    assert exposure(building(40, 60), building(40, 60, gebruiksdoel="onderwijsfunctie")).column("OUTPUT", "vuln") == [
        "very"
    ]


def test_a_part_in_reach_brings_in_the_whole_building():
    flux_m = pipeline().zone("flux")["dist_m"]
    done = exposure(building(40, flux_m + 5), building(40, flux_m - 10), building(40, flux_m + 15))
    assert [(row["in_flux"], row["geometry"].area()) for row in done["OUTPUT"]] == [("partly", 300)]


@pytest.mark.parametrize(("bag_id", "apart_m"), [("0", 20), ("nieuw", 20), ("4,571E+14", 20), (pand_id(1), 600)])
def test_an_id_that_tells_nothing_loses_no_building(bag_id, apart_m):
    assert night(exposure(*(building(apart_m * n, 60, identificatie=bag_id) for n in range(2)))) == [2.4, 2.4]


@pytest.mark.parametrize("link", ["pand_id", "pand_identificatie", "gerelateerdepanden"])
def test_units_under_other_column_names(link):
    flats = [("POINT(900 900)", {"vbo_id": n + 1, link: pand_id(1), "gebruiksdoel": "woonfunctie"}) for n in range(50)]
    done = exposure(building(40, 60, aantal_verblijfsobjecten=50), *CORNERS, UNITS=layer(*flats))
    assert night(done) == [120]
    assert not done.log.warnings
    assert any(link in text and "Fields read" in text for text in done.log.lines)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_nlextract(suffix, tmp_path):
    def flat(number, status="Verblijfsobject in gebruik", use="woonfunctie", inactive="N"):
        values = {
            "identificatie": f"0457010000{number:06d}",
            "verblijfsobjectstatus": status,
            "gerelateerdepanden": pand_id(1),
        }
        return "POINT(45 65)", {
            **values,
            "aanduidingrecordinactief": inactive,
            "gebruiksdoelverblijfsobject": use,
            "oppervlakteverblijfsobject": 120,
        }

    versions = [(1, None, "Pand in gebruik"), (2, "2015-01-01", "Pand in gebruik"), (3, None, "Pand gesloopt")]
    buildings = layer(
        *(
            (
                rectangle(40 * n, 60, 10, 10),
                {"identificatie": pand_id(n), "einddatumtijdvakgeldigheid": end, "pandstatus": status},
            )
            for n, end, status in versions
        )
    )
    units = layer(flat(1), flat(1, use="kantoorfunctie"), flat(2, "Verblijfsobject ingetrokken"), flat(3, inactive="J"))
    done = pipeline(BUILDINGS=saved(buildings, tmp_path / f"p{suffix}"), UNITS=saved(units, tmp_path / f"v{suffix}"))
    assert people(done, "EXPOSURE") == [(1.2 + 2, 2.4)]
    log = " ".join(done.log.lines)
    assert "3 (counted: 1; demolished, withdrawn or never built: 1; old versions: 1)" in log
    assert "4 (counted: 1; demolished, withdrawn or never built: 1; old versions: 1; copies or further parts: 1)" in log


def test_units_that_a_building_states_but_lacks_are_estimated():
    flats = layer(*(unit(45, 65, pand_id(1), identificatie=name) for name in "abc"))
    block = building(40, 60, aantal_verblijfsobjecten=100)
    done = exposure(block, building(80, 60, 2), UNITS=flats)
    assert night(done) == [240, 2.4]
    assert done.warned("units are incomplete.*: 2")
    spots = run(
        "hotspots",
        FIRES=[pipeline().layer("FIRES")],
        BUILDINGS=layer(block, building(900, 60, 2), *CORNERS),
        UNITS=flats,
    )
    assert [spots["OUTPUT"][at]["ten_plus"] for at in (2, 20, 36)] == [True, False, None]


def test_the_largest_unit_is_among_the_missing():
    school = building(
        40, 60, gebruiksdoel="onderwijsfunctie,woonfunctie", aantal_verblijfsobjecten=2, oppervlakte_max=3000
    )
    assert exposure(school, UNITS=layer(unit(45, 65, pand_id(1))))["OUTPUT"][0]["occ_day"] >= 300


def test_units_that_stop_after_the_first_thousand(shared, tmp_path):
    bare, source = tmp_path / "pand.gpkg", weesp.features_of(weesp.BUILDINGS)
    write_layer(
        bare, ((each.geometry().asWkt(), {name: each[name] for name in ("identificatie", "status")}) for each in source)
    )
    given = {"INPUT": weesp.write_route(tmp_path), "DIAMETER": 914, "BUILDINGS": bare}
    assert not pipeline(**given, UNITS=weesp.UNITS).warned("incomplete|taken to be empty")
    first_page = QgsVectorLayer(f"{weesp.UNITS}|subset=fid <= 1000", "vbo", "ogr")
    assert pipeline(**given, UNITS=first_page).warned("units seem incomplete")


def test_blocks_of_flats():
    def block(x, **values):
        return rectangle(x, 60, 60, 15), {
            "osm_id": x + 1,
            "building": "apartments",
            "building:levels": None,
            "amenity": None,
            **values,
        }

    done = exposure(
        block(0, **{"building:levels": "12"}),
        block(100),
        block(200, building="yes", amenity="school"),
        block(300, building="yes"),
    )
    assert people(done) == [(129.6, 259.2), (10.8, 21.6), (90, 0), (None, None)]
    assert done.warned("a flat for each 100 m²: 1")
    assert done.warned("one floor is counted: 1")
    large = exposure((rectangle(0, 60, 20, 15), {"kind": "wonen", "m2": 3000}), USE_FIELD="kind", FLOOR_AREA_FIELD="m2")
    assert night(large) == [72]


@pytest.mark.parametrize("word", ["onbekend", "?", "waardeOnbekend"])
def test_an_unknown_use_is_not_a_shed(word):
    done = exposure((rectangle(40, 60, 40, 40), {"gebruiksdoel": word}))
    assert [(row["occ_night"], row["vuln"]) for row in done["OUTPUT"]] == [(None, "unknown")]


def test_a_floor_of_one_square_metre_is_a_gap():
    done = exposure(building(0, 50, size=40, gebruiksdoel="onderwijsfunctie", oppervlakte_min=1, oppervlakte_max=1))
    assert people(done) == [(160, 0)]
    assert done.warned("footprint is used")


def test_the_revs_vulnerable_buildings_join_by_id():
    classes = [
        (1, "zeerKwetsbaar"),
        (1, "beperktKwetsbaar"),
        (2, "kwetsbaar"),
        (3, "beperktKwetsbaar"),
        (4, "gegevenInTransitie"),
    ]
    listed = layer(
        *((None, {"idPandBAG": pand_id(n), "categorieKwetsbaarheid": word}) for n, word in classes), kind="None"
    )
    uses = ["bijeenkomstfunctie", "onderwijsfunctie", "winkelfunctie,woonfunctie", "woonfunctie"]
    buildings = [building(20 * n, 50, n + 1, gebruiksdoel=use) for n, use in enumerate(uses)]
    assert exposure(*buildings, REV_BUILDINGS=listed).column("OUTPUT", "vuln") == ["very", *["vulnerable"] * 3]


def test_a_layer_in_the_wrong_place_is_refused():
    fires, buildings = pipeline(), layer(*street())
    bare = layer(*((wkt, {"gebruiksdoel": "woonfunctie"}) for wkt, _ in street()))
    floors = run("warehouse", INPUT=layer(rectangle(0, 0, 30, 20)), MASS=100)
    for message, given in (
        ("has no features", {"BUILDINGS": layer(kind="Polygon")}),
        ("is the result 'Skipped", {"BUILDINGS": floors.layer("SKIPPED")}),
        ("is the result 'Focus areas'", {"BUILDINGS": fires.layer()}),
        ("is the result 'Fires'", {"BUILDINGS": floors.layer("FIRES")}),
        ("holds buildings", {"BUILDINGS": buildings, "UNITS": buildings}),
        ("holds buildings", {"BUILDINGS": bare, "UNITS": bare}),
        ("has no features", {"BUILDINGS": buildings, "UNITS": layer(kind="Point")}),
    ):
        with pytest.raises(Refused, match=message):
            run("hotspots", FIRES=[fires.layer("FIRES")], **given)


def test_flux_and_dose_are_the_highest_of_any_fire():
    ball = run("fireball", INPUT=layer("POINT(500 110)"), MASS=2)
    fires, homes = [pipeline(), ball], layer(building(500, 70))
    alone = [run("exposure", FIRES=[each.layer("FIRES")], BUILDINGS=homes)["OUTPUT"][0] for each in fires]
    (both,) = run("exposure", FIRES=[each.layer("FIRES") for each in fires], BUILDINGS=homes)["OUTPUT"]
    assert (alone[0]["peak_kw"] < alone[1]["peak_kw"]) != (alone[0]["dose"] < alone[1]["dose"])
    assert [both["peak_kw"], both["dose"]] == [max(each[name] for each in alone) for name in ("peak_kw", "dose")]


def test_the_official_zone_is_a_field_of_its_own():
    pipes = (LINE, {"m": 100}), ("LINESTRING(0 3000, 1000 3000)", {"m": None})
    homes = layer(*(building(500, y, y) for y in (50, 95, 150, 3050)))
    assert pipeline(*pipes, LEGAL_DISTANCE_FIELD="m", BUILDINGS=homes).column("EXPOSURE", "in_legal") == [
        "wholly",
        "partly",
        "no",
        None,
    ]
    assert set(pipeline(BUILDINGS=homes).column("EXPOSURE", "in_legal")) == {None}


@pytest.mark.parametrize("seed", range(3))
def test_shuffling_splitting_copying_and_padding_change_no_total(seed, tmp_path):
    random = np.random.default_rng(seed)
    uses = ["woonfunctie", "woonfunctie", "kantoorfunctie", "onderwijsfunctie", "winkelfunctie,woonfunctie"]
    plots = [
        (30 * (n % 30), 30 * (n // 30) - 130, n + 1, int(random.integers(4)))
        for n in random.choice(270, 60, replace=False).tolist()
    ]
    buildings = [building(x, y, n, aantal_verblijfsobjecten=count + (n % 7 == 0)) for x, y, n, count in plots] + CORNERS
    units = []
    for x, y, n, count in plots:
        for _ in range(count):
            values = {
                "identificatie": f"0457010000{len(units):06d}",
                "gebruiksdoel": str(random.choice(uses)),
                "oppervlakte": int(random.integers(30, 300)),
            }
            # By location, by id, by id from far away, and by id without a place.
            wkt, link = [(f"POINT({x + 5} {y + 5})", None), (f"POINT({x} {y})", n), ("POINT(9000 9000)", n), (None, n)][
                len(units) % 4
            ]
            units.append((wkt, {**values, "pandidentificatie": link and pand_id(link)}))
    halves = [
        (rectangle(x + part, y, 5, 10), values)
        for (x, y, _, _), (_, values) in zip(plots, buildings)
        for part in (0, 5)
    ]

    def totals(pipes, its_buildings, its_units, suffix=None):
        given = {"BUILDINGS": layer(*its_buildings), "UNITS": layer(*its_units, kind="Point")}
        given = {name: saved(each, tmp_path / f"{name}{suffix}") if suffix else each for name, each in given.items()}
        done = pipeline(*pipes, **given)
        spots = run("hotspots", FIRES=[done.layer("FIRES")], **given, STEP=100)["OUTPUT"]
        for total, parts in re.findall(r"read from layer '\w+': (\d+) \((.*?)\)", " ".join(done.log.lines)):
            assert int(total) == sum(map(int, re.findall(r"\d+", parts))) in (len(its_buildings), len(its_units))
        fields = ("dist_m", "occ_day", "occ_night", "dead_night", "max_day")
        per_building = sorted(
            [int(row.get("identificatie") or row["identifica"]), *(row[name] for name in fields)]
            for row in done["EXPOSURE"]
        )
        per_spot = sorted(
            [round(spot["geometry"].asPoint().x()), spot["max_night"] or 0, spot["unknown"], spot["past_data"]]
            for spot in spots
        )
        return np.concatenate([np.ravel(per_building), np.ravel(per_spot)])

    def shuffled(features):
        return [features[row] for row in random.permutation(len(features))]

    expected = totals([LINE], buildings, units)
    pieces = [line([(x + 250, 0), (x, 0)]) for x in range(0, 1000, 250)]
    assert totals(shuffled(pieces), shuffled(buildings), shuffled(units)) == pytest.approx(expected)
    assert totals(pieces, shuffled(halves + CORNERS), units) == pytest.approx(expected)
    assert totals([LINE, LINE], shuffled(buildings * 2), shuffled(units * 3)) == pytest.approx(expected)
    if seed == 0:
        far = [(1500 + 7 * (n % 200), 1000 + 7 * (n // 200), 1000 + n) for n in range(20_100)]
        far_units = [(f"POINT({x} {y})", {**units[0][1], "identificatie": f"0457019{n:09d}"}) for x, y, n in far]
        padded = shuffled(buildings + [building(*each, size=5) for each in far]), shuffled(units + far_units)
        assert totals([LINE], *padded, suffix=".gpkg") == pytest.approx(expected)
    assert totals([LINE], buildings, units, suffix=".shp") == pytest.approx(expected)
