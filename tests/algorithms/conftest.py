import pytest

from tests.algorithms.made_up_study import STOCK, assess
from tests.helpers import layer
from tools.geopackage import rectangle


@pytest.fixture(scope="package")
def assessed(qgis_app, tmp_path_factory):
    """A plan against a route and two warehouses, with every option of the report."""
    folder = tmp_path_factory.mktemp("assess")
    address = {
        "openbare_ruimte": "Schoolpad",
        "huisnummer": 3,
        "postcode": "1234AB",
        "gebruiksdoel": "onderwijsfunctie",
    }
    units = [(f"POINT(505 {8 + 11 * n})", {"gebruiksdoel": "woonfunctie", "oppervlakte": 100}) for n in range(30)]
    background = layer(rectangle(0, 0, 900, 900))
    described = background.serverProperties()
    (described if hasattr(described, "setAttribution") else background).setAttribution("© Somebody's survey")
    return assess(
        WAREHOUSES=layer(
            (rectangle(610, 80, 40, 30), {"naam": "Loods"}), (rectangle(1500, 900, 40, 30), {"naam": "Elders"})
        ),
        UNITS=layer(("POINT(705 35)", {**address, "oppervlakte": 900}), ("POINT(205 155)", units[0][1]), *units),
        BACKGROUND=background,
        AUTHOR="Team Ruimte",
        CASE="Z-41",
        OUTPUT=folder / "all.gpkg",
        ODT=folder / "report.odt",
        **STOCK,
    )
