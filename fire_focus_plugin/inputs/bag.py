"""The columns and codes of the BAG, the Dutch register of buildings and their units."""

from __future__ import annotations

import re
import time
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Mask
from ..engine.errors import InputError
from .layer import Features, Layer, optional_values
from .values import as_text, find_column, for_each, key, parse_list, parse_number

_GONE = {
    key(status)
    for status in (
        "Pand gesloopt",
        "Niet gerealiseerd pand",
        "Pand ten onrechte opgevoerd",
        "Verblijfsobject ingetrokken",
        "Niet gerealiseerd verblijfsobject",
        "Verblijfsobject ten onrechte opgevoerd",
    )
}
# Kadaster's extracts keep every earlier version of an object, closed by one of these.
_HISTORY_COLUMNS = ("eindGeldigheid", "einddatum", "eindRegistratie", "tijdstipInactief", "tijdstipNietBAG")
_AREA_PLACEHOLDERS_M2 = (888_888, 999_999)
_SMALLEST_LIKELY_M2 = 10
_ID_DIGITS = 16


@dataclass(frozen=True)
class BagColumns:
    """The name under which a layer has each BAG column, or None."""

    identifier: str | None
    status: str | None
    history: tuple[str, ...]
    use: str | None
    unit_count: str | None
    area: str | None
    area_min: str | None
    area_max: str | None
    building_link: str | None

    @classmethod
    def of(cls, layer: Layer) -> BagColumns:
        def find(*names: str) -> str | None:
            return find_column(layer.columns, *names)

        # A Shapefile turns oppervlakte_min and _max into oppervlakt and oppervla_1.
        shortened_max = find("oppervla_1")
        # Beside those two, a column oppervlakte is the footprint's area.
        has_area_range = shortened_max or "oppervlaktemax" in map(key, layer.columns)
        return cls(
            identifier=find("identificatie", "pand_id", "bag_id"),
            status=find("status", "pandstatus"),
            history=tuple(filter(None, map(find, _HISTORY_COLUMNS))),
            use=find("gebruiksdoel", "gebruiksdoelen", "gebruiksdoelVerblijfsobject"),
            unit_count=find("aantal_verblijfsobjecten"),
            area=None if has_area_range else find("oppervlakte", "oppervlakteVerblijfsobject"),
            area_min=find("oppervlakte_min"),
            area_max=shortened_max or find("oppervlakte_max"),
            building_link=find("pandidentificatie", "pandRef", "pand_id", "gerelateerdPand"),
        )

    def exists(self, features: Features) -> Mask:
        """False for what was demolished, withdrawn, never built, or replaced by a newer version."""
        gone = np.array(for_each(lambda status: key(status) in _GONE, optional_values(features, self.status)), bool)
        for column in self.history:
            gone |= np.array(for_each(_is_past, features.values(column)), bool)
        return ~gone


def _is_past(end: object) -> bool:
    """Many registers close an object that still stands with a date like 9999-12-31.

    >>> [_is_past(end) for end in ("2019-03-01T12:00", "1-3-2019", "20190301", "9999-12-31", "31-12-2299", None)]
    [True, True, True, False, False, False]
    """
    year_first, year_last = (
        re.match(r"(\d{4})\D?(\d\d)\D?(\d\d)", as_text(end)),
        re.match(r"(\d\d?)\D(\d\d?)\D(\d{4})", as_text(end)),
    )
    parts = year_first.groups() if year_first else year_last.groups()[::-1] if year_last else None
    return parts is not None and (1900,) < tuple(map(int, parts)) <= time.localtime()[:3]


def parse_ids(value: object) -> list[str]:
    """BAG ids in their 16-digit form, however they were stored.

    >>> parse_ids("NL.IMBAG.Pand.0457100000054463"), parse_ids(457100000054463.0)
    (['0457100000054463'], ['0457100000054463'])
    """
    if isinstance(value, str) and len(value) == _ID_DIGITS and value.isdigit():
        return [value]
    ends = (item.removesuffix(".0").rpartition(".")[2].rpartition("/")[2] for item in parse_list(value))
    return [end.zfill(_ID_DIGITS) if end.isdigit() else as_text(end) for end in ends]


def first_ids(features: Features, column: str | None) -> list[str | None]:
    return [ids[0] if ids else None for ids in map(parse_ids, optional_values(features, column))]


def parse_areas_m2(values: Sequence[Any]) -> Floats:
    """Floor areas, with NaN for a blank, a placeholder or text that is no number."""

    def area_m2(value: object) -> float:
        try:
            number = parse_number(value, {"m²": 1}, plausible=lambda m2: _SMALLEST_LIKELY_M2 <= m2 < 1e6)
        except InputError:
            return np.nan
        return number if number and number > 0 and number not in _AREA_PLACEHOLDERS_M2 else np.nan

    return np.array(for_each(area_m2, values), float)
