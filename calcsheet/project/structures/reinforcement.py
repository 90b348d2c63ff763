"""A pile's concrete and bars."""

from __future__ import annotations

import math
from typing import Annotated, NamedTuple

from calcsheet.project.block import Block
from calcsheet.project.kinds import Choice
from calcsheet.project.measure import Measure
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import ONE, GPa, mm


class Concrete(NamedTuple):
    """R_b and E_b of heavy concrete in MPa, from tables 6.8 and 6.11 of СП 63.13330."""

    strength: float
    modulus: float


class Steel(NamedTuple):
    """R_s and the short-term R_sc in MPa, from table 6.14."""

    tension: float
    compression: float


CONCRETES = {
    "B15": Concrete(8.5, 24_000),
    "B20": Concrete(11.5, 27_500),
    "B25": Concrete(14.5, 30_000),
    "B30": Concrete(17, 32_500),
    "B35": Concrete(19.5, 34_500),
    "B40": Concrete(22, 36_000),
    "B45": Concrete(25, 37_000),
    "B50": Concrete(27.5, 38_000),
    "B55": Concrete(30, 39_000),
    "B60": Concrete(33, 39_500),
}
STEELS = {"A240": Steel(210, 210), "A400": Steel(340, 340), "A500": Steel(435, 400), "A600": Steel(520, 400)}


CONCRETE_WEIGHT = 25  # Of reinforced concrete, kN/m³.
STIFFEST_CONCRETE = quantity(60, GPa)


def _classes(*names: str) -> Choice:
    """A class is typed with a Cyrillic letter as often as with a Latin one."""
    return Choice(names, {name.translate(str.maketrans("AB", "АВ")): name for name in names})


CONCRETE = _classes(*CONCRETES)


class Bars(Block):
    """`cover` is to the bar's surface."""

    count: Annotated[Quantity, Measure(ONE, 4, 200, whole=True)]
    diameter: Annotated[Quantity, Measure(mm, 6, 40)]
    steel: Annotated[str, _classes(*STEELS)]
    cover: Annotated[Quantity, Measure(mm, 10, 200)]

    def fit_in(self, width: float, is_round: bool) -> bool:
        """Whether they can stand in one ring without touching, each within the outer third of the width."""
        count, size = self.count.value, self.diameter.value
        ring = width - 2 * self.cover.value - size
        return ring >= width / 3 and (ring * math.sin(math.pi / count) if is_round else 4 * ring / count) > size
