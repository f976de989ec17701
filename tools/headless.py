"""QGIS without a window, with the checkout's provider loaded."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsApplication

from fire_focus_plugin.provider.provider import FireFocusProvider


@cache
def start_qgis() -> tuple[QgsApplication, FireFocusProvider]:
    """The cache keeps both alive."""
    application = QgsApplication([], False)
    application.initQgis()
    provider = FireFocusProvider()
    application.processingRegistry().addProvider(provider)
    return application, provider
