"""The occupants of buildings whose units are missing, from what the buildings themselves state."""

from __future__ import annotations

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..inputs.layer import CHUNK_FEATURES, Progress
from ..inputs.values import for_each
from .census import Census, Uses, joined_uses
from .footprints import Entries
from .occupancy import is_block_of_flats
from .registry import Registry, Stated
from .unit_join import JoinedUnits

FLAT_M2 = 100.0
_LARGEST_HOUSE_M2 = 500.0  # a larger building with homes in it has several


class Estimates:
    """Adds buildings to a census, and remembers what it had to assume for which."""

    def __init__(self, census: Census, entries: Entries, registry: Registry, unit_count: Floats) -> None:
        self._census, self._entries, self._occupancy, self._unit_count = census, entries, registry.occupancy, unit_count
        self._columns = registry.columns_of(entries.features.layer)
        self.estimated, self.as_shed, self.as_one_home, self.as_flats, self.unsized_flats = np.zeros(
            (5, len(entries)), bool
        )

    def add_whole(self, buildings: Indices, footprint_m2: Floats, units_cover: Mask, progress: Progress) -> None:
        """Buildings without any unit. The arrays are over all buildings."""
        for start in range(0, len(buildings), CHUNK_FEATURES):
            progress(start, len(buildings))
            rows = buildings[start : start + CHUNK_FEATURES]
            self._add_whole(rows, footprint_m2[rows], units_cover[rows])

    def add_missing(self, missing: Floats, units: JoinedUnits) -> None:
        """For each building, the units that it states beyond those that were found."""
        rows = np.flatnonzero(missing > 0)
        stated = Stated.read(self._entries.take(rows), self._columns, self._occupancy, every_size=True)
        found_uses: dict[int, Uses] = dict.fromkeys(rows.tolist(), ())
        found = np.flatnonzero(missing[units.building] > 0)
        for entry, building in zip(found.tolist(), units.building[found].tolist()):
            found_uses[building] = joined_uses(found_uses[building], units.uses[entry])
        uses = list(map(self._missing_uses, stated.uses, found_uses.values(), missing[rows].tolist()))
        sized = found[np.isfinite(units.area_m2[found])]
        total_m2, count = (
            np.bincount(units.building[sized], each, len(missing))[rows] for each in (units.area_m2[sized], None)
        )
        unit_m2 = _first_known(
            stated.floor_m2 / self._unit_count[rows], stated.unit_m2, total_m2 / np.where(count, count, np.nan)
        )
        # If the largest unit has not turned up, it is among the missing.
        largest_found_m2 = np.zeros(len(missing))
        np.maximum.at(largest_found_m2, units.building[sized], units.area_m2[sized])
        unit_m2 += np.where(
            stated.largest_m2 > largest_found_m2[rows], (stated.largest_m2 - unit_m2) / missing[rows], 0
        )
        self._census.add_estimates(rows, uses, missing[rows], unit_m2)

    def _missing_uses(self, own: Uses, found: Uses, missing: float) -> Uses:
        """Each use that has not turned up takes one unit. Any others are homes, if the building has those."""
        absent = tuple(use for use in own if use not in found)
        homes = tuple(filter(self._census.is_home, own or found)) if missing > len(absent) else ()
        return joined_uses(absent, homes) or own or found

    def _add_whole(self, rows: Indices, footprint_m2: Floats, units_cover: Mask) -> None:
        stated, count = Stated.read(self._entries.take(rows), self._columns, self._occupancy), self._unit_count[rows]
        has_use = np.array(list(map(bool, stated.uses)), bool)
        # In the BAG, a building without a use is a shed. Elsewhere it is a gap in the data.
        self.as_shed[rows] = (
            ~has_use & np.isnan(count) & ~stated.use_is_unknown & (units_cover | self._columns.has_bag_uses)
        )
        self._census.mark_unknown(rows[~has_use & ~self.as_shed[rows] & (count != 0)])

        floor_m2 = _first_known(stated.floor_m2, footprint_m2 * stated.levels)
        has_homes = np.array(for_each(lambda uses: any(map(self._census.is_home, uses)), stated.uses), bool)
        is_block = np.array(for_each(lambda uses: any(map(is_block_of_flats, uses)), stated.uses), bool)
        size_m2, uncounted = _first_known(floor_m2, footprint_m2), has_homes & ~(count > 0)
        flats = uncounted & (is_block | (size_m2 > _LARGEST_HOUSE_M2))
        units = np.fmax(np.where(flats, size_m2 / FLAT_M2, count), 1)
        unit_m2 = _first_known(stated.floor_m2 / units, stated.unit_m2, floor_m2 / units)
        self._census.add_estimates(rows[has_use], list(filter(None, stated.uses)), units[has_use], unit_m2[has_use])
        self.estimated[rows], self.as_one_home[rows] = has_use, uncounted & ~flats
        self.as_flats[rows], self.unsized_flats[rows] = flats & np.isfinite(floor_m2), flats & np.isnan(floor_m2)


def _first_known(*choices: Floats) -> Floats:
    values = choices[0]
    for choice in choices[1:]:
        values = np.where(np.isnan(values), choice, values)
    return values
