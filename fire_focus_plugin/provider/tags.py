"""Words to find an algorithm by. People search in Dutch and in English, whatever the language of QGIS."""

from __future__ import annotations

from ..jobs.job import Job

_OF_ALL = (
    "focus area, external safety, heat, fire, "
    "aandachtsgebied, brandaandachtsgebied, omgevingsveiligheid, externe veiligheid, warmtestraling, brand"
)
_PIPELINE = "pipeline, natural gas, buisleiding, gasleiding, aardgas, leiding, rev"
_WAREHOUSE = "warehouse, storage, magazijn, loods, opslag, pgs 15"
_PLAN = "plan, zoning, bestemmingsplan, omgevingsplan, plantoets, bkl"
_BY_JOB = {
    "assess": f"assess, advice, advies, beoordelen, groepsrisico, {_PLAN}, {_PIPELINE}, {_WAREHOUSE}",
    "getdata": f"download, data, municipality, gegevens, ophalen, gemeente, bag, pdok, panden, {_PIPELINE}",
    "pipeline": _PIPELINE,
    "warehouse": _WAREHOUSE,
    "smoke": f"smoke, toxic, plume, rook, gifwolk, gifwolkaandachtsgebied, lbw, {_WAREHOUSE}",
    "poolfire": "pool, bund, plasbrand, tankput",
    "jetfire": "jet, fakkel, fakkelbrand",
    "fireball": "fireball, bleve, vuurbal, explosieaandachtsgebied",
    "flashfire": "flash fire, cloud, wolkbrand, gaswolk",
    "heattable": "import, table, tabel, safeti",
    "exposure": "buildings, occupants, gebouwen, panden, aanwezigen, bag",
    "hotspots": "deaths, toll, knelpunten, doden, groepsrisico",
    "zoningcheck": f"verdict, oordeel, belemmeringengebied, {_PLAN}",
    "report": "report, council, rapport, advies, raad",
    "warehouseemissions": f"smoke, emissions, rook, emissies, {_WAREHOUSE}",
    "fitdose": "ignition, dose, ontsteking, dosis",
}


def tags_of(job: Job) -> list[str]:
    return list(dict.fromkeys(f"{_OF_ALL}, {_BY_JOB.get(job.id, job.id)}".split(", ")))
