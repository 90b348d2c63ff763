"""What `pile_lateral` reads."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Choice, Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.pile_caps import PileCap
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, kN, kNm, kNm2, mm
from calcsheet.solvers.code_piles.pile_conditions import key_against_solid

_HEADS = Choice(
    ("free", "fixed"), {"свободная": "free", "шарнирная": "free", "жесткая": "fixed", "защемленная": "fixed"}
)


class PileLateral(Calculation):
    pile: Annotated[Pile, Link("piles"), Example("P2")]
    shear: Annotated[Quantity, Measure(kN, 0, 20_000), Example("15 kN")]
    moment: Annotated[Quantity | None, Measure(kNm, -100_000, 100_000)] = None
    head: Annotated[str, _HEADS, Example("fixed")] = "free"
    displacement_limit: Annotated[Quantity | None, Measure(mm, 1, 500), Example("10 mm")] = None
    rotation_limit: Annotated[Quantity | None, Measure(ONE, 0.0001, 0.1)] = None
    foundation: Annotated[PileCap | None, Link("foundations", ("pile_cap",))] = None
    group_factor: Annotated[Quantity | None, Measure(ONE, 0.05, 1)] = None
    bending_stiffness: Annotated[Quantity | None, Measure(kNm2, 1, 1e10)] = None
    importance_factor: Annotated[Quantity | None, Measure(ONE, 1, 2)] = None
    duration_factor: Annotated[Quantity, Measure(ONE, 0.25, 1)] = default(0.25)
    cohesion_factor: Annotated[Quantity | None, Measure(ONE, 0, 0.6)] = None
    thrust: Annotated[bool, Flag()] = False

    def verify(self) -> None:
        if self.head == "fixed":
            self.refuse_unused("moment", "rotation_limit", because="head: fixed")
        if self.shear.value == 0 and (not self.moment or self.moment.value == 0):
            raise Refusal(Phrase("errors.no_load"), self.shear)
        if (key := key_against_solid(self.pile)) and not self.bending_stiffness:
            raise Refusal(Phrase("errors.not_solid", pile=self.pile.own_name, key=key), self.place_of("pile"))
        if self.foundation:
            self.refuse_unused("group_factor", because=f"foundation: {self.foundation.own_name}")
            if self.foundation.pile.own_name != self.pile.own_name:
                message = Phrase("errors.other_pile", pile=self.foundation.pile.own_name)
                raise Refusal(message, self.place_of("foundation"))
