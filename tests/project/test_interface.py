"""Scripts and models depend on these names."""

import ast
import dataclasses
import json
import re
import subprocess
import sys
from pathlib import Path

from fire_focus_plugin import __version__
from fire_focus_plugin.algorithms import JOBS
from fire_focus_plugin.engine.stored_scenario import FIRE_MODELS
from fire_focus_plugin.jobs.job import FIRES_GROUP
from fire_focus_plugin.jobs.parameters import Choice
from tools import PACKAGE, ROOT, reference
from tools.markdown import filled

RELEASED = Path(__file__).parents[1] / "data" / "released_interface.json"
RELEASED_PYTHON = RELEASED.with_name("released_python.json")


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


def python_interface():
    """By `module:name` in the two public packages: a function's arguments, or a class's fields."""
    names = {}
    for path in (path for package in ("engine", "standalone") for path in sorted((PACKAGE / package).rglob("*.py"))):
        module = ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__")
        names |= {f"{module}:{name}": parts for name, parts in declared(ast.parse(path.read_text(encoding="utf-8")))}
    return {name: parts for name, parts in names.items() if not re.search("[.:]_(?!_init__)", name)}


def declared(scope):
    for node in scope.body:
        if isinstance(node, ast.FunctionDef):
            yield node.name, [each.arg for each in node.args.args + node.args.kwonlyargs]
        elif isinstance(node, ast.ClassDef):
            fields = (each for each in node.body if isinstance(each, ast.AnnAssign))
            yield node.name, [each.target.id for each in fields if "ClassVar" not in ast.unparse(each.annotation)]
            yield from ((f"{node.name}.{name}", parts) for name, parts in declared(node))
        elif isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(scope, ast.Module):
            target = node.targets[0] if isinstance(node, ast.Assign) else node.target
            yield from ((each.id, []) for each in ast.walk(target) if isinstance(each, ast.Name))


def test_released_functions_and_classes_keep_their_place_and_arguments():
    today = python_interface()
    for name, released in json.loads(RELEASED_PYTHON.read_text()).items():
        assert today[name][: len(released)] == released, name


def test_every_fire_model_has_its_algorithm_and_describes_its_inputs():
    assert {*FIRE_MODELS, "smoke"} == {job.id for job in JOBS.values() if job.group == FIRES_GROUP}
    for model in FIRE_MODELS.values():
        assert {each.name for each in dataclasses.fields(model)} - set(model.described) <= {"outline", "steps"}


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
