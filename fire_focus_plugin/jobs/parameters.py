"""The kinds of parameter. Each shell derives its dialog, options or arguments from these declarations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, Optional, TypeVar

from ..document.maps import Backdrop
from ..engine.language import tr
from ..engine.quantity import Quantity
from ..inputs.findings import Topic
from ..inputs.layer import Layer

T_co = TypeVar("T_co", covariant=True)

_REQUIRED: Any = None  # for a keyword that follows optional ones; kw_only needs Python 3.10

POINTS, LINES, POLYGONS = range(3)
ANY_GEOMETRY = (POINTS, LINES, POLYGONS)


@dataclass(frozen=True, eq=False)
class Parameter(Generic[T_co]):
    """The type argument is what a run gets for the parameter."""

    name: str
    label: str = ""
    advanced: bool = False
    required: bool = False
    is_later: bool = False  # added to a released algorithm, so saved models lack it

    @property
    def title(self) -> str:
        return tr(self.label)

    @property
    def default_value(self) -> object:
        return None


@dataclass(frozen=True, eq=False)
class Number(Parameter[Optional[float]]):
    quantity: Quantity = _REQUIRED
    unit_by: Choice | None = None  # a parameter that says what unit the number is in

    @property
    def title(self) -> str:
        label = tr(self.label or self.quantity.label)
        return f"{label} ({self.quantity.unit})" if self.quantity.unit and not self.unit_by else label

    @property
    def default_value(self) -> float | None:
        return None if self.quantity.default is None else float(self.quantity.default)


@dataclass(frozen=True, eq=False)
class Choice(Parameter[str]):
    """Scripts choose by position, so new options go at the end."""

    options: Mapping[str, str] = _REQUIRED  # labels by code
    default: int = 0

    @property
    def default_value(self) -> str:
        return list(self.options)[self.default]


@dataclass(frozen=True, eq=False)
class Flag(Parameter[bool]):
    default: bool = False

    @property
    def default_value(self) -> bool:
        return self.default


@dataclass(frozen=True, eq=False)
class Text(Parameter[Optional[str]]):
    pass


@dataclass(frozen=True, eq=False)
class TableFile(Parameter[Optional[Path]]):
    pass


@dataclass(frozen=True, eq=False)
class LayerInput(Parameter[Optional[Layer]]):
    required: bool = True
    dimensions: tuple[int, ...] = ANY_GEOMETRY  # none for a table, which needs no geometry
    usual_names: tuple[str, ...] = ()  # in a file with several layers, the ones meant; in lower case
    beside: str | None = None  # if not given, a layer of a usual name is taken from this other parameter's file
    topic: Topic = Topic.SOURCES  # of any finding about the layer as a whole


@dataclass(frozen=True, eq=False)
class LayersInput(Parameter[list[Layer]]):
    required: bool = True
    dimensions: tuple[int, ...] = ANY_GEOMETRY
    usual_names: tuple[str, ...] = ()
    topic: Topic = Topic.SOURCES


@dataclass(frozen=True, eq=False)
class MapInput(Parameter[Optional[Backdrop]]):
    """Any layer that QGIS can draw."""


@dataclass(frozen=True, eq=False)
class Column(Parameter[Optional[str]]):
    """A field of one of the input layers."""

    layer: str = "INPUT"
    replaces: Parameter[object] | None = None
    usual_names: tuple[str, ...] = ()  # a dialog suggests such a field

    @property
    def title(self) -> str:
        return tr("{name}, from a field", name=self.replaces.title) if self.replaces else tr(self.label)


def with_fields(
    *parameters: Parameter[object], advanced: bool = True, layer: str = "INPUT"
) -> tuple[Parameter[object], ...]:
    """Each parameter, followed by NAME_FIELD, which takes its value from each feature instead."""
    return tuple(
        each
        for parameter in parameters
        for each in (parameter, Column(f"{parameter.name}_FIELD", advanced=advanced, layer=layer, replaces=parameter))
    )
