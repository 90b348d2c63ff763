"""A formula as it is written down. Brackets are decided here, once, for the page and for plain text alike."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum
from typing import TypeAlias

from calcsheet.sheet.digits import plain_number, split_exponent
from calcsheet.sheet.expression import Bare, Binary, Expr, Measured, Negation, Number, Pi, Total, Variable
from calcsheet.sheet.functions import ANGLE, Call


@dataclass(frozen=True)
class Numeral:
    number: Decimal
    degrees: bool = False


@dataclass(frozen=True)
class Sign:
    """`+ - * /`, `neg` for a leading minus, `,` between arguments, `pi`, `sum`, or a relation."""

    text: str


@dataclass(frozen=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True)
class Raised:
    base: Row
    exponent: Row


@dataclass(frozen=True)
class Bracketed:
    inside: Row


@dataclass(frozen=True)
class Applied:
    """A function and its argument. `tight` ones need no brackets on the page: sin φ."""

    function: str
    argument: Row
    tight: bool


Mark: TypeAlias = Variable | Numeral | Sign | Fraction | Raised | Bracketed | Applied
Row: TypeAlias = tuple[Mark, ...]


class _Binding(IntEnum):
    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    FUNCTION = 3
    POWER = 4
    ATOM = 5


def notate(expr: Expr, inline: bool = False) -> Row:
    """`inline` writes division with a slash, as exponents need."""
    match expr:
        case Variable():
            return (expr,)
        case Number():
            return (Numeral(expr.rounded or expr.number, expr.dimension == ANGLE),)
        case Pi():
            return (Sign("pi"),)
        case Bare() | Measured():
            return notate(expr.operands[0], inline)
        case Negation():
            return (Sign("neg"), *_operand(expr.operand, _Binding.PRODUCT, inline))
        case Total(written_out=True):
            later = [mark for term in expr.terms[1:] for mark in (Sign("+"), *_addend(term, inline))]
            return (*_leading(expr.terms[0], inline), *later)
        case Total():
            return (Sign("sum"), *_operand(expr.terms[0], _Binding.FUNCTION, inline))
        case Call():
            return (_applied(expr, inline),)
        case Binary():
            return _binary(expr, inline)
    raise TypeError(expr)


def _binary(expr: Binary, inline: bool) -> Row:
    left, right, sign = expr.left, expr.right, Sign(expr.operator)
    match expr.operator:
        case "+":
            return (*_leading(left, inline), sign, *_addend(right, inline))
        case "-":
            return (*_leading(left, inline), sign, *_operand(right, _Binding.PRODUCT, inline))
        case "*":
            return (*_operand(left, _Binding.PRODUCT, inline), sign, *_operand(right, _Binding.PRODUCT, inline))
        case "/" if inline:
            return (*_operand(left, _Binding.PRODUCT, inline), sign, *_operand(right, _Binding.POWER, inline))
        case "/":
            return (Fraction(notate(left), notate(right)),)
    return (Raised(_operand(left, _Binding.ATOM, inline), notate(right, inline=True)),)


def _applied(call: Call, inline: bool) -> Applied:
    marks = [mark for argument in call.arguments for mark in (Sign(","), *notate(argument, inline))]
    first = call.arguments[0]
    is_plain_angle = call.function.takes == ANGLE and isinstance(first, Number) and _binding(first) >= _Binding.POWER
    tight = not call.function.variadic and (isinstance(first, Variable) or is_plain_angle)
    return Applied(call.function.name, tuple(marks[1:]), tight)


def _leading(expr: Expr, inline: bool) -> Row:
    """The first term of a sum: a minus sign of the formula's own may open it, a negative number is bracketed."""
    is_own = isinstance(expr, Negation) or _binding(expr) == _Binding.SUM
    return notate(expr, inline) if is_own else _operand(expr, _Binding.SUM, inline)


def _addend(expr: Expr, inline: bool) -> Row:
    """A later term. `a + (b − c)` keeps its brackets, so that a calculator adds in the order that the tree does."""
    return _operand(expr, _Binding.SUM if isinstance(expr, Total) else _Binding.PRODUCT, inline)


def _operand(expr: Expr, needed: _Binding, inline: bool) -> Row:
    row = notate(expr, inline)
    opens_with_minus = isinstance(row[0], Sign) and row[0].text == "neg"
    return (Bracketed(row),) if opens_with_minus or _binding(expr) < needed else row


def _binding(expr: Expr) -> _Binding:
    match expr:
        case Number() if expr.number < 0:
            return _Binding.SIGNED
        case Number() if split_exponent(expr.number)[1] is not None:
            return _Binding.PRODUCT
        case Number() if expr.dimension == ANGLE:
            return _Binding.POWER
        case Negation():
            return _Binding.SIGNED
        case Bare() | Measured():
            return _binding(expr.operands[0])
        case Total():
            return _Binding.SUM if expr.written_out else _Binding.FUNCTION
        case Call():
            return _Binding.FUNCTION
        case Binary(operator="+" | "-"):
            return _Binding.SUM
        case Binary(operator="*" | "/"):
            return _Binding.PRODUCT
        case Binary():
            return _Binding.POWER
    return _Binding.ATOM


def slashed(fraction: Fraction) -> Row:
    """The fraction on one line: for plain text, and for one too wide for the page."""
    return (*_enclosed(fraction.above), Sign("/"), *_enclosed(fraction.below))


def _enclosed(row: Row) -> Row:
    match row:
        case (Numeral(number=value),) if value >= 0 and split_exponent(value)[1] is None:
            return row
        case (Variable() | Bracketed() | Sign(),):
            return row
    return (Bracketed(row),)


def plain(row: Row) -> str:
    """The row as plain arithmetic, mark for mark what the page shows."""
    return "".join(_plain_mark(mark) for mark in row)


def _plain_mark(mark: Mark) -> str:
    match mark:
        case Variable():
            return mark.symbol
        case Numeral():
            return plain_number(mark.number)
        case Sign():
            return "-" if mark.text == "neg" else mark.text
        case Fraction():
            return plain(slashed(mark))
        case Raised():
            return f"{plain(mark.base)}**{plain(_enclosed(mark.exponent))}"
        case Bracketed():
            return f"({plain(mark.inside)})"
        case Applied(function="cot"):
            return f"(1/tan({plain(mark.argument)}))"
        case Applied():
            return f"{mark.function}({plain(mark.argument)})"
