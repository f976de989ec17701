"""How many people a building's use implies, and how vulnerable they are."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..engine.quantity import Quantity
from ..inputs.findings import Findings
from ..inputs.registers.vulnerability import parse_vulnerability
from ..inputs.resources import RESOURCES
from ..inputs.tables.headers import Layout
from ..inputs.tables.rows import Row
from ..inputs.tables.spreadsheet import read_table
from ..inputs.values import key, quoted
from .use_words import FLATS, USE_BY_SYNONYM, USE_BY_WORD

DEFAULT_TABLE = RESOURCES / "occupancy.csv"

# Where an office, shop or sports hall becomes a large place to stay.
LARGE_FLOOR_M2 = 1500.0

_HEADERS = {
    "use": ("gebruiksdoel", "gebruiksfunctie", "functie", "gebruik"),
    "people_per_unit": ("personen per eenheid", "personen per woning", "bewoners per woning", "people per dwelling"),
    "small_unit_m2": ("kleine eenheid", "small unit"),
    "people_per_small_unit": ("personen per kleine eenheid",),
    "m2_per_person": ("m2 per persoon",),
    "day": ("dag", "overdag", "aanwezigheid dag", "fractie dag"),
    "night": ("nacht", "'s nachts", "aanwezigheid nacht", "fractie nacht"),
    "vulnerability": ("vuln", "kwetsbaarheid"),
    "vulnerability_if_large": ("kwetsbaarheid indien groot",),
    "as_dwelling": ("als woning",),
}
_LAYOUT = Layout(
    _HEADERS,
    required=("use", "day", "night"),
    numbers=("people_per_unit", "small_unit_m2", "people_per_small_unit", "m2_per_person", "day", "night"),
)
_PEOPLE = Quantity(translatable("People"), "", 0, 100_000)
_AREA = Quantity(translatable("Floor area"), "m²", 0.1, 100_000)
_PRESENT = Quantity(translatable("Share present"), "", 0, 1)


@dataclass(frozen=True)
class Use:
    name: str
    people_per_unit: float
    small_unit_m2: float
    people_per_small_unit: float
    people_per_m2: float
    day: float
    night: float
    vulnerability: str
    vulnerability_if_large: str
    as_dwelling: bool  # people sleep here or need help to leave


class OccupancyTable:
    """The bundled table, with the user's rows laid over it."""

    def __init__(self, path: Path | None = None, findings: Findings | None = None) -> None:
        self._uses: dict[str, Use] = {}
        self._own_words: list[str] = []  # the user's rows that replace no bundled one
        self._lay_over(read_table(DEFAULT_TABLE, _LAYOUT).rows)
        if path:
            rows, bundled = read_table(path, _LAYOUT, findings).rows, {*self._uses, *USE_BY_SYNONYM}
            self._own_words = [row.text("use") for row in rows if key(row.text("use")) not in bundled]
            self._lay_over(rows)

    def find(self, name: str) -> Use | None:
        return self._uses.get(key(name)) or self._uses.get(USE_BY_WORD.get(key(name), ""))

    def unmatched_rows(self, uses_in_data: Iterable[str]) -> list[str]:
        """The user's rows that change nothing: they name neither a bundled use nor a use in the data."""
        present = set(map(key, uses_in_data))
        return [word for word in self._own_words if key(word) not in present]

    def _lay_over(self, rows: Sequence[Row]) -> None:
        """A row under a synonym replaces the use that it stands for, unless that use has a row of its own."""
        words = {key(row.text("use")) for row in rows}
        own: dict[str, Use] = {}
        for row in rows:
            name = key(row.text("use"))
            use = _read_use(row, self.find(name))
            if name in USE_BY_SYNONYM and USE_BY_SYNONYM[name] not in words:
                name = USE_BY_SYNONYM[name]
                use = replace(use, name=self._uses[name].name)
            with row.blamed("use"):
                if not name or own.setdefault(name, use) != use:
                    raise InputError(tr("'{value}' is empty or appears twice.", value=quoted(row.text("use"))))
        self._uses.update(own)


def is_block_of_flats(name: str) -> bool:
    """Whether a use means several dwellings in one building.

    >>> is_block_of_flats("Apartments"), is_block_of_flats("flatgebouw"), is_block_of_flats("woonfunctie")
    (True, True, False)
    """
    return key(name) in FLATS


def _read_use(row: Row, earlier: Use | None) -> Use:
    def is_given(column: str) -> bool:
        return key(row.text(column)) == "none" or not row.is_empty(column)

    def vulnerability(column: str, otherwise: str) -> str:
        with row.blamed(column):
            return parse_vulnerability(row.text(column)) if is_given(column) else otherwise

    per_unit = row.optional_number("people_per_unit", _PEOPLE)
    m2_per_person = row.optional_number("m2_per_person", _AREA)
    with row.blamed("people_per_unit"):
        if (per_unit is None) == (m2_per_person is None):
            raise InputError(tr("Give either people per unit or square metres per person."))
    small_unit_m2 = row.optional_number("small_unit_m2", _AREA)
    as_dwelling = row.flag("as_dwelling", otherwise=earlier.as_dwelling if earlier else True)
    inherited = earlier if earlier and not is_given("vulnerability") else None
    usual = vulnerability("vulnerability", inherited.vulnerability if inherited else "unknown")
    return Use(
        name=row.text("use"),
        people_per_unit=per_unit or 0.0,
        small_unit_m2=small_unit_m2 or 0.0,
        people_per_small_unit=row.number("people_per_small_unit", _PEOPLE) if small_unit_m2 else 0.0,
        people_per_m2=1 / m2_per_person if m2_per_person else 0.0,
        day=row.number("day", _PRESENT),
        night=row.number("night", _PRESENT),
        vulnerability=usual,
        vulnerability_if_large=vulnerability(
            "vulnerability_if_large", inherited.vulnerability_if_large if inherited else usual
        ),
        as_dwelling=as_dwelling,
    )
