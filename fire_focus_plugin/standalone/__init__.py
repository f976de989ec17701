"""Fire Focus without QGIS: a function per algorithm, on GeoDataFrames or files.

    from fire_focus_plugin import standalone as fire_focus

    result = fire_focus.pipeline(pipes, diameter=914, pressure=66.2, buildings=buildings)
    result.exposure.plot("ignition")
    result.to_file("result.gpkg")

The keywords are the algorithm's parameters in lower case; __init__.pyi has their types.
"""

from ..algorithms import JOBS
from ..engine.errors import InputError
from .functions import FireFocusWarning, function_for
from .result import Result

globals().update({name: function_for(name) for name in JOBS})

__all__ = ["FireFocusWarning", "InputError", "Result"]
__all__ += list(JOBS)
