"""The cells of xlsx and ods files, with the row numbers that the user sees.

GDAL reads these too, but guesses a header and a type for each column, which loses cells under a title row.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Union
from xml.parsers import expat

from ..engine.errors import InputError
from ..engine.language import tr
from .limits import MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES

Cell = Union[str, float]
Sheet = list[tuple[int, list[Cell]]]  # row number and cells, without the empty rows

_MAX_ELEMENTS = 3_000_000
_MAX_DEPTH = 100


@dataclass
class _Element:
    tag: str
    attributes: dict[str, str]
    content: list[_Element | str] = field(default_factory=list)

    def find_all(self, *tags: str) -> Iterator[_Element]:
        for child in self.content:
            if isinstance(child, _Element):
                yield from [child] if child.tag in tags else child.find_all(*tags)

    def text(self) -> str:
        if self.tag in ("annotation", "rPh", "f"):  # comments, pronunciations and formulas are not the value
            return ""
        inner = "".join(child if isinstance(child, str) else child.text() for child in self.content)
        return inner + " " if self.tag in ("s", "p") else inner


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "content.xml" in archive.namelist():
                return [_ods_sheet(table) for table in _parse(archive, "content.xml").find_all("table")]
            return _xlsx_sheets(archive)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, RuntimeError, OSError, EOFError):
        raise InputError(tr("The file is damaged, or it is not an xlsx or ods spreadsheet.")) from None


def too_large() -> InputError:
    return InputError(
        tr("The table has more than {rows} rows or {columns} columns.", rows=MAX_ROWS, columns=MAX_COLUMNS)
    )


def _parse(archive: zipfile.ZipFile, name: str) -> _Element:
    if archive.getinfo(name).file_size > MAX_UNPACKED_BYTES:
        raise too_large()
    stack = [_Element("", {})]
    elements = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal elements
        elements += 1
        if elements > _MAX_ELEMENTS or len(stack) > _MAX_DEPTH:
            raise too_large()
        element = _Element(tag.rpartition(":")[2], {k.rpartition(":")[2]: v for k, v in attributes.items()})
        stack[-1].content.append(element)
        stack.append(element)

    def add_text(text: str) -> None:
        stack[-1].content.append(text)

    def refuse_doctype(*_: object) -> None:
        raise ValueError  # spreadsheets have none, and its entities could expand without bound

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = add_text
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.buffer_text = True
    with archive.open(name) as part:
        parser.ParseFile(part)
    return stack[0]


def _xlsx_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    names = archive.namelist()
    strings = []
    if "xl/sharedStrings.xml" in names:
        strings = [_xlsx_text(item) for item in _parse(archive, "xl/sharedStrings.xml").find_all("si")]
    sheet_names = [name for name in names if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
    if not sheet_names:
        raise ValueError
    sheets = []
    for name in sorted(sheet_names, key=lambda name: (len(name), name)):
        sheet: Sheet = []
        for position, row in enumerate(_parse(archive, name).find_all("row"), start=1):
            cells: list[Cell] = []
            for cell in row.find_all("c"):
                letters = cell.attributes.get("r", "").rstrip("0123456789")[:3]
                column = sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in enumerate(reversed(letters)))
                _place(cells, column - 1 if letters else len(cells), _xlsx_value(cell, strings), 1)
            _add_row(sheet, int(row.attributes.get("r", position)), cells, 1)
        sheets.append(sheet)
    return sheets


def _xlsx_text(element: _Element) -> str:
    return "".join(run.text() for run in element.find_all("t", "rPh")).strip()


def _xlsx_value(cell: _Element, strings: list[str]) -> Cell:
    kind = cell.attributes.get("t", "n")
    text = "".join(value.text() for value in cell.find_all("v")).strip()
    if kind == "inlineStr":
        return _xlsx_text(cell)
    if not text:
        # A formula that was saved without its result must not pass for an empty cell.
        return "#FORMULA" if kind == "n" and any(cell.find_all("f")) else ""
    return strings[int(text)] if kind == "s" else float(text) if kind == "n" else text


def _ods_sheet(table: _Element) -> Sheet:
    sheet: Sheet = []
    number = 1
    for row in table.find_all("table-row"):
        cells: list[Cell] = []
        column = 0
        for cell in row.find_all("table-cell", "covered-table-cell"):
            repeats = int(cell.attributes.get("number-columns-repeated", 1))
            value = float(cell.attributes["value"]) if "value" in cell.attributes else cell.text().strip()
            _place(cells, column, value, repeats)
            column += repeats
        repeats = int(row.attributes.get("number-rows-repeated", 1))
        _add_row(sheet, number, cells, repeats)
        number += repeats
    return sheet


def _place(cells: list[Cell], column: int, value: Cell, repeats: int) -> None:
    if value == "" and column != len(cells):
        return
    if column + repeats > MAX_COLUMNS:
        if value == "":
            return
        raise too_large()
    cells += [""] * (column - len(cells)) + [value] * repeats


def _add_row(sheet: Sheet, number: int, cells: list[Cell], repeats: int) -> None:
    if any(cell != "" for cell in cells):
        if len(sheet) + repeats > MAX_ROWS:
            raise too_large()
        sheet += [(number + repeat, cells) for repeat in range(repeats)]
