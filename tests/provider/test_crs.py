"""Coordinate systems in runs whose threads come and go."""

import time
from threading import Event, Thread

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from fire_focus_plugin.provider.projector import QgisProjector


def projected(crs):
    return QgisProjector(QgsCoordinateTransformContext()).transform(np.array([[15.0, 0.0]]), "EPSG:4326", crs)[0]


@pytest.mark.parametrize(
    ("crs", "first_use", "east_m"),
    [
        ("+proj=sterea +lon_0=15.0 +lat_0=0.0 +datum=WGS84 +units=m", projected, 0),
        ("EPSG:32733", lambda crs: QgsCoordinateReferenceSystem(crs).toWkt(), 500_000),
    ],
)
def test_a_system_outlives_the_thread_that_first_used_it(qgis_app, crs, first_use, east_m):
    used, may_end, results = Event(), Event(), []
    first = Thread(target=lambda: (first_use(crs), used.set(), may_end.wait()))
    first.start()
    used.wait()
    projected(crs)
    may_end.set()
    first.join()
    time.sleep(0.1)  # a thread's own data goes after its join
    later = Thread(target=lambda: results.append(projected(crs)))
    later.start()
    later.join()
    assert [results[0][0], projected(crs)[0]] == pytest.approx([east_m] * 2, abs=0.01)
