"""The inputs of `custom`. A formula's syntax is checked as it is read, so that a file's errors come all at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, islice, zip_longest
from typing import Annotated

from calcsheet.project.block import Block, Nested
from calcsheet.project.free_kinds import AnyQuantity, AnyUnit, Shorthand
from calcsheet.project.kinds import ByName, Example, Kind, Name, Several, Words, single
from calcsheet.project.model import Calculation
from calcsheet.project.parsing.nodes import Node
from calcsheet.project.parsing.reading import MOST_PROBLEMS, Reading, Refusals
from calcsheet.project.typed.suggestions import brief, suggestion
from calcsheet.sheet.expression import Expr, number
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import Unit
from calcsheet.solvers.own.parser import parse_condition, parse_formula
from calcsheet.solvers.own.symbols import SYMBOL, is_reserved, printed_symbol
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

    @property
    def symbols(self) -> list[str]:
        pairs = zip_longest(self.tokens, self.tokens[1:], fillvalue=Token("end", ""))
        names = dict.fromkeys(token.text for token, after in pairs if token.kind == "name" and after.text != "(")
        return [name for name in names if not is_reserved(name)]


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
    results: Annotated[tuple[str, ...], Several(Name())] = ()

    def verify(self) -> None:
        if not (self.steps or self.checks):
            raise Refusal(Phrase("errors.nothing_to_do"), self)
        faults = [
            *_unfit_symbols(self.symbols),
            *_repeated(((printed_symbol(typed), place) for typed, place in self.symbols), "errors.symbol_twice"),
            *_repeated(((check.name, check.place_of("name")) for check in self.checks), "errors.check_twice"),
        ]
        # A symbol that is wrongly defined would be reported again wherever it is used.
        if faults := faults or list(islice(chain(self._undefined_symbols(), self._unknown_results()), MOST_PROBLEMS)):
            raise Refusals(faults)

    def _undefined_symbols(self) -> Iterator[Refusal]:
        known = {printed_symbol(typed): typed for typed in self.given or {}}
        later = {printed_symbol(step.symbol): str(step.place_of("symbol").line) for step in self.steps}
        blocks: list[OwnStep | OwnCheck] = [*self.steps, *self.checks]
        for block in blocks:
            for typed in block.formula.symbols:
                if (symbol := printed_symbol(typed)) in known:
                    continue
                key = "errors.not_yet_defined" if symbol in later else "errors.unknown_symbol"
                message = Phrase(key, name=brief(typed), line=later.get(symbol), hint=suggestion(typed, known.values()))
                yield Refusal(message, block.place_of("formula"))
            if isinstance(block, OwnStep):
                known[printed_symbol(block.symbol)] = block.symbol

    def _unknown_results(self) -> Iterator[Refusal]:
        steps = {printed_symbol(step.symbol): step.symbol for step in self.steps}
        for typed in self.results:
            if printed_symbol(typed) not in steps:
                message = Phrase("errors.unknown_result", name=brief(typed), hint=suggestion(typed, steps.values()))
                yield Refusal(message, self.place_of("results"))

    @property
    def symbols(self) -> list[tuple[str, Place]]:
        """Each symbol as typed, and where it is defined."""
        given = [(typed, value.place) for typed, value in (self.given or {}).items()]
        return given + [(step.symbol, step.place_of("symbol")) for step in self.steps]


def _unfit_symbols(symbols: Iterable[tuple[str, Place]]) -> Iterator[Refusal]:
    for typed, place in symbols:
        if len(typed) > _LONGEST_SYMBOL or not SYMBOL.fullmatch(typed):
            yield Refusal(Phrase("errors.bad_symbol", name=brief(typed), limit=_LONGEST_SYMBOL), place)
        elif is_reserved(typed):
            yield Refusal(Phrase("errors.reserved_symbol", name=typed), place)


def _repeated(names: Iterable[tuple[str, Place]], key: str) -> Iterator[Refusal]:
    seen: dict[str, Place] = {}
    for name, place in names:
        if name in seen:
            yield Refusal(Phrase(key, name=name, line=str(seen[name].line)), place)
        seen.setdefault(name, place)
