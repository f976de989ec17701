"""How to read a building layer, and what its own columns say of each building."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..engine.arrays import Floats, Mask
from ..engine.errors import InputError
from ..engine.language import translatable
from ..engine.quantity import Quantity
from ..inputs.layer import Features, Layer, optional_values
from ..inputs.registers.bag import BagColumns, parse_areas_m2
from ..inputs.units import read_column
from ..inputs.values import for_each, parse_number, says_unknown
from .census import Uses, joined_uses, parse_uses
from .footprints import Entries
from .occupancy import OccupancyTable

_UNIT_COUNT = Quantity(translatable("Number of units"), "", 0, 100_000)
_MOST_LEVELS = 200


@dataclass(frozen=True)
class Registry:
    """A field left as None is looked for under its usual names."""

    occupancy: OccupancyTable
    units: Layer | None = None
    vulnerable_buildings: Layer | None = None
    use_field: str | None = None
    floor_area_field: str | None = None
    unit_count_field: str | None = None
    day_field: str | None = None
    night_field: str | None = None
    vulnerability_field: str | None = None

    def columns_of(self, layer: Layer) -> BagColumns:
        usual = BagColumns.of_buildings(layer)
        return replace(
            usual,
            use=self.use_field or usual.use,
            amenity=None if self.use_field else usual.amenity,
            area=self.floor_area_field or usual.area,
            unit_count=self.unit_count_field or usual.unit_count,
        )


@dataclass(frozen=True, eq=False)
class Stated:
    """One value per building; NaN where the layer does not say."""

    uses: list[Uses]
    use_is_unknown: Mask  # it says so, which is not the same as having none
    floor_m2: Floats  # of the whole building
    unit_m2: Floats  # of its mean unit
    largest_m2: Floats
    levels: Floats

    @classmethod
    def read(
        cls, entries: Entries, columns: BagColumns, occupancy: OccupancyTable, *, every_size: bool = False
    ) -> Stated:
        def uses(features: Features) -> list[Uses]:
            general, amenities = (parse_uses(optional_values(features, c)) for c in (columns.use, columns.amenity))
            if columns.amenity is None:
                return general
            return [
                joined_uses(tuple(filter(occupancy.find, its)), known)
                if (known := tuple(filter(occupancy.find, amenity)))
                else its
                for its, amenity in zip(general, amenities)
            ]

        def areas_m2(column: str | None) -> Floats:
            found_m2 = np.full(len(entries), np.nan)
            if column:
                found_m2[in_use] = used.highest(lambda features: parse_areas_m2(features.values(column)))
            return found_m2

        its_uses = entries.combined(uses, joined_uses)
        # Most buildings without units are sheds, whose size does not matter.
        in_use = np.arange(len(entries)) if every_size else np.flatnonzero(list(map(bool, its_uses)))
        used = entries.take(in_use)
        smallest_m2, largest_m2 = areas_m2(columns.area_min), areas_m2(columns.area_max)
        unknown = entries.combined(lambda features: for_each(says_unknown, optional_values(features, columns.use)), max)
        return cls(
            its_uses,
            np.array(unknown, bool),
            areas_m2(columns.area),
            (np.fmin(smallest_m2, largest_m2) + np.fmax(smallest_m2, largest_m2)) / 2,
            largest_m2,
            entries.highest(
                lambda features: np.array(for_each(_levels, optional_values(features, columns.levels)), float)
            ),
        )


def stated_unit_counts(entries: Entries, columns: BagColumns) -> Floats:
    return entries.highest(lambda features: read_column(features, columns.unit_count, _UNIT_COUNT))


def _levels(value: object) -> float:
    """OpenStreetMap's are free text."""
    try:
        levels = parse_number(value)
    except InputError:
        return np.nan
    return levels if levels and 1 <= levels <= _MOST_LEVELS else np.nan
