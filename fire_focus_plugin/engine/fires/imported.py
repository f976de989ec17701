"""Heat that other software computed, such as Safeti-NL (RIVM report 2024-0149, section 5.2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..errors import InputError
from ..heat_table import HeatTable
from ..language import format_number, tr, translatable
from ..quantity import Described, Quantity
from ..weather import Weather

TIME = Quantity(translatable("Time"), "s", 0, 86_400)
DISTANCE = Quantity(translatable("Distance"), "m", 0, 100_000)
FLUX = Quantity(translatable("Flux"), "kW/m²", 0, 1000)
HARMLESS_FLUX = Quantity(translatable("Flux below all criteria"), "kW/m²", 0, 1000)
FLAME_REACH = Quantity(translatable("Reach of the flame"), "m", 0, 5000)

MAX_STEPS = 500
MAX_CELLS = 2_000_000  # steps times distinct distances

# Start and end in s, ascending distances in m, and the flux at each in kW/m².
Step = tuple[float, float, tuple[float, ...], tuple[float, ...]]


@dataclass(frozen=True)
class ImportedHeat:
    """Each step has its own distances. Nearer than its first, a step has its first flux; between steps, none.

    A step that ends at or below `harmless_kw_m2` keeps its last flux farther out, as an upper bound that
    moves no boundary. Any other step's last distance is where the whole table ends.
    """

    kind: ClassVar[str] = "heattable"
    weather_used: ClassVar[tuple[str, ...]] = ()
    label: ClassVar[str] = translatable("Imported heat table")
    described: ClassVar[Described] = {"harmless_kw_m2": HARMLESS_FLUX, "flame_reach_m": FLAME_REACH}

    steps: tuple[Step, ...]
    harmless_kw_m2: float
    flame_reach_m: float | None = None

    def __post_init__(self) -> None:
        HARMLESS_FLUX.check(self.harmless_kw_m2)
        FLAME_REACH.check(self.flame_reach_m or 0)
        if not self.steps:
            raise _too_large()
        check_size(len(self.steps), len(set().union(*(step[2] for step in self.steps))))
        for step in self.steps:
            _check_step(step)
        for earlier, later in zip(self.steps, self.steps[1:]):
            if later[0] < earlier[1]:
                raise InputError(
                    tr("The steps {first} and {second} overlap.", first=_name(earlier), second=_name(later))
                )

    @property
    def _distances_m(self) -> list[float]:
        return sorted({0.0, *(distance for step in self.steps for distance in step[2])})

    def heat_table(self, weather: Weather) -> HeatTable:  # noqa: ARG002
        distance_m = np.array(self._distances_m, dtype=float)
        known_m = min((far[-1] for _, _, far, flux in self.steps if flux[-1] > self.harmless_kw_m2), default=np.inf)
        distance_m = distance_m[distance_m <= known_m]
        edges_s = np.unique([0.0, *(time for step in self.steps for time in step[:2])])
        flux_kw_m2 = np.zeros((len(edges_s) - 1, len(distance_m)))
        for start_s, _, its_distances_m, its_flux_kw_m2 in self.steps:
            flux_kw_m2[np.searchsorted(edges_s, start_s)] = np.interp(distance_m, its_distances_m, its_flux_kw_m2)
        return HeatTable(edges_s, distance_m, flux_kw_m2, self.flame_reach_m)

    def __hash__(self) -> int:
        return hash((len(self.steps), self.steps[0][:2], self.harmless_kw_m2, self.flame_reach_m))


def check_size(step_count: int, distance_count: int) -> None:
    """The one limit for reading, computing and storing a table."""
    if step_count > MAX_STEPS or step_count * distance_count > MAX_CELLS:
        raise _too_large()


def _too_large() -> InputError:
    return InputError(
        tr("A heat table may have {steps} steps, and {cells} steps times distances.", steps=MAX_STEPS, cells=MAX_CELLS)
    )


def _name(step: Step) -> str:
    return f"{format_number(step[0])}-{format_number(step[1])} s"


def _check_step(step: Step) -> None:
    start_s, end_s, distances_m, fluxes_kw_m2 = step
    for quantity, values in ((TIME, (start_s, end_s)), (DISTANCE, distances_m), (FLUX, fluxes_kw_m2)):
        for value in values:
            quantity.check(value)
    if end_s <= start_s:
        raise InputError(tr("The step {step} does not end after it starts.", step=_name(step)))
    if len(distances_m) < 2 or len(distances_m) != len(fluxes_kw_m2) or (np.diff(distances_m) <= 0).any():
        raise InputError(tr("The step {step} needs a flux at two or more distances.", step=_name(step)))
    if fluxes_kw_m2[-1] == max(fluxes_kw_m2) > fluxes_kw_m2[-2]:
        raise InputError(
            tr(
                "The step {step} ends at {distance} m, where its flux is still rising.",
                step=_name(step),
                distance=format_number(distances_m[-1]),
            )
        )
