"""A chapter's formulas: lead-in, symbols, numbers, result, and the legend of new symbols."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from calcsheet.language.runs import NO_BREAK, Run, Runs, joined, numbered, plain_text, with_first_letter
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import Formula, Value
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.digits import plain_number
from calcsheet.sheet.expression import Bare, Expr, Measured, Relation, Total, Variable
from calcsheet.sheet.items import Check, Inequality, Input, Root, Step
from calcsheet.sheet.notation import Mark, Sign, notate, plain
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.source import Provenance, Source
from calcsheet.sheet.units import Unit

_OPPOSITE: dict[Relation, Relation] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
Strip = Sequence[Mark | Value]


class StepWriter:
    def __init__(self, writer: Writer, wording: Wording, inputs: Sequence[Input] = ()) -> None:
        self.writer = writer
        self.wording = wording
        self._inputs = {row.value for row in inputs if isinstance(row.value, Variable)}
        self._has_empirical = False
        self._numbers: dict[str, str] = {}

    def step(self, step: Step) -> None:
        variable, formula = step.variable, step.variable.formula
        lead = self._lead(variable, step.lead, step.source)
        if formula is None:
            stated = self.wording.runs(variable, "eq")
            self.writer.text(self.writer.runs("steps.stated" if lead else "steps.alone", lead=lead, stated=stated))
        elif step.numbers_only or not formula.variables():
            self._introduce(lead)
            self._formula(self._chain(variable, symbols=False))
        elif (key := f"{variable.symbol}={plain(notate(formula))}") in self._numbers:
            lead = self._lead(variable, step.lead, None)
            self._introduce(self.writer.runs("steps.again", lead=lead, number=numbered("formula", self._numbers[key])))
            self._formula(self._chain(variable, symbols=False))
        else:
            self._numbers[key] = self.writer.formula_number()
            self._introduce(lead)
            self._formula(self._chain(variable), self._numbers[key], [formula])
        self._note_explained(variable)

    def root(self, root: Root) -> None:
        equation = root.proof.formula
        assert equation is not None
        self._introduce(self._lead(root.variable, root.lead, root.source))
        self._note_explained(root.variable)
        sides = [notate(equation), notate(root.target)]
        self._formula(self._joined(sides, "="), self.writer.formula_number(), [equation, root.target])
        self._introduce(self.writer.runs("steps.root", root=self.wording.runs(root.variable, "eq")))
        self._formula(self._chain(root.proof, symbols=False))

    def check(self, check: Check) -> None:
        title = self._cited(self.wording.runs(check.title, "upper"), check.source)
        outcome = "satisfied" if check.ok else "failed"
        verdict = self.writer.runs(f"checks.{outcome}")
        if check.inequality:
            self._introduce(title)
            self._inequality(check.inequality, check.ok)
            if check.utilisation:
                verdict = self.writer.runs("checks.utilisation", verdict=verdict, utilisation=check.utilisation)
        else:
            reason = self.wording.runs(check.reason or "", "upper")
            self.writer.text(self.writer.runs("checks.in_words", title=title, reason=reason), "lead")
        self.writer.text([*verdict, Run(".")], f"verdict {outcome}")

    def _inequality(self, inequality: Inequality, ok: bool) -> None:
        """The condition in symbols, then in numbers with the sign that really holds."""
        sides = (inequality.left, inequality.right)
        unit = next((side.unit for side in sides if side.symbol), sides[0].unit)
        written = [side.formula if side.formula and not side.symbol else side for side in sides]
        symbols = [
            self._value(own, unit) if isinstance(own, Variable) and not own.symbol else notate(own) for own in written
        ]
        self._formula(self._joined(symbols, inequality.relation), self.writer.formula_number(), continued=True)
        values = [self._value(side, unit) for side in sides]
        worked = [self._chain(side, symbols=False, unit=unit) for side in sides if side.formula and not side.symbol]
        if not worked:
            values = [[side, Sign("="), *own] if side.symbol else own for side, own in zip(sides, values, strict=True)]
        outcome = self._joined(values, inequality.relation if ok else _OPPOSITE[inequality.relation])
        self._formula(self._joined([*worked, outcome], ";"), using=written, continued=True)

    def _lead(self, variable: Variable, lead: Text | None, source: Source | None) -> Runs:
        meaning = variable.meaning
        if lead is None and isinstance(meaning, Phrase) and self.wording.beside(meaning.key, "lead"):
            lead = Phrase(f"{meaning.key}.lead", **meaning.values)
        return self._cited(self.wording.runs(lead or meaning, "upper"), source)

    def _cited(self, runs: Runs, source: Source | None) -> Runs:
        """The words, the place in the source, and a mark on a formula that is not simply published there."""
        if source is None:
            return runs
        citation = self.wording.citation(source)
        if citation and source.work is None:
            citation = self.writer.runs("steps.aside" if runs else "steps.only_source", text=citation)
        mark: Runs = []
        if source.provenance not in (Provenance.PUBLISHED, Provenance.AUTHOR):
            words = self.writer.wording.say(f"provenance.{source.provenance}.mark")
            mark = self.writer.runs("steps.aside", text=words.replace(" ", NO_BREAK))
        return joined(part for part in (runs, citation, mark) if part)

    def _introduce(self, lead: Runs) -> None:
        if lead:
            ending = [] if lead[-1].text.endswith((".", ":")) else [Run(":")]
            self.writer.text([*with_first_letter(lead, capital=True), *ending], "lead")

    def _value(self, variable: Variable, *units: Unit) -> Strip:
        return [Value([self.wording.measure(variable.digits.printed(unit), unit) for unit in dict.fromkeys(units)])]

    def _joined(self, strips: Iterable[Strip], sign: str) -> Strip:
        return [piece for strip in strips for piece in (Sign(sign), *strip)][1:]

    def _chain(self, variable: Variable, symbols: bool = True, unit: Unit | None = None) -> Strip:
        """symbol = formula = numbers = result, and again in the unit that the result is wanted in."""
        unit, formula = unit or variable.unit, variable.formula
        links = [notate(variable)] if variable.symbol else []
        if formula is None:
            return self._joined([*links, self._value(variable, unit)], "=")
        numbers = notate(formula.substituted())
        links += [notate(formula)] if symbols else []
        links += [numbers] if plain(numbers) != plain_number(variable.digits.printed()) else []
        return self._joined([*links, self._value(variable, unit.coherent, unit)], "=")

    def _formula(self, strip: Strip, number: str = "", using: Sequence[Expr] = (), continued: bool = False) -> None:
        legend = self._legend(using, brief=continued)
        stop = "," if legend or (continued and number) else "."
        ends = [";"] * (len(legend) - 1) + ["."]
        told = [[*line, Run(end)] for line, end in zip(legend, ends, strict=False)]
        self.writer.add(Formula(strip, stop, number, told, continued, self.wording))
        self._note_if_empirical([node for formula in using for node in formula.walk()])

    def _note_if_empirical(self, nodes: Sequence[Expr]) -> None:
        """Said once in a chapter; each such formula's legend gives its units."""
        results = [node.unit for node in nodes if isinstance(node, Measured)]
        if not self._has_empirical and (results or any(isinstance(node, Bare) for node in nodes)):
            self._has_empirical = True
            self.writer.text(self.writer.runs(f"steps.{'measured' if results else 'bare'}", unit=results[:1]))

    def _legend(self, formulas: Sequence[Expr], brief: bool) -> list[Runs]:
        """Under a check or a formula of one symbol, the table of inputs is explanation enough."""
        nodes = [node for formula in formulas for node in _as_written(formula)]
        bare_units = {node.variable: node.unit for node in nodes if isinstance(node, Bare)}
        variables = list(dict.fromkeys(node for node in nodes if isinstance(node, Variable) and node.symbol))
        if brief or len(variables) == 1:
            variables = [own for own in variables if own not in self._inputs or own in bare_units]
        legend = []
        for variable in variables:
            if (self._note_explained(variable) and variable.meaning) or variable in bare_units:
                unit = bare_units.get(variable, variable.unit.coherent)
                # English keeps its capitals, since a meaning may open with a name: Poisson's ratio.
                meaning = self.wording.runs(variable.meaning, "lower" if self.wording.language == "ru" else "")
                key = "steps.legend_with_unit" if unit.parts else "steps.legend"
                legend.append(self.writer.runs(key, symbol=self.wording.symbol(variable), meaning=meaning, unit=unit))
        return legend

    def _note_explained(self, variable: Variable) -> bool:
        """Whether the symbol is new to the reader, or last meant something else."""
        symbol, meaning = plain_text(self.wording.symbol(variable)), self.wording.plain(variable.meaning)
        is_new = self.writer.explained.get(symbol) != meaning
        self.writer.explained[symbol] = meaning
        return is_new


def _as_written(formula: Expr) -> Iterable[Expr]:
    """The nodes that show in symbols: of a sum, only its first term."""
    yield formula
    for operand in formula.operands[:1] if isinstance(formula, Total) else formula.operands:
        yield from _as_written(operand)
