"""Our array geometry against GEOS, on seeded random shapes."""

import numpy as np
import pytest
from shapely import affinity, wkt
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from fire_focus_plugin.geometry.buffer import buffer
from fire_focus_plugin.geometry.distance import FootprintIndex, Sources, to_points_m
from fire_focus_plugin.geometry.repair import repair
from fire_focus_plugin.geometry.search_area import SearchArea
from fire_focus_plugin.geometry.shapes import Shapes


def no_progress(*_):
    pass


def winding_line(random):
    count = random.integers(2, 130)
    heading = np.cumsum(random.normal(0, 10 ** random.uniform(-2.5, 0.5), count))
    steps = np.column_stack([np.cos(heading), np.sin(heading)]) * random.exponential(
        10 ** random.uniform(0, 2.5), (count, 1)
    )
    points = np.cumsum(steps, axis=0)
    return LineString(
        [points, np.vstack([points, points[:1]]), np.vstack([points, points[-2::-1]])][random.integers(3)]
    )


def footprints(random, count):
    kinds = [
        box(0, 0, 12, 8),
        box(0, 0, 300, 200).difference(box(40, 40, 260, 160)),
        Polygon([(0, 0), (60, 0), (60, 10), (10, 10), (10, 60), (0, 60)]),
        MultiPolygon([box(0, 0, 5, 5), box(70, 0, 75, 5)]),
        Point(0, 0),
    ]
    turned = (affinity.rotate(kinds[random.integers(len(kinds))], random.uniform(0, 360)) for _ in range(count))
    return [affinity.translate(each, *random.uniform(-500, 500, 2)) for each in turned]


@pytest.mark.parametrize("seed", range(30))
def test_a_buffer_is_true_to_a_tenth_of_a_percent(seed):
    random = np.random.default_rng(seed)
    line, distance_m = winding_line(random), 10 ** random.uniform(0.5, 3)
    ours = buffer(Shapes.from_geometries([line]), distance_m)
    capsules = unary_union([LineString(ends).buffer(distance_m, 64) for ends in zip(line.coords, line.coords[1:])])
    assert ours.is_valid
    assert ours.symmetric_difference(capsules).area < 0.001 * capsules.area
    assert ours.boundary.distance(line) > 0.999 * distance_m


@pytest.mark.parametrize(
    "text", ["POINT (1 2)", "POLYGON ((0 0, 90 0, 90 90, 0 90, 0 0), (9 9, 9 81, 81 81, 81 9, 9 9))"]
)
@pytest.mark.parametrize("distance_m", [0, 10, 50])
def test_buffers_of_points_and_polygons(text, distance_m):
    shape = wkt.loads(text)
    ours = buffer(Shapes.from_geometries([shape]), distance_m)
    assert ours.area == pytest.approx(shape.buffer(distance_m, 64).area, rel=0.001, abs=0.001)
    assert ours.covers(shape)


@pytest.mark.parametrize("seed", range(8))
def test_distances_equal_those_of_geos(seed):
    random = np.random.default_rng(seed)
    buildings, sources = (
        footprints(random, 250),
        [winding_line(random), *footprints(random, 3), box(200, 200, 450, 450)],
    )
    found = Sources(Shapes.from_geometries(sources)).nearest(
        FootprintIndex(Shapes.from_geometries(buildings)), 150, no_progress
    )
    expected = np.array([[building.distance(source) for source in sources] for building in buildings])
    assert found.footprint.tolist() == np.flatnonzero(expected.min(axis=1) <= 150).tolist()
    assert found.distance_m == pytest.approx(expected.min(axis=1)[found.footprint], abs=1e-6)
    assert found.distance_m == pytest.approx(expected[found.footprint, found.source], abs=1e-5)


def test_distances_to_points_equal_those_of_geos():
    random = np.random.default_rng(1)
    buildings = footprints(random, 400)
    shapes = Shapes.from_geometries(buildings)
    points = shapes.centres + random.normal(0, 1, (400, 2)) * (shapes.radii[:, None] + 1)
    expected = [building.distance(Point(point)) for building, point in zip(buildings, points)]
    assert to_points_m(shapes, np.arange(400), points) == pytest.approx(expected)


def test_shapes_keep_their_geometry_and_area():
    buildings = footprints(np.random.default_rng(1), 30)
    shapes = Shapes.join(
        [Shapes.from_geometries(buildings[:9]), Shapes.from_wkb([b""]), Shapes.from_geometries(buildings[9:])]
    )
    kept = shapes.take(np.flatnonzero(shapes.vertex_counts))
    assert all(kept.geometry(row).equals(building) for row, building in enumerate(buildings))
    assert kept.areas == pytest.approx([building.area for building in buildings])


@pytest.mark.parametrize(
    ("text", "area_m2", "changed"),
    [
        ("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))", 100, False),
        ("POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))", 50, True),
        ("MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0)), ((5 0, 15 0, 15 10, 5 10, 5 0)))", 150, True),
        ("GEOMETRYCOLLECTION (POLYGON ((0 0, 10 0, 10 10, 0 0)), POINT (50 50))", 50, True),
        ("POLYGON ((0 0, 10 0, 20 0, 0 0))", 0, True),
    ],
)
def test_repair(text, area_m2, changed):
    shapes, was_changed = repair(Shapes.from_geometries([wkt.loads(text)]), (2,))
    assert (shapes.areas[0], was_changed[0]) == (area_m2, changed)


@pytest.mark.parametrize("seed", range(5))
def test_the_search_area_holds_everything_within_reach(seed):
    random = np.random.default_rng(seed)
    sources = [winding_line(random), box(-3000, -3000, -500, -500)]
    points, everything = random.uniform(-4000, 1500, (1500, 2)), unary_union(sources)
    inside = SearchArea.around([(Shapes.from_geometries(sources), 300)]).contains(points)
    distance_m = np.array([everything.distance(Point(point)) for point in points])
    assert inside[distance_m <= 300].all()
    assert not inside[distance_m > 2000].any()


@pytest.mark.parametrize("seed", range(3))
def test_reading_in_bulk_equals_reading_one_by_one(seed):
    random = np.random.default_rng(seed)
    open_ring = box(0, 0, 1, 1).wkb[:9] + (4).to_bytes(4, "little") + box(0, 0, 1, 1).wkb[13:-16]
    odd = [
        b"",
        open_ring,
        winding_line(random).wkb,
        MultiPolygon([box(0, 0, 1, 1)]).wkb,
        Point(0, 0).wkb[:5] + np.full(2, np.nan).tobytes(),
    ]
    every = [each.wkb for each in footprints(random, 60)] + odd
    every = [every[row] for row in random.permutation(len(every))]
    bulk, single = Shapes.from_wkb(every), Shapes.join([Shapes.from_wkb([each]) for each in every])
    for name in ("xy", "path_starts", "path_kinds", "shape_starts"):
        assert np.array_equal(getattr(bulk, name), getattr(single, name))
