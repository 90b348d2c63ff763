"""The engineer's own formulas, with the units, typesetting and calculator rule of the built-in methods."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from calcsheet.project.typed.suggestions import has_cyrillic
from calcsheet.sheet.expression import Variable, finite
from calcsheet.sheet.phrase import Phrase, Text, UserText
from calcsheet.sheet.refusal import DimensionError, Place, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Provenance, Source
from calcsheet.sheet.units import Unit, base_unit
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.own.own_inputs import Custom, OwnCheck, OwnStep
from calcsheet.solvers.own.parser import parse_condition, parse_formula
from calcsheet.solvers.own.scope import Scope
from calcsheet.solvers.own.symbols import printed_symbol
from calcsheet.solvers.own.unit_slips import in_words, refuse_second_conversion, slip_between, warn_of_odd_unit

_MOST_CONCLUDED = 8


@method(Custom)
def custom(sheet: Sheet, given: Custom, context: Context) -> None:
    scope = Scope(sheet, given, context)
    sheet.describe("purpose")
    inputs = [
        scope.define(sheet.given(printed_symbol(typed), own.value, meaning=own.text or ""))
        for typed, own in (given.given or {}).items()
    ]
    if given.steps:
        sheet.section("steps")
    results = [scope.define(_step(sheet, step, scope)) for step in given.steps]
    wanted = set(results) - scope.used
    for number, check in enumerate(given.checks, 1):
        with _located(check.place_of("formula")):
            condition = parse_condition(check.formula.tokens, scope)
            refuse_second_conversion(condition.left, condition.right)
            sheet.check(check.name, condition, _source(check.source), _title(check, number))
        wanted.update(condition.left.variables(), condition.right.variables())
    if unused := [variable for variable in inputs if variable not in scope.used]:
        sheet.warn("unused-value", symbols=unused)
    # Unless the author chooses, the answers are what is checked, and what no later step uses.
    chosen = [scope.known[symbol] for symbol in dict.fromkeys(map(printed_symbol, given.results))]
    answers = chosen or [result for result in results if result in wanted]
    for step, result in zip(given.steps, results, strict=True):
        label = Phrase("text.label", what=step.text) if step.text else Phrase("text.symbol", of=result)
        sheet.result(step.symbol, result, result.unit, label, working=result not in answers)
    _conclude(sheet, chosen or answers[-_MOST_CONCLUDED:])


def _step(sheet: Sheet, step: OwnStep, scope: Scope) -> Variable:
    with _located(step.place_of("formula")):
        formula = parse_formula(step.formula.tokens, scope)
        refuse_second_conversion(formula)
        own_unit = base_unit(formula.dimension)
        unit = step.unit or own_unit
        if unit.dimension != own_unit.dimension:
            message = Phrase("errors.wrong_unit", found=in_words(own_unit), unit=in_words(unit))
            raise Refusal(slip_between(own_unit, unit) or message, step.place_of("unit"))
        result = sheet.step(printed_symbol(step.symbol), formula, unit, _source(step.source), meaning=step.text or "")
        finite(result.to(unit))
    if not step.unit:
        warn_of_odd_unit(sheet, result)
    return result


@contextmanager
def _located(place: Place) -> Iterator[None]:
    """What would be a bug in a solver is, in the engineer's formula, a mistake on that line."""
    try:
        yield
    except DimensionError as error:
        units = [own for own in error.message.values.values() if isinstance(own, Unit)]
        if units and error.message.key != "arithmetic.needs_angle" and (slip := slip_between(*units)):
            raise Refusal(slip, place) from None
        values = {name: in_words(own) if isinstance(own, Unit) else own for name, own in error.message.values.items()}
        raise Refusal(Phrase(error.message.key, **values), place) from None
    except Refusal as refusal:
        raise Refusal(refusal.message, refusal.place or place) from None


def _source(text: UserText | None) -> Source | None:
    return Source(None, text, Provenance.AUTHOR) if text else None


def _title(check: OwnCheck, number: int) -> Text:
    """A bare name heads the check only in the language that it is written in."""
    language = "ru" if has_cyrillic(check.name) else "en"
    return check.text or Phrase(f"checks.named_in_{language}", name=check.name, number=number)


def _conclude(sheet: Sheet, final: list[Variable]) -> None:
    if final:
        stated = [Phrase("text.result" if own.meaning else "text.equation", of=own, what=own.meaning) for own in final]
        sheet.conclude("results", results=stated)
    if failed := [Phrase("text.quoted", text=check.title) for check in sheet.checks if not check.ok]:
        sheet.conclude("one_failed" if len(failed) == 1 else "several_failed", checks=failed)
    elif sheet.checks:
        sheet.conclude("one_passed" if len(sheet.checks) == 1 else "all_passed")
