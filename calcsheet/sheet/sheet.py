"""The sheet that a solver writes on. It records one calculation in the order of a report chapter."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from calcsheet.sheet.digits import RATIO_DIGITS, Digits
from calcsheet.sheet.expression import Comparison, Expr, Number, Variable, is_zero, require_same
from calcsheet.sheet.figures import Graphic
from calcsheet.sheet.items import (
    Block,
    Caution,
    Cell,
    Check,
    Column,
    Doubt,
    Figure,
    Finding,
    Heading,
    Inequality,
    Input,
    Paragraph,
    Result,
    Root,
    Step,
    Table,
)
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Placed
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import GRAVITY, ONE, Unit, base_unit, kN, m, s
from calcsheet.sheet.variables import computed, meaning_of, named

APPLICABILITY = "applicability"
_MOST_TABLE_ROWS = 500
_THINNED_TABLE_ROWS = 100

_Row = TypeVar("_Row")


def thinned(rows: Sequence[_Row]) -> Sequence[_Row]:
    """All the rows, or of very many an even sample that keeps the first and the last."""
    if len(rows) <= _MOST_TABLE_ROWS:
        return rows
    return [rows[round(i * (len(rows) - 1) / (_THINNED_TABLE_ROWS - 1))] for i in range(_THINNED_TABLE_ROWS)]


class Sheet:
    """Keys name entries of the method's wording file; `docs/adding-a-method.md` shows the whole of it in use."""

    def __init__(self) -> None:
        self.title: Text = Phrase("title")
        self.purpose: list[Text] = []
        self.assumptions: list[Text] = []
        self.inputs: list[Input] = []
        self.setting: list[Block] = []
        self.body: list[Block] = []
        self.checks: list[Check] = []
        self.warnings: list[Caution] = []
        self.doubts: list[Doubt] = []
        # By result: how low it would be if a warning proved true. It is for whoever checks against that result.
        self.at_worst: dict[str, float] = {}
        self.conclusions: list[Text] = []
        self.results: dict[str, Result] = {}
        self.findings: list[Finding] = []
        self._gravity: Variable | None = None

    def entitle(self, variant: str = "", /, **values: object) -> None:
        """Name the chapter after its subject, by the wording's `chapter`. Otherwise it bears the method's `title`."""
        self.title = Phrase(f"chapter.{variant}" if variant else "chapter", **values)

    @property
    def is_entitled(self) -> bool:
        return isinstance(self.title, Phrase) and self.title.key.partition(".")[0] == "chapter"

    def describe(self, key: str, /, **values: object) -> None:
        """A paragraph on the purpose and the method."""
        self.purpose.append(Phrase(f"text.{key}", **values))

    def assume(self, key: str, /, **values: object) -> None:
        """An assumption, a limit of validity, or a choice made where the source is silent. Repeats are dropped."""
        phrase = Phrase(f"assumptions.{key}", **values)
        if not any(isinstance(p, Phrase) and (p.key, p.values) == (phrase.key, values) for p in self.assumptions):
            self.assumptions.append(phrase)

    def given(
        self,
        symbol: str,
        value: Quantity,
        unit: Unit | None = None,
        *,
        meaning: Text | None = None,
        note: Text | Source | None = None,
    ) -> Variable:
        """An input, listed as the engineer gave it. A mass given for a weight gets its step."""
        if not value.mass_for_weight:
            variable = named(symbol, value, unit, meaning)
            self.inputs.append(Input(variable.meaning, variable, note))
            return variable
        weight_meaning = meaning_of(symbol, meaning)
        mass_symbol = f"m_{symbol.replace('_', ',')}"
        mass = named(mass_symbol, replace(value, mass_for_weight=False), meaning=Phrase("symbols.mass"))
        self.inputs.append(Input(Phrase("text.given_as_mass", what=weight_meaning), mass, note))
        weight = Variable(symbol, value.digits(), unit or kN, weight_meaning, value, mass * self.gravity)
        self.setting.insert(sum(isinstance(block, Step) for block in self.setting), Step(weight))
        return weight

    def constant(self, symbol: str, value: float, unit: Unit = ONE, *, note: Text | Source) -> Variable:
        """A coefficient that the method fixes, listed among the inputs with where it comes from."""
        return self.given(symbol, quantity(value, unit), note=note)

    @property
    def gravity(self) -> Variable:
        if self._gravity is None:
            self._gravity = self.given("g", Quantity(GRAVITY, m / s**2))
        return self._gravity

    def fact(self, key: str, value: Text) -> None:
        """An input that is words, not a number."""
        self.inputs.append(Input(Phrase(f"facts.{key}"), value))

    def scheme(self, key: str, graphic: Graphic, /, **values: object) -> None:
        """A figure that goes with the inputs, before any arithmetic."""
        self.setting.append(_figure(key, graphic, values))

    def section(self, key: str, /, **values: object) -> None:
        self.body.append(Heading(Phrase(f"sections.{key}", **values)))

    def say(self, key: str, /, **values: object) -> None:
        self.body.append(Paragraph(Phrase(f"text.{key}", **values)))

    def step(
        self,
        symbol: str,
        formula: Expr,
        unit: Unit = ONE,
        source: Source | None = None,
        *,
        lead: Text | None = None,
        meaning: Text | None = None,
        numbers_only: bool = False,
    ) -> Variable:
        """Evaluate a formula and print it. `numbers_only` leaves out the line of symbols, as for an interpolation."""
        return self.show(computed(symbol, formula, unit, meaning), source, lead=lead, numbers_only=numbers_only)

    def show(
        self, variable: Variable, source: Source | None = None, *, lead: Text | None = None, numbers_only: bool = False
    ) -> Variable:
        """Print a variable made earlier: a table's governing row worked in full, or a value simply stated."""
        self.body.append(Step(variable, lead, source, numbers_only))
        return variable

    def root(
        self,
        unknown: Variable,
        left_side: Callable[[Expr], Expr],
        right_side: Expr,
        source: Source | None = None,
        *,
        lead: Text | None = None,
    ) -> Variable:
        """Print an equation, its `found` root, and the root put back. Neither side may be zero."""
        proof = _side(left_side(unknown), right_side)
        if not abs(proof.value - right_side.value) < 1e-6 * abs(right_side.value):
            raise ArithmeticError(f"{unknown.symbol} = {unknown.value} does not solve its equation")
        self.body.append(Root(unknown, proof, right_side, lead, source))
        return unknown

    def table(
        self,
        key: str,
        columns: Sequence[str | Column],
        rows: Sequence[Sequence[Cell]],
        /,
        *,
        footer: Sequence[Cell] | None = None,
        notes: Sequence[Text] = (),
        **values: object,
    ) -> None:
        """A column given as a string is a key under `columns`."""
        headed = [Column(Phrase(f"columns.{column}")) if isinstance(column, str) else column for column in columns]
        caption, lead = Phrase(f"tables.{key}.caption", **values), Phrase(f"tables.{key}.lead", **values)
        self.body.append(Table(caption, lead, headed, thinned(rows), len(rows), footer, notes))

    def figure(self, key: str, graphic: Graphic, /, **values: object) -> None:
        self.body.append(_figure(key, graphic, values))

    def check(
        self,
        name: str,
        condition: Comparison,
        source: Source | None = None,
        title: Text | None = None,
        *,
        detailing: bool = False,
    ) -> bool:
        """A rule of `detailing` has no utilisation: piles at the usual 3d would otherwise govern every summary."""
        ok = bool(condition)
        left, right = _side(condition.left, condition.right), _side(condition.right, condition.left)
        inequality = Inequality(left, condition.relation, right)
        demand, supply = inequality.demand.value, inequality.supply.value
        has_ratio = supply > 0 and 0 <= demand < supply * 1e12 and not (condition.is_of_sign or detailing)
        utilisation = Digits(demand / supply, RATIO_DIGITS) if has_ratio else None
        self.checks.append(Check(name, title or Phrase(f"checks.{name}"), ok, inequality, utilisation, source=source))
        return ok

    def verdict(self, name: str, ok: bool, reason: Text) -> bool:
        """A check that is not an inequality."""
        self.checks.append(Check(name, Phrase(f"checks.{name}"), ok, reason=reason))
        return ok

    def warn(self, code: str, variant: str = "", /, **values: object) -> None:
        """`variant` picks one of several wordings of the same warning."""
        key = f"warnings.{code}.{variant}" if variant else f"warnings.{code}"
        self.warnings.append(Caution(code, Phrase(key, **values)))

    def breach(self, code: str, variant: str = "", /, **values: object) -> None:
        """Warn that a condition of the method is not met. Whatever rests on this sheet then fails `applicability`."""
        self.warn(code, variant, **values)
        self.warnings[-1] = replace(self.warnings[-1], is_breach=True)

    @property
    def is_applicable(self) -> bool:
        has_failed = any(check.name == APPLICABILITY and not check.ok for check in self.checks)
        return not (has_failed or any(warning.is_breach for warning in self.warnings))

    @property
    def passes(self) -> bool:
        """Whether every check so far is satisfied, within the method's conditions."""
        return self.is_applicable and all(check.ok for check in self.checks)

    def doubt(self, layer: Placed, key: str, reason: Phrase, /, **worse: object) -> None:
        """Have the calculation repeated with `worse` keys in the layer. `reason` is a clause in lower case."""
        self.doubts.append(Doubt(layer, key, reason, worse))

    def conclude(self, key: str, /, **values: object) -> None:
        """A closing sentence. It is repeated in the report's conclusions, so it must stand alone."""
        self.conclusions.append(Phrase(f"conclusions.{key}", **values))

    def result(
        self,
        name: str,
        value: Variable | Sequence[Variable | None] | None,
        unit: Unit,
        label: Text | None = None,
        *,
        working: bool = False,
    ) -> None:
        """A named result, for the summary, the results file and later calculations. None is "does not exist"."""
        held = value if value is None or isinstance(value, Variable) else tuple(value)
        result = Result(name, Phrase(f"results.{name}") if label is None else label, held, unit, working)
        require_same(unit.dimension, *(variable.dimension for variable in result.variables if variable))
        self.results[name] = result

    def compare(self, subject: str, basis: Text, /, **values: Variable) -> None:
        """Offer figures for the summary's side-by-side table. Each keyword is a key under `comparison`."""
        self.findings.append(Finding(subject, basis, values))

    def lines(self) -> Iterator[Variable]:
        """Every variable whose formula is printed with its numbers, in the order of the page."""
        for block in (*self.setting, *self.body):
            if isinstance(block, Step) and block.variable.formula:
                yield block.variable
            elif isinstance(block, Root):
                yield block.proof
        for check in self.checks:
            if check.inequality:
                sides = (check.inequality.left, check.inequality.right)
                yield from (side for side in sides if side.formula and not side.symbol)


def _figure(key: str, graphic: Graphic, values: dict[str, object]) -> Figure:
    return Figure(Phrase(f"figures.{key}.caption", **values), Phrase(f"figures.{key}.lead", **values), graphic)


def _side(side: Expr, other: Expr) -> Variable:
    """One side of a condition as a variable; a formula takes the unit of the side that it stands against."""
    if isinstance(side, Variable):
        return side
    unit = other.unit if isinstance(other, Variable) else base_unit((other if is_zero(side) else side).dimension)
    if isinstance(side, Number):
        return Variable("", Digits.exact(side.value), unit, "")
    return computed("", side, unit, "")
