"""The `scenario` field of a fires layer. docs/formats.md describes it; every released version stays readable."""

from __future__ import annotations

import json
from dataclasses import astuple, fields
from typing import Any

from .dose import DoseCriterion
from .errors import InputError
from .fires import find_models
from .fires.imported import MAX_CELLS
from .language import tr
from .scenario import Fire, Scenario
from .weather import Weather

FORMAT_VERSION = 2  # adds winds; a document of version 1 is one of version 2 without them
# Room for the largest heat table: a distance and a flux per cell, each of up to 24 characters and a comma.
MAX_CHARACTERS = 2 * 25 * MAX_CELLS + 1_000_000

_MOST_WINDS = 16

FIRE_MODELS = find_models()


def to_json(scenario: Scenario) -> str:
    """Compact, so that the simpler fires fit in a Shapefile's 254 characters.

    >>> from fire_focus_plugin.engine.fires.flash import FlashFire
    >>> from_json(to_json(Scenario(FlashFire()))) == Scenario(FlashFire())
    True
    """
    weather = dict(vars(scenario.weather))
    if scenario.winds_m_s and scenario.weather.wind_m_s == Weather().wind_m_s:
        del weather["wind_m_s"]
    document = {
        "version": FORMAT_VERSION,
        "kind": scenario.fire.kind,
        "fire": _compact(fire_inputs(scenario.fire)),
        "weather": _compact(weather),
        "dose": _compact(astuple(scenario.criterion)),
        "flux_kw_m2": scenario.flux_limit_kw_m2,
        "legal_m": scenario.legal_m,
        "winds": scenario.winds_m_s or None,
    }
    return json.dumps(_compact(document), separators=(",", ":"))


def fire_inputs(fire: Fire) -> dict[str, Any]:
    return {field.name: getattr(fire, field.name) for field in fields(fire)}


def from_json(text: str) -> Scenario:
    damaged = InputError(
        tr(
            "The scenario is damaged or cut off, as happens in a Shapefile. "
            "Run the fire again, and save its fires in a GeoPackage."
        )
    )
    if len(text) > MAX_CHARACTERS:
        raise damaged
    try:
        document = json.loads(text)
        version = document["version"]
        if version > FORMAT_VERSION:
            raise InputError(
                tr(
                    "The scenario (format version {version}) comes from a newer Fire Focus. Update the plugin.",
                    version=version,
                )
            )
        if version not in range(1, FORMAT_VERSION + 1):
            raise damaged
        if document["kind"] not in FIRE_MODELS:
            kind = f"{document['kind']!s:.40}"
            raise InputError(tr("The kind of fire '{kind}' is unknown. It may need a newer Fire Focus.", kind=kind))
        weather = {**({"wind_m_s": Weather().wind_m_s} if "winds" in document else {}), **document["weather"]}
        scenario = Scenario(
            FIRE_MODELS[document["kind"]](**{name: _frozen(value) for name, value in document["fire"].items()}),
            Weather(*(weather[field.name] for field in fields(Weather))),
            DoseCriterion(*document["dose"]),
            document["flux_kw_m2"],
            document.get("legal_m"),
            tuple(map(float, document.get("winds", ()))),
        )
        hash(scenario)
        if len(scenario.winds_m_s) > _MOST_WINDS:
            raise damaged
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, OverflowError):
        raise damaged from None
    return scenario


def _compact(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _compact(item) for name, item in value.items() if item is not None}
    if isinstance(value, (tuple, list)):
        return [_compact(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
