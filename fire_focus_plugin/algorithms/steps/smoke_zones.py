"""From a layer of warehouses to their toxic zones, and the buildings in those."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

import numpy as np

from ...analysis.map_zone import TOXIC
from ...analysis.smoke import SmokeSource, buildings_in_smoke
from ...analysis.zones import Zone, draw_zones, zones_as_wkb
from ...engine.fires.warehouse import WarehouseFire
from ...engine.language import translatable
from ...engine.smoke import indoors
from ...engine.smoke.atmosphere import WEATHER_CLASSES
from ...engine.smoke.screening import Smoke, screen
from ...engine.smoke.toxicity import GASES, ToxicCriterion
from ...engine.smoke.variants import of_most_toxic_goods, on_smaller_floor
from ...engine.warehouse.burning import FLOOR_AREA
from ...engine.warehouse.emissions import LARGEST_FLOOR_M2
from ...geometry.area import Area
from ...geometry.frame import Frame
from ...geometry.repair import polygons_of
from ...inputs.findings import Phrase, Topic
from ...inputs.layer import Layer, Progress
from ...jobs.job import Run
from ...jobs.outputs import Table
from ...jobs.parameters import Choice, Number
from . import emissions, stock
from .result_fields import CLASS_FIELDS
from .smoke_findings import Screened, file_smoke_findings
from .sources import Source, SourceReader
from .stored_fires import source_names
from .survey import survey_around
from .wording import distances

WEATHER_CLASS = Choice(
    "WEATHER_CLASS",
    translatable("Weather class"),
    options={"worst": translatable("The worst of the six"), **{name: name for name in WEATHER_CLASSES}},
)
LIMITS = {name: Number(f"LIMIT_{name.upper()}", quantity=gas.limit) for name, gas in GASES.items()}
AIR_CHANGES = Number("AIR_CHANGES", advanced=True, quantity=indoors.AIR_CHANGES)


@dataclass(frozen=True, eq=False)
class SmokeZones:
    frame: Frame
    sources: list[SmokeSource]  # those that harm anyone
    zones: list[Zone[SmokeSource]]
    rows: list[dict[str, Any]]  # the fields of each zone
    skipped: Table

    def reaching(self, area: Area) -> SmokeZones:
        """With only the sources whose zone does."""
        near = area.in_frame(self.frame)
        sources = [
            each for each in self.sources if near.exact_distance_m(each.footprint) <= each.zones_m.get(TOXIC, -1)
        ]
        return replace(self, sources=sources)

    def table(self, crs: str) -> Table:
        distances_m = [zone.distance_m for zone in self.zones]
        return Table(
            {name: [row[name] for row in self.rows] for name in set().union(*self.rows)},
            crs,
            geometry=zones_as_wkb(self.zones, self.frame, crs),
            legend_notes={TOXIC: f": {distances(distances_m)}"} if distances_m else {},
        )


def smoke_zones(
    run: Run, preferred_crs: Sequence[str], progress: Progress, is_wanted: Callable[[Source], bool] | None = None
) -> SmokeZones:
    warehouses = emissions.Warehouses(run)
    criterion = ToxicCriterion({gas: run.need(limit) for gas, limit in LIMITS.items()}, run.need(AIR_CHANGES))

    def screened(source: Source) -> Screened | None:
        return _screened(source, warehouses, criterion) if is_wanted is None or is_wanted(source) else None

    reader = SourceReader(run, stock.INPUT, progress.part(0, 0.1), preferred_crs)
    computed = reader.compute_each(screened, progress.part(0.1, 0.7))
    by_row = {row: each for row, each in zip(computed.rows, computed.results) if each}
    file_smoke_findings(reader, by_row, criterion, run[WEATHER_CLASS])

    shapes, ids = reader.placed.shapes, [f"{WarehouseFire.kind}-{number}" for number in reader.numbers]
    row_of = {SmokeSource(ids[row], shapes.take([row]), each.smoke): row for row, each in by_row.items() if each.smoke}
    zones = draw_zones(shapes, ids, [(each, np.array([row])) for each, row in row_of.items()], progress.part(0.7, 1))
    names, assumed = source_names(reader.features), dict(zip(computed.rows, computed.assumed))
    rows = [
        {"fire_id": ids[row], "name": names[row] or None, "assumed": assumed[row], **_described(by_row[row])}
        for row in (row_of[zone.assessment] for zone in zones)
    ]
    harmful = [each for each in row_of if each.reach_m >= 0]
    return SmokeZones(reader.placed.frame, harmful, zones, rows, reader.skipped())


def smoke_exposure(run: Run, found: SmokeZones, layer: Layer, progress: Progress) -> Table:
    surveyed = survey_around(run, found.sources, found.frame, layer, Topic.PEOPLE_IN_SMOKE, progress.part(0, 0.8))
    footprints = surveyed.buildings.shapes
    return surveyed.table(buildings_in_smoke(surveyed.reach, footprints, surveyed.population, progress.part(0.8, 1)))


def _screened(source: Source, warehouses: emissions.Warehouses, criterion: ToxicCriterion) -> Screened:
    run, (warehouse, scenarios) = source.run, warehouses.of(source)
    smoke = chosen = screen(warehouse, scenarios, criterion)
    if smoke:
        emissions.remark_on_model(source, warehouse)
        emissions.remark_on_duration(source, smoke.scenario, warehouse.burning(smoke.scenario))
        # Separate buildings share no wake, and any of them may hold the stock.
        parts = (on_smaller_floor(warehouse, scenarios, criterion, part_m2) for part_m2 in _parts_m2(source))
        smoke = chosen = max([smoke, *filter(None, parts)], key=lambda each: each.uncut_m or 0)
        if warehouse.release_c > source.number(emissions.TEMPERATURE):
            phrase = Phrase("The smoke is taken not to rise, so its temperature does not change the zone.")
            source.assume("no_plume_rise", phrase)
        if run[WEATHER_CLASS] in WEATHER_CLASSES:
            chosen = smoke.in_class(run[WEATHER_CLASS])
    is_unchecked = not run[emissions.SCENARIOS] and scenarios[0].area_m2 is scenarios[0].air_changes_per_h is None
    is_large = warehouse.floor_m2 > LARGEST_FLOOR_M2
    return Screened(
        warehouse,
        smoke,
        chosen,
        of_most_toxic_goods(warehouse, scenarios, criterion),
        on_smaller_floor(warehouse, scenarios, criterion, LARGEST_FLOOR_M2) if is_large else None,
        source.number(emissions.FIRE_FREQUENCY),
        is_unchecked,
    )


def _parts_m2(source: Source) -> list[float]:
    """The floors of a footprint in several parts."""
    parts = polygons_of(source.shapes.geometry(0))
    return sorted({round(part.area) for part in parts if FLOOR_AREA.admits(part.area)}) if len(parts) > 1 else []


def _described(screened: Screened) -> dict[str, Any]:
    smoke, by_class_m = cast("Smoke", screened.smoke), cast("Smoke", screened.in_all_weather).by_class_m
    return {
        "criterion": TOXIC,
        "kind": WarehouseFire.kind,
        "dist_m": smoke.distance_m,
        "uncut_m": smoke.uncut_m,
        "weather": smoke.worst_class,
        **{field.name: by_class_m[name] or 0 for name, field in CLASS_FIELDS.items()},
        "outdoor_m": smoke.outdoors_m or 0,
        "stand_in": ", ".join(screened.stand_ins),
        "worst_case": smoke.scenario.name,
        "freq_yr": smoke.scenario.probability * screened.fires_per_year,
        "duration_s": smoke.release.duration_s,
        **{f"{gas.lower()}_kg_s": kg_s for gas, kg_s in smoke.release.kg_s.items()},
        "temp_c": screened.warehouse.release_c,
        "height_m": screened.warehouse.height_m,
    }
