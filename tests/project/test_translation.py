import re
from string import Formatter

import pytest
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from fire_focus_plugin.algorithms import JOBS
from fire_focus_plugin.engine.errors import InputError
from fire_focus_plugin.engine.fires.pipeline import PipelineRupture
from fire_focus_plugin.engine.language import set_translator
from fire_focus_plugin.jobs.outputs import LayerOutput
from fire_focus_plugin.jobs.parameters import Choice, Number
from fire_focus_plugin.plugin import TRANSLATION_CONTEXT
from tools import ROOT
from tools.translations import compile_catalogue, source_strings

SAME_IN_DUTCH = {"Diameter", "Wind", "Methanol", "NO2 (kg/s)", "SO2 (kg/s)", "Scenario"}
NAMES_AND_UNITS = {
    "RIVM 2024",
    "HSE",
    "DNV",
    "PGS 15",
    "CPR 15",
    "mm",
    "inch",
    "bar",
    "kPa",
    "MPa",
    "psi",
    "m",
    "cm",
    "Pa",
}


@pytest.fixture
def dutch(qgis_app, tmp_path):
    translator = QTranslator()
    assert translator.load(str(compile_catalogue(ROOT / "i18n" / "fire_focus_nl.ts", tmp_path)))
    QCoreApplication.installTranslator(translator)
    yield lambda text: QCoreApplication.translate(TRANSLATION_CONTEXT, text)
    QCoreApplication.removeTranslator(translator)


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_every_string_is_translated_with_its_placeholders(dutch):
    strings = source_strings()
    assert {text for text in strings if dutch(text) == text} == SAME_IN_DUTCH
    assert [text for text in strings if placeholders(dutch(text)) != placeholders(text)] == []


def test_everything_that_is_declared_is_marked_for_translation():
    shown = set()
    for job in JOBS.values():
        shown |= {job.title, job.group, *job.explanation, *(output.label for output in job.outputs)}
        for parameter in job.parameters:
            shown |= {parameter.label, parameter.quantity.label if isinstance(parameter, Number) else ""}
            shown |= set(parameter.options.values() if isinstance(parameter, Choice) else ())
        for output in (each for each in job.outputs if isinstance(each, LayerOutput)):
            shown |= {symbol.label for symbol in output.style.symbols.values()}
            shown |= {label for field in output.fields for label in (field.label, *(field.codes or {}).values())}
    assert shown - {"", *source_strings()} == NAMES_AND_UNITS


def test_the_engine_speaks_dutch_with_decimal_commas(dutch):
    set_translator(dutch)
    with pytest.raises(InputError, match="Druk moet van 16 tot 200 barg zijn, niet 6,5 barg"):
        PipelineRupture(400, 6.5)


def test_the_metadata_is_translated():
    assert set(re.findall(r"^(\w+)\[nl\]=.", (ROOT / "metadata.txt").read_text(encoding="utf-8"), re.MULTILINE)) == {
        "description",
        "about",
        "tags",
    }
