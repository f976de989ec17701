"""Writing result files so that they appear whole or not at all."""

from __future__ import annotations

import re
import shutil
import uuid
from pathlib import Path
from types import TracebackType

from ..engine.errors import InputError
from ..engine.language import tr

SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".ods")

_FORMULA_START = re.compile(r"\s*([=@]|of:=|[+-](?![0-9]+([.,][0-9]+)?$))|[\t\r]")
# Left beside a new file, these would be taken for parts of it.
_STALE_ENDINGS = {".gpkg": (".gpkg-wal", ".gpkg-shm"), ".shp": (".qix", ".sbn", ".sbx")}


def as_plain_text(value: object) -> object:
    """Keep a spreadsheet from running a cell as a formula.

    >>> as_plain_text("=1+1"), as_plain_text("-5"), as_plain_text(-5)
    ("'=1+1", '-5', -5)
    """
    return f"'{value}" if isinstance(value, str) and _FORMULA_START.match(value) else value


def cannot_write(path: object, cause: object) -> InputError:
    return InputError(tr("{file} could not be written: {cause}", file=path, cause=cause))


def write_text(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise cannot_write(path.name, error.strerror) from None


class Staging:
    """Files are written in a folder beside their destination, and moved there only if the block ends well."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def path_for(self, destination: Path) -> Path:
        destination = destination.resolve()
        if destination in self._folders:
            raise cannot_write(destination, tr("two outputs have this same name."))
        if destination.is_dir():
            raise cannot_write(destination, tr("it is a folder."))
        # Not mkdtemp: on Windows, files moved out of its folder stay unreadable for colleagues.
        folder = self._folders[destination] = destination.with_name(f".fire-focus-{uuid.uuid4().hex[:12]}")
        try:
            folder.mkdir(parents=True)
        except OSError as error:
            raise cannot_write(destination, error.strerror) from None
        return folder / destination.name

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        try:
            if error is None:
                self._publish()
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)

    def _publish(self) -> None:
        for destination, folder in self._folders.items():
            try:
                for ending in _STALE_ENDINGS.get(destination.suffix.lower(), ()):
                    destination.with_name(destination.stem + ending).unlink(missing_ok=True)
                for staged in folder.iterdir():
                    staged.replace(destination.with_name(staged.name))
            except OSError as error:
                raise cannot_write(destination, error.strerror) from None
