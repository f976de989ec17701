"""Death by heat for someone outdoors, as Dutch practice has it (the Purple Book, CPR 18E, from secondary sources)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Mask
from .direct_effects import from_probit

EXPOSURE_S = 20.0  # by then, people have found shelter
FATAL_FLUX_KW_M2 = 35.0
LEAST_COUNTED = 0.01  # totals end at this chance of death, as is usual in Dutch risk studies


def thermal_dose(flux_kw_m2: Floats, step_s: Floats) -> Floats:
    """The sum of q^(4/3) t, in (kW/m²)^(4/3) s, for flux histories shaped (steps, places)."""
    return np.einsum("s,sp->p", step_s, flux_kw_m2 ** (4 / 3))


def death_outdoors(dose: ArrayLike) -> Floats:
    """The chance of death at a dose in (kW/m²)^(4/3) s: Pr = -36.38 + 2.56 ln(dose), with the flux in W/m².

    >>> round(float(death_outdoors(9.84 ** (4 / 3) * EXPOSURE_S)), 3)
    0.01
    """
    return from_probit(-36.38, 2.56, np.multiply(dose, 1000 ** (4 / 3)))


@dataclass(frozen=True)
class PeopleOutdoors:
    """The defaults are recalled from Dutch practice, with no source in hand."""

    share_by_day: float = 0.07
    share_at_night: float = 0.01
    clothing: float = 0.14  # what is left of the chance of death, until the clothes ignite

    def death_in_clothes(self, chance: Floats, is_fatal: Mask) -> Floats:
        return np.where(is_fatal, 1.0, self.clothing * chance * (chance >= LEAST_COUNTED))
