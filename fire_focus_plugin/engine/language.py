"""Translation of user-facing text, free of Qt so that every layer can use it."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route `tr` through a catalogue, or back to English with None."""
    global _translate  # noqa: PLW0603
    _translate = translate or str


def tr(text: str, **values: object) -> str:
    """`text` in the user's language, with its {placeholders} filled in.

    >>> tr("{count} buildings", count=3)
    '3 buildings'
    """
    translated = _translate(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark a constant for the catalogue; pass it through `tr` when it is shown."""
    return text


def format_number(value: float, decimals: int | None = None) -> str:
    """A number with the language's decimal mark; without `decimals`, as many as it needs.

    >>> format_number(66.2), format_number(1e6), format_number(431.26, 0)
    ('66.2', '1000000', '431')
    """
    digits = f"{value:.10g}" if decimals is None else f"{value:.{decimals}f}"
    whole, _, fraction = digits.partition(".")
    return tr("{whole}.{fraction}", whole=whole, fraction=fraction) if fraction else whole
