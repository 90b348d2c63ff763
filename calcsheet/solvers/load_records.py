"""A static load test's record: readings as taken, and the first-loading curve within them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.piles import PILE_LOAD
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import kN, mm

DESIGN_LOAD = Measure(kN, 0.1, PILE_LOAD.high)
SETTLEMENT_LIMIT = Measure(mm, 1, 1000)


class LoadReading(Block):
    load: Annotated[Quantity, PILE_LOAD]
    settlement: Annotated[Quantity, Measure(mm, 0, 1000)]


def first_loading(record: Sequence[LoadReading]) -> list[LoadReading]:
    """Each load higher than any before it, with the last reading of that hold. Zero loads are left out."""
    curve: list[LoadReading] = []
    highest, holding = 0.0, False
    for reading in record:
        if reading.load.value > highest:
            curve.append(reading)
            highest, holding = reading.load.value, True
        elif holding and reading.load.value == highest:
            curve[-1] = reading
        else:
            holding = False
    return curve
