"""The first-loading curve of a static test, and where it first meets a line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import kN, mm
from calcsheet.sheet.variables import named
from calcsheet.solvers.load_records import LoadReading

_NOISE = 1e-12


@dataclass(frozen=True)
class LoadStep:
    """A point of the curve, as plain numbers for speed. Step 0 is the origin, which has no reading."""

    number: int
    load: float
    settlement: float
    reading: LoadReading | None = None

    def P(self, symbol: str = "P", meaning: str = "P") -> Variable:
        load = self.reading.load if self.reading else quantity(0, kN)
        return named(symbol, load, kN, Phrase(f"symbols.{meaning}", step=self.number))

    def s(self, symbol: str = "s", meaning: str = "s") -> Variable:
        settlement = self.reading.settlement if self.reading else quantity(0, mm)
        return named(symbol, settlement, mm, Phrase(f"symbols.{meaning}", step=self.number))

    def numbered(self) -> tuple[Variable, Variable]:
        """The load and the settlement, with the step's number for a subscript."""
        return self.P(f"P_{self.number}", "P_k"), self.s(f"s_{self.number}", "s_k")


def load_steps(curve: Sequence[LoadReading]) -> list[LoadStep]:
    return [LoadStep(number, own.load.value, own.settlement.value, own) for number, own in enumerate(curve, 1)]


def first_crossing(steps: Sequence[LoadStep], excess: Callable[[LoadStep], float]) -> tuple[LoadStep, LoadStep] | None:
    """The neighbouring steps between which `excess`, which is negative at the origin, first reaches zero."""
    before = LoadStep(0, 0, 0)
    for step in steps:
        if excess(step) >= -_NOISE:
            return before, step
        before = step
    return None
