"""Makes the governing borehole's sheet answer for all: their table, their worst checks, and every warning."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.items import Caution, Cell, Check, Column, Result, Step
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import APPLICABILITY, Sheet
from calcsheet.sheet.units import m
from calcsheet.sheet.variables import found
from calcsheet.solvers.drawing.signs import level_cell
from calcsheet.solvers.method import Governing, Trial
from calcsheet.solvers.running.listing import some_of

_MOST_RESULT_COLUMNS = 3
_MOST_STEPS_ELSEWHERE = 8


def cover_boreholes(worst: Trial, trials: Sequence[Trial], governing: Governing | None) -> None:
    sheet = worst.sheet
    sheet.describe("every_borehole", count=len(trials), name=worst.site.borehole)
    _tabulate(worst, trials, governing)
    main = sheet.results.get(governing.result) if governing else None
    if main and not isinstance(main.value, tuple):
        values = [_shown(trial, worst, main.name) for trial in trials]
        label = Phrase("results.by_borehole", result=main.label)
        sheet.result(f"{main.name}_by_borehole", values, main.unit, label, working=True)
    worst_first = [worst, *sorted((own for own in trials if own is not worst), key=lambda own: own.site.borehole or "")]
    _gather_checks(sheet, worst_first)
    sheet.warnings = _warnings(worst_first)
    sheet.doubts = [doubt for trial in worst_first for doubt in trial.sheet.doubts]


def severity(check: Check) -> tuple[bool, float]:
    return not check.ok, float(f"{check.utilisation.value:.12g}") if check.utilisation else 0.0


def _tabulate(worst: Trial, trials: Sequence[Trial], governing: Governing | None) -> None:
    sheet = worst.sheet
    results = _tabulated(sheet, governing)
    columns: list[str | Column] = ["borehole", Column(Phrase("columns.mouth_level"), m)]
    columns += [_column(result) for result in results]
    rows: list[list[Cell]] = [
        [
            trial.site.borehole,
            level_cell(trial.site.need("level")),
            *(_shown(trial, worst, own.name) for own in results),
        ]
        for trial in trials
    ]
    ratios = [max((c.utilisation.value for c in t.sheet.checks if c.utilisation), default=None) for t in trials]
    if any(ratio is not None for ratio in ratios):
        columns += ["largest_utilisation", "borehole_verdict"]
        for row, trial, ratio in zip(rows, trials, ratios, strict=True):
            row += [None if ratio is None else _utilisation(trial.sheet), _verdict(trial.sheet)]
    sheet.section("boreholes")
    sheet.table("boreholes", columns, rows)


def _tabulated(sheet: Sheet, governing: Governing | None) -> list[Result]:
    main = [result for result in sheet.results.values() if governing and result.name == governing.result]
    answers = [own for own in sheet.results.values() if isinstance(own.value, Variable) and not own.working]
    return [*main, *(result for result in answers if result not in main)][:_MOST_RESULT_COLUMNS]


def _column(result: Result) -> Column:
    variable = next((variable for variable in result.variables if variable and variable.symbol), None)
    return Column(Phrase("text.symbol", of=variable) if variable else result.label, result.unit)


def _shown(trial: Trial, worst: Trial, name: str) -> Variable | None:
    """Of a list, the largest. Only the governing borehole's formulas are printed, so the others lose theirs."""
    result = trial.sheet.results.get(name)
    variables = [variable for variable in result.variables if variable] if result else []
    if not (result and variables) or len(variables) < len(result.variables):
        return None
    variable = max(variables, key=lambda own: own.value)
    return variable if trial is worst else found(variable.symbol, variable.value, variable.unit, variable.meaning)


def _utilisation(sheet: Sheet) -> Phrase:
    ratios = (check.utilisation for check in sheet.checks if check.utilisation)
    return Phrase("text.value", of=max(ratios, key=lambda digits: digits.value))


def _verdict(sheet: Sheet) -> Phrase:
    if not all(check.ok for check in sheet.checks if check.name != APPLICABILITY):
        return Phrase("text.borehole_fails")
    return Phrase("text.borehole_holds" if sheet.is_applicable else "text.borehole_outside")


def _gather_checks(sheet: Sheet, worst_first: Sequence[Trial]) -> None:
    """Each check as it stands where it is nearest to failing."""
    by_name: dict[str, list[tuple[Check, Trial]]] = defaultdict(list)
    for trial in worst_first:
        for check in trial.sheet.checks:
            by_name[check.name].append((check, trial))
    held_here = all(check.ok for check in sheet.checks)
    checks: list[Check] = []
    elsewhere: dict[str | None, tuple[Sheet, list[Check]]] = {}
    for versions in by_name.values():
        own = [check for check, trial in versions if trial.sheet is sheet]
        check, trial = max(versions, key=lambda version: severity(version[0]))
        if trial.sheet is sheet:
            checks += own
            continue
        name = trial.site.borehole
        elsewhere.setdefault(name, (trial.sheet, []))[1].append(check)
        if held_here and not check.ok:
            sheet.conclude("fails_elsewhere", name=name, check=check.title)
        checks += [*own[1:], replace(check, title=Phrase("checks.at_borehole", check=check.title, name=name))]
    sheet.checks = checks
    shown = {(step.variable.symbol, step.variable.value) for step in sheet.body if isinstance(step, Step)}
    for name, (other, taken) in elsewhere.items():
        if steps := [own for own in _steps_to(taken, other) if (own.variable.symbol, own.variable.value) not in shown]:
            sheet.section("other_borehole", name=name)
            sheet.say("other_borehole", checks=[Phrase("text.quoted", text=check.title) for check in taken])
            sheet.body += steps[-_MOST_STEPS_ELSEWHERE:]


def _steps_to(checks: Sequence[Check], sheet: Sheet) -> list[Step]:
    """The sheet's steps that the checks' numbers come from."""
    pending = [side for check in checks if check.inequality for side in (check.inequality.left, check.inequality.right)]
    needed: set[int] = set()
    while pending:
        variable = pending.pop()
        if variable.formula and id(variable) not in needed:
            pending += variable.formula.variables()
        needed.add(id(variable))
    return [step for step in sheet.body if isinstance(step, Step) and id(step.variable) in needed]


def _warnings(worst_first: Sequence[Trial]) -> list[Caution]:
    """A warning is given once, in the words of the first borehole to raise it. Unless all do, they are named."""
    raised: dict[tuple[str, bool], dict[str | None, list[Caution]]] = defaultdict(lambda: defaultdict(list))
    for trial in worst_first:
        for warning in trial.sheet.warnings:
            raised[warning.message.key, warning.is_breach][trial.site.borehole].append(warning)
    warnings = []
    for by_borehole in raised.values():
        first, *others = by_borehole
        key = "text.at_boreholes" if others else "text.at_borehole"
        for warning in by_borehole[first]:
            named = Phrase(key, name=first, others=some_of(others), message=warning.message)
            warnings.append(warning if len(by_borehole) == len(worst_first) else replace(warning, message=named))
    return warnings
