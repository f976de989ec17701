"""Result files: which ones belong together, and what to say when one cannot be written."""

from __future__ import annotations

import os
import re
from pathlib import Path

from ..engine.errors import InputError
from ..engine.language import tr

SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".ods")

_FORMULA_START = re.compile(r"\s*([=@]|of:=|[+-](?![0-9]+([.,][0-9]+)?$))|[\t\r]")
_STYLE_AND_METADATA = (".qml", ".qmd")
_SQLITE_ENDINGS = ("-journal", "-wal", "-shm")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_PARTS = {
    ".shp": _SHAPEFILE_PARTS,
    ".dbf": _SHAPEFILE_PARTS,
    ".csv": (".csvt", ".prj"),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
_RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".png", ".jpg", ".vrt")
_LAYER_SUFFIXES = (
    *_PARTS,
    *_RASTER_SUFFIXES,
    *SPREADSHEET_SUFFIXES,
    ".geojson",
    ".json",
    ".geojsonl",
    ".fgb",
    ".kml",
    ".sqlite",
    ".dxf",
)


def as_plain_text(value: object) -> object:
    """Keep a spreadsheet from running a cell as a formula.

    >>> as_plain_text("=1+1"), as_plain_text("-5"), as_plain_text(-5)
    ("'=1+1", '-5', -5)
    """
    return f"'{value}" if isinstance(value, str) and _FORMULA_START.match(value) else value


def cannot_write(path: object, cause: object) -> InputError:
    return InputError(tr("{file} could not be written: {cause}", file=path, cause=cause))


def in_use(path: Path) -> InputError:
    return cannot_write(
        path,
        tr(
            "it is in use or read-only. Remove its layer from QGIS and close it in other programs, or choose another "
            "name. A GeoPackage can stay loaded in QGIS."
        ),
    )


def write_text(path: Path, text: str) -> None:
    try:
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise cannot_write(path.name, error.strerror) from None


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def identity(path: Path) -> object:
    """The same for every link to a file, and for every spelling of its name."""
    try:
        status = path.stat()
    except OSError:
        status = None
    return (status.st_dev, status.st_ino) if status and status.st_ino else os.path.normcase(real(path))


def parts_of(layer_file: Path) -> list[Path]:
    """The file, and every name beside it that GDAL or QGIS would read as a part of the same layer."""
    suffix = layer_file.suffix.lower()
    beside = () if is_geopackage(layer_file) else (*_PARTS.get(suffix, ()), *_STYLE_AND_METADATA)
    journals = _SQLITE_ENDINGS if suffix in (".gpkg", ".sqlite") else ()
    names = [
        layer_file.name,
        *(layer_file.stem + spelled for each in beside for spelled in (each, each.upper())),
        *(layer_file.name + ending for ending in journals),
    ]
    return [layer_file.with_name(name) for name in dict.fromkeys(names)]


def namesakes(layer_file: Path) -> list[Path]:
    """Layers in other formats that have its name, and so share its .prj, .qml and .qmd."""
    own = parts_of(layer_file)
    others = (layer_file.with_suffix(suffix) for suffix in _LAYER_SUFFIXES if suffix != layer_file.suffix.lower())
    return [other for other in others if other not in own and other.is_file()]
