"""The expression tree. One tree gives a formula's value, its dimension, and its printed substitution."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count
from typing import Literal, TypeAlias

from calcsheet.sheet.arithmetic import OPERATIONS, Operator, add
from calcsheet.sheet.digits import Digits, to_significant, without_padding
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import DimensionError, Place, Refusal
from calcsheet.sheet.units import DIMENSIONLESS, ONE, Dimension, Unit, base_unit

_MOST_TERMS_PRINTED = 500
_HIGHEST_POWER_OF_A_UNIT = 1000

_CONSTANT_DIGITS = 7


class Expr:
    @property
    def value(self) -> float:
        """In kN, m, kPa and degrees. Always finite: anything else is a `Refusal`."""
        raise NotImplementedError

    @property
    def dimension(self) -> Dimension:
        raise NotImplementedError

    @property
    def operands(self) -> tuple[Expr, ...]:
        return ()

    def substituted(self) -> Expr:
        """The same tree with printed numbers for symbols. Its value is what a reviewer's calculator shows."""
        return self

    def walk(self) -> Iterator[Expr]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def variables(self) -> list[Variable]:
        """In reading order, each once."""
        return list(dict.fromkeys(node for node in self.walk() if isinstance(node, Variable)))

    def __add__(self, other: Operand) -> Expr:
        return Binary("+", self, lift(other))

    def __radd__(self, other: float) -> Expr:
        return Binary("+", lift(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return Binary("-", self, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return Binary("-", lift(other), self)

    def __mul__(self, other: Operand) -> Expr:
        return Binary("*", self, lift(other))

    def __rmul__(self, other: float) -> Expr:
        return Binary("*", lift(other), self)

    def __truediv__(self, other: Operand) -> Expr:
        return Binary("/", self, lift(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Binary("/", lift(other), self)

    def __pow__(self, other: Operand) -> Expr:
        return Binary("^", self, lift(other))

    def __rpow__(self, other: float) -> Expr:
        return Binary("^", lift(other), self)

    def __neg__(self) -> Expr:
        return Negation(self)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "<=", lift(other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", lift(other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, ">=", lift(other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", lift(other))


Operand: TypeAlias = Expr | float


@dataclass(frozen=True, eq=False)
class Number(Expr):
    """A number that is printed as a number, in a coherent unit: `rounded`, if its conversion to it has no end."""

    number: Decimal
    unit: Unit = ONE
    rounded: Decimal | None = None

    @property
    def value(self) -> float:
        return finite(float(self.number))

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    def substituted(self) -> Expr:
        return self if self.rounded is None else Number(self.rounded, self.unit)


def number(value: float, unit: Unit = ONE) -> Number:
    """A constant inside a formula, such as `number(3.8, mm)`, or a trial value for a chart's curve."""
    exact = without_padding(Decimal(repr(finite(float(value)))) * unit.factor)
    is_endless = bool(exact) and len(unit.factor.normalize().as_tuple().digits) > _CONSTANT_DIGITS
    return Number(exact, unit.coherent, to_significant(exact, _CONSTANT_DIGITS) if is_endless else None)


def is_zero(expr: Expr) -> bool:
    """A plain 0, which fits any dimension in a comparison, a minimum or a maximum."""
    return isinstance(expr, Number) and not expr.number


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else number(operand)


class Pi(Expr):
    @property
    def value(self) -> float:
        return math.pi

    @property
    def dimension(self) -> Dimension:
        return DIMENSIONLESS


@dataclass(frozen=True, eq=False)
class Variable(Expr):
    """A named value: an input (`given`), or the result of a `formula`. `unit` is the one it is reported in."""

    symbol: str
    digits: Digits
    unit: Unit
    meaning: Text
    given: Quantity | None = None
    formula: Expr | None = None
    age: int = field(default_factory=count().__next__)

    @property
    def value(self) -> float:
        return self.digits.value

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    @property
    def place(self) -> Place | None:
        return self.given.place if self.given else None

    def to(self, unit: Unit) -> float:
        require_same(self.dimension, unit.dimension)
        return self.value / float(unit.factor)

    def substituted(self) -> Expr:
        return Number(self.digits.printed(), self.unit.coherent)


@dataclass(frozen=True, eq=False)
class Negation(Expr):
    operand: Expr

    @property
    def value(self) -> float:
        return 0.0 - self.operand.value

    @property
    def dimension(self) -> Dimension:
        return self.operand.dimension

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def substituted(self) -> Expr:
        return Negation(self.operand.substituted())


@dataclass(frozen=True, eq=False)
class Binary(Expr):
    operator: Operator
    left: Expr
    right: Expr

    @property
    def value(self) -> float:
        return finite(OPERATIONS[self.operator](self.left.value, self.right.value))

    @property
    def dimension(self) -> Dimension:
        left, right = self.left.dimension, self.right.dimension
        if self.operator == "*":
            return left * right
        if self.operator == "/":
            return left / right
        if self.operator != "^":
            return require_same(left, right)
        if right != DIMENSIONLESS:
            raise DimensionError(Phrase("arithmetic.exponent_has_unit", unit=base_unit(right)))
        raised = left**self.right.value
        if not all(abs(exponent) <= _HIGHEST_POWER_OF_A_UNIT for exponent in raised.exponents):
            raise Refusal(Phrase("arithmetic.overflow"))
        return raised

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.left, self.right

    def substituted(self) -> Expr:
        return Binary(self.operator, self.left.substituted(), self.right.substituted())


@dataclass(frozen=True, eq=False)
class Total(Expr):
    """A sum of like terms: Σ of the first in symbols, and every term in numbers."""

    terms: tuple[Expr, ...]
    written_out: bool = False

    @property
    def value(self) -> float:
        result = 0.0
        for term in self.terms:
            result = add(result, term.value)
        return finite(result)

    @property
    def dimension(self) -> Dimension:
        return require_same(*(term.dimension for term in self.terms))

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.terms if len(self.terms) <= _MOST_TERMS_PRINTED else self.terms[:1]

    def substituted(self) -> Expr:
        if len(self.terms) > _MOST_TERMS_PRINTED:
            return Number(without_padding(to_significant(Decimal(repr(self.value)), 12)))
        if len(self.terms) == 1:
            return self.terms[0].substituted()
        return Total(tuple(term.substituted() for term in self.terms), written_out=True)


@dataclass(frozen=True, eq=False)
class Bare(Expr):
    """A value used as a pure number in a stated unit, as empirical formulas need."""

    variable: Variable
    unit: Unit

    @property
    def value(self) -> float:
        return self.variable.to(self.unit)

    @property
    def dimension(self) -> Dimension:
        require_same(self.variable.dimension, self.unit.dimension)
        return DIMENSIONLESS

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.variable,)

    def substituted(self) -> Expr:
        return Number(self.variable.digits.printed(self.unit))


@dataclass(frozen=True, eq=False)
class Measured(Expr):
    """The pure number that an empirical formula gives, read in a stated unit."""

    operand: Expr
    unit: Unit

    @property
    def value(self) -> float:
        return finite(self.operand.value * float(self.unit.factor))

    @property
    def dimension(self) -> Dimension:
        require_same(self.operand.dimension, DIMENSIONLESS)
        return self.unit.dimension

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def substituted(self) -> Expr:
        numbers = self.operand.substituted()
        return numbers if self.unit.factor == 1 else numbers * Number(self.unit.factor)


Relation: TypeAlias = Literal["<=", "<", ">=", ">"]


@dataclass(frozen=True, eq=False)
class Comparison:
    """A condition. It is decided on unrounded values; a plain 0 may stand against any dimension."""

    left: Expr
    relation: Relation
    right: Expr

    @property
    def is_of_sign(self) -> bool:
        return is_zero(self.left) or is_zero(self.right)

    def __bool__(self) -> bool:
        if not self.is_of_sign:
            require_same(self.left.dimension, self.right.dimension)
        excess = add(self.left.value, -self.right.value)
        return {"<=": excess <= 0, "<": excess < 0, ">=": excess >= 0, ">": excess > 0}[self.relation]


def require_same(first: Dimension, *others: Dimension) -> Dimension:
    for other in others:
        if other != first:
            raise DimensionError(Phrase("arithmetic.mixed_units", left=base_unit(first), right=base_unit(other)))
    return first


def finite(value: float) -> float:
    if not math.isfinite(value):
        raise Refusal(Phrase("arithmetic.overflow"))
    return value + 0.0
