"""Runs the demo into build/demo."""

from __future__ import annotations

import shutil
from pathlib import Path

from tools import ROOT
from tools.headless import start_qgis
from tools.package import build_zip
from tools.profile import Profile

from .project import make_project
from .town import write_town

FOLDER = ROOT / "build" / "demo"
TITLE = "Verzonnen, a made-up town"


def run_demo(folder: Path, locale: str = "en_GB", title: str = TITLE) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    town = write_town(folder / "input")
    profile = Profile(folder / "profile").install(build_zip(), locale)

    def run(algorithm: str, **parameters: object) -> None:
        finished = profile.run(f"firefocus:{algorithm}", **parameters)
        if finished.returncode:
            raise SystemExit(finished.stdout + finished.stderr)
        log = finished.stdout.partition("100 - done.")[2].partition("-------")[0]
        print(f"== {algorithm}\n{log.strip()}")

    def outputs(source: str) -> dict[str, Path]:
        names = {"OUTPUT": "zones", "FIRES": "fires", "SKIPPED": "skipped"}
        return {output: folder / f"{source}_{name}.gpkg" for output, name in names.items()}

    pipeline, warehouse = outputs("pipeline"), outputs("warehouse")
    both = {output: [pipeline[output], warehouse[output]] for output in pipeline}
    exposure, hotspots, zoning = (folder / f"{name}.gpkg" for name in ("exposure", "hotspots", "zoning"))
    bag = {"BUILDINGS": town["pand"], "UNITS": town["verblijfsobject"]}
    run("pipeline", INPUT=town["pipeline"], **bag, **pipeline, EXPOSURE=folder / "pipeline_exposure.gpkg")
    run("warehouse", INPUT=town["warehouse"], FORMULA="C6H4Cl(CH3)", MASS=900, ADR3_FRACTION=0.4, **warehouse)
    run("exposure", FIRES=both["FIRES"], **bag, OUTPUT=exposure)
    run("hotspots", FIRES=both["FIRES"], **bag, OUTPUT=hotspots)
    run(
        "zoningcheck",
        PLAN=town["plan"],
        ZONES=both["OUTPUT"],
        FIRES=both["FIRES"],
        DWELLINGS_FIELD="woningen",
        OUTPUT=zoning,
    )
    run(
        "report",
        TITLE=title,
        FIRES=both["FIRES"],
        ZONES=both["OUTPUT"],
        SKIPPED=both["SKIPPED"],
        EXPOSURE=exposure,
        HOTSPOTS=hotspots,
        ZONING=zoning,
        AREAS=town["districts"],
        OUTPUT=folder / "report.html",
        PDF=folder / "report.pdf",
    )

    start_qgis()
    layers = {
        "Hot spots": hotspots,
        "Pipeline": pipeline["FIRES"],
        "Warehouse": warehouse["FIRES"],
        "Exposed buildings": exposure,
        "Zoning check": zoning,
        "Focus areas: warehouse": warehouse["OUTPUT"],
        "Focus areas: pipeline": pipeline["OUTPUT"],
    }
    make_project(folder, layers, town["pand"], title, hidden=("Zoning check",))
    print(f"\nIn {folder}: the layers, demo.qgz, map.png, report.html and report.pdf.")


if __name__ == "__main__":
    run_demo(FOLDER)
