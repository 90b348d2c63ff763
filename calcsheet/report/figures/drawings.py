"""Schemes drawn to scale."""

from __future__ import annotations

import math

from calcsheet.language.wording import Wording
from calcsheet.report.figures.canvas import LINE_PITCH, Canvas, label_lines
from calcsheet.report.metrics import MM, TEXT_WIDTH, text_width
from calcsheet.report.svg import LABEL_SIZE, Image
from calcsheet.sheet.figures import Arrow, Circle, DimensionLine, Drawing, Label, Line, Point, Polygon

_ARROW_LENGTH, _ARROW_HALF_WIDTH = 7.5, 1.9
_OVERSHOOT, _TICK = 3.5, 2.0


def drawing_svg(drawing: Drawing, wording: Wording) -> Image:
    canvas = Canvas()
    for shape in drawing.shapes:
        match shape:
            case Line():
                canvas.line([_points(point) for point in shape.points], shape.stroke)
            case Polygon():
                canvas.polygon([_points(point) for point in shape.points], shape.fill, shape.stroke)
            case Circle():
                canvas.circle(_points(shape.centre), shape.radius * MM, shape.fill, shape.stroke)
            case Arrow():
                _arrow(canvas, _Way(_points(shape.tail), _points(shape.head)))
            case Label():
                width = shape.width * MM if shape.width else TEXT_WIDTH
                lines = label_lines(wording.runs(shape.text), width, shape.lines)
                canvas.text(lines, _points(shape.at), shape.align, backed=shape.backed)
            case DimensionLine():
                _dimension(canvas, shape, wording)
    return canvas.svg()


def _points(point: Point) -> Point:
    return point[0] * MM, point[1] * MM


class _Way:
    """Coordinates along a segment, and to the right of it on paper."""

    def __init__(self, start: Point, end: Point) -> None:
        self.start = start
        self.length = math.dist(start, end)
        self.angle = math.atan2(end[1] - start[1], end[0] - start[0])

    def at(self, along: float, right: float = 0) -> Point:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return self.start[0] + along * cos - right * sin, self.start[1] + along * sin + right * cos


def _arrow(canvas: Canvas, way: _Way) -> None:
    neck = way.length - min(_ARROW_LENGTH, 0.6 * way.length)
    canvas.line([way.start, way.at(neck)], "solid")
    head = [way.at(way.length), way.at(neck, _ARROW_HALF_WIDTH), way.at(neck, -_ARROW_HALF_WIDTH)]
    canvas.polygon(head, "black", "none")


def _dimension(canvas: Canvas, dimension: DimensionLine, wording: Wording) -> None:
    """With slanted ticks, as building drawings have them. The text reads from below or from the right."""
    way, offset = _Way(_points(dimension.start), _points(dimension.end)), dimension.offset * MM
    canvas.line([way.at(-_OVERSHOOT, offset), way.at(way.length + _OVERSHOOT, offset)])
    for end in (0, way.length):
        reach = math.copysign(_OVERSHOOT, offset)
        canvas.line([way.at(end, 0 if offset else -reach), way.at(end, offset + reach)])
        canvas.line([way.at(end - _TICK, offset + _TICK), way.at(end + _TICK, offset - _TICK)], "solid")
    angle = round(math.degrees(way.angle), 2)
    is_reversed = not -90 <= angle < 90
    text = wording.runs(dimension.text)
    width = text_width(text, LABEL_SIZE)
    along = way.length / 2 if width + 2 * _TICK <= way.length else way.length + _OVERSHOOT + 1 + width / 2
    above = (LINE_PITCH / 2 + 0.8) * (1 if is_reversed else -1)
    canvas.text([text], way.at(along, offset + above), "center", angle - 180 * is_reversed, backed=True)
