"""A sheet of any kind of table file, with its cells as the user sees them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Union

from ...engine.errors import InputError
from ...engine.language import tr
from ..limits import MAX_COLUMNS, MAX_ROWS, MAX_TABLE_CELLS
from ..values import is_blank, key, says_unknown

Cell = Union[str, float]
Line = tuple[int, list[Cell]]  # the row number that the user sees, and the cells

_SIGNS_FOR_NOTHING = " -\u2010\u2011\u2012\u2013\u2014\u2212_./\\()[]"


class FormattedNumber(str):
    """A number with the unit that its format shows, such as 25%. Its decimal mark is a point."""


class Date(str):
    """A cell that shows a date or a time of day, although the file holds a number."""


class Span(NamedTuple):
    """Cells that are merged down a column."""

    position: int
    first_row: int
    last_row: int


@dataclass
class Sheet:
    """Its lines can be read once. What is hidden or merged is complete only after that."""

    name: str = ""
    is_hidden: bool = False
    separator: str | None = None  # of a text file
    lines: Iterator[Line] = field(default_factory=lambda: iter(()))  # without the empty ones
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Span] = field(default_factory=list)


def is_empty(cell: Cell) -> bool:
    """Whether a cell says that there is nothing. A question mark or a tick says something else.

    >>> [is_empty(cell) for cell in ("", "-", "n.v.t.", "?", "onbekend", "✓", 0.0)]
    [True, True, True, False, False, False, False]
    """
    if not isinstance(cell, str) or cell[:1].isdigit():
        return False
    return not cell.strip(_SIGNS_FOR_NOTHING) or (is_blank(cell) and bool(key(cell)) and not says_unknown(cell))


def cell_at(cells: list[Cell], position: int) -> Cell:
    return cells[position] if position < len(cells) else ""


def column_letters(position: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


def within_limits(lines: Iterable[Line]) -> Iterator[Line]:
    cell_count = 0
    for row_count, line in enumerate(lines, start=1):
        cell_count += min(len(line[1]), MAX_COLUMNS)
        if row_count > MAX_ROWS or cell_count > MAX_TABLE_CELLS or any(line[1][MAX_COLUMNS:]):
            raise too_large()
        yield line


def too_large() -> InputError:
    return InputError(
        tr(
            "The table has more than {rows} rows, {columns} columns or {cells} cells. Remove what is not needed.",
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
            cells=MAX_TABLE_CELLS,
        )
    )
