"""Starting and stopping the plugin: the translation, the Processing provider and the menu."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .engine.language import set_translator, tr

TRANSLATION_CONTEXT = "FireFocus"

_LIBRARIES = ("numpy", "scipy", "shapely")


class FireFocusPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._desktop: Any = None
        self._translator = QTranslator()
        self._language = language = str(QgsSettings().value("locale/userLocale") or QLocale.system().name())[:2]
        if self._translator.load(str(Path(__file__).parent / "i18n" / f"fire_focus_{language}.qm")):
            QCoreApplication.installTranslator(self._translator)
            set_translator(lambda text: QCoreApplication.translate(TRANSLATION_CONTEXT, text))

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is not None and self._iface is not None:
            from .desktop.menu import Desktop  # noqa: PLC0415

            self._desktop = Desktop(self._iface, self._language)

    def initProcessing(self) -> None:
        if missing := [library for library in _LIBRARIES if find_spec(library) is None]:
            self._report_missing(missing)
        elif self._provider is None:
            from .provider.provider import FireFocusProvider  # noqa: PLC0415

            self._provider = FireFocusProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def unload(self) -> None:
        if self._desktop is not None:
            self._desktop.unload()
            self._desktop = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider.id())
            self._provider = None
        set_translator(None)
        QCoreApplication.removeTranslator(self._translator)

    def _report_missing(self, libraries: list[str]) -> None:
        message = tr(
            "Fire Focus needs {packages}. Install that with OSGeo4W Setup on Windows, or with your package manager on "
            "Linux, and restart QGIS. Do not use pip: its builds conflict with those of QGIS.",
            packages=", ".join(f"python3-{library}" for library in libraries),
        )
        QgsMessageLog.logMessage(message, "Fire Focus", Qgis.MessageLevel.Critical)
        if self._iface is None:
            sys.stderr.write(message + "\n")
        else:
            self._iface.messageBar().pushCritical("Fire Focus", message)
