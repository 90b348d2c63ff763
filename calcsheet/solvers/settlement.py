"""What the methods that compute a pile's settlement share. Its wording is in `settlement.yaml`."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m
from calcsheet.solvers.code_piles.allowable_load import capacities_of, is_said_to_be_consolidated
from calcsheet.solvers.code_piles.pile_conditions import THICKEST_HARMLESS_FILL
from calcsheet.solvers.method import Context


def worked_load(sheet: Sheet, symbol: str, design_load: Quantity | None, loads: Sequence[Quantity]) -> Variable:
    """Lists the load to work in full: the design load, or else the largest."""
    if design_load:
        return sheet.given(symbol, design_load, kN, note=Phrase("text.design_load"))
    largest = max(loads, key=lambda own: own.value)
    return sheet.given(symbol, largest, kN, note=Phrase("text.largest_load") if len(loads) > 1 else None)


def warn_above_allowable(sheet: Sheet, context: Context, pile: Pile, loads: Sequence[Variable]) -> None:
    """Clause 7.4.1 of СП 24.13330. A test may allow more than the tables do, so the largest allowable load counts."""
    heaviest, allowed = max(loads, key=lambda own: own.value), []
    for name in (own.id for own in capacities_of(pile, context)):
        if load := context.any_result(name, "allowable_load"):
            if heaviest.value <= load.value:
                return
            allowed.append((load, name))
    if allowed:
        limit, name = max(allowed, key=lambda own: own[0].value)
        sheet.warn("load-above-allowable", N=heaviest, allowable=limit, chapter=ChapterLink(name))


def require_settled_fill(sheet: Sheet, context: Context, pile: Pile, consolidated: bool | None) -> None:
    """Clause 7.2.30. What the pile's capacity is told of the fill holds for its settlement too."""
    if context.site.new_fill <= THICKEST_HARMLESS_FILL:
        return
    thickness, capacities = quantity(context.site.new_fill, m), capacities_of(pile, context)
    if consolidated or (consolidated is None and is_said_to_be_consolidated(capacities)):
        sheet.assume("fill_has_settled")
    elif any(own.has("negative_friction_depth") for own in capacities):
        sheet.warn("settling-fill", "drag_known", thickness=thickness)
    else:
        sheet.breach("settling-fill", "unknown", thickness=thickness)


def conclude_on_limit(sheet: Sheet, limit: Variable, is_within: bool, is_applicable: bool) -> None:
    """Outside its range a method can fail a pile, but cannot pass it."""
    if not is_within:
        sheet.conclude("limit_exceeded", s_u=limit)
    else:
        sheet.conclude("within_limit" if is_applicable else "unproven", s_u=limit)
