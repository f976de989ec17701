"""Recognising RD New, the Dutch grid, where a layer names no coordinate system or names it incompletely."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..findings import Phrase

RD, WGS_84 = "EPSG:28992", "EPSG:4326"

Position = tuple[float, float]

_IN_RD = (-7_000, 289_000, 300_000, 629_000)
_IN_DEGREES = (3.0, 50.5, 7.5, 54.0)
_RD_PROJECTION = {"lat_0": 52.15616056, "lon_0": 5.38763889, "k": 0.9999079, "x_0": 155_000, "y_0": 463_000}
_BESSEL_RADIUS = "6377397"
_MODERN_ELLIPSOID = re.compile("WGS84|GRS80")


def middle(positions: Sequence[Position]) -> Position | None:
    """The median, which a stray feature does not move."""
    if not positions:
        return None
    x, y = np.median(positions, axis=0).tolist()
    return x, y


def could_be_degrees(position: Position) -> bool:
    return abs(position[0]) <= 180 and abs(position[1]) <= 90


def dutch_crs(position: Position) -> str:
    """The system in which a position lies in the Netherlands, if there is one.

    >>> dutch_crs((155_000, 463_000)), dutch_crs((5.4, 52.2)), dutch_crs((10, 20))
    ('EPSG:28992', 'EPSG:4326', '')
    """
    x, y = position
    for crs, (x_min, y_min, x_max, y_max) in ((RD, _IN_RD), (WGS_84, _IN_DEGREES)):
        if x_min <= x <= x_max and y_min <= y <= y_max:
            return crs
    return ""


def settled_crs(layer: str, wkt: str, proj: str, remarks: list[Phrase], doubts: list[Phrase]) -> str:
    """For a system without an EPSG code. PROJ ignores a datum that it does not know, which puts RD 110 m off."""
    terms = dict(re.findall(r"\+(\w+)=(\S+)", proj))
    if _is_rd(terms):
        remarks.append(
            Phrase("Layer '{layer}' has the projection of RD New, and is read as EPSG:28992.", layer=layer),
        )
        return RD
    has_shift = "towgs84" in terms or "nadgrids" in terms or _MODERN_ELLIPSOID.search(proj)
    if not has_shift and re.search(r'DATUM\["(D_)?unknown', wkt, re.IGNORECASE):
        doubts.append(
            Phrase(
                "The coordinate system of layer '{layer}' has no datum, so it may lie 100 m or more off "
                "beside other layers. Give it an EPSG code.",
                layer=layer,
            )
        )
    return wkt


def _is_rd(terms: dict[str, str]) -> bool:
    terms = {"k": terms.get("k_0", "1"), **terms}
    return (
        terms.get("proj") in ("sterea", "stere")
        and terms.get("units") == "m"
        and (terms.get("ellps") == "bessel" or terms.get("a", "").startswith(_BESSEL_RADIUS))
        and all(math.isclose(float(terms.get(name, 0)), value, abs_tol=1e-5) for name, value in _RD_PROJECTION.items())
    )
