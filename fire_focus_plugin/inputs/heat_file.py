"""Heat tables from other software: a row per step and distance, or a column per step."""

from __future__ import annotations

import re
from pathlib import Path

from ..engine.errors import InputError
from ..engine.fires.imported import DISTANCE, FLUX, TIME, Step
from ..engine.language import tr
from .spreadsheet import Grid, Row, has_columns, match_header, read_grid
from .values import quoted
from .workbook import Cell

_HEADERS = {
    "t_start_s": (
        "t start",
        "start",
        "start s",
        "t begin",
        "t begin s",
        "begin",
        "begin s",
        "begintijd",
        "starttijd",
        "van",
    ),
    "t_end_s": ("t end", "end", "end s", "t eind", "t eind s", "eind", "eind s", "einde", "eindtijd", "tot"),
    "distance_m": ("distance", "afstand", "afstand m"),
    "flux_kw_m2": (
        "flux",
        "heat flux",
        "radiation",
        "straling",
        "straling kw m2",
        "warmtestraling",
        "warmtestraling kw m2",
    ),
}
_SECONDS = r"([0-9]{1,6}(?:[.,][0-9]{1,6})?) ?s?"
_STEP_HEADER = re.compile(rf"(?:t ?=? ?)?{_SECONDS} ?(?:[-_ \u2013\u2014]|to|tot) ?{_SECONDS}(?:ec)?(?: ?[(\[]s[)\]])?")

_Points = dict[tuple[float, float], dict[float, float]]  # flux by distance, by step


def read_heat_steps(path: Path) -> tuple[Step, ...]:
    def is_long(cells: list[Cell]) -> bool:
        return has_columns(cells, _HEADERS, tuple(_HEADERS))

    def is_wide(cells: list[Cell]) -> bool:
        return sum(cell != "" for cell in cells) > 1 and any(map(_step_of, cells))

    grid = read_grid(path, lambda cells: is_long(cells) or is_wide(cells), tuple(_HEADERS))
    points = _read_long(grid) if is_long(grid.header) else _read_wide(grid)
    return tuple(
        (start_s, end_s, tuple(sorted(flux)), tuple(flux[distance_m] for distance_m in sorted(flux)))
        for (start_s, end_s), flux in sorted(points.items())
    )


def _step_of(cell: Cell) -> tuple[float, float] | None:
    match = _STEP_HEADER.fullmatch(" ".join(str(cell).lower().split()))
    return (float(match[1].replace(",", ".")), float(match[2].replace(",", "."))) if match else None


def _read_long(grid: Grid) -> _Points:
    points: _Points = {}
    for row in grid.rows(_HEADERS):
        step = (row.number("t_start_s", TIME), row.number("t_end_s", TIME))
        _add(points.setdefault(step, {}), row, row.number("flux_kw_m2", FLUX))
    return points


def _read_wide(grid: Grid) -> _Points:
    steps = {position: step for position, cell in enumerate(grid.header) if (step := _step_of(cell))}
    others = [position for position, cell in enumerate(grid.header) if position not in steps and cell != ""]
    named = [position for position in others if match_header(grid.header[position], _HEADERS)[0] == "distance_m"]
    distance = (named or others or [min(steps) - 1])[0]
    for position in others:
        # Spreadsheets turn a header like 1-20 into a date; skipping that column would lose its heat.
        if position != distance and any(
            position < len(cells) and _is_numeric(cells[position]) for _, cells in grid.body
        ):
            raise InputError(
                tr(
                    "{file}: the header '{header}' is not a time step like 0-20.",
                    file=grid.file_name,
                    header=quoted(grid.header[position]),
                )
            )
    if len(set(steps.values())) < len(steps) or distance < 0:
        raise InputError(
            tr("{file} needs one column of distances, and one column for each time step.", file=grid.file_name)
        )

    columns = {str(grid.header[position]): position for position in steps}
    units = {"distance_m": match_header(grid.header[distance], _HEADERS)[1]}
    points: _Points = {step: {} for step in steps.values()}
    for row in grid.rows_at({"distance_m": distance, **columns}, units):
        for column, position in columns.items():
            flux_kw_m2 = row.optional_number(column, FLUX)
            if flux_kw_m2 is not None:
                _add(points[steps[position]], row, flux_kw_m2)
    return points


def _is_numeric(cell: Cell) -> bool:
    return isinstance(cell, float) or re.fullmatch(r"[0-9.,eE+-]*[0-9]", cell) is not None


def _add(flux_by_distance: dict[float, float], row: Row, flux_kw_m2: float) -> None:
    if flux_by_distance.setdefault(row.number("distance_m", DISTANCE), flux_kw_m2) != flux_kw_m2:
        with row.blamed("distance_m"):
            raise InputError(tr("This distance has two different fluxes in one time step."))
