"""γ_n for a load that comes from a group. A group's results leave it out, so each check that uses them applies it."""

from __future__ import annotations

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.allowable_load import Factors, importance_factor
from calcsheet.solvers.method import Context

_UNFACTORED = ("pile_group", "pile_lateral")


def importance_of(sheet: Sheet, context: Context, stated: Quantity | None, *loads: Quantity | None) -> Variable | None:
    """Lists the largest of the `stated` γ_n and those behind the loads. Without any, they are taken to include it."""
    names = [load.reference.calculation for load in loads if load and load.reference]
    factors = [
        (row.value.value, name)
        for name in names
        if (solved := context.earlier(name)).given.method in _UNFACTORED
        for row in solved.sheet.inputs
        if isinstance(row.value, Variable) and row.value.symbol == "γ_n"
    ]
    factor, name = max(factors, default=(0.0, ""))
    if stated and stated.value >= factor:
        return importance_factor(sheet, Factors.model_construct(importance_factor=stated), context.structure_class)
    if not factors:
        sheet.assume("factored_loads")
        return None
    if stated:
        sheet.warn("importance-inherited", stated=stated, least=quantity(factor), chapter=ChapterLink(name))
    if factor == 1:
        return None
    return sheet.given("γ_n", quantity(factor), note=Phrase("text.as_in_chapter", chapter=ChapterLink(name)))
