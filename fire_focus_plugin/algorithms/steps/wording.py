"""Scenarios and distances in words, for the log and the report."""

from __future__ import annotations

from ...engine import weather
from ...engine.fires import fireball, flash, imported, jet, pipeline, pool
from ...engine.heat_table import DURATION
from ...engine.language import format_number, tr, translatable
from ...engine.natural_gas import GASES
from ...engine.quantity import Quantity
from ...engine.scenario import Scenario
from ...engine.stored_scenario import fire_inputs
from ...engine.substances import SUBSTANCES
from ...engine.warehouse import burning, stock

DIRECTIONS = {"horizontal": translatable("Horizontal"), "vertical": translatable("Vertical")}

_CODES = {**{code: fuel.label for fuels in (GASES, SUBSTANCES) for code, fuel in fuels.items()}, **DIRECTIONS}

# By the name of the fire's field. A field that is not here is shown under its own name.
_QUANTITIES: dict[str, Quantity] = {
    "diameter_mm": pipeline.DIAMETER,
    "pressure_barg": pipeline.PRESSURE,
    "inflow_kg_s": pipeline.PUMPED_INFLOW,
    "section_m": pipeline.SECTION_LENGTH,
    "duration_s": DURATION,
    "diameter_m": pool.POOL_DIAMETER,
    "flow_kg_s": jet.MASS_FLOW,
    "speed_m_s": jet.JET_SPEED,
    "height_m": Quantity(translatable("Height"), "m", 0, 0),
    "mass_t": fireball.FIREBALL_MASS,
    "burst_barg": fireball.BURST_PRESSURE,
    "burn_kg_m2_s": burning.REACTION_RATE,
    "heat_mj_kg": stock.HEAT_OF_COMBUSTION,
    "fire_m2": burning.FIRE_AREA,
    "flux_kw_m2": flash.FLASH_FLUX,
    "gas_pct": flash.CONCENTRATION,
    "cloud_s": flash.CLOUD_DURATION,
    "flammable_pct": flash.FLAMMABLE_LIMIT,
    "air_changes_h": flash.AIR_CHANGES,
    "flame_reach_m": imported.FLAME_REACH,
    "harmless_kw_m2": imported.HARMLESS_FLUX,
    "wind_m_s": weather.WIND_SPEED,
    "air_c": weather.TEMPERATURE,
    "humidity_pct": weather.HUMIDITY,
}


def metres(distance_m: float | None) -> str:
    return tr("no zone") if distance_m is None else f"{format_number(distance_m, 0 if distance_m >= 10 else 1)} m"


def describe_scenario(scenario: Scenario) -> str:
    """The fire's inputs and the weather that bears on it. Outlines and tables are left to the stored scenario."""
    air = {name: getattr(scenario.weather, name) for name in scenario.fire.weather_used}
    parts = []
    for name, value in {**fire_inputs(scenario.fire), **air}.items():
        if isinstance(value, str):
            parts.append(tr(_CODES.get(value, value)))
        elif isinstance(value, (int, float)):
            quantity = _QUANTITIES.get(name, Quantity(name, "", 0, 0))
            parts.append(f"{tr(quantity.label)} {quantity.with_unit(round(value, 4))}")
    return "; ".join(parts)
