import math

import pytest
from qgis.core import QgsProperty

from fire_focus_plugin.engine.dose import DNV
from fire_focus_plugin.engine.fires.pipeline import PipelineRupture
from fire_focus_plugin.engine.weather import Weather
from tests.helpers import LINE, Refused, layer, pipeline, run, saved

TABLE = PipelineRupture(400, 60).heat_table(Weather())
FLUX_M = TABLE.flux_distance_m(10)


def rev(**values):
    return LINE, {"diameter": "400", "maximalewerkdruk": "6000", "buisleidingcategoriestof": '["aardgas"]', **values}


def test_zones_are_buffers_at_the_models_distances():
    done = pipeline(LEGAL_DISTANCE=170)
    assert done.column("OUTPUT", "criterion") == ["flux", "legal", "dose"]
    assert done.column("OUTPUT", "threshold") == [10, None, 28150]
    assert done.zone("flux")["dist_m"] == done["FIRES"][0]["flux_m"] == FLUX_M
    for zone in done["OUTPUT"]:
        assert zone["geometry"].area() == pytest.approx(
            2000 * zone["dist_m"] + math.pi * zone["dist_m"] ** 2, rel=0.001
        )
    assert f"10 kW/m²: {FLUX_M:.0f} m" in done.log.lines[-2]
    assert not done.log.warnings
    assert "EXPOSURE" not in done.results


def test_zones_merge_by_scenario_unless_told_not_to():
    lines = [(LINE, {"d": 400}), ("LINESTRING(1000 0, 2000 0)", {"d": 400}), ("LINESTRING(0 900, 50 900)", {"d": 600})]
    assert len(pipeline(*lines, DIAMETER_FIELD="d")["OUTPUT"]) == 4
    apart = pipeline(*lines, DIAMETER_FIELD="d", DISSOLVE=False)
    assert sorted(apart.column("OUTPUT", "fire_id")) == sorted(2 * apart.column("FIRES", "fire_id"))


def test_criteria():
    assert pipeline(CRITERION=2).zone("dose")["dist_m"] == TABLE.dose_distance_m(DNV)
    assert pipeline(CRITERION=3, DOSE_A=17500, DOSE_B=2, DOSE_C=12).zone("dose")["dist_m"] == TABLE.dose_distance_m(DNV)


@pytest.mark.parametrize(
    "parameters",
    [
        {"DIAMETER": 400 / 25.4, "DIAMETER_UNIT": 1},
        {"PRESSURE": 6000, "PRESSURE_UNIT": 2},
        {"PRESSURE": 6, "PRESSURE_UNIT": 3},
        {"PRESSURE": 870.226, "PRESSURE_UNIT": 4},
    ],
)
def test_units(parameters):
    assert pipeline(**parameters).zone("flux")["dist_m"] == pytest.approx(FLUX_M, abs=0.011)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"DIAMETER": None}, r"Inner diameter \[DIAMETER\] is missing"),
        ({"DIAMETER": 36}, "DIAMETER: Inner diameter must be from 50 to 1500 mm, not 36 mm. Is 36 in inch"),
        ({"PRESSURE": 250, "PRESSURE_UNIT": 1}, "PRESSURE: Pressure must be from 16 to 200 barg"),
        ({"WIND_SPEED": 45}, "WIND_SPEED: Wind speed must be from 0 to 30 m/s"),
        ({"HUMIDITY": math.nan}, "HUMIDITY"),
        ({"CRITERION": 3, "DOSE_A": 1000}, "DOSE_B"),
        ({"DOSE_A": 1000}, "would be ignored"),
        ({"WIND_SPEED": QgsProperty.fromField("wind")}, "Choose a field in WIND_SPEED_FIELD"),
        ({"PRESSURE_FIELD": "nope"}, "nope"),
    ],
)
def test_bad_parameters(parameters, message):
    with pytest.raises(Refused, match=message):
        pipeline((LINE, {"wind": 2}), **parameters)


def test_rev_needs_no_set_up(tmp_path):
    source = layer(rev(), rev(diameter="400,0 mm", maximalewerkdruk="6 000"), rev(buisleidingcategoriestof="Aardgas"))
    for each in (source, saved(source, tmp_path / "rev.shp")):
        assert run("pipeline", INPUT=each).column("FIRES", "flux_m") == [FLUX_M] * 3


def test_what_cannot_be_computed_is_skipped_with_its_reason():
    bad = {
        "Gauge pressure is missing": rev(maximalewerkdruk="9999.99"),
        "Inner diameter is missing": rev(diameter=None),
        "Is 60 in bar": rev(maximalewerkdruk="60"),
        "Field 'diameter': 'groot' is not a number": rev(diameter="groot"),
        "carries aardolie": rev(buisleidingcategoriestof='["aardolie"]'),
        "carries waterstof": rev(buisleidingcategoriestof='["aardgas", "waterstof"]'),
        "no geometry": (None, rev()[1]),
        "no length": ("LINESTRING(5 5, 5 5)", rev()[1]),
    }
    done = run("pipeline", INPUT=layer(rev(), *bad.values()))
    assert len(done["FIRES"]) == 1
    assert all(cause in reason for cause, reason in zip(bad, done.column("SKIPPED", "reason")))
    assert done.warned("Skipped: 8 of 9")
    with pytest.raises(Refused, match=r"No feature could be computed.*Feature 1: Gauge pressure is missing"):
        run("pipeline", INPUT=layer(*bad.values()))


def test_a_number_fills_the_gaps_of_its_field_and_says_so():
    source = layer(rev(maximalewerkdruk="4000"), rev(maximalewerkdruk="0"), rev(buisleidingcategoriestof=None))
    done = run("pipeline", INPUT=source, PRESSURE_FIELD="maximalewerkdruk", PRESSURE=60)
    assert done.column("FIRES", "assumed") == ["", "pressure", "substance"]
    assert done["FIRES"][0]["flux_m"] < done["FIRES"][1]["flux_m"] == FLUX_M
    assert done.warned("feature 2: The field 'maximalewerkdruk' has no value")


def test_a_number_that_overrules_the_registry_is_flagged():
    assert pipeline(rev(diameter="1200")).warned("holds for every feature, although the layer has the field 'diameter'")


def test_other_values_can_come_from_fields():
    done = pipeline(
        (LINE, {"gas": "G-gas", "wind": "5,0", "afstand": 140}),
        (LINE, {"gas": None, "wind": None, "afstand": 99999}),
        GAS_FIELD="gas",
        WIND_SPEED_FIELD="wind",
        LEGAL_DISTANCE_FIELD="afstand",
    )
    assert done.column("FIRES", "flux_m") == [pipeline(GAS=1, WIND_SPEED=5).zone("flux")["dist_m"], FLUX_M]
    assert done.column("FIRES", "assumed") == ["", "gas, wind_speed"]
    assert done.zone("legal")["dist_m"] == 140


def test_still_air_gives_a_zone_and_a_warning():
    done = pipeline(WIND_SPEED=0)
    assert done.zone("flux")["dist_m"] > 100
    assert done.warned("calmer air than 1.5 m/s")


def test_a_zone_that_does_not_exist_is_reported():
    done = pipeline(FLUX_LIMIT=400)
    assert done.column("OUTPUT", "criterion") == ["dose"]
    assert done["FIRES"][0]["flux_m"] is None
    assert done.warned("no flux zone")
