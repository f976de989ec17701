"""Writing a run's results to their Processing destinations, styled."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..engine.language import tr
from ..inputs.layer import Progress
from ..jobs.files import SPREADSHEET_SUFFIXES, Staging, cannot_write, write_text
from ..jobs.geopackage import store_style
from ..jobs.job import Job, Results
from ..jobs.outputs import DocumentOutput, LayerOutput, Table
from ..jobs.qml import style_xml
from ..report.document import Document
from ..report.html import page
from .geopackage_copy import can_copy, copy_rows
from .layers import plain
from .pdf import write_pdf
from .projector import crs_from
from .sinks import FeatureRows

_NOT_A_FILE = re.compile(r"\w{2,}:")  # memory:, ogr:, postgres: and the like, but not a drive letter
_SHAPEFILE_TEXT_BYTES = 254
_DRAWING_ORDER = ("zones", "overlap", "zoning", "exposure", "fires", "skipped", "hotspots", "emissions")


def write_results(
    algorithm: QgsProcessingAlgorithm,
    job: Job,
    results: Results,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    progress: Progress,
) -> dict[str, Any]:
    """Files replace earlier ones only when every output has been written."""
    written: dict[str, Any] = {}
    all_rows, done = sum(len(result) for result in results.values() if isinstance(result, Table)) or 1, 0
    with Staging() as staging:
        writer = _Writer(algorithm, parameters, context, staging)
        for output in job.outputs:
            result = results.get(output.name)
            if isinstance(result, float):
                written[output.name] = result
            elif writer.is_wanted(output.name):
                if isinstance(result, Table) and isinstance(output, LayerOutput):
                    written[output.name] = writer.layer(
                        output, result, progress.part(done / all_rows, (done + len(result)) / all_rows)
                    )
                    done += len(result)
                elif isinstance(result, Document) and isinstance(output, DocumentOutput):
                    written[output.name] = writer.document(output, result, progress.part(1, 1))
                elif writer.file_path(output.name):
                    progress.feedback.warn(
                        tr("'{output}' is not written, because no buildings were given.", output=tr(output.label))
                    )
        progress(1)
    writer.load_on_completion(job, written)
    return written


@dataclass
class _Writer:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    staging: Staging

    def is_wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def file_path(self, name: str) -> Path | None:
        """None for a temporary layer, a database table, or an append to an existing layer."""
        destination, value = self._destination(name), self.parameters.get(name)
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if appends or destination == QgsProcessing.TEMPORARY_OUTPUT or _NOT_A_FILE.match(destination):
            return None
        is_known = QgsVectorFileWriter.driverForExtension(Path(destination).suffix)
        return Path(destination if is_known else f"{destination}.gpkg")

    def document(self, output: DocumentOutput, document: Document, progress: Progress) -> str:
        path = self.algorithm.parameterAsFileOutput(self.parameters, output.name, self.context)
        staged = self.staging.path_for(Path(path))
        if output.extension == "pdf":
            write_pdf(document, staged, progress)
        else:
            write_text(staged, page(document))
        return path

    def layer(self, output: LayerOutput, table: Table, progress: Progress) -> str:
        path = self.file_path(output.name)
        suffix = path.suffix.lower() if path else ""
        rows = FeatureRows(
            output, table, spreadsheet=suffix in SPREADSHEET_SUFFIXES, mixed_geometry=suffix not in ("", ".shp")
        )
        staged = self.staging.path_for(path) if path else None
        copied = False
        if staged and suffix == ".gpkg" and can_copy(table):
            self._fill(output, table, rows, staged, [])
            copied = copy_rows(staged, output, table, progress)
        layer_id = "" if copied else self._fill(output, table, rows, staged, rows.blocks(progress))
        if rows.without_geometry:
            progress.feedback.warn(
                tr(
                    "'{output}' can hold one type of geometry, so {count} features have none there. A GeoPackage file "
                    "keeps them all.",
                    output=tr(output.label),
                    count=rows.without_geometry,
                )
            )
        if suffix == ".shp":
            _warn_of_cut_text(output, table, progress)
        style = style_xml(output, rows.dimension, table)
        if staged is None:
            self._style_in_place(layer_id, style)
            return layer_id
        _finish_file(staged, len(table), style)
        return str(path)

    def load_on_completion(self, job: Job, written: dict[str, Any]) -> None:
        for output in job.outputs:
            value, layer_id = self.parameters.get(output.name), written.get(output.name)
            wants_loading = isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject
            if not (isinstance(output, LayerOutput) and layer_id and wants_loading):
                continue
            if not self.context.willLoadLayerOnCompletion(layer_id):
                name, hint = value.destinationName or tr(output.label), QgsProcessingUtils.LayerHint.Vector  # type: ignore[union-attr]
                details = QgsProcessingContext.LayerDetails(name, wants_loading, output.name, hint)
                self.context.addLayerToLoadOnCompletion(layer_id, details)
            # Used from QGIS 3.32.
            self.context.layerToLoadOnCompletionDetails(layer_id).layerSortKey = _DRAWING_ORDER.index(output.layer_name)

    def _destination(self, name: str) -> str:
        value = plain(self.parameters.get(name))
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return str(value or "")

    def _fill(
        self,
        output: LayerOutput,
        table: Table,
        rows: FeatureRows,
        staged: Path | None,
        blocks: Iterable[list[QgsFeature]],
    ) -> str:
        """The sink closes its file when this lets go of it."""
        target = self.parameters[output.name]
        if staged is not None:
            chosen = target.createOptions if isinstance(target, QgsProcessingOutputLayerDefinition) else {}
            target = QgsProcessingOutputLayerDefinition(str(staged))
            target.createOptions = {**chosen, "fileEncoding": "UTF-8"}
        sink, layer_id = self.algorithm.parameterAsSink(
            {output.name: target},
            output.name,
            self.context,
            rows.fields,
            rows.wkb_type,
            crs_from(table.crs),
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        if sink is None:
            raise cannot_write(self._destination(output.name), tr("QGIS cannot create it."))
        try:
            for features in blocks:
                if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                    raise cannot_write(self._destination(output.name), sink.lastError())
            if not sink.flushBuffer():
                raise cannot_write(self._destination(output.name), sink.lastError())
        finally:
            del sink  # a traceback would keep the file open
        return layer_id

    def _style_in_place(self, layer_id: str, style: str) -> None:
        layer = QgsProcessingUtils.mapLayerFromString(layer_id, self.context)
        # A layer of the project belongs to another thread, and to the user.
        if layer is not None and self.context.temporaryLayerStore().mapLayer(layer.id()) is not None:
            document = QDomDocument()
            document.setContent(style)
            layer.importNamedStyle(document)
            if layer.providerType() == "ogr" and layer.storageType() == "GPKG":
                layer.saveStyleToDatabase("Fire Focus", "", True, "")


def _finish_file(path: Path, rows: int, style: str) -> None:
    suffix = path.suffix.lower()
    # A full disk can fail the last commit, which QGIS does not report.
    if suffix in (".gpkg", ".shp", ".geojson") and rows and QgsVectorLayer(str(path), "", "ogr").featureCount() != rows:
        raise cannot_write(path.name, tr("it does not hold every feature."))
    if suffix == ".gpkg":
        store_style(path, style)
    elif suffix not in SPREADSHEET_SUFFIXES:
        write_text(path.with_suffix(".qml"), style)


def _warn_of_cut_text(output: LayerOutput, table: Table, progress: Progress) -> None:
    for field in output.fields:
        if field.kind is str and any(
            len(text.encode()) > _SHAPEFILE_TEXT_BYTES for text in set(table.values(field)) if text
        ):
            progress.feedback.warn(
                tr(
                    "A Shapefile cuts off the field '{field}', so later steps cannot use it. Save to a GeoPackage.",
                    field=field.name,
                )
            )
