"""QGIS's coordinate systems, made safe for a run's thread.

QGIS caches each one, but its PROJ object dies with the thread that first made it. What stays in the cache then counts
as valid, and transforms to nothing or leaves coordinates as they are. So a thread that never ends makes them all.
"""

from __future__ import annotations

import os
from concurrent.futures import Future
from functools import cache
from queue import SimpleQueue
from threading import Thread

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

Request = tuple[str, "Future[QgsCoordinateReferenceSystem]"]


def crs_from(text: str) -> QgsCoordinateReferenceSystem:
    """From an EPSG code, a PROJ string or WKT."""
    answer: Future[QgsCoordinateReferenceSystem] = Future()
    _maker(os.getpid()).put((text, answer))
    return answer.result()


@cache
def _maker(_process: int) -> SimpleQueue[Request]:
    """By process, since a fork leaves threads behind."""
    pending: SimpleQueue[Request] = SimpleQueue()

    def make_for_ever() -> None:
        while True:
            _answer(*pending.get())

    Thread(target=make_for_ever, name="Fire Focus coordinate systems", daemon=True).start()
    return pending


def _answer(text: str, answer: Future[QgsCoordinateReferenceSystem]) -> None:
    try:
        crs = _parsed(text)
        if crs.isValid() and not crs.toWkt():  # another thread made it first, and has ended
            QgsCoordinateTransform.invalidateCache()
            QgsCoordinateReferenceSystem.invalidateCache()
            crs = _parsed(text)
        answer.set_result(crs)
    except Exception as error:  # the run that waits must get it
        answer.set_exception(error)


def _parsed(text: str) -> QgsCoordinateReferenceSystem:
    if text.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(text)
    return (
        QgsCoordinateReferenceSystem(text) if text.startswith("EPSG:") else QgsCoordinateReferenceSystem.fromWkt(text)
    )
