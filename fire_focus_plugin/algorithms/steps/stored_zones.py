"""Reading layers of zones: ours, or official polygons."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...analysis.map_zone import EXPLOSION, FIRE, TOXIC, MapZone
from ...engine.arrays import Floats
from ...engine.errors import InputError
from ...engine.fires.fireball import Fireball
from ...engine.language import tr, translatable
from ...engine.quantity import Quantity, not_one_of
from ...geometry.frame import Frame
from ...geometry.placement import place
from ...geometry.whereabouts import whereabouts_in
from ...inputs.findings import Phrase, Topic, places_in
from ...inputs.layer import Features, Layer, Progress, feature_error, note_repairs, optional_values, read_all
from ...inputs.record import FireMark, Record, download_record, fetched_box
from ...inputs.units import read_column
from ...inputs.values import as_text, find_column, key, quoted
from ...jobs.job import Run, describe
from ...jobs.parameters import POLYGONS, LayersInput
from . import result_codes, result_layers
from .smoke_places import SCREENED, TOXIC_ZONES
from .stored_results import filtered, refuse_other_result

ZONES = LayersInput("ZONES", translatable("Focus areas"), dimensions=(POLYGONS,), usual_names=("zones",))

_NUMBER = Quantity(translatable("Distance"), "", 0, 1e9)
_FIELDS_OF_OTHER_REGISTERS = ("bestemmingshoofdgroep", "aantal_verblijfsobjecten", "bouwjaar")


def read_zones(run: Run, frame: Frame, progress: Progress) -> tuple[list[MapZone], list[FireMark]]:
    """The zones, and their fires if every layer of ours names those.

    A zone that cannot be read stops the run, so that no land seems clear by accident.
    """
    zones: list[MapZone] = []
    empty: list[tuple[Layer, Record | None]] = []
    records: list[Record | None] = []
    for layer in run[ZONES]:
        refuse_other_content(layer, ZONES)
        features = read_all(layer, progress)
        has_result_record = layer.stored_record is not None and download_record(layer) is None
        is_ours = find_column(layer.columns, "criterion") is not None or has_result_record
        record = run.inherit(layer) if is_ours else None
        records += [record] * is_ours
        if len(features):
            zones += (its_zones := list(_zones_in(run, features, frame, progress)))
            if record and (fewer := filtered(layer, len(features), record)):
                _doubt_filtered(run, fewer, its_zones, record)
        elif fetched_box(layer) and len(run[ZONES]) > 1:
            run.findings.assumed("no_zones", Phrase("Layer '{layer}' holds no zones.", layer=layer.name), warn=False)
        else:
            empty.append((layer, record))
    for layer, record in empty:
        # Fires can be too weak for any zone, and an area can be without official ones.
        had_none = record is not None and not record.rows and not _marks_with_zones(record)
        if not had_none and (record is not None or not zones):
            raise InputError(tr("Layer '{layer}' has no features.", layer=layer.name))
        run.findings.assumed("no_zones", Phrase("Layer '{layer}' holds no zones.", layer=layer.name))
    return zones, [] if None in records else [mark for record in filter(None, records) for mark in record.fires]


def holds_our_heat(run: Run, zones: Sequence[MapZone], marks: Sequence[FireMark]) -> bool:
    """Whether the zones stem from our fires, as against official polygons or smoke alone. Layers may be empty."""
    return any(zone.is_of_our_heat for zone in zones) or (bool(marks) if run.findings.has(*SCREENED) else not zones)


def _marks_with_zones(record: Record) -> list[FireMark]:
    return [mark for mark in record.fires if mark.flux_m is not None or mark.dose_m is not None]


def _doubt_filtered(run: Run, fewer: Phrase, zones: list[MapZone], record: Record) -> None:
    """A filter between the zones of the heat leaves every fire a zone; any other may have taken a source away."""
    present = {(zone.kind, zone.zones_m.get("flux"), zone.zones_m.get("dose")) for zone in zones}
    absent = [mark.box for mark in _marks_with_zones(record) if (mark.kind, mark.flux_m, mark.dose_m) not in present]
    smoking = places_in(record.findings, TOXIC_ZONES)
    if sum(zone.criterion == TOXIC for zone in zones) < len(smoking):
        absent += [(*place, *place) for place in smoking]
    if absent:
        run.findings.on(Topic.SOURCES).incomplete("filtered", fewer, where=whereabouts_in(absent))
    else:
        run.findings.assumed("filtered", fewer)


def _hazard(kind: str, description: str) -> str:
    """The REV's fire, explosion and toxic areas differ only by their entityType, or by the name of their layer."""
    words = key(description)
    if kind or "brand" in words:
        return EXPLOSION if kind == Fireball.kind else FIRE
    return EXPLOSION if "explosi" in words else TOXIC if "gifwolk" in words or "toxi" in words else FIRE


def refuse_other_content(layer: Layer, parameter: LayersInput) -> None:
    """Any other polygons would pass for official zones."""
    refuse_other_result(layer, parameter, result_layers.ZONES)
    if column := find_column(layer.columns, *_FIELDS_OF_OTHER_REGISTERS):
        raise InputError(
            tr(
                "{name}: layer '{layer}' has the field '{field}', so it holds buildings or plan areas, not zones.",
                name=describe(parameter),
                layer=layer.name,
                field=column,
            )
        )


def _zones_in(run: Run, features: Features, frame: Frame, progress: Progress) -> Iterator[MapZone]:
    layer = features.layer
    placed = place(features, run.projector, (POLYGONS,), frame, only_near_matters=True).whole(features)
    note_repairs(run.findings, layer, placed.repaired.sum())
    criterion_column = find_column(layer.columns, "criterion")

    def column(name: str) -> str | None:
        return criterion_column and find_column(layer.columns, name)

    def numbers(name: str) -> list[float | None]:
        values: Floats = read_column(features, column(name), _NUMBER)
        return [None if np.isnan(value) else value for value in values.tolist()]

    distance_m, threshold, legal_m, flux_m, dose_m = map(
        numbers, ("dist_m", "threshold", "legal_m", "flux_m", "dose_m")
    )
    kinds, fire_ids = (list(map(as_text, optional_values(features, column(name)))) for name in ("kind", "fire_id"))
    entity_types = optional_values(features, find_column(layer.columns, "entityType"))
    for row, value in enumerate(optional_values(features, criterion_column)):
        progress(row, len(features))
        criterion = key(value or "legal")
        if criterion not in result_codes.CRITERIA:
            raise feature_error(features, row, not_one_of(quoted(value), result_codes.CRITERIA))
        others_m = {"flux": flux_m[row], "dose": dose_m[row], "legal": legal_m[row]}
        yield MapZone(
            placed.shapes,
            row,
            criterion,
            hazard=TOXIC if criterion == TOXIC else _hazard(kinds[row], as_text(entity_types[row]) or layer.name),
            is_official=criterion == "legal" and legal_m[row] is None,
            distance_m=distance_m[row],
            threshold=threshold[row],
            kind=kinds[row],
            fire_id=fire_ids[row],
            zones_m={name: its_m for name, its_m in others_m.items() if its_m is not None},
            lists_its_zones=flux_m[row] is not None or dose_m[row] is not None,
        )
