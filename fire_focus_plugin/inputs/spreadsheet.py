"""The one way in for tables: CSV, xlsx and ods, with Dutch or English headers, under any title rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ..engine.errors import InputError
from ..engine.language import tr
from ..engine.quantity import Quantity
from . import delimited
from .findings import Findings, Phrase
from .limits import MAX_FILE_BYTES
from .units import factors, read_quantity
from .values import as_text, decimal_mark_of, is_blank, key
from .workbook import Cell, Sheet, read_workbook

Headers = Mapping[str, Sequence[str]]  # a column's name, and the other headers that mean the same

_ROWS_SEARCHED_FOR_HEADER = 50
_HEADER_WITH_UNIT = re.compile(r"([^(\[]*)[(\[]([^)\]]*)[)\]]\s*")


@dataclass(frozen=True)
class Row:
    file_name: str
    row_number: int
    cells: Mapping[str, Cell]
    units: Mapping[str, str]  # as a header gives them in brackets
    decimal_mark: str | None
    unread_headers: Sequence[str]

    def text(self, column: str) -> str:
        return as_text(self.cells.get(column))

    def optional_number(self, column: str, quantity: Quantity) -> float | None:
        with self.blamed(column):
            unit = header_unit(self.units.get(column, ""), quantity)
            return read_quantity(self.cells.get(column), quantity, unit, self.decimal_mark)

    def number(self, column: str, quantity: Quantity) -> float:
        value = self.optional_number(column, quantity)
        if value is None:
            with self.blamed(column):
                raise InputError(tr("{name} is missing.", name=tr(quantity.label)))
        return value

    @contextmanager
    def blamed(self, column: str) -> Iterator[None]:
        """Put the file, row and column in front of any error."""
        try:
            yield
        except InputError as error:
            place = tr("{file}, row {row}, column {column}", file=self.file_name, row=self.row_number, column=column)
            raise InputError(f"{place}: {error}") from None


@dataclass(frozen=True)
class Grid:
    """A table from its header row down."""

    file_name: str
    header: list[Cell]
    body: Sheet
    decimal_mark: str | None

    def rows(self, headers: Headers) -> list[Row]:
        positions, units = {}, {}
        for position, cell in enumerate(self.header):
            column, unit = match_header(cell, headers)
            if column in positions:
                raise InputError(tr("{file} has two columns for {column}.", file=self.file_name, column=column))
            if column:
                positions[column], units[column] = position, unit
        return self.rows_at(positions, units)

    def rows_at(self, positions: Mapping[str, int], units: Mapping[str, str]) -> list[Row]:
        unread = [
            as_text(cell) for position, cell in enumerate(self.header) if cell and position not in positions.values()
        ]
        rows = []
        for number, cells in self.body:
            named = {column: cells[position] for column, position in positions.items() if position < len(cells)}
            if cells != self.header and not all(is_blank(cell) for cell in named.values()):
                rows.append(Row(self.file_name, number, named, units, self.decimal_mark, unread))
        if not rows:
            raise InputError(tr("{file} has no rows under its header.", file=self.file_name))
        return rows


def read_rows(path: Path, headers: Headers, required: Sequence[str], findings: Findings | None = None) -> list[Row]:
    """The rows of the table that has the required columns."""
    rows = read_grid(path, lambda cells: has_columns(cells, headers, required), required).rows(headers)
    if findings is not None:
        unused = Phrase("{file}: these columns are not used: {features}.", file=path.name)
        findings.assumed("unread_columns", unused, rows[0].unread_headers)
    return rows


def has_columns(cells: Sequence[Cell], headers: Headers, required: Sequence[str]) -> bool:
    return set(required) <= {match_header(cell, headers)[0] for cell in cells}


def match_header(cell: Cell, headers: Headers) -> tuple[str | None, str]:
    """The column that a header names, and the unit in its brackets.

    >>> match_header("Massa (kg)", {"mass_t": ["massa"]})
    ('mass_t', 'kg')
    """
    bracketed = _HEADER_WITH_UNIT.fullmatch(str(cell))
    readings = [*([(bracketed[1], bracketed[2].strip())] if bracketed else []), (str(cell), "")]
    for name, unit in readings:
        for column, synonyms in headers.items():
            if key(name) in map(key, (column, *synonyms)):
                return column, unit
    return None, ""


def header_unit(written: str, quantity: Quantity) -> str | None:
    """The accepted unit that a header's brackets name."""
    if written in ("", "-"):
        return None
    for unit in factors(quantity):
        if unit == written or (key(unit) and key(unit) == key(written)):
            return unit
    raise InputError(tr("The unit '{unit}' is not known here.", unit=written))


def read_grid(path: Path, is_header: Callable[[list[Cell]], bool], expected: Sequence[str]) -> Grid:
    """Find the header row, and with it the sheet or the separator."""
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(tr("The file is larger than {size} MB.", size=MAX_FILE_BYTES // 1_000_000))
        data = path.read_bytes()
        grids = list(islice(_grids(path.name, data, is_header), 2))
    except OSError as error:
        raise InputError(tr("{file} cannot be opened: {cause}", file=path, cause=error.strerror)) from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    if not grids:
        raise InputError(
            tr("{file} has no header row with these columns: {columns}.", file=path.name, columns=", ".join(expected))
        )
    if len(grids) > 1:
        raise InputError(tr("{file} has this table on more than one sheet. Keep one.", file=path.name))
    return grids[0]


def _grids(file_name: str, data: bytes, is_header: Callable[[list[Cell]], bool]) -> Iterator[Grid]:
    def header_position(rows: Iterator[tuple[int, list[Cell]]]) -> int | None:
        searched = enumerate(islice(rows, _ROWS_SEARCHED_FOR_HEADER))
        return next((position for position, (_, cells) in searched if is_header(cells)), None)

    def grid(sheet: Sheet, position: int, usual_mark: str | None) -> Grid:
        body = sheet[position + 1 :]
        mark = decimal_mark_of(cell for _, cells in body for cell in cells if isinstance(cell, str))
        return Grid(file_name, sheet[position][1], body, mark or usual_mark)

    if data.startswith(b"PK"):
        for sheet in read_workbook(data):
            position = header_position(iter(sheet))
            if position is not None:
                yield grid(sheet, position, None)
        return
    text = delimited.decode(data)
    for separator in delimited.SEPARATORS:
        position = header_position(delimited.split_rows(text, separator))
        if position is not None:
            found = grid(delimited.read_sheet(text, separator), position, "." if separator == "," else None)
            _refuse_overlong_rows(found)
            yield found
            return


def _refuse_overlong_rows(grid: Grid) -> None:
    """An unquoted decimal comma in a comma-separated file shifts every cell after it."""
    for number, cells in grid.body:
        if any(cells[len(grid.header) :]):
            raise InputError(tr("Row {row} has more cells than the header. Look for a stray separator.", row=number))
