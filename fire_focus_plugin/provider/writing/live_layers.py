"""Writing to destinations that have no draft: temporary layers, database tables, and layers that are appended to."""

from __future__ import annotations

from qgis.core import (
    QgsExpressionContext,
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.language import tr
from ...inputs.layer import Progress
from ...inputs.record import Record
from ...jobs.outputs import LayerOutput, Table
from ...storage.files import cannot_write, is_geopackage
from ...storage.geopackage import Description, store_record
from ...storage.metadata import after_append, record_beside, record_in, store_beside
from ...storage.qml import style_xml
from ..crs import crs_from
from .formats import longest_text_bytes, scenario_field, unfit_for_fires
from .loading import WrittenLayer, dress
from .sinks import FeatureRows, add_all
from .targets import Target
from .through_scratch import fill_through_scratch


def write_new_layer(
    algorithm: QgsProcessingAlgorithm,
    target: Target,
    output: LayerOutput,
    table: Table,
    context: QgsProcessingContext,
    progress: Progress,
) -> WrittenLayer:
    rows = FeatureRows(output, table, progress, spreadsheet=False, mixed_geometry=False)
    name = _fill_sink(algorithm, target, rows, output, table, context, progress)
    description = Description(style_xml(output, rows.dimension, table), table.record)
    layer = QgsProcessingUtils.mapLayerFromString(name, context)
    # A layer of the project belongs to another thread, and to the user.
    if layer is not None and context.temporaryLayerStore().mapLayer(layer.id()) is not None:
        dress(layer, description)
    _warn_of_unstored_findings(target, table.record, progress)
    return WrittenLayer(target, name, description)


def append_rows(
    algorithm: QgsProcessingAlgorithm,
    target: Target,
    output: LayerOutput,
    table: Table,
    context: QgsProcessingContext,
    progress: Progress,
) -> WrittenLayer:
    """The layer keeps its style, and its record comes to cover the old rows and the new."""
    rows = FeatureRows(output, table, progress, spreadsheet=False, mixed_geometry=False)
    if target.file is None or target.source is None:
        name = _fill_sink(algorithm, target, rows, output, table, context, progress)
        _warn_of_unstored_findings(target, table.record, progress)
        return WrittenLayer(target, name, Description("", table.record))

    path = target.file.path
    layer = QgsVectorLayer(target.source.uri, "", target.source.provider, QgsVectorLayer.LayerOptions(False))
    try:
        if not layer.isValid():
            raise cannot_write(path, tr("there is no layer to append to."))
        stored = record_in(layer.metadata().history()) if target.file.table else record_beside(path)
        earlier = Record.from_json(stored) if stored else None
        record = after_append(earlier, table.record) if layer.featureCount() else table.record
        _append(layer, target, rows, output, table, context, progress)
    finally:
        sip.delete(layer)
    if is_geopackage(path) and target.file.table:
        store_record(path, target.file.table, record)
    elif target.file.table is None:
        store_beside(path, record)
    else:
        _warn_of_unstored_findings(target, table.record, progress)
    return WrittenLayer(target, target.name, Description("", record))


def _append(
    layer: QgsVectorLayer,
    target: Target,
    rows: FeatureRows,
    output: LayerOutput,
    table: Table,
    context: QgsProcessingContext,
    progress: Progress,
) -> None:
    if (field := scenario_field(output)) and (index := layer.fields().lookupField(field.name)) >= 0:
        room = layer.fields().at(index).length()
        if 0 < room < longest_text_bytes(table, field):
            raise unfit_for_fires(target.name)
    mapping = target.value.remappingDefinition()
    mapping.setSourceCrs(crs_from(table.crs))
    mapping.setDestinationCrs(layer.crs())
    mapping.setDestinationFields(layer.fields())
    mapping.setDestinationWkbType(layer.wkbType())
    remapper = QgsRemappingProxyFeatureSink(mapping, layer.dataProvider())
    remapper.setTransformContext(context.transformContext())
    variables = QgsExpressionContext(context.expressionContext())
    variables.setFields(rows.fields)
    remapper.setExpressionContext(variables)
    features = [new for block in rows.blocks(progress) for each in block for new in remapper.remapFeature(each)]
    for feature in features if layer.storageType() == "GPKG" else ():
        feature.setAttribute(0, None)  # the key
    # In one call, which is one transaction where the format has those.
    if not layer.dataProvider().addFeatures(features)[0]:
        raise cannot_write(target.name, layer.dataProvider().lastError())
    rows.warn_of_lost_geometry(progress.feedback)


def _fill_sink(
    algorithm: QgsProcessingAlgorithm,
    target: Target,
    rows: FeatureRows,
    output: LayerOutput,
    table: Table,
    context: QgsProcessingContext,
    progress: Progress,
) -> str:
    name, flags = target.output.name, QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    sink, layer_id = algorithm.parameterAsSink(
        {name: target.value}, name, context, rows.fields, rows.wkb_type, crs_from(table.crs), flags
    )
    # A connection string may hold a password.
    shown_as = tr(target.output.label)
    if sink is None:
        raise cannot_write(shown_as, tr("QGIS cannot create it."))
    try:
        if target.source is None and fill_through_scratch(sink, rows, output, table, progress):
            # QGIS ends a read that fails as if it were complete.
            if QgsProcessingUtils.mapLayerFromString(layer_id, context).featureCount() != len(table):
                raise cannot_write(shown_as, tr("it does not hold every feature."))
        elif (error := add_all(sink, rows.blocks(progress))) is not None:
            raise cannot_write(shown_as, error)
    finally:
        sip.delete(sink)  # a traceback would keep the connection open
    rows.warn_of_lost_geometry(progress.feedback)
    return layer_id


def _warn_of_unstored_findings(target: Target, record: Record, progress: Progress) -> None:
    if target.source and target.source.provider != "memory" and record.findings:
        progress.feedback.warn(
            tr(
                "The database does not store the findings of '{output}'. Only the layer in this project has them; a "
                "GeoPackage keeps them.",
                output=tr(target.output.label),
            )
        )
