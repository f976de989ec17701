"""What Fire Focus needs from a network. QGIS and urllib each supply it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from ..layer import Progress

SILENCE_S = 30.0  # without a byte, before a request is given up
LONGEST_ANSWER_S = 300.0
MAX_ANSWER_BYTES = 200_000_000
REQUEST_HEADERS = {"Accept": "application/geo+json, application/json, application/xml;q=0.9, */*;q=0.1"}


class NoAnswerError(Exception):
    """The connection failed, timed out or was cut."""


@dataclass(frozen=True)
class Answer:
    status: int
    headers: Mapping[str, str]  # by name in lower case
    body: bytes


class Network(Protocol):
    def get(self, url: str, progress: Progress) -> Answer:
        """One request, without following a redirect. `progress` is only there to notice a cancel."""

    def setting(self, name: str) -> str | None:
        """The user's own value for a service's root, such as BAG_URL."""
