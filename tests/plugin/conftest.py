import pytest
from qgis.core import QgsApplication

from fire_focus_plugin.provider.provider import FireFocusProvider


@pytest.fixture(autouse=True, scope="session")
def provider(qgis_app):
    loaded = FireFocusProvider()
    QgsApplication.processingRegistry().addProvider(loaded)
    return loaded
