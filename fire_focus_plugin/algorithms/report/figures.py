"""The report's maps and charts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...analysis.hotspots import ESTIMATES, MANY_DEATHS
from ...analysis.zoning import window_around
from ...document.blocks import Block, Figure, Grid, Heading, Paragraph
from ...document.charts import PENS, Axis, Series, chart, level
from ...document.maps import MapLayer, draw_map
from ...document.svg import Pen
from ...engine.arrays import Floats
from ...engine.dose import MAX_EXPOSURE_S, DoseCriterion
from ...engine.heat_table import HeatTable, peak_flux
from ...engine.language import format_number, tr
from ...geometry.shapes import Shapes
from ...jobs.outputs import LayerOutput
from ..steps import result_layers
from .conclusion import total
from .facts import Facts, Rows, ScenarioFacts

_DETAIL_ABOVE_M = 5000.0  # on a wider map, single buildings cannot be made out
_DETAIL_HALF_M = 900.0
_CHARTED_ROUTES = 2
_CHART_MARGIN_M = 300.0
_FEWEST_CHARTED = 0.1
_LISTED_SPOTS = 10
_SHOWN = ("dead_day", "dead_night", "out_day", "out_night", "max_day", "max_night")


def map_section(facts: Facts) -> list[Block]:
    buildings = (
        _coded_layers(facts.exposure, result_layers.EXPOSURE, facts.exposure["ignition"]) if facts.exposure else ()
    )
    drawn = [*_zone_layers(facts), *buildings, _fire_layer(facts)]
    if facts.hotspots is not None:
        # An older layer has no toll.
        spots = facts.hotspots
        tolls = np.where((spots["toll"] == "") & (spots["ten_plus"] == 1), "possible", spots["toll"])
        for code in ("possible", "likely"):
            symbol = result_layers.HOTSPOTS.style.symbols[code]
            marked = spots.shapes.take(np.flatnonzero(tolls == code))
            drawn.append(MapLayer(tr(symbol.label), marked, Pen(symbol.colour, dot_radius=symbol.size_mm)))
    window = window_around(Shapes.join([layer.shapes for layer in drawn]))
    blocks: list[Block] = [
        Heading(tr("Map")),
        Figure(draw_map(drawn, window), tr("The focus areas and what lies in them.")),
    ]
    if facts.hotspots and (window[2:] - window[:2]).max() > _DETAIL_ABOVE_M:
        centre = facts.hotspots.shapes.centres[np.argmax(_severity(facts.hotspots))]
        detail = np.concatenate([centre - _DETAIL_HALF_M, centre + _DETAIL_HALF_M])
        blocks.append(Figure(draw_map(drawn, detail), tr("Around the worst place for a fire.")))
    return blocks


def plan_map(facts: Facts, zoning: Rows) -> Figure:
    drawn_as = np.where(
        zoning["forbidden"] == 1, "forbidden", np.where(zoning["verdict"] == "", "unknown", zoning["verdict"])
    )
    outlines = [replace(layer, pen=replace(layer.pen, fill_opacity=0, width=2)) for layer in _zone_layers(facts)]
    drawn = [*_coded_layers(zoning, result_layers.ZONING, drawn_as), *outlines, _fire_layer(facts)]
    return Figure(draw_map(drawn, window_around(zoning.shapes)), tr("The verdict for each plan area."))


def _zone_layers(facts: Facts) -> Iterator[MapLayer]:
    for criterion, symbol in result_layers.ZONES.style.symbols.items():
        shapes = Shapes.from_geometries(zone.geometry for zone in facts.zones if zone.criterion == criterion)
        pen = Pen(symbol.colour, 1.2, "6,3" if symbol.dashed else "none", symbol.opacity, outline=symbol.outline)
        yield MapLayer(tr(symbol.label), shapes, pen)


def _coded_layers(rows: Rows, output: LayerOutput, codes: np.ndarray) -> Iterator[MapLayer]:
    for code, symbol in output.style.symbols.items():
        pen = Pen(symbol.colour, 0.3, fill_opacity=symbol.opacity, outline=symbol.outline)
        yield MapLayer(tr(symbol.label), rows.shapes.take(np.flatnonzero(codes == code)), pen)


def _fire_layer(facts: Facts) -> MapLayer:
    symbol = result_layers.FIRES.style.symbols["all"]
    return MapLayer(tr(symbol.label), facts.stored.fires.shapes, Pen(symbol.colour, 2.2, fill_opacity=1))


def heat_figures(facts: Facts) -> list[Block]:
    current = [each for each in facts.scenarios if not each.outdated and (each.flux_m or each.dose_m)]
    # The widest of each kind of fire goes before the second widest of any.
    widest = {each.assessment.scenario.fire.kind: each for each in reversed(current)}.values()
    shown = sorted(sorted(current, key=lambda each: each not in widest)[: len(PENS)], key=lambda each: each.number)
    if not shown:
        return []
    reach_m = max(max(each.flux_m or 0, each.dose_m or 0) for each in shown)
    distance = Axis(tr("Distance (m)"), 0, 1.3 * reach_m)
    distance_m = np.linspace(distance.low, distance.high, 400)

    def curves(x: Floats, y: Callable[[ScenarioFacts], Floats]) -> list[Series]:
        return [
            Series(f"{each.number}. {tr(result_layers.KINDS[each.assessment.scenario.fire.kind])}", x, y(each), pen)
            for each, pen in zip(shown, PENS)
        ]

    def in_worst_wind(value: Callable[[HeatTable, DoseCriterion], Floats]) -> Callable[[ScenarioFacts], Floats]:
        return lambda each: np.fmax.reduce(
            [value(case.table, case.scenario.criterion) for case in each.assessment.cases]
        )

    def dose_share(table: HeatTable, criterion: DoseCriterion) -> Floats:
        return table.dose(table.flux_at(distance_m), criterion) / criterion.reference_dose

    def boundary_m(table: HeatTable, criterion: DoseCriterion) -> Floats:
        within_m = np.linspace(0, table.dose_distance_m(criterion) or 0, 400)
        ignites_s = table.ignition_time_s(table.flux_at(within_m), criterion)
        return np.where(ignites_s <= time_s[:, None], within_m, 0).max(axis=1)

    time = Axis(tr("Time (s)"), 1, MAX_EXPOSURE_S, logarithmic=True)
    time_s = np.geomspace(time.low, time.high, 200)
    limits = [
        level(f"{format_number(limit)} kW/m²", limit, distance)
        for limit in sorted({each.assessment.scenario.flux_limit_kw_m2 for each in shown})
    ]
    flux = curves(distance_m, in_worst_wind(lambda table, _: peak_flux(table.flux_at(distance_m))))
    dose = [*curves(distance_m, in_worst_wind(dose_share)), level(tr("Reference dose"), 1, distance)]
    blocks: list[Block] = [
        Figure(
            chart(distance, Axis(tr("Peak flux (kW/m²)"), 1, 500, logarithmic=True), [*flux, *limits]),
            tr("The heat radiation at the hottest moment. The flux zone ends where a curve drops below the limit."),
        ),
        Figure(
            chart(distance, Axis(tr("Dose, as a multiple of the reference dose"), 0.01, 100, logarithmic=True), dose),
            tr("The heat dose. The dose zone ends where a curve drops below the reference dose."),
        ),
        Figure(
            chart(
                time,
                Axis(tr("Distance (m)"), 0, 1.1 * max(each.dose_m or 1 for each in shown)),
                curves(time_s, in_worst_wind(boundary_m)),
            ),
            tr("How the dose boundary moves outward while the fire burns."),
        ),
    ]
    if len(shown) < len(facts.scenarios):
        blocks.append(
            Paragraph(
                tr("The charts show {shown} of the {count} scenarios.", shown=len(shown), count=len(facts.scenarios))
            )
        )
    return blocks


def deaths_section(facts: Facts) -> list[Block]:
    spots = facts.hotspots
    if not spots:
        return []
    labels = {field.name: tr(field.label) for field in result_layers.HOTSPOTS.fields}
    route = np.where(np.isnan(spots["chain_m"]), np.nan, np.nan_to_num(spots["route"], nan=1))
    # One row for each route, at its worst place, and one for each other fire.
    stretch = np.where(np.isnan(route), -1 - np.arange(len(spots)), route)
    order = np.argsort(-_severity(spots), kind="stable")
    worst = order[np.sort(np.unique(stretch[order], return_index=True)[1])][:_LISTED_SPOTS].tolist()
    rows = [
        [
            spots["fire_id"][row],
            *("-" if np.isnan(route[row]) else total(values[[row]]) for values in (route, spots["chain_m"])),
            total(spots["buildings"][[row]]),
            *(total(spots[name][[row]], 1) for name in _SHOWN),
        ]
        for row in worst
    ]
    blocks: list[Block] = [
        Heading(tr("Deaths in a single fire")),
        Paragraph(
            tr(
                "A pipeline ruptures in one place, so deaths are counted for each location and never added along the "
                "line. The table gives each route and each other fire where its bounding estimate is highest, ten at "
                "most; the other figures may peak a little farther on. They say what a fire would do, not how likely "
                "it is."
            )
        ),
        Grid([labels[name] for name in ("fire_id", "route", "chain_m", "buildings", *_SHOWN)], rows),
    ]
    for number in [route[row] for row in worst if not np.isnan(route[row])][:_CHARTED_ROUTES]:
        along = np.flatnonzero(route == number)
        along = along[np.argsort(spots["chain_m"][along])]
        # Most of a long route is empty, so the chart shows the stretch that is not.
        chain_m = spots["chain_m"][along]
        deadly_m = chain_m[_severity(spots)[along] >= min(_severity(spots)[along].max(), _FEWEST_CHARTED)]
        chain = Axis(
            labels["chain_m"],
            max(deadly_m[0] - _CHART_MARGIN_M, 0),
            max(min(deadly_m[-1] + _CHART_MARGIN_M, chain_m[-1]), 1),
        )
        series = [Series(labels[name], chain_m, spots[name][along], pen) for name, pen in zip(ESTIMATES, PENS)]
        deaths = Axis(
            tr("Deaths"), _FEWEST_CHARTED, 2 * max(_severity(spots)[along].max(), MANY_DEATHS), logarithmic=True
        )
        figure = chart(chain, deaths, [*series, level(tr("Ten deaths"), MANY_DEATHS, chain)])
        blocks.append(
            Figure(figure, tr("Deaths against the place of the rupture, on route {route}.", route=int(number)))
        )
    return blocks


def _severity(spots: Rows) -> Floats:
    return np.nan_to_num([spots[name] for name in ESTIMATES]).max(axis=0)
