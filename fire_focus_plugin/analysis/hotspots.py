"""The toll of each single fire. A pipeline ruptures in one place, so each place along it is a fire of its own."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.harm import Harm
from ..engine.occupants import Ignition
from ..engine.outdoors import PeopleOutdoors
from ..geometry.coverage import Coverage
from ..geometry.distance import FootprintIndex, Sources, group_starts, to_points_m
from ..geometry.routes import places_along
from ..geometry.shapes import Shapes
from ..geometry.wkb import LINE, POINT, SHELL
from ..inputs.layer import Progress
from ..population.census import Population
from .fires import FireGroup

MANY_DEATHS = 10  # Bkl article 5.15
ESTIMATES = ("dead_day", "dead_night", "max_day", "max_night")
OUTDOORS = ("out_day", "out_night")

_ON_THE_LINE_M = 0.001
_PLACES_PER_BLOCK = 500


@dataclass(frozen=True, eq=False)
class Town:
    """The surveyed buildings and their occupants, some of whom are outdoors."""

    index: FootprintIndex
    population: Population
    coverage: Coverage
    outdoors: PeopleOutdoors

    def around_points(self, group: FireGroup, xy: Floats, progress: Progress) -> dict[str, Any]:
        footprints, reach_m, blocks = self.index.footprints, max(group.deadly_within_m, 0), []
        for start in range(0, len(xy), _PLACES_PER_BLOCK):
            progress(start, len(xy))
            block = xy[start : start + _PLACES_PER_BLOCK]
            point, building = self.index.pairs(block, reach_m)
            blocks.append(
                self._worst_totals(group, point, building, to_points_m(footprints, building, block[point]), len(block))
            )
        return {**_stacked(blocks), "past_data": self.coverage.is_passed(xy, group.harm_reach_m)}

    def around_area(self, group: FireGroup, shape: Shapes, progress: Progress) -> dict[str, Any]:
        found = Sources(shape).nearest(self.index, group.deadly_within_m, progress)
        past_data = self.coverage.is_passed(shape.xy, group.harm_reach_m).any(keepdims=True)
        return {**self._worst_totals(group, found.source, found.footprint, found.distance_m, 1), "past_data": past_data}

    def _worst_totals(
        self, group: FireGroup, fire: Indices, building: Indices, distance_m: Floats, fires: int
    ) -> dict[str, Floats]:
        """Sums per fire over pairs of a fire and a building, each in the wind that is worst for it."""
        by_wind = []
        for harm in group.harms:
            totals = {}
            for reach_m, per_pair in ((harm.reach_m, self._indoors), (harm.outdoor_reach_m, self._outdoors)):
                near = np.flatnonzero(distance_m <= reach_m)
                for name, values in per_pair(harm, building[near], distance_m[near]).items():
                    totals[name] = np.bincount(fire[near], np.nan_to_num(values), fires).astype(float)
            by_wind.append(totals)
        return {name: np.max([totals[name] for totals in by_wind], axis=0) for name in by_wind[0]}

    def _indoors(self, harm: Harm, building: Indices, distance_m: Floats) -> dict[str, Any]:
        outcome = harm.outcome(distance_m, self.population.is_office[building])
        day, night = self.population.day[building], self.population.night[building]
        harmed = outcome.lethal | (outcome.p_day + outcome.p_night > 0)
        return {
            "buildings": outcome.ignition != Ignition.NONE,
            "dead_day": day * outcome.p_day,
            "dead_night": night * outcome.p_night,
            "max_day": day * np.where(outcome.lethal, 1, outcome.p_day),
            "max_night": night * np.where(outcome.lethal, 1, outcome.p_night),
            "unknown": harmed & (np.isnan(day + night) | self.population.undercounted[building]),
        }

    def _outdoors(self, harm: Harm, building: Indices, distance_m: Floats) -> dict[str, Any]:
        """They are taken to stand where their building is nearest to the fire."""
        chance = self.outdoors.death_in_clothes(harm.death_outdoors(distance_m), harm.is_fatal_outdoors(distance_m))
        return {
            "out_day": self.population.day[building] * self.outdoors.share_by_day * chance,
            "out_night": self.population.night[building] * self.outdoors.share_at_night * chance,
        }


def find_hotspots(groups: Sequence[FireGroup], town: Town, step_m: float, progress: Progress) -> dict[str, Any]:
    """The sums at each location, with `xy` and `fire`, the row of each location's fire."""
    lines = [group.shapes.keep_paths(group.shapes.path_kinds == LINE) for group in groups]
    places = places_along(lines, step_m, progress.part(0, 0))
    place_index = FootprintIndex(Shapes.from_points(places.xy))

    on_lines, elsewhere = [], []
    for done, (group, its_lines) in enumerate(zip(groups, lines)):
        part = progress.part(done / len(groups), (done + 1) / len(groups))
        if len(its_lines.xy):
            found = Sources(its_lines).nearest(place_index, _ON_THE_LINE_M, part.part(0, 0))
            totals = town.around_points(group, places.xy[found.footprint], part)
            on_lines.append({**totals, "place": found.footprint, "fire": group.rows[found.source]})
        points = group.shapes.keep_paths(group.shapes.path_kinds == POINT)
        if len(points.xy):
            totals = town.around_points(group, points.xy, part)
            elsewhere.append({**totals, "xy": points.xy, "fire": group.rows[points.shape_of_vertex]})
        for row in np.flatnonzero(group.shapes.dimensions == SHELL).tolist():
            totals = town.around_area(group, group.shapes.take([row]), part.part(1, 1))
            inside = np.array(group.shapes.geometry(row).representative_point().coords)
            elsewhere.append({**totals, "xy": inside, "fire": group.rows[[row]]})

    spots = [{**spot, **dict.fromkeys(("route", "chain_m"), np.full(len(spot["fire"]), np.nan))} for spot in elsewhere]
    if on_lines:
        # Where two scenarios share a place, as at a join or in one trench, each figure is the worse one.
        every = _stacked(on_lines)
        order = np.lexsort(
            (every["fire"], -every["buildings"], -sum(every[name] for name in (*ESTIMATES, *OUTDOORS)), every["place"])
        )
        starts = group_starts(every["place"][order])
        worst = {name: values[order[starts]] for name, values in every.items()}
        worst |= {
            name: np.maximum.reduceat(every[name][order], starts)
            for name in (*ESTIMATES, *OUTDOORS, "unknown", "past_data")
        }
        place = worst.pop("place")
        spots.insert(
            0, {**worst, "xy": places.xy[place], "route": places.route[place], "chain_m": places.chain_m[place]}
        )
    return _stacked(spots)


def _stacked(blocks: Sequence[dict[str, Any]]) -> dict[str, Any]:
    return {name: np.concatenate([block[name] for block in blocks]) for name in blocks[0]}


def with_verdict(spots: dict[str, Any], doubted: Mask) -> dict[str, Any]:
    """On incomplete data a sum is a lower bound, and cannot rule out ten. With unknown occupants it is not zero."""
    unknown = spots["unknown"] > 0
    toll = toll_of(spots, unknown | spots["past_data"] | doubted)
    estimates = {name: np.where(unknown & (spots[name] == 0), np.nan, spots[name]) for name in (*ESTIMATES, *OUTDOORS)}
    return {**spots, **estimates, "toll": toll.tolist(), "ten_plus": np.where(toll == "unknown", np.nan, toll != "no")}


def toll_of(sums: Mapping[str, Floats], incomplete: Mask) -> np.ndarray:
    """The bounding estimate reaches ten beside nearly every pipe in a town, so that alone tells little."""

    def reaches_ten(deaths: Floats) -> Mask:
        return deaths.round(9) >= MANY_DEATHS

    likely = reaches_ten(np.maximum(*likely_deaths(sums)))
    possible = reaches_ten(np.maximum(sums["max_day"], sums["max_night"]))
    return np.select([likely, possible, incomplete], ["likely", "possible", "unknown"], "no")


def likely_deaths(sums: Any) -> tuple[Floats, Floats]:
    """Indoors and outdoors together, by day and at night; NaN only where both are unknown."""
    by_day, at_night = (
        np.where(np.isnan(indoors), outdoors, indoors + np.nan_to_num(outdoors))
        for indoors, outdoors in ((sums[f"dead_{time}"], sums[f"out_{time}"]) for time in ("day", "night"))
    )
    return by_day, at_night
