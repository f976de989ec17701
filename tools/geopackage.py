"""Writes generated features to a file, for the demo, the benchmarks and the tests."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import chain
from pathlib import Path
from typing import Any

from osgeo import ogr, osr

_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal}


def write_layer(path: Path, features: Iterable[tuple[str, Mapping[str, Any]]], *, indexed: bool = True) -> Path:
    """Features as WKT and attributes, in EPSG:28992. The first one decides the fields and the geometry type."""
    remaining = iter(features)
    first_wkt, first_values = next(remaining)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(28992)
    path.unlink(missing_ok=True)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    geometry_type = ogr.CreateGeometryFromWkt(first_wkt).GetGeometryType()
    layer = file.CreateLayer(path.stem, crs, geometry_type, [f"SPATIAL_INDEX={'YES' if indexed else 'NO'}"])
    for name, value in first_values.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[type(value)]))
    definition = layer.GetLayerDefn()
    layer.StartTransaction()
    for wkt, values in chain([(first_wkt, first_values)], remaining):
        feature = ogr.Feature(definition)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(wkt))
        for index, value in enumerate(values.values()):
            if value is not None:
                feature.SetField(index, str(value))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def rectangle(x: float, y: float, width: float, depth: float) -> str:
    east, north = x + width, y + depth
    return f"POLYGON(({x} {y},{east} {y},{east} {north},{x} {north},{x} {y}))"


def line(points: Iterable[Iterable[float]]) -> str:
    return "LINESTRING(" + ",".join(f"{x} {y}" for x, y in points) + ")"
