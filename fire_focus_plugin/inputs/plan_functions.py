"""How vulnerable the buildings are that a zoning plan's function allows."""

from __future__ import annotations

import re
from pathlib import Path

from ..engine.errors import InputError
from ..engine.language import tr
from .occupancy import parse_vulnerability, strictest
from .resources import RESOURCES
from .spreadsheet import read_rows
from .values import key, parse_list, quoted

DEFAULT_TABLE = RESOURCES / "functions.csv"
FUNCTION_COLUMNS = ("bestemmingshoofdgroep", "functie", "function", "bestemming")

_HEADERS = {
    "function": ("functie", "bestemming", "bestemmingshoofdgroep"),
    "vulnerability": ("vuln", "kwetsbaarheid"),
}


class FunctionTable:
    """The bundled table, with the user's rows laid over it."""

    def __init__(self, path: Path | None = None) -> None:
        self._vulnerability: dict[str, str] = {}
        for table_path in filter(None, (DEFAULT_TABLE, path)):
            own: dict[str, str] = {}
            for row in read_rows(table_path, _HEADERS, required=tuple(_HEADERS)):
                with row.blamed("vulnerability"):
                    vulnerability = parse_vulnerability(row.text("vulnerability"))
                name = key(row.text("function"))
                with row.blamed("function"):
                    if not name or own.setdefault(name, vulnerability) != vulnerability:
                        raise InputError(tr("'{value}' is empty or appears twice.", value=quoted(row.text("function"))))
            self._vulnerability.update(own)

    def vulnerability(self, function: object) -> str:
        """The strictest of the functions named.

        >>> table = FunctionTable()
        >>> table.vulnerability("Wonen - 2"), table.vulnerability("groen, maatschappelijk"), table.vulnerability("?")
        ('vulnerable', 'very', 'unknown')
        """
        if key(function) in self._vulnerability and function is not None:
            return self._vulnerability[key(function)]
        words = [key(word) for item in parse_list(function) for word in re.split(r"[-/]", item)]
        return strictest(
            [self._vulnerability.get(word, "unknown") for word in words if not word.isdigit()] or ["unknown"]
        )
