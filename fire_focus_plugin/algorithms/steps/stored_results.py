"""Telling our own results apart. Dialogs preselect any layer of the right geometry, so they end up in odd places."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...engine.errors import InputError
from ...engine.language import tr
from ...inputs.findings import Phrase
from ...inputs.layer import Layer
from ...inputs.record import Record
from ...jobs.job import describe
from ...jobs.outputs import LayerOutput
from ...jobs.parameters import Parameter
from . import result_layers

# A result keeps the fields of its input, so those of the later steps come first.
_TELLTALE_FIELDS: Sequence[tuple[LayerOutput, set[str]]] = (
    (result_layers.OVERLAP, {"criterion", "area_m2", "verdict"}),
    (result_layers.ZONING, {"by_dose", "verdict"}),
    (result_layers.EXPOSURE, {"in_flux", "in_dose"}),
    (result_layers.SMOKE_EXPOSURE, {"in_toxic", "dose_share"}),
    (result_layers.HOTSPOTS, {"ten_plus", "chain_m"}),
    (result_layers.FIRES, {"scenario", "fire_id"}),
    (result_layers.EMISSIONS, {"burn_kg_s", "teq_kg_s"}),
    (result_layers.ZONES, {"criterion", "dist_m"}),
)


def result_in(layer: Layer) -> LayerOutput | None:
    names = {name.lower() for name in layer.columns}
    found = next((output for output, fields in _TELLTALE_FIELDS if fields <= names), None)
    return found or (result_layers.SKIPPED if "reason" in names and layer.stored_record else None)


def filtered(layer: Layer, count: int, record: Record | None) -> Phrase | None:
    """The words for a result that has fewer features than were written, if it has."""
    if record is None or count >= (record.rows or 0):
        return None
    return Phrase(
        "Layer '{layer}' has only {held} of the {total} features of its run. The others do not count.",
        layer=layer.name,
        held=count,
        total=record.rows,
    )


def refuse_other_result(layer: Layer, parameter: Parameter[Any], *fitting: LayerOutput) -> None:
    if (found := result_in(layer)) and found not in fitting:
        raise InputError(
            tr(
                "{name}: layer '{layer}' is the result '{result}' of an earlier run. Choose another layer.",
                name=describe(parameter),
                layer=layer.name,
                result=tr(found.label),
            )
        )
