"""A chapter's formulas: lead-in, symbols, numbers, result, and the legend of new symbols."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from itertools import groupby

from calcsheet.language.runs import NO_BREAK, Run, Runs, joined, plain_text, with_first_letter
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import Formula, Value
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.digits import plain_number
from calcsheet.sheet.expression import Bare, Expr, Measured, Relation, Total, Variable
from calcsheet.sheet.items import Check, Inequality, Input, Root, Step
from calcsheet.sheet.notation import Mark, Sign, notate, plain
from calcsheet.sheet.phrase import ChapterLink, Phrase, Text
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
        self._recalled: list[tuple[str, Runs]] = []

    def step(self, step: Step) -> None:
        """One that an earlier chapter has worked with the same numbers waits for `finish`, which gives its value."""
        variable, formula, writer = step.variable, step.variable.formula, self.writer
        lead, identity = self._lead(variable, step.lead, step.source), self._identity(step)
        # Another method's symbols may mean something else, so its formula is no use with other numbers.
        key = self.wording.topic, identity
        numbers = formula and plain(notate(formula.substituted()))
        if variable.symbol and (
            chapter := writer.earlier(identity, plain_text(lead), numbers, self.wording.plain(variable))
        ):
            self._recalled.append(
                (chapter, joined(filter(None, [self.wording.runs(variable, "eq"), self._mark(step.source)])))
            )
            return
        self.finish()
        if formula is None:
            stated = self.wording.runs(variable, "eq")
            writer.text(writer.runs("steps.stated" if lead else "steps.alone", lead=lead, stated=stated))
        elif step.numbers_only or not formula.variables():
            self._introduce(lead)
            self._formula(self._chain(variable, symbols=False))
        elif number := writer.number_of(key):
            name = self._lead(variable, step.lead, None)
            # After a subordinate clause, the reference would seem to belong to it.
            again = writer.runs(
                f"steps.{'again_aside' if ', ' in plain_text(name) else 'again'}", lead=name, number=number
            )
            self._introduce(joined(filter(None, [again, self._mark(step.source)])))
            self._formula(self._chain(variable, symbols=False))
        else:
            self._introduce(lead)
            self._formula(self._chain(variable), writer.formula_number(key), [formula])
        self._note_explained(variable)

    def finish(self) -> None:
        """After a run of steps."""
        for chapter, alike in groupby(self._recalled, lambda pair: pair[0]):
            values = [value for _, value in alike]
            self.writer.text(self.writer.runs("steps.recalled", chapter=ChapterLink(chapter), values=values))
        self._recalled = []

    def mark_of(self, step: Step | Root) -> Runs:
        """The step's meaning and its mark, if it has one."""
        mark = self._mark(step.source)
        name = self.wording.runs(step.variable.meaning) or self.wording.symbol(step.variable)
        return mark and joined([name, mark])

    def _identity(self, step: Step) -> Hashable:
        """Equal for one formula, whose symbols mean the same, from the same source."""
        formula, wording = step.variable.formula, self.wording
        written = [own for own in _as_written(formula) if isinstance(own, Variable)] if formula else []
        # A meaning's key, since its words may name a layer or a load.
        meanings = tuple(getattr(own.meaning, "key", own.meaning) for own in written)
        source = step.source and (wording.plain(step.source), step.source.provenance)
        return step.variable.symbol, formula and plain(notate(formula)), meanings, source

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
        anchor = f"check-{self.writer.calculation}-{check.name}"
        if check.inequality:
            self._introduce(title, anchor)
            self._inequality(check.inequality, check.ok)
            if check.utilisation:
                verdict = self.writer.runs("checks.utilisation", verdict=verdict, utilisation=check.utilisation)
        else:
            reason = self.wording.runs(check.reason or "", "upper")
            self.writer.text(self.writer.runs("checks.in_words", title=title, reason=reason), "lead", anchor)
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
        citation = self.writer.cite(source, self.wording)
        if citation and source.work is None:
            citation = self.writer.runs("steps.aside" if runs else "steps.only_source", text=citation)
        return joined(part for part in (runs, citation, self._mark(source)) if part)

    def _mark(self, source: Source | None) -> Runs:
        if source is None or source.provenance in (Provenance.PUBLISHED, Provenance.AUTHOR):
            return []
        words = self.writer.wording.say(f"provenance.{source.provenance}.mark")
        return self.writer.runs("steps.aside", text=words.replace(" ", NO_BREAK))

    def _introduce(self, lead: Runs, anchor: str = "") -> None:
        if lead:
            ending = [] if lead[-1].text.endswith((".", ":")) else [Run(":")]
            self.writer.text([*with_first_letter(lead, capital=True), *ending], "lead", anchor)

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
