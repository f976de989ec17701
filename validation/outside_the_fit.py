"""The pipeline model against cases that no constant was fitted to."""

from __future__ import annotations

from dataclasses import dataclass

from fire_focus_plugin.engine.fires.pipeline import PipelineRupture
from fire_focus_plugin.engine.scenario import Assessment, Assessor, Scenario
from fire_focus_plugin.engine.weather import WORST_OF_WINDS_M_S

from . import SHARED, read_csv
from .comparison import Comparison

# RIVM does not say which bore it took for 42 inch. The second allows for a wall of 15 mm.
BORES_OF_42_INCH_MM = (1066.8, 1036.0)


@dataclass(frozen=True)
class Rupture:
    name: str
    observed_m: float
    assessment: Assessment  # in the worst wind

    def ratio(self, case: Assessment) -> float:
        return (case.dose_m or 0) / self.observed_m


def table_11(bore_mm: float) -> list[Comparison]:
    """RIVM report 2024-0149, section 6.2: H-gas at 66.2 barg in weather class D9, by Safeti-NL 8.8."""
    ours = Assessor().assess(Scenario(PipelineRupture(bore_mm, 66.2, "h_gas")))
    return [
        Comparison(f"Bore of {bore_mm:g} mm, 10 kW/m² (m)", ours.flux_m or 0, 679),
        Comparison(f"Bore of {bore_mm:g} mm, dose (m)", ours.dose_m or 0, 456),
    ]


def other_ruptures() -> list[Rupture]:
    def assessed(row: dict[str, str]) -> Assessment:
        pipe = PipelineRupture(float(row["bore_mm"]), float(row["barg"]))
        return Assessor().assess(Scenario(pipe, winds_m_s=WORST_OF_WINDS_M_S))

    rows = read_csv(SHARED / "reference" / "other_ruptures.csv")
    return [Rupture(row["case"], float(row["observed_m"]), assessed(row)) for row in rows]
