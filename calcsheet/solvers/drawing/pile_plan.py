"""The piles of a cap, seen from above and to scale."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from itertools import combinations, pairwise, starmap

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Arrow, Circle, DimensionLine, Drawing, Fill, Label, Line, Point, callouts, rectangle
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import m

_WIDEST_PILE, _WIDEST_PITCH, _LABELLED_PITCH, _SHORTEST_DIMENSION = 8.0, 24.0, 11.0, 11.0
_WIDEST_GAP = 36.0


def least_spacing(points: Sequence[Point]) -> float:
    """Between axes. A lone pile's is infinite."""
    return min(starmap(math.dist, combinations(points, 2)), default=math.inf)


class PilePlan:
    """The plan's x runs to the right and its y up the page. Add to `drawing` with the help of `at` and `scale`."""

    def __init__(
        self, points: Sequence[Point], pile: Pile, room: Point = (110, 75), around: Sequence[Point] = ()
    ) -> None:
        """`room` is the most paper to take, in mm. The points of `around` must fit in it too."""
        self.points, self.pile = points, pile
        xs, ys = zip(*points, *around, strict=True)
        width, spacing = pile.width.value, least_spacing(points)
        fitting = min(room[0] / (max(xs) - min(xs) + width), room[1] / (max(ys) - min(ys) + width))
        self.scale: float = min(fitting, _WIDEST_PILE / width, _WIDEST_PITCH / min(max(spacing, width), 3 * width))
        if len(points) > 1:
            self.scale = min(self.scale, _WIDEST_GAP / max(spacing, width))
        self.half = max(width * self.scale / 2, 0.3)
        self.has_room = spacing * self.scale >= max(_LABELLED_PITCH, 2 * self.half + 7)
        self.left, self.top = (end - self.half for end in self.at(min(xs), max(ys)))
        self.right, self.bottom = (end + self.half for end in self.at(max(xs), min(ys)))
        self.drawing = Drawing()

    def at(self, x: float, y: float) -> Point:
        return x * self.scale, -y * self.scale

    def add_axes(self) -> None:
        """Through the origin, which `around` should hold."""
        right, top = self.right + 9, self.top - 9
        self.drawing.add(
            Line([(self.left - 3, 0), (right, 0)], "axis"),
            Line([(0, self.bottom + 3), (0, top)], "axis"),
            Arrow((right - 3, 0), (right + 1, 0)),
            Arrow((0, top + 3), (0, top - 1)),
            Label((right, -3), Phrase("text.x_axis")),
            Label((2, top), Phrase("text.y_axis")),
        )

    def add_piles(self, notes: Sequence[Text] = (), marked: Collection[int] = ()) -> None:
        """Each has its number above and its note below. On a crowded plan only the `marked`, drawn black, have them."""
        half, called_out = self.half, []
        for index, point in enumerate(self.points):
            x, y = self.at(*point)
            fill: Fill = "black" if index in marked else "grey"
            square = rectangle((x - half, y - half), (x + half, y + half), fill, "thin")
            self.drawing.add(Circle((x, y), half, fill, "thin") if self.pile.diameter else square)
            if self.has_room:
                self.drawing.add(Label((x - half - 0.4, y - half - 1), str(index + 1), "right"))
                if notes:
                    self.drawing.add(Label((x, y + half + 2.4), notes[index], "center", backed=True))
            elif index in marked:
                key = "text.noted_pile" if notes else "text.numbered_pile"
                called_out.append(((x, y), Phrase(key, number=index + 1, note=notes[index] if notes else "")))
        self.drawing.add(*callouts(called_out, self.right + 14, 5))

    def add_dimensions(self) -> None:
        """Between the rows of piles where the figures fit, and otherwise between the outer axes."""
        xs, ys = (self._dimensioned(own) for own in zip(*self.points, strict=True))
        below, beside = self.bottom + 6, self.left - 5
        for start, end in pairwise(xs):
            self.drawing.add(
                DimensionLine((start * self.scale, below), (end * self.scale, below), _length(end - start), 5)
            )
        for start, end in pairwise(ys):
            self.drawing.add(
                DimensionLine((beside, -end * self.scale), (beside, -start * self.scale), _length(end - start), 4)
            )

    def _dimensioned(self, coordinates: Sequence[float]) -> list[float]:
        lines = sorted({round(own, 3) for own in coordinates})
        fit = all((end - start) * self.scale >= _SHORTEST_DIMENSION for start, end in pairwise(lines))
        return lines if fit else [lines[0], lines[-1]]


def _length(metres: float) -> Phrase:
    return Phrase("text.value", of=quantity(round(metres, 3), m))
