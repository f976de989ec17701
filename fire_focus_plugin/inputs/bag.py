"""The columns and codes of the BAG, the Dutch register of buildings and their units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.arrays import Floats, Mask
from ..engine.errors import InputError
from .layer import Features, Layer, optional_values
from .values import as_text, find_column, for_each, is_blank, key, parse_list, parse_number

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
        return cls(
            identifier=find("identificatie", "pand_id", "bag_id"),
            status=find("status", "pandstatus"),
            history=tuple(filter(None, map(find, _HISTORY_COLUMNS))),
            use=find("gebruiksdoel", "gebruiksdoelen", "gebruiksdoelVerblijfsobject"),
            unit_count=find("aantal_verblijfsobjecten"),
            area=None if shortened_max else find("oppervlakte", "oppervlakteVerblijfsobject"),
            area_min=find("oppervlakte_min"),
            area_max=shortened_max or find("oppervlakte_max"),
            building_link=find("pandidentificatie", "pandRef", "pand_id", "gerelateerdPand"),
        )

    def exists(self, features: Features) -> Mask:
        """False for what was demolished, withdrawn, never built, or replaced by a newer version."""
        gone = np.array(for_each(lambda status: key(status) in _GONE, optional_values(features, self.status)), bool)
        for column in self.history:
            gone |= np.array([not is_blank(value) for value in features.values(column)], bool)
        return ~gone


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
