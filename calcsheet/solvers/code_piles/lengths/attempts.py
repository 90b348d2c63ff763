"""The lengths to try, and what comes of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import PILE_LENGTH
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Point
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import m
from calcsheet.solvers.measures import Sweep

MOST_LENGTHS = 1000


class Lengths(Sweep):
    from_: Annotated[Quantity, replace(PILE_LENGTH, low=0)]
    to: Annotated[Quantity, PILE_LENGTH]
    step: Annotated[Quantity, Measure(m, 0.001, 50)]

    def verify(self) -> None:
        if self.to.value <= self.from_.value:
            raise Refusal(Phrase("errors.lengths_reversed", first=self.from_, last=self.to), self.to)
        if self.steps >= MOST_LENGTHS:
            raise Refusal(Phrase("errors.too_many_lengths", count=int(self.steps) + 1, most=MOST_LENGTHS), self.step)
        if self.steps < 1:
            raise Refusal(Phrase("errors.step_too_long", step=self.step), self.step)


@dataclass(frozen=True)
class Attempt:
    """`cells` stand in the table between the length and F_d. A `fault` rules the length out whatever it carries."""

    length: Quantity
    F_d: Variable
    cells: Sequence[Cell] = ()
    fault: Phrase | None = None
    borehole: str | None = None

    @property
    def point(self) -> Point:
        return self.F_d.value, self.length.value


@dataclass(frozen=True)
class Gap:
    """A length for which the method has no answer."""

    length: Quantity
    why: Phrase
    borehole: str | None = None


def worst_of(outcomes: Sequence[Attempt | Gap]) -> Attempt | Gap:
    """One length at several boreholes: the least capacity, with any fault that another borehole has."""
    by_name = sorted(outcomes, key=lambda outcome: outcome.borehole or "")
    attempts = [outcome for outcome in by_name if isinstance(outcome, Attempt)]
    if len(attempts) < len(outcomes):
        return next(outcome for outcome in by_name if isinstance(outcome, Gap))
    least = min(attempts, key=lambda attempt: attempt.F_d.value)
    faulty = next((attempt for attempt in attempts if attempt.fault), None)
    if least.fault or not faulty:
        return least
    return replace(least, fault=Phrase("text.fault_at", fault=faulty.fault, name=faulty.borehole))
