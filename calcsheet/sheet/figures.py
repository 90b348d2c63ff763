"""Figures as data: charts in the units of their axes, drawings in millimetres of paper."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from calcsheet.sheet.phrase import Text

Point: TypeAlias = tuple[float, float]
Stroke: TypeAlias = Literal["solid", "thin", "dashed", "dotted", "axis", "chain", "none"]
Marker: TypeAlias = Literal["circle", "dot", "square", "cross"]
Fill: TypeAlias = Literal[
    "none", "white", "light", "grey", "dark", "black",
    "fill", "topsoil", "gravel", "sand", "coarse_sand", "sandy_loam", "loam", "clay", "peat", "rock",
]  # fmt: skip

LABEL_HEIGHT = 3.8


@dataclass(frozen=True)
class Axis:
    """`downward` is for depth and settlement: the scale then grows down the page, under a top x axis."""

    label: Text
    downward: bool = False
    start: float | None = 0
    end: float | None = None


@dataclass(frozen=True)
class Series:
    """A line, markers, or both. A point of None is a gap in the line."""

    label: Text | None
    points: Sequence[Point | None]
    stroke: Stroke = "solid"
    marker: Marker | None = None


@dataclass(frozen=True)
class Level:
    """A line across the whole chart, at a value on one axis: a limit, a design load."""

    label: Text
    axis: Literal["x", "y"]
    value: float
    stroke: Stroke = "dashed"


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: Sequence[Series]
    levels: Sequence[Level] = ()


@dataclass(frozen=True)
class Bar:
    label: Text
    value: float
    note: Text
    fill: Fill = "light"


@dataclass(frozen=True)
class BarChart:
    x: Axis
    bars: Sequence[Bar]


@dataclass(frozen=True)
class Line:
    points: Sequence[Point]
    stroke: Stroke = "solid"


@dataclass(frozen=True)
class Polygon:
    points: Sequence[Point]
    fill: Fill = "none"
    stroke: Stroke = "solid"


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: Fill = "none"
    stroke: Stroke = "solid"


@dataclass(frozen=True)
class Arrow:
    tail: Point
    head: Point


@dataclass(frozen=True)
class Label:
    """Text centred on `at` in height. Past `width` it wraps, and past `lines` it is cut short with an ellipsis."""

    at: Point
    text: Text
    align: Literal["left", "center", "right"] = "left"
    width: float | None = None
    lines: int = 2
    backed: bool = False


@dataclass(frozen=True)
class DimensionLine:
    """The distance between two points, drawn `offset` mm to the right of the way from `start` to `end` on paper.

    So a positive offset is below a left-to-right dimension, and left of a top-to-bottom one.
    """

    start: Point
    end: Point
    text: Text
    offset: float = 0


Shape: TypeAlias = Line | Polygon | Circle | Arrow | Label | DimensionLine


@dataclass
class Drawing:
    """Shapes in paint order, with x to the right and y down. The frame fits itself around them."""

    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)


@dataclass(frozen=True)
class Picture:
    """The engineer's own image."""

    content: bytes
    media_type: str


Graphic: TypeAlias = Chart | BarChart | Drawing | Picture


def rectangle(corner: Point, opposite: Point, fill: Fill = "none", stroke: Stroke = "solid") -> Polygon:
    (x0, y0), (x1, y1) = corner, opposite
    return Polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill, stroke)


def callout(target: Point, at: Point, text: Text, width: float | None = None) -> tuple[Line, Label]:
    """A label at `at` that reads away from `target`, with a leader line to it."""
    leftward = at[0] < target[0]
    anchor = (at[0] + (-1 if leftward else 1), at[1])
    return Line([target, at], "thin"), Label(anchor, text, "right" if leftward else "left", width)


def callouts(notes: Sequence[tuple[Point, Text]], x: float, pitch: float, width: float | None = None) -> list[Shape]:
    """A column of labels at `x`, at least `pitch` apart, each a little above its target so that its leader slopes."""
    ordered = sorted(notes, key=lambda note: note[0][1])
    levels = spread([target[1] - 2 for target, _ in ordered], pitch)
    shapes: list[Shape] = []
    for (target, text), y in zip(ordered, levels, strict=True):
        shapes += callout(target, (x, y), text, width)
    return shapes


def spread(wanted: Sequence[float], gap: float) -> list[float]:
    """Positions for labels, in rising order, as near as can be to those wanted and at least `gap` apart."""
    clusters: list[tuple[float, int]] = []
    for index, position in enumerate(wanted):
        mean, size = position - index * gap, 1
        while clusters and clusters[-1][0] > mean:
            earlier, weight = clusters.pop()
            mean, size = (earlier * weight + mean * size) / (weight + size), weight + size
        clusters.append((mean, size))
    starts = [mean for mean, size in clusters for _ in range(size)]
    return [start + index * gap for index, start in enumerate(starts)]


def samples(start: float, end: float, count: int = 60) -> list[float]:
    """Evenly spaced values for a curve, both ends included."""
    return [start + (end - start) * index / (count - 1) for index in range(count)]
