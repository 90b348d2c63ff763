"""Builds the expression tree from a formula's tokens, by recursive descent. Nothing is executed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import reduce
from operator import mul
from typing import Protocol

from calcsheet.project.typed.quantities import parse_unit
from calcsheet.sheet.expression import Comparison, Expr, Relation, number
from calcsheet.sheet.functions import FUNCTIONS, pi
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.solvers.own.symbols import FUNCTION_BY_NAME, PI, is_reserved, printed_symbol
from calcsheet.solvers.own.tokens import Token

_LARGEST_EXPONENT = 200
DEEPEST_NESTING = 25
_RELATIONS: tuple[Relation, ...] = ("<=", "<", ">=", ">")
_END = Token("end", "")
# A spreadsheet's functions, and the wording that says what to write instead.
_FOREIGN_FUNCTIONS = {
    **dict.fromkeys(("radians", "degrees", "радианы", "градусы"), "converts_angle"),
    **dict.fromkeys(("log", "log10"), "which_logarithm"),
}


class Names(Protocol):
    """What the names in a formula stand for."""

    def value_of(self, token: Token) -> Expr:
        """Of a symbol or a reference."""

    def require_only_a_unit(self, text: str) -> None:
        """Refuse `2 m` where m is a symbol too."""


def parse_formula(tokens: Sequence[Token], names: Names) -> Expr:
    parser = _Parser(tokens, names)
    formula = parser.sum()
    parser.close("", relation="errors.condition_in_step")
    return formula


def parse_condition(tokens: Sequence[Token], names: Names) -> Comparison:
    parser = _Parser(tokens, names)
    left = parser.sum()
    relation = next((relation for relation in _RELATIONS if parser.take(relation)), None)
    if relation is None:
        parser.close("")
        raise Refusal(Phrase("errors.not_a_condition"))
    right = parser.sum()
    parser.close("", relation="errors.two_conditions")
    return Comparison(left, relation, right)


class _Parser:
    def __init__(self, tokens: Sequence[Token], names: Names) -> None:
        self.ahead = [_END, *reversed(tokens)]
        self.names = names
        self.last = _END
        self.depth = 0

    def take(self, sign: str) -> bool:
        if self.ahead[-1] != Token("sign", sign):
            return False
        self._advance()
        return True

    def close(self, sign: str, relation: str = "errors.condition_in_brackets") -> None:
        """Expect a closing bracket, or with no sign the formula's end."""
        token = self.ahead[-1]
        if self.take(sign) or token.text == sign:
            return
        special = {"": "errors.unclosed_bracket", ")": "errors.unopened_bracket", ",": "errors.stray_comma"}
        key = relation if token.text in _RELATIONS else special.get(token.text, "errors.missing_operator")
        raise Refusal(Phrase(key, before=self.last.text, after=token.text))

    def sum(self) -> Expr:
        total = self._signed(self._product)
        while self.take("+") or self.take("-"):
            is_added = self.last.text == "+"
            term = self._signed(self._product)
            total = total + term if is_added else total - term
        return total

    def _signed(self, operand: Callable[[], Expr]) -> Expr:
        """Every nesting passes through here, whether of brackets, powers or signs."""
        self.depth += 1
        if self.depth > DEEPEST_NESTING:
            raise Refusal(Phrase("errors.too_deep", limit=DEEPEST_NESTING))
        if self.take("-"):
            result = -self._signed(operand)
        elif self.take("+"):
            result = self._signed(operand)
        else:
            result = operand()
        self.depth -= 1
        return result

    def _product(self) -> Expr:
        """Grouped as on paper, with no fraction stacked on another: a/b/c is a/(b·c), and a/b*c/d is (a/b)·(c/d)."""
        fractions: list[Expr] = []
        while not fractions or self.take("*"):
            above, below = [self._factor()], []
            while self.take("*"):
                above.append(self._factor())
            while self.take("/"):
                below.append(self._factor())
            fractions.append(reduce(mul, above) / reduce(mul, below) if below else reduce(mul, above))
        product: Expr = reduce(mul, fractions)
        return product

    def _factor(self) -> Expr:
        return self._signed(self._power) if self.ahead[-1].text in ("+", "-") else self._power()

    def _power(self) -> Expr:
        base = self._operand()
        if self.last.kind == "unit" and self.ahead[-1].text == "^":
            raise Refusal(Phrase("errors.power_of_unit", unit=self.last.text))
        return base ** self._signed(self._power) if self.take("^") else base

    def _operand(self) -> Expr:
        if self.take("("):
            inside = self.sum()
            self.close(")")
            return inside
        if self.ahead[-1].kind in ("sign", "end"):
            key = "errors.missing_operand" if self.last.text else "errors.bad_start"
            raise Refusal(Phrase(key, before=self.last.text, after=self.ahead[-1].text))
        token = self._advance()
        if token.kind == "number":
            return self._number(token.text)
        if token.kind == "name" and printed_symbol(token.text) == PI:
            return pi
        if token.kind == "name" and (is_reserved(token.text) or self.ahead[-1].text == "("):
            return self._call(token.text)
        return self.names.value_of(token)

    def _number(self, text: str) -> Expr:
        # Far beyond these bounds a float turns into 0 or infinity without a word.
        if Decimal(text) and abs(Decimal(text).adjusted()) > _LARGEST_EXPONENT:
            raise Refusal(Phrase("errors.extreme_number"))
        value = float(text)
        if self.ahead[-1].kind != "unit":
            return number(value)
        self.names.require_only_a_unit(self._advance().text)
        return number(value, parse_unit(self.last.text))

    def _call(self, name: str) -> Expr:
        if name not in FUNCTION_BY_NAME:
            key = _FOREIGN_FUNCTIONS.get(name.lower(), "unknown_function")
            raise Refusal(Phrase(f"errors.{key}", name=name, names=list(FUNCTIONS)))
        if not self.take("("):
            raise Refusal(Phrase("errors.function_without_brackets", name=name))
        function, arguments = FUNCTION_BY_NAME[name], [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close(")")
        if function.variadic != (len(arguments) > 1):
            raise Refusal(Phrase("errors.several_arguments" if function.variadic else "errors.one_argument", name=name))
        return function(*arguments)

    def _advance(self) -> Token:
        self.last = self.ahead.pop()
        return self.last
