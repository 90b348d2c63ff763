"""A static load test's record: readings as taken, and the first-loading curve within them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.piles import PILE_LOAD
from calcsheet.sheet.figures import Point
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import kN, mm

DESIGN_LOAD = Measure(kN, 0.1, PILE_LOAD.high)
SETTLEMENT_LIMIT = Measure(mm, 1, 1000)
MOST_POINTS_DRAWN = 2000
MOST_MARKERS = 100


class LoadReading(Block):
    load: Annotated[Quantity, PILE_LOAD]
    settlement: Annotated[Quantity, Measure(mm, 0, 1000)]


def worked_load(design_load: Quantity | None, loads: Sequence[Quantity], key: str) -> tuple[Quantity, Phrase | None]:
    """The load to work in full, and a note on the choice. `key` is the wording's name for a design load."""
    if design_load:
        return design_load, Phrase(key)
    return max(loads, key=lambda own: own.value), Phrase("text.largest_load") if len(loads) > 1 else None


def first_loading(record: Sequence[LoadReading]) -> list[LoadReading]:
    """Each load higher than any before it, with the last reading of that hold. Zero loads are left out."""
    curve: list[LoadReading] = []
    highest, holding = 0.0, False
    for reading in record:
        load = reading.load.value
        if load > highest:
            curve.append(reading)
            highest, holding = load, True
        elif holding and load == highest:
            curve[-1] = reading
        else:
            holding = False
    return curve


def outline(points: Sequence[Point], most: int = MOST_POINTS_DRAWN) -> list[Point]:
    """At most `most` points for a chart, in order. Each stretch keeps its ends and extremes, so no cycle is lost."""
    if len(points) <= most:
        return list(points)
    kept: set[int] = set()
    size = math.ceil(len(points) / (most // 6))
    for start in range(0, len(points), size):
        stretch = range(start, min(start + size, len(points)))
        kept |= {stretch[0], stretch[-1]}
        for coordinates in zip(*(points[index] for index in stretch), strict=True):
            kept |= {start + coordinates.index(extreme(coordinates)) for extreme in (min, max)}
    return [points[index] for index in sorted(kept)]
