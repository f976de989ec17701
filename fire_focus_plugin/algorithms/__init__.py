"""The algorithms, one file each. Both shells offer exactly these."""

from . import (
    exposure,
    fireball,
    fitdose,
    flashfire,
    heattable,
    hotspots,
    jetfire,
    pipeline,
    poolfire,
    report,
    warehouse,
    warehouseemissions,
    zoningcheck,
)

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
