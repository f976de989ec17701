"""The Fire Focus entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..algorithms import JOBS
from .algorithm import ICON, JobAlgorithm


class FireFocusProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "firefocus"

    def name(self) -> str:
        return "Fire Focus"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for job in JOBS.values():
            self.addAlgorithm(JobAlgorithm(job))
