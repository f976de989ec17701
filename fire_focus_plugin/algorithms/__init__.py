"""The algorithms, one file each. Both shells offer exactly these."""

from . import report
from .fires import fireball, flashfire, heattable, jetfire, pipeline, poolfire, warehouse
from .planning import exposure, hotspots, zoningcheck
from .tools import fitdose, warehouseemissions

_MODULES = (
    pipeline,
    warehouse,
    poolfire,
    jetfire,
    fireball,
    flashfire,
    heattable,
    exposure,
    hotspots,
    zoningcheck,
    report,
    warehouseemissions,
    fitdose,
)
JOBS = {module.JOB.id: module.JOB for module in _MODULES}
