"""Opening SQLite files, and naming things in SQL."""

from __future__ import annotations

import sqlite3
from pathlib import Path

WAIT_FOR_LOCK_S = 5.0


def read_only_uri(path: Path) -> str:
    # SQLite wants a network share's host in the path, not in the authority.
    uri = path.absolute().as_uri()
    return f"file://{'' if uri.startswith('file:///') else '//'}{uri.removeprefix('file://')}?mode=ro"


def connect_to_read(path: Path) -> sqlite3.Connection:
    """A run's layers may be released on another thread than the one that read them."""
    return sqlite3.connect(read_only_uri(path), uri=True, check_same_thread=False)


def connect_to_change(path: Path) -> sqlite3.Connection:
    database = sqlite3.connect(path, timeout=WAIT_FOR_LOCK_S, isolation_level=None)
    database.text_factory = lambda text: text.decode(errors="replace")
    return database


def quoted(name: str) -> str:
    """A table or column name for SQL, where names cannot be bound as values."""
    return '"' + name.replace('"', '""') + '"'
