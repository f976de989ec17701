"""Reading fires layers that an earlier run saved."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import cast

from ...analysis.fires import Fires
from ...engine.errors import InputError
from ...engine.language import tr, translatable
from ...engine.scenario import Assessment
from ...engine.stored_scenario import from_json
from ...geometry.frame import Frame
from ...geometry.placement import place
from ...geometry.shapes import Shapes
from ...inputs.findings import Phrase
from ...inputs.layer import Features, Layer, Progress, feature_error, optional_values, read_all, require_features
from ...inputs.values import as_text, find_column, parse_number
from ...jobs.job import Run
from ...jobs.parameters import LayersInput
from .stored_results import filtered
from .wording import metres

FIRES = LayersInput("FIRES", translatable("Fires"), usual_names=("fires",))

NAME_COLUMNS = ("name", "naam", "leidingnaam", "pipelinename", "bedrijfsnaam", "magazijn", "warehouse", "projectid")
_SAME_SHARE, _SAME_M = 0.005, 0.05

Distances = tuple["float | None", "float | None"]  # by flux and by dose


@dataclass(frozen=True, eq=False)
class StoredFires:
    fires: Fires
    crs: str  # of the first layer
    names: list[str]  # empty where the source has none
    assumed: list[str]
    outdated: dict[Assessment, Distances]  # the stored distances, where today's model gives others

    def distances_m(self, assessment: Assessment) -> list[Distances]:
        """Those that the layers of its run may hold."""
        return [(assessment.flux_m, assessment.dose_m), *filter(None, [self.outdated.get(assessment)])]


def read_fires(
    run: Run, layers: Sequence[Layer], progress: Progress, preferred_crs: Sequence[str] = (), frame: Frame | None = None
) -> StoredFires:
    """Recompute each fire from its scenario. A fire that cannot be read stops the run, so that none drops out.

    With a frame, only the fires near its middle matter.
    """
    key = ("fires", *layers, tuple(preferred_crs), frame)
    return run.once(key, lambda: _read_fires(run, layers, progress, preferred_crs, frame))


def _read_fires(
    run: Run, layers: Sequence[Layer], progress: Progress, preferred_crs: Sequence[str], frame: Frame | None
) -> StoredFires:
    assess = cache(lambda text: run.assessor.assess(from_json(text)))
    shapes, assessments, assumed, has_frame = [], [], [], frame is not None
    ids: list[str] = []
    names: list[str] = []
    outdated: dict[Assessment, Distances] = {}
    for number, layer in enumerate(layers, start=1):
        part = progress.part((number - 1) / len(layers), number / len(layers))
        features = read_all(layer, part.part(0, 0.2))
        require_features(layer, len(features))
        if find_column(layer.columns, "scenario") is None:
            raise InputError(
                tr("Layer '{layer}' has no field 'scenario'. Choose the fires of an earlier run.", layer=layer.name)
            )
        if fewer := filtered(layer, len(features), run.inherit(layer)):
            run.findings.assumed("filtered", fewer)
        placed = place(features, run.projector, frame=frame, preferred_crs=preferred_crs, only_near_matters=has_frame)
        placed.whole(features)
        frame = placed.frame
        its_assessments = _assess_each(features, assess, part.part(0.2, 1))
        outdated.update(_outdated(features, its_assessments))
        shapes.append(placed.shapes)
        assessments += its_assessments
        names += source_names(features)
        assumed += _texts(features, "assumed")
        ids += _unique_ids(run, features, number, set(ids))
    if outdated:
        run.findings.assumed("outdated", outdated_notice(outdated))
    fires = Fires(cast("Frame", frame), Shapes.join(shapes), ids, assessments)
    return StoredFires(fires, layers[0].crs, names, assumed, outdated)


def source_names(features: Features) -> list[str]:
    return list(map(as_text, optional_values(features, find_column(features.layer.columns, *NAME_COLUMNS))))


def _assess_each(features: Features, assess: Callable[[str], Assessment], progress: Progress) -> list[Assessment]:
    assessments = []
    for row, text in enumerate(_texts(features, "scenario")):
        progress(row, len(features))
        try:
            assessments.append(assess(text))
        except InputError as error:
            raise feature_error(features, row, error) from None
    return assessments


def _outdated(features: Features, assessments: Sequence[Assessment]) -> dict[Assessment, Distances]:
    if not all(find_column(features.layer.columns, name) for name in ("flux_m", "dose_m")):
        return {}
    stored = set(zip(assessments, zip(_distances_m(features, "flux_m"), _distances_m(features, "dose_m"))))
    return {
        each: distances
        for each, distances in stored
        if not all(map(same_distance, distances, (each.flux_m, each.dose_m)))
    }


def outdated_notice(outdated: dict[Assessment, Distances]) -> Phrase:
    assessment, (flux_m, dose_m) = max(outdated.items(), key=lambda item: item[0].flux_m or 0)
    return Phrase(
        "The model no longer gives the stored distances of {number} {number:scenario|scenarios}: for example "
        "{old_flux} and {old_dose} are now {flux} and {dose}. New results use today's model throughout, and do not "
        "match the zones drawn before. Run those fires again.",
        number=len(outdated),
        old_flux=metres(flux_m),
        old_dose=metres(dose_m),
        flux=metres(assessment.flux_m),
        dose=metres(assessment.dose_m),
    )


def _texts(features: Features, name: str) -> list[str]:
    """From GeoJSON, GDAL hands the scenario back as an object."""
    return [
        json.dumps(value, default=list) if isinstance(value, dict) else as_text(value)
        for value in optional_values(features, find_column(features.layer.columns, name))
    ]


def _distances_m(features: Features, name: str) -> list[float | None]:
    return [parse_number(text, decimal_mark=".") for text in _texts(features, name)]


def same_distance(stored_m: float | None, today_m: float | None) -> bool:
    if stored_m is None or today_m is None:
        return stored_m is today_m
    return math.isclose(stored_m, today_m, rel_tol=_SAME_SHARE, abs_tol=_SAME_M)


def _unique_ids(run: Run, features: Features, layer_number: int, taken: set[str]) -> list[str]:
    ids = [text or f"fire-{row + 1}" for row, text in enumerate(_texts(features, "fire_id"))]
    if taken.isdisjoint(ids):
        return ids
    run.findings.note(
        "repeated_fire_ids",
        Phrase(
            "Layer '{layer}' repeats fire ids, so its own get the ending /{number}.",
            layer=features.layer.name,
            number=layer_number,
        ),
    )
    return [f"{each}/{layer_number}" for each in ids]
