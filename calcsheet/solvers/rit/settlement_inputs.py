"""The inputs of `rit_settlement`."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link, Name, Several
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import PILE_LOAD, Pile
from calcsheet.sheet import units
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE
from calcsheet.solvers.load_records import LOAD_RECORD, LoadReading
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT

SHALLOWEST_AVERAGE = 0.01


class RitSettlement(Calculation):
    pile: Annotated[Pile, Link("piles", ("rit",)), Example("P1")]
    loads: Annotated[tuple[Quantity, ...], Several(PILE_LOAD), Example("[30 kN, 60 kN, 90 kN, 120 kN]")]
    averaging_depth: Annotated[Quantity | None, Measure(units.m, 0.1, 200)] = None
    exponent: Annotated[Quantity | None, Measure(ONE, 0.05, 0.95)] = None
    compaction_ratio: Annotated[Quantity, Measure(ONE, 1.05, 50)] = default(5)
    measured: Annotated[tuple[LoadReading, ...], LOAD_RECORD] = ()
    calibration: Annotated[str | None, Name()] = None
    consolidated: Annotated[bool | None, Flag()] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("90 kN")] = None
    settlement_limit: Annotated[Quantity | None, SETTLEMENT_LIMIT, Example("20 mm")] = None

    def verify(self) -> None:
        self.together("design_load", "settlement_limit")
        if self.averaging_depth and self.averaging_depth.value < self.pile.head_depth.value + SHALLOWEST_AVERAGE:
            raise Refusal(Phrase("errors.averaging_above_head", head=self.pile.head_depth), self.averaging_depth)

    @property
    def lowest_depth(self) -> float:
        return self.averaging_depth.value if self.averaging_depth else self.pile.toe_depth
