"""One of our figures beside a published one."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from tools.markdown import table


@dataclass(frozen=True)
class Comparison:
    case: str
    ours: float
    published: float

    @property
    def error(self) -> float:
        return self.ours / self.published - 1


@dataclass(frozen=True)
class Printed:
    """A figure that must match to the digits that its source prints."""

    case: str
    ours: float
    printed: str
    last_digit: float | None = None  # for trailing zeros that are not significant

    @property
    def matches(self) -> bool:
        last_digit = self.last_digit or 10.0 ** -len(self.printed.partition(".")[2])
        return abs(self.ours - float(self.printed)) <= last_digit / 2 * (1 + 1e-9)


def comparison_table(comparisons: Iterable[Comparison]) -> str:
    rows = [[each.case, f"{each.ours:.4g}", f"{each.published:g}", f"{each.error:+.1%}"] for each in comparisons]
    return table(["Case", "Ours", "Published", "Difference"], rows)
