"""What the worst fire does to each building that the fires reach."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Mask
from ..engine.harm import Harm
from ..engine.occupants import Ignition
from ..geometry.distance import group_starts
from ..geometry.shapes import Shapes
from ..inputs.layer import Progress
from ..inputs.registers.vulnerability import VULNERABILITIES
from ..population.census import Population
from .fires import FireGroup
from .reach import Reach, inside_zone, named

_BUILDINGS_PER_BLOCK = 20_000


def assess_buildings(
    reach: Reach[FireGroup], footprints: Shapes, population: Population, fire_ids: Sequence[str], progress: Progress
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
    reach: Reach[FireGroup], footprints: Shapes, population: Population, fire_ids: Sequence[str], progress: Progress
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
        "fire_id": named(fire_ids, worst["fire"]),
        "dist_m": worst["dist_m"],
        "in_dose": inside_zone(reach, "dose", exposed_footprints, progress.part(0.5, 0.75)),
        "in_flux": inside_zone(reach, "flux", exposed_footprints, progress.part(0.75, 1)),
        "in_legal": _inside_official_zone(reach, exposed_footprints, progress.part(1, 1)),
        **highest,
        "ignite_s": ignite_s,
        "ignition": named([state.name.lower() for state in Ignition], worst["ignition"]),
        "engulfed": worst["engulfed"],
        "glass": np.where(np.isnan(glass_load), np.nan, glass_load >= 1),
        **occupant_columns(population),
        "p_day": worst["p_day"],
        "p_night": worst["p_night"],
        "dead_day": dead_day,
        "dead_night": dead_night,
        "max_day": np.where(lethal, population.day, dead_day),
        "max_night": np.where(lethal, population.night, dead_night),
    }


def occupant_columns(population: Population) -> dict[str, Any]:
    return {
        "use": np.array(population.use, dtype=object),
        "vuln": named(VULNERABILITIES, population.vulnerability),
        "occ_day": population.day,
        "occ_night": population.night,
    }


def _every_hit(reach: Reach[FireGroup], population: Population, progress: Progress) -> dict[str, Any]:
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


def _inside_official_zone(reach: Reach[FireGroup], footprints: Shapes, progress: Progress) -> np.ndarray:
    """None for a building that only fires without an official distance reach."""
    known = np.zeros(len(footprints), bool)
    for group, found in zip(reach.groups, reach.nearest):
        if "legal" in group.zones_m:
            known[np.searchsorted(reach.surveyed, found.footprint)] = True
    inside = inside_zone(reach, "legal", footprints, progress) if known.any() else None
    return np.where(known, np.array(inside, dtype=object), np.array(None))
