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
SCENARIOS = "name,area_m2,ventilation,duration_s,probability\nSprinklers,20,4,1800,0.9\nOpen doors,300,,1800,0.1\n"


def run_demo(folder: Path, locale: str = "en_GB", title: str = TITLE) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    town = write_town(folder / "input")
    (scenarios := folder / "input" / "scenarios.csv").write_text(SCENARIOS, encoding="utf-8")
    profile = Profile(folder / "profile").install(build_zip(), locale)

    result = folder / "result.gpkg"
    finished = profile.run(
        "firefocus:assess",
        PLAN=town["plan"],
        DWELLINGS_FIELD="woningen",
        PEOPLE_FIELD="personen",
        PIPELINES=town["pipeline"],
        WAREHOUSES=town["warehouse"],
        FORMULA="C6H4Cl(CH3)",
        MASS=900,
        ADR3_FRACTION=0.4,
        SCENARIOS=scenarios,
        BUILDINGS=town["pand"],
        UNITS=town["verblijfsobject"],
        TITLE=title,
        OUTPUT=result,
        REPORT=folder / "report.html",
        PDF=folder / "report.pdf",
        ODT=folder / "report.odt",
    )
    if finished.returncode:
        raise SystemExit(finished.stdout + finished.stderr)
    print(finished.stdout.partition("100 - done.")[2].partition("-------")[0].strip())

    start_qgis()
    layers = {
        "Hot spots": f"{result}|layername=hotspots",
        "Fires": f"{result}|layername=fires|geometrytype=LineString",
        "Warehouse": f"{result}|layername=fires|geometrytype=Polygon",
        "Exposed buildings": f"{result}|layername=exposure",
        "Zoning check": f"{result}|layername=zoning",
        "Focus areas": f"{result}|layername=zones",
    }
    make_project(folder, layers, town["pand"], title)
    print(f"\nIn {folder}: result.gpkg, demo.qgz, map.png, and the report as HTML, PDF and ODT.")


if __name__ == "__main__":
    run_demo(FOLDER)
