"""Bearing capacity of a driven, bored or RIT pile from the code's tables (formulas 7.9 and 7.13), or on rock (7.6)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Nested
from calcsheet.project.kinds import Example
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.solvers.code_piles.by_tables.chapter import close, introduce, toe_and_shaft
from calcsheet.solvers.code_piles.by_tables.finishing import Outcome, over_boreholes
from calcsheet.solvers.code_piles.by_tables.formulas import capacity
from calcsheet.solvers.code_piles.by_tables.inputs import ByTables, Installed
from calcsheet.solvers.code_piles.lengths.attempts import Lengths
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.method import Context, least, method


class PileCapacity(Installed, ByTables):
    lengths: Annotated[Lengths | None, Nested(Lengths), Example("{from: 4 m, to: 14 m, step: 1 m}")] = None


@method(PileCapacity, CODE, limit_state="I", governing=least("capacity"), finish=over_boreholes)
def pile_capacity(sheet: Sheet, given: PileCapacity, context: Context) -> Outcome:
    introduce(sheet, given)

    _, bearing = toe_and_shaft(sheet, given, context.site, given.installed, given.pilot_diameter, context.uncut)
    about = {"pile": given.pile.own_name, "kind": Phrase(f"kinds.{given.pile.type}"), "source": bearing.formula}
    sheet.describe("purpose_on_rock" if bearing.is_on_rock else "purpose", **about)
    if bearing.P_n:
        sheet.describe("less_drag")

    sheet.section("capacity")
    F_d = sheet.show(capacity(bearing), bearing.formula)
    sheet.result("capacity", F_d, kN)
    return close(sheet, bearing, F_d, capacity, context.structure_class)
