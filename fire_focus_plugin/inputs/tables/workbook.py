"""The sheets of xlsx and ods files.

GDAL reads these too, but guesses a header and a type for each column, which loses cells under a title row. Nor does
it tell what is hidden or shown as a percentage.
"""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator

from ...engine.errors import InputError
from ...engine.language import tr
from . import ods, xlsx
from .sheet import Sheet
from .zipped_xml import damage_refused

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # xls, and any Excel file with a password
_MARKUP = (b"<?xml", b"<html", b"<!doctype", b"<table")  # what many programs export under the name .xls


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE)) or data[:100].lstrip(b"\xef\xbb\xbf \r\n").lower().startswith(
        _MARKUP
    )


def read_workbook(data: bytes) -> Iterator[Sheet]:
    if not data.startswith(_ZIP):
        raise _other_format()
    with damage_refused(), zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if "xl/workbook.bin" in names or "encrypted-package" in names:
            raise _other_format()
        yield from ods.read_sheets(archive) if ods.CONTENT in names else xlsx.read_sheets(archive)


def _other_format() -> InputError:
    return InputError(
        tr(
            "The file is not a text, xlsx or ods table: it has another format, such as Excel's old xls, or a password. "
            "Open it in Excel or LibreOffice, and save it as xlsx without a password."
        )
    )
