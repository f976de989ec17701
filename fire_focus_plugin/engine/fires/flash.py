"""A flammable cloud that burns through in seconds, engulfing whatever stands in it (HSE report RR084)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..direct_effects import time_to_flammable_indoors_s
from ..errors import InputError
from ..heat_table import HeatTable
from ..language import tr, translatable
from ..quantity import Described, Quantity
from ..weather import Weather

# The defaults are RR084's: section 6.1.2 for the flame, and section 3.2, for LPG, for the ingress.
FLASH_FLUX = Quantity(translatable("Flux inside the cloud"), "kW/m²", 1, 1000, default=150)
FLASH_DURATION = Quantity(translatable("Duration"), "s", 0.1, 600, default=4)
CONCENTRATION = Quantity(translatable("Gas concentration in the cloud"), "%", 0, 100)
CLOUD_DURATION = Quantity(translatable("Time in the cloud before it ignites"), "s", 0, 86_400)
FLAMMABLE_LIMIT = Quantity(translatable("Lower flammable limit"), "%", 0.1, 50, default=2.1)
AIR_CHANGES = Quantity(translatable("Ventilation of the buildings"), "1/h", 0.01, 100, default=2)

_EDGE_M = 0.001


@dataclass(frozen=True)
class FlashFire:
    """The flux stops at the cloud's edge: the flame passes too quickly to ignite anything beside it."""

    kind: ClassVar[str] = "flashfire"
    weather_used: ClassVar[tuple[str, ...]] = ()
    label: ClassVar[str] = translatable("Flash fire")
    described: ClassVar[Described] = {
        "flux_kw_m2": FLASH_FLUX,
        "duration_s": FLASH_DURATION,
        "gas_pct": CONCENTRATION,
        "cloud_s": CLOUD_DURATION,
        "flammable_pct": FLAMMABLE_LIMIT,
        "air_changes_h": AIR_CHANGES,
    }

    flux_kw_m2: float = 150.0
    duration_s: float = 4.0
    gas_pct: float | None = None
    cloud_s: float | None = None
    flammable_pct: float = 2.1
    air_changes_h: float = 2.0

    def __post_init__(self) -> None:
        FLASH_FLUX.check(self.flux_kw_m2)
        FLASH_DURATION.check(self.duration_s)
        FLAMMABLE_LIMIT.check(self.flammable_pct)
        AIR_CHANGES.check(self.air_changes_h)
        if (self.gas_pct is None) != (self.cloud_s is None):
            raise InputError(tr("Gas ingress needs both the concentration and the time in the cloud."))
        CONCENTRATION.check(self.gas_pct or 0)
        CLOUD_DURATION.check(self.cloud_s or 0)

    @property
    def explodes_indoors(self) -> bool:
        needed_s = time_to_flammable_indoors_s(self.gas_pct or 0, self.flammable_pct, self.air_changes_h)
        return (self.cloud_s or 0) >= needed_s

    def heat_table(self, weather: Weather) -> HeatTable:  # noqa: ARG002
        table = HeatTable.steady(self.duration_s, np.array([0, _EDGE_M]), np.array([self.flux_kw_m2, 0.0]), 0.0)
        return replace(table, explodes_indoors=self.explodes_indoors)
