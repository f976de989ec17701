"""Telling from a saved answer of a web service that it is only one page."""

from __future__ import annotations

import re
from pathlib import Path

from ..findings import Findings, Phrase
from ..layer import Layer

_ANSWER_SUFFIXES = (".json", ".geojson", ".gml", ".xml")
_END_BYTES = 8192  # services state their totals before or after the features
_PAGE_FEATURES = 1000  # where PDOK stops
_TOTAL = re.compile(rb'(?:numberMatched|totalFeatures)"?\s*[:=]\s*"?([0-9]{1,12})')
_RETURNED = re.compile(rb'numberReturned"?\s*[:=]\s*"?([0-9]{1,12})')
_MORE = re.compile(rb'"rel"\s*:\s*"next"|\snext="|"exceededTransferLimit"\s*:\s*true')


def check_download(layer: Layer, findings: Findings) -> None:
    ends = _ends_of(layer.path)
    total = max(map(int, _TOTAL.findall(ends)), default=None)
    # The layer's own count would be that of a selection.
    held = max(map(int, _RETURNED.findall(ends)), default=layer.count)
    if total is not None and held < total:
        phrase = Phrase(
            "Layer '{layer}' is a download that holds {held} of its {total} features. Fetch the rest.",
            layer=layer.name,
            held=held,
            total=total,
        )
        findings.incomplete("partial_download", phrase)
    elif total is None and _MORE.search(ends):
        phrase = Phrase("Layer '{layer}' is one page of a longer download. Fetch the rest.", layer=layer.name)
        findings.incomplete("partial_download", phrase)
    elif total is None and layer.count == _PAGE_FEATURES and layer.stored_record is None:
        phrase = Phrase(
            "Layer '{layer}' has exactly 1000 features, which is where many services stop. It is taken to be complete.",
            layer=layer.name,
        )
        findings.assumed("round_count", phrase)


def _ends_of(path: Path | None) -> bytes:
    if path is None or path.suffix.lower() not in _ANSWER_SUFFIXES or not path.is_file():
        return b""
    with path.open("rb") as file:
        head = file.read(_END_BYTES)
        file.seek(max(path.stat().st_size - _END_BYTES, len(head)))
        return head + file.read()
