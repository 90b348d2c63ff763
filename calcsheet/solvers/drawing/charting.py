"""The parts that many methods' charts have in common."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Level, Point, Series, Stroke
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.units import Unit

MOST_POINTS_DRAWN = 2000
MOST_MARKERS = 100


def working_point(*points: Point) -> Series:
    return Series(Phrase("text.working_point"), list(points), "none", "dot")


def level_at(variable: Variable, axis: Literal["x", "y"], unit: Unit, stroke: Stroke = "dashed") -> Level:
    """A line across the chart, labelled with the variable's symbol and value. `unit` is that of the axis."""
    return Level(equation(variable), axis, variable.to(unit), stroke)


def load_settlement_chart(series: Sequence[Series], levels: Sequence[Level]) -> Chart:
    return Chart(Axis(Phrase("text.load_axis")), Axis(Phrase("text.settlement_axis"), downward=True), series, levels)


def outline(points: Sequence[Point], most: int = MOST_POINTS_DRAWN) -> list[Point]:
    """At most `most` points for a chart, in order. Each stretch keeps its ends and extremes, so no cycle is lost."""
    if len(points) <= most:
        return list(points)
    kept: set[int] = set()
    size = math.ceil(len(points) / (most // 6))
    for start in range(0, len(points), size):
        stretch = range(start, min(start + size, len(points)))
        kept |= {stretch[0], stretch[-1]}
        for coordinates in zip(*(points[index] for index in stretch), strict=True):
            kept |= {start + coordinates.index(extreme(coordinates)) for extreme in (min, max)}
    return [points[index] for index in sorted(kept)]
