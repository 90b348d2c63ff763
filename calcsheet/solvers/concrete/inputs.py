"""What `pile_strength` reads."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import PILE_LENGTH, PILE_LOAD, Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, kN, kNm, m


class PileStrength(Calculation):
    pile: Annotated[Pile, Link("piles"), Example("P4")]
    force: Annotated[Quantity, Measure(kN, -PILE_LOAD.high, PILE_LOAD.high), Example("500 kN")]
    moment: Annotated[Quantity | None, Measure(kNm, -100_000, 100_000), Example("20 kN*m")] = None
    buckling_length: Annotated[Quantity | None, Measure(m, 0.1, 240), Example("3 m")] = None
    length_factor: Annotated[Quantity | None, Measure(ONE, 0.5, 2)] = None
    importance_factor: Annotated[Quantity | None, Measure(ONE, 1, 2)] = None
    indeterminate: Annotated[bool, Flag()] = False
    concreting_factor: Annotated[Quantity | None, Measure(ONE, 0.3, 1)] = None
    lifted_length: Annotated[Quantity | None, PILE_LENGTH] = None

    def verify(self) -> None:
        is_driven = self.pile.type == "driven"
        self.refuse_unused("concreting_factor" if is_driven else "lifted_length", because=f"type: {self.pile.type}")
        if not (is_driven or self.concreting_factor):
            raise Refusal(Phrase("errors.no_concreting_factor"), self)
        if self.force.value > 0 and not self.buckling_length:
            raise Refusal(Phrase("errors.no_buckling_length"), self)
        if self.force.value == 0 and (not self.moment or self.moment.value == 0):
            raise Refusal(Phrase("errors.no_load"), self.force)

    @property
    def effective_length(self) -> float:
        return self.need("buckling_length").value * (self.length_factor.value if self.length_factor else 1)
