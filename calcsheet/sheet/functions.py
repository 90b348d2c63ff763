"""The functions that formulas may call. Angles are in degrees."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal

from calcsheet.sheet.expression import (
    Bare,
    Expr,
    Measured,
    Number,
    Operand,
    Pi,
    Total,
    Variable,
    finite,
    is_zero,
    lift,
    require_same,
)
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import DimensionError, Refusal
from calcsheet.sheet.units import DIMENSIONLESS, Dimension, Unit, base_unit, deg

ANGLE = deg.dimension
_WHOLE_NUMBER_NOISE = 1e-14


@dataclass(frozen=True)
class Function:
    """`takes` is the argument's dimension, or None for any; `gives` derives the result's from it."""

    name: str
    compute: Callable[..., float]
    takes: Dimension | None
    gives: Callable[[Dimension], Dimension]
    variadic: bool = False

    def __call__(self, *arguments: Operand) -> Expr:
        return Call(self, tuple(lift(argument) for argument in arguments))


@dataclass(frozen=True, eq=False)
class Call(Expr):
    function: Function
    arguments: tuple[Expr, ...]

    @property
    def value(self) -> float:
        values = [argument.value for argument in self.arguments]
        try:
            return finite(float(self.function.compute(*values)))
        except OverflowError:
            return finite(math.inf)
        except Refusal:
            raise
        except (ValueError, ZeroDivisionError):
            key = "arithmetic.negative_root" if self.function is sqrt else "arithmetic.undefined"
            raise Refusal(Phrase(key, function=self.function.name, value=values[0])) from None

    @property
    def dimension(self) -> Dimension:
        telling = [argument for argument in self.arguments if not is_zero(argument)] or self.arguments
        given = require_same(*(argument.dimension for argument in telling))
        if self.function.takes not in (None, given):
            key = "arithmetic.needs_angle" if self.function.takes == ANGLE else "arithmetic.needs_number"
            raise DimensionError(Phrase(key, function=self.function.name, unit=base_unit(given)))
        return self.function.gives(given)

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments

    def substituted(self) -> Expr:
        arguments = tuple(argument.substituted() for argument in self.arguments)
        if self.function in (floor, ceil) and _whole_but_for_noise(arguments[0].value):
            # 0.3/0.1 is 3 on a decimal calculator and 2.99… on a binary one: with no brackets, both agree.
            return arguments[0]
        return Call(self.function, arguments)


def _whole_but_for_noise(value: float) -> bool:
    return 0 < abs(value - round(value)) <= _WHOLE_NUMBER_NOISE * abs(value)


def _to_whole(towards: Callable[[float], int]) -> Callable[[float], float]:
    return lambda value: round(value) if _whole_but_for_noise(value) else towards(value)


def _sin(angle: float) -> float:
    return 0.0 if angle % 180 == 0 else math.sin(math.radians(angle))


def _cos(angle: float) -> float:
    return 0.0 if angle % 180 == 90 else math.cos(math.radians(angle))


def _tan(angle: float) -> float:
    if angle % 180 == 90:
        raise ValueError(angle)
    return 0.0 if angle % 180 == 0 else math.tan(math.radians(angle))


def _same(dimension: Dimension) -> Dimension:
    return dimension


def _of_angle(name: str, compute: Callable[[float], float]) -> Function:
    return Function(name, compute, ANGLE, lambda _: DIMENSIONLESS)


def _to_angle(name: str, compute: Callable[[float], float]) -> Function:
    return Function(name, lambda value: math.degrees(compute(value)), DIMENSIONLESS, lambda _: ANGLE)


pi = Pi()
sqrt = Function("sqrt", math.sqrt, None, lambda dimension: dimension**0.5)
ln = Function("ln", math.log, DIMENSIONLESS, _same)
lg = Function("lg", math.log10, DIMENSIONLESS, _same)
exp = Function("exp", math.exp, DIMENSIONLESS, _same)
atanh = Function("atanh", math.atanh, DIMENSIONLESS, _same)
absolute = Function("abs", abs, None, _same)
minimum = Function("min", lambda *values: min(values), None, _same, variadic=True)
maximum = Function("max", lambda *values: max(values), None, _same, variadic=True)
floor = Function("floor", _to_whole(math.floor), DIMENSIONLESS, _same)
ceil = Function("ceil", _to_whole(math.ceil), DIMENSIONLESS, _same)
sin = _of_angle("sin", _sin)
cos = _of_angle("cos", _cos)
tan = _of_angle("tan", _tan)
cot = _of_angle("cot", lambda angle: _cos(angle) / _sin(angle))
asin = _to_angle("asin", math.asin)
acos = _to_angle("acos", math.acos)
atan = _to_angle("atan", math.atan)

FUNCTIONS = {
    function.name: function
    for function in (
        sqrt,
        ln,
        lg,
        exp,
        atanh,
        absolute,
        minimum,
        maximum,
        floor,
        ceil,
        sin,
        cos,
        tan,
        cot,
        asin,
        acos,
        atan,
    )
}


def total(terms: Iterable[Expr], unit: Unit | None = None) -> Expr:
    """Σ of like terms. Give `unit` where there may be none: the sum is then 0 in that unit."""
    listed = tuple(terms)
    if listed:
        return Total(listed)
    if unit is None:
        raise ValueError("a sum that may be empty needs a unit")
    return Number(Decimal(0), unit.coherent)


def bare(variable: Variable, unit: Unit) -> Expr:
    """The variable as a pure number of `unit`s. The report says so beside the formula."""
    return Bare(variable, unit)


def measured_in(formula: Expr, unit: Unit) -> Expr:
    """The pure number that an empirical formula gives, taken to be in `unit`."""
    return Measured(formula, unit)


def interpolate(x: Operand, below: tuple[Operand, Operand], above: tuple[Operand, Operand]) -> Expr:
    """The straight line through two neighbouring (x, y) points, written so that both show."""
    (x0, y0), (x1, y1) = below, above
    return lift(y0) + (lift(y1) - y0) * ((lift(x) - x0) / (lift(x1) - x0))
