"""Requests through urllib, which takes its proxy from the environment."""

from __future__ import annotations

import os
import time
import urllib.request
from http.client import HTTPException, HTTPResponse

from .. import __version__
from ..engine.language import tr
from ..inputs.layer import Progress
from ..inputs.services import network
from ..inputs.services.network import Answer, NoAnswerError
from ..inputs.services.service import broken_off

_BLOCK_BYTES = 1 << 16


class UrllibNetwork:
    def setting(self, name: str) -> str | None:
        return os.environ.get(f"FIRE_FOCUS_{name}") or None

    def get(self, url: str, progress: Progress) -> Answer:
        # With only these, it opens no file, follows no redirect and hands back any status.
        opener = urllib.request.OpenerDirector()
        for handler in (urllib.request.ProxyHandler(), urllib.request.HTTPHandler(), urllib.request.HTTPSHandler()):
            opener.add_handler(handler)
        headers = {**network.REQUEST_HEADERS, "User-Agent": f"fire-focus/{__version__}"}
        try:
            with opener.open(urllib.request.Request(url, headers=headers), timeout=network.SILENCE_S) as response:
                given = {name.lower(): value for name, value in response.headers.items()}
                return Answer(response.status, given, _body(response, progress))
        except (OSError, HTTPException, UnicodeError) as error:
            raise NoAnswerError(str(getattr(error, "reason", error))) from None


def _body(response: HTTPResponse, progress: Progress) -> bytes:
    body, end_s = bytearray(), time.monotonic() + network.LONGEST_ANSWER_S
    while block := response.read1(_BLOCK_BYTES):
        progress(0)
        body += block
        if len(body) > network.MAX_ANSWER_BYTES:
            raise NoAnswerError(tr("its answer is too large."))
        if time.monotonic() > end_s:
            raise NoAnswerError(tr("it did not answer in time."))
    if response.length:
        raise broken_off()
    return bytes(body)
