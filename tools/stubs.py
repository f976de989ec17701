"""Writes the types of the standalone functions from the declarations."""

from __future__ import annotations

from fire_focus_plugin.algorithms import JOBS
from fire_focus_plugin.standalone.functions import signature_of

from . import PACKAGE

STUB = PACKAGE / "standalone" / "__init__.pyi"

_HEADER = """# Written by `make generated`.

from collections.abc import Callable, Sequence
from os import PathLike

from geopandas import GeoDataFrame

from ..engine.errors import InputError as InputError
from .functions import FireFocusWarning as FireFocusWarning
from .result import Result as Result

_Layer = GeoDataFrame | str | PathLike[str]

"""


def stub_text() -> str:
    lines = []
    for job in JOBS.values():
        lines.append(f"def {job.id}(")
        star_written = False
        for parameter in signature_of(job).parameters.values():
            if parameter.kind is parameter.KEYWORD_ONLY and not star_written:
                lines.append("    *,")
                star_written = True
            annotation = parameter.annotation.replace("GeoDataFrame | str | PathLike[str]", "_Layer")
            lines.append(
                f"    {parameter.name}: {annotation}{'' if parameter.default is parameter.empty else ' = ...'},"
            )
        lines.append(") -> Result: ...")
    return _HEADER + "\n".join(lines) + "\n"


if __name__ == "__main__":
    STUB.write_text(stub_text(), encoding="utf-8")
