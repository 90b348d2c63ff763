"""The strata on paper, each as one band through all the boreholes that it joins, and the places for their numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from calcsheet.sheet.figures import Line, Point
from calcsheet.solvers.input_data.section.correlation import meeting
from calcsheet.solvers.input_data.section.layout import WIDTH
from calcsheet.solvers.input_data.section.logs import Element, Log

RING = 2.3
_NUMBER_PITCH = 60.0
# Near the borehole, since only there is the stratum known, and if possible clear of its column of depths.
_OFFSETS = (-11, -7, -4, 4, 7, 11, -14, 14)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: Box) -> bool:
        is_above_or_below = self.bottom <= other.top or other.bottom <= self.top
        return not (is_above_or_below or self.right <= other.left or other.right <= self.left)


def box_around(centre: Point, width: float, height: float) -> Box:
    x, y = centre
    return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


@dataclass
class Band:
    """`boreholes` are the x of those that meet it."""

    element: Element
    top: list[Point] = field(default_factory=list)
    base: list[Point] = field(default_factory=list)
    boreholes: list[float] = field(default_factory=list)

    def places(self, width: float, taken: list[Box]) -> Iterator[Point]:
        """For its number: inside the band, and clear of what is `taken`. One too thin is told by its hatching."""
        last = -_NUMBER_PITCH
        for borehole in self.boreholes:
            free = (at for at in self._spots(borehole, width) if not any(map(_room(at, width).meets, taken)))
            if borehole - last >= _NUMBER_PITCH and (place := next(free, None)):
                taken.append(_room(place, width))
                last = borehole
                yield place

    def _spots(self, borehole: float, width: float) -> Iterator[Point]:
        for x in (borehole + offset for offset in _OFFSETS):
            if self.top[0][0] <= x - width / 2 and x + width / 2 <= self.top[-1][0]:
                top, base = height_at(self.top, x), height_at(self.base, x)
                if base - top >= RING:
                    yield x, (top + base) / 2
                if base - top >= 2 * RING + 2:
                    yield from ((x, top + RING + 0.6), (x, base - RING - 0.6))


def _room(centre: Point, width: float) -> Box:
    return box_around(centre, width, 2 * RING)


def height_at(line: Sequence[Point], x: float) -> float:
    return next(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(line) if x0 < x1 >= x)


def bands_of(logs: Sequence[Log], xs: Sequence[float], y: Callable[[float], float]) -> tuple[list[Band], list[Line]]:
    """The bands, and the lines that part them. Each borehole's strata reach half-way to its neighbours."""
    meetings = [meeting(left.column, right.column) for left, right in pairwise(logs)]
    edges = [0, *((left + right) / 2 for left, right in pairwise(xs)), WIDTH]
    before = [logs[0].levels, *(met.right for met in meetings)]
    after = [*(met.left for met in meetings), logs[-1].levels]
    bands: list[Band] = []
    lines: list[Line] = []
    here: list[Band] = []
    for index, log in enumerate(logs):
        across = edges[index], xs[index], edges[index + 1]
        boundaries = [
            [(x, y(level)) for x, level in zip(across, levels, strict=True)]
            for levels in zip(before[index], log.levels, after[index], strict=True)
        ]
        going_on = {right: here[left] for left, right in meetings[index - 1].like} if index else {}
        here = [going_on.get(number) or Band(element) for number, element in enumerate(log.elements)]
        bands += [band for band in here if not band.boreholes]
        for band, (top, base) in zip(here, pairwise(boundaries), strict=True):
            band.top += top
            band.base += base
            band.boreholes.append(xs[index])
        lines += [Line(boundary, "thin") for boundary in boundaries[1:-1]]
    for x, met in zip(edges[1:], meetings, strict=False):
        lines += [Line([(x, y(top)), (x, y(base))], "dotted") for top, base in met.unlike]
    return bands, lines
