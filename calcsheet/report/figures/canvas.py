"""A figure's elements, and the extent of what has been drawn. In points, with y down."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from calcsheet.language.runs import Runs
from calcsheet.report.figures.hatches import paint, pattern
from calcsheet.report.metrics import MM, TEXT_WIDTH, shortened, text_width, wrapped
from calcsheet.report.svg import LABEL_SIZE, Image, path_data, picture, short, stroke_attributes, text_elements
from calcsheet.sheet.figures import LABEL_HEIGHT, Fill, Point, Stroke

LINE_PITCH = LABEL_HEIGHT * MM
_TALLEST = 205 * MM
_MARGIN = 2.0
_SHARE_LEFT_OF_ANCHOR = {"left": 0.0, "center": 0.5, "right": 1.0}


def label_lines(runs: Runs, width: float, most: int) -> list[Runs]:
    return shortened(wrapped(runs, width, LABEL_SIZE), most, width, LABEL_SIZE)


class Canvas:
    def __init__(self) -> None:
        self._elements: list[str] = []
        self._corners: list[Point] = []
        self._fills: dict[Fill, None] = {}

    def add(self, element: str, corners: Iterable[Point]) -> None:
        self._elements.append(element)
        self._corners += corners

    def line(self, points: Sequence[Point], stroke: Stroke = "thin") -> None:
        self.add(f'<path d="{path_data(points)}" fill="none"{stroke_attributes(stroke)}/>', points)

    def polygon(self, points: Sequence[Point], fill: Fill, stroke: Stroke) -> None:
        self.add(f'<path d="{path_data(points, closed=True)}"{self._style(fill, stroke)}/>', points)

    def circle(self, centre: Point, radius: float, fill: Fill, stroke: Stroke) -> None:
        x, y = centre
        element = f'<circle cx="{short(x)}" cy="{short(y)}" r="{short(radius)}"{self._style(fill, stroke)}/>'
        self.add(element, [(x - radius, y - radius), (x + radius, y + radius)])

    def text(
        self,
        lines: Sequence[Runs],
        at: Point,
        align: Literal["left", "center", "right"] = "left",
        angle: float = 0,
        backed: bool = False,
    ) -> None:
        """Centred on `at` in height, and turned about it clockwise by `angle` degrees."""
        widths = [text_width(line, LABEL_SIZE) for line in lines]
        share, widest, top = _SHARE_LEFT_OF_ANCHOR[align], max(widths, default=0), -len(lines) * LINE_PITCH / 2
        left, right = -share * widest - 1, (1 - share) * widest + 1
        outline = [(left, top), (right, top), (right, -top), (left, -top)]
        elements = [f'<path d="{path_data(outline, closed=True)}" fill="#fff"/>'] if backed else []
        for index, (line, width) in enumerate(zip(lines, widths, strict=True)):
            baseline = top + (index + 0.5) * LINE_PITCH + 0.3 * LABEL_SIZE
            elements += text_elements(line, -share * width, baseline, LABEL_SIZE)
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        turn = f" rotate({short(angle)})" if angle else ""
        self.add(
            f'<g transform="translate({short(at[0])} {short(at[1])}){turn}">{"".join(elements)}</g>',
            [(at[0] + x * cos - y * sin, at[1] + x * sin + y * cos) for x, y in outline],
        )

    def svg(self) -> Image:
        """Shrunk as a whole where it would not fit the page."""
        xs, ys = zip(*(self._corners or [(0, 0)]), strict=True)
        width, height = max(xs) - min(xs) + 2 * _MARGIN, max(ys) - min(ys) + 2 * _MARGIN
        patterns = "".join(map(pattern, self._fills))
        elements = [patterns and f"<defs>{patterns}</defs>", *self._elements]
        scale = min(1, TEXT_WIDTH / width, _TALLEST / height)
        return picture(elements, (min(xs) - _MARGIN, min(ys) - _MARGIN), width, height, scale)

    def _style(self, fill: Fill, stroke: Stroke) -> str:
        self._fills[fill] = None
        return f' fill="{paint(fill)}"{stroke_attributes(stroke)}'
