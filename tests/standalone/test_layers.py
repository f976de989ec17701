"""Opening and reading layers without QGIS."""

import sqlite3
from contextlib import closing

import numpy as np
import pandas as pd
import pytest
from geopandas import GeoDataFrame
from pyproj import CRS

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.inputs.record import Record
from fire_focus_plugin.jobs.parameters import LayerInput
from fire_focus_plugin.standalone import layers
from fire_focus_plugin.standalone.layers import LazyFileLayer, open_beside, open_for
from fire_focus_plugin.storage.geopackage import store_record
from tests import layer_samples as samples
from tests.layer_file_checks import BUILDINGS, RD, TABLE, FileChecks
from tests.layer_samples import everything, said


class TestFiles(FileChecks):
    @pytest.fixture
    def opened(self):
        return open_for


def execute(path, *statements):
    """Without the triggers, which need functions that only GDAL has."""
    with closing(sqlite3.connect(path)) as database, database:
        for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            database.execute(f'DROP TRIGGER "{name}"')
        for statement in statements:
            database.execute(statement)


@pytest.fixture
def numbered(homes):
    frame = homes[["geometry"]].assign(n=pd.array([None, *range(1, len(homes))], "Int64"), naam="café")
    frame.loc[4, "geometry"] = None
    return frame


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_file_is_read_in_parts_as_its_frame_is(numbered, tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(layers, "CHUNK_FEATURES", 7)
    numbered.set_geometry(numbered.normalize()).to_file(tmp_path / f"b{suffix}")
    file = open_for(tmp_path / f"b{suffix}", BUILDINGS)
    frame = open_for(numbered.set_geometry(numbered.normalize()), BUILDINGS)
    assert isinstance(file, LazyFileLayer)
    assert (file.count, file.extent, file.crs) == (frame.count, frame.extent, RD)
    for ours, theirs in zip(file.read(), frame.read()):
        for rows in (range(len(ours)), [1, 0, 1], []):
            found, expected = ours.take(rows), theirs.take(rows)
            assert repr((found.values("n"), found.wkb())) == repr((expected.values("n"), expected.wkb()))
            assert found.frame["naam"].tolist() == ["café"] * len(rows)
            np.testing.assert_array_equal(found.boxes(), expected.boxes())


@pytest.mark.parametrize("stated", [3, 99])
def test_a_geopackage_that_another_tool_has_edited(numbered, tmp_path, stated):
    numbered.to_file(path := tmp_path / "b.gpkg")
    execute(
        path,
        "DELETE FROM b WHERE fid = 2",
        "DELETE FROM rtree_b_geom WHERE id > 3",
        "UPDATE b SET naam = CAST(x'636166e9' AS TEXT) WHERE fid = 3",
        f"UPDATE gpkg_ogr_contents SET feature_count = {stated}",
    )
    features = everything(open_for(path, BUILDINGS))
    assert features.values("n") == [None, *range(2, 30)]
    assert features.values("naam") == features.frame["naam"].tolist() == ["café"] * 29


@pytest.mark.parametrize("encoding", ["UTF-8", "cp1252"])
def test_a_shapefile_without_a_code_page(numbered, tmp_path, encoding):
    numbered.to_file(tmp_path / "b.shp", encoding=encoding)
    (tmp_path / "b.cpg").unlink()
    for path in (samples.zipped(tmp_path / "b.zip", list(tmp_path.iterdir()), "in/"), tmp_path / "b.shp"):
        assert set(everything(open_for(path, BUILDINGS)).values("naam")) == {"café"}


def test_a_shapefile_may_have_deleted_rows_but_not_missing_ones(numbered, tmp_path):
    numbered.to_file(tmp_path / "b.shp")
    samples.mark_deleted(tmp_path / "b.dbf", 1)
    assert everything(open_for(tmp_path / "b.shp", BUILDINGS)).values("n") == [None, *range(2, 30)]
    (tmp_path / "b.dbf").write_bytes((tmp_path / "b.dbf").read_bytes()[:-500])
    with pytest.raises(InputError):
        everything(open_for(tmp_path / "b.shp", BUILDINGS))


def test_each_layer_of_a_geopackage_has_its_own_record(numbered, tmp_path):
    for name in ("first", "pand"):
        numbered.to_file(path := tmp_path / "b.gpkg", layer=name)
    store_record(path, "pand", Record())
    assert open_for(path, BUILDINGS).stored_record == Record().to_json()
    assert open_for(f"{path}|layername=first", BUILDINGS).stored_record is None


def test_a_layer_beside_another(tmp_path, pipes):
    (path := tmp_path / "plan.gml").write_text(samples.plan_gml())
    plan = open_for(f"{path}|layername=Enkelbestemming", BUILDINGS)
    wanted = LayerInput("MORE", usual_names=("functieaanduiding",), beside="PLAN")
    assert everything(open_beside(plan, wanted)).values("naam") == ["onderwijs"]
    assert open_beside(plan, BUILDINGS) is None
    assert open_beside(open_for(pipes, BUILDINGS), wanted) is None


def test_a_given_crs_is_only_for_layers_without_one(tmp_path, pipes):
    (path := tmp_path / "t.csv").write_bytes(samples.CSV_POINTS["wkt"])
    layer = open_for(path, BUILDINGS, 27700)
    assert (layer.crs, layer.doubts) == ("EPSG:27700", [])
    assert open_for(pipes, BUILDINGS, 27700).crs == RD
    with pytest.raises(InputError, match="not a known coordinate system"):
        open_for(pipes, BUILDINGS, "rijksdriehoek 9")


def test_a_system_without_a_datum(pipes):
    rd = "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000"
    layer = open_for(pipes.set_crs(CRS(f"{rd} +ellps=bessel"), allow_override=True), BUILDINGS)
    assert (layer.crs, layer.doubts) == (RD, [])
    other = open_for(pipes.set_crs(CRS("+proj=tmerc +lon_0=5 +ellps=bessel"), allow_override=True), BUILDINGS)
    assert "has no datum" in said(other.doubts)


def test_a_data_frame_is_a_table():
    frame = pd.DataFrame({"id": [1], "day": pd.to_datetime(["2020-01-02 03:04"]), "uses": [np.array(["a"])]})
    for table in (frame, GeoDataFrame(frame)):
        features = everything(open_for(table, TABLE))
        assert [features.values(name) for name in features.layer.columns] == [[1], ["2020-01-02T03:04:00"], [["a"]]]
    assert list(frame.columns) == ["id", "day", "uses"]
