"""The software behind a result, for the report."""

from __future__ import annotations

import numpy as np
import scipy
import shapely

from .. import __version__


def software(shell: str, shell_version: str) -> dict[str, str]:
    libraries = {library.__name__: library.__version__ for library in (np, scipy, shapely)}
    return {"Fire Focus": __version__, shell: shell_version, **libraries}
