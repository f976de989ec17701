"""Writes the Processing model that chains the steps from pipelines to a report."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from fire_focus_plugin.inputs.resources import RESOURCES

from .headless import start_qgis

MODEL = RESOURCES / "pipeline_to_report.model3"

# A model cannot be translated, so its labels are in both languages.
_INPUTS = {
    "INPUT": ("pipeline", "Pipelines / Buisleidingen"),
    "DIAMETER": ("pipeline", "Diameter (mm)"),
    "DIAMETER_FIELD": ("pipeline", "Diameter field / Diameterveld"),
    "PRESSURE": ("pipeline", "Pressure / Druk (barg)"),
    "PRESSURE_FIELD": ("pipeline", "Pressure field / Drukveld"),
    "BUILDINGS": ("hotspots", "Buildings / Panden"),
    "UNITS": ("hotspots", "Units / Verblijfsobjecten"),
    "PLAN": ("zoningcheck", "Plan areas / Planvlakken"),
    "AREAS": ("report", "Districts / Wijken"),
    "TITLE": ("report", "Title / Titel"),
}
# Per step: the model inputs that it takes, the earlier outputs that it takes, and the outputs that it offers.
_STEPS: dict[str, tuple[str, dict[str, str], dict[str, str]]] = {
    "pipeline": (
        "INPUT DIAMETER DIAMETER_FIELD PRESSURE PRESSURE_FIELD BUILDINGS UNITS",
        {},
        {"OUTPUT": "zones", "FIRES": "fires", "EXPOSURE": "exposure", "SKIPPED": "skipped"},
    ),
    "hotspots": ("BUILDINGS UNITS", {"FIRES": "pipeline.FIRES"}, {"OUTPUT": "hotspots"}),
    "zoningcheck": ("PLAN", {"ZONES": "pipeline.OUTPUT", "FIRES": "pipeline.FIRES"}, {"OUTPUT": "zoning"}),
    "report": (
        "AREAS TITLE",
        {
            "FIRES": "pipeline.FIRES",
            "ZONES": "pipeline.OUTPUT",
            "EXPOSURE": "pipeline.EXPOSURE",
            "SKIPPED": "pipeline.SKIPPED",
            "HOTSPOTS": "hotspots.OUTPUT",
            "ZONING": "zoningcheck.OUTPUT",
        },
        {"OUTPUT": "html", "PDF": "pdf"},
    ),
}


def build_model() -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm("Pipeline to report / Van leiding tot rapport", "Fire Focus")
    for row, (name, (algorithm, label)) in enumerate(_INPUTS.items()):
        definition = (
            QgsApplication.processingRegistry()
            .algorithmById(f"firefocus:{algorithm}")
            .parameterDefinition(name)
            .clone()
        )
        definition.setDescription(label)
        component = QgsProcessingModelParameter(name)
        component.setPosition(QPointF(150, 50 + 70 * row))
        model.addModelParameter(definition, component)
    model.setParameterOrder(list(_INPUTS))
    for row, step in enumerate(_STEPS):
        model.addChildAlgorithm(_child(step, QPointF(500 + 160 * row, 80 + 200 * row)))
    model.updateDestinationParameters()
    return model


def _child(step: str, position: QPointF) -> QgsProcessingModelChildAlgorithm:
    inputs, links, offered = _STEPS[step]
    child = QgsProcessingModelChildAlgorithm(f"firefocus:{step}")
    child.setChildId(step)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(position)
    # The model designer wants a value for each parameter that is not optional.
    for parameter in child.algorithm().parameterDefinitions():
        if parameter.defaultValue() is not None:
            default = QgsProcessingModelChildParameterSource.fromStaticValue(parameter.defaultValue())
            child.addParameterSources(parameter.name(), [default])
    for name in inputs.split():
        child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromModelParameter(name)])
    for name, link in links.items():
        child.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromChildOutput(*link.split("."))])
    outputs = {}
    for row, (name, label) in enumerate(offered.items()):
        outputs[label] = output = QgsProcessingModelOutput(label, label)
        output.setChildId(step)
        output.setChildOutputName(name)
        output.setPosition(position + QPointF(280, 40 * row - 20))
    child.setModelOutputs(outputs)
    return child


if __name__ == "__main__":
    start_qgis()
    if not build_model().toFile(str(MODEL)):
        raise SystemExit(f"{MODEL} could not be written")
