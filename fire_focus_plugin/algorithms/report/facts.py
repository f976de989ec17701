"""Everything that the report says, read from the layers into plain data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...analysis.map_zone import MapZone
from ...engine.arrays import Mask
from ...engine.errors import InputError
from ...engine.language import tr, translatable
from ...engine.quantity import Quantity
from ...engine.scenario import Assessment
from ...geometry.frame import Frame
from ...geometry.placement import place
from ...geometry.shapely_compat import contains_points
from ...geometry.shapes import Shapes
from ...inputs.findings import Finding, Phrase, Severity, Topic
from ...inputs.layer import Features, Layer, Progress, optional_values, read_all
from ...inputs.units import read_column
from ...inputs.values import as_text, find_column, is_blank, parse_flag
from ...jobs.job import Run
from ...jobs.outputs import Field, LayerOutput
from ...jobs.parameters import POINTS, POLYGONS, Column, LayerInput, LayersInput, Parameter
from ..steps import result_layers
from ..steps.belonging import check_origin, match_zones, refuse_fires_without_zones, refuse_zones_without_fires
from ..steps.stored_fires import FIRES, StoredFires, read_fires
from ..steps.stored_results import filtered
from ..steps.stored_zones import ZONES, read_zones

EXPOSURE = LayerInput(
    "EXPOSURE", result_layers.EXPOSURE.label, dimensions=(POLYGONS, POINTS), required=False, topic=Topic.PEOPLE
)
HOTSPOTS = LayerInput(
    "HOTSPOTS", result_layers.HOTSPOTS.label, dimensions=(POINTS,), required=False, topic=Topic.PEOPLE
)
ZONING = LayerInput("ZONING", result_layers.ZONING.label, dimensions=(POLYGONS,), required=False, topic=Topic.PLAN)
SKIPPED = LayersInput("SKIPPED", result_layers.SKIPPED.label, required=False)
AREAS = LayerInput("AREAS", translatable("Districts"), dimensions=(POLYGONS,), required=False, topic=Topic.PEOPLE)
AREA_FIELD = Column("AREA_FIELD", translatable("Field with the district's name"), layer=AREAS.name)
LAYER_PARAMETERS: tuple[Parameter[Any], ...] = (FIRES, ZONES, EXPOSURE, HOTSPOTS, ZONING, SKIPPED, AREAS, AREA_FIELD)

_NAME_COLUMNS = ("naam", "name", "buurtnaam", "wijknaam", "statnaam", "bu_naam", "wk_naam", "district", "wijk", "buurt")
_AMOUNT = Quantity(translatable("Value"), "", 0, 1e30)


@dataclass(frozen=True, eq=False)
class Rows:
    """One of our layers: its shapes and a column per field. Numbers and flags are floats, with NaN for NULL."""

    shapes: Shapes
    columns: Mapping[str, Any]
    names: list[str]  # what a reader knows each feature by

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, name: str) -> Any:
        return self.columns[name]

    def inside(self, criterion: str) -> Mask:
        """Of exposed buildings: those that touch a zone."""
        return np.isin(self.columns[f"in_{criterion}"], ("partly", "wholly"))


@dataclass(frozen=True)
class ScenarioFacts:
    number: int
    assessment: Assessment
    features: int
    flux_m: float | None  # as stored, so that they match the zones
    dose_m: float | None
    outdated: bool

    @property
    def governing_m(self) -> float | None:
        """The distance under today's law."""
        return self.assessment.scenario.legal_m or self.flux_m


@dataclass(frozen=True, eq=False)
class Facts:
    stored: StoredFires
    scenarios: list[ScenarioFacts]  # widest first
    zones: list[MapZone]
    exposure: Rows | None
    district_of: list[str] | None  # per exposed building
    hotspots: Rows | None
    zoning: Rows | None
    skipped: Counter[str] | None  # by reason
    findings: list[Finding]
    layers: list[tuple[str, Layer]]
    software: Mapping[str, str]

    @property
    def has_every_record(self) -> bool:
        return all(each.code != "no_record" for each in self.findings)

    @property
    def counts_official_zone(self) -> bool:
        return self.exposure is not None and bool((self.exposure["in_legal"] != "").any())

    def gaps(self, *topics: Topic) -> list[str]:
        """What may make the results on these topics too low."""
        found = (each for each in self.findings if each.severity is Severity.INCOMPLETE and each.topic in topics)
        return list(dict.fromkeys(each.sentence for each in found))


def gather(run: Run, progress: Progress) -> Facts:
    stored = read_fires(run, run[FIRES], progress.part(0, 0.3))
    frame = stored.fires.frame

    def rows(parameter: LayerInput, output: LayerOutput, *required: str) -> Rows | None:
        layer = run[parameter]
        if layer is None:
            return None
        found = _read_rows(read_all(layer, progress.part(0.5, 0.9)), output, required, frame)
        record, findings = run.inherit(layer), run.findings.on(parameter.topic)
        check_origin(layer, record, stored, findings)
        if fewer := filtered(layer, len(found), record):
            findings.incomplete("filtered", fewer)
        return found

    zones = read_zones(run, frame, progress.part(0.3, 0.5))[0]
    if not zones or not all(zone.is_official for zone in zones):
        lacking, orphans = match_zones(stored, zones)
        refuse_fires_without_zones(stored, lacking)
        refuse_zones_without_fires(orphans)
    exposure = rows(EXPOSURE, result_layers.EXPOSURE, "in_flux", "in_dose", "ignition")
    if exposure is None:
        run.refuse_unused(AREAS, because=tr("it needs the exposed buildings."))
    used = [(p.title, run[p]) for p in LAYER_PARAMETERS if not isinstance(p, Column) and run[p]]
    return Facts(
        stored,
        _scenarios(stored),
        zones,
        exposure,
        _districts(run, exposure, frame, progress.part(0.9, 1)) if exposure is not None and run[AREAS] else None,
        rows(HOTSPOTS, result_layers.HOTSPOTS, "ten_plus", "chain_m"),
        rows(ZONING, result_layers.ZONING, "verdict"),
        _skipped(run[SKIPPED], progress.part(1, 1)) if run[SKIPPED] else None,
        [each for each in run.findings if each.severity is not Severity.NOTE],
        [(title, layer) for title, value in used for layer in (value if isinstance(value, list) else [value])],
        run.software,
    )


def _scenarios(stored: StoredFires) -> list[ScenarioFacts]:
    counts = Counter(stored.fires.assessments)
    distances = {each: stored.outdated.get(each, (each.flux_m, each.dose_m)) for each in counts}
    widest_first = sorted(counts, key=lambda each: -(distances[each][0] or 0))
    return [
        ScenarioFacts(number, each, counts[each], *distances[each], outdated=each in stored.outdated)
        for number, each in enumerate(widest_first, start=1)
    ]


def _require(layer: Layer, names: Sequence[str], output: LayerOutput) -> None:
    for name in names if layer.count else ():  # an empty GeoJSON file has lost its fields
        if find_column(layer.columns, name) is None:
            raise InputError(
                tr(
                    "Layer '{layer}' has no field '{field}', so it is not the result '{result}'.",
                    layer=layer.name,
                    field=name,
                    result=tr(output.label),
                )
            )


def _read_rows(features: Features, output: LayerOutput, required: Sequence[str], frame: Frame) -> Rows:
    def column(field: Field) -> Any:
        name = find_column(features.layer.columns, field.name)
        if field.kind is str:
            return np.array([as_text(value) for value in optional_values(features, name)], dtype=object)
        if field.kind is bool:
            return np.array(
                [np.nan if is_blank(value) else parse_flag(value) for value in optional_values(features, name)], float
            )
        return read_column(features, name, _AMOUNT)

    _require(features.layer, required, output)
    # An empty layer may have lost its CRS.
    shapes = place(features, frame.projector, frame=frame).shapes if len(features) else Shapes.from_wkb([])
    names = _names(features, find_column(features.layer.columns, *_NAME_COLUMNS))
    return Rows(shapes, {field.name: column(field) for field in output.fields}, names)


def _names(features: Features, column: str | None) -> list[str]:
    return [as_text(name) or str(number) for name, number in zip(optional_values(features, column), features.ids())]


def _districts(run: Run, exposure: Rows, frame: Frame, progress: Progress) -> list[str]:
    """Each building counts once, in the first district that holds its centre."""
    features = read_all(run.need(AREAS), progress.part(0, 0))
    areas = place(features, run.projector, AREAS.dimensions, frame)
    names = _names(features, run[AREA_FIELD] or find_column(features.layer.columns, *_NAME_COLUMNS))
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
        _require(layer, ["reason"], result_layers.SKIPPED)
        reasons.update(map(as_text, optional_values(read_all(layer, progress), find_column(layer.columns, "reason"))))
    return reasons
