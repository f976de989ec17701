"""Deriving a dose criterion from ignition tests (RIVM report 2024-0149, section 4.2 and chapter 9)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Mask
from .dose import DoseCriterion, time_to_ignition
from .errors import InputError
from .language import format_number, tr, translatable
from .quantity import Quantity

PERCENTILE = Quantity(translatable("Percentile"), "%", 1, 99, default=20)  # RIVM's choice

HIGH_FLUX_KW_M2 = 20.0  # plastics ignite first below this, wood above


@dataclass(frozen=True)
class Statistics:
    """The tests that ignited sooner than a criterion says, and by how many powers of ten (equation 9-1)."""

    tests: int
    early: int
    rms_log_error: float | None


@dataclass(frozen=True, eq=False)
class IgnitionTests:
    flux_kw_m2: Floats
    time_s: Floats

    def fitted_exponent(self) -> float:
        """B: the slope of log time against log flux."""
        if len(np.unique(self.flux_kw_m2)) < 2:
            raise InputError(tr("A fit needs measurements at two or more fluxes."))
        return -float(np.polyfit(np.log(self.flux_kw_m2), np.log(self.time_s), 1)[0])

    def criterion(self, exponent: float, critical_flux_kw_m2: float, percentile: float) -> DoseCriterion:
        """A is the dose at which the share of ignited samples passes the percentile (section 4.2.4)."""
        doses = self.time_s * DoseCriterion(1, exponent, critical_flux_kw_m2).dose_per_s(self.flux_kw_m2)
        wanted = PERCENTILE.check(percentile) * len(doses) / 100
        reference_dose = float(np.sort(doses)[math.ceil(wanted) - 1])
        if reference_dose == 0:
            raise InputError(
                tr(
                    "{percentile}% or more of the measurements ignited at or below the critical flux. "
                    "Lower it, or raise the percentile.",
                    percentile=format_number(percentile),
                )
            )
        # Settle just above or just below that dose, whichever brings the share nearer.
        above_is_nearer = np.sum(doses <= reference_dose) - wanted <= wanted - np.sum(doses < reference_dose)
        return DoseCriterion(reference_dose * (1 + (1e-9 if above_is_nearer else -1e-9)), exponent, critical_flux_kw_m2)

    def statistics(self, criterion: DoseCriterion, among: Mask | None = None) -> Statistics:
        among = np.ones(len(self.time_s), bool) if among is None else among
        predicted_s = time_to_ignition(self.flux_kw_m2, criterion)
        early = among & (self.time_s < predicted_s)
        errors = np.log10(self.time_s / predicted_s, where=np.isfinite(predicted_s), out=np.zeros_like(predicted_s))
        errors = errors[early & np.isfinite(predicted_s)]
        return Statistics(
            int(among.sum()), int(early.sum()), float(np.sqrt(np.mean(errors**2))) if len(errors) else None
        )
