"""Through real servers, a town gives the zones, buildings and people that its files give."""

import pytest
from osgeo import ogr

from demo.town import write_town
from tests.algorithms.test_assess import result
from tests.helpers import run
from tools.geopackage import line, rectangle, write_layer
from validation import weesp

from .servers import as_pdok_serves, mapserver, pygeoapi

_REV = {"diameter": "914", "wanddikte": "12.9", "maximalewerkdruk": "6620", "buisleidingcategoriestof": '["aardgas"]'}


def rev_layers(folder, points, x, y):
    stretches = [(line(ends), {"id": f"p{n}", **_REV}) for n, ends in enumerate(zip(points, points[1:]))]
    official = [(rectangle(x - 50, y - 50, 80, 80), {"id": "z1", "entitytype": "BrandAandachtsgebied"})]
    return write_layer(folder / "pipes.gpkg", stretches), write_layer(folder / "official.gpkg", official)


def outcome(done):
    def values(name, fields):
        found = ([*(row[field] for field in fields), round(row["geometry"].area())] for row in result(done, name))
        return sorted(found, key=str)

    return (
        values("zones", ["criterion", "dist_m"]),
        values("exposure", ["identificatie", "in_flux", "in_dose", "use", "occ_day", "occ_night", "dead_night"]),
        values("hotspots", ["dead_day", "dead_night", "max_day", "max_night"]),
        values("zoning", ["verdict"]),
    )


def compare(folder, buildings, units, points, x, y, *, offers_json):
    plan = write_layer(folder / "plan.gpkg", [(rectangle(x, y, 60, 60), {"functie": "wonen"})])
    pipes, official = rev_layers(folder, points, x, y)
    files = run("assess", PLAN=plan, PIPELINES=pipes, OFFICIAL=[str(official)], BUILDINGS=buildings, UNITS=units)
    with (
        pygeoapi(folder, as_pdok_serves(buildings, units)) as bag,
        mapserver(folder, pipes, official, offers_json=offers_json) as rev,
    ):
        direct = run("assess", PLAN=plan, DOWNLOAD=True, BAG_URL=bag, REV_URL=rev)
        fetched = run("getdata", AREA=plan, MARGIN=2500, BAG_URL=bag, REV_URL=rev)
    data = fetched.results["OUTPUT"]
    saved = run("assess", PLAN=plan, PIPELINES=data, OFFICIAL=[data], BUILDINGS=data, UNITS=data)
    expected = outcome(files)
    assert len(expected[1]) > 500
    assert outcome(direct) == expected
    assert outcome(saved) == expected
    assert max(len(direct.log.warnings), len(saved.log.warnings)) <= len(files.log.warnings)
    return fetched


def test_a_generated_town(tmp_path):
    town = write_town(tmp_path / "town")
    points = [(150_000 + 400 * step, 534_900 + 20 * (step % 2)) for step in range(6)]
    fetched = compare(tmp_path, town["pand"], town["verblijfsobject"], points, 150_900, 534_950, offers_json=False)
    assert [len(result(fetched, name)) for name in ("pipelines", "official_zones")] == [5, 1]
    for name in ("pand", "verblijfsobject"):
        file = ogr.Open(str(town[name]))
        assert len(result(fetched, name)) == file.GetLayer().GetFeatureCount() > 1000


@pytest.mark.usefixtures("shared")
def test_weesp(tmp_path):
    points = [(129_500 + 700 * step, 479_800 + 100 * step) for step in range(6)]
    compare(tmp_path, weesp.BUILDINGS, weesp.UNITS, points, 131_200, 480_100, offers_json=True)
