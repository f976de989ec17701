"""A zone as it is read back from a layer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from shapely.geometry.base import BaseGeometry

from ..engine.arrays import Floats
from ..geometry.shapes import Shapes

# The kinds of focus area. The building rules for fire apply in the first only.
FIRE, EXPLOSION, TOXIC = "fire", "explosion", "toxic"


@dataclass(frozen=True, eq=False)
class MapZone:
    layer_shapes: Shapes
    row: int
    criterion: str
    hazard: str
    is_official: bool  # a polygon from elsewhere, of which we know no more
    distance_m: float | None
    threshold: float | None
    kind: str
    fire_id: str
    zones_m: Mapping[str, float]  # all the zones of its fire, by criterion
    lists_its_zones: bool  # false in older layers, which give only the official distance

    @property
    def bounds(self) -> Floats:
        return self.layer_shapes.bounds[self.row]

    @cached_property
    def geometry(self) -> BaseGeometry:
        return self.layer_shapes.geometry(self.row)

    @property
    def is_of_our_heat(self) -> bool:
        return not self.is_official and self.hazard != TOXIC

    @property
    def has_legal(self) -> bool:
        """Its fire was given an official distance."""
        return "legal" in self.zones_m
