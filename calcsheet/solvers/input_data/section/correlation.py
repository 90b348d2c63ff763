"""Where the strata of two neighbouring boreholes meet, half-way between them. Only like elements are joined."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple


class Column(NamedTuple):
    """A borehole's elements from the top down, and the levels of their boundaries, the mouth and the end included."""

    elements: Sequence[Hashable]
    levels: Sequence[float]


class Meeting(NamedTuple):
    """Each side's boundaries at the midpoint, the pairs of elements joined, and where unlike ones abut."""

    left: list[float]
    right: list[float]
    like: list[tuple[int, int]]
    unlike: list[tuple[float, float]]


def meeting(left: Column, right: Column) -> Meeting:
    """An element that the other borehole lacks thins out, unless that has other elements in its place."""
    met = Meeting(list(left.levels), list(right.levels), _like(left, right), [])
    ends = len(left.elements), len(right.elements)
    for (i, j), (next_i, next_j) in pairwise([(-1, -1), *met.like, ends]):
        # The boundaries from the base of one joined element to the top of the next.
        own, other = range(i + 1, next_i + 1), range(j + 1, next_j + 1)
        top = (left.levels[own[0]] + right.levels[other[0]]) / 2
        base = (left.levels[own[-1]] + right.levels[other[-1]]) / 2
        if len(own) > 1 and len(other) > 1:
            met.unlike.append((top, base))
        elif i < 0:
            base = top
        elif (next_i, next_j) == ends and len(own) != len(other):
            # The end of the shorter log is no boundary, so nothing rises to meet it.
            top = base = min(top, left.levels[own[0]] if len(own) > 1 else right.levels[other[0]])
        else:
            top = base = (top + base) / 2
        _fit(met.left, own, top, base)
        _fit(met.right, other, top, base)
    return met


def _fit(levels: list[float], stretch: range, top: float, base: float) -> None:
    first, height = levels[stretch[0]], levels[stretch[0]] - levels[stretch[-1]]
    for index in stretch:
        levels[index] = top - (top - base) * ((first - levels[index]) / height if height else 0)


def _like(left: Column, right: Column) -> list[tuple[int, int]]:
    """As many pairs of like elements as can be joined without crossing; of equal choices, the nearest in level."""
    Chain = tuple[int, float, tuple[tuple[int, int], ...]]
    best: list[Chain] = [(0, 0, ())] * (len(right.elements) + 1)
    for i, element in enumerate(left.elements):
        above, best = best, best[:1]
        for j, other in enumerate(right.elements):
            choices = [above[j + 1], best[j]]
            if element == other:
                count, nearness, pairs = above[j]
                apart = abs(sum(left.levels[i : i + 2]) - sum(right.levels[j : j + 2]))
                choices.append((count + 1, nearness - apart, (*pairs, (i, j))))
            best.append(max(choices, key=lambda chain: chain[:2]))
    return list(best[-1][2])
