"""The inputs of a capacity found from the tables."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.project.piles import PILE_LENGTH, PILE_WIDTH, Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, m
from calcsheet.solvers.code_piles.allowable_load import LoadCheck

MOST_LENGTHS = 1000
FACTOR = Measure(ONE, 0.1, 3)
_SLACK = 1e-9


class Lengths(Block):
    from_: Annotated[Quantity, replace(PILE_LENGTH, low=0)]
    to: Annotated[Quantity, PILE_LENGTH]
    step: Annotated[Quantity, Measure(m, 0.001, 50)]

    def verify(self) -> None:
        if self.to.value <= self.from_.value:
            raise Refusal(Phrase("errors.lengths_reversed", first=self.from_, last=self.to), self.to)
        if self._steps >= MOST_LENGTHS:
            raise Refusal(Phrase("errors.too_many_lengths", count=int(self._steps) + 1, most=MOST_LENGTHS), self.step)
        if self._steps < 1:
            raise Refusal(Phrase("errors.step_too_long", step=self.step), self.step)

    @property
    def _steps(self) -> float:
        return (self.to.value - self.from_.value) / self.step.value + _SLACK

    def each(self) -> list[Quantity]:
        return [quantity(self.from_.value + index * self.step.value, m) for index in range(math.floor(self._steps) + 1)]


class ByTables(LoadCheck):
    pile: Annotated[Pile, Link("piles"), Example("P2")]
    condition_factor: Annotated[Quantity | None, FACTOR] = None
    tip_factor: Annotated[Quantity | None, FACTOR] = None
    shaft_factor: Annotated[Quantity | None, FACTOR] = None
    mean_diameter: Annotated[Quantity | None, PILE_WIDTH] = None
    lengths: Annotated[Lengths | None, Nested(Lengths)] = None

    def verify(self) -> None:
        if self.pile.type != "rit":
            self.refuse_unused("mean_diameter", because=f"type: {self.pile.type}")
        elif mean := self.mean_diameter:
            shaft, bulb = self.pile.width, self.pile.need("bulb_diameter")
            if mean.value < shaft.value or mean.value > bulb.value:
                raise Refusal(Phrase("errors.mean_diameter", shaft=shaft, bulb=bulb), mean)
