"""GeoDataFrames and files as layers."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyogrio
import shapely
from geopandas import GeoDataFrame, GeoSeries
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import CRS

from ..engine.errors import InputError
from ..inputs.layer import CHUNK_FEATURES, Box, Layer
from ..inputs.record import RECORD_KEY

# In a file with several layers, the ones that a parameter means.
_USUAL_LAYERS = {
    "BUILDINGS": ("buildings", "pand"),
    "UNITS": ("units", "verblijfsobject"),
    "PLAN": ("plan", "enkelbestemming"),
}
_LAYER_OPTION = "|layername="


def open_layer(source: Any, parameter_name: str) -> Layer:
    """A GeoDataFrame, or a path that may end in `|layername=NAME`."""
    if isinstance(source, GeoDataFrame):
        if source.active_geometry_name is None:
            raise InputError(f"{parameter_name}: the GeoDataFrame has no active geometry column.")
        return FrameLayer(source, parameter_name.lower())
    if not isinstance(source, (str, os.PathLike)):
        raise InputError(f"{parameter_name}: give a GeoDataFrame or a path, not a {type(source).__name__}.")
    path, _, layer_name = os.fspath(source).partition(_LAYER_OPTION)
    if not Path(path).exists():
        raise InputError(f"{parameter_name}: {path} does not exist.")
    try:
        return FileLayer(path, layer_name or _usual_layer(path, parameter_name))
    except (DataSourceError, DataLayerError) as error:
        raise InputError(f"{parameter_name}: {path} cannot be read: {error}") from None


@dataclass(frozen=True, eq=False)
class FrameFeatures:
    layer: Layer
    frame: GeoDataFrame

    def __len__(self) -> int:
        return len(self.frame)

    def ids(self) -> list[Any]:
        return self.frame.index.tolist()

    def wkb(self) -> list[bytes]:
        encoded = shapely.to_wkb(np.asarray(self.frame.geometry.array), output_dimension=2, byte_order=1)
        return [wkb or b"" for wkb in encoded.tolist()]

    def boxes(self) -> None:
        return None

    def values(self, column: str) -> list[Any]:
        series = self.frame[next(name for name in self.frame.columns if str(name) == column)]
        return [
            None if missing else value.tolist() if isinstance(value, (np.ndarray, np.generic)) else value
            for value, missing in zip(series.tolist(), series.isna().tolist())
        ]

    def take(self, rows: Sequence[int]) -> FrameFeatures:
        return FrameFeatures(self.layer, self.frame.iloc[list(rows)])


class FrameLayer:
    is_remote = False

    def __init__(self, frame: GeoDataFrame, name: str) -> None:
        self._frame = frame
        self.name = name
        self.crs = _crs_text(frame.crs)
        self.columns = [str(column) for column in frame.columns if column != frame.active_geometry_name]
        self.count = len(frame)
        self.path: Path | None = None
        self.stored_record: str | None = frame.attrs.get(RECORD_KEY)

    @property
    def extent(self) -> Box | None:
        return _box(self._frame.total_bounds) if self.count else None

    def read(self, boxes: Sequence[Box] | None = None) -> Iterator[FrameFeatures]:
        frame = self._frame if boxes is None else self._within(boxes)
        for start in range(0, len(frame), CHUNK_FEATURES):
            yield FrameFeatures(self, frame.iloc[start : start + CHUNK_FEATURES])

    def join(self, chunks: Sequence[Any]) -> FrameFeatures:
        return FrameFeatures(self, pd.concat([chunk.frame for chunk in chunks]) if chunks else self._frame.iloc[:0])

    def _within(self, boxes: Sequence[Box]) -> GeoDataFrame:
        bounds, kept = self._frame.bounds.to_numpy(), np.zeros(self.count, bool)
        for box in boxes:
            kept |= ~((bounds[:, :2] > box[2:]) | (bounds[:, 2:] < box[:2])).any(axis=1)
        return self._frame[kept]


class FileLayer(FrameLayer):
    """Only the box around the fires is read, in one pass."""

    def __init__(self, path: str, layer_name: str) -> None:
        self._path = path
        self._options = {"layer": layer_name, **_open_options(path)}
        info = pyogrio.read_info(path, force_feature_count=True, force_total_bounds=True, **self._options)
        self._key_column = info["fid_column"]
        self._integers = [name for name, dtype in zip(info["fields"], info["dtypes"]) if str(dtype).startswith("int")]
        super().__init__(self._read(max_features=1).iloc[:0], layer_name)
        self.path, self.stored_record = Path(path), None
        self.count, self._bounds = info["features"], info["total_bounds"]

    @property
    def extent(self) -> Box | None:
        return _box(self._bounds) if self.count and self._bounds is not None else None

    def read(self, boxes: Sequence[Box] | None = None) -> Iterator[FrameFeatures]:
        for box in [None] if boxes is None else boxes:
            for chunk in FrameLayer(self._read(bbox=box), self.name).read():
                yield FrameFeatures(self, chunk.frame)

    def _read(self, **selection: Any) -> GeoDataFrame:
        # GDAL would cut arcs into steps of 4°, and QGIS into steps of 1°.
        pyogrio.set_gdal_config_options({"OGR_ARC_STEPSIZE": "1"})
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about measures and open rings, which need no action
                frame = pyogrio.read_dataframe(
                    self._path, fid_as_index=True, on_invalid="fix", **self._options, **selection
                )
        except (DataSourceError, DataLayerError) as error:
            raise InputError(f"{self._path} cannot be read: {error}") from None
        finally:
            pyogrio.set_gdal_config_options({"OGR_ARC_STEPSIZE": None})
        if not isinstance(frame, GeoDataFrame):
            frame = GeoDataFrame(frame, geometry=GeoSeries([None] * len(frame), index=frame.index))
        if self._key_column and self._key_column not in frame:
            frame.insert(0, self._key_column, frame.index)  # QGIS shows it as a field too
        # A gap would otherwise turn a column of integers into floats.
        return frame.astype({name: "Int64" for name in self._integers if frame[name].dtype.kind == "f"})


def _open_options(path: str) -> dict[str, str]:
    return {"WRITE_GFS": "NO", "DOWNLOAD_SCHEMA": "NO"} if path.lower().endswith(".gml") else {}


def _usual_layer(path: str, parameter_name: str) -> str:
    names = _layer_names(path)
    wanted = _USUAL_LAYERS.get(parameter_name, (parameter_name.lower(),))
    matches = [name for name in names if name.lower() in wanted] or names
    if len(matches) != 1:
        raise InputError(
            f"{parameter_name}: {path} has the layers {', '.join(names)}. Choose one: '{path}{_LAYER_OPTION}NAME'."
        )
    return matches[0]


def _layer_names(path: str) -> list[str]:
    layers = pyogrio.list_layers(path).tolist()
    return [name for name, geometry_type in layers if geometry_type is not None] or [name for name, _ in layers]


def _crs_text(crs: CRS | None) -> str:
    if crs is None:
        return ""
    code = crs.to_epsg(min_confidence=90)
    return f"EPSG:{code}" if code else crs.to_wkt()


def _box(bounds: Sequence[float]) -> Box | None:
    x_min, y_min, x_max, y_max = map(float, bounds)
    return (x_min, y_min, x_max, y_max) if np.isfinite(bounds).all() else None
