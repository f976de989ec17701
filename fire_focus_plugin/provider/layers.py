"""Reading QGIS layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsGeometryCollection,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QVariant

from ..inputs.layer import CHUNK_FEATURES, Box

# Nothing, or points, lines and polygons, single or multiple.
_PLAIN_HEADERS = {b"", *(bytes([1, code, 0, 0, 0]) for code in range(1, 7))}
_UNKNOWN_COUNT = 10**7


def plain(value: Any) -> Any:
    """None for NULL, in whichever way this version of Qt writes it."""
    return None if isinstance(value, (QVariant, QDate, QDateTime)) and value.isNull() else value


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return ""
    return (
        crs.authid()
        if crs.authid().startswith("EPSG:")
        else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    )


class QgisLayer:
    def __init__(self, source: QgsFeatureSource) -> None:
        self.source = source
        self.name: str = source.sourceName()
        self.crs = crs_text(source.sourceCrs())
        self.columns: list[str] = source.fields().names()
        self.path: Path | None = None
        self.stored_record: str | None = None
        self.is_remote = False
        count = source.featureCount()
        self.count: int = count if count >= 0 else _UNKNOWN_COUNT

    @property
    def extent(self) -> Box | None:
        box = self.source.sourceExtent()
        return None if box.isNull() else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())

    @property
    def indexed(self) -> bool:
        return self.source.hasSpatialIndex() == QgsFeatureSource.SpatialIndexPresence.SpatialIndexPresent

    def read(self, boxes: Sequence[Box] | None = None) -> Iterator[QgisFeatures]:
        features = self.request(QgsFeatureRequest()) if boxes is None else self._in_boxes(boxes)
        while chunk := list(islice(features, CHUNK_FEATURES)):
            yield QgisFeatures(self, chunk)

    def join(self, chunks: Sequence[Any]) -> QgisFeatures:
        return QgisFeatures(self, [feature for chunk in chunks for feature in chunk.features])

    def _in_boxes(self, boxes: Sequence[Box]) -> Iterator[QgsFeature]:
        seen: set[int] = set()
        for box in boxes:
            for feature in self.request(QgsFeatureRequest(QgsRectangle(*box))):
                if feature.id() not in seen:
                    seen.add(feature.id())
                    yield feature

    def request(self, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        if isinstance(self.source, QgsProcessingFeatureSource):
            # Processing would stop at invalid geometry, or drop it; we repair it.
            return self.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
        return self.source.getFeatures(request)


@dataclass(frozen=True, eq=False)
class QgisFeatures:
    layer: QgisLayer
    features: list[QgsFeature]

    def __len__(self) -> int:
        return len(self.features)

    def ids(self) -> list[int]:
        return [feature.id() for feature in self.features]

    def wkb(self) -> list[bytes]:
        return plain_wkb([feature.geometry().asWkb().data() for feature in self.features])

    def boxes(self) -> None:
        return None

    def values(self, column: str) -> list[Any]:
        index = self.layer.columns.index(column)
        values: list[Any] = [
            value if type(value := feature[index]) is str else plain(value) for feature in self.features
        ]
        if self.layer.source.fields().at(index).isDateOrTime():
            return [None if value is None else value.toString(Qt.DateFormat.ISODate) for value in values]
        return values

    def take(self, rows: Sequence[int]) -> QgisFeatures:
        return QgisFeatures(self.layer, [self.features[row] for row in rows])


def plain_wkb(geometries: list[bytes]) -> list[bytes]:
    """Each as flat, straight-edged, little-endian WKB, which nearly all are already."""
    return [wkb if wkb[:5] in _PLAIN_HEADERS else _flattened(from_wkb(wkb)).asWkb().data() for wkb in geometries]


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _flattened(geometry: QgsGeometry) -> QgsGeometry:
    """Without arcs, heights or measures. Collections are taken apart, since their members may be curved."""
    if geometry.isNull():
        return geometry
    if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        collection = QgsGeometryCollection()
        for part in geometry.asGeometryCollection():
            flat_part = _flattened(part)
            collection.addGeometry(flat_part.constGet().clone())
        return QgsGeometry(collection)
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)
