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
from ..geometry.routes import Places, places_along
from ..geometry.shapes import Shapes
from ..geometry.wkb import LINE, POINT, SHELL
from ..inputs.layer import Progress
from .fires import FireGroup, Fires

MANY_DEATHS = 10  # Bkl article 5.15
ESTIMATES = ("dead_day", "dead_night", "max_day", "max_night")
OUTDOORS = ("out_day", "out_night")
WITH_PLAN = {
    "dead_day": "plan_day",
    "dead_night": "plan_night",
    "max_day": "pmax_day",
    "max_night": "pmax_night",
    "out_day": "pout_day",
    "out_night": "pout_night",
    "unknown": "unknown_with_plan",
}

_ON_THE_LINE_M = 0.001
_PLACES_PER_BLOCK = 500


@dataclass(frozen=True, eq=False)
class Occupied:
    """Footprints and who is in them; NaN where that is unknown."""

    footprints: Shapes
    day: Floats
    night: Floats
    is_office: Mask
    undercounted: Mask

    def beside(self, other: Occupied) -> Occupied:
        names = ("day", "night", "is_office", "undercounted")
        joined = {name: np.concatenate([getattr(self, name), getattr(other, name)]) for name in names}
        return Occupied(Shapes.join([self.footprints, other.footprints]), **joined)


class Town:
    """The surveyed buildings and those of a plan. Some of their occupants are outdoors."""

    def __init__(self, built: Occupied, planned: Occupied | None, coverage: Coverage, outdoors: PeopleOutdoors) -> None:
        self.population = built.beside(planned) if planned else built
        self.index = FootprintIndex(self.population.footprints)
        self.coverage, self.outdoors = coverage, outdoors
        self._first_planned = len(built.day) if planned else None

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
            totals: dict[str, Floats] = {}
            for reach_m, per_pair in ((harm.reach_m, self._indoors), (harm.outdoor_reach_m, self._outdoors)):
                near = np.flatnonzero(distance_m <= reach_m)
                for name, values in per_pair(harm, building[near], distance_m[near]).items():
                    totals |= self._sums(name, fire[near], building[near], np.nan_to_num(values), fires)
            by_wind.append(totals)
        return {name: np.max([totals[name] for totals in by_wind], axis=0) for name in by_wind[0]}

    def _sums(self, name: str, fire: Indices, building: Indices, values: Floats, fires: int) -> dict[str, Floats]:
        every = np.bincount(fire, values, fires).astype(float)
        if self._first_planned is None:
            return {name: every}
        today = np.bincount(fire, values * (building < self._first_planned), fires).astype(float)
        return {name: today, **({WITH_PLAN[name]: every} if name in WITH_PLAN else {})}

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


def rupture_places(fires: Fires, step_m: float, progress: Progress) -> Places:
    by_scenario = (fires.shapes.take(rows) for rows in fires.rows_by_scenario().values())
    return places_along([each.keep_paths(each.path_kinds == LINE) for each in by_scenario], step_m, progress)


def find_hotspots(groups: Sequence[FireGroup], town: Town, places: Places, progress: Progress) -> dict[str, Any]:
    """The sums at each location, with `xy` and `fire`, the row of each location's fire. Empty if there is none.

    Places that lie on none of the fires are left out.
    """
    lines = [group.shapes.keep_paths(group.shapes.path_kinds == LINE) for group in groups]
    place_index = FootprintIndex(Shapes.from_points(places.xy))

    on_lines, elsewhere = [], []
    for done, (group, its_lines) in enumerate(zip(groups, lines)):
        part = progress.part(done / len(groups), (done + 1) / len(groups))
        if len(its_lines.xy):
            found = Sources(its_lines).nearest(place_index, _ON_THE_LINE_M, part.part(0, 0))
            if len(found.footprint):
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
            for name in (*WITH_PLAN, *WITH_PLAN.values(), "past_data")
            if name in every
        }
        place = worst.pop("place")
        spots.insert(
            0, {**worst, "xy": places.xy[place], "route": places.route[place], "chain_m": places.chain_m[place]}
        )
    return _stacked(spots) if spots else {}


def _stacked(blocks: Sequence[dict[str, Any]]) -> dict[str, Any]:
    return {name: np.concatenate([block[name] for block in blocks]) for name in blocks[0]}


def with_verdict(spots: dict[str, Any], doubted: Mask) -> dict[str, Any]:
    """On incomplete data a sum is a lower bound, and cannot rule out ten. With unknown occupants it is not zero."""
    unknown = spots["unknown"] > 0
    estimates = {name: np.where(unknown & (spots[name] == 0), np.nan, spots[name]) for name in (*ESTIMATES, *OUTDOORS)}
    sums = spots
    if "plan_day" in spots:
        sums = with_plan(spots)
        in_plan, unknown = spots["unknown_with_plan"] > spots["unknown"], spots["unknown_with_plan"] > 0
        for name in (*ESTIMATES, *OUTDOORS):
            # Nor does a plan add nobody because it gives no number.
            hides = (unknown & (sums[name] == 0)) | (in_plan & (sums[name] == spots[name]))
            estimates[WITH_PLAN[name]] = np.where(hides, np.nan, sums[name])
    toll = toll_of(sums, unknown | spots["past_data"] | doubted)
    return {**spots, **estimates, "toll": toll.tolist(), "ten_plus": np.where(toll == "unknown", np.nan, toll != "no")}


def with_plan(spots: Any) -> dict[str, Floats]:
    """The sums once the plan is built, under the names of today's. Where the plan's people are unknown, today's."""
    return {name: np.fmax(spots[WITH_PLAN[name]], spots[name]) for name in (*ESTIMATES, *OUTDOORS)}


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


def toll_range(sums: Any) -> tuple[Floats, Floats]:
    """The lower and the upper estimate at each place, each at the worse time of day."""
    lower = np.fmax(*likely_deaths(sums))
    return lower, np.fmax(lower, np.fmax(sums["max_day"], sums["max_night"]))
