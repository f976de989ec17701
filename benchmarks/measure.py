"""One measurement, in a process of its own so that its peak memory is its own."""

from __future__ import annotations

import resource
import statistics
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from threading import Timer
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from fire_focus_plugin.engine.fires.pipeline import PipelineRupture
from fire_focus_plugin.engine.scenario import Assessor, Scenario
from tools.headless import start_qgis

from .region import FOLDER

FIRES, EXPOSURE = FOLDER / "out_fires.gpkg", FOLDER / "out_exposure.gpkg"


def isolated(measurement: Callable[..., dict[str, float]], *arguments: object) -> dict[str, float]:
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
        return pool.submit(_timed, measurement, *arguments).result()


def whole_job(pipelines: Path, buildings: Path) -> dict[str, float]:
    _run("firefocus:pipeline", _job_parameters(pipelines, buildings))
    return {"rows": _count(EXPOSURE)}


def native_chain(pipelines: Path, buildings: Path, dissolve: bool) -> dict[str, float]:
    """What a planner does today, with the distances already known. Steps in between stay in memory."""
    fire = next(QgsVectorLayer(str(FIRES), "", "ogr").getFeatures())
    context, joined = QgsProcessingContext(), FOLDER / "native_joined.gpkg"
    zones = {name: str(FOLDER / f"native_{name}.gpkg") for name in ("dose_m", "flux_m")}
    for name, zone in zones.items():
        _run("native:buffer", {"INPUT": str(pipelines), "DISTANCE": fire[name], "DISSOLVE": dissolve, "OUTPUT": zone})
    extract = {"INPUT": str(buildings), "PREDICATE": [0], "INTERSECT": zones["flux_m"], "OUTPUT": "TEMPORARY_OUTPUT"}
    inside = _run("native:extractbylocation", extract, context)["OUTPUT"]
    _run("native:joinbynearest", {"INPUT": inside, "INPUT_2": str(pipelines), "OUTPUT": str(joined)}, context)
    return {"rows": _count(joined)}


def from_fires(algorithm: str, buildings: Path) -> dict[str, float]:
    output = FOLDER / f"out_{algorithm}_again.gpkg"
    _run(f"firefocus:{algorithm}", {"FIRES": [str(FIRES)], "BUILDINGS": str(buildings), "OUTPUT": str(output)})
    return {"rows": _count(output)}


def new_scenarios() -> dict[str, float]:
    times_s = []
    for diameter_mm in range(100, 1500, 35):
        start = time.perf_counter()
        Assessor().assess(Scenario(PipelineRupture(diameter_mm, 66.2)))
        times_s.append(time.perf_counter() - start)
    return {"median_ms": 1000 * statistics.median(times_s)}


def cancel_delay(pipelines: Path, buildings: Path, run_s: float) -> dict[str, float]:
    """The slowest answer to a cancel at ten moments in the run."""
    delays_s = []
    for tenth in range(10):
        feedback, after_s = QgsProcessingFeedback(), run_s * (tenth + 0.2) / 11
        timer, start = Timer(after_s, feedback.cancel), time.perf_counter()
        timer.start()
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("firefocus:pipeline")
        algorithm.run(_job_parameters(pipelines, buildings), QgsProcessingContext(), feedback)
        delays_s.append(time.perf_counter() - start - after_s)
        timer.cancel()
    return {"delay_s": max(delays_s)}


def _timed(measurement: Callable[..., dict[str, float]], *arguments: object) -> dict[str, float]:
    start_qgis()
    QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    start = time.perf_counter()
    result = measurement(*arguments)
    return {"s": time.perf_counter() - start, "mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, **result}


def _job_parameters(pipelines: Path, buildings: Path) -> dict[str, Any]:
    files = {
        "INPUT": pipelines,
        "BUILDINGS": buildings,
        "OUTPUT": FOLDER / "out_zones.gpkg",
        "FIRES": FIRES,
        "EXPOSURE": EXPOSURE,
    }
    return {"DIAMETER_FIELD": "diameter", "PRESSURE_FIELD": "druk", **{name: str(path) for name, path in files.items()}}


def _run(algorithm_id: str, parameters: dict[str, Any], context: QgsProcessingContext | None = None) -> dict[str, Any]:
    algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id), QgsProcessingFeedback()
    results, succeeded = algorithm.run(parameters, context or QgsProcessingContext(), feedback)
    if not succeeded:
        raise RuntimeError(feedback.textLog())
    return results


def _count(path: Path) -> int:
    return QgsVectorLayer(str(path), "", "ogr").featureCount()
