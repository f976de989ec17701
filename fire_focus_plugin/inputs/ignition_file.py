"""Measured times to ignition."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..engine.dose_fit import IgnitionTests
from ..engine.errors import InputError
from ..engine.language import translatable
from ..engine.quantity import Quantity, not_one_of
from .resources import RESOURCES
from .spreadsheet import read_rows
from .values import key

RIVM_MEASUREMENTS = RESOURCES / "ignition_times.csv"

_HEADERS = {
    "flux_kw_m2": ("flux", "heat flux", "straling", "straling kw m2", "warmtestraling", "warmtestraling kw m2"),
    "time_to_ignition_s": (
        "time to ignition",
        "time",
        "time s",
        "tijd",
        "tijd s",
        "ontstekingstijd",
        "ontstekingstijd s",
        "tijd tot ontsteking",
    ),
    "class": ("klasse", "materiaalklasse", "material class"),
}
_FLUX = Quantity(translatable("Flux"), "kW/m²", 0.1, 1000)
_TIME = Quantity(translatable("Time to ignition"), "s", 0.01, 1e6)


def read_ignition_tests(path: Path, material_class: str | None = None) -> IgnitionTests:
    rows = read_rows(path, _HEADERS, required=("flux_kw_m2", "time_to_ignition_s"))
    chosen = [row for row in rows if material_class is None or key(row.text("class")) == key(material_class)]
    if not chosen:
        raise InputError(not_one_of(material_class, sorted({row.text("class") for row in rows})))
    return IgnitionTests(
        np.array([row.number("flux_kw_m2", _FLUX) for row in chosen]),
        np.array([row.number("time_to_ignition_s", _TIME) for row in chosen]),
    )
