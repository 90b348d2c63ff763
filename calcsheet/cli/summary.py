"""A solution as lines for the terminal: results, checks with their utilisation, and warnings."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from calcsheet.cli.layout import paragraph, table
from calcsheet.cli.terminal import Line, Span, say, user_language
from calcsheet.errors import Problem
from calcsheet.language.wording import Wording
from calcsheet.sheet.items import Check, Result
from calcsheet.sheet.quantity import Quantity
from calcsheet.solvers.method import Solved
from calcsheet.solvers.solution import Solution

# The sign that the numbers really stand in: the condition's own if it holds, and its opposite if not.
_SIGNS = {"<=": "≤>", "<": "<≥", ">=": "≥<", ">": ">≤"}
_LONGEST_LIST = 24


def summary(solution: Solution) -> list[Line]:
    lines = paragraph(Span(solution.project.about.title.in_language(user_language()), "bold"))
    for name, solved in solution.calculations.items():
        wording = Wording(user_language(), solved.topic)
        rows = [_result(result, wording) for result in solved.sheet.results.values() if not result.working]
        rows += [_check(check, wording) for check in solved.sheet.checks]
        lines += [[], _heading(name, solved), *table(rows), *_remarks(solved)]
    return [*lines, [], [_tally(solution)]]


def brief_summary(solution: Solution, path: Path) -> list[Line]:
    """For one project of many: a line, and the checks that fail."""
    rows = [
        [name, *_check(check, Wording(user_language(), solved.topic))]
        for name, solved in solution.calculations.items()
        for check in solved.sheet.checks
        if not check.ok
    ]
    return [[f"{path}: ", _tally(solution)], *table(rows)]


def notice_lines(problems: Iterable[Problem]) -> list[Line]:
    return table([[Span("!", "warning"), own.describe(user_language())] for own in problems], indent=0)


def _tally(solution: Solution) -> Span:
    warnings = sum(len(solved.sheet.warnings) for solved in solution.calculations.values())
    text = Wording(user_language()).plain(solution.tally)
    if warnings:
        text += " " + say("tally.warnings", count=warnings)
    return Span(text, "bad" if not solution.ok else "warning" if warnings else "good")


def _heading(name: str, solved: Solved) -> Line:
    title = Wording(user_language(), solved.topic).plain(solved.title)
    where = f"  {say('results.borehole', name=solved.borehole)}" if len(solved.boreholes) > 1 else ""
    return [Span(" ".join(title.split()), "bold"), Span(f"  [{name}]{where}", "dim")]


def _result(result: Result, wording: Wording) -> Line:
    """The unit follows the last number."""
    texts = [wording.plain(own.digits.printed(result.unit)) if own else say("results.null") for own in result.variables]
    for index, own in reversed(list(enumerate(result.variables))):
        if own:
            texts[index] = wording.plain(Quantity(own.digits.printed(result.unit), result.unit))
            break
    if len(texts) > _LONGEST_LIST:
        texts[_LONGEST_LIST - 2 : -1] = ["…"]
    return [wording.plain(result.label), "; ".join(texts)]


def _check(check: Check, wording: Wording) -> Line:
    figures = []
    if inequality := check.inequality:
        sign = _SIGNS[inequality.relation][not check.ok]
        figures.append(f"{wording.plain(inequality.left)} {sign} {wording.plain(inequality.right)}")
    if check.utilisation:
        figures.append(say("results.utilisation", of=check.utilisation))
    verdict = say("results.satisfied" if check.ok else "results.not_satisfied")
    text = f"{verdict}: {'; '.join(figures)}" if figures else verdict
    return [wording.plain(check.title), Span(text, "good" if check.ok else "bad")]


def _remarks(solved: Solved) -> list[Line]:
    wording, sheet = Wording(user_language(), solved.topic), solved.sheet
    reasons = [check.reason for check in sheet.checks if check.reason and not check.ok]
    rows: list[Line] = [[Span("!", "bad"), wording.plain(reason)] for reason in reasons]
    rows += [[Span("!", "warning"), wording.plain(warning.message)] for warning in sheet.warnings]
    return table(rows)
