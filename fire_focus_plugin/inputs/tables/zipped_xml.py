"""The XML parts of a workbook, read piece by piece so that memory does not grow with the file."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from ...engine.errors import InputError
from ...engine.language import tr
from ..limits import MAX_UNPACKED_BYTES
from .sheet import Cell, too_large

Attributes = dict[str, str]

WIDEST_SHEET = 16_384  # columns, in Excel and LibreOffice

_PIECE_BYTES = 1 << 16
_MAX_DEPTH = 100


class Handler:
    """Is told of each element, by its tag without a prefix. Text is kept while `is_listening`."""

    def __init__(self) -> None:
        self.is_listening = False
        self.texts: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""

    def take_text(self) -> str:
        text = "".join(self.texts).strip()
        self.texts.clear()
        return text


@contextmanager
def damage_refused() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        ArithmeticError,
        LookupError,
        ValueError,
        RuntimeError,
        OSError,
        EOFError,
    ):
        raise InputError(tr("The file is damaged, or it is not an xlsx or ods spreadsheet.")) from None


def feed(archive: zipfile.ZipFile, name: str, handler: Handler) -> Iterator[None]:
    """Pauses after each piece, for the caller to take what the handler has found."""
    with damage_refused():
        if archive.getinfo(name).file_size > MAX_UNPACKED_BYTES:
            raise too_large()
        parser = _parser(handler)
        with archive.open(name) as part:
            while piece := part.read(_PIECE_BYTES):
                parser.Parse(piece, False)
                yield
        parser.Parse(b"", True)
        yield


def read_whole(archive: zipfile.ZipFile, name: str, handler: Handler) -> None:
    """A part that is absent has nothing to tell."""
    if name in archive.namelist():
        for _ in feed(archive, name, handler):
            pass


def without_prefixes(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


def put(cells: list[Cell], position: int, value: Cell, repeats: int = 1) -> None:
    if value == "":
        return
    if position + repeats > WIDEST_SHEET:
        raise too_large()
    if position == len(cells) and repeats == 1:
        cells.append(value)
    else:
        cells += [""] * (position - len(cells))
        cells[position : position + repeats] = [value] * repeats


def _parser(handler: Handler) -> expat.XMLParserType:
    depth = 0

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > _MAX_DEPTH:
            raise too_large()
        handler.start(tag.rpartition(":")[2] if ":" in tag else tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        handler.end(tag.rpartition(":")[2] if ":" in tag else tag)

    def add_text(text: str) -> None:
        if handler.is_listening:
            handler.texts.append(text)

    def refuse_doctype(*_: object) -> None:
        raise ValueError  # spreadsheets have none, and its entities could expand without bound

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = add_text
    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.buffer_text = True
    return parser
