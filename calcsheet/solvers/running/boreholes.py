"""Runs a solver at every borehole, and keeps the sheet of the one that governs."""

from __future__ import annotations

from dataclasses import replace
from math import inf

from calcsheet.project.columns import placed
from calcsheet.project.ground.site import Site
from calcsheet.project.model import Calculation
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.method import Context, Governing, Method, Solved, Trial
from calcsheet.solvers.running.envelope import cover_boreholes, severity
from calcsheet.solvers.running.listing import some_of


def at_every_borehole(method: Method, given: Calculation, context: Context) -> Solved:
    if context.written_site is None:
        sheet = Sheet()
        outcome = method.solve(sheet, given, context)
        if method.finish:
            method.finish(sheet, given, context, [Trial(Site(), given, sheet, outcome)])
        return Solved(given, sheet)
    trials = _trials(method, given, context)
    # The name settles a tie, so that the order of the boreholes in the file decides nothing.
    by_name = sorted(trials, key=lambda trial: trial.site.borehole or "")
    worst = max(by_name, key=lambda trial: _badness(trial.sheet, method.governing))
    if not context.consulted.site:
        given.refuse_unused("boreholes", because=f"method: {given.method}")
    elif len(trials) > 1:
        cover_boreholes(worst, trials, method.governing)
    elif worst.site.borehole:
        worst.sheet.fact("borehole", worst.site.borehole)
    if method.finish:
        method.finish(worst.sheet, worst.given, replace(context, borehole=worst.site.borehole), trials)
    names = tuple(trial.site.borehole for trial in trials if trial.site.borehole and context.consulted.site)
    return Solved(worst.given, worst.sheet, worst.site.borehole, names)


def _trials(method: Method, given: Calculation, context: Context) -> list[Trial]:
    names: list[str | None] = list(dict.fromkeys(given.boreholes)) or context.boreholes
    if method.where and not given.boreholes:
        # Where none suits, the solver is the one to say what it lacks.
        names = [name for name in names if method.where(context.written_at(name), given)] or names[:1]
    trials, refusals = {}, {}
    for name in sorted(names, key=lambda name: name or ""):
        try:
            trials[name] = _trial(method, given, replace(context, borehole=name))
        except Refusal as refusal:
            if name is None or not context.consulted.site:
                raise
            refusals[name] = refusal
        if not context.consulted.site:
            break
    if refusals:
        raise _naming_boreholes(refusals)
    return [trials[name] for name in names if name in trials]


def _trial(method: Method, written: Calculation, context: Context) -> Trial:
    sheet, log = Sheet(), context.written_at(context.borehole)
    given = placed(written, log)
    outcome = method.solve(sheet, given, context)
    return Trial(context.site if context.consulted.site else log, given, sheet, outcome)


def _naming_boreholes(refusals: dict[str, Refusal]) -> Refusal:
    name, first = next(iter(refusals.items()))
    alike = [other for other, own in refusals.items() if other != name and own.message.key == first.message.key]
    key = "solving.at_boreholes" if alike else "solving.at_borehole"
    return Refusal(Phrase(key, name=name, others=some_of(alike), message=first.message), first.place)


def _badness(sheet: Sheet, governing: Governing | None) -> tuple[object, ...]:
    """A result that does not exist is worse than any number."""
    nearest_to_failing = max(map(severity, sheet.checks), default=(False, 0.0))
    if governing is None or governing.result not in sheet.results:
        return 0, -inf, nearest_to_failing
    variables = sheet.results[governing.by or governing.result].variables
    values = [governing.sign * variable.value for variable in variables if variable]
    return len(variables) - len(values), float(f"{max(values, default=inf):.12g}"), nearest_to_failing
