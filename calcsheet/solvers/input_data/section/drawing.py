"""The geological section. x runs along the line of boreholes, and y = 0 is the top of the scale of levels."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcsheet.sheet.figures import LABEL_HEIGHT, Circle, Drawing, Label, Line, Point, Polygon, rectangle
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.solvers.input_data.section.correlation import meeting
from calcsheet.solvers.input_data.section.layout import LEFT_ROOM, STRUCTURE_PITCH, WIDTH, distances
from calcsheet.solvers.input_data.section.logs import Log, Structure
from calcsheet.solvers.soil_section import groundwater_sign, level_text

HEADINGS = 27.0
_ROW = 5.0
_RING = 2.3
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
        self._draw_new_fill()
        self._draw_strata()
        self._draw_groundwater()
        self._draw_graded_level()
        for log, x, beside in zip(logs, xs, structures, strict=True):
            self._draw_borehole(log, x)
            self._number_elements(log, x, marks)
            for index, structure in enumerate(beside):
                self._draw_structure(structure, log, x + STRUCTURE_PITCH * (index + 0.6))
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
            ground = self._across([log.levels[0] for log in self.logs])
            self.drawing.add(
                rectangle((0, self.y(grades[0])), (WIDTH, lowest), "light", "none"),
                Polygon([*ground, (WIDTH, lowest + 0.2), (0, lowest + 0.2)], "white", "none"),
            )

    def _draw_strata(self) -> None:
        """Each borehole's strata reach half-way to its neighbours."""
        meetings = [meeting(left.column, right.column) for left, right in pairwise(self.logs)]
        edges = [0, *((left + right) / 2 for left, right in pairwise(self.xs)), WIDTH]
        before = [self.logs[0].levels, *(met.right for met in meetings)]
        after = [*(met.left for met in meetings), self.logs[-1].levels]
        lines = []
        for index, log in enumerate(self.logs):
            xs = edges[index], self.xs[index], edges[index + 1]
            boundaries = [
                [(x, self.y(level)) for x, level in zip(xs, levels, strict=True)]
                for levels in zip(before[index], log.levels, after[index], strict=True)
            ]
            for element, (top, base) in zip(log.elements, pairwise(boundaries), strict=True):
                self.drawing.add(Polygon([*top, *reversed(base)], element.hatch, "none"))
            lines += [Line(boundary, "thin") for boundary in boundaries[1:-1]]
        for x, met in zip(edges[1:], meetings, strict=False):
            lines += [Line([(x, self.y(top)), (x, self.y(base))], "dotted") for top, base in met.unlike]
        self.drawing.add(*lines, Line(self._across([log.levels[0] for log in self.logs])))

    def _draw_groundwater(self) -> None:
        """Towards a borehole with no water, the line stops short."""
        run: list[Point] = []
        for index, (log, x) in enumerate(zip(self.logs, self.xs, strict=True)):
            if log.water is None:
                continue
            y, is_last = self.y(log.water), index == len(self.logs) - 1
            run = [*(run or [(x - LEFT_ROOM / 2 if index else 0, y)]), (x, y)]
            self.drawing.add(groundwater_sign((x + 2.2, y)))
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

    def _number_elements(self, log: Log, x: float, marks: Mapping[UserText, UserText]) -> None:
        """The thickest first. One too thin for a number is told by its hatching and the table of boreholes."""
        beds = [(self.y(base) - self.y(top), self.y((top + base) / 2)) for top, base in pairwise(log.levels)]
        taken: list[float] = []
        for (thickness, y), element in sorted(zip(beds, log.elements, strict=True), key=lambda own: -own[0][0]):
            if thickness >= _RING and all(abs(y - other) >= 2 * _RING for other in taken):
                # A thick stratum has room above the depth of its base, close to the borehole, where it is surely right.
                offset = 4.2 if thickness >= 2 * (LABEL_HEIGHT + _RING) + 1 else 11.2
                self.drawing.add(*ringed((x - offset, y), marks[element.label]))
                taken.append(y)

    def _draw_structure(self, structure: Structure, log: Log, x: float) -> None:
        top = self.y(structure.top)
        ground = self._across([own.levels[0] for own in self.logs])
        surface = next(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(ground) if x <= x1)
        above = min(surface, top, surface if log.graded is None else self.y(log.graded)) - 2.5
        self.drawing.add(
            Line([(x, above), (x, top)], "thin"),
            *structure.body((x, top), self.scale),
            Label((x, above - 2), structure.name, "center", width=STRUCTURE_PITCH + 2, lines=1),
            Label((x, self.y(structure.bottom) + 2.6), level_text(structure.bottom), "center", backed=True),
        )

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
    if max(len(mark.ru), len(mark.en)) > 2:
        return [Label(centre, mark, "center", width=8, lines=1, backed=True)]
    return [Circle(centre, _RING, "white", "thin"), Label(centre, mark, "center")]
