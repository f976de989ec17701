"""Everything that the report says, read from the layers into plain data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...analysis.map_zone import MapZone
from ...engine.language import tr, translatable
from ...geometry.area import Area
from ...geometry.distance import FootprintIndex, Sources
from ...geometry.frame import Frame
from ...geometry.placement import place
from ...geometry.shapely_compat import contains_points
from ...geometry.shapes import Shapes
from ...geometry.whereabouts import doubts_at
from ...inputs.findings import Finding, Phrase, Severity, Topic
from ...inputs.layer import Layer, Progress, optional_values, read_all
from ...inputs.values import as_text, find_column
from ...jobs.job import Run
from ...jobs.outputs import LayerOutput
from ...jobs.parameters import POINTS, POLYGONS, Column, LayerInput, LayersInput, Parameter
from ..steps import result_layers
from ..steps.area import AREA, NARROWED, narrowed, read_area, refuse_other_area
from ..steps.belonging import (
    fires_left_out,
    match_zones,
    note_left_out,
    refuse_fires_without_zones,
    refuse_zones_without_fires,
)
from ..steps.plan import AREA_NAME_COLUMNS
from ..steps.stored_fires import FIRES, StoredFires, read_fires
from ..steps.stored_results import filtered
from ..steps.stored_zones import ZONES, holds_our_heat, read_zones
from ..steps.survey import OPTIONAL_BUILDINGS, UNITS, occupant_model
from .exposed import EXPOSURE, MORE_EXPOSURE, read_exposure
from .rows import Rows, read_rows, require_fields
from .smoke_facts import SmokeFacts, read_smoke, without_verdicts_blind_to_smoke
from .sources import NamedSource, named_sources
from .surroundings import addresses

HOTSPOTS = LayerInput(
    "HOTSPOTS", result_layers.HOTSPOTS.label, dimensions=(POINTS,), required=False, topic=Topic.PEOPLE
)
ZONING = LayerInput("ZONING", result_layers.ZONING.label, dimensions=(POLYGONS,), required=False, topic=Topic.PLAN)
SKIPPED = LayersInput("SKIPPED", result_layers.SKIPPED.label, required=False)
AREAS = LayerInput("AREAS", translatable("Districts"), dimensions=(POLYGONS,), required=False, topic=Topic.PEOPLE)
AREA_FIELD = Column("AREA_FIELD", translatable("Field with the district's name"), layer=AREAS.name)
LAYER_PARAMETERS: tuple[Parameter[Any], ...] = (FIRES, ZONES, EXPOSURE, HOTSPOTS, ZONING, SKIPPED, AREAS, AREA_FIELD)
LATER_PARAMETERS: tuple[Parameter[Any], ...] = (MORE_EXPOSURE, AREA, OPTIONAL_BUILDINGS, UNITS)

_DISTRICT_COLUMNS = (
    "naam",
    "name",
    "buurtnaam",
    "wijknaam",
    "statnaam",
    "bu_naam",
    "wk_naam",
    "district",
    "wijk",
    "buurt",
)
_ON_THE_FIRE_M = 0.1


@dataclass(frozen=True, eq=False)
class Facts:
    stored: StoredFires  # those that count
    drawn_fires: Shapes
    sources: list[NamedSource]
    area: Area | None  # what the maps frame
    reaches: bool  # whether any fire can reach the assessed area
    zones: list[MapZone]
    exposure: Rows | None
    district_of: list[str] | None  # per exposed building
    addresses: Mapping[int, str]  # of the very vulnerable ones, by row
    buildings: Layer | None
    hotspots: Rows | None
    zoning: Rows | None
    smoke: SmokeFacts | None
    skipped: Counter[str] | None  # by reason
    findings: list[Finding]
    layers: list[tuple[str, Layer]]
    software: Mapping[str, str]

    @property
    def is_narrowed(self) -> bool:
        return any(each.code == NARROWED for each in self.findings)

    @property
    def kinds(self) -> set[str]:
        return {each.assessment.scenario.fire.kind for each in self.sources}

    @property
    def source_by_fire_id(self) -> dict[str, str]:
        return {self.stored.fires.ids[row]: each.name for each in self.sources for row in each.rows}

    @property
    def has_every_record(self) -> bool:
        return all(each.code != "no_record" for each in self.findings)

    @property
    def counts_official_zone(self) -> bool:
        return self.exposure is not None and bool((self.exposure["in_legal"] != "").any())

    def sentences(self, *codes: str) -> list[str]:
        """Of the findings with these codes."""
        return list(dict.fromkeys(each.sentence for each in self.findings if each.code in codes))

    def gaps(self, *topics: Topic) -> list[str]:
        """What may make the results on these topics too low."""
        found = (each for each in self.findings if each.severity is Severity.INCOMPLETE and each.topic in topics)
        return list(dict.fromkeys(each.sentence for each in found))


def gather(run: Run, progress: Progress) -> Facts:
    stored = read_fires(run, run[FIRES], progress.part(0, 0.2), [run.area.frame.crs] if run.area else [])
    frame = stored.fires.frame
    if not (run[OPTIONAL_BUILDINGS] or run[EXPOSURE] or run[MORE_EXPOSURE]):
        run.refuse_unused(AREAS, UNITS, because=tr("it needs the exposed buildings."))
    zones, marks = read_zones(run, frame, progress.part(0.2, 0.3))
    if holds_our_heat(run, zones, marks):
        lacking, orphans = match_zones(stored, zones)
        refuse_fires_without_zones(stored, lacking)
        refuse_zones_without_fires(orphans)

    zoning = _rows(run, ZONING, result_layers.ZONING, ("verdict",), frame, progress.part(0.3, 0.4))
    plan = [zoning.shapes.take(np.flatnonzero(zoning.shapes.vertex_counts))] if zoning and len(zoning.shapes.xy) else []
    if run[AREA]:
        run.area = read_area(run, progress.part(0.4, 0.4), [Area(frame, each) for each in plan])
    area = run.area.in_frame(frame) if run.area else Area(frame, plan[0]) if plan else None
    smoke = read_smoke(run, stored, zones, area, progress.part(0.4, 0.42))
    if smoke and zoning:
        zoning = without_verdicts_blind_to_smoke(run, zoning, smoke, frame, progress.part(0.42, 0.42))
    fires = narrowed(run, stored, progress.part(0.42, 0.45))
    near = fires.near
    groups = near.fires.groups(occupant_model(run), progress.part(0.45, 0.45))
    sources = named_sources(near, groups, area)

    hotspots = _rows(run, HOTSPOTS, result_layers.HOTSPOTS, ("ten_plus", "chain_m"), frame, progress.part(0.45, 0.5))
    if hotspots and near is not stored:
        found = Sources(near.fires.shapes).nearest(
            FootprintIndex(hotspots.shapes), _ON_THE_FIRE_M, progress.part(0.5, 0.5)
        )
        hotspots = hotspots.take(found.footprint)
    exposure = read_exposure(run, stored, fires, progress.part(0.5, 0.9))
    if not fires.reaches:
        exposure = hotspots = None
    facts = Facts(
        near,
        stored.fires.shapes,
        sources,
        area,
        fires.reaches,
        zones,
        exposure,
        _districts(run, exposure, frame, progress.part(0.9, 0.95)) if exposure is not None and run[AREAS] else None,
        _addresses(run[UNITS], exposure, frame, progress.part(0.95, 1)),
        run[OPTIONAL_BUILDINGS],
        hotspots,
        zoning,
        smoke,
        _skipped(run[SKIPPED], progress.part(1, 1)) if run[SKIPPED] else None,
        [],
        [(parameter.title, layer) for parameter, layer in run.outermost.layers],
        run.software,
    )
    for parameter in (HOTSPOTS, ZONING):
        if layer := run[parameter]:
            left_out = fires_left_out(layer, run.inherit(layer), stored, near)
            note_left_out(run.findings.on(parameter.topic), layer.name, left_out)
    if area:
        refuse_other_area(run, area)
    return replace(facts, findings=_findings(run, facts, progress.part(1, 1)))


def _rows(
    run: Run, parameter: LayerInput, output: LayerOutput, required: Sequence[str], frame: Frame, progress: Progress
) -> Rows | None:
    if (layer := run[parameter]) is None:
        return None
    require_fields(layer, required, output)
    found = read_rows(read_all(layer, progress), output, frame, AREA_NAME_COLUMNS)
    if fewer := filtered(layer, len(found), run.inherit(layer)):
        run.findings.on(parameter.topic).incomplete("filtered", fewer)
    return found


def _findings(run: Run, facts: Facts, progress: Progress) -> list[Finding]:
    """With fires by name, and without the skipped sources that lie too far from the assessed area."""

    def is_far(finding: Finding) -> bool:
        if run.area is None or finding.code != "skipped":
            return False
        return not any(doubts_at(run.area.shapes, run.area.frame, [finding], progress))

    names = facts.source_by_fire_id
    return [
        replace(each, features=tuple(dict.fromkeys(names.get(feature, feature) for feature in each.features)))
        for each in run.findings
        if each.severity is not Severity.NOTE and not is_far(each)
    ]


def _addresses(units: Layer | None, exposure: Rows | None, frame: Frame, progress: Progress) -> dict[int, str]:
    if units is None or exposure is None:
        return {}
    rows = np.flatnonzero((exposure["vuln"] == "very") & (exposure.shapes.vertex_counts > 0))
    return dict(zip(rows.tolist(), addresses(units, frame, exposure.shapes.take(rows), progress)))


def _districts(run: Run, exposure: Rows, frame: Frame, progress: Progress) -> list[str]:
    """Each building counts once, in the first district that holds its centre."""
    features = read_all(run.need(AREAS), progress.part(0, 0))
    areas = place(features, run.projector, AREAS.dimensions, frame)
    column = run[AREA_FIELD] or find_column(features.layer.columns, *_DISTRICT_COLUMNS)
    names = [as_text(name) or str(number) for name, number in zip(optional_values(features, column), features.ids())]
    for row, problem in areas.problems.items():
        phrase = Phrase("District {name} is left out: {cause}", name=names[row], cause=problem)
        run.findings.note("district", phrase, warn=True)
    # A hair off the centre, so that a building on a border falls on one side of it.
    centres, district = exposure.shapes.centres + 1e-6, np.full(len(exposure), len(names))
    for row, bounds in enumerate(areas.shapes.bounds):
        progress(row, len(names))
        near = np.flatnonzero(
            (district == len(names)) & ((centres >= bounds[:2]) & (centres <= bounds[2:])).all(axis=1)
        )
        if len(near):
            district[near[contains_points(areas.shapes.geometry(row), centres[near])]] = row
    names.append(tr("Outside the districts"))
    return [names[row] for row in district.tolist()]


def _skipped(skipped_layers: Sequence[Layer], progress: Progress) -> Counter[str]:
    reasons: Counter[str] = Counter()
    for layer in skipped_layers:
        require_fields(layer, ["reason"], result_layers.SKIPPED)
        reasons.update(map(as_text, optional_values(read_all(layer, progress), find_column(layer.columns, "reason"))))
    return reasons
