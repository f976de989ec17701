"""A generated region with the building and pipeline density of the Netherlands."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from tools import ROOT
from tools.geopackage import line, rectangle, write_layer

FOLDER = ROOT / "build" / "bench"

_BUILDINGS_PER_KM2 = 300
_PIPELINE_KM_PER_BUILDING = 12_000 / 11_000_000
_ORIGIN = np.array([60_000.0, 360_000.0])
_VERTEX_SPACING_M = 50.0
_USES = ("woonfunctie",) * 6 + ("", "", "industriefunctie", "winkelfunctie,woonfunctie")


@dataclass(frozen=True)
class Region:
    buildings: int
    scenarios: int = 1
    feature_m: float = 200.0

    @property
    def side_m(self) -> float:
        return 1000 * math.sqrt(self.buildings / _BUILDINGS_PER_KM2)

    def pipelines_file(self) -> Path:
        return _cached(f"pipelines_{self.buildings}_{self.scenarios}", self.pipeline_features(), indexed=True)

    def buildings_file(self, *, indexed: bool = True) -> Path:
        return _cached(
            f"pand_{self.buildings}{'' if indexed else '_unindexed'}", self.building_features(), indexed=indexed
        )

    def units_file(self) -> Path:
        return _cached(f"verblijfsobject_{self.buildings}", self.unit_features(), indexed=True)

    def building_features(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """In no spatial order, with the BAG's columns."""
        for number, box, use in self._plots():
            yield rectangle(*box), {
                "identificatie": _building_id(number),
                "bouwjaar": 1900 + number % 120,
                "status": "Pand in gebruik",
                "gebruiksdoel": use or None,
                "oppervlakte_min": 50 + number % 150 if use else None,
                "oppervlakte_max": 50 + number % 150 if use else None,
                "aantal_verblijfsobjecten": len(use.split(",")) if use else 0,
            }  # fmt: skip

    def unit_features(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """One for each use of each building: nine for ten buildings, as in the country."""
        for number, (x, y, _, _), uses in self._plots():
            for place, use in enumerate(filter(None, uses.split(","))):
                yield f"POINT({x + 2 + place} {y + 3})", {
                    "identificatie": f"999901{number:09d}{place}",
                    "oppervlakte": 50 + number % 150,
                    "status": "Verblijfsobject in gebruik",
                    "gebruiksdoel": use,
                    "pandidentificatie": _building_id(number),
                }  # fmt: skip

    def plan_file(self) -> Path:
        """A plan area of a hectare for every hundred buildings."""
        plots = (
            (rectangle(x, y, 100, 100), {"functie": "wonen"}) for n, (x, y, _, _), _ in self._plots() if n % 100 == 0
        )
        return _cached(f"plan_{self.buildings}", plots, indexed=True)

    def estate_file(self) -> Path:
        """Five areas in a row beside the first route, halfway along it."""
        wkt, _ = next(islice(self.pipeline_features(), round(self.side_m / self.feature_m / 2), None))
        x, y = map(float, wkt.partition("(")[2].partition(",")[0].split())
        plots = ((rectangle(x + 120 * n, y + 150, 100, 100), {"functie": "wonen", "woningen": 60}) for n in range(5))
        return _cached(f"estate_{self.buildings}", plots, indexed=True)

    def _plots(self) -> Iterator[tuple[int, list[float], str]]:
        random = np.random.default_rng(1)
        for start in range(0, self.buildings, 10_000):
            count = min(10_000, self.buildings - start)
            boxes = np.hstack([_ORIGIN + random.uniform(0, self.side_m, (count, 2)), random.uniform(6, 16, (count, 2))])
            for number, box in enumerate(boxes.round(2).tolist(), start):
                yield number, box, _USES[number % len(_USES)]

    def pipeline_features(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Evenly spaced routes that wind from west to east, cut into short features."""
        random = np.random.default_rng(2)
        total_m = 1000 * _PIPELINE_KM_PER_BUILDING * self.buildings
        routes = max(round(total_m / self.side_m), 1)
        per_feature = max(round(self.feature_m / _VERTEX_SPACING_M), 1)
        features = round(total_m / routes / self.feature_m)
        for route in range(routes):
            along_m = np.arange(features * per_feature) * self.feature_m / per_feature
            waves = sum(0.3 * np.sin(along_m / length_m + random.uniform(0, 7)) for length_m in (130, 420, 1300))
            steps = self.feature_m / per_feature * np.column_stack([np.cos(waves), np.sin(waves)])
            xy = _ORIGIN + np.cumsum(np.vstack([(0, (route + 0.5) * self.side_m / routes), steps]), axis=0)
            for feature in range(features):
                scenario = (route * features + feature) * self.scenarios // (routes * features)
                values = {"diameter": 150 + 55 * (scenario % 20), "druk": 40 + 4 * (scenario // 20)}
                points = xy[feature * per_feature : (feature + 1) * per_feature + 1].round(3).tolist()
                yield line(points), values if self.scenarios > 1 else {"diameter": 914, "druk": 66}


def _building_id(number: int) -> str:
    return f"999910{number:010d}"


def _cached(name: str, features: Iterator[tuple[str, dict[str, Any]]], *, indexed: bool) -> Path:
    path = FOLDER / f"{name}.gpkg"
    if not path.exists():
        (FOLDER / "partial").mkdir(parents=True, exist_ok=True)
        write_layer(FOLDER / "partial" / path.name, features, indexed=indexed).replace(path)
    return path
