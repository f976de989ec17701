"""How vulnerable the buildings are that a zoning plan's function allows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from ...engine.errors import InputError
from ...engine.language import tr
from ..findings import Findings
from ..resources import RESOURCES
from ..tables.spreadsheet import read_rows
from ..values import key, parse_list, quoted
from .vulnerability import parse_vulnerability, strictest

DEFAULT_TABLE = RESOURCES / "functions.csv"
MAIN_GROUP_COLUMN = "bestemmingshoofdgroep"
FUNCTION_COLUMNS = (MAIN_GROUP_COLUMN, "functie", "function", "bestemming")
NAME_COLUMN = "naam"

_HEADERS = {
    "function": ("functie", "bestemming", "bestemmingshoofdgroep"),
    "vulnerability": ("vuln", "kwetsbaarheid"),
}
# IMRO's double designations and zones lie over the functions, and allow no building themselves.
_OVERLAY = re.compile(
    r"waarde|leiding(en)?|hartlijnleiding|waterstaat|bouwvlak|"
    r"(veiligheids|geluids?|milieu|vrijwarings|luchtvaartverkeer|reconstructiewet|wetgeving|overige)zone"
)
_SPECIFIC = re.compile(r"^\s*specifieke\s+vorm\s+van\s+", re.IGNORECASE)
_RULED_OUT = "uitgesloten"
_EXCEPTION = re.compile(r"(?<=\w)\s*\([^()]*uitgesloten[^()]*\)", re.IGNORECASE)
_DASH = re.compile(r"\s+[-\u2013]\s+(?![Ee]n )")
_ENDING = re.compile(r"e?(doeleinden|voorzieningen|voorziening)?[0-9]*$")  # Maatschappelijke doeleinden 2
# Parts of compounds, such as woonzorgcentrum and woonboten.
_STEMS = {
    "very": re.compile("zorg|school|scholen|kinder|onderwijs|ziekenhui|verpleeg"),
    "vulnerable": re.compile("woon|woning"),
}
_NUMBERING = re.compile(r"[0-9]*[a-z]?|[ivx]+")


class FunctionTable:
    """The bundled table, with the user's rows laid over it."""

    def __init__(self, path: Path | None = None, findings: Findings | None = None) -> None:
        self._vulnerability = _read(DEFAULT_TABLE, None)[0]
        own, names = _read(path, findings) if path else ({}, {})
        self._unused = {word: name for word, name in names.items() if word not in self._vulnerability}
        self._vulnerability.update(own)

    @property
    def unused_rows(self) -> list[str]:
        """The user's rows that replace no bundled one, and that nothing has asked for so far."""
        return list(self._unused.values())

    def vulnerability(self, function: object) -> str | None:
        """The strictest of the functions named; None if the text holds only overlays and exclusions.

        >>> table = FunctionTable()
        >>> table.vulnerability("Wonen - 2"), table.vulnerability("groen, maatschappelijk"), table.vulnerability("?")
        ('vulnerable', 'very', 'unknown')
        >>> table.vulnerability("Groen, Waarde - Archeologie"), table.vulnerability("onderwijs uitgesloten")
        ('none', None)
        """
        items = parse_list(_EXCEPTION.sub("", function) if isinstance(function, str) else function)
        if whole := self._find(" ".join(items)):
            return whole
        classes = [each for item in items for each in self._classes_of(item)]
        return strictest(classes) if classes else None if items else "unknown"

    def _classes_of(self, item: str) -> Iterator[str]:
        """An item is a main function with its qualifiers, as in "Bedrijf - Nutsvoorziening"."""
        if whole := self._find(item):
            yield whole
            return
        parts = _DASH.split(_SPECIFIC.sub("", item))
        ruled_out = [_RULED_OUT in part.lower() for part in parts]
        if (
            _OVERLAY.fullmatch(key(parts[0].partition("-")[0]))
            or ruled_out[0]
            or (any(ruled_out) and _SPECIFIC.match(item))
        ):
            return
        main = self._classes_in(parts[0]) or ["unknown"]
        yield from main
        for part in (part for part, out in zip(parts[1:], ruled_out[1:]) if not out):
            if not self._find(part):
                yield from (name for name, stem in _STEMS.items() if stem.search(key(part)))
            # A qualifier that we do not know narrows a function, but on open land it may be a building.
            yield from (each for each in self._classes_in(part) if each != "unknown" or strictest(main) == "none")

    def _classes_in(self, part: str) -> list[str]:
        if whole := self._find(part):
            return [whole]
        pieces = [piece for piece in re.split(r"[-/+&]| en ", part) if not _NUMBERING.fullmatch(key(piece))]
        # In free text, such as "Basisschool De Linde", a word can only make it stricter.
        words = [each for word in part.split() if (each := self._find(word)) in ("vulnerable", "very")]
        return [self._find(piece) or "unknown" for piece in pieces] + words

    def _find(self, text: str) -> str | None:
        for word in (key(text), _ENDING.sub("", key(text)), key(text).rstrip("0123456789"), *_singulars(key(text))):
            if word in self._vulnerability:
                self._unused.pop(word, None)
                return self._vulnerability[word]
        return None


def is_qualified(function: object) -> bool:
    return isinstance(function, str) and _DASH.search(function) is not None


def _singulars(word: str) -> list[str]:
    """What a Dutch plural may stem from.

    >>> "kinderdagverblijf" in _singulars("kinderdagverblijven"), "basisschool" in _singulars("basisscholen")
    (True, True)
    """
    endings = {"en": "", "s": "", "ven": "f", "zen": "s", "olen": "ool", "oren": "oor"}
    return [word.removesuffix(plural) + singular for plural, singular in endings.items() if word.endswith(plural)]


def _read(path: Path, findings: Findings | None) -> tuple[dict[str, str], dict[str, str]]:
    """The vulnerability of each function, and its name as written."""
    classes: dict[str, str] = {}
    names = {}
    for row in read_rows(path, _HEADERS, tuple(_HEADERS), findings):
        with row.blamed("vulnerability"):
            vulnerability = parse_vulnerability(row.text("vulnerability"))
        word = key(row.text("function"))
        with row.blamed("function"):
            if not word or classes.setdefault(word, vulnerability) != vulnerability:
                raise InputError(tr("'{value}' is empty or appears twice.", value=quoted(row.text("function"))))
        names[word] = row.text("function")
    return classes, names
