"""Scripts and models depend on these names."""

import json
import re
import subprocess
import sys
from pathlib import Path

from fire_focus_plugin import __version__
from fire_focus_plugin.algorithms import JOBS
from fire_focus_plugin.jobs.parameters import Choice
from tools import ROOT, reference
from tools.markdown import filled

RELEASED = Path(__file__).parents[1] / "data" / "released_interface.json"


def interface():
    """By `algorithm.NAME`: a parameter's options in their order, or an output's fields."""
    names = {}
    for job in JOBS.values():
        names |= {
            f"{job.id}.{each.name}": list(each.options) if isinstance(each, Choice) else [] for each in job.parameters
        }
        names |= {
            f"{job.id}.{each.name}": [field.name for field in getattr(each, "fields", ())] for each in job.outputs
        }
    return names


def test_what_was_released_has_only_grown_at_the_end():
    today = interface()
    for name, released in json.loads(RELEASED.read_text()).items():
        assert today[name][: len(released)] == released, name


def test_field_names_fit_a_shapefile():
    assert (
        max(
            len(field.name)
            for job in JOBS.values()
            for output in job.outputs
            for field in getattr(output, "fields", ())
        )
        <= 10
    )


def test_the_reference_page_is_up_to_date():
    assert filled(reference.PAGE, reference.blocks()) == reference.PAGE.read_text(encoding="utf-8"), (
        "run `make generated`"
    )


def test_the_version_is_the_same_everywhere():
    assert (
        re.search("^version=(.*)", (ROOT / "metadata.txt").read_text(encoding="utf-8"), re.MULTILINE)[1] == __version__
    )


def test_the_algorithms_import_without_qgis():
    code = "import sys, fire_focus_plugin.algorithms; sys.exit('qgis' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0
