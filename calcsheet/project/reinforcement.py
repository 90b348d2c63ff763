"""A pile's concrete and bars."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.kinds import Choice
from calcsheet.project.measure import Measure
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import ONE, mm


def _classes(*names: str) -> Choice:
    """A class is typed with a Cyrillic letter as often as with a Latin one."""
    return Choice(names, {name.translate(str.maketrans("AB", "АВ")): name for name in names})


CONCRETE = _classes("B15", "B20", "B25", "B30", "B35", "B40", "B45", "B50", "B55", "B60")


class Bars(Block):
    """`cover` is to the bar's surface."""

    count: Annotated[Quantity, Measure(ONE, 4, 200, whole=True)]
    diameter: Annotated[Quantity, Measure(mm, 6, 40)]
    steel: Annotated[str, _classes("A240", "A400", "A500", "A600")]
    cover: Annotated[Quantity, Measure(mm, 10, 200)]
