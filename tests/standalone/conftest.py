"""These tests run in an environment without QGIS, with current numpy, shapely and geopandas."""

import pytest
from geopandas import GeoDataFrame
from shapely import LineString, box

from fire_focus_plugin.standalone.network import UrllibNetwork
from tests.services.faults import services  # noqa: F401
from tests.services.guard import keep_to_loopback

keep_to_loopback(UrllibNetwork)

X, Y = 155_000, 463_000


@pytest.fixture
def pipes():
    return GeoDataFrame({"kind": ["steel"]}, geometry=[LineString([(X, Y), (X + 1000, Y)])], crs=28992)


@pytest.fixture
def homes():
    footprints = [box(X + 500, Y + y, X + 510, Y + y + 10) for y in range(3, 330, 11)]
    columns = {"gebruiksdoel": [["woonfunctie"]] * len(footprints), "aantal_verblijfsobjecten": 1}
    return GeoDataFrame(columns, geometry=footprints, crs=28992)
