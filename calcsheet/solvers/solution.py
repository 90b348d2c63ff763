"""Solves a project's calculations in order."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.model import Project, method_topic
from calcsheet.project.parsing.reading import AlreadyReported
from calcsheet.project.references import resolved
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.rounding import settle_digits
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.input_data import input_data
from calcsheet.solvers.method import Context, Solved
from calcsheet.solvers.registry import find_method


@dataclass(frozen=True)
class Solution:
    """`input_data` is the chapter on the site, the piles and the equipment."""

    project: Project
    input_data: Sheet
    calculations: Mapping[str, Solved]

    @property
    def ok(self) -> bool:
        """Whether every design check is satisfied."""
        return all(check.ok for solved in self.calculations.values() for check in solved.sheet.checks)


def solve(project: Project) -> Solution:
    """Raises `ProjectError` with the problems of every calculation that cannot be done."""
    attempts: dict[str, Solved | None] = {}
    context = Context(project.site, attempts)
    problems = []
    for calculation in project.calculations:
        solved = None
        try:
            sheet, given = Sheet(), resolved(calculation, context.result)
            find_method(calculation.method).solve(sheet, given, context)
            solved = Solved(given, sheet)
        except Refusal as refusal:
            problems.append(
                Problem(refusal.place or calculation.place, refusal.message, method_topic(calculation.method))
            )
        except AlreadyReported:
            pass
        attempts[calculation.id] = solved
    if problems:
        raise ProjectError(problems)
    try:
        site_sheet = input_data(project, context)
    except Refusal as refusal:
        raise ProjectError([Problem(refusal.place or Place(project.source.name), refusal.message)]) from None
    calculations = {name: solved for name, solved in attempts.items() if solved}
    settle_digits([site_sheet, *(solved.sheet for solved in calculations.values())])
    return Solution(project, site_sheet, calculations)
