"""Filling in a dialog with the project's layers and fields that have the usual names. Scripts get no such help."""

from __future__ import annotations

import re

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ..inputs.values import find_column
from ..jobs.job import Job
from ..jobs.parameters import Column, LayerInput
from ..storage.metadata import record_in


def suggest_inputs(algorithm: QgsProcessingAlgorithm, job: Job) -> None:
    application = QgsApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return
    layers = [each for each in QgsProject.instance().mapLayers().values() if isinstance(each, QgsVectorLayer)]
    suggested: dict[str, QgsVectorLayer] = {}
    for parameter in job.parameters:
        value = None
        if isinstance(parameter, LayerInput):
            fitting = [each for each in layers if _fits(each, parameter)]
            if len(fitting) == 1:
                suggested[parameter.name], value = fitting[0], fitting[0].id()
        elif isinstance(parameter, Column) and parameter.layer in suggested:
            value = find_column(suggested[parameter.layer].fields().names(), *parameter.usual_names)
        if value:
            algorithm.parameterDefinition(parameter.name).setGuiDefaultValueOverride(value)


def _fits(layer: QgsVectorLayer, parameter: LayerInput) -> bool:
    if record_in(layer.metadata().history()):
        return False  # one of our results
    words = re.split(r"[\W_]+", layer.name().lower())
    return int(layer.geometryType()) in parameter.dimensions and not set(words).isdisjoint(parameter.usual_names)
