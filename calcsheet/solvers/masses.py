"""For formulas that take a mass, whether the engineer gave a mass or a weight."""

from __future__ import annotations

from dataclasses import replace

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import t


def mass_term(sheet: Sheet, given: Quantity, mass_symbol: str, weight_symbol: str) -> Expr:
    """Lists the input as it was given. A weight is divided by g, in a formula that is left to the caller to print."""
    if given.mass_for_weight:
        return sheet.given(mass_symbol, replace(given, mass_for_weight=False), t)
    return sheet.given(weight_symbol, given) / sheet.gravity


def mass_of(sheet: Sheet, given: Quantity, mass_symbol: str, weight_symbol: str) -> Variable:
    """An input if it was given as a mass, or else a step."""
    mass = mass_term(sheet, given, mass_symbol, weight_symbol)
    return mass if isinstance(mass, Variable) else sheet.step(mass_symbol, mass, t)
