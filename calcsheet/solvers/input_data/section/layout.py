"""How a line of boreholes is shared out among sheets, and where each stands on its sheet."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from calcsheet.solvers.input_data.section.logs import Log, Structure

WIDTH = 146.0
STRUCTURE_PITCH = 10.0
# On a borehole's left stand its depths and the elements' numbers, and on its right the foundations.
LEFT_ROOM = 14.0
_LEAST_GAP = 20.0
_MOST_GAPS = 5


def parts(logs: Sequence[Log]) -> list[Sequence[Log]]:
    """Each part begins with the borehole that ended the one before."""
    gaps = len(logs) - 1
    count = max(math.ceil(gaps / _MOST_GAPS), 1)
    ends = [math.ceil(gaps * index / count) for index in range(count + 1)]
    return [logs[start : end + 1] for start, end in pairwise(ends)]


def broken_off(logs: Sequence[Log]) -> list[Log]:
    """A long stretch of the last stratum, under every boundary and foundation, would only cramp what is above it."""
    shown = [level for log in logs for level in (*log.levels[:-1], log.water, log.graded) if level is not None]
    shown += [own.bottom for log in logs for own in log.structures]
    floor = min(shown) - max(0.3 * (max(shown) - min(shown)), 3)
    if min(log.levels[-1] for log in logs) > floor - 3:
        return list(logs)
    return [replace(log, levels=[*log.levels[:-1], max(log.levels[-1], floor)]) for log in logs]


def distances(logs: Sequence[Log]) -> list[float] | None:
    """None unless every borehole has a position."""
    points = [log.position for log in logs if log.position]
    return [math.dist(*pair) for pair in pairwise(points)] if len(points) == len(logs) else None


def abscissas(logs: Sequence[Log]) -> tuple[list[float], bool]:
    """Where the boreholes stand, and whether that is to scale: those too close to be labelled are moved apart."""
    if len(logs) == 1:
        return [max(WIDTH / 2 - STRUCTURE_PITCH * max(len(logs[0].structures) - 2, 0), 2 * LEFT_ROOM)], True
    beside_last = max(min(len(logs[-1].structures), _MOST_GAPS + 1 - len(logs), 3), 1)
    right_room = 2 + STRUCTURE_PITCH * beside_last
    room, apart = WIDTH - LEFT_ROOM - right_room, distances(logs)
    lengths = apart if apart and any(apart) else [1.0] * (len(logs) - 1)
    ordered = sorted(lengths)
    scale = min((room - _LEAST_GAP * few) / sum(ordered[few:]) for few in range(len(ordered)))
    gaps = [max(length * scale, _LEAST_GAP) for length in lengths]
    return list(accumulate(gaps, initial=LEFT_ROOM)), lengths is apart and ordered[0] * scale > _LEAST_GAP - 1e-6


def dealt(logs: Sequence[Log], xs: Sequence[float], drawn: Counter[str]) -> list[list[Structure]]:
    """The foundations beside each borehole: all that fit, and of more, those `drawn` least often so far."""
    chosen = []
    for log, x, edge in zip(logs, xs, [*(own - LEFT_ROOM for own in xs[1:]), WIDTH], strict=True):
        rarest = sorted(log.structures, key=lambda own: drawn[own.name])
        fitting = {own.name for own in rarest[: max(int((edge - x - 1) / STRUCTURE_PITCH), 1)]}
        drawn.update(fitting)
        chosen.append([own for own in log.structures if own.name in fitting])
    return chosen
