"""Requests through QGIS, so that its proxy and certificate settings apply.

QgsBlockingNetworkRequest would follow a redirect to any host.
"""

from __future__ import annotations

import os
import time

from qgis.core import QgsNetworkAccessManager, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..engine.language import tr
from ..inputs.layer import Progress
from ..inputs.services import network
from ..inputs.services.network import Answer, NoAnswerError

_CANCEL_CHECK_MS = 100


class QgisNetwork:
    def setting(self, name: str) -> str | None:
        return (
            os.environ.get(f"FIRE_FOCUS_{name}") or QgsSettings().value(f"fire_focus/{name.lower()}", "", str) or None
        )

    def get(self, url: str, progress: Progress) -> Answer:
        request, attributes = QNetworkRequest(QUrl(url)), QNetworkRequest.Attribute
        request.setAttribute(attributes.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy)
        request.setAttribute(attributes.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
        request.setAttribute(attributes.CacheSaveControlAttribute, False)
        for name, value in network.REQUEST_HEADERS.items():
            request.setRawHeader(name.encode(), value.encode())
        reply = QgsNetworkAccessManager.instance().get(request)
        try:
            _wait_for(reply, progress)
            status = reply.attribute(attributes.HttpStatusCodeAttribute)
            if not status or (status < 300 and reply.error() != QNetworkReply.NetworkError.NoError):
                # Qt's words may quote the address, with any key in it.
                raise NoAnswerError(reply.errorString().replace(reply.url().toString(), reply.url().host()))
            pairs = ((bytes(part).decode("latin-1") for part in pair) for pair in reply.rawHeaderPairs())
            return Answer(status, {name.lower(): value for name, value in pairs}, bytes(reply.readAll()))
        finally:
            reply.abort()
            # PyQt would hear of the deletion late, on the main thread, and blame the next reply at that address.
            reply.disconnect()
            sip.delete(reply)  # a worker has no event loop that would do so later


def _wait_for(reply: QNetworkReply, progress: Progress) -> None:
    loop, timer = QEventLoop(), QTimer()
    reply.finished.connect(loop.quit)
    timer.timeout.connect(loop.quit)
    timer.start(_CANCEL_CHECK_MS)
    started_s = heard_s = time.monotonic()
    received = 0
    try:
        while not reply.isFinished():
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            progress(0)
            now_s = time.monotonic()
            if reply.bytesAvailable() > received:
                received, heard_s = reply.bytesAvailable(), now_s
            if received > network.MAX_ANSWER_BYTES:
                raise NoAnswerError(tr("its answer is too large."))
            if now_s - heard_s > network.SILENCE_S or now_s - started_s > network.LONGEST_ANSWER_S:
                raise NoAnswerError(tr("it did not answer in time."))
    finally:
        timer.stop()
