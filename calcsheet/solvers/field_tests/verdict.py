"""The closing sentence of a field test."""

from __future__ import annotations

from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.allowable_load import Allowance


def conclude_if_proved(sheet: Sheet, allowance: Allowance, is_valid: bool) -> None:
    """A test that the code does not accept can fail a pile, but cannot pass it."""
    if allowance.condition(allowance.F_d) and not is_valid:
        sheet.conclude("unproven", N=allowance.N)
    else:
        allowance.conclude(sheet)
