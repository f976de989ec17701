"""Quantities that users give in other units than the engine's."""

from __future__ import annotations

import re
import unicodedata

import numpy as np

from ..engine.arrays import Floats
from ..engine.errors import InputError
from ..engine.language import format_number, tr
from ..engine.quantity import Quantity
from .layer import Features, feature_error
from .values import for_each, parse_number

_INCH_MM = 25.4
_PSI_BAR = 0.068_947_572_9

# By the engine's unit: what else is accepted, and its factor.
_FACTORS: dict[str, dict[str, float]] = {
    "mm": {"inch": _INCH_MM, "m": 1000, "cm": 10, "in": _INCH_MM, '"': _INCH_MM, "duim": _INCH_MM, "inches": _INCH_MM},
    "barg": {"bar": 1, "kPa": 0.01, "MPa": 10, "psi": _PSI_BAR, "Pa": 1e-5, "bar(g)": 1, "psig": _PSI_BAR},
    "m": {"km": 1000},
    "s": {"min": 60, "sec": 1},
    "t": {"kg": 0.001, "ton": 1},
    "g/mol": {"kg/kmol": 1, "kg/mol": 1000},
    "MJ/kg": {"kJ/kg": 0.001},
    "1/h": {"/h": 1, "per uur": 1, "per hour": 1, "/uur": 1},
    "°C": {"C": 1},
    "kW/m²": {"W/m²": 0.001},
    "": {"%": 0.01},
}
_COMMONLY_CONFUSED = {"mm": ("mm", "inch", "m"), "barg": ("bar", "kPa", "MPa", "psi", "Pa")}
_WORD = re.compile(r'[^\W_]+|[%‰"]')
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])(?!Pa)")  # drukPa may be in Pa or in kPa
_WORDS_IN_UNIT = 4


def factors(quantity: Quantity) -> dict[str, float]:
    return {quantity.unit: 1.0, **_FACTORS.get(quantity.unit, {})}


def unit_in_name(name: str, quantity: Quantity) -> str | None:
    """The accepted unit that a header or a field name holds.

    >>> diameter = Quantity("Diameter", "mm", 50, 1500)
    >>> [unit_in_name(name, diameter) for name in ("diam_inch", "Diameter in mm", "diamInch", "diam_in", "diameter")]
    ['inch', 'mm', 'inch', 'in', None]
    """
    spellings = _spellings(quantity)
    for text in (name, _CAMEL_HUMP.sub(" ", name)):
        words = words_of(text)
        # The longest first, so that kg/mol is not taken for something shorter.
        for length in range(min(len(words), _WORDS_IN_UNIT), 0, -1):
            for start in range(len(words) - length, -1, -1):
                written = "".join(words[start : start + length])
                is_preposition = written == "in" and (start + 1 < len(words) or start == 0)
                if written in spellings and not is_preposition:
                    return spellings[written]
    return None


def words_of(text: str) -> list[str]:
    """The words of a header, and the signs that are units."""
    return _WORD.findall(unicodedata.normalize("NFKD", text).casefold())


def _spellings(quantity: Quantity) -> dict[str, str]:
    """Each accepted unit, by its words run together."""
    return {"".join(words_of(unit)): unit for unit in reversed(factors(quantity)) if words_of(unit)}


def read_quantity(
    value: object, quantity: Quantity, unit: str | None = None, decimal_mark: str | None = None
) -> float | None:
    """A value in the quantity's own unit and range, or None for a blank. `unit` is that of a bare number.

    >>> read_quantity("36 inch", Quantity("Diameter", "mm", 50, 1500))
    914.4
    """
    known = factors(quantity)
    scale = known[unit or quantity.unit]
    number = parse_number(value, known, scale=scale, decimal_mark=decimal_mark, plausible=quantity.admits)
    if number is None:
        return None
    try:
        return quantity.check(number)
    except InputError as error:
        as_written = number / scale
        fitting = [u for u in _COMMONLY_CONFUSED.get(quantity.unit, ()) if quantity.admits(as_written * known[u])]
        if not fitting:
            raise
        hint = tr("Is {value} in {unit}? Then choose that unit.", value=format_number(as_written), unit=fitting[0])
        raise InputError(f"{error} {hint}") from None


def read_column(features: Features, column: str | None, quantity: Quantity) -> Floats:
    """A field's values, with NaN for blanks, or all NaN without a field. An error names the feature."""
    if column is None:
        return np.full(len(features), np.nan)
    values = features.values(column)
    if set(map(type, values)) <= {int, float, type(None)}:
        numbers = np.array(values, float)
        if not ((numbers < quantity.minimum) | (numbers > quantity.maximum)).any():
            return numbers

    def read(value: object) -> float | None:
        try:
            return read_quantity(value, quantity)
        except InputError as error:
            cause = tr("Field '{field}': {cause}", field=column, cause=error)
            raise feature_error(features, values.index(value), cause) from None

    return np.array(for_each(read, values), float)
