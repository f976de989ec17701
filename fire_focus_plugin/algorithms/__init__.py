"""The algorithms, one module each. Both shells offer exactly these, in this order."""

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
    "smoke",
    "planning.exposure",
    "planning.hotspots",
    "planning.zoningcheck",
    "report",
    "tools.getdata",
    "tools.warehouseemissions",
    "tools.fitdose",
)
# Not importlib: QGIS would not see these imports, and keep the old modules when it reloads the plugin.
_JOBS = (__import__(f"{__name__}.{module}", fromlist=["JOB"]).JOB for module in _MODULES)
JOBS: dict[str, Job] = {job.id: job for job in _JOBS}
