"""What both shells must make of a file. Each supplies the fixture `opened(path, parameter)`."""

import pytest

from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.geometry.shapes import Shapes
from fire_focus_plugin.inputs.record import Record
from fire_focus_plugin.jobs.parameters import LayerInput
from fire_focus_plugin.storage.metadata import metadata_xml
from tests import layer_samples as samples

from .layer_samples import everything, said

BUILDINGS = LayerInput("BUILDINGS", usual_names=("pand",))
TABLE = LayerInput("TABLE", dimensions=())
RD = "EPSG:28992"


def xy_of(features):
    return Shapes.from_wkb(features.wkb()).xy.tolist()


class FileChecks:
    @pytest.fixture
    def written(self, tmp_path):
        def write(name, content):
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
            return tmp_path / name

        return write

    @pytest.mark.parametrize("way", samples.CSV_POINTS)
    def test_a_csv_layer_however_it_was_saved(self, opened, written, way):
        path = written("tanks.csv", samples.CSV_POINTS[way])
        layer = opened(path, BUILDINGS)
        features = everything(layer)
        assert (features.values("naam"), xy_of(features)) == (["café"], [[155_000.5, 463_000]])
        assert (layer.name, layer.path, layer.crs) == ("tanks", path, RD)
        assert "EPSG:28992 is assumed" in said(layer.doubts)
        assert ("windows-1252" in said(layer.remarks)) == (way in ("windows", "wkt"))

    @pytest.mark.parametrize("projection", [samples.ESRI_RD, samples.ESRI_RD_WITHOUT_DATUM], ids=["datum", "none"])
    def test_a_csv_layer_with_a_projection_and_types(self, opened, written, projection):
        written("t.prj", projection)
        written("t.csvt", "WKT,String,Real")
        layer = opened(written("t.csv", f"WKT;naam;druk\n{samples.LINE};café;1,250\n".encode("cp1252")), BUILDINGS)
        assert (layer.crs, layer.doubts, everything(layer).values("druk")) == (RD, [], [1.25])

    def test_a_csv_layer_of_one_long_cell_with_its_own_system(self, opened, written):
        vertices = ", ".join(f"{600_000 + x} 5800000" for x in range(20_000))
        layer = opened(written("t.csv", f'geom\n"SRID=32631;LINESTRING({vertices})"\n'), BUILDINGS)
        assert (layer.crs, len(xy_of(everything(layer)))) == ("EPSG:32631", 20_000)

    def test_a_csv_row_without_coordinates_is_kept(self, opened, written):
        layer = opened(written("t.csv", "lat;lon;n\n52,155;5,387;1\n?;;2\n"), BUILDINGS)
        features = everything(layer)
        assert (layer.crs, features.values("n"), xy_of(features)) == ("EPSG:4326", ["1", "2"], [[5.387, 52.155]])

    def test_a_table_needs_no_geometry(self, opened, written):
        layer = opened(written("t.csv", "idPandBAG;categorie\n0457100000000001;a, b\n"), TABLE)
        features = everything(layer)
        assert (layer.crs, features.values("idPandBAG"), features.wkb()) == ("", ["0457100000000001"], [b""])

    @pytest.mark.parametrize("message", samples.BAD_CSV)
    def test_a_broken_csv_layer_is_refused(self, opened, written, message):
        with pytest.raises(InputError, match=message):
            everything(opened(written("t.csv", samples.BAD_CSV[message]), BUILDINGS))

    @pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16"])
    @pytest.mark.parametrize("crs", [None, "urn:ogc:def:crs:EPSG::28992"])
    def test_geojson_however_it_was_saved(self, opened, written, encoding, crs):
        layer = opened(written("t.geojson", samples.geojson({"naam": "café"}, crs=crs).encode(encoding)), BUILDINGS)
        features = everything(layer)
        assert (layer.crs, features.values("naam"), xy_of(features)) == (RD, ["café"], [[155_000.5, 463_000]])
        assert bool(layer.doubts) == (crs is None)

    def test_geojson_values_of_any_type(self, opened, written):
        first = {"d": 400, "use": ["a", "b"], "fire": {"mm": [1]}, "on": True, "day": "2020-01-02", "n": 1}
        second = {"d": "DN 400", "use": ["c"], "fire": {"mm": []}, "on": None, "day": None, "n": None}
        features = everything(opened(written("t.geojson", samples.geojson(first, second, ids=[7, 7])), BUILDINGS))
        expected = {name: [first[name], second[name]] for name in first} | {"d": ["400", "DN 400"]}
        assert repr({name: features.values(name) for name in first}) == repr(expected)
        assert features.ids() == [1, 2]

    @pytest.mark.parametrize(("usual", "odd"), [('"Feature"', '"feature"'), ("155000.5", '"155000,5"')])
    def test_geojson_that_is_not_quite_to_the_standard(self, opened, written, usual, odd):
        layer = opened(written("t.geojson", samples.geojson({}, {}).replace(usual, odd, 1)), BUILDINGS)
        assert (layer.crs, xy_of(everything(layer))) == (RD, [[155_000.5, 463_000], [155_001.5, 463_000]])

    def test_empty_and_cut_off_geojson(self, opened, written):
        layer = opened(written("empty.geojson", samples.geojson()), BUILDINGS)
        assert (len(everything(layer)), layer.extent) == (0, None)
        with pytest.raises(InputError, match="not valid JSON at line 1"):
            everything(opened(written("cut.geojson", samples.geojson({}, {})[:-30]), BUILDINGS))

    def test_a_text_layer_in_a_zip_file(self, opened, written, tmp_path):
        files = [written("t.csv", samples.CSV_POINTS["windows"]), written("t.prj", samples.ESRI_RD)]
        layer = opened(samples.zipped(tmp_path / "download.zip", files, "data/"), BUILDINGS)
        assert (everything(layer).values("naam"), layer.crs, layer.doubts) == (["café"], RD, [])

    def test_a_bag_extract_is_read_whole(self, opened, tmp_path):
        parts, *archives = samples.bag_extracts(tmp_path)
        for path in (parts, *archives):
            ids = everything(opened(path, BUILDINGS)).values("identificatie")
            assert sorted(each[-1] for each in ids) == ["1", "2"]
        assert "one of 2 parts" in said(opened(next(parts.iterdir()), BUILDINGS).gaps)

    def test_kml(self, opened, written):
        layer = opened(written("one.kml", samples.kml("a")), BUILDINGS)
        assert xy_of(everything(layer)) == [[5.38, 52.15], [5.38, 52.15], [5.39, 52.15]]
        with pytest.raises(InputError, match="has the layers noord, zuid"):
            everything(opened(written("two.kml", samples.kml("noord", "zuid")), BUILDINGS))

    def test_a_layer_of_a_usual_name_is_taken_and_nothing_is_left_behind(self, opened, written, tmp_path):
        path = written("plan.gml", samples.plan_gml())
        layer = opened(path, LayerInput("PLAN", usual_names=("enkelbestemming",)))
        assert everything(layer).values("naam") == ["Wonen"]
        assert "'Enkelbestemming' is used" in said(layer.remarks)
        assert everything(opened(f"{path}|layername=bouwvlak", BUILDINGS)).values("naam") == ["vlak"]
        assert list(tmp_path.iterdir()) == [path]

    def test_a_record_beside_the_file(self, opened, written):
        written("t.qmd", metadata_xml(Record()))
        assert opened(written("t.geojson", samples.geojson({})), BUILDINGS).stored_record == Record().to_json()

    @pytest.mark.parametrize("name", ["t.gpkg", "t.shp", "t.zip", "t.gml"])
    def test_a_file_that_is_no_layer_is_refused(self, opened, written, name):
        with pytest.raises(InputError, match=f"BUILDINGS: .*{name} cannot be read"):
            everything(opened(written(name, "nothing"), BUILDINGS))
