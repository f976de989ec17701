"""The parameters that pool fires, jet fires and fireballs share."""

from __future__ import annotations

from dataclasses import replace

from ...engine import heat_table
from ...engine.language import translatable
from ...engine.substances import SUBSTANCES
from ...jobs.parameters import Choice, Number

SUBSTANCE = Choice(
    "SUBSTANCE", translatable("Substance"), options={code: each.label for code, each in SUBSTANCES.items()}
)
PRESSURISED_SUBSTANCE = replace(SUBSTANCE, default=list(SUBSTANCES).index("propane"))
DURATION = Number("DURATION", quantity=heat_table.DURATION)
