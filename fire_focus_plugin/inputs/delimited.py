"""The cells of a text table, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator

from ..engine.errors import InputError
from ..engine.language import tr
from .limits import MAX_COLUMNS, MAX_ROWS
from .workbook import Cell, Sheet, too_large

SEPARATORS = (";", "\t", ",", "|")

_NOT_UTF_8 = re.compile("[\udc80-\udcff]+")
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or, as Excel saves it in western Europe, Windows-1252."""
    encoding = next((name for mark, name in _MARKED_ENCODINGS if data.startswith(mark)), None)
    zeros_at_even, zeros_at_odd = data[:200:2].count(0), data[1:200:2].count(0)
    if encoding is None and max(zeros_at_even, zeros_at_odd) > min(len(data), 200) / 4:
        encoding = "utf-16-le" if zeros_at_odd > zeros_at_even else "utf-16-be"
    try:
        text = (
            data.decode(encoding)
            if encoding
            else _NOT_UTF_8.sub(_as_windows_1252, data.decode("utf-8", "surrogateescape"))
        )
    except UnicodeDecodeError:
        raise InputError(tr("The file is not a text, xlsx or ods table. Save it as one of those.")) from None
    return text.replace("\ufeff", "").rstrip("\x1a\0")


def _as_windows_1252(match: re.Match[str]) -> str:
    """Byte by byte, because a file that two programs have edited can hold both encodings."""
    return match[0].encode("utf-8", "surrogateescape").decode("cp1252")


def split_rows(text: str, separator: str) -> Iterator[tuple[int, list[Cell]]]:
    """The rows that are not empty, each with its line number."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            cells: list[Cell] = [cell.strip() for cell in row]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(tr("Row {row} cannot be read. Look for a stray quotation mark.", row=line)) from None


def read_sheet(text: str, separator: str) -> Sheet:
    sheet: Sheet = []
    for number, cells in split_rows(text, separator):
        if len(sheet) == MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise too_large()
        # An unclosed quote swallows the rows after it into one cell.
        if any("\n" in str(cell) and str(cell).count(separator) >= max(len(cells) - 1, 2) for cell in cells):
            raise InputError(tr("Row {row} cannot be read. Look for a stray quotation mark.", row=number))
        sheet.append((number, cells))
    return sheet
