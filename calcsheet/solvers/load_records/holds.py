"""Finds the steps of first loading among readings whose load drifts, sags, or is logged while it rises.

The tolerances are ours. The code's steps are at least 1/15 of the limit load, which is well beyond them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median, median_low
from typing import NamedTuple

# Shares of the hold's load, but for the jitter, which is a share of the test's largest.
DRIFT = 0.02
JITTER = 0.002
SAG = 0.05
SAG_WHILE_SINKING = 0.15
_UNLOADING = 0.25
# In metres: what the code calls a settlement that has stopped.
STILL = 0.0001
_FEWEST_IN_A_LOGGED_HOLD = 5
_FEWEST_FOR_A_TREND = 8
_WIDEST_STEP = 1.5


class Point(NamedTuple):
    """`number` is the reading's place in the record, from 0."""

    number: int
    load: float
    settlement: float


class Hold(NamedTuple):
    """One step. It has the load of the reading `level`, and the settlement of the reading `end`."""

    points: Sequence[Point]
    level: Point
    end: Point

    @property
    def load(self) -> float:
        return self.level.load

    @property
    def is_steady(self) -> bool:
        return all(point.load == self.load for point in self.points)

    @property
    def is_interrupted(self) -> bool:
        return self.points[-1].number - self.points[0].number >= len(self.points)


def holds_in(points: Sequence[Point]) -> list[Hold]:
    """In order of rising load. A reading that belongs to no hold is a step by itself, as on a continuous ramp."""
    jitter = JITTER * max((point.load for point in points), default=0)
    runs = [_without_rebound(run) for run in _runs(points, jitter)]
    holds: list[Hold] = []
    for before, run, after in zip([None, *runs], runs, [*runs[1:], None], strict=False):
        width = DRIFT * run[0].load + jitter
        is_approached, is_left = _adjoin(before, run, width), _adjoin(run, after, width)
        if (is_approached or is_left) and _is_ramp(run, width):
            for point in run:
                holds += [_hold([point])] if not holds or point.load > holds[-1].load else []
            continue
        hold = _hold(_without_next_rise(run) if is_left else run)
        # What came just before at nearly this load is the start of the same hold, or the pump's last strokes.
        while holds and holds[-1].load >= hold.load * (1 - (SAG if len(holds[-1].points) < len(run) else DRIFT)):
            earlier = holds.pop()
            hold = _hold([*earlier.points, *hold.points]) if len(earlier.points) > 1 else _led_by(earlier, hold)
        holds.append(hold)
    return _without_transits(holds)


def _runs(points: Sequence[Point], jitter: float) -> Iterator[list[Point]]:
    """Stretches of nearly one load, each above all before it. Unloading and reloading are in none.

    A stretch goes on after a dip in the load, unless the dip was deep and the pile rose in it.
    """
    run: list[Point] = []
    is_open, ceiling, top, lowest = False, 0.0, 0.0, 0.0
    for point in points:
        if point.load > ceiling:
            if run:
                yield run
            run, is_open, top, lowest = [point], True, point.load, point.load
            ceiling = point.load * (1 + DRIFT) + jitter
        elif is_open and point.load >= min(top * (1 - _sag(run[-1], point)), lowest) - jitter:
            run.append(point)
            top = max(top, point.load)
            lowest = min(lowest, point.load) if _sag(run[-2], point) > SAG else lowest
        elif run:
            ceiling = top * (1 + DRIFT) + jitter
            is_open &= point.load >= top * (1 - _UNLOADING) or point.settlement >= run[-1].settlement - STILL
    if run:
        yield run


def _sag(before: Point, point: Point) -> float:
    """A pile that is being unloaded does not sink."""
    return SAG_WHILE_SINKING if point.settlement > before.settlement + STILL else SAG


def _without_rebound(run: list[Point]) -> list[Point]:
    """Less the first readings of an unloading, which a logger takes at nearly the hold's load."""
    level, deepest = median(point.load for point in run), max(point.settlement for point in run)
    end = len(run)
    while end > 1 and run[end - 1].load < run[end - 2].load and run[end - 1].settlement < deepest:
        end -= 1
    return run if run[-1].load == level == run[0].load else run[:end]


def _adjoin(lower: list[Point] | None, upper: list[Point] | None, width: float) -> bool:
    """Whether the load goes from one stretch to the next with no jump."""
    return lower is not None and upper is not None and upper[0].load - lower[-1].load < 1.5 * width


def _is_ramp(run: list[Point], width: float) -> bool:
    """Whether the load only passes through this stretch."""
    loads, count = [point.load for point in run], len(run)
    scatter = max((earlier - later for earlier, later in pairwise(loads)), default=-1)
    if scatter < 0 or count < _FEWEST_FOR_A_TREND:
        return scatter < 0
    # Through its scatter, a ramp still rises in every quarter; a stretch that holds part of a step does not.
    quarters = [median(loads[count * n // 4 : count * (n + 1) // 4]) for n in range(4)]
    return all(later - earlier > max(width / 8, scatter / 2) for earlier, later in pairwise(quarters))


def _without_next_rise(run: list[Point]) -> list[Point]:
    """Less the first readings of the rise to the next step."""
    early = [point.load for point in run[: (len(run) + 1) * 2 // 3]]
    top = 2 * max(early) - median(early)
    return run[: max(index for index, point in enumerate(run, 1) if point.load <= top)]


def _hold(points: Sequence[Point]) -> Hold:
    """A steady hold ends with its last reading. One that drifts has its median load and its largest settlement."""
    level = sorted(points, key=lambda point: point.load)[(len(points) - 1) // 2]
    if all(point.load == level.load for point in points):
        return Hold(points, points[-1], points[-1])
    return Hold(points, level, max(reversed(points), key=lambda point: point.settlement))


def _led_by(first: Hold, hold: Hold) -> Hold:
    return hold._replace(points=[*first.points, *hold.points])


def _without_transits(holds: list[Hold]) -> list[Hold]:
    """Between a logger's long holds lie readings taken while the load rose, before the pile had time to settle.

    Those after the last long hold count as one more step, which was cut short.
    """
    logged = [index for index, hold in enumerate(holds) if len(hold.points) >= _FEWEST_IN_A_LOGGED_HOLD]
    if len(logged) < 2:
        return holds
    widest = _WIDEST_STEP * median_low(b - a for a, b in pairwise([0, *(holds[index].load for index in logged)]))
    kept: list[Hold] = []
    for start, end in pairwise([-1, *logged, len(holds) - 1]):
        rise = holds[end].load - (holds[start].load if start >= 0 else 0)
        kept += holds[start + 1 : end + 1][-1 if rise <= widest else 0 :]
    return kept
