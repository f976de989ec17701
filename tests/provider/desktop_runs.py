"""Run by test_desktop inside the QGIS application: runs the real dialog, and notes what the project then shows."""

import json
import os
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QTextEdit
from qgis.utils import iface

TOWN = json.loads(os.environ.get("TOWN", "{}"))
FOLDER = Path.cwd()
DESTINATIONS = {
    "temporary": "TEMPORARY_OUTPUT",
    "geopackage": f"{FOLDER}/z.gpkg",
    "shapefile": f"{FOLDER}/s.shp",
    "table": f"ogr:dbname='{FOLDER}/all.gpkg' table=\"zones\" (geom)",
    "database": f"ogr:dbname='{FOLDER}/all.sqlite' table=\"zones\" (geom)",
}


def run_dialog(algorithm, parameters, skipped=()):
    """Returns the log."""
    dialog = processing.createAlgorithmDialog(algorithm, {**parameters, **dict.fromkeys(skipped)})
    dialog.show()
    dialog.runAlgorithm()
    while dialog.feedback is not None:
        QTest.qWait(10)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return log


def look_at(layer):
    categories = getattr(layer.renderer(), "categories", list)()
    return {
        "legend": [category.label() for category in categories],
        "colour": categories and categories[0].symbol().color().name(),
        "aliases": [alias for alias in layer.attributeAliases().values() if alias],
        "fields": layer.fields().names(),
        "has_record": any(entry.startswith("fire_focus:") for entry in layer.metadata().history()),
        "height_m": layer.extent().height(),
    }


def painted_pixels():
    canvas = iface.mapCanvas()
    QTest.qWait(20)
    canvas.waitWhileRendering()
    image = canvas.grab().toImage().scaled(60, 60)
    return sum(image.pixelColor(x, y) != QColor("white") for x in range(60) for y in range(60))


def run_twice(destination):
    project = QgsProject.instance()
    fires = f"ogr:dbname='{FOLDER}/all.gpkg' table=\"fires\" (geom)"
    common = {"PRESSURE": 60, "OUTPUT": destination, "FIRES": fires}
    seen = []
    for extra in (
        {"INPUT": TOWN["pipeline"], "DIAMETER": 200},
        {"INPUT": TOWN["same_pipeline_other_fields"], "DIAMETER": 900, "FLUX_LIMIT": 12},
    ):
        log = run_dialog("firefocus:pipeline", {**common, **extra}, skipped=("EXPOSURE", "SKIPPED"))
        zones = [layer for layer in project.mapLayers().values() if "dist_m" in layer.fields().names()]
        (stored_fires,) = (layer for layer in project.mapLayers().values() if "scenario" in layer.fields().names())
        newest = max(zones, key=lambda layer: layer.extent().height())
        if not seen:
            QTest.qWait(20)
            iface.mapCanvas().setExtent(newest.extent().buffered(600))
            iface.mapCanvas().refresh()
        seen.append(
            {
                **look_at(newest),
                "layers": len(zones),
                "pixels": painted_pixels(),
                "fires": look_at(stored_fires),
                "log": log,
            }
        )
        categories = newest.renderer().categories()  # they own their symbols
        symbol = categories[0].symbol().clone()
        symbol.setColor(QColor("#123456"))
        newest.renderer().updateCategorySymbol(0, symbol)
    project.removeAllMapLayers()
    return seen


def run_model():
    (model,) = QgsApplication.processingRegistry().providerById("model").algorithms()
    parameters = {
        "INPUT": TOWN["pipeline"],
        "BUILDINGS": TOWN["pand"],
        "PLAN": TOWN["plan"],
        "PRESSURE": 60,
        "pipeline:zones": f"{FOLDER}/model.shp",
        "zoningcheck:zoning": f"{FOLDER}/zoning.gpkg",
        "report:html": f"{FOLDER}/report.html",
    }
    skipped, seen = ("pipeline:fires", "pipeline:exposure", "pipeline:skipped", "report:pdf"), []
    for diameter_mm in (200, 400):
        log = run_dialog(model.id(), {**parameters, "DIAMETER": diameter_mm}, skipped)
        layers = QgsProject.instance().mapLayers().values()
        seen.append({"log": log, "layers": {layer.name(): look_at(layer) for layer in layers}})
    return seen


def run_assessment():
    """From loaded layers, with no more typed than a user must."""
    project, seen = QgsProject.instance(), []
    project.removeAllMapLayers()
    for name in ("plan", "pipeline", "warehouse", "pand", "verblijfsobject"):
        project.addMapLayer(QgsVectorLayer(TOWN[name], f"town_{name}"))
    for weather in (1, 0):
        log = run_dialog("firefocus:assess", {"MASS": 900, "WEATHER": weather, "OUTPUT": f"{FOLDER}/advice.gpkg"})
        QTest.qWait(50)
        group = project.layerTreeRoot().findGroup("Assess a plan: town_plan")
        layers = [(node.name(), look_at(node.layer())) for node in group.findLayers()] if group else []
        seen.append({"log": log, "layers": layers, "count": len(project.mapLayers())})
    return seen


def observe():
    iface.mainWindow().resize(900, 700)
    seen = {kind: run_twice(destination) for kind, destination in DESTINATIONS.items()}
    seen["model"] = run_model()
    seen["assess"] = run_assessment()
    return seen
