"""The opening chapter: the verdict, the answers and the checks, as fully as one page allows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calcsheet.language.runs import Run, Runs
from calcsheet.report.outline.overview.answers import (
    answers,
    compared,
    headline,
    in_one_line,
    result_row,
    severity,
    utilisation_of,
)
from calcsheet.report.outline.overview.one_page import fits_one_page
from calcsheet.report.outline.parts import DASH, MERGED, Entry, Setting
from calcsheet.report.outline.short_numbers import ShortWording
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.items import Check
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.sheet.sheet import APPLICABILITY
from calcsheet.solvers.method import Solved
from calcsheet.solvers.solution import Solution

_MOST_IN_ONE_LINE, _MOST_IN_A_DIGEST = 4, 2


class _Form(NamedTuple):
    tabulate: Callable[[Writer, Sequence[Solved], float], None]
    size: float
    with_warnings: bool = False


def write_summary(writer: Writer, solution: Solution) -> None:
    """In the fullest form that fits. Where none does, small type would gain nothing."""
    forms = [_Form(_in_full, 10, True), _Form(_in_full, 10), _Form(_by_calculation, 9.5)]
    forms += [_Form(partial(_digest, every_check=True), 9), _Form(_digest, 9), _Form(_digest, 8)]
    for form in forms:
        trial = Writer(replace(writer.wording, cited=list(writer.wording.cited or ())), tonnes=writer.tonnes)
        _write(trial, solution, form)
        if fits_one_page(trial.chapters[0], writer.wording.language):
            break
    else:
        form = forms[-2]
    _write(writer, solution, form)


def _write(writer: Writer, solution: Solution, form: _Form) -> None:
    calculations = list(solution.calculations.values())
    breaches, warnings = _cautions(writer, calculations, True), _cautions(writer, calculations, False)
    verdict = overall_verdict(writer, solution, "summary" if form.with_warnings else "closing")
    writer.chapter(writer.runs("summary.title"))
    writer.text(verdict, "" if solution.ok else "warning")
    for breach in breaches:
        writer.text(breach, "warning")
    form.tabulate(writer, calculations, form.size)
    if warnings and form.with_warnings:
        writer.text(writer.runs("summary.warnings_lead", count=len(warnings)), "lead")
        writer.bullets(warnings, numbered=len(warnings) > 1)


def overall_verdict(writer: Writer, solution: Solution, where: str) -> Runs:
    """`where` is `summary` if the warnings follow, and `closing` to name the chapters that have them."""
    sheets = {name: solved.sheet for name, solved in solution.calculations.items()}
    checks = [check for sheet in sheets.values() for check in sheet.checks]
    failing = [ChapterLink(name) for name, sheet in sheets.items() if not all(check.ok for check in sheet.checks)]
    outcome = "failed" if failing else {0: "no_checks", 1: "one_satisfied"}.get(len(checks), "satisfied")
    failed = sum(not check.ok for check in checks)
    verdict = writer.runs(f"summary.{outcome}", all=len(checks), failed=failed, chapters=failing)
    if warned := [ChapterLink(name) for name, sheet in sheets.items() if sheet.warnings]:
        count = sum(len(sheet.warnings) for sheet in sheets.values())
        verdict += [Run(" "), *writer.runs(f"{where}.has_warnings", count=count, chapters=warned)]
    return verdict


def _cautions(writer: Writer, calculations: Sequence[Solved], breaches: bool) -> list[Runs]:
    """One that several chapters share is told once. A failed `applicability` is never left without its reason."""
    chapters: dict[tuple[Run, ...], list[ChapterLink]] = defaultdict(list)
    for solved in calculations:
        sheet = solved.sheet
        messages: list[object] = [own.message for own in sheet.warnings if own.is_breach == breaches]
        if breaches and not messages:
            messages = [own.reason for own in sheet.checks if own.name == APPLICABILITY and not own.ok and own.reason]
        for message in messages:
            chapters[tuple(writer.wording.about(solved.topic).runs(message, "upper"))].append(
                ChapterLink(solved.given.id)
            )
    return [writer.runs("summary.warning", chapters=links, text=list(text)) for text, links in chapters.items()]


def _in_full(writer: Writer, calculations: Sequence[Solved], size: float) -> None:
    rows = []
    for solved in calculations:
        if results := answers(solved.sheet):
            wording = writer.short(solved)
            title = writer.runs("summary.group", chapter=ChapterLink(solved.given.id), title=wording.runs(solved.title))
            rows += [[Entry(title, "group", 3)], *(result_row(writer, wording, result) for result in results)]
    if rows:
        writer.report_table("results", ["input", "symbol", "value"], rows, Setting(size, (56, 14, 30)))
    _checks(writer, calculations, size)


def _by_calculation(writer: Writer, calculations: Sequence[Solved], size: float) -> None:
    rows = [
        [*_named(writer, solved), Entry(in_one_line(writer, writer.short(solved), results), "text")]
        for solved in calculations
        if (results := headline(solved.sheet, _MOST_IN_ONE_LINE))
    ]
    if rows:
        writer.report_table("results", ["chapter", "calculation", "answers"], rows, Setting(size, (8, 40, 52)))
    _checks(writer, calculations, size)


def _checks(writer: Writer, calculations: Sequence[Solved], size: float) -> None:
    rows = [
        [
            Entry(writer.wording.runs(ChapterLink(solved.given.id))),
            Entry(wording.runs(check.title, "upper"), "text"),
            Entry(compared(wording, check)),
            Entry(utilisation_of(wording, check)),
            Entry(writer.runs("summary.yes")) if check.ok else Entry(writer.runs("summary.no"), "failed"),
        ]
        for solved, wording in ((own, writer.short(own)) for own in calculations)
        for check in solved.sheet.checks
    ]
    if rows:
        head = ["chapter", "condition", "sides", "short_utilisation", "verdict"]
        writer.report_table("checks", head, rows, Setting(size, (8, 42, 23, 10, 17)))


def _digest(writer: Writer, calculations: Sequence[Solved], size: float, every_check: bool = False) -> None:
    """A row for each calculation, with its checks, or only those that fail, or else the one that comes nearest."""
    rows = []
    for solved in (own for own in calculations if answers(own.sheet) or own.sheet.checks):
        wording, checks = writer.short(solved), solved.sheet.checks
        told = in_one_line(writer, wording, headline(solved.sheet, _MOST_IN_A_DIGEST), labelled=False)
        shown = checks if every_check else [own for own in checks if not own.ok] or sorted(checks, key=severity)[-1:]
        first, *others = [_outcome(writer, wording, check) for check in shown] or [[Entry(DASH, "text"), Entry(DASH)]]
        shared = [own._replace(rows=1 + len(others)) for own in (*_named(writer, solved), Entry(told or DASH, "text"))]
        rows.append([*shared, *first])
        rows += [[*[MERGED] * len(shared), *outcome] for outcome in others]
    head = ["number", "calculation", "answers", "condition" if every_check else "governing", "short_utilisation"]
    writer.report_table("overview" if every_check else "digest", head, rows, Setting(size, (4.5, 33, 22, 32.5, 8)))


def _outcome(writer: Writer, wording: ShortWording, check: Check) -> list[Entry]:
    title, utilisation = wording.runs(check.title, "upper"), utilisation_of(wording, check)
    if not check.ok:
        return [Entry(writer.runs("summary.failing", checks=title), "failed"), Entry(utilisation, "failed")]
    if not check.utilisation:
        return [Entry(writer.runs("summary.holding", checks=title), "text", 2)]
    return [Entry(title, "text"), Entry(utilisation)]


def _named(writer: Writer, solved: Solved) -> list[Entry]:
    title = writer.wording.about(solved.topic).runs(solved.title)
    return [Entry(writer.wording.runs(ChapterLink(solved.given.id))), Entry(title, "text")]
