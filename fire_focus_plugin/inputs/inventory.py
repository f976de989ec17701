"""A warehouse's stock list, and its set of fire scenarios."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from ..engine.errors import InputError
from ..engine.heat_table import DURATION
from ..engine.language import tr
from ..engine.warehouse import stock
from ..engine.warehouse.burning import FIRE_AREA, VENTILATION
from ..engine.warehouse.formula import parse_formula
from ..engine.warehouse.scenarios import PROBABILITY, FireScenario
from ..engine.warehouse.stock import Material
from .spreadsheet import Row, read_rows
from .values import as_text, is_blank, key, parse_flag, quoted

_INVENTORY_HEADERS = {
    "name": ("naam", "stof", "stofnaam", "substance", "material", "product"),
    "formula": ("formule", "molecuulformule", "brutoformule", "chemische formule", "chemical formula"),
    "mass_t": ("mass", "massa", "massa t", "massa ton", "hoeveelheid", "gewicht", "tonnage"),
    "active_fraction": ("actieve fractie", "werkzame fractie", "fractie actief", "actief", "fractie", "gehalte"),
    "toxicity": ("toxiciteit", "giftigheid"),
    "dioxin_former": ("dioxinevormer", "dioxinevormend", "dioxine", "dioxin"),
    "molar_mass": ("molmassa", "molaire massa", "molecuulmassa", "molecuulgewicht", "molecular weight"),
    "heat_of_combustion_mj_kg": ("heat of combustion", "verbrandingswarmte", "verbrandingswarmte mj kg"),
    "warehouse": ("magazijn", "loods", "opslag", "opslagplaats"),
}
_SCENARIO_HEADERS = {
    "name": ("naam", "scenario"),
    "area_m2": ("area", "fire area", "oppervlak", "oppervlakte", "oppervlakte m2", "oppervlak m2", "brandoppervlak"),
    "ventilation": ("ventilatie", "ventilatievoud", "air changes", "ventilation per h"),
    "duration_s": ("duration", "duur", "duur s", "brandduur"),
    "probability": ("kans", "waarschijnlijkheid", "vervolgkans"),
}
_TOTALS = {"total", "totaal", "subtotal", "subtotaal", "sum", "som"}
_UNLIMITED = {"unlimited", "infinite", "inf", "open", "onbeperkt", "oneindig"}


def warehouse_key(value: object) -> str:
    return " ".join(as_text(value).casefold().split())


def read_inventory(path: Path, warn: Callable[[str], None]) -> dict[str, list[Material]]:
    """Materials by warehouse; under the empty key if the file names none."""
    rows = _without_totals(read_rows(path, _INVENTORY_HEADERS, required=("formula", "mass_t")))
    materials: dict[str, list[Material]] = {}
    for row in rows:
        materials.setdefault(warehouse_key(row.text("warehouse")), []).append(_material(row))
    if "" in materials and len(materials) > 1:
        with next(row for row in rows if not row.text("warehouse")).blamed("warehouse"):
            raise InputError(tr("Other rows name a warehouse, and this one does not."))

    def report(problem: str, affected: list[Row]) -> None:
        if affected:
            warn(
                tr(
                    "{file}, row {row}: {problem}",
                    file=path.name,
                    row=", ".join(str(row.row_number) for row in affected[:20]),
                    problem=problem,
                )
            )

    report(
        tr("No formula, so the default pesticide mix is assumed."),
        [row for row in rows if is_blank(row.text("formula"))],
    )
    report(tr("No active fraction, so 1 is assumed."), [row for row in rows if is_blank(row.text("active_fraction"))])
    if rows[0].unread_headers:
        warn(
            tr(
                "{file}: these columns are not used: {columns}.",
                file=path.name,
                columns=", ".join(rows[0].unread_headers),
            )
        )
    return materials


def _material(row: Row) -> Material:
    with row.blamed("formula"):
        atoms = parse_formula(stock.DEFAULT_PESTICIDE if is_blank(row.text("formula")) else row.text("formula"))
    categories = set()
    with row.blamed("toxicity"):
        toxicity = row.text("toxicity").removesuffix(".0").removesuffix(",0")
        if toxicity in (str(stock.TOXIC_VOLATILE), str(stock.TOXIC_INVOLATILE)):
            categories.add(int(toxicity))
        elif not (is_blank(toxicity) or toxicity == "0"):
            raise InputError(tr("'{value}' is not empty, 10 or 11.", value=quoted(toxicity)))
    with row.blamed("dioxin_former"):
        if parse_flag(row.text("dioxin_former")):
            categories.add(stock.DIOXIN_FORMER)
    mass_t, active = row.number("mass_t", stock.MASS), row.optional_number("active_fraction", stock.ACTIVE_FRACTION)
    molar_mass = row.optional_number("molar_mass", stock.MOLAR_MASS)
    heat_mj_kg = row.optional_number("heat_of_combustion_mj_kg", stock.HEAT_OF_COMBUSTION)
    with row.blamed("molar_mass" if molar_mass else "formula"):
        return Material(atoms, mass_t, 1.0 if active is None else active, frozenset(categories), molar_mass, heat_mj_kg)


def read_scenarios(path: Path) -> list[FireScenario]:
    def ventilation(row: Row) -> float | None:
        return None if key(row.text("ventilation")) in _UNLIMITED else row.optional_number("ventilation", VENTILATION)

    return [
        FireScenario(
            row.text("name") or str(row.row_number),
            row.number("area_m2", FIRE_AREA),
            ventilation(row),
            row.number("duration_s", DURATION),
            row.number("probability", PROBABILITY),
        )
        for row in _without_totals(
            read_rows(path, _SCENARIO_HEADERS, required=("area_m2", "ventilation", "duration_s", "probability"))
        )
    ]


def _without_totals(rows: list[Row]) -> list[Row]:
    for row in rows:
        if key(row.text("name")) in _TOTALS:
            with row.blamed("name"):
                raise InputError(tr("This row looks like a total. Remove it, or the other rows count twice."))
    return rows
