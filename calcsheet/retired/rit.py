"""The released printing of a RIT pile's formula (2)."""

from __future__ import annotations

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.rit.sources import PAPER
from calcsheet.solvers.rit.treated_zones import Compacted, show_treated_shaft


def show_compacted(sheet: Sheet, result: Compacted) -> Variable:
    sheet.show(result.F_R, PAPER.eq(2))
    show_treated_shaft(sheet, result)
    sheet.show(result.F_f)
    return sheet.show(result.F_d, PAPER.eq(2))
