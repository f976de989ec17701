import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires.pipeline import DIAMETER, PRESSURE
from fire_focus_plugin.inputs.registers import rev
from fire_focus_plugin.inputs.registers.bag import parse_areas_m2, parse_ids
from fire_focus_plugin.inputs.units import read_quantity, unit_in_name
from fire_focus_plugin.inputs.values import parse_list, parse_number

ANY_VALUE = st.none() | st.booleans() | st.floats() | st.integers() | st.text() | st.text("0159.,' -+ebarkPa[]\"")


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        *(
            (value, "bar")
            for value in (66.2, "66.2", " 66,2 ", "66,20 bar", "66.2barg", "6,62 MPa", "6.62e1", "66,200")
        ),
        *(
            (value, "kPa")
            for value in (6620, "6620", "6 620", "6\u00a0620,0", "6.620", "6,620.00", "6.620,00", "66,2 BAR")
        ),
    ],
)
def test_ways_to_write_one_pressure(value, unit):
    assert read_quantity(value, PRESSURE, unit) == 66.2


@pytest.mark.parametrize(
    ("value", "quantity", "unit", "hint"),
    [
        (36, DIAMETER, "mm", "36 in inch"),
        (0.9, DIAMETER, "mm", "0.9 in m"),
        (914, DIAMETER, "inch", "914 in mm"),
        (6620, PRESSURE, "bar", "6620 in kPa"),
        (66.2, PRESSURE, "kPa", "66.2 in bar"),
        (6.6, PRESSURE, "bar", "6.6 in MPa"),
    ],
)
def test_a_value_in_another_unit_is_refused_with_a_hint(value, quantity, unit, hint):
    with pytest.raises(InputError, match=f"must be from .* Is {hint}\\?"):
        read_quantity(value, quantity, unit)


@pytest.mark.parametrize(
    ("value", "unit", "advice"),
    [(0.9, None, "Then write 900 instead."), (914, "inch", "or write 35.9843 instead."), ("0.9 mm", None, "0.9 mm.")],
)
def test_the_hint_can_be_followed_without_a_choice_of_unit(value, unit, advice):
    with pytest.raises(InputError) as refusal:
        read_quantity(value, DIAMETER, unit)
    assert str(refusal.value).endswith(advice)


@pytest.mark.parametrize(
    ("name", "quantity", "unit"),
    [
        ("Diameter (inch)", DIAMETER, "inch"),
        ("Diameter in cm", DIAMETER, "cm"),
        ("diameter in het veld", DIAMETER, None),
        ("druk_kPa", PRESSURE, "kPa"),
        ("werkdrukMPa", PRESSURE, "MPa"),
        ("drukPa", PRESSURE, None),
        ("maximaleWerkdruk", PRESSURE, None),
    ],
)
def test_the_unit_in_a_name(name, quantity, unit):
    assert unit_in_name(name, quantity) == unit


@pytest.mark.parametrize("text", ["40-66", "66 kg", "6,6,2", "1 2", "ca. 40", "inf", "1e999", "12.34.5"])
def test_text_that_is_no_number(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


def test_thousands_are_never_guessed():
    with pytest.raises(InputError, match="thousands"):
        parse_number("1.250")
    assert [parse_number("1.250", decimal_mark=mark) for mark in ".,"] == [1.25, 1250]
    assert parse_number("0,250") == 0.25


@pytest.mark.parametrize(
    "value", [None, "", " ", "onbekend", "n.v.t.", 0, "0,0", 9999.99, "9999,99", 9999.990234, "99999", math.nan]
)
def test_placeholders(value):
    assert rev.is_gap(value)


@pytest.mark.parametrize(
    "value",
    ["0457100000054463", 457100000054463, "457100000054463.0", "NL.IMBAG.Pand.0457100000054463", ["0457100000054463"]],
)
def test_bag_ids(value):
    assert parse_ids(value) == ["0457100000054463"]


@given(ANY_VALUE)
def test_any_value_is_read_or_refused(value):
    assert all(parse_list(value))
    assert isinstance(rev.is_gap(value), bool)
    assert len(parse_ids(value)) <= len(parse_list(value))
    assert not parse_areas_m2([value])[0] <= 0
    with contextlib.suppress(InputError):
        number = read_quantity(value, PRESSURE, "kPa")
        assert number is None or 16 <= number <= 200
