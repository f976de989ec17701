"""Rows that sum up other rows, which would otherwise count as data."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NoReturn

from ...engine.errors import InputError
from ...engine.language import tr
from .rows import Row
from .sheet import Cell

_WORDS = (
    r"(?:(?:sub|eind|tussen|grand)[ -]?)?(?:totaal|totalen|totals?)(?: generaal)?"
    r"|som|sum|gemiddelde?|average|mean|mediaan|median"
)
_LABEL = re.compile(rf"\W*(?:{_WORDS})\W*", re.IGNORECASE)
_MENTION = re.compile(rf"\b(?:{_WORDS}|totale)\b", re.IGNORECASE)
_STEM = re.compile("tota|som|sum|gemiddeld|average|mean|media")
_LONGEST_LABEL = 60
_WORDS_IN_LABEL = 3


def total_labels(cells: Iterable[Cell]) -> tuple[str, ...]:
    texts = [cell for cell in cells if isinstance(cell, str) and len(cell) <= _LONGEST_LABEL]
    if not _STEM.search(" ".join(texts).lower()):  # nearly every row, and many times quicker
        return ()
    return tuple(text for text in texts if _MENTION.search(text))


def is_label(cell: Cell) -> bool:
    """Whether a cell says total and no more. 'Total loss' can be a scenario, and 'Total Quartz' is an oil."""
    return isinstance(cell, str) and _LABEL.fullmatch(cell) is not None


def is_longer_label(cell: str) -> bool:
    """
    >>> [is_longer_label(text) for text in ("Totaal hout", "Loods A totaal", "total thickness of 5 mm")]
    [True, True, False]
    """
    words = cell.split()
    return len(words) <= _WORDS_IN_LABEL and (is_label(words[0]) or is_label(words[-1]))


def refuse_labelled_totals(rows: Sequence[Row], is_total: Callable[[str], bool] = is_label) -> None:
    """A word that every row has describes the data."""
    labelled = [row for row in rows if any(map(is_total, row.total_labels))]
    if 0 < len(labelled) < len(rows):
        refuse_total(labelled[0])


def is_sum_of(last: float, others: Sequence[float]) -> bool:
    return len(others) > 1 and last > 0 and math.isclose(last, sum(others), rel_tol=1e-3)


def refuse_total(row: Row) -> NoReturn:
    raise InputError(
        tr(
            "{file}, row {row}: This row looks like a total or a mean. Remove it, or the other rows count twice.",
            file=row.table.file_name,
            row=row.row_number,
        )
    )
