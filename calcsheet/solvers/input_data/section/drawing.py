"""The geological section. x runs along the line of boreholes, and y = 0 is the top of the scale of levels."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcsheet.sheet.figures import LABEL_HEIGHT, Circle, Drawing, Label, Line, Point, Polygon, Shape, rectangle
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.solvers.drawing.signs import groundwater_sign, level_text
from calcsheet.solvers.input_data.section.bands import RING, Band, Box, bands_of, box_around, height_at
from calcsheet.solvers.input_data.section.layout import LEFT_ROOM, STRUCTURE_PITCH, WIDTH, distances
from calcsheet.solvers.input_data.section.logs import Log, Structure

HEADINGS = 27.0
_ROW = 5.0
_LONG_MARK, _DIGIT = 8.0, 1.6
_HOLE = 0.4
_STEPS = (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)


class Section:
    """One sheet. `structures` are the foundations beside each borehole, and `marks` the elements' short numbers."""

    def __init__(
        self,
        logs: Sequence[Log],
        xs: Sequence[float],
        structures: Sequence[Sequence[Structure]],
        marks: Mapping[UserText, UserText],
        height: float,
    ) -> None:
        self.logs, self.xs, self.drawing = logs, xs, Drawing()
        levels = [level for log in logs for level in (*log.levels, log.graded) if level is not None]
        levels += [level for beside in structures for own in beside for level in (own.top, own.bottom)]
        self.step = next((step for step in _STEPS if step * height >= 5 * (max(levels) - min(levels))), _STEPS[-1])
        self.top = math.ceil(max(levels) / self.step) * self.step
        self.steps = max(math.ceil((self.top - min(levels)) / self.step), 1)
        self.scale = height / (self.steps * self.step)
        self.bottom = height + 4
        self._surface = self._across([log.levels[0] for log in logs])
        self._taken: list[Box] = []
        bands, boundaries = bands_of(logs, xs, self.y)
        self._draw_new_fill()
        self.drawing.add(*(Polygon([*band.top, *reversed(band.base)], band.element.hatch, "none") for band in bands))
        self.drawing.add(*boundaries, Line(self._surface))
        self._draw_groundwater()
        self._draw_graded_level()
        for log, x, beside in zip(logs, xs, structures, strict=True):
            self._draw_borehole(log, x)
            for index, structure in enumerate(beside):
                self._draw_structure(structure, log, x + STRUCTURE_PITCH * (index + 0.6))
        self._number_elements(bands, marks)
        self._draw_scale()
        self._draw_table()

    def y(self, level: float) -> float:
        return (self.top - level) * self.scale

    def _across(self, levels: Sequence[float]) -> list[Point]:
        """A line through a level at each borehole, level beyond the outer ones."""
        points = [(x, self.y(level)) for x, level in zip(self.xs, levels, strict=True)]
        return [(0, points[0][1]), *points, (WIDTH, points[-1][1])]

    def _draw_new_fill(self) -> None:
        grades = [log.graded for log in self.logs if log.graded is not None]
        if has_new_fill(self.logs):
            lowest = self.y(min(log.levels[0] for log in self.logs))
            self.drawing.add(
                rectangle((0, self.y(grades[0])), (WIDTH, lowest), "light", "none"),
                Polygon([*self._surface, (WIDTH, lowest + 0.2), (0, lowest + 0.2)], "white", "none"),
            )

    def _draw_groundwater(self) -> None:
        """Towards a borehole with no water, the line stops short."""
        run: list[Point] = []
        for index, (log, x) in enumerate(zip(self.logs, self.xs, strict=True)):
            if log.water is None:
                continue
            y, is_last = self.y(log.water), index == len(self.logs) - 1
            run = [*(run or [(x - LEFT_ROOM / 2 if index else 0, y)]), (x, y)]
            self.drawing.add(sign := groundwater_sign((x + 2.2, y)))
            self._taken.append(_extent(sign))
            if is_last or self.logs[index + 1].water is None:
                self.drawing.add(Line([*run, (WIDTH if is_last else x + LEFT_ROOM / 2, y)], "dashed"))
                run = []

    def _draw_graded_level(self) -> None:
        if (graded := self.logs[0].graded) is not None:
            self.drawing.add(Line([(0, self.y(graded)), (WIDTH, self.y(graded))], "chain"))

    def _draw_borehole(self, log: Log, x: float) -> None:
        mouth, end = self.y(log.levels[0]), self.y(log.levels[-1])
        depths = [*(log.levels[0] - level for level in log.levels[1:-1]), log.depth]
        is_broken = log.levels[0] - log.levels[-1] < log.depth - 1e-6
        self.drawing.add(
            rectangle((x - _HOLE, mouth), (x + _HOLE, end), "white", "thin"),
            Line([(x - 1.5, end), (x + 1.5, end)]),
            Line([(x, end), (x, self.bottom)], "dotted"),
        )
        self._taken.append(Box(x - 1.5, mouth, x + 1.5, end))
        if is_broken:
            gap = [(x - 1.4, end - 3.2), (x + 1.4, end - 4.4), (x + 1.4, end - 5.4), (x - 1.4, end - 4.2)]
            self.drawing.add(Polygon(gap, "white", "none"), Line(gap[:2], "thin"), Line(gap[2:], "thin"))
        # From the end upwards, so that of depths too close to be told apart the borehole's own is kept.
        taken = math.inf
        for level, depth in zip(reversed(log.levels), reversed(depths), strict=False):
            if (y := self.y(level)) <= taken - LABEL_HEIGHT:
                at = x - 1.8, y - LABEL_HEIGHT / 2 - 0.2
                self.drawing.add(Label(at, level_text(depth, least_decimals=1), "right", backed=True))
                taken = y
                self._taken.append(Box(x - 5.5 - _DIGIT * len(f"{depth:.0f}"), y - LABEL_HEIGHT, x, y))

    def _number_elements(self, bands: Sequence[Band], marks: Mapping[UserText, UserText]) -> None:
        for band in bands:
            mark = marks[band.element.label]
            for place in band.places(2 * RING if _fits_ring(mark) else _LONG_MARK, self._taken):
                self.drawing.add(*ringed(place, mark))

    def _draw_structure(self, structure: Structure, log: Log, x: float) -> None:
        top, bottom = self.y(structure.top), self.y(structure.bottom)
        above = min(height_at(self._surface, x), top, top if log.graded is None else self.y(log.graded)) - 2.5
        body = structure.body((x, top), self.scale)
        self.drawing.add(Line([(x, above), (x, top)], "thin"), *body)
        self._taken += map(_extent, body)
        for row, text in enumerate(filter(None, (structure.name, structure.cap))):
            at = x, above - 2 - row * (LABEL_HEIGHT - 0.4)
            self.drawing.add(Label(at, text, "center", width=STRUCTURE_PITCH + 1, lines=1))
        self.drawing.add(Label((x, bottom + 2.6), level_text(structure.bottom), "center", backed=True))
        self._taken.append(box_around((x, bottom + 2.6), STRUCTURE_PITCH, LABEL_HEIGHT))

    def _draw_scale(self) -> None:
        for index in range(self.steps + 1):
            level = self.top - index * self.step
            self.drawing.add(Label((-5.5, self.y(level)), level_text(level, int(self.step < 1)), "right"))
            if index < self.steps:
                base = self.y(level - self.step)
                self.drawing.add(rectangle((-4, self.y(level)), (-3, base), "white" if index % 2 else "black", "thin"))
        self.drawing.add(Label((-2, -4.5), Phrase("section.levels"), "right"))

    def _draw_table(self) -> None:
        rows: dict[str, list[tuple[float, Text]]] = {
            "borehole": [(x, log.name) for x, log in zip(self.xs, self.logs, strict=True) if log.name],
            "mouth": [(x, level_text(log.levels[0])) for x, log in zip(self.xs, self.logs, strict=True)],
            "water_level": [
                (x, level_text(log.water)) for x, log in zip(self.xs, self.logs, strict=True) if log.water is not None
            ],
            "distance": [
                ((left + right) / 2, level_text(round(length, 1), 1))
                for (left, right), length in zip(pairwise(self.xs), distances(self.logs) or (), strict=False)
            ],
        }
        for key, cells in rows.items():
            if cells:
                top, self.bottom = self.bottom, self.bottom + _ROW
                self.drawing.add(
                    rectangle((-HEADINGS, top), (0, self.bottom), stroke="thin"),
                    rectangle((0, top), (WIDTH, self.bottom), stroke="thin"),
                    Label((1 - HEADINGS, top + _ROW / 2), Phrase(f"section.{key}")),
                    *(Label((x, top + _ROW / 2), text, "center", width=19, lines=1) for x, text in cells),
                    *(Line([(x, top), (x, self.bottom)], "thin") for x in self.xs if key == "distance"),
                )


def has_new_fill(logs: Sequence[Log]) -> bool:
    return any(log.graded is not None and log.graded > log.levels[0] for log in logs)


def ringed(centre: Point, mark: UserText) -> list[Circle | Label]:
    if not _fits_ring(mark):
        return [Label(centre, mark, "center", width=_LONG_MARK, lines=1, backed=True)]
    return [Circle(centre, RING, "white", "thin"), Label(centre, mark, "center")]


def _fits_ring(mark: UserText) -> bool:
    return max(len(mark.ru), len(mark.en)) <= 2


def _extent(shape: Shape) -> Box:
    if isinstance(shape, Circle):
        return box_around(shape.centre, 2 * shape.radius, 2 * shape.radius)
    assert isinstance(shape, Polygon)
    xs, ys = zip(*shape.points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))
