"""The three ways to make a variable without printing it: from an input, a formula, or a search."""

from __future__ import annotations

from calcsheet.sheet.digits import RATIO_DIGITS, Digits
from calcsheet.sheet.expression import Expr, Variable, finite, require_same
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import ONE, Unit, percent


def named(symbol: str, value: Quantity, unit: Unit | None = None, meaning: Text | None = None) -> Variable:
    """An input that stays out of the table of inputs, because a table of its own shows it."""
    unit = unit or value.value_unit
    require_same(value.value_unit.dimension, unit.dimension)
    return Variable(symbol, value.digits(), unit, meaning_of(symbol, meaning), given=value)


def computed(symbol: str, formula: Expr, unit: Unit = ONE, meaning: Text | None = None) -> Variable:
    """A result that is not on the sheet yet: a table's cell, or a step for `Sheet.show`."""
    require_same(formula.dimension, unit.dimension)
    return Variable(symbol, _digits(formula.value, unit), unit, meaning_of(symbol, meaning), formula=formula)


def found(symbol: str, value: float, unit: Unit = ONE, meaning: Text | None = None) -> Variable:
    """A value, in kN, m and kPa, that no printed formula gives: the outcome of a fit or a search."""
    return Variable(symbol, _digits(finite(float(value)), unit), unit, meaning_of(symbol, meaning))


def meaning_of(symbol: str, meaning: Text | None) -> Text:
    """Unless one is given, the wording's entry under the symbol."""
    return Phrase(f"symbols.{symbol}") if meaning is None else meaning


def _digits(value: float, unit: Unit) -> Digits:
    return Digits(value, RATIO_DIGITS) if unit == percent else Digits(value)
