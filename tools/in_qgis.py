"""Run inside QGIS by `screenshots`: fills in the assessment's dialog, runs it, and saves the windows."""

import os

import processing
from qgis.core import QgsFillSymbol, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface


def take_pictures() -> None:
    inputs = {}
    for parameter, name in {
        "UNITS": "verblijfsobject",
        "BUILDINGS": "pand",
        "PIPELINES": "pipeline",
        "WAREHOUSES": "warehouse",
        "PLAN": "plan",
    }.items():
        layer = QgsVectorLayer(f"{os.environ['TOWN']}/made_up_{name}.gpkg", f"made_up_{name}", "ogr")
        if parameter == "BUILDINGS":
            layer.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#dddddd", "outline_style": "no"}))
        inputs[parameter] = QgsProject.instance().addMapLayer(layer)
        QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityChecked(parameter == "BUILDINGS")

    window = iface.mainWindow()
    window.resize(1200, 720)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    dialog = processing.createAlgorithmDialog("firefocus:assess", {"FORMULA": "C6H4Cl(CH3)", "MASS": 900})
    dialog.resize(900, 720)
    dialog.show()
    QTest.qWait(1500)
    dialog.grab().save(os.environ["PICTURE"].format("dialog"))

    dialog.runAlgorithm()
    while not dialog.results():
        QTest.qWait(200)
    dialog.hide()
    QTest.qWait(1000)
    iface.layerTreeView().expandAllNodes()
    iface.messageBar().clearWidgets()
    iface.mapCanvas().setExtent(inputs["PLAN"].extent().buffered(400))
    iface.mapCanvas().refresh()
    QTest.qWait(2000)
    window.grab().save(os.environ["PICTURE"].format("result"))

    window.findChild(QAction, "fire_focus_heat").trigger()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "FireFocusHeatHere")
    QTest.qWait(1000)
    canvas = iface.mapCanvas().viewport()
    QTest.mouseClick(canvas, Qt.MouseButton.LeftButton, pos=canvas.rect().center() + QPoint(0, 60))
    QTest.qWait(1000)
    window.grab().save(os.environ["PICTURE"].format("heat"))
    os._exit(0)


QTimer.singleShot(2000, take_pictures)
