"""The distances between a cap's piles, and the rectangle that holds their axes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Point
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

Array: TypeAlias = NDArray[np.float64]
# A rectangle is turned off the axes only for a real gain, and not for the rounding of coordinates.
_WORTH_TURNING = 0.99


@dataclass(frozen=True)
class Group:
    """A pile's distance from itself is infinite."""

    cap: PileCap
    points: tuple[Point, ...]
    distances: Array

    @property
    def pile(self) -> Pile:
        return self.cap.pile

    @property
    def spacing(self) -> float:
        """The median distance from a pile to its nearest neighbour."""
        return round(float(np.median(self.distances.min(axis=1))), 4)

    def outline(self, margin: float) -> list[Point]:
        """The corners of a rectangle `margin` outside the outer axes: along x and y, or along the piles' rows."""
        points = np.array(self.points)
        row = points[self.distances[0].argmin()] - points[0]
        square, turned = (_corners(points, way, margin) for way in (np.array([1.0, 0.0]), row / np.hypot(*row)))
        corners = turned if _area(turned) < _WORTH_TURNING * _area(square) else square
        return [(float(x), float(y)) for x, y in corners]


def group_of(cap: PileCap) -> Group:
    points = tuple(cap.points)
    distances = _distances(points)
    if distances.min() < cap.pile.width.value - 1e-9:
        first, second = divmod(int(distances.argmin()), len(points))
        raise Refusal(Phrase("errors.piles_overlap", first=first + 1, second=second + 1), cap)
    return Group(cap, points, distances)


@lru_cache(maxsize=1)
def _distances(points: tuple[Point, ...]) -> Array:
    """The same at every borehole."""
    x, y = np.array(points).T
    distances: Array = np.hypot(x[:, None] - x, y[:, None] - y)
    np.fill_diagonal(distances, np.inf)
    return distances


def _corners(points: Array, way: Array, margin: float) -> Array:
    axes = np.array([way, [-way[1], way[0]]])
    local = points @ axes.T
    (left, low), (right, high) = local.min(axis=0) - margin, local.max(axis=0) + margin
    corners: Array = np.array([[left, low], [right, low], [right, high], [left, high]]) @ axes
    return corners


def _area(corners: Array) -> float:
    return float(np.hypot(*(corners[1] - corners[0])) * np.hypot(*(corners[2] - corners[1])))
