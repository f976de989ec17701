"""Line and scatter charts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, box

from ..engine.arrays import Floats
from ..engine.language import format_number
from ..geometry.shapely_compat import simple_parts
from . import svg
from .svg import Pen

# Okabe and Ito's colours, each with dashes of its own so that a grey print still tells them apart.
PENS = (Pen("#0072b2"), Pen("#d55e00", dashes="7,3"), Pen("#009e73", dashes="2,2"), Pen("#cc79a7", dashes="9,3,2,3"))
LIMIT_PEN = Pen(svg.INK, width=1, dashes="4,3")

_LEFT, _RIGHT, _TOP = 66, svg.WIDTH - 20, 26


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    logarithmic: bool = False

    def share(self, values: Floats) -> Floats:
        """From 0 at the low end to 1 at the high end; far outside, but finite, for what cannot be shown."""
        scale = (lambda value: np.log(np.maximum(value, 1e-12))) if self.logarithmic else np.asarray
        return np.clip((scale(values) - scale(self.low)) / (scale(self.high) - scale(self.low)), -50, 50)

    def ticks(self) -> list[float]:
        if self.logarithmic:
            decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            digits = (1, 2, 5) if len(decades) <= 4 else (1,)
            ticks = [digit * 10.0**decade for decade in decades for digit in digits]
        else:
            step = round_length((self.high - self.low) / 4)
            ticks = [step * count for count in range(math.floor(self.low / step), math.ceil(self.high / step) + 1)]
        return [tick for tick in ticks if self.low <= tick <= self.high]


@dataclass(frozen=True, eq=False)
class Series:
    label: str
    x: Floats
    y: Floats
    pen: Pen


def round_length(at_most: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that fits.

    >>> round_length(470)
    200.0
    """
    decade = 10.0 ** math.floor(math.log10(at_most))
    return max(digit * decade for digit in (1, 2, 5) if digit * decade <= at_most * (1 + 1e-9))


def level(label: str, value: float, x_axis: Axis) -> Series:
    return Series(label, np.array([x_axis.low, x_axis.high]), np.array([value, value]), LIMIT_PEN)


def chart(x_axis: Axis, y_axis: Axis, series: Sequence[Series], height: float = 170) -> str:
    bottom = _TOP + height

    def across(values: Floats) -> Floats:
        return _LEFT + (_RIGHT - _LEFT) * x_axis.share(values)

    def down(values: Floats) -> Floats:
        return bottom - height * y_axis.share(values)

    elements = [svg.text(4, 13, y_axis.label), svg.text((_LEFT + _RIGHT) / 2, bottom + 31, x_axis.label, "middle")]
    for tick, x in zip(x_axis.ticks(), across(np.array(x_axis.ticks()))):
        elements += [svg.line(x, _TOP, x, bottom, svg.FAINT), svg.text(x, bottom + 15, format_number(tick), "middle")]
    for tick, y in zip(y_axis.ticks(), down(np.array(y_axis.ticks()))):
        elements += [svg.line(_LEFT, y, _RIGHT, y, svg.FAINT), svg.text(_LEFT - 6, y + 4, format_number(tick), "end")]
    elements += [svg.line(_LEFT, _TOP, _LEFT, bottom), svg.line(_LEFT, bottom, _RIGHT, bottom)]

    plot = box(_LEFT - 0.5, _TOP - 0.5, _RIGHT + 0.5, bottom + 0.5)
    for each in series:
        xy = np.column_stack([across(each.x), down(each.y)])
        if each.pen.dot_radius:
            elements.append(each.pen.draw([xy]))
            continue
        # Unknown values leave a gap in the line.
        runs = [run[np.isfinite(run).all(axis=1)] for run in np.split(xy, np.flatnonzero(np.isnan(xy[:, 1])))]
        cut = [LineString(run).simplify(0.2).intersection(plot) for run in runs if len(run) > 1]
        elements.append(each.pen.draw(np.array(part.coords) for run in cut for part in simple_parts(run)))
    key, end = svg.legend([(each.label, each.pen) for each in series], bottom + 38)
    return svg.picture(end, [*elements, key])
