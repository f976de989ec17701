"""The cells of a text table, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator

from ...engine.errors import InputError
from ...engine.language import tr
from .sheet import Cell, Line, Sheet

SEPARATORS = (";", "\t", ",", "|")
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w"\r\n\0])"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)
_NOT_UTF_8 = re.compile("[\udc80-\udcff]+")
# Excel's CSV, CSV (MS-DOS) and CSV (Macintosh). The one that gives most of the usual signs wins; in a tie, the first.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_USUAL_SIGNS = set("éèêëïöüäáóçÉËÖÜÓ²³°µ±·•€‰…\xa0\u2013\u2014\u2018\u2019\u201c\u201d")
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or a code page that Excel uses in western Europe."""
    encoding = next((name for mark, name in _MARKED_ENCODINGS if data.startswith(mark)), None)
    zeros_at_even, zeros_at_odd = data[:200:2].count(0), data[1:200:2].count(0)
    if encoding is None and max(zeros_at_even, zeros_at_odd) > min(len(data), 200) / 4:
        encoding = "utf-16-le" if zeros_at_odd > zeros_at_even else "utf-16-be"
    try:
        text = data.decode(encoding) if encoding else _mended(data.decode("utf-8", "surrogateescape"))
    except UnicodeDecodeError:
        raise InputError(tr("The file is not a text, xlsx or ods table. Save it as one of those.")) from None
    return text.replace("\ufeff", "").rstrip("\x1a\0")


def _mended(text: str) -> str:
    """Byte by byte, because a file that two programs have edited can hold two encodings."""
    stray = "".join(_NOT_UTF_8.findall(text)).encode("utf-8", "surrogateescape")
    page = max(_CODE_PAGES, key=lambda page: sum(sign in _USUAL_SIGNS for sign in stray.decode(page, "ignore")))
    return _NOT_UTF_8.sub(lambda match: match[0].encode("utf-8", "surrogateescape").decode(page), text)


def readings(text: str) -> Iterator[Sheet]:
    """The text split by each separator that it may have. A first line like sep=; is Excel's way to name one."""
    declared = _DECLARED_SEPARATOR.match(text)
    if declared:
        text = text[declared.end() :]
    for separator in dict.fromkeys([*(declared[1] if declared else ""), *SEPARATORS]):
        yield Sheet(separator=separator, lines=_lines(text, separator))


def refuse_shifted_cells(line: Line, separator: str, header_width: int) -> None:
    number, cells = line
    # An unclosed quote swallows the rows after it into one cell.
    if any("\n" in cell and cell.count(separator) >= max(len(cells) - 1, 2) for cell in map(str, cells)):
        raise _stray_quote(number)
    # An unquoted decimal comma in a comma-separated file shifts every cell after it.
    if any(cells[header_width:]):
        raise InputError(tr("Row {row} has more cells than the header. Look for a stray separator.", row=number))


def _lines(text: str, separator: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for row in reader:
            cells: list[Cell] = [_unwrapped(cell) if "=" in cell else cell.strip() for cell in row]
            if any(cells):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise _stray_quote(number) from None


def _unwrapped(cell: str) -> str:
    """Some programs write ="007" to keep Excel from changing the text."""
    text = cell.strip()
    return text[2:-1].strip() if text.startswith('="') and text.endswith('"') else text


def _stray_quote(number: int) -> InputError:
    return InputError(tr("Row {row} cannot be read. Look for a stray quotation mark.", row=number))
