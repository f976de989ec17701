"""Heat dose criteria: materials ignite when the integral of max(R - C, 0)^B over time reaches A.

R is the flux and C the critical flux, both in kW/m². The default criterion is the one that RIVM proposes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats
from .language import translatable
from .quantity import Quantity

# Dutch risk assessments follow a fire for half an hour (RIVM report 2024-0149, section 5.2).
MAX_EXPOSURE_S = 1800.0

REFERENCE_DOSE = Quantity(translatable("Reference dose A"), "s·(kW/m²)^B", 1, 1e9)
DOSE_EXPONENT = Quantity(translatable("Dose exponent B"), "", 0.5, 4)
CRITICAL_FLUX = Quantity(translatable("Critical flux C"), "kW/m²", 0, 100)


@dataclass(frozen=True)
class DoseCriterion:
    reference_dose: float  # A, in s (kW/m²)^B
    exponent: float  # B
    critical_flux_kw_m2: float  # C

    def __post_init__(self) -> None:
        REFERENCE_DOSE.check(self.reference_dose)
        DOSE_EXPONENT.check(self.exponent)
        CRITICAL_FLUX.check(self.critical_flux_kw_m2)

    def dose_per_s(self, flux_kw_m2: ArrayLike) -> Floats:
        excess_kw_m2 = np.asarray(flux_kw_m2, dtype=float) - self.critical_flux_kw_m2
        return np.maximum(excess_kw_m2, 0.0) ** self.exponent


# RIVM report 2024-0149, sections 5.3, 3.2 and 4.1.4.
RIVM_2024 = DoseCriterion(28150, 2, 5)
HSE = DoseCriterion(1288, 1.5, 12.6)
DNV = DoseCriterion(17500, 2, 12)
# Lawson and Simms, from RR084 sections 4.3.3 and 4.3.5. Its index n is 1 / B, and its constant is A^n.
LAWSON_SIMMS_PILOTED = DoseCriterion(1288, 1.5, 14.7)
LAWSON_SIMMS_SPONTANEOUS = DoseCriterion(603, 1.25, 25.6)


def time_to_ignition(flux_kw_m2: ArrayLike, criterion: DoseCriterion = RIVM_2024) -> Floats:
    """Seconds that a constant flux needs to deliver the reference dose; infinite if it never does.

    t = A / (R - C)^B (RIVM report 2024-0149, equation 3-1).

    >>> round(float(time_to_ignition(20)))   # Table 7
    125
    """
    with np.errstate(divide="ignore"):
        return criterion.reference_dose / criterion.dose_per_s(flux_kw_m2)


def flux_to_ignite(duration_s: ArrayLike, criterion: DoseCriterion = RIVM_2024) -> Floats:
    """The constant flux in kW/m² that delivers the reference dose in the given time.

    R = C + (A / t)^(1/B), the inverse of `time_to_ignition`.

    >>> round(float(flux_to_ignite(600)), 1)   # Table 8
    11.8
    """
    dose_per_s = criterion.reference_dose / np.asarray(duration_s, dtype=float)
    return criterion.critical_flux_kw_m2 + dose_per_s ** (1 / criterion.exponent)
