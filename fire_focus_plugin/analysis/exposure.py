"""Which buildings the fires reach, and what the worst fire does to each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Indices, Mask
from ..engine.harm import Harm
from ..engine.occupants import Ignition
from ..geometry.buffer import densified
from ..geometry.distance import FootprintIndex, Nearest, group_starts, to_points_m
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress
from ..inputs.registers.vulnerability import VULNERABILITIES
from ..population.census import Population
from .fires import FireGroup

_OUTLINE_SAMPLE_M = 0.1
_INTERIOR_SAMPLES = 30
_BUILDINGS_PER_BLOCK = 20_000


@dataclass(frozen=True, eq=False)
class Reach:
    """What each group of fires reaches, and all those buildings together."""

    groups: Sequence[FireGroup]
    nearest: list[Nearest]
    surveyed: Indices  # those where anyone may die, also outdoors, and the exposed
    exposed: Indices  # those that touch a zone or come to harm

    @classmethod
    def of(cls, groups: Sequence[FireGroup], index: FootprintIndex, progress: Progress) -> Reach:
        nearest = [
            group.nearest(
                index, group.surroundings.reach_m, progress.part(done / len(groups), (done + 1) / len(groups))
            )
            for done, group in enumerate(groups)
        ]
        surveyed = np.unique(np.concatenate([found.footprint for found in nearest]))
        exposed = [found.footprint[found.distance_m <= group.reach_m] for group, found in zip(groups, nearest)]
        return cls(groups, nearest, surveyed, np.unique(np.concatenate(exposed)))

    def by(self, groups: Sequence[FireGroup], index: FootprintIndex, progress: Progress) -> Reach:
        """The same buildings, against fires that reach at least those."""
        nearest = []
        for found in Reach.of(groups, index, progress).nearest:
            kept = np.isin(found.footprint, self.surveyed)
            nearest.append(Nearest(*(values[kept] for values in vars(found).values())))
        return Reach(groups, nearest, self.surveyed, self.exposed)


def assess_buildings(
    reach: Reach, footprints: Shapes, population: Population, fire_ids: Sequence[str], progress: Progress
) -> dict[str, Any]:
    """The exposure fields, with an entry per building of `reach.exposed`."""
    if not len(reach.exposed):
        return {}
    columns, rows = (
        _assess_surveyed(reach, footprints, population, fire_ids, progress),
        np.searchsorted(reach.surveyed, reach.exposed),
    )
    return {name: values[rows].tolist() if values.dtype == object else values[rows] for name, values in columns.items()}


def _assess_surveyed(
    reach: Reach, footprints: Shapes, population: Population, fire_ids: Sequence[str], progress: Progress
) -> dict[str, Any]:
    count = len(reach.surveyed)
    hits = _every_hit(reach, population, progress.part(0, 0.5))
    progress(0.5)
    # The worst fire kills most, then ignites most, then gives the highest dose; a tie goes to the nearest.
    severity = [np.nan_to_num(hits[name]) for name in ("peak_kw", "dose", "ignition", "p_day", "p_night")]
    order = np.lexsort((hits["fire"], hits["dist_m"], *(-values for values in severity), hits["building"]))
    starts = group_starts(hits["building"][order])
    chosen = order[starts]
    worst = {name: values[chosen] for name, values in hits.items()}
    # Another fire may be hotter or last longer than the one that kills most.
    highest = {name: np.fmax.reduceat(hits[name][order], starts) for name in ("peak_kw", "dose", "p_out", "p_window")}
    ignite_s = np.fmin.reduceat(hits["ignite_s"][order], starts)
    lethal = np.bincount(hits["building"], hits["lethal"], count) > 0
    glass_load = np.full(count, np.nan)
    np.fmax.at(glass_load, hits["building"], hits["glass_load"])

    dead_day, dead_night = population.day * worst["p_day"], population.night * worst["p_night"]
    exposed_footprints = footprints.take(reach.surveyed)
    return {
        "fire_id": _named(fire_ids, worst["fire"]),
        "dist_m": worst["dist_m"],
        "in_dose": _inside_zone(reach, "dose", exposed_footprints, progress.part(0.5, 0.75)),
        "in_flux": _inside_zone(reach, "flux", exposed_footprints, progress.part(0.75, 1)),
        "in_legal": _inside_official_zone(reach, exposed_footprints, progress.part(1, 1)),
        **highest,
        "ignite_s": ignite_s,
        "ignition": _named([state.name.lower() for state in Ignition], worst["ignition"]),
        "engulfed": worst["engulfed"],
        "glass": np.where(np.isnan(glass_load), np.nan, glass_load >= 1),
        "use": np.array(population.use, dtype=object),
        "vuln": _named(VULNERABILITIES, population.vulnerability),
        "occ_day": population.day,
        "occ_night": population.night,
        "p_day": worst["p_day"],
        "p_night": worst["p_night"],
        "dead_day": dead_day,
        "dead_night": dead_night,
        "max_day": np.where(lethal, population.day, dead_day),
        "max_night": np.where(lethal, population.night, dead_night),
    }


def _named(names: Sequence[str], codes: Indices) -> np.ndarray:
    return np.array(names, dtype=object)[codes]


def _every_hit(reach: Reach, population: Population, progress: Progress) -> dict[str, Any]:
    """An entry for each building and each scenario that reaches it."""
    hits = []
    for done, (group, found) in enumerate(zip(reach.groups, reach.nearest)):
        for start in range(0, len(found.footprint), _BUILDINGS_PER_BLOCK):
            progress(done, len(reach.groups))
            block = slice(start, start + _BUILDINGS_PER_BLOCK)
            building, distance_m = np.searchsorted(reach.surveyed, found.footprint[block]), found.distance_m[block]
            by_wind = [_harm_at(harm, distance_m, population.is_office[building]) for harm in group.harms]
            worst = {
                name: reduce(np.fmin if name == "ignite_s" else np.fmax, (each[name] for each in by_wind))
                for name in by_wind[0]
            }
            hits.append({"building": building, "fire": group.rows[found.source[block]], "dist_m": distance_m, **worst})
    return {name: np.concatenate([hit[name] for hit in hits]) for name in hits[0]}


def _harm_at(harm: Harm, distance_m: Floats, is_office: Mask) -> dict[str, Any]:
    return {
        **harm.heat(distance_m),
        **vars(harm.outcome(distance_m, is_office)),
        "p_out": harm.death_outdoors(distance_m),
        "p_window": harm.death_at_window(distance_m, is_office),
    }


def _inside_official_zone(reach: Reach, footprints: Shapes, progress: Progress) -> np.ndarray:
    """None for a building that only fires without an official distance reach."""
    known = np.zeros(len(footprints), bool)
    for group, found in zip(reach.groups, reach.nearest):
        if "legal" in group.assessment.zones_m:
            known[np.searchsorted(reach.surveyed, found.footprint)] = True
    inside = _inside_zone(reach, "legal", footprints, progress) if known.any() else None
    return np.where(known, np.array(inside, dtype=object), np.array(None))


def _inside_zone(reach: Reach, criterion: str, footprints: Shapes, progress: Progress) -> np.ndarray:
    """`no`, `partly` or `wholly`, against the zones of all fires together."""
    touches, wholly = np.zeros((2, len(footprints)), bool)
    zones = []
    for group, found in zip(reach.groups, reach.nearest):
        if criterion in group.assessment.zones_m:
            zone_m = group.assessment.zones_m[criterion]
            building = np.searchsorted(reach.surveyed, found.footprint)
            touches[building[found.distance_m <= zone_m]] = True
            wholly[building[found.covered_within_m <= zone_m]] = True
            zones.append((group, zone_m))

    # What no single stretch of one fire covers, several may cover together. Corners rule out nearly all.
    undecided = np.flatnonzero(touches & ~wholly)
    corners = footprints.take(undecided)
    undecided = undecided[_all_covered(corners.xy, corners.shape_of_vertex, len(undecided), zones, progress)]
    for start in range(0, len(undecided), 100):
        rows = undecided[start : start + 100]
        wholly[rows] = _all_covered(*_samples(footprints.take(rows)), len(rows), zones, progress)
    return _named(("no", "partly", "wholly"), touches.astype(np.intp) + wholly)


def _all_covered(
    xy: Floats, owner: Indices, owners: int, zones: Sequence[tuple[FireGroup, float]], progress: Progress
) -> Mask:
    covered = np.zeros(len(xy), bool)
    if len(xy):
        index = FootprintIndex(Shapes.from_points(xy))
        for group, zone_m in zones:
            covered[group.nearest(index, zone_m, progress.part(1, 1)).footprint] = True
    return np.bincount(owner, ~covered, owners) == 0


def _samples(footprints: Shapes) -> tuple[Floats, Indices]:
    """Points along each outline and across each interior, and the footprint that each belongs to."""
    outline = densified(footprints, _OUTLINE_SAMPLE_M)
    grid = np.stack(np.meshgrid(*[np.linspace(0, 1, _INTERIOR_SAMPLES)] * 2), axis=-1).reshape(-1, 2)
    low, high = footprints.bounds[:, None, :2], footprints.bounds[:, None, 2:]
    xy, owner = (low + (high - low) * grid).reshape(-1, 2), np.repeat(np.arange(len(footprints)), len(grid))
    inside = to_points_m(footprints, owner, xy) == 0
    return np.concatenate([outline.xy, xy[inside]]), np.concatenate([outline.shape_of_vertex, owner[inside]])
