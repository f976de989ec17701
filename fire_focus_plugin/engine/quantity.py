"""A physical input with its unit, valid range and default."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Union

from .errors import InputError
from .language import format_number, tr


@dataclass(frozen=True)
class Quantity:
    """Declared beside the model that uses it; dialogs, options and checks all derive from it."""

    label: str
    unit: str
    minimum: float
    maximum: float
    default: float | None = None

    def admits(self, value: float) -> bool:
        return self.minimum <= value <= self.maximum

    def check(self, value: float) -> float:
        """The value itself, or an error that gives the range.

        >>> Quantity("Wind speed", "m/s", 0, 30).check(45)
        Traceback (most recent call last):
        fire_focus_plugin.engine.errors.InputError: Wind speed must be from 0 to 30 m/s, not 45 m/s.
        """
        if not self.admits(value):
            raise InputError(
                tr(
                    "{name} must be {range}, not {value}.",
                    name=tr(self.label),
                    range=self.range_text(),
                    value=self.with_unit(value),
                )
            )
        return value

    def range_text(self) -> str:
        return tr(
            "from {minimum} to {maximum}", minimum=format_number(self.minimum), maximum=self.with_unit(self.maximum)
        )

    def with_unit(self, value: float) -> str:
        return f"{format_number(value)} {self.unit}".strip()


# By field of a fire model: its quantity, or the labels of its codes. Logs and reports show these fields.
Described = Mapping[str, Union[Quantity, Mapping[str, str]]]


def check_choice(value: str, options: Collection[str]) -> None:
    if value not in options:
        raise InputError(not_one_of(value, options))


def not_one_of(value: object, options: Collection[str]) -> str:
    return tr("'{value}' is not one of: {options}.", value=value, options=", ".join(options))
