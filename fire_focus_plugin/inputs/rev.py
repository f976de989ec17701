"""Pipelines as the REV, the Dutch register of external-safety risks, describes them."""

from __future__ import annotations

import re

from .values import as_text, find_column, is_blank, key, parse_list

DIAMETER_COLUMNS = ("diameter", "diameter_mm")
PRESSURE_COLUMN = "maximaleWerkdruk"  # in kPa
SUBSTANCE_COLUMNS = ("buisleidingCategorieStof", "stof", "substance", "medium")

_PLACEHOLDER = re.compile(r"(0+([.,]0*)?|9[., ]?999+([.,](9+0*|0+))?|99[., ]999([.,](9+|0+))?) *([a-z]+)?")
_NATURAL_GAS = re.compile(
    r"(hogedruk|hoogcalorisch|laagcalorisch|gronings)?(aardgas|naturalgas|[hgl]?gas|groengas|methaan|methane|ch4)"
    r"(hogedruk|hoogcalorisch|laagcalorisch|[hgl]gas)?"
)


def is_pressure_column(column: str) -> bool:
    return find_column([column], PRESSURE_COLUMN) is not None


def is_gap(value: object) -> bool:
    """Whether a diameter, pressure or distance is missing: blank, zero, or a row of nines.

    >>> is_gap("9999.99"), is_gap(99999.0), is_gap(0), is_gap(999)
    (True, True, True, False)
    """
    # Single-precision columns turn 9999.99 into 9999.990234.
    text = as_text(round(value, 2) if isinstance(value, float) and value > 1 else value)
    return is_blank(value) or _PLACEHOLDER.fullmatch(text.lower()) is not None


def other_substances(value: object) -> list[str]:
    """What a pipeline carries besides natural gas.

    >>> other_substances('["aardgas"]'), other_substances("aardgascondensaat")
    ([], ['aardgascondensaat'])
    """
    return [item for item in parse_list(value) if not _NATURAL_GAS.fullmatch(key(item))]
