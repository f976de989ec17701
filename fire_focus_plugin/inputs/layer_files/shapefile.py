"""What a Shapefile's table says about itself, and GDAL does not pass on."""

from __future__ import annotations

import re
import struct
from pathlib import Path
from typing import BinaryIO

_HEADER = struct.Struct("<4xIHH17xB2x")  # records, bytes before them, bytes in each, and the code page
_WESTERN_OR_UNSET = (0x00, 0x03, 0x57, 0x58, 0x59)  # programs write these whatever the text is
_SAMPLE_BYTES = 8_000_000
_UTF_8_LETTER = re.compile(b"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}")


def likely_encoding(table: BinaryIO) -> str | None:
    """For a .dbf without a .cpg. None if the table states a code page, or shows no letter that depends on one."""
    header = table.read(_HEADER.size)
    if len(header) < _HEADER.size:
        return None
    _, header_bytes, _, code_page = _HEADER.unpack(header)
    sample = table.read(_SAMPLE_BYTES)[max(header_bytes - _HEADER.size, 0) :]
    if code_page not in _WESTERN_OR_UNSET or sample.isascii():
        return None
    return "UTF-8" if _UTF_8_LETTER.search(sample) else "windows-1252"


def deleted_records(path: Path | None) -> int:
    """Records that are marked as deleted. GDAL counts them, but does not read them."""
    if path is None or path.suffix.lower() != ".shp":
        return 0
    deleted = 0
    try:
        with path.with_suffix(".DBF" if path.suffix.isupper() else ".dbf").open("rb") as table:
            _, header_bytes, record_bytes, _ = _HEADER.unpack(table.read(_HEADER.size))
            table.seek(header_bytes)
            while block := table.read(record_bytes * 10_000):
                deleted += block[::record_bytes].count(b"*")
    except (OSError, struct.error):
        return 0
    return deleted
