"""Finding a table's header: under any title rows, and spread over two rows as merged cells and units leave it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice, zip_longest

from ...engine.errors import InputError
from ...engine.language import tr
from ..values import key
from .headers import Column, Layout, is_unit
from .sheet import Cell, Line, Sheet, cell_at, is_empty, within_limits

_ROWS_SEARCHED = 50
_LABELS_OF_A_UNITS_ROW = {"eenheid", "eenheden", "unit", "units", "tekst", "text"}
_LABEL_COLUMN = "name"  # changes no result, so any one of several will do


@dataclass(frozen=True)
class Header:
    titles: list[Cell]
    columns: list[Column]
    rows: list[list[Cell]]  # as written; a long table may repeat them
    above: list[Cell]  # the cells of the title rows
    body: Iterator[Line]


def find_header(sheet: Sheet, layout: Layout, top: list[Line]) -> Header | None:
    """`top` is the sheet's first lines, from `top_lines`."""
    for index, (number, cells) in enumerate(top[:_ROWS_SEARCHED]):
        upper = top[index - 1][1] if index and top[index - 1][0] == number - 1 else []
        titles = [_with_upper(*pair, layout) for pair in zip_longest(upper, cells, fillvalue="")]
        columns = layout.columns(titles)
        if not columns:
            continue
        rows = [cells]
        if index + 1 < len(top) and _continues_header(top[index + 1][1], columns, layout):
            rows.append(top[index + 1][1])
            titles = [_with_lower(*pair, layout) for pair in zip_longest(titles, rows[1], fillvalue="")]
            columns = layout.columns(titles) or columns
        body = islice(within_limits(chain(top, sheet.lines)), index + len(rows), None)
        above = [cell for _, title_row in top[:index] for cell in title_row if cell != ""]
        return Header(titles, _one_of_each(columns, sheet), rows, above, body)
    return None


def top_lines(sheet: Sheet) -> list[Line]:
    return list(islice(sheet.lines, _ROWS_SEARCHED + 1))


def _with_upper(upper: Cell, own: Cell, layout: Layout) -> Cell:
    if (own == "" or is_unit(own)) and layout.column(upper) and not layout.column(own):
        return _with_lower(upper, own, layout)
    return _with_lower(own, upper, layout) if is_unit(upper) and layout.column(own) else own


def _with_lower(own: Cell, lower: Cell, layout: Layout) -> Cell:
    named = layout.column(lower)
    if named and not layout.column(own):
        return lower
    if named and _names(own, named.name, layout):  # a header in two languages
        return " ".join([str(own), *(f"({unit})" for unit in named.units)])
    return f"{own} ({str(lower).strip('()[]')})".strip() if is_unit(lower) else own


def _names(cell: Cell, name: str, layout: Layout) -> bool:
    column = layout.column(cell)
    return column is not None and column.name == name


def _continues_header(cells: list[Cell], columns: list[Column], layout: Layout) -> bool:
    """Whether a row holds units or further headers, and nothing that could be data."""
    for column in columns:
        cell = cell_at(cells, column.position)
        if column.is_number or column.name in layout.required:
            is_label = key(cell) in _LABELS_OF_A_UNITS_ROW or _names(cell, column.name, layout)
            if not (is_empty(cell) or is_label or (is_unit(cell) and (column.is_number or str(cell)[0] in "(["))):
                return False
    numbers = {column.position for column in columns if column.is_number}
    texts = {column.position for column in columns} - numbers
    return any(
        (position in numbers and is_unit(cell)) or (position not in texts and layout.column(cell))
        for position, cell in enumerate(cells)
    )


def _one_of_each(columns: list[Column], sheet: Sheet) -> list[Column]:
    """A column that can be seen goes before one that is hidden."""
    chosen: dict[str, Column] = {}
    for column in sorted(columns, key=lambda column: column.position in sheet.hidden_columns):
        first = chosen.setdefault(column.name, column)
        equally_visible = (first.position in sheet.hidden_columns) == (column.position in sheet.hidden_columns)
        if first is not column and equally_visible and column.name != _LABEL_COLUMN:
            raise InputError(
                tr(
                    "There are two columns for {column}: '{first}' and '{second}'. Rename or remove one.",
                    column=column.name,
                    first=first.title,
                    second=column.title,
                )
            )
    return list(chosen.values())
