import pytest
from qgis.core import QgsApplication

from fire_focus_plugin.provider.provider import FireFocusProvider

from .helpers import CONTEXTS


@pytest.fixture(autouse=True, scope="session")
def provider(qgis_app):
    loaded = FireFocusProvider()
    QgsApplication.processingRegistry().addProvider(loaded)
    yield loaded
    CONTEXTS.clear()  # while QGIS is still there
