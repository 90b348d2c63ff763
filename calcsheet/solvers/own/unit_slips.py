"""Habits from calculators and spreadsheets that go wrong where values carry units: radians, and tonnes for a force."""

from __future__ import annotations

import math
from collections.abc import Iterator

from calcsheet.sheet.expression import Binary, Expr, Number, Variable
from calcsheet.sheet.functions import ANGLE
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import DIMENSIONLESS, ONE, Unit, t, t_m3

_RADIAN = math.degrees(1)
# Wide enough for 3.14, 57.3 and 0.0175.
_AS_TYPED = 0.004
_TO_FOUR_DIGITS = 0.0003


def refuse_second_conversion(*formulas: Expr) -> None:
    """`phi*pi/180` is an angle 57 times too small, and `atan(x)*180/pi` one as much too large."""
    for formula in formulas:
        factors = list(_factors(formula, 1))
        if len(factors) == 1:
            refuse_second_conversion(*formula.operands)
            continue
        refuse_second_conversion(*(factor for factor, _ in factors))
        if formula.dimension == ANGLE and (_converts(factors) or _converts(_with_steps_opened(factors))):
            raise Refusal(Phrase("errors.converted_twice"))


def slip_between(left: Unit, right: Unit = ONE) -> Phrase | None:
    """The remedy, where two units that should agree differ only by an angle or by g."""
    gap = left.dimension / right.dimension
    if gap.force or gap.time != -2 * gap.length or gap == DIMENSIONLESS or (gap.angle and gap.length):
        return None
    key = "errors.angle_mismatch" if gap.angle else "errors.mass_mismatch"
    return Phrase(key, left=in_words(left), right=in_words(right))


def warn_of_odd_unit(sheet: Sheet, result: Variable) -> None:
    """For a step with no `unit`, which would have shown the slip."""
    own = result.dimension
    if own.angle and own != ANGLE:
        sheet.warn("angle-in-unit", result=result, unit=result.unit)
    elif own.force and own.time == 2 * own.force and result.unit not in (t, t_m3):
        sheet.warn("mass-in-unit", result=result)


def in_words(unit: Unit) -> Unit | Phrase:
    return Phrase("errors.pure_number") if unit == ONE else unit


def _converts(factors: list[tuple[Expr, int]]) -> bool:
    # With `1 deg` among its factors, a product is the author's own way between a number and an angle.
    if any(isinstance(own, Number) and own.dimension == ANGLE and own.value == 1 for own, _ in factors):
        return False
    constants = [(factor.value, power) for factor, power in factors if _is_constant(factor)]
    halves = {power for value, power in constants if _is_near(value, math.pi) or _is_near(value, 2 * math.pi)}
    return any(
        _is_near(value, _RADIAN) or _is_near(value, 1 / _RADIAN) or (value in (90, 180, 360) and -power in halves)
        for value, power in constants
    )


def _with_steps_opened(factors: list[tuple[Expr, int]]) -> list[tuple[Expr, int]]:
    """The pi may be in an earlier step, and the 180 in this one."""
    return [
        inner
        for own, power in factors
        for inner in _factors((own.formula or own) if isinstance(own, Variable) else own, power)
    ]


def _factors(expr: Expr, power: int) -> Iterator[tuple[Expr, int]]:
    """Each with 1 if it is above the stroke, and −1 if below."""
    if isinstance(expr, Binary) and expr.operator in "*/":
        yield from _factors(expr.left, power)
        yield from _factors(expr.right, -power if expr.operator == "/" else power)
    else:
        yield expr, power


def _is_constant(expr: Expr) -> bool:
    """A pure number as typed, a step such as `k = pi/180`, or a value given to so many digits that it is no other."""
    if expr.dimension != DIMENSIONLESS:
        return False
    if not isinstance(expr, Variable):
        return not expr.variables()
    if expr.formula is not None:
        return not expr.formula.variables()
    return any(_is_near(expr.value, own, _TO_FOUR_DIGITS) for own in (3.14, math.pi, _RADIAN, 1 / _RADIAN))


def _is_near(value: float, constant: float, tolerance: float = _AS_TYPED) -> bool:
    return math.isclose(value, constant, rel_tol=tolerance)
