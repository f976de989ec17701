"""One of our result layers, read back into plain columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Floats, Indices, Mask
from ...engine.errors import InputError
from ...engine.language import format_number, tr, translatable
from ...engine.quantity import Quantity
from ...geometry.frame import Frame
from ...geometry.placement import place
from ...geometry.shapes import Shapes
from ...inputs.layer import Features, Layer, optional_values
from ...inputs.units import read_column
from ...inputs.values import as_text, find_column, is_blank, parse_flag
from ...jobs.outputs import Field, LayerOutput
from ..steps.plan import feature_names

_AMOUNT = Quantity(translatable("Value"), "", 0, 1e30)


@dataclass(frozen=True, eq=False)
class Rows:
    """Its shapes and a column per field. Numbers and flags are floats, with NaN for NULL."""

    shapes: Shapes
    columns: Mapping[str, Any]
    names: list[str]  # what a reader knows each feature by

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, name: str) -> Any:
        return self.columns[name]

    def take(self, rows: Indices) -> Rows:
        columns = {name: values[rows] for name, values in self.columns.items()}
        return Rows(self.shapes.take(rows), columns, [self.names[row] for row in rows.tolist()])

    def inside(self, criterion: str) -> Mask:
        """Of exposed buildings: those that touch a zone."""
        return np.isin(self.columns[f"in_{criterion}"], ("partly", "wholly"))


def joined(parts: Sequence[Rows]) -> Rows:
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0].columns}
    return Rows(Shapes.join([part.shapes for part in parts]), columns, [name for part in parts for name in part.names])


def total(values: Floats) -> str:
    """A sum of what is known, as a whole number; a question mark if nothing is."""
    return "?" if len(values) and np.isnan(values).all() else format_number(float(np.nansum(values)), 0)


def buildings_in_words(zone: str, buildings: Rows) -> str:
    if not len(buildings):
        return tr("There is no building in {zone}.", zone=zone)
    return tr(
        "There {count:is|are} {count} {count:building|buildings} in {zone}, with about {day} "
        "{day:person|people} by day and {night} at night.",
        zone=zone,
        count=len(buildings),
        day=total(buildings["occ_day"]),
        night=total(buildings["occ_night"]),
    )


def require_fields(layer: Layer, names: Sequence[str], output: LayerOutput) -> None:
    for name in names if layer.count else ():  # an empty GeoJSON file has lost its fields
        if find_column(layer.columns, name) is None:
            raise InputError(
                tr(
                    "Layer '{layer}' has no field '{field}', so it is not the result '{result}'.",
                    layer=layer.name,
                    field=name,
                    result=tr(output.label),
                )
            )


def read_rows(features: Features, output: LayerOutput, frame: Frame, name_columns: Sequence[str] = ()) -> Rows:
    def column(field: Field) -> Any:
        name = find_column(features.layer.columns, field.name)
        if field.kind is str:
            return np.array([as_text(value) for value in optional_values(features, name)], dtype=object)
        if field.kind is bool:
            return np.array(
                [np.nan if is_blank(value) else parse_flag(value) for value in optional_values(features, name)], float
            )
        return read_column(features, name, _AMOUNT)

    # An empty layer may have lost its CRS.
    shapes = place(features, frame.projector, frame=frame).shapes if len(features) else Shapes.from_wkb([])
    names = feature_names(features, find_column(features.layer.columns, *name_columns))
    return Rows(shapes, {field.name: column(field) for field in output.fields}, names)
