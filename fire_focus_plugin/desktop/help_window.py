"""The manual, from the plugin's own folder."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextDocument
from qgis.PyQt.QtWidgets import QTextBrowser, QWidget

_FOLDER = Path(__file__).parents[1] / "help"  # the zip has the docs here
_GUIDES = {"nl": "handleiding.md"}
_WIDEST_PICTURE = 820


class HelpWindow(QTextBrowser):
    def __init__(self, language: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Fire Focus")
        self.setObjectName("FireFocusHelp")
        self.resize(900, 760)
        self.document().setDocumentMargin(20)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.setSource(QUrl.fromLocalFile(str(_FOLDER / _GUIDES.get(language, "guide.md"))))

    def loadResource(self, kind: int, url: QUrl) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, url)
        picture = QImage(self.source().resolved(url).toLocalFile())
        if picture.width() <= _WIDEST_PICTURE:
            return picture
        return picture.scaledToWidth(_WIDEST_PICTURE, Qt.TransformationMode.SmoothTransformation)

    def _follow(self, url: QUrl) -> None:
        """Links to the source code lead nowhere here."""
        target = self.source().resolved(url)
        if (path := Path(target.toLocalFile())).suffix == ".md" and path.is_file():
            self.setSource(target)
