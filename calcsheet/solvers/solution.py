"""Solves a project's calculations in order."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.model import Calculation, Project, method_topic, with_cautions
from calcsheet.project.parsing.reading import AlreadyReported
from calcsheet.project.references import resolved
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.rounding import settle_digits
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.input_data import input_data
from calcsheet.solvers.method import Consulted, Context, Solved
from calcsheet.solvers.registry import find_method
from calcsheet.solvers.running.boreholes import at_every_borehole
from calcsheet.solvers.running.conditions import inherit, judge_applicability, weigh_doubts, worse_keys


@dataclass(frozen=True)
class Solution:
    """`input_data` is the chapter on the site, the piles and the equipment."""

    project: Project
    input_data: Sheet
    calculations: Mapping[str, Solved]

    @property
    def ok(self) -> bool:
        """Whether every design check is satisfied."""
        return all(self._verdicts)

    @property
    def tally(self) -> Phrase:
        """How many checks hold or fail, worded in `terminal.yaml`."""
        verdicts = self._verdicts
        key = "none" if not verdicts else "satisfied" if all(verdicts) else "failed"
        return Phrase(f"tally.{key}", count=len(verdicts), failed=verdicts.count(False)).within("terminal")

    @property
    def _verdicts(self) -> list[bool]:
        return [check.ok for solved in self.calculations.values() for check in solved.sheet.checks]


def solve(project: Project) -> Solution:
    """Raises `ProjectError` with the problems of every calculation that cannot be done."""
    context = Context(project.site, {}, project.about.structure_class, planned=project.calculations)
    try:
        attempts = _in_order(context)
        if context.foreseen:
            attempts = _in_order(replace(context, foreseen=attempts))
    except ProjectError as error:
        raise ProjectError(with_cautions(error.problems, project.cautions)) from None
    try:
        site_sheet = input_data(project, replace(context, solved=attempts))
    except Refusal as refusal:
        raise ProjectError([Problem(refusal.place or Place(project.source.name), refusal.message)]) from None
    calculations = {name: solved for name, solved in attempts.items() if solved}
    settle_digits([site_sheet, *(solved.sheet for solved in calculations.values())])
    return Solution(project, site_sheet, calculations)


def _in_order(context: Context) -> dict[str, Solved | None]:
    attempts: dict[str, Solved | None] = {}
    # The same calculations where a datum is in doubt and takes its less favourable value.
    worse_attempts: ChainMap[str, Solved | None] = ChainMap({}, attempts)
    context = replace(context, solved=attempts)
    problems = []
    for calculation in context.planned:
        solved = None
        try:
            solved = _attempt(calculation, context)
            if solved.sheet.doubts:
                worse = replace(context, solved=worse_attempts, replacements=worse_keys(solved.sheet.doubts))
                worse_attempts[calculation.id] = twin = _attempt_or_none(calculation, worse)
                weigh_doubts(solved.sheet, twin.sheet if twin else None)
            judge_applicability(solved.sheet)
        except Refusal as refusal:
            problems.append(
                Problem(refusal.place or calculation.place, refusal.message, method_topic(calculation.method))
            )
        except AlreadyReported:
            pass
        attempts[calculation.id] = solved
    if problems:
        raise ProjectError(problems)
    return attempts


def _attempt(calculation: Calculation, context: Context) -> Solved:
    method = find_method(calculation.method)
    context = replace(context, limit_state=method.limit_state, consulted=Consulted())
    solved = at_every_borehole(method, resolved(calculation, context.result), context)
    inherit(solved.sheet, context.consulted.calculations)
    return solved


def _attempt_or_none(calculation: Calculation, context: Context) -> Solved | None:
    try:
        return _attempt(calculation, context)
    except (Refusal, AlreadyReported):
        return None
