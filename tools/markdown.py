"""Tables for the docs, and the marked places in a page where they go."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def filled(page: Path, blocks: Mapping[str, str]) -> str:
    """The page with each block put between its `<!-- name -->` and `<!-- end -->`."""
    text = page.read_text(encoding="utf-8")
    for name, block in blocks.items():
        place = re.search(f"<!-- {name} -->\n(.*?)<!-- end -->", text, flags=re.DOTALL)
        if place is None:
            raise ValueError(f"{page.name} has no place for '{name}'")
        text = f"{text[: place.start(1)]}{block}\n{text[place.end(1) :]}"
    return text


def fill(page: Path, blocks: Mapping[str, str]) -> None:
    page.write_text(filled(page, blocks), encoding="utf-8")
