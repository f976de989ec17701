"""Scenarios and distances in words, for the log and the report."""

from __future__ import annotations

from ...engine.language import format_number, tr
from ...engine.quantity import Quantity
from ...engine.scenario import Scenario
from ...engine.weather import DESCRIBED_WEATHER


def metres(distance_m: float | None) -> str:
    return tr("no zone") if distance_m is None else f"{format_number(distance_m, 0 if distance_m >= 10 else 1)} m"


def describe_scenario(scenario: Scenario) -> str:
    """The fire's inputs and the weather that bears on it. Outlines and tables are left to the stored scenario."""
    fire, parts = scenario.fire, []
    inputs = [(getattr(fire, name), described) for name, described in fire.described.items()]
    inputs += [(getattr(scenario.weather, name), DESCRIBED_WEATHER[name]) for name in fire.weather_used]
    for value, described in inputs:
        if not isinstance(described, Quantity):
            parts.append(tr(described[value]))
        elif value is not None:
            parts.append(f"{tr(described.label)} {described.with_unit(round(value, 4))}")
    return "; ".join(parts)
