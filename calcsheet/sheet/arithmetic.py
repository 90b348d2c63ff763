"""The five operators on plain numbers. What has no value is refused, never returned as NaN."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Literal, TypeAlias

from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

Operator: TypeAlias = Literal["+", "-", "*", "/", "^"]

_FLOAT_NOISE = 1e-15


def add(left: float, right: float) -> float:
    """As a decimal calculator adds: 0.1 + 0.2 − 0.3 is 0, not 5.6e-17."""
    result = left + right
    return 0.0 if abs(result) <= _FLOAT_NOISE * max(abs(left), abs(right)) else result


def _divide(left: float, right: float) -> float:
    if right == 0:
        raise Refusal(Phrase("arithmetic.division_by_zero"))
    return left / right


def _power(base: float, exponent: float) -> float:
    if base == 0 and exponent < 0:
        raise Refusal(Phrase("arithmetic.division_by_zero"))
    if base < 0 and not exponent.is_integer():
        raise Refusal(Phrase("arithmetic.negative_root", value=base))
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.inf


OPERATIONS: dict[Operator, Callable[[float, float], float]] = {
    "+": add,
    "-": lambda left, right: add(left, -right),
    "*": lambda left, right: left * right,
    "/": _divide,
    "^": _power,
}
