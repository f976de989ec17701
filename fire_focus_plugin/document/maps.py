"""A map with a legend, a scale bar and a north arrow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import box

from ..engine.arrays import Floats
from ..engine.language import format_number
from ..geometry.shapes import Shapes
from ..geometry.wkb import LINE, POINT
from . import svg
from .charts import round_length
from .svg import Pen

_LEAST_HEIGHT, _MOST_HEIGHT = 300, 520
_SMALLEST_DRAWN = 1.2  # a shape smaller than this, in pixels, becomes a dot


@dataclass(frozen=True, eq=False)
class MapLayer:
    label: str
    shapes: Shapes  # in metres, north up
    pen: Pen


def draw_map(layers: Sequence[MapLayer], window_m: Floats) -> str:
    """Later layers are drawn on top. A layer with nothing in view stays out of the legend."""
    size_m = np.maximum(window_m[2:] - window_m[:2], 20) * 1.08
    height = float(np.clip(svg.WIDTH * size_m[1] / size_m[0], _LEAST_HEIGHT, _MOST_HEIGHT))
    pixels_per_m = min(svg.WIDTH / size_m[0], height / size_m[1])
    centre_m, page = (window_m[:2] + window_m[2:]) / 2, np.array([svg.WIDTH, height])

    elements, entries = [], []
    for layer in layers:
        on_page = layer.shapes.with_xy((layer.shapes.xy - centre_m) * (pixels_per_m, -pixels_per_m) + page / 2)
        if drawn := _draw(on_page, layer.pen, page):
            elements += drawn
            entries.append((layer.label, _pen_for(int(layer.shapes.dimensions.max()), layer.pen)))
    key, end = svg.legend(entries, height + 8)
    frame = f'<rect x="0.5" y="0.5" width="{svg.WIDTH - 1}" height="{height:.0f}" fill="none" stroke="{svg.INK}"/>'
    return svg.picture(end, [*elements, _scale_bar(pixels_per_m, height), _north_arrow(), frame, key])


def _pen_for(dimension: int, pen: Pen) -> Pen:
    if dimension == POINT:
        return replace(pen, dot_radius=pen.dot_radius or 2.5, fill_opacity=1)
    return replace(pen, fill_opacity=0) if dimension == LINE else pen


def _draw(shapes: Shapes, pen: Pen, page: Floats) -> list[str]:
    bounds, dimensions = shapes.bounds, shapes.dimensions
    visible = ((bounds[:, :2] <= page) & (bounds[:, 2:] >= 0)).all(axis=1)
    tiny = visible & (dimensions > LINE) & (shapes.radii < _SMALLEST_DRAWN)
    points = shapes.keep_paths(shapes.path_kinds == POINT).xy
    points = points[((points >= 0) & (points <= page)).all(axis=1)]
    elements = [
        dots.draw([np.unique(xy.round(), axis=0)])
        for xy, dots in ((shapes.centres[tiny], replace(pen, dot_radius=0.8)), (points, _pen_for(POINT, pen)))
        if len(xy)
    ]
    # SVG Tiny cannot clip, so the shapes themselves are cut.
    frame = box(0, 0, *page)
    lines: list[Floats] = []
    for row in np.flatnonzero(visible & ~tiny & (dimensions > POINT)).tolist():
        cut = Shapes.from_geometries([shapes.geometry(row).intersection(frame).simplify(0.15)])
        paths = cut.paths() if len(cut.xy) else []
        if dimensions[row] == LINE:
            lines += paths
        elif paths:
            elements.append(pen.draw(paths))
    return elements + ([_pen_for(LINE, pen).draw(lines)] if lines else [])


def _scale_bar(pixels_per_m: float, height: float) -> str:
    length_m = round_length(svg.WIDTH / 4 / pixels_per_m)
    label = f"{format_number(length_m / 1000)} km" if length_m >= 1000 else f"{format_number(length_m)} m"
    left, right, y = 18, 18 + length_m * pixels_per_m, height - 14
    backing = f'<rect x="8" y="{y - 22:.0f}" width="{right + 2:.0f}" height="29" fill="#ffffff" fill-opacity="0.85"/>'
    bar = Pen(svg.INK, width=1.5).draw([np.array([(left, y - 6), (left, y), (right, y), (right, y - 6)])])
    return backing + bar + svg.text((left + right) / 2, y - 7, label, "middle")


def _north_arrow() -> str:
    x = svg.WIDTH - 24
    backing = f'<rect x="{x - 14}" y="8" width="28" height="48" fill="#ffffff" fill-opacity="0.85"/>'
    arrow = Pen(svg.INK, width=1, fill_opacity=1).draw(
        [np.array([(x, 26), (x + 7, 50), (x, 44), (x - 7, 50), (x, 26)])]
    )
    return backing + arrow + svg.text(x, 21, "N", "middle")
