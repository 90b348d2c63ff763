"""What the methods that compute a pile's settlement share. Its wording is in `settlement.yaml`."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN


def worked_load(sheet: Sheet, symbol: str, design_load: Quantity | None, loads: Sequence[Quantity]) -> Variable:
    """Lists the load to work in full: the design load, or else the largest."""
    if design_load:
        return sheet.given(symbol, design_load, kN, note=Phrase("text.design_load"))
    largest = max(loads, key=lambda own: own.value)
    return sheet.given(symbol, largest, kN, note=Phrase("text.largest_load") if len(loads) > 1 else None)


def conclude_on_limit(sheet: Sheet, limit: Variable, is_within: bool, is_applicable: bool) -> None:
    """Outside its range a method can fail a pile, but cannot pass it."""
    if not is_within:
        sheet.conclude("limit_exceeded", s_u=limit)
    else:
        sheet.conclude("within_limit" if is_applicable else "unproven", s_u=limit)
