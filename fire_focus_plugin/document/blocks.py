"""A document as a list of blocks. All text is plain: whoever renders it escapes it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class TitleBlock:
    items: Sequence[tuple[str, str]]  # a label and its text


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Notice:
    """Paragraphs that the reader must not miss."""

    items: Sequence[str]


@dataclass(frozen=True)
class Grid:
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1  # the others hold numbers
    total: Sequence[str] | None = None


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str


Block = Union[Heading, TitleBlock, Paragraph, Bullets, Notice, Grid, Figure]


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
