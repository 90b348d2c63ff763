"""A sounding as two functions of depth, linear between the readings."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import inf
from statistics import median
from typing import NamedTuple

from calcsheet.project.ground.site import Site
from calcsheet.sheet.figures import Point

_WIDEST_STEP = 1.001
_LOST_STEPS = 5
_FEWEST_FOR_USUAL_STEP = 20


class Blank(NamedTuple):
    """Two readings far apart. It `is_lost` where the rest of the record is much closer."""

    top: float
    bottom: float
    is_lost: bool


class Trace:
    """One measured quantity against depth. Two readings at one depth are a step, and one below zero is zero."""

    def __init__(self, readings: Sequence[tuple[float, float]]) -> None:
        self.depths, self.values = [z for z, _ in readings], [max(0.0, value) for _, value in readings]
        self.top, self.bottom = (self.depths[0], self.depths[-1]) if readings else (0.0, 0.0)
        self.negative_count = sum(value < 0 for _, value in readings)
        steps = [(z_2 - z_1, z_1, z_2) for z_1, z_2 in pairwise(self.depths)]
        usual = median(step for step, *_ in steps) if len(steps) >= _FEWEST_FOR_USUAL_STEP else inf
        self._blanks = [Blank(z_1, z_2, step > _LOST_STEPS * usual) for step, z_1, z_2 in steps if step > _WIDEST_STEP]
        strips = (step * (v_1 + v_2) / 2 for (step, *_), (v_1, v_2) in zip(steps, pairwise(self.values), strict=True))
        self._areas = list(accumulate(strips, initial=0.0))

    def mean(self, top: float, bottom: float) -> float:
        # Rounded, so that the noise of the running sums cannot carry a steady reading across a table's edge.
        return round(max(0.0, self._area_to(bottom) - self._area_to(top)) / (bottom - top), 5)

    def blanks(self, top: float, bottom: float) -> list[Blank]:
        return [blank for blank in self._blanks if blank.top < bottom and blank.bottom > top]

    def points(self, top: float, bottom: float) -> list[Point]:
        """Value and depth of the readings between two depths, with the line's ends there."""
        top, bottom = self._within(top), self._within(bottom)
        inner = range(bisect_right(self.depths, top), bisect_left(self.depths, bottom))
        return [(self._at(top), top), *((self.values[i], self.depths[i]) for i in inner), (self._at(bottom), bottom)]

    def _within(self, depth: float) -> float:
        return min(max(depth, self.top), self.bottom)

    def _reading_above(self, depth: float) -> int:
        return min(bisect_right(self.depths, depth), bisect_left(self.depths, self.bottom)) - 1

    def _at(self, depth: float) -> float:
        i = self._reading_above(depth)
        share = (depth - self.depths[i]) / (self.depths[i + 1] - self.depths[i])
        return self.values[i] + share * (self.values[i + 1] - self.values[i])

    def _area_to(self, depth: float) -> float:
        depth = self._within(depth)
        i = self._reading_above(depth)
        return self._areas[i] + (depth - self.depths[i]) * (self.values[i] + self._at(depth)) / 2


class Sounding:
    """It is logged from the borehole's mouth; here its depths are the site's, below any cut."""

    def __init__(self, site: Site) -> None:
        rows = [(round(reading.depth.value - site.cut, 9), reading) for reading in site.sounding]
        self.cone = Trace([(z, reading.cone.value) for z, reading in rows])
        self.sleeve = Trace([(z, reading.sleeve.value) for z, reading in rows if reading.sleeve])
