"""What a calculation comes to: its answers and the check that governs, in few digits."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal

from calcsheet.language.runs import NO_BREAK, Run, Runs
from calcsheet.language.wording import LONGEST_BRIEF_LIST
from calcsheet.report.outline.parts import DASH, Entry
from calcsheet.report.outline.short_numbers import ShortWording, shortened
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Check, Result
from calcsheet.sheet.sheet import Sheet

_SIGNS = {"<=": "≤>", "<": "<≥", ">=": "≥<", ">": ">≤"}


def answers(sheet: Sheet) -> list[Result]:
    return [result for result in sheet.results.values() if not result.working]


def headline(sheet: Sheet, most: int) -> list[Result]:
    """Single values before lists, and among them those that are checked. They keep their order."""
    found, sides = answers(sheet), checked(sheet)
    single = [own for own in found if len(own.variables) == 1]
    ranked = sorted(single or found, key=lambda own: (own.value is None, own.variables[0] not in sides))
    return [own for own in found if own in ranked[:most]]


def checked(sheet: Sheet) -> list[Variable]:
    """The symbols that stand in its checks."""
    sides = [side for own in sheet.checks if own.inequality for side in (own.inequality.left, own.inequality.right)]
    return [own for side in sides for own in (side.formula.variables() if side.formula and not side.symbol else [side])]


def severity(check: Check) -> tuple[bool, float]:
    return not check.ok, check.utilisation.value if check.utilisation else 0


def utilisation_of(wording: ShortWording, check: Check) -> Runs:
    """For a column: three decimals, or more where those would read as exactly nil or one."""
    if not check.utilisation:
        return DASH
    full = check.utilisation.printed()
    short = Decimal(f"{check.utilisation.value:.15g}").quantize(Decimal("0.001"), ROUND_HALF_UP)
    return wording.number(full if full >= 10 or (short in (0, 1) and short != full) else short)


def value_of(writer: Writer, wording: ShortWording, result: Result) -> Runs:
    """With the unit once. Of a long list, the first values and the last."""
    variables, unit = result.variables, result.unit
    if not any(variables):
        return writer.runs("summary.no_value")
    shown = variables if len(variables) <= LONGEST_BRIEF_LIST else (*variables[:3], variables[-1])
    numbers = [shortened(own, unit, wording.landmarks) if own else None for own in shown]
    values = [DASH if number is None else wording.number(number) for number in numbers]
    if numbers[-1] is not None:
        values[-1] = wording.measure(numbers[-1], unit)
    elif unit.parts:
        values[-1] = [*DASH, Run(" ("), *wording.unit(unit), Run(")")]
    if len(shown) < len(variables):
        values.insert(-1, [Run("…")])
    return [
        *wording.runs(values, "semicolons"),
        *(wording.in_tonnes(variables) if all(variables) and shown is variables else []),
    ]


def result_row(writer: Writer, wording: ShortWording, result: Result) -> list[Entry]:
    label, symbol = _names(wording, result, "upper")
    return [Entry(label or DASH, "text"), Entry(symbol or DASH), Entry(value_of(writer, wording, result))]


def in_one_line(writer: Writer, wording: ShortWording, results: Iterable[Result], labelled: bool = True) -> Runs:
    """Unless `labelled`, a result goes by its symbol alone, if it has one."""
    told = []
    for result in results:
        opens_with_name = re.match(r"\w+['’]s\b", wording.plain(result.label))
        label, symbol = _names(wording, result, "" if opens_with_name else "lower")
        value = value_of(writer, wording, result)
        if symbol and not (label and labelled):
            told.append([*symbol, Run(f"{NO_BREAK}={NO_BREAK}"), *value])
        elif symbol and value[0].text.startswith("−"):
            # A dash before a minus would read as a misprint.
            told.append(writer.runs("summary.answer_by_symbol", label=label, symbol=symbol, value=value))
        else:
            told.append(writer.runs("summary.answer", label=label, value=value))
    return wording.runs([own for index, own in enumerate(told) if own not in told[:index]], "semicolons")


def _names(wording: ShortWording, result: Result, case: str) -> tuple[Runs, Runs]:
    first = next((variable for variable in result.variables if variable), None)
    label, symbol = wording.runs(result.label, case), wording.symbol(first) if first else []
    return [] if wording.runs(result.label) == symbol or (first and result.label == first.symbol) else label, symbol


def compared(wording: ShortWording, check: Check) -> Runs:
    """A check's two sides, with the sign that really holds."""
    if not check.inequality:
        return DASH
    sides: Sequence[Variable] = (check.inequality.left, check.inequality.right)
    unit = next((side.unit for side in sides if side.symbol), sides[0].unit)
    left, right = (shortened(side, unit, wording.landmarks) for side in sides)
    sign = _SIGNS[check.inequality.relation][not check.ok]
    return [
        *wording.number(left),
        Run(f"{NO_BREAK}{sign} "),
        *wording.measure(right, unit),
        *wording.in_tonnes(sides, f" {sign} "),
    ]
