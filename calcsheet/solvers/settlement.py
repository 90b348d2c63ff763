"""What the methods that compute a pile's settlement share. Its wording is in `settlement.yaml`."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.solvers.method import Context


def worked_load(sheet: Sheet, symbol: str, design_load: Quantity | None, loads: Sequence[Quantity]) -> Variable:
    """Lists the load to work in full: the design load, or else the largest."""
    if design_load:
        return sheet.given(symbol, design_load, kN, note=Phrase("text.design_load"))
    largest = max(loads, key=lambda own: own.value)
    return sheet.given(symbol, largest, kN, note=Phrase("text.largest_load") if len(loads) > 1 else None)


def warn_above_allowable(sheet: Sheet, context: Context, pile: Pile, loads: Sequence[Variable]) -> None:
    """Clause 7.4.1 of СП 24.13330. A test may allow more than the tables do, so the largest allowable load counts."""
    allowed = [
        (load, name)
        for name, solved in context.solved.items()
        if solved and solved.given.method != "pile_uplift" and "allowable_load" in solved.sheet.results
        if (other := getattr(solved.given, "pile", None)) and other.own_name == pile.own_name
        if (load := solved.sheet.results["allowable_load"].variables[0])
    ]
    if allowed:
        limit, name = max(allowed, key=lambda own: own[0].value)
        if (heaviest := max(loads, key=lambda own: own.value)).value > limit.value:
            sheet.warn("load-above-allowable", N=heaviest, allowable=limit, chapter=ChapterLink(name))


def conclude_on_limit(sheet: Sheet, limit: Variable, is_within: bool, is_applicable: bool) -> None:
    """Outside its range a method can fail a pile, but cannot pass it."""
    if not is_within:
        sheet.conclude("limit_exceeded", s_u=limit)
    else:
        sheet.conclude("within_limit" if is_applicable else "unproven", s_u=limit)
