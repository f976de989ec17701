"""Reading layers of zones: ours, or official polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine.language import tr, translatable
from ..engine.quantity import Quantity, not_one_of
from ..engine.scenario import FLUX_LIMIT
from ..inputs.layer import Layer, Progress, feature_error, optional_values, read_all, warn_of_repairs
from ..inputs.units import read_column
from ..inputs.values import find_column, key, quoted
from ..spatial.frame import Frame
from ..spatial.placement import place
from ..spatial.zoning import MapZone
from .job import Run
from .layers import CRITERIA
from .parameters import POLYGONS, LayersInput

ZONES = LayersInput("ZONES", translatable("Focus areas"), dimensions=(POLYGONS,))

_NUMBER = Quantity(translatable("Distance"), "", 0, 1e9)


@dataclass(frozen=True)
class StoredZones:
    zones: list[MapZone]
    computed: bool  # some layer is ours, so that no dose or flux zone means none rather than unknown
    other_limits: bool  # some flux zone is not the legal 10 kW/m² one


def read_zones(run: Run, layers: Sequence[Layer], frame: Frame, progress: Progress) -> StoredZones:
    """A zone that cannot be read stops the run, so that no land seems clear by accident."""
    zones, computed, other_limits = [], False, False
    for layer in layers:
        features = read_all(layer, progress)
        placed = place(features, run.projector, (POLYGONS,), frame).whole(features)
        if not len(features):
            run.feedback.warn(tr("Layer '{layer}' has no features.", layer=layer.name))
        warn_of_repairs(run.feedback, layer, placed.repaired.sum())
        criterion_column = find_column(layer.columns, "criterion")
        computed |= criterion_column is not None
        distance_m, threshold, legal_m = (
            read_column(features, criterion_column and find_column(layer.columns, name), _NUMBER)
            for name in ("dist_m", "threshold", "legal_m")
        )
        for row, value in enumerate(optional_values(features, criterion_column)):
            progress(row, len(features))
            criterion = key(value or "legal")
            if criterion not in CRITERIA:
                raise feature_error(
                    features,
                    row,
                    not_one_of(quoted(value), CRITERIA),
                )
            has_legal = not np.isnan(legal_m[row])
            other_limits |= (
                criterion == "flux" and not has_legal and abs(threshold[row] - (FLUX_LIMIT.default or 0)) > 0
            )
            its_distance_m = None if np.isnan(distance_m[row]) else float(distance_m[row])
            zones.append(MapZone(placed.shapes.geometry(row), criterion, its_distance_m, has_legal))
    return StoredZones(zones, computed, other_limits)
