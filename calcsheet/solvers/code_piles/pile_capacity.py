"""Bearing capacity of a driven, bored or RIT pile from the code's tables (formulas 7.9 and 7.13)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Nested
from calcsheet.project.kinds import Choice, Example
from calcsheet.project.piles import PILE_WIDTH
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.solvers.code_piles.by_tables.chapter import finish, introduce, toe_and_shaft
from calcsheet.solvers.code_piles.by_tables.formulas import capacity
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables, Lengths
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.method import Context, method

# The first of each is the default.
_INSTALLATIONS = {
    "driven": ("hammer", "pilot_hole", "jetted", "vibrated", "jacked"),
    "bored": ("dry", "slurry", "stiff_mix", "displacement", "vibro_stamped", "injected", "barrette", "column"),
    "rit": ("rit",),
}


class PileCapacity(ByTables):
    lengths: Annotated[Lengths | None, Nested(Lengths), Example("{from: 4 m, to: 14 m, step: 1 m}")] = None
    installation: Annotated[str | None, Choice((*_INSTALLATIONS["driven"], *_INSTALLATIONS["bored"]))] = None
    pilot_diameter: Annotated[Quantity | None, PILE_WIDTH] = None

    def verify(self) -> None:
        super().verify()
        if self.pile.type == "rit":
            self.refuse_unused("installation", because="type: rit")
        if self.installed not in (known := _INSTALLATIONS[self.pile.type]):
            message = Phrase("errors.installation", name=self.installed, type=self.pile.type, known=known)
            raise Refusal(message, self.place_of("installation"))
        if self.installed != "pilot_hole":
            self.refuse_unused("pilot_diameter", because=f"installation: {self.installed}")
        elif not self.shaft_factor and (hole := self.need("pilot_diameter")).value > self.pile.width.value:
            raise Refusal(Phrase("errors.wide_pilot_hole", hole=hole, width=self.pile.width), hole)

    @property
    def installed(self) -> str:
        return self.installation or _INSTALLATIONS[self.pile.type][0]


@method(PileCapacity, CODE)
def pile_capacity(sheet: Sheet, given: PileCapacity, context: Context) -> None:
    introduce(sheet, given)
    way = Phrase(f"installations.{given.installed}")
    is_default = given.pile.type != "rit" and not given.installation
    sheet.fact("installation", Phrase("text.by_default", of=way) if is_default else way)
    ground, bearing = toe_and_shaft(sheet, given, context.site, given.installed, given.pilot_diameter)
    sheet.describe("purpose", pile=given.pile.own_name, kind=Phrase(f"kinds.{given.pile.type}"), source=ground.formula)
    if given.installed in ("pilot_hole", "jetted"):
        sheet.assume(given.installed)
    if given.pile.type == "bored" and given.pile.side:
        sheet.assume("square")

    sheet.section("capacity")
    F_d = sheet.show(capacity(bearing), ground.formula)
    sheet.result("capacity", F_d, kN)
    finish(sheet, ground, bearing, F_d, capacity)
