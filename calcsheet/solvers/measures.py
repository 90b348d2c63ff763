"""The inputs that methods of several subjects take."""

from typing import TYPE_CHECKING

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import PILE_LOAD
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.units import kN, m, mm

DESIGN_LOAD = Measure(kN, 0.1, PILE_LOAD.high)
SETTLEMENT_LIMIT = Measure(mm, 1, 1000)


class Sweep(Block):
    """The sizes that a search tries. A subclass declares the three keys with its own ranges."""

    if TYPE_CHECKING:
        from_: Quantity
        to: Quantity
        step: Quantity

    @property
    def steps(self) -> float:
        """With a margin, so that rounding cannot drop the last size."""
        return (self.to.value - self.from_.value) / self.step.value + 1e-9

    def each(self) -> list[Quantity]:
        return [quantity(self.from_.value + index * self.step.value, m) for index in range(int(self.steps) + 1)]
