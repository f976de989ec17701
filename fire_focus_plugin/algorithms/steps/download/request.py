"""Which service is asked, and for which box."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....engine.arrays import Floats
from ....engine.errors import InputError
from ....engine.language import format_number, tr, translatable
from ....geometry.frame import Frame
from ....geometry.overlay import meets
from ....inputs.layer import Box
from ....inputs.limits import MAX_DOWNLOAD_KM2
from ....inputs.services.pages import RD
from ....inputs.services.service import Service
from ....jobs.job import Run, blamed
from ....jobs.parameters import Text

USUAL_MARGIN_M = 1000.0

_COUNTRY = np.array([-7_000, 289_000, 300_000, 629_000])
_NATIONAL_FILE = "https://service.pdok.nl/lv/bag/atom/bag.xml"


@dataclass(frozen=True, eq=False)
class ServiceRoot(Text):
    advanced: bool = True
    default: str = ""

    @property
    def default_value(self) -> str:
        return self.default


BAG_URL = ServiceRoot(
    "BAG_URL", translatable("Address of the BAG (OGC API)"), default="https://api.pdok.nl/kadaster/bag/ogc/v2"
)
REV_URL = ServiceRoot(
    "REV_URL", translatable("Address of the REV (WFS)"), default="https://rev-portaal.nl/geoserver/wfs"
)
BOUNDARY_URL = ServiceRoot(
    "BOUNDARY_URL",
    translatable("Address of the municipal boundaries (OGC API)"),
    default="https://api.pdok.nl/kadaster/brk-bestuurlijke-gebieden/ogc/v1",
)


def service_at(run: Run, root: ServiceRoot) -> Service:
    """The address given, or else the user's setting, or else the national one."""
    given = run[root] if run.is_set(root) else None
    with blamed(root):
        return Service(given or run.network.setting(root.name) or root.default, run.network)


def rd_frame(run: Run) -> Frame:
    return Frame(RD, run.projector)


def box_around(xy: Floats, margin_m: float) -> Box:
    """In whole metres of RD. One that the services should not be asked for is refused."""
    sides = np.concatenate([np.floor(xy.min(axis=0) - margin_m), np.ceil(xy.max(axis=0) + margin_m)])
    if not (np.isfinite(sides).all() and meets(sides, _COUNTRY)):
        raise InputError(tr("The area lies outside the Netherlands, where these services have no data."))
    west, south, east, north = sides.tolist()
    if (size_km2 := (east - west) * (north - south) / 1e6) > MAX_DOWNLOAD_KM2:
        raise InputError(
            tr(
                "The area is too large to fetch: with its margin it spans {size} km², and the limit is {limit} km². "
                "Choose a smaller one, or use the national file of the BAG (bag-light.gpkg, from {address}).",
                size=format_number(size_km2, 0),
                limit=format_number(MAX_DOWNLOAD_KM2),
                address=_NATIONAL_FILE,
            )
        )
    return west, south, east, north
