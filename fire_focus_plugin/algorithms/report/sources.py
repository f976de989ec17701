"""The sources as a reader knows them: by name, each with its own distances."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from ...analysis.fires import FireGroup
from ...engine.arrays import Indices
from ...engine.fires.pipeline import PipelineRupture
from ...engine.language import format_number, tr
from ...engine.scenario import Assessment
from ...geometry.area import Area
from ..steps.result_codes import KINDS
from ..steps.stored_fires import StoredFires


@dataclass(frozen=True, eq=False)
class NamedSource:
    """The fires that share a name and a scenario."""

    name: str
    assessment: Assessment
    rows: list[int]
    flux_m: float | None  # as stored, so that they match the zones
    dose_m: float | None
    ignition_m: float | None  # of homes
    to_area_m: float | None
    outdated: bool

    @property
    def governing_m(self) -> float | None:
        """The distance under today's law."""
        return self.assessment.scenario.legal_m or self.flux_m


def named_sources(stored: StoredFires, groups: list[FireGroup], area: Area | None) -> list[NamedSource]:
    """The widest first."""
    found = [
        (group, name, rows) for group in groups for name, rows in _by_name(stored, group.rows, group.assessment).items()
    ]
    times, seen, sources = Counter(name for _, name, _ in found), Counter[str](), []
    for group, name, rows in found:
        each, ignition_m = group.assessment, max(harm.homes_ignite_within_m for harm in group.harms)
        seen[name] += 1
        sources.append(
            NamedSource(
                f"{name} ({seen[name]})" if times[name] > 1 else name,
                each,
                rows,
                *stored.distances_m(each)[-1],
                ignition_m if ignition_m >= 0 else None,
                area.exact_distance_m(stored.fires.shapes.take(rows)) if area else None,
                each in stored.outdated,
            )
        )
    return sorted(sources, key=lambda source: -(source.flux_m or 0))


def _by_name(stored: StoredFires, rows: Indices, assessment: Assessment) -> dict[str, list[int]]:
    named: dict[str, list[int]] = {}
    described = _described(assessment)
    for row in rows.tolist():
        named.setdefault(stored.names[row] or described, []).append(row)
    return named


def _described(assessment: Assessment) -> str:
    fire = assessment.scenario.fire
    if isinstance(fire, PipelineRupture):
        diameter, pressure = format_number(fire.diameter_mm, 0), format_number(round(fire.pressure_barg, 1))
        return tr("Gas pipeline of {diameter} mm at {pressure} bar", diameter=diameter, pressure=pressure)
    return tr(KINDS[fire.kind])
