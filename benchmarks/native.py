"""What a planner does today with QGIS's own tools, given the distances. Steps in between stay in memory."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext

from .measure import TEMPORARY, Inputs, count_of, destination, run

_DISTANCES_M = {"dose_m": 395, "flux_m": 618}  # of the region's 914 mm at 66 barg


def native_chain(inputs: Inputs, to_files: bool, dissolve: bool) -> dict[str, float]:
    context = QgsProcessingContext()

    def step(name: str, output: str = TEMPORARY, **parameters: Any) -> str:
        given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        return run(f"native:{name}", {**given, "OUTPUT": output}, context)["OUTPUT"]

    zones = {
        name: step(
            "buffer",
            destination(f"native_{name}", to_files),
            INPUT=inputs.pipelines,
            DISTANCE=distance_m,
            DISSOLVE=dissolve,
        )
        for name, distance_m in _DISTANCES_M.items()
    }
    inside = step("extractbylocation", INPUT=inputs.buildings, PREDICATE=[0], INTERSECT=zones["flux_m"])
    if inputs.units:
        by_id: dict[str, Any] = {"FIELD": "identificatie", "INPUT_2": inputs.units, "FIELD_2": "pandidentificatie"}
        inside = step("joinattributestable", INPUT=inside, METHOD=0, **by_id)
    joined = step("joinbynearest", destination("native_joined", to_files), INPUT=inside, INPUT_2=inputs.pipelines)
    return {"rows": count_of(joined, context)}
