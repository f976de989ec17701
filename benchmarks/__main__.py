"""`make bench` measures the provincial cases, and `make bench BENCH=national` the whole country."""

from __future__ import annotations

import os
import platform
import sys

from qgis.core import Qgis

from fire_focus_plugin.jobs.versions import software
from tools import ROOT
from tools.markdown import fill, table

from . import measure
from .measure import isolated
from .region import Region

PAGE = ROOT / "docs" / "performance.md"


def provincial() -> dict[str, str]:
    rows, jobs, shares = [], [], []
    for region in (Region(100_000), Region(1_000_000)):
        files = region.pipelines_file(), region.buildings_file()
        job = isolated(measure.whole_job, *files)
        chain = min(
            (isolated(measure.native_chain, *files, dissolve) for dissolve in (False, True)), key=lambda run: run["s"]
        )
        jobs.append(job)
        shares.append(job["s"] / chain["s"])
        times = f"{job['s']:.1f} s", f"{chain['s']:.1f} s", f"{shares[-1]:.2f}", f"{job['mb']:.0f} MB"
        rows.append([f"{region.buildings:,}", f"{job['rows']:,}", *times])
    exposure, hotspots = (isolated(measure.from_fires, name, files[1]) for name in ("exposure", "hotspots"))
    unindexed = isolated(measure.whole_job, files[0], region.buildings_file(indexed=False))
    targets = [
        ("Share of the native chain's time, worst of the two", max(shares), 0.75, ".2f"),
        ("A new pipeline scenario, median (ms)", isolated(measure.new_scenarios)["median_ms"], 50, ".0f"),
        (f"Hot spots ({hotspots['rows']:,} locations) over exposure time", hotspots["s"] / exposure["s"], 2, ".2f"),
        ("Time for ten times the input, as a multiple", jobs[1]["s"] / jobs[0]["s"], 12, ".1f"),
        ("Memory at a million buildings (MB)", max(jobs[1]["mb"], unindexed["mb"]), 1000, ".0f"),
        ("Slowest answer to a cancel (s)", isolated(measure.cancel_delay, *files, jobs[1]["s"])["delay_s"], 1, ".2f"),
    ]
    checks = [
        [name, format(value, spec), limit, "yes" if value <= limit else "**no**"]
        for name, value, limit, spec in targets
    ]
    parts = [
        table(["Buildings", "Exposed", "Fire Focus", "Native chain", "Share", "Memory"], rows),
        table(["Measure", "Result", "At most", "Met"], checks),
        f"Without a spatial index, the million buildings take {unindexed['s']:.1f} s.",
        _machine(),
    ]
    return {"provincial": "\n\n".join(parts)}


def national() -> dict[str, str]:
    region = Region(11_000_000, scenarios=200, feature_m=12_000_000 / 187_000)
    job = isolated(measure.whole_job, region.pipelines_file(), region.buildings_file())
    row = [f"{region.buildings:,}", f"{job['rows']:,}", f"{job['s']:.0f} s", f"{job['mb'] / 1024:.1f} GB"]
    return {"national": f"{table(['Buildings', 'Exposed', 'Time', 'Memory'], [row])}\n\n{_machine()}"}


def _machine() -> str:
    versions = ", ".join(
        f"{name} {version}" for name, version in software("QGIS", Qgis.version().partition("-")[0]).items()
    )
    return f"Measured on {os.cpu_count()} {platform.machine()} cores, with {versions}."


if __name__ == "__main__":
    blocks = national() if sys.argv[1:] == ["national"] else provincial()
    print(*blocks.values())
    fill(PAGE, blocks)
