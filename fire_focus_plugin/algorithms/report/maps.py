"""The report's maps, in the colours of the layers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...analysis.hotspots import toll_range, with_plan
from ...analysis.map_zone import TOXIC, MapZone
from ...document.blocks import Block, Figure, Heading
from ...document.maps import Backdrop, MapLayer, View, draw_map
from ...document.svg import INK, WIDTH, Pen
from ...engine.arrays import Floats
from ...engine.language import tr
from ...geometry.overlay import meets
from ...geometry.shapes import Shapes
from ...inputs.layer import Progress
from ...jobs.outputs import LayerOutput
from ..steps import result_layers
from ..steps.wording import distances
from .facts import Facts
from .rows import Rows
from .smoke_facts import SmokeFacts
from .surroundings import buildings_in
from .tables import by_concern
from .toll import coordinates, worst_place

_DETAIL_ABOVE_M = 5000.0  # on a wider map, single buildings cannot be made out
_WIDEST_CONTEXT_M = 8000.0
_DETAIL_HALF_M = 900.0
_LEAST_MARGIN_M = 40.0
_FEW_PLAN_AREAS = 8  # more names would hide the buildings
_PIXELS_PER_MM = 3.0
_OTHER_BUILDINGS = Pen("#e3e3e3", 0.3, fill_opacity=1, outline="#c8c8c8")


def section(facts: Facts, background: Backdrop | None, progress: Progress) -> list[Block]:
    frame, overview = facts.stored.fires.frame, View.around(_window(facts))

    def figure(view: View, layers: list[MapLayer], *sentences: str) -> Figure:
        if _width_m(view) <= _WIDEST_CONTEXT_M:
            layers = [MapLayer(tr("Existing buildings"), context, _OTHER_BUILDINGS), *layers]
        if background is None:
            return Figure(draw_map(layers, view), " ".join(sentences))
        picture = draw_map(layers, view, background.jpeg(frame.crs, view.window_m, WIDTH, view.height))
        return Figure(picture, " ".join([*sentences, tr("Background: {credit}.", credit=background.credit)]))

    def dangers(view: View) -> list[MapLayer]:
        return [*_zones(facts, view), *_exposed(facts), *_outlines(facts), _sources(facts), *_hotspots(facts), *worst]

    worst, where = [], []
    if facts.hotspots and np.nan_to_num(toll_range(with_plan(facts.hotspots))).any():
        xy = facts.hotspots.shapes.centres[worst_place(facts.hotspots)]
        pen, label = Pen("#00e5ff", dot_radius=5.5, outline=INK), tr("Worst place")
        worst = [MapLayer(label, Shapes.from_points(xy[None]), pen, [label])]
        where = [tr("The worst place is at {place}.", place=coordinates(xy, frame))]

    counted = [
        tr("Buildings are counted only where a fire that can reach the area would reach them.")
    ] * facts.is_narrowed
    caption = [tr("The focus areas and what lies in them."), *counted, *where]
    maps = [(overview, dangers(overview), caption)]
    if worst and _width_m(overview) > _DETAIL_ABOVE_M:
        detail = View.around(_widened(worst[0].shapes.window, _DETAIL_HALF_M))
        maps.append((detail, dangers(detail), [tr("Around the worst place for a fire.")]))
    if facts.zoning and len(facts.zoning.shapes.xy):
        window = facts.zoning.shapes.window
        view = View.around(_widened(window, max((window[2:] - window[:2]).max() / 5, _LEAST_MARGIN_M)))
        layers = [*_zones(facts, view), *_plan(facts.zoning), _sources(facts), *worst]
        maps.append((view, layers, [tr("The verdict for each plan area.")]))
    if facts.smoke:
        maps.append(_smoke_map(facts, facts.smoke))
    windows = [view.window_m for view, _, _ in maps if _width_m(view) <= _WIDEST_CONTEXT_M]
    context = buildings_in(facts.buildings, frame, windows, progress)
    return [Heading(tr("Maps")), *(figure(view, layers, *sentences) for view, layers, sentences in maps)]


def _width_m(view: View) -> float:
    return float(view.window_m[2] - view.window_m[0])


def _window(facts: Facts) -> Floats:
    """The area and what can reach it; else the buildings; else the fires. A long route must not shrink a town."""
    if facts.area is not None:
        zones_m = [each.governing_m or 0 for each in facts.sources]
        gaps_m = [] if facts.reaches else [each.to_area_m or 0 for each in facts.sources]
        return _widened(facts.area.window, 1.1 * max([*zones_m, *gaps_m, _LEAST_MARGIN_M]))
    everything = Shapes.join(
        [
            facts.stored.fires.shapes,
            *(zone.layer_shapes.take([zone.row]) for zone in facts.zones if zone.is_of_our_heat),
        ]
    ).window
    if facts.exposure and len(facts.exposure.shapes.xy) and (everything[2:] - everything[:2]).max() > _DETAIL_ABOVE_M:
        return _widened(facts.exposure.shapes.window, _LEAST_MARGIN_M)
    return everything


def _widened(window: Floats, margin_m: float) -> Floats:
    return window + margin_m * np.array([-1, -1, 1, 1])


def _pen(output: LayerOutput, code: str) -> tuple[str, Pen]:
    symbol = output.style.symbols[code]
    width, dashes = max(_PIXELS_PER_MM * symbol.outline_mm, 0.3), "6,3" if symbol.dashed else "none"
    dot_radius = symbol.size_mm if output is result_layers.HOTSPOTS else 0
    return tr(symbol.label), Pen(symbol.colour, width, dashes, symbol.opacity, dot_radius, symbol.outline)


def _coded(rows: Rows, output: LayerOutput, codes: np.ndarray) -> Iterator[tuple[MapLayer, np.ndarray]]:
    for code in output.style.symbols:
        label, pen = _pen(output, code)
        chosen = np.flatnonzero(codes == code)
        yield MapLayer(label, rows.shapes.take(chosen), pen), chosen


def _zones(facts: Facts, view: View) -> Iterator[MapLayer]:
    for criterion in result_layers.ALL_ZONES.style.symbols:
        zones = [zone for zone in facts.zones if _drawn_as(zone) == criterion and meets(zone.bounds, view.window_m)]
        label, pen = _pen(result_layers.ALL_ZONES, criterion)
        known_m = [zone.distance_m for zone in zones if zone.distance_m is not None]
        shapes = Shapes.from_geometries(zone.geometry for zone in zones)
        yield MapLayer(f"{label}: {distances(known_m)}" if known_m else label, shapes, pen)


def _drawn_as(zone: MapZone) -> str:
    return TOXIC if zone.hazard == TOXIC else zone.criterion


def _smoke_map(facts: Facts, smoke: SmokeFacts) -> tuple[View, list[MapLayer], list[str]]:
    """Smoke reaches so much farther than heat that it needs its own scale."""
    rows = np.flatnonzero(smoke.reaches) if smoke.reaches.any() else np.arange(1)
    view = View.around(
        Shapes.join([smoke.zones.shapes.take(rows), *([facts.area.shapes] if facts.area else [])]).window
    )
    symbol = result_layers.EMISSIONS.style.symbols["all"]
    warehouses = MapLayer(
        tr(symbol.label), smoke.sources, Pen(symbol.colour, dot_radius=3, fill_opacity=1), smoke.zones.names
    )
    very = []
    if smoke.buildings:
        label, pen = _pen(result_layers.SMOKE_EXPOSURE, "very")
        very = [MapLayer(label, smoke.buildings.shapes.take(np.flatnonzero(smoke.buildings["vuln"] == "very")), pen)]
    outlines = [replace(layer, names=()) for layer in _outlines(facts)]
    caption = tr("The toxic focus area. The smoke of one fire covers only a narrow sector of it.")
    return view, [*_zones(facts, view), *very, *outlines, warehouses], [caption]


def _outlines(facts: Facts) -> list[MapLayer]:
    pen = Pen(INK, 1.4, "4,2")
    if facts.zoning and len(facts.zoning) <= _FEW_PLAN_AREAS:
        return [MapLayer(tr("Plan areas"), facts.zoning.shapes, pen, facts.zoning.names)]
    return [MapLayer(tr("Assessed area"), facts.area.shapes, pen)] if facts.area else []


def _exposed(facts: Facts) -> list[MapLayer]:
    if not (rows := facts.exposure):
        return []
    codes = np.where(rows["vuln"] == "very", "very", rows["ignition"])
    return [layer for layer, _ in _coded(rows, result_layers.EXPOSURE, codes)]


def _hotspots(facts: Facts) -> list[MapLayer]:
    if not (spots := facts.hotspots):
        return []
    # An older layer has no toll.
    older = np.select([spots["ten_plus"] == 1, spots["ten_plus"] == 0], ["possible", "no"], "unknown")
    return [
        layer for layer, _ in _coded(spots, result_layers.HOTSPOTS, np.where(spots["toll"] == "", older, spots["toll"]))
    ]


def _plan(zoning: Rows) -> Iterator[MapLayer]:
    zoning = zoning.take(np.array(by_concern(zoning)))
    codes = np.select([zoning["forbidden"] == 1, zoning["verdict"] == ""], ["forbidden", "unknown"], zoning["verdict"])
    for layer, rows in _coded(zoning, result_layers.ZONING, codes):
        yield MapLayer(layer.label, layer.shapes, layer.pen, [zoning.names[row] for row in rows.tolist()])


def _sources(facts: Facts) -> MapLayer:
    symbol = result_layers.FIRES.style.symbols["all"]
    named = [each for each in facts.sources if facts.stored.names[each.rows[0]]]
    shapes = Shapes.join([facts.stored.fires.shapes.take([each.rows[0] for each in named]), facts.drawn_fires])
    return MapLayer(tr(symbol.label), shapes, Pen(symbol.colour, 2.2, fill_opacity=1), [each.name for each in named])
