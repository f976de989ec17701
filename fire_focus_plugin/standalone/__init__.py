"""Fire Focus without QGIS: a function per algorithm, on GeoDataFrames or files.

    from fire_focus_plugin import standalone as fire_focus

    result = fire_focus.pipeline(pipes, diameter=914, pressure=66.2, buildings=buildings)
    result.exposure.plot("ignition")
    result.to_file("result.gpkg")

The keywords are the algorithm's parameters in lower case; __init__.pyi has their types.
"""

from ..engine.errors import InputError
from .functions import FireFocusWarning, function_for
from .result import Result

pipeline = function_for("pipeline")
warehouse = function_for("warehouse")
poolfire = function_for("poolfire")
jetfire = function_for("jetfire")
fireball = function_for("fireball")
flashfire = function_for("flashfire")
heattable = function_for("heattable")
exposure = function_for("exposure")
hotspots = function_for("hotspots")
zoningcheck = function_for("zoningcheck")
report = function_for("report")
warehouseemissions = function_for("warehouseemissions")
fitdose = function_for("fitdose")

__all__ = [
    "FireFocusWarning",
    "InputError",
    "Result",
    "exposure",
    "fireball",
    "fitdose",
    "flashfire",
    "heattable",
    "hotspots",
    "jetfire",
    "pipeline",
    "poolfire",
    "report",
    "warehouse",
    "warehouseemissions",
    "zoningcheck",
]
