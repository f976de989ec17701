"""Run by test_installed in a process of its own: twenty background runs, some cancelled, around a plugin reload."""

import gc
import importlib
import sys

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QEventLoop, Qt


def load_plugin():
    for name in [name for name in sys.modules if name.startswith("fire_focus_plugin")]:
        del sys.modules[name]
    plugin = importlib.import_module("fire_focus_plugin").classFactory(None)
    plugin.initGui()
    return plugin


def run_in_background(pipelines, buildings, cancel):
    algorithm = QgsApplication.processingRegistry().algorithmById("firefocus:pipeline")
    parameters = {
        "INPUT": pipelines,
        "BUILDINGS": buildings,
        "OUTPUT": "TEMPORARY_OUTPUT",
        "EXPOSURE": "TEMPORARY_OUTPUT",
    }
    context, feedback, loop, outcome = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop(), []
    if cancel:
        feedback.progressChanged.connect(
            lambda percent: percent > 30 and feedback.cancel(), Qt.ConnectionType.DirectConnection
        )
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return "done" if outcome[0] else "cancelled"


def main(pipelines, buildings):
    for _ in range(2):
        plugin = load_plugin()
        for _ in range(10):
            print(run_in_background(pipelines, buildings, cancel=next(turns) % 4 == 3))
            gc.collect()
        plugin.unload()
        assert QgsApplication.processingRegistry().algorithmById("firefocus:pipeline") is None
    assert not {"pyproj", "geopandas"} & set(sys.modules)


if __name__ == "__main__":
    application, turns = QgsApplication([], False), iter(range(20))
    application.initQgis()
    main(*sys.argv[1:])
    application.exitQgis()
