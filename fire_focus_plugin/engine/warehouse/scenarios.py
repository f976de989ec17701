"""Sets of fire scenarios and how often each occurs (appendices B.1 and C.2)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ..errors import InputError
from ..language import format_number, tr, translatable
from ..quantity import Quantity

# Appendix B.1, for protection levels 1 and 2; level 3 has 0.00018.
FIRE_FREQUENCY = Quantity(translatable("Fires per year"), "", 0, 1, default=8.8e-4)
PROBABILITY = Quantity(translatable("Probability"), "", 0, 100)  # relative, so percentages will do
OPEN_PROBABILITY = Quantity(translatable("Other chance that the doors are open"), "", 0, 1)
DOORS_OPEN = {"automatic": 0.02, "manual": 0.1}  # appendix B.1


@dataclass(frozen=True)
class FireScenario:
    name: str
    area_m2: float | None  # None for the whole floor
    air_changes_per_h: float | None  # None with the doors open
    duration_s: float
    probability: float = 1.0


def normalised(
    scenarios: Sequence[FireScenario], doors_open: float | None, warn: Callable[[str], None]
) -> list[FireScenario]:
    """Scale the probabilities to a sum of one.

    With a probability that the doors are open, the open and the closed scenarios are two sets, weighted by it.
    """
    if doors_open is None:
        sets = [(tr("all scenarios"), 1.0, list(scenarios))]
    else:
        sets = [
            (tr("the scenarios with open doors"), doors_open, [s for s in scenarios if s.air_changes_per_h is None]),
            (
                tr("the scenarios with closed doors"),
                1 - doors_open,
                [s for s in scenarios if s.air_changes_per_h is not None],
            ),
        ]
    factors = {}
    for name, weight, members in sets:
        total = sum(scenario.probability for scenario in members)
        if weight and not total:
            raise InputError(tr("The probabilities of {scenarios} add up to zero.", scenarios=name))
        if total and not math.isclose(total, 1, rel_tol=1e-6):
            warn(
                tr(
                    "The probabilities of {scenarios} add up to {total}, and are scaled to 1.",
                    scenarios=name,
                    total=format_number(total),
                )
            )
        factors.update(dict.fromkeys(members, weight / total if total else 0.0))
    return [replace(scenario, probability=scenario.probability * factors[scenario]) for scenario in scenarios]
