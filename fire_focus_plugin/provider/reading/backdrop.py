"""A layer of the user's, drawn behind the report's maps."""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerServerProperties,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QBuffer, QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ...engine.arrays import Floats
from ...engine.errors import InputError
from ...engine.language import tr
from ..crs import crs_from

_SHARPNESS = 2  # pixels for each of the page's
_SCREEN_DPI = 96
_JPEG_QUALITY = 85


class LayerBackdrop:
    """Made on the main thread. It draws a copy, so the layer itself may go."""

    def __init__(self, layer: QgsMapLayer | None, context: QgsProcessingContext) -> None:
        if layer is None or not layer.isValid() or not layer.crs().isValid():
            raise InputError(tr("It is not a layer with a coordinate system."))
        kept = QgsMapLayerServerProperties()
        layer.serverProperties().copyTo(kept)
        self._layer, self._transforms = layer.clone(), context.transformContext()
        kept.copyTo(layer.serverProperties())  # in QGIS 3.40, cloning wipes the original's
        described = layer.serverProperties() if hasattr(layer.serverProperties(), "attribution") else layer  # QGIS 3.38
        self.credit: str = (
            "; ".join(filter(None, [described.attribution(), *layer.metadata().rights()])) or layer.name()
        )

    def jpeg(self, crs: str, window: Floats, width: float, height: float) -> bytes:
        settings = QgsMapSettings()
        settings.setLayers([self._layer])
        settings.setTransformContext(self._transforms)
        settings.setDestinationCrs(crs_from(crs))
        settings.setOutputSize(QSize(round(_SHARPNESS * width), round(_SHARPNESS * height)))
        settings.setOutputDpi(_SHARPNESS * _SCREEN_DPI)
        settings.setExtent(QgsRectangle(*window.tolist()))
        image = QImage(settings.outputSize(), QImage.Format.Format_ARGB32_Premultiplied)
        image.setDotsPerMeterX(dots := round(settings.outputDpi() / 0.0254))
        image.setDotsPerMeterY(dots)
        image.fill(Qt.GlobalColor.white)
        painter = QPainter(image)
        try:
            QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        finally:
            painter.end()
        buffer = QBuffer()
        image.save(buffer, "JPEG", _JPEG_QUALITY)
        return bytes(buffer.data())
