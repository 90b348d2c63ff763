"""A plan of piles under a rigid cap, in plain numbers: fast enough to screen every combination."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import fmean

from calcsheet.project.structures.combinations import Combination
from calcsheet.sheet.figures import Point
from calcsheet.sheet.quantity import Quantity
from calcsheet.solvers.drawing.pile_plan import least_spacing

TOLERANCE = 0.001


def value_of(load: Quantity | None) -> float:
    return load.value if load else 0.0


@dataclass(frozen=True, eq=False)
class Share:
    """One combination on the piles: N_j = mean + k_x·x_j + k_y·y_j. `unbalanced` is a moment that they cannot take."""

    layout: Layout
    combination: Combination
    mean: float
    k_x: float
    k_y: float
    unbalanced: float

    def loads(self, offsets: Sequence[Point]) -> list[float]:
        mean, k_x, k_y = self.mean, self.k_x, self.k_y
        return [round(mean + k_x * x + k_y * y, 9) for x, y in offsets]

    @cached_property
    def most(self) -> float:
        return max(self.loads(self.layout.corners))

    @cached_property
    def least(self) -> float:
        return min(self.loads(self.layout.corners))

    @property
    def shear(self) -> float:
        return math.hypot(value_of(self.combination.shear_x), value_of(self.combination.shear_y))

    def most_loaded(self, piles: Sequence[int]) -> int:
        return max(piles, key=self.loads(self.layout.offsets).__getitem__)

    def least_loaded(self) -> int:
        return min(range(self.layout.count), key=self.loads(self.layout.offsets).__getitem__)


class Layout:
    """`offsets` count from the centroid. Piles within a millimetre of one line are a row."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.points, self.count = points, len(points)
        self.spacing = least_spacing(points)
        self.x_c, self.y_c = (round(fmean(own), 12) + 0.0 for own in zip(*points, strict=True))
        self.offsets = [(x - self.x_c, y - self.y_c) for x, y in points]
        self.I_y = math.fsum(x * x for x, _ in self.offsets)
        self.I_x = math.fsum(y * y for _, y in self.offsets)
        product = math.fsum(x * y for x, y in self.offsets)
        self.I_xy = product if abs(product) > 1e-12 * (self.I_x + self.I_y) else 0.0
        angle = math.atan2(2 * self.I_xy, self.I_y - self.I_x) / 2
        self._along = math.cos(angle), math.sin(angle)
        self.is_row = all(abs(y * self._along[0] - x * self._along[1]) <= TOLERANCE for x, y in self.offsets)

    def share(self, own: Combination, cap_weight: float, cap_height: float) -> Share:
        N, I_x, I_y, I_xy = own.force.value, self.I_x, self.I_y, self.I_xy
        M_x = value_of(own.moment_x) + value_of(own.shear_y) * cap_height - N * self.y_c
        M_y = value_of(own.moment_y) + value_of(own.shear_x) * cap_height - N * self.x_c
        if self.count == 1:
            k_x, k_y, unbalanced = 0.0, 0.0, math.hypot(M_x, M_y)
        elif self.is_row:
            k_x, k_y = (M_y * I_y + M_x * I_xy) / (I_x + I_y) ** 2, (M_x * I_x + M_y * I_xy) / (I_x + I_y) ** 2
            unbalanced = abs(M_x * self._along[0] - M_y * self._along[1])
        else:
            determinant = I_x * I_y - I_xy**2
            k_x, k_y = (M_y * I_x - M_x * I_xy) / determinant, (M_x * I_y - M_y * I_xy) / determinant
            unbalanced = 0.0
        # What a millimetre in the plan would explain is no moment.
        is_noise = unbalanced <= TOLERANCE * (abs(N) + math.hypot(k_x, k_y) * math.sqrt(I_x + I_y))
        return Share(self, own, (N + cap_weight) / self.count, k_x, k_y, 0.0 if is_noise else unbalanced)

    @cached_property
    def corners(self) -> list[Point]:
        """The loads lie on a plane, so the largest and the least are at these offsets."""
        return _hull(self.offsets)

    @cached_property
    def inner(self) -> list[int]:
        """The piles that are not on the plan's outline. A row's outline is its two ends, and a lone pile has none."""
        if self.is_row:
            along = [x * self._along[0] + y * self._along[1] for x, y in self.offsets]
            ends = (along.index(min(along)), along.index(max(along))) if self.count > 1 else ()
            return [index for index in range(self.count) if index not in ends]
        corners = self.corners
        edges = [(a, b, TOLERANCE * math.dist(a, b)) for a, b in pairwise([*corners, corners[0]])]
        return [
            index
            for index, point in enumerate(self.offsets)
            if all(_turn(a, b, point) > margin for a, b, margin in edges)
        ]

    @cached_property
    def inner_corners(self) -> list[Point]:
        return _hull([self.offsets[index] for index in self.inner])


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _hull(points: Sequence[Point]) -> list[Point]:
    """Anticlockwise, by Andrew's monotone chain."""
    ordered, hull = sorted(points), []
    for sweep in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for point in sweep:
            while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull or ordered
