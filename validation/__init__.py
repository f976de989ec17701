"""Comparisons with published figures. The tests assert on them, and `make validate` prints them in the docs."""

from __future__ import annotations

import csv
import os
from pathlib import Path

from tools import ROOT

# Third-party measurements and registry extracts, which are not part of the project.
SHARED = Path(os.environ.get("FIRE_FOCUS_SHARED", ROOT.parent / "shared"))


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
