"""Small layers from WKT, and runs that keep their log."""

import re
from dataclasses import dataclass

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate

from fire_focus_plugin.provider.reading.qgis_layer import plain
from tools.geopackage import rectangle

X, Y = 155_000, 463_000  # test coordinates are metres from here
RD = QgsCoordinateReferenceSystem("EPSG:28992")
LINE = "LINESTRING(0 0, 1000 0)"
PIPE = {"DIAMETER": 400, "PRESSURE": 60}

_TYPES = {str: "string", int: "long", float: "double", list: "stringlist", QDate: "date"}
CONTEXTS = []  # each owns the layers that a test may still hold


class Refused(Exception):  # noqa: N818
    pass


def geometry(wkt):
    shape = QgsGeometry.fromWkt(wkt or "")
    shape.translate(X, Y)
    return shape


def layer(*features, crs=RD, kind=None):
    """Each feature is WKT, or WKT and its attributes."""
    features = [(each, {}) if not isinstance(each, tuple) else each for each in features]
    types = {name: _TYPES[type(value)] for _, values in features for name, value in values.items() if value is not None}
    names = list(dict.fromkeys(name for _, values in features for name in values))
    kind = kind or QgsWkbTypes.displayString(geometry(features[0][0]).wkbType())
    made = QgsVectorLayer(
        f"{kind}?" + "&".join(f"field={name}:{types.get(name, 'string')}(0)" for name in names), "test", "memory"
    )
    made.setCrs(crs)
    for wkt, values in features:
        feature, shape = QgsFeature(made.fields()), geometry(wkt)
        if crs.isValid() and crs != RD:
            shape.transform(QgsCoordinateTransform(RD, crs, QgsProject.instance()))
        feature.setGeometry(shape)
        feature.setAttributes([values.get(name) for name in names])
        assert made.dataProvider().addFeature(feature)
    made.updateExtents()
    return made


def building(x, y, number=1, size=10, **values):
    """A BAG dwelling, unless the values say otherwise."""
    usual = {
        "identificatie": f"0457100000{number:06d}",
        "status": "Pand in gebruik",
        "gebruiksdoel": "woonfunctie",
        "oppervlakte_min": 100,
        "oppervlakte_max": 100,
        "aantal_verblijfsobjecten": 1,
    }
    return rectangle(x, y, size, size), {**usual, **values}


def street(count=30, x=500):
    """Dwellings every 11 m, away from LINE."""
    return [building(x, 3 + 11 * number, number) for number in range(count)]


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert (
        QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsProject.instance().transformContext(), options)[
            0
        ]
        == 0
    )
    return str(path)


def rows(source):
    source = QgsVectorLayer(str(source), "", "ogr") if not isinstance(source, QgsVectorLayer) else source
    return [
        {**dict(zip(source.fields().names(), map(plain, feature.attributes()))), "geometry": feature.geometry()}
        for feature in source.getFeatures()
    ]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):  # noqa: N802
        self.lines.append(text)

    def pushWarning(self, text):  # noqa: N802
        self.warnings.append(text)

    def reportError(self, text, fatal=False):  # noqa: N802
        self.errors.append(text)


@dataclass
class Finished:
    results: dict
    context: QgsProcessingContext
    log: Log

    def layer(self, name="OUTPUT"):
        found = QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)
        CONTEXTS.append(self.context)
        return found

    def __getitem__(self, name):
        return rows(self.layer(name))

    def column(self, name, field):
        return [row[field] for row in self[name]]

    def warned(self, pattern):
        return any(re.search(pattern, warning) for warning in self.log.warnings)

    def zone(self, criterion):
        (only,) = (row for row in self["OUTPUT"] if row["criterion"] == criterion)
        return only


def run(name, log=None, **parameters):
    """Outputs that are not given go to temporary layers."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"firefocus:{name}")
    outputs = {
        each.name(): "TEMPORARY_OUTPUT"
        for each in algorithm.destinationParameterDefinitions()
        if each.name() not in ("PDF", "ODT")
    }
    parameters = {
        **outputs,
        **{key: str(value) if hasattr(value, "suffix") else value for key, value in parameters.items()},
    }
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    acceptable, message = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise Refused(message)
    results, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        assert "Traceback" not in "".join(log.errors), log.errors[0]
        raise Refused(" ".join(log.errors))
    return Finished(results, context, log)


def pipeline(*lines, **parameters):
    return run("pipeline", **{"INPUT": layer(*lines or [LINE]), **PIPE, **parameters})
