"""Pipelines as the REV, Global Energy Monitor and OpenStreetMap write them."""

import json

import pytest

from tests.helpers import LINE, layer, run, saved


def pipes(*features, **parameters):
    return run("pipeline", INPUT=layer(*((LINE, each) for each in features)), **parameters)


def stored(done, name):
    return [json.loads(text)["fire"][name] for text in done.column("FIRES", "scenario")]


@pytest.mark.parametrize("suffix", [None, ".shp"])
def test_both_of_the_revs_substance_columns_count(suffix, tmp_path):
    contents = [
        ('["aardgas"]', "naturalGas"),
        (None, "carbonDioxide"),
        ('["aardgas"]', "hydrogen"),
        ('["gegevenInTransitie"]', "naturalGasAndTetrahydrothiophene"),
        ('["ontvlambareVloeistoffen"]', "gegevenInTransitie"),
        ("nietVanToepassing", "unknown"),
        ('["aardgas"]', "liquefiedNaturalGas"),
    ]
    usual = {
        "buisleidingidentificatie": "A-1",
        "buisleidingmateriaal": "steel",
        "diameter": 324,
        "maximalewerkdruk": 4000,
    }
    source = layer(
        *(
            (LINE, {"n": n, **usual, "buisleidingcategoriestof": category, "buisleidingproduct": product})
            for n, (category, product) in enumerate(contents)
        )
    )
    done = run("pipeline", INPUT=saved(source, tmp_path / f"rev{suffix}") if suffix else source)
    assert (done.column("FIRES", "n"), done.column("SKIPPED", "n")) == ([0, 3, 5], [1, 2, 4, 6])
    assert done.column("FIRES", "assumed") == ["", "", "substance"] or suffix
    assert done.warned("Natural gas is assumed")


def test_the_wall_comes_off_the_outer_diameter():
    walls = ["7,1", None, "9999.99", "waardeOnbekend", "200"]
    done = pipes(*({"diameter": "323.9", "wanddikte": wall} for wall in walls), PRESSURE=40)
    assert stored(done, "diameter_mm") == [309.7, *[323.9] * 4]
    assert done.warned("feature 5: '200' cannot be this pipe's wall")
    assert stored(pipes({"wanddikte": 10}, DIAMETER=300, PRESSURE=40), "diameter_mm") == [300]


def test_units_and_fuel_in_other_columns():
    rows = [("56", "in", "Gas"), ("1020", "mm", "Oil"), ("36, 42", "inches", "Gas"), ("900", "yards", "Gas")]
    done = pipes(*({"Diameter": d, "DiameterUnits": unit, "Fuel": fuel} for d, unit, fuel in rows), PRESSURE=40)
    assert stored(done, "diameter_mm") == [1422.4, 1066.8]
    assert [reason.split()[-1] for reason in done.column("SKIPPED", "reason")] == ["gas.", "here."]
    assert any("'Diameter' (unit: DiameterUnits)" in line for line in done.log.lines)


def test_a_unit_in_the_name_of_a_field():
    done = pipes(
        {"dia_inch": 56, "druk_MPa": 6, "lengte_km": 2},
        DIAMETER_FIELD="dia_inch",
        PRESSURE_FIELD="druk_MPa",
        SECTION_LENGTH_FIELD="lengte_km",
    )
    assert [stored(done, name) for name in ("diameter_mm", "pressure_barg", "section_m")] == [[1422.4], [60], [2000]]


def test_a_diameter_that_could_be_in_inches_is_pointed_out():
    assert pipes({"diameter": 56}, PRESSURE=40).warned("taken to be in mm")
    assert not pipes({"diameter": 114}, PRESSURE=40).warned("taken to be in mm")


def test_openstreetmap_spellings():
    rows = [("900", "gas"), ("DN 900", "natural_gas"), ("dn900", "Erdgas"), ("0.9 m", "gas"), ("900", "water")]
    done = pipes(*({"diameter": d, "substance": substance, "pressure": "40 bar"} for d, substance in rows))
    assert stored(done, "diameter_mm") == [900] * 4
    assert stored(done, "pressure_barg") == [40] * 4


def test_a_substance_among_openstreetmaps_other_tags():
    done = pipes(
        *({"other_tags": f'"location"=>"underground","substance"=>"{each}"'} for each in ("gas", "fuel")),
        DIAMETER=400,
        PRESSURE=40,
    )
    assert (len(done["FIRES"]), len(done["SKIPPED"])) == (1, 1)


def test_advice_on_a_unit_can_be_followed():
    assert stored(pipes({"diameter": 0.9}, PRESSURE=40, DIAMETER_UNIT=2), "diameter_mm") == [900]
