"""Coordinate systems and geometry as they really come."""

import json
import math

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from tests.helpers import LINE, PIPE, RD, Refused, building, geometry, layer, pipeline, run, saved, street
from tools.geopackage import line

FEET = "PROJ:+proj=tmerc +lat_0=52 +lon_0=5 +datum=WGS84 +units=us-ft"
SYSTEMS = [
    QgsCoordinateReferenceSystem(name)
    for name in ("EPSG:4326", "EPSG:4258", "EPSG:3857", "EPSG:32631", "EPSG:25832", FEET, "EPSG:28992")
]


def area_in_rd(shape, crs):
    shape.transform(QgsCoordinateTransform(crs, RD, QgsProject.instance()))
    return shape.area()


@pytest.mark.parametrize(
    ("fire_crs", "building_crs"), [*zip(SYSTEMS[:-1], SYSTEMS), *zip(SYSTEMS, SYSTEMS[3:] + SYSTEMS[:3])]
)
def test_any_crs_gives_ground_distances(fire_crs, building_crs):
    clean = pipeline(BUILDINGS=layer(*street()))
    done = pipeline(INPUT=layer(LINE, crs=fire_crs), BUILDINGS=layer(*street(), crs=building_crs))
    assert (done.layer().crs(), done.layer("FIRES").crs(), done.layer("EXPOSURE").crs()) == (
        fire_crs,
        fire_crs,
        building_crs,
    )
    assert area_in_rd(done.zone("flux")["geometry"], fire_crs) == pytest.approx(
        clean.zone("flux")["geometry"].area(), rel=0.002
    )
    assert done.column("EXPOSURE", "dist_m") == pytest.approx(clean.column("EXPOSURE", "dist_m"), rel=0.001, abs=0.02)


def relabelled(source, crs):
    source.setCrs(QgsCoordinateReferenceSystem(crs))
    return source


@pytest.mark.parametrize("parameter", ["INPUT", "BUILDINGS", "UNITS"])
@pytest.mark.parametrize(
    ("true_crs", "stated", "message"),
    [
        (RD, "", "no coordinate system"),
        (RD, "EPSG:4326", "cannot belong"),
        (SYSTEMS[0], "EPSG:28992", "cannot belong"),
        (SYSTEMS[0], "EPSG:3857", "cannot belong"),
        (SYSTEMS[3], "EPSG:28992", "cannot belong"),
    ],
)
def test_a_missing_or_impossible_crs_is_refused(parameter, true_crs, stated, message):
    features = {"INPUT": LINE, "BUILDINGS": building(0, 50), "UNITS": ("POINT(5 55)", {"gebruiksdoel": "woonfunctie"})}
    given = {name: layer(feature) for name, feature in features.items()}
    with pytest.raises(Refused, match=message):
        pipeline(**{**given, parameter: relabelled(layer(features[parameter], crs=true_crs), stated)})


def test_a_stray_feature_is_skipped_and_the_rest_computed():
    done = pipeline(LINE, "LINESTRING(-155000 -463000, 0 0)")
    assert len(done["FIRES"]) == 1
    assert "cannot belong" in done["SKIPPED"][0]["reason"]


@pytest.mark.parametrize(
    "wkt",
    [
        "LINESTRING Z (0 0 -2, 1000 0 90)",
        "LINESTRING ZM (0 0 1 5, 1000 0 1 7)",
        "MULTILINESTRING((0 0, 400 0), (1000 0, 400 0))",
        "COMPOUNDCURVE((0 0, 500 0), CIRCULARSTRING(500 0, 750 0.001, 1000 0))",
        "LINESTRING(0 0, 0 0, 700 0, 300 0, 1000 0)",
    ],
)
def test_other_ways_to_draw_the_same_line(wkt, tmp_path):
    for source in (layer(wkt), saved(layer(wkt), tmp_path / "line.gpkg")):
        done = pipeline(INPUT=source)
        assert done.zone("flux")["geometry"].area() == pytest.approx(
            pipeline().zone("flux")["geometry"].area(), rel=1e-4
        )
        assert done["FIRES"][0]["geometry"].asWkt() == geometry(wkt).asWkt()


def test_an_arc_is_followed():
    done = pipeline("CIRCULARSTRING(0 0, 1000 1000, 2000 0)", LEGAL_DISTANCE=100)
    assert done.zone("legal")["geometry"].area() == pytest.approx(math.pi * 1000 * 200 + math.pi * 100**2, rel=0.001)


@pytest.mark.parametrize("suffix", [None, ".gpkg"])
def test_a_file_of_mixed_geometry(tmp_path, suffix):
    shapes = [
        LINE,
        "GEOMETRYCOLLECTION(LINESTRING(0 0, 90 0), POINT(5 900))",
        "POINT(1 1)",
        "MULTILINESTRING((0 9, 9 9), (4 4, 4 4))",
        "POLYGON((0 0, 9 0, 9 9, 0 0))",
    ]
    features = [
        {"type": "Feature", "properties": {"n": n}, "geometry": json.loads(geometry(wkt).asJson())}
        for n, wkt in enumerate(shapes)
    ]
    path = tmp_path / "mixed.geojson"
    path.write_text(
        json.dumps(
            {
                "type": "FeatureCollection",
                "crs": {"type": "name", "properties": {"name": "EPSG:28992"}},
                "features": features,
            }
        )
    )
    files = {name: tmp_path / f"{name}{suffix}" for name in ("FIRES", "SKIPPED") if suffix}
    done = pipeline(INPUT=path, **files)
    assert (done.column("FIRES", "n"), done.column("SKIPPED", "n")) == ([0, 1, 3], [2, 4])
    assert [row["geometry"].length() for row in done["FIRES"]] == [1000, 90, 9]
    assert done.warned("Geometries repaired in layer 'mixed': 2")
    assert done.warned("can hold one type of geometry") == (suffix is None)


@pytest.mark.parametrize("from_file", [False, True])
def test_untidy_buildings(tmp_path, from_file):
    shapes = [
        "POLYGON((0 50, 10 60, 10 50, 0 60, 0 50))",
        "CURVEPOLYGON(CIRCULARSTRING(100 60, 120 60, 100 60))",
        "POLYGON Z ((200 50 3, 210 50 3, 210 60 3, 200 50 3))",
        "MULTIPOLYGON(((300 50, 310 50, 310 60, 300 50)), ((300 900, 310 900, 310 910, 300 900)))",
        "POLYGON((400 50, 410 50, 420 50, 400 50))",
        None,
    ]
    buildings = layer(*((wkt, building(0, 0, n)[1]) for n, wkt in enumerate(shapes)), kind="MultiSurfaceZ")
    done = pipeline(
        BUILDINGS=saved(buildings, tmp_path / "pand.gpkg") if from_file else buildings, EXPOSURE=tmp_path / "out.gpkg"
    )
    assert done.column("EXPOSURE", "dist_m") == pytest.approx([50] * 5, abs=0.001)
    assert done.column("EXPOSURE", "in_flux") == ["wholly", "wholly", "wholly", "partly", "wholly"]
    assert done.warned("Geometries repaired.*: 2")
    assert done.warned("without usable geometry, which could not be assessed: 1 \\(feature 6\\)")


@pytest.mark.parametrize("seed", range(3))
def test_moving_turning_splitting_reversing_and_reprojecting_change_nothing(seed):
    random = np.random.default_rng(seed)
    route = np.cumsum(random.uniform(20, 200, 8) * np.exp(1j * np.cumsum(random.normal(0, 0.6, 8))))
    corners = (route[random.integers(0, 8, 60)] + random.normal(0, 150, (60, 2)) @ [1, 1j])[:, None] + [
        0,
        12,
        12 + 9j,
        9j,
        0,
    ]

    def results(move=lambda z: z, pieces=(route,), crs=RD):
        def wkt(points):
            return line(zip(move(points).real, move(points).imag))

        buildings = layer(
            *((f"POLYGON({wkt(ring)[10:]})", building(0, 0, n)[1]) for n, ring in enumerate(corners)), crs=crs
        )
        done = run("pipeline", INPUT=layer(*map(wkt, pieces), crs=crs), BUILDINGS=buildings, **PIPE)
        spots = run("hotspots", FIRES=[done.layer("FIRES")], BUILDINGS=buildings)
        states = [
            [row[name] for name in ("identificatie", "in_dose", "in_flux", "ignition", "dead_night")]
            for row in done["EXPOSURE"]
        ]
        sizes = [*done.column("EXPOSURE", "dist_m"), *(area_in_rd(zone["geometry"], crs) for zone in done["OUTPUT"])]
        return states, sizes, sorted(spots.column("OUTPUT", "dead_night"))

    cut = (route[3] + route[4]) / 2
    states, sizes, deaths = results()
    for changed in (
        results(move=lambda z: z * np.exp(2.1j) + 31_000 - 17_000j),
        results(pieces=[route[::-1]]),
        results(pieces=[np.append(route[:4], cut), np.append(route[:3:-1], cut)]),
        results(crs=SYSTEMS[seed]),
    ):
        assert changed[0] == states
        assert changed[1] == pytest.approx(sizes, rel=0.001, abs=0.01)
        assert changed[2] == pytest.approx(deaths, abs=0.1)


@pytest.mark.parametrize("seed", range(5))
def test_every_feature_ends_in_fires_or_skipped(seed):
    random = np.random.default_rng(seed)
    shapes = [
        LINE,
        None,
        "LINESTRING(1 1, 1 1)",
        "LINESTRING EMPTY",
        "LINESTRING(0 0, 9e6 9e6)",
        "MULTILINESTRING((0 0, 5 5))",
    ]
    values = ["400", "400,0", None, "", "0", "-3", "16", "veel", "1e999", "99999", '15.75"']
    features = [
        (shapes[random.integers(len(shapes))], {"n": n, "d": values[random.integers(len(values))]})
        for n in range(1, 40)
    ]
    done = run("pipeline", INPUT=layer((LINE, {"n": 0, "d": "400"}), *features), DIAMETER_FIELD="d", PRESSURE=60)
    assert sorted(done.column("FIRES", "n") + done.column("SKIPPED", "n")) == list(range(40))
    assert all(done.column("SKIPPED", "reason"))
