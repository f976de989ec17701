"""The toxic zone of a warehouse, and the buildings in it."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from tests.algorithms.made_up_study import CORNERS, EXAMPLE, FLOOR
from tests.helpers import Refused, X, Y, building, geometry, layer, run
from tools.geopackage import rectangle
from validation.smoke import example

CLASS_FIELDS = ("b3_m", "d15_m", "d5_m", "d9_m", "e5_m", "f15_m")
SCENARIOS = (
    "name,area_m2,ventilation,duration_s,probability\nsmall,50,4,600,0.9\nlarge,300,4,1800,0.1\nopen,200,,1800,1\n"
)


def smoke(*floors, **given):
    return run("smoke", **{"INPUT": layer(*floors or [(FLOOR, {"naam": "Loods"})]), **EXAMPLE, **given})


def findings(done, output="OUTPUT"):
    return done.layer(output).metadata().abstract()


def table(tmp_path, text):
    (path := tmp_path / "table.csv").write_text(text)
    return path


def test_the_zone_lies_around_the_footprint_with_the_distance_in_each_class():
    zone, expected = smoke().zone("toxic"), example()
    assert [zone[name] for name in CLASS_FIELDS] == pytest.approx(list(expected.by_class_m.values()), rel=1e-3)
    assert (zone["dist_m"], zone["uncut_m"], zone["weather"], zone["name"]) == (
        zone["f15_m"],
        zone["f15_m"],
        "F1.5",
        "Loods",
    )
    assert zone["geometry"].area() == pytest.approx(geometry(FLOOR).buffer(zone["dist_m"], 200).area(), rel=2e-3)


def test_degrees_give_the_same_zone():
    in_degrees = smoke(INPUT=layer(FLOOR, crs=QgsCoordinateReferenceSystem("EPSG:4326"))).zone("toxic")
    assert in_degrees["dist_m"] == pytest.approx(smoke().zone("toxic")["dist_m"], rel=2e-3)


def test_the_zone_is_cut_at_the_legal_limit():
    done = smoke(FIRE_AREA=None, VENTILATION=None)
    zone = done.zone("toxic")
    assert (zone["dist_m"], zone["uncut_m"]) == (1500, pytest.approx(4468, rel=0.01))
    assert zone["geometry"].boundingBox().width() == pytest.approx(3050, abs=2)
    assert "the whole floor burns with the doors open" in findings(done)


def test_a_milder_class_gives_its_distance_and_says_what_the_worst_gives():
    worst = smoke().zone("toxic")
    for number, field in enumerate(CLASS_FIELDS, start=1):
        done = smoke(WEATHER_CLASS=number)
        assert done.zone("toxic")["dist_m"] == worst[field]
        assert done.warned("In the worst weather .* up to 740 m") == (field != "f15_m")


def test_the_worst_scenario_of_a_set_holds(tmp_path):
    given = {"SCENARIOS": table(tmp_path, SCENARIOS), "DOORS": 2, "FIRE_AREA": None, "VENTILATION": None}
    zone = smoke(**given).zone("toxic")
    assert (zone["worst_case"], zone["freq_yr"]) == ("open", pytest.approx(8.8e-5))
    assert zone["dist_m"] == smoke(FIRE_AREA=200, VENTILATION=None).zone("toxic")["dist_m"]


@pytest.mark.parametrize("given", [{"LIMIT_HCL": 600}, {"LIMIT_NO2": 90}, {"LIMIT_SO2": 900}, {"AIR_CHANGES": 0.5}])
def test_a_higher_limit_or_a_tighter_home_shortens_the_zone(given):
    assert smoke(**given).zone("toxic")["dist_m"] < 0.99 * example().distance_m


def test_every_result_names_the_stand_ins_that_it_uses():
    done = smoke(BUILDINGS=layer(building(100, 0), *CORNERS))
    assert done.warned("HCl and NO2 are stand-ins.*RIVM's life-threatening value .LBW. for 30 minutes")
    assert "The parameters for that: LIMIT_HCL, LIMIT_NO2." in done.log.lines
    assert all("stand-ins" in findings(done, output) for output in ("OUTPUT", "EXPOSURE"))
    assert done.zone("toxic")["stand_in"] == "HCl, NO2"
    assert smoke(LIMIT_HCL=500).warned("limit for NO2 is a stand-in")
    for clean in (smoke(LIMIT_HCL=500, LIMIT_NO2=100), smoke(FORMULA="C4H4S")):
        assert ("stand-in" in findings(clean), clean.log.warnings, "screening" in findings(clean)) == (False, [], True)


@pytest.mark.parametrize(
    ("given", "why"), [({"FORMULA": "C6H14"}, "forms no toxic gas"), ({"FIRE_AREA": 1}, "stays under the limit")]
)
def test_without_a_zone_it_says_why(given, why):
    done = smoke(**given, BUILDINGS=layer(building(60, 0), *CORNERS))
    assert done["OUTPUT"] == done["EXPOSURE"] == done["SKIPPED"] == []
    assert done.warned(f"No toxic zone for warehouse Loods: .*{why}")
    assert why in findings(done)


def test_unburned_toxics_and_dioxins_are_named_where_the_stock_has_them(tmp_path):
    rows = "warehouse,formula,mass_t,toxicity,dioxin_former\nA,C6H5Cl,90,,yes\nB,C6H6O,90,10,\nC,C6H5Cl,90,,\n"
    floors = [(rectangle(4000 * number, 0, 50, 30), {"naam": name}) for number, name in enumerate("ABC")]
    done = smoke(*floors, INVENTORY=table(tmp_path, rows), FORMULA=None, MASS=None)
    assert sorted(done.column("OUTPUT", "name")) == ["A", "C"]
    assert done.warned("warehouse A can form dioxins")
    assert done.warned("warehouse B has highly toxic substances")
    assert "dioxin" not in findings(smoke())


def test_harmless_goods_that_shrink_the_zone_give_a_finding(tmp_path):
    def with_stock(*rows):
        return smoke(INVENTORY=table(tmp_path, "\n".join(["formula,mass_t", *rows])), FORMULA=None, MASS=None)

    pure = with_stock("C3H4ClNS,20")
    assert "even mix" not in findings(pure) + findings(with_stock("C3H4ClNS,20", "C6H10O5,2"))
    for filler in ("C6H10O5", "C6H10O5N0.001"):
        said = f"stand together, the toxic zone can reach {pure.zone('toxic')['dist_m']:.0f} m"
        assert said in findings(with_stock("C3H4ClNS,20", f"{filler},1000"))


def test_a_large_floor_that_thins_the_smoke_gives_a_finding():
    compartment_m = smoke(rectangle(0, 0, 50, 50), VENTILATION=None, FIRE_AREA=100).zone("toxic")["dist_m"]
    done = smoke(rectangle(0, 0, 250, 130), VENTILATION=None, FIRE_AREA=100)
    assert f"From a compartment of 2500 m², the toxic zone can reach {compartment_m:.0f} m" in findings(done)


def test_a_second_building_in_the_footprint_does_not_shrink_the_zone():
    both = geometry(FLOOR).combine(geometry(rectangle(3000, 0, 200, 100)))
    both.translate(-X, -Y)
    assert smoke(both.asWkt()).zone("toxic")["dist_m"] >= smoke().zone("toxic")["dist_m"]


def test_a_warehouse_that_cannot_be_computed_is_skipped_with_its_reason():
    done = smoke(FLOOR, rectangle(3000, 0, 10, 10))
    assert len(done["OUTPUT"]) == 1
    assert "larger than the floor" in done["SKIPPED"][0]["reason"]


def test_each_building_gets_its_dose_its_occupants_and_the_chance_outdoors():
    expected = example()
    edge_x = 50 + expected.distance_m
    done = smoke(BUILDINGS=layer(*(building(x, 10, n) for n, x in enumerate((150, edge_x - 5, edge_x + 5))), *CORNERS))
    near, edge = sorted(done["EXPOSURE"], key=lambda row: row["dist_m"])
    assert (near["in_toxic"], edge["in_toxic"], near["occ_night"]) == ("wholly", "partly", pytest.approx(2.4))
    assert (near["dose_share"], near["p_out"]) == pytest.approx(
        (expected.dose_share(100), expected.death_outdoors(100)), rel=1e-3
    )
    assert 1 < edge["dose_share"] < 1.02
    assert not [name for name in near if name.startswith(("dead_", "max_"))]


def test_a_building_has_the_worst_of_two_warehouses():
    floors = [(FLOOR, {"opp": 20}), (rectangle(600, 0, 50, 30), {"opp": 300})]
    (row,) = smoke(*floors, FIRE_AREA_FIELD="opp", BUILDINGS=layer(building(90, 10), *CORNERS))["EXPOSURE"]
    assert (row["fire_id"], row["dist_m"]) == ("warehouse-2", pytest.approx(500))


def test_those_who_may_die_outdoors_are_listed_beyond_the_zone():
    limits = {"LIMIT_HCL": 1252, "LIMIT_NO2": 184, "LIMIT_SO2": 1240}
    done = smoke(**limits, BUILDINGS=layer(building(300, 10), *CORNERS))
    (row,) = done["EXPOSURE"]
    assert f"can kill up to {done.zone('toxic')['outdoor_m']:.0f} m" in findings(done)
    assert (row["in_toxic"], row["dose_share"] < 1, row["p_out"] > 0.01) == ("no", True, True)


def test_a_zone_past_the_buildings_is_a_finding_of_the_buildings_only():
    done = smoke(BUILDINGS=layer(building(100, 0), building(130, 40, 2)))
    assert ["past the extent" in findings(done, output) for output in ("OUTPUT", "EXPOSURE")] == [False, True]


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("LIMIT_HCL", 0, "from 1 to 100000 mg/m³"),
        ("LIMIT_NO2", -3, "from 1 to 100000 mg/m³"),
        ("LIMIT_SO2", 1e9, "from 1 to 100000 mg/m³"),
        ("AIR_CHANGES", 0, "from 0.01 to 100"),
        ("VENTILATION", -1, "from 0 to 1000"),
    ],
)
def test_a_value_out_of_range_is_refused_with_its_name_and_range(name, value, words):
    with pytest.raises(Refused, match=f"{name}.*{words}"):
        smoke(**{name: value})
