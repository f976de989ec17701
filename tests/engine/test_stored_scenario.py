import contextlib
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fire_focus_plugin.engine.dose import HSE
from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires.fireball import Fireball
from fire_focus_plugin.engine.fires.flash import FlashFire
from fire_focus_plugin.engine.fires.imported import ImportedHeat
from fire_focus_plugin.engine.fires.jet import JetFire
from fire_focus_plugin.engine.fires.pipeline import PipelineRupture
from fire_focus_plugin.engine.fires.pool import PoolFire
from fire_focus_plugin.engine.fires.warehouse import WarehouseFire
from fire_focus_plugin.engine.scenario import Assessor, Scenario
from fire_focus_plugin.engine.stored_scenario import FIRE_MODELS, FORMAT_VERSION, from_json, to_json
from fire_focus_plugin.engine.weather import Weather

FIRES = [
    PipelineRupture(914.4, 66.2, "g_gas", 12.5),
    WarehouseFire(((0, 0, 30, 0, 30, 20.5, 0, 20.5),), 8, 100, 0.025, 20, fire_m2=300),
    PoolFire("propane", diameter_m=12),
    JetFire("methane", 20, 880),
    Fireball("butane", 5, 10),
    FlashFire(gas_pct=3, cloud_s=60),
    ImportedHeat(((0, 20, (0, 100.5), (50, 0)),), 5),
]
JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=2), inner, max_size=2),
    max_leaves=8,
)


def test_every_kind_of_fire_comes_back_as_it_was():
    assert {fire.kind for fire in FIRES} == set(FIRE_MODELS)
    for fire in FIRES:
        scenario = Scenario(fire, Weather(3, -2.5, 40), HSE, 12.5, 430, (1.5, 9))
        assert from_json(to_json(scenario)) == scenario


def test_a_cut_off_scenario_is_never_misread():
    text = to_json(Scenario(FIRES[0], legal_m=430))
    for length in range(len(text)):
        with pytest.raises(InputError, match="cut off"):
            from_json(text[:length])


@pytest.mark.parametrize("change", [{"version": FORMAT_VERSION + 1}, {"kind": "volcano"}])
def test_a_newer_format_is_refused(change):
    with pytest.raises(InputError, match="newer Fire Focus"):
        from_json(json.dumps({**json.loads(to_json(Scenario(FIRES[0]))), **change}))


@given(st.sampled_from(FIRES), st.data())
def test_a_damaged_scenario_raises_only_our_error(fire, data):
    document = json.loads(to_json(Scenario(fire)))
    part = data.draw(st.sampled_from([document, document["fire"], document["weather"]]))
    part[data.draw(st.sampled_from(sorted(part)))] = data.draw(JSON_VALUES)
    with contextlib.suppress(InputError):
        assert Assessor().assess(from_json(json.dumps(document))).table.flux_kw_m2.size


@pytest.mark.parametrize("text", ["[" * 100_000, "null", "1e999", '{"version": "1"}', " " * 5_000_001], ids=range(5))
def test_text_that_is_no_scenario(text):
    with pytest.raises(InputError, match="damaged"):
        from_json(text)
