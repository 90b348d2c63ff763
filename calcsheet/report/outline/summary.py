"""The opening chapter: results, checks and warnings at a glance, and how to read the rest."""

from __future__ import annotations

from collections import defaultdict

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.language.runs import Run, Runs
from calcsheet.language.wording import LONGEST_BRIEF_LIST, Wording
from calcsheet.report.outline.chapters import sentences
from calcsheet.report.outline.parts import Entry
from calcsheet.report.outline.tables import DASH
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.items import Finding, Result
from calcsheet.sheet.phrase import ChapterLink, Phrase
from calcsheet.sheet.source import Provenance, Source
from calcsheet.solvers.method import Solved
from calcsheet.solvers.solution import Solution
from calcsheet.version import __version__


def write_summary(writer: Writer, solution: Solution) -> None:
    writer.chapter(writer.runs("summary.title"))
    writer.text(overall_verdict(writer, solution, "summary"), "" if solution.ok else "warning")
    calculations = list(solution.calculations.values())
    _results(writer, calculations)
    _checks(writer, calculations)
    _side_by_side(writer, calculations)
    _warnings(writer, calculations)
    _conventions(writer, solution)


def overall_verdict(writer: Writer, solution: Solution, where: str) -> Runs:
    sheets = {name: solved.sheet for name, solved in solution.calculations.items()}
    checks = [check for sheet in sheets.values() for check in sheet.checks]
    failing = [ChapterLink(name) for name, sheet in sheets.items() if not all(check.ok for check in sheet.checks)]
    outcome = "failed" if failing else {0: "no_checks", 1: "one_satisfied"}.get(len(checks), "satisfied")
    failed = sum(not check.ok for check in checks)
    verdict = writer.runs(f"summary.{outcome}", all=len(checks), failed=failed, chapters=failing)
    if count := sum(len(sheet.warnings) for sheet in sheets.values()):
        verdict += [Run(" "), *writer.runs(f"{where}.has_warnings", count=count)]
    return verdict


def _results(writer: Writer, calculations: list[Solved]) -> None:
    rows = []
    for solved in (own for own in calculations if own.sheet.results):
        wording = writer.wording.about(solved.topic)
        title = writer.runs("summary.group", chapter=ChapterLink(solved.given.id), title=wording.runs(solved.title))
        rows.append([Entry(title, "group", 3)])
        rows += [_result_row(writer, wording, result) for result in solved.sheet.results.values()]
    if rows:
        writer.section(writer.runs("summary.results"))
        writer.report_table("results", ["input", "symbol", "value"], rows)


def _result_row(writer: Writer, wording: Wording, result: Result) -> list[Entry]:
    variables = result.variables
    first = next((variable for variable in variables if variable), None)
    shown = variables if len(variables) <= LONGEST_BRIEF_LIST else (*variables[:3], variables[-1])
    values = [wording.number(own.digits.printed(result.unit)) if own else DASH for own in shown]
    if first is None:
        values = [writer.runs("summary.no_value")]
    elif last := shown[-1]:
        values[-1] = wording.measure(last.digits.printed(result.unit), result.unit)
    else:
        values[-1] = [*DASH, Run(" ("), *wording.unit(result.unit), Run(")")] if result.unit.parts else DASH
    if first and len(shown) < len(variables):
        values.insert(-1, [Run("…")])
    label, symbol = wording.runs(result.label, "upper"), wording.symbol(first) if first else DASH
    label = [] if first and result.label == first.symbol else label
    return [Entry(label or DASH, "text"), Entry(symbol), Entry(wording.runs(values, "semicolons"))]


def _checks(writer: Writer, calculations: list[Solved]) -> None:
    rows = [
        [
            Entry(writer.wording.runs(ChapterLink(solved.given.id))),
            Entry(writer.wording.about(solved.topic).runs(check.title, "upper"), "text"),
            Entry(writer.wording.runs(check.utilisation) if check.utilisation else DASH),
            Entry(writer.runs("summary.yes"), "") if check.ok else Entry(writer.runs("summary.no"), "failed"),
        ]
        for solved in calculations
        for check in solved.sheet.checks
    ]
    if rows:
        writer.section(writer.runs("summary.checks"))
        writer.report_table("checks", ["chapter", "condition", "utilisation", "verdict"], rows)


def _side_by_side(writer: Writer, calculations: list[Solved]) -> None:
    by_subject: dict[str, list[tuple[Solved, Finding]]] = defaultdict(list)
    for solved in calculations:
        for finding in solved.sheet.findings:
            by_subject[finding.subject].append((solved, finding))
    compared = {subject: own for subject, own in by_subject.items() if len({id(solved) for solved, _ in own}) > 1}
    if not compared:
        return
    findings = [pair for own in compared.values() for pair in own]
    # Capacities before settlements, whichever chapter comes first.
    order = sorted(findings, key=lambda pair: "settlement" in pair[1].values)
    units = {key: variable.unit for _, finding in order for key, variable in finding.values.items()}
    head = [[*writer.runs(f"comparison.{key}"), Run(", "), *writer.wording.unit(unit)] for key, unit in units.items()]
    rows = []
    for subject, own in compared.items():
        rows.append([Entry(writer.runs("summary.subject", name=subject), "group", len(units) + 2)])
        for solved, finding in own:
            wording, values = writer.wording.about(solved.topic), finding.values
            numbers = [wording.number(values[k].digits.printed(units[k])) if k in values else DASH for k in units]
            basis = Entry(wording.runs(finding.basis, "upper"), "text")
            rows.append([Entry(writer.wording.runs(ChapterLink(solved.given.id))), basis, *map(Entry, numbers)])
    writer.section(writer.runs("summary.side_by_side"))
    writer.report_table("side_by_side", ["chapter", "basis", *head], rows)


def _warnings(writer: Writer, calculations: list[Solved]) -> None:
    """A warning that several chapters share is told once."""
    chapters: dict[tuple[Run, ...], list[ChapterLink]] = defaultdict(list)
    for solved in calculations:
        for warning in solved.sheet.warnings:
            text = writer.wording.about(solved.topic).runs(warning.message, "upper")
            chapters[tuple(text)].append(ChapterLink(solved.given.id))
    if chapters:
        writer.section(writer.runs("summary.warnings"))
        told = (writer.runs("summary.warning", chapters=links, text=list(text)) for text, links in chapters.items())
        writer.bullets(told, numbered=True)


def _conventions(writer: Writer, solution: Solution) -> None:
    writer.section(writer.runs("summary.conventions"))
    writer.text(writer.runs("summary.numbers"))
    sources = [
        getattr(item, "source", None) or getattr(item, "note", None)
        for solved in solution.calculations.values()
        for item in (*solved.sheet.inputs, *solved.sheet.setting, *solved.sheet.body, *solved.sheet.checks)
    ]
    used = {source.provenance for source in sources if isinstance(source, Source)}
    marked = [own for own in Provenance if own in used and writer.wording.has(f"provenance.{own}")]
    if marked:
        writer.text(sentences(writer.wording, [Phrase(f"provenance.{own}") for own in marked]))
    writer.text(writer.runs("summary.made_with", version=__version__, fingerprint=fingerprint(solution.project)))
