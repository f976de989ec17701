"""The algorithms, one file each. Both shells offer exactly these, in this order."""

from importlib import import_module

from ..jobs.job import Job

_MODULES = (
    "assess",
    "fires.pipeline",
    "fires.warehouse",
    "fires.poolfire",
    "fires.jetfire",
    "fires.fireball",
    "fires.flashfire",
    "fires.heattable",
    "planning.exposure",
    "planning.hotspots",
    "planning.zoningcheck",
    "report",
    "tools.getdata",
    "tools.warehouseemissions",
    "tools.fitdose",
)
JOBS: dict[str, Job] = {job.id: job for job in (import_module(f"{__name__}.{module}").JOB for module in _MODULES)}
