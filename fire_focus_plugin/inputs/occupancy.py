"""How many people a building's use implies, and how vulnerable they are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..engine.errors import InputError
from ..engine.language import tr, translatable
from ..engine.quantity import Quantity, not_one_of
from .resources import RESOURCES
from .spreadsheet import Row, read_rows
from .values import key, parse_flag, quoted

DEFAULT_TABLE = RESOURCES / "occupancy.csv"

# Ascending, so that the strictest of several is the maximum. Unknown could be anything but outranks no known
# vulnerable use.
VULNERABILITIES = ("none", "limited", "unknown", "vulnerable", "very")

# Where an office, shop or sports hall becomes a large place to stay.
LARGE_FLOOR_M2 = 1500.0

_VULNERABILITY_WORDS = {
    "none": ("geen", "nietkwetsbaar"),
    "limited": ("beperkt", "beperktkwetsbaar"),
    "unknown": ("onbekend",),
    "vulnerable": ("kwetsbaar",),
    "very": ("zeer", "zeerkwetsbaar", "veryvulnerable"),
}

# The words of OpenStreetMap and of everyday English for the BAG's uses.
_SYNONYMS = {
    "woonfunctie": "residential dwelling house home apartments detached terrace semidetachedhouse wonen woning woon",
    "kantoorfunctie": "office kantoor",
    "industriefunctie": "industrial industry factory warehouse industrie",
    "winkelfunctie": "retail shop supermarket winkel",
    "onderwijsfunctie": "education school kindergarten college university onderwijs",
    "bijeenkomstfunctie": "assembly church restaurant bijeenkomst",
    "gezondheidszorgfunctie": "healthcare hospital nursinghome gezondheidszorg zorg",
    "logiesfunctie": "lodging hotel logies",
    "sportfunctie": "sport sports sportshall",
    "celfunctie": "prison cel",
    "overigegebruiksfunctie": "shed garage garages barn overigefunctie",
}
_BAG_USE_OF = {word: use for use, words in _SYNONYMS.items() for word in words.split()}

_HEADERS = {
    "use": ("gebruiksdoel", "functie", "gebruik"),
    "people_per_unit": ("personen per eenheid", "personen per woning"),
    "small_unit_m2": ("kleine eenheid m2",),
    "people_per_small_unit": ("personen per kleine eenheid",),
    "m2_per_person": ("m2 per persoon",),
    "day": ("dag",),
    "night": ("nacht",),
    "vulnerability": ("vuln", "kwetsbaarheid"),
    "vulnerability_if_large": ("kwetsbaarheid indien groot",),
    "as_dwelling": ("als woning",),
}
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

    def __init__(self, path: Path | None = None) -> None:
        self._uses: dict[str, Use] = {}
        for table_path in filter(None, (DEFAULT_TABLE, path)):
            seen = set()
            for row in read_rows(table_path, _HEADERS, required=("use", "day", "night")):
                name = key(row.text("use"))
                with row.blamed("use"):
                    if not name or name in seen:
                        raise InputError(tr("'{value}' is empty or appears twice.", value=quoted(row.text("use"))))
                seen.add(name)
                self._uses[name] = _read_use(row, self.find(name))

    def find(self, name: str) -> Use | None:
        return self._uses.get(key(name)) or self._uses.get(_BAG_USE_OF.get(key(name), ""))


def parse_vulnerability(value: object) -> str:
    """One of VULNERABILITIES, from our codes or the REV's words.

    >>> parse_vulnerability("Zeer kwetsbaar gebouw")
    'very'
    """
    word = key(value).removesuffix("gebouw").removesuffix("locatie").removesuffix("object")
    for code, synonyms in _VULNERABILITY_WORDS.items():
        if word == code or word in (*synonyms, *(synonym.replace("baar", "bare") for synonym in synonyms)):
            return code
    raise InputError(not_one_of(quoted(value), VULNERABILITIES))


def strictest(vulnerabilities: Sequence[str]) -> str:
    return max(vulnerabilities, key=VULNERABILITIES.index)


def _read_use(row: Row, earlier: Use | None) -> Use:
    def vulnerability(column: str, otherwise: str) -> str:
        with row.blamed(column):
            return parse_vulnerability(row.text(column)) if row.text(column) else otherwise

    per_unit = row.optional_number("people_per_unit", _PEOPLE)
    m2_per_person = row.optional_number("m2_per_person", _AREA)
    with row.blamed("people_per_unit"):
        if (per_unit is None) == (m2_per_person is None):
            raise InputError(tr("Give either people per unit or square metres per person."))
    small_unit_m2 = row.optional_number("small_unit_m2", _AREA)
    with row.blamed("as_dwelling"):
        as_dwelling = parse_flag(row.text("as_dwelling") or (earlier.as_dwelling if earlier else True))
    inherited = earlier if earlier and not row.text("vulnerability") else None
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
