"""The focus areas as polygons."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from shapely.geometry.base import BaseGeometry

from ..engine.arrays import Indices
from ..geometry.buffer import buffer, densified
from ..geometry.frame import Frame
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress


class Zoned(Protocol):
    @property
    def zones_m(self) -> Mapping[str, float]:
        """By criterion."""


Z = TypeVar("Z", bound=Zoned)


@dataclass(frozen=True, eq=False)
class Zone(Generic[Z]):
    geometry: BaseGeometry
    criterion: str
    distance_m: float
    assessment: Z
    fire_id: str | None  # None where several fires share the zone


def draw_zones(
    shapes: Shapes, ids: Sequence[str], groups: Sequence[tuple[Z, Indices]], progress: Progress
) -> list[Zone[Z]]:
    """Around each group's rows together. The widest come first, so that a map draws the narrower ones on top."""
    zones = []
    for done, (assessment, rows) in enumerate(groups):
        sources, fire_id = shapes.take(rows), ids[rows[0]] if len(rows) == 1 else None
        for number, (criterion, distance_m) in enumerate(assessment.zones_m.items()):
            start, end = ((done + part / len(assessment.zones_m)) / len(groups) for part in (number, number + 1))
            geometry = buffer(sources, distance_m, progress.part(start, end))
            zones.append(Zone(geometry, criterion, distance_m, assessment, fire_id))
    return sorted(zones, key=lambda zone: -zone.distance_m)


def zones_as_wkb(zones: Sequence[Zone[Z]], frame: Frame, crs: str) -> list[bytes]:
    return frame.to_wkb(densified(Shapes.from_geometries(zone.geometry for zone in zones)), crs)
