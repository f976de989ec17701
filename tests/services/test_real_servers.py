"""Through real servers, a town gives the zones, buildings and people that its files give."""

from contextlib import contextmanager

import pytest

from demo.town import write_town
from tests.algorithms.made_up_study import result
from tests.helpers import rows, run
from tools.geopackage import line, rectangle, write_layer
from validation import weesp

from .servers import as_pdok_serves, mapserver, pygeoapi

_REV = {"diameter": "323.9", "wanddikte": "7.1", "maximalewerkdruk": "4000", "buisleidingcategoriestof": '["aardgas"]'}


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


@contextmanager
def served(folder, buildings, units, points, x, y, *, offers_json):
    """The plan, the outcome of the files, and the services' roots."""
    plan = write_layer(folder / "plan.gpkg", [(rectangle(x, y, 60, 60), {"functie": "wonen"})])
    pipes, official = rev_layers(folder, points, x, y)
    files = run("assess", PLAN=plan, PIPELINES=pipes, OFFICIAL=[str(official)], BUILDINGS=buildings, UNITS=units)
    assert len(result(files, "exposure")) > 100
    with (
        pygeoapi(folder, as_pdok_serves(folder, buildings, units)) as bag,
        mapserver(folder, pipes, official, offers_json=offers_json) as rev,
    ):
        yield plan, files, {"BAG_URL": bag, "REV_URL": rev}


def test_a_generated_town_through_a_saved_download(tmp_path):
    town = write_town(tmp_path / "town")
    points = [(150_000 + 400 * step, 535_200 + 20 * (step % 2)) for step in range(6)]
    registers = town["pand"], town["verblijfsobject"]
    with served(tmp_path, *registers, points, 150_900, 535_250, offers_json=False) as (plan, files, roots):
        fetched = run("getdata", AREA=plan, MARGIN=2500, **roots)
    counts = [len(result(fetched, name)) for name in ("pipelines", "official_zones", "pand", "verblijfsobject")]
    assert counts == [5, 1, *(len(rows(each)) for each in registers)]
    assert min(counts[2:]) > 1000
    data = fetched.results["OUTPUT"]
    saved = run("assess", PLAN=plan, PIPELINES=data, OFFICIAL=[data], BUILDINGS=data, UNITS=data)
    assert outcome(saved) == outcome(files)
    assert len(saved.log.warnings) == len(files.log.warnings)


@pytest.mark.usefixtures("shared")
def test_weesp_fetched_by_the_assessment(tmp_path):
    points = [(129_500 + 700 * step, 479_800 + 100 * step) for step in range(6)]
    with served(tmp_path, weesp.BUILDINGS, weesp.UNITS, points, 131_200, 480_100, offers_json=True) as given:
        plan, files, roots = given
        direct = run("assess", PLAN=plan, DOWNLOAD=True, **roots)
    assert outcome(direct) == outcome(files)
    assert len(direct.log.warnings) == len(files.log.warnings)
