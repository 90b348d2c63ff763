"""The inputs of `custom`. A formula's syntax is checked as it is read, so that a file's errors come all at once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.free_kinds import AnyQuantity, AnyUnit, Shorthand
from calcsheet.project.kinds import ByName, Example, Kind, Name, Several, Words, single
from calcsheet.project.model import Calculation
from calcsheet.project.nodes import Node
from calcsheet.project.reading import Reading
from calcsheet.sheet.expression import Expr, number
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import Unit
from calcsheet.solvers.own.parser import parse_condition, parse_formula
from calcsheet.solvers.own.symbols import FUNCTION_BY_NAME, PI, SYMBOL, printed_symbol
from calcsheet.solvers.own.tokens import Token, tokenise

_LONGEST_SYMBOL = 40

_GIVEN = """
N: {value: 850 kN, text: {ru: нагрузка на фундамент, en: load on the footing}}
b: {value: 1.8 m, text: {ru: сторона подошвы, en: side of the base}}
R: {value: 320 kPa, text: {ru: расчётное сопротивление грунта, en: design resistance of the soil}}
"""
_STEPS = """
- {symbol: A, formula: b^2, unit: m2, text: {ru: площадь подошвы, en: area of the base}}
- {symbol: p, formula: N / A, unit: kPa, text: {ru: давление под подошвой, en: pressure under the base}}
"""
_CHECKS = "[{name: pressure, formula: p <= R, text: {ru: Давление под подошвой, en: Pressure under the base}}]"


@dataclass(frozen=True)
class Written:
    """A formula as typed. As text it is the same however it was spaced."""

    tokens: tuple[Token, ...]

    def __str__(self) -> str:
        return " ".join(token.text for token in self.tokens)


class _AnyNames:
    def value_of(self, token: Token) -> Expr:
        return number(1)

    def require_only_a_unit(self, text: str) -> None:
        """Which symbols there are is not known yet."""


@dataclass(frozen=True)
class Formula(Kind):
    is_condition: bool = False

    def read(self, node: Node, reading: Reading) -> Written:
        tokens = tokenise(single(node))
        (parse_condition if self.is_condition else parse_formula)(tokens, _AnyNames())
        return Written(tokens)


class OwnValue(Block):
    value: Annotated[Quantity, AnyQuantity()]
    text: Annotated[UserText | None, Words()] = None


class OwnStep(Block):
    symbol: Annotated[str, Name()]
    formula: Annotated[Written, Formula()]
    unit: Annotated[Unit | None, AnyUnit()] = None
    text: Annotated[UserText | None, Words()] = None
    source: Annotated[UserText | None, Words()] = None


class OwnCheck(Block):
    name: Annotated[str, Name()]
    formula: Annotated[Written, Formula(is_condition=True)]
    text: Annotated[UserText | None, Words()] = None
    source: Annotated[UserText | None, Words()] = None


class Custom(Calculation):
    given: Annotated[Mapping[str, OwnValue] | None, ByName(Shorthand(OwnValue, "value")), Example(_GIVEN)] = None
    steps: Annotated[tuple[OwnStep, ...], Several(Nested(OwnStep)), Example(_STEPS)] = ()
    checks: Annotated[tuple[OwnCheck, ...], Several(Nested(OwnCheck)), Example(_CHECKS)] = ()

    def verify(self) -> None:
        if not (self.steps or self.checks):
            raise Refusal(Phrase("errors.nothing_to_do"), self)
        for typed, place in self.symbols:
            _require_symbol(typed, place)
        _require_once(((printed_symbol(typed), place) for typed, place in self.symbols), "errors.symbol_twice")
        _require_once(((check.name, check.place_of("name")) for check in self.checks), "errors.check_twice")

    @property
    def symbols(self) -> list[tuple[str, Place]]:
        """Each symbol as typed, and where it is defined."""
        given = [(typed, value.place) for typed, value in (self.given or {}).items()]
        return given + [(step.symbol, step.place_of("symbol")) for step in self.steps]


def _require_symbol(typed: str, place: Place) -> None:
    if len(typed) > _LONGEST_SYMBOL or not SYMBOL.fullmatch(typed):
        raise Refusal(Phrase("errors.bad_symbol", name=typed[: 2 * _LONGEST_SYMBOL], limit=_LONGEST_SYMBOL), place)
    if typed in FUNCTION_BY_NAME or printed_symbol(typed) == PI:
        raise Refusal(Phrase("errors.reserved_symbol", name=typed), place)


def _require_once(names: Iterable[tuple[str, Place]], key: str) -> None:
    seen: dict[str, Place] = {}
    for name, place in names:
        if name in seen:
            raise Refusal(Phrase(key, name=name, line=str(seen[name].line)), place)
        seen[name] = place
