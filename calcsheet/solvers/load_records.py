"""A static load test's record: readings as taken, and the first-loading curve within them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.piles import PILE_LOAD
from calcsheet.project.rows import Rows
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import mm


class LoadReading(Block):
    load: Annotated[Quantity, PILE_LOAD]
    settlement: Annotated[Quantity, Measure(mm, 0, 1000)]


LOAD_RECORD = Rows(LoadReading, once=("load",), subject="pile")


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
