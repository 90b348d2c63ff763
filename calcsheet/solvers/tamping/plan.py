"""The plan of tamping points."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Circle, DimensionLine, Drawing, Fill, Label, Line, Point, Polygon, rectangle
from calcsheet.sheet.phrase import Phrase, equation

_ROW_PITCH = math.sqrt(3) / 2
_MOST_ROWS, _MOST_COLUMNS = 20, 28
_PAPER_WIDTH, _PAPER_HEIGHT, _WIDEST_STEP = 135.0, 85.0, 18.0
_FIRST_STAGE: Fill = "dark"
_SECOND_STAGE: Fill = "white"


@dataclass(frozen=True)
class Grid:
    """The first row starts at the area's corner. Every second row starts half a step before the edge."""

    rows: int
    in_first_row: int
    in_second_row: int
    two_stages: bool

    def points(self) -> Iterator[tuple[Point, bool]]:
        """Each point, in steps of the grid, and whether it is on the sub-grid of side √3."""
        for row in range(self.rows):
            shifted = row % 2
            for column in range(self.in_second_row if shifted else self.in_first_row):
                yield (column - shifted / 2, row * _ROW_PITCH), column % 3 == 2 * shifted

    def shortened(self) -> Grid:
        """Small enough to read: the pattern repeats every two rows and three columns, so whole repeats are cut out."""
        rows = 2 * math.ceil(max(self.rows - _MOST_ROWS, 0) / 2)
        columns = 3 * math.ceil(max(self.in_second_row - _MOST_COLUMNS, 0) / 3)
        return Grid(self.rows - rows, self.in_first_row - columns, self.in_second_row - columns, self.two_stages)


class _Plan:
    """The points on paper, with the area's first corner at the origin and rows running down the page."""

    def __init__(self, grid: Grid, l: Variable, l_r: Variable, d: Variable) -> None:
        columns, depth = max(grid.in_first_row, grid.in_second_row), (grid.rows - 1) * _ROW_PITCH
        self.step = min(_PAPER_WIDTH / columns, _PAPER_HEIGHT / (depth + 1), _WIDEST_STEP)
        # Prints that overlap would hide the grid, so those shrink to marks.
        radius = max(self.step * (d.value / l.value / 2 if l >= d else 0.2), 0.7)
        self.left, self.top = -self.step / 2 - radius, -radius
        self.right = max(grid.in_first_row - 1, grid.in_second_row - 1.5) * self.step + radius
        self.bottom = depth * self.step + radius
        self.drawing = Drawing()
        for (x, y), first in grid.points():
            fill = "light" if not grid.two_stages else _FIRST_STAGE if first else _SECOND_STAGE
            self.drawing.add(Circle((x * self.step, y * self.step), radius, fill, "thin"))
        self._dimension_steps(grid, l, l_r)

    def _dimension_steps(self, grid: Grid, l: Variable, l_r: Variable) -> None:
        first_end, second_end = (grid.in_first_row - 1) * self.step, (grid.in_second_row - 1.5) * self.step
        end, row = max(first_end, second_end), _ROW_PITCH * self.step
        self.drawing.add(
            DimensionLine((0, 0), (self.step, 0), equation(l), self.top - 4),
            Line([(first_end, 0), (end, 0)], "thin"),
            Line([(second_end, row), (end, row)], "thin"),
            DimensionLine((end, 0), (end, row), equation(l_r), self.top - 7),
        )

    def add_legend(self, y: float) -> None:
        for x, fill, key in ((0, _FIRST_STAGE, "text.first_stage"), (42, _SECOND_STAGE, "text.second_stage")):
            self.drawing.add(rectangle((x, y - 1.5), (x + 3, y + 1.5), fill, "thin"), Label((x + 5, y), Phrase(key)))

    def add_break(self, start: Point, end: Point) -> None:
        """A blank strip between two lines with a kink, as a draughtsman marks what is left out."""
        (x0, y0), (x1, y1) = start, end
        length = math.dist(start, end)
        along_x, along_y = (x1 - x0) / length, (y1 - y0) / length
        kink = [
            (0, 0),
            (length / 2 - 2, 0),
            (length / 2 - 1, 2),
            (length / 2 + 1, -2),
            (length / 2 + 2, 0),
            (length, 0),
        ]
        first, second = (
            [(x0 + s * along_x - (n + side) * along_y, y0 + s * along_y + (n + side) * along_x) for s, n in kink]
            for side in (-1.5, 1.5)
        )
        self.drawing.add(Polygon([*first, *second[::-1]], "white", "none"), Line(first, "thin"), Line(second, "thin"))


def area_plan(grid: Grid, L: Variable, B: Variable, l: Variable, l_r: Variable, d: Variable) -> Drawing:
    shown = grid.shortened()
    plan = _Plan(shown, l, l_r, d)
    length = (L.value / l.value - (grid.in_first_row - shown.in_first_row)) * plan.step
    width = (B.value / l.value - (grid.rows - shown.rows) * _ROW_PITCH) * plan.step
    plan.drawing.add(rectangle((0, 0), (length, width)))
    if shown.in_first_row < grid.in_first_row:
        plan.add_break((length * 0.7, plan.top - 2), (length * 0.7, plan.bottom + 2))
    if shown.rows < grid.rows:
        plan.add_break((plan.left - 2, width * 0.7), (plan.right + 2, width * 0.7))
    plan.drawing.add(
        DimensionLine((0, width), (length, width), equation(L), plan.bottom - width + 8),
        DimensionLine((0, 0), (0, width), equation(B), 5 - plan.left),
    )
    if grid.two_stages:
        plan.add_legend(plan.bottom + 15)
    return plan.drawing


def pattern_plan(l: Variable, l_r: Variable, d: Variable) -> Drawing:
    """A piece of an unbounded grid, with one triangle of the first stage picked out."""
    plan = _Plan(Grid(5, 7, 8, two_stages=True), l, l_r, d)
    corners = [(3, 0), (4.5, _ROW_PITCH), (3, 2 * _ROW_PITCH)]
    plan.drawing.add(Polygon([(x * plan.step, y * plan.step) for x, y in corners], "none", "dashed"))
    plan.add_legend(plan.bottom + 6)
    return plan.drawing
