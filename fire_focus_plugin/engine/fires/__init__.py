"""The fire models: each module holds one, a frozen dataclass with a `kind` and a `heat_table` method."""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ..scenario import Fire


def find_models() -> dict[str, type[Fire]]:
    """Every model in this package, by its kind."""
    members = (vars(import_module(f"{__name__}.{module.name}")).values() for module in iter_modules(__path__))
    models: list[Any] = [
        each for found in members for each in found if isinstance(each, type) and hasattr(each, "heat_table")
    ]
    return {model.kind: model for model in models}
