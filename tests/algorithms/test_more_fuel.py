"""More fuel never gives a smaller zone."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import box
from shapely.ops import unary_union

from tests.helpers import layer, run

GRID_ERROR = 0.005
FIRES = {"warehouse": {"MASS": 50_000, "FORMULA": "C6H14"}, "poolfire": {}}
SIDES_M = st.integers(20, 120)


def docks(width, depth, count):
    return [box((number + 0.25) * width / count, -4, (number + 0.75) * width / count, 0) for number in range(count)]


def corridor(width, depth, count):
    return [box(width, 0, width + 15 * count, 3)]


def sheds(width, depth, count):
    return [box(7 * number, depth + 5, 7 * number + 4, depth + 9) for number in range(count)]


def posts(width, depth, count):
    corners = (((number + 0.5) * width / count, depth * (1 + number % 3) / 4) for number in range(count))
    return [box(x, y, x + 0.5, y + 0.5) for x, y in corners]


def distances_m(kind, shapes, **given):
    fires = run(kind, INPUT=layer(*(shape.wkt for shape in shapes), kind="MultiPolygon"), **FIRES[kind], **given)
    return [(row["flux_m"], row["dose_m"]) for row in fires["FIRES"]]


def never_smaller(before, after):
    return all(new >= old * (1 - GRID_ERROR) for old, new in zip(before, after))


@pytest.mark.parametrize(
    ("kind", "fuel"),
    [("warehouse", {}), ("warehouse", {"FIRE_AREA": 200}), *(("poolfire", {"SUBSTANCE": n}) for n in (0, 1))],
)
@settings(max_examples=6)
@given(SIDES_M, SIDES_M, st.integers(1, 15), st.sampled_from([docks, corridor, sheds]))
def test_an_addition_never_shrinks_the_zone(kind, fuel, width, depth, count, addition):
    hall = box(0, 0, width, depth)
    before, after = distances_m(kind, [hall, unary_union([hall, *addition(width, depth, count)])], **fuel)
    assert never_smaller(before, after)


@pytest.mark.parametrize("kind", FIRES)
@settings(max_examples=3)
@given(SIDES_M, SIDES_M, st.integers(1, 15))
def test_posts_change_nothing(kind, width, depth, count):
    hall = box(0, 0, width, depth)
    plain, with_posts = distances_m(kind, [hall, hall.difference(unary_union(posts(width, depth, count)))])
    assert with_posts == pytest.approx(plain, rel=GRID_ERROR)


@pytest.mark.parametrize("kind", FIRES)
@settings(max_examples=4)
@given(SIDES_M, SIDES_M, st.integers(1, 100))
def test_a_longer_hall_never_shrinks_the_zone(kind, width, depth, more):
    assert never_smaller(*distances_m(kind, [box(0, 0, width, depth), box(0, 0, width + more, depth)]))
