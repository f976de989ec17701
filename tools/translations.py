"""Keeps the translation catalogues in step with the code, and compiles them."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree as ET

from . import PACKAGE, ROOT

CATALOGUES = sorted((ROOT / "i18n").glob("*.ts"))
CONTEXT = "FireFocus"


def source_strings() -> list[str]:
    """Every literal that the code passes to `tr`, `translatable` or `Phrase`."""
    calls = (
        node
        for path in sorted(PACKAGE.rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable", "Phrase")
    )
    return sorted({str(call.args[0].value) for call in calls if isinstance(call.args[0], ast.Constant)})


def update_catalogue(path: Path) -> int:
    """Add new strings and drop unused ones. Returns how many are untranslated."""
    root = ET.parse(path).getroot()
    known = {message.findtext("source"): message.findtext("translation") for message in root.iter("message")}
    root[:] = [context := ET.Element("context")]
    ET.SubElement(context, "name").text = CONTEXT
    strings = source_strings()
    for text in strings:
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        ET.SubElement(message, "translation", {} if known.get(text) else {"type": "unfinished"}).text = known.get(text)
    ET.indent(root)
    body = ET.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")
    return sum(not known.get(text) for text in strings)


def compile_catalogue(path: Path, folder: Path) -> Path:
    compiled = folder / path.with_suffix(".qm").name
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", compiled], check=True)
    return compiled


if __name__ == "__main__":
    for catalogue in CATALOGUES:
        print(f"{catalogue.name}: {update_catalogue(catalogue)} untranslated")
