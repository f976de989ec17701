"""Coordinate transforms through pyproj."""

from __future__ import annotations

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..engine.arrays import Floats
from ..inputs.layer import Box


class PyprojProjector:
    def __init__(self) -> None:
        self._transformers: dict[tuple[str, str], Transformer] = {}

    def transform(self, xy: Floats, source_crs: str, target_crs: str) -> Floats:
        try:
            if (source_crs, target_crs) not in self._transformers:
                self._transformers[source_crs, target_crs] = Transformer.from_crs(
                    source_crs, target_crs, always_xy=True
                )
        except ProjError:
            return np.full(xy.shape, np.nan)
        # Two rows at least: pyproj takes a single one for a scalar.
        padded = np.vstack([xy, xy[:1]])
        return np.column_stack(self._transformers[source_crs, target_crs].transform(*padded.T))[: len(xy)]

    def area_of_use(self, crs: str) -> Box | None:
        area = CRS(crs).area_of_use
        return None if area is None else area.bounds

    def is_geographic(self, crs: str) -> bool:
        return CRS(crs).is_geographic
