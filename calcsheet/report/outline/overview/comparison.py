"""What different methods give for one pile, side by side."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable

from calcsheet.language.runs import Run
from calcsheet.report.outline.parts import DASH, Entry
from calcsheet.report.outline.short_numbers import Landmarks, aligned
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.items import Finding
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.solvers.method import Solved


def write_comparison(writer: Writer, calculations: Iterable[Solved]) -> None:
    compared = _comparable(calculations)
    findings = [pair for own in compared.values() for pair in own]
    # Capacities before settlements, whichever chapter comes first.
    order = sorted(findings, key=lambda pair: "settlement" in pair[1].values)
    counts = Counter(key for _, finding in findings for key in finding.values)
    units = {key: own.unit for _, finding in order for key, own in finding.values.items() if counts[key] > 1}
    columns = {
        key: iter(aligned([own.values[key] for _, own in findings if key in own.values], unit, Landmarks()))
        for key, unit in units.items()
    }
    rows = []
    for subject, own in compared.items():
        rows.append([Entry(writer.runs("summary.subject", name=subject), "group", len(units) + 2)])
        for solved, finding in own:
            wording = writer.short(solved)
            numbers = [
                [*wording.number(next(columns[key])), *wording.in_tonnes([finding.values[key]])]
                if key in finding.values
                else DASH
                for key in units
            ]
            chapter, basis = wording.runs(ChapterLink(solved.given.id)), wording.runs(finding.basis, "upper")
            rows.append([Entry(chapter), Entry(basis, "text"), *map(Entry, numbers)])
    if rows:
        head = [[*writer.runs(f"comparison.{key}"), Run(", "), *writer.wording.unit(own)] for key, own in units.items()]
        writer.report_table("side_by_side", ["chapter", "basis", *head], rows)


def _comparable(calculations: Iterable[Solved]) -> dict[str, list[tuple[Solved, Finding]]]:
    """By subject, the findings of a quantity that another method finds too."""
    findings = [(solved, finding) for solved in calculations for finding in solved.sheet.findings]
    methods: dict[tuple[str, str], set[str]] = defaultdict(set)
    for solved, finding in findings:
        for key in finding.values:
            methods[finding.subject, key].add(solved.given.method)
    by_subject = defaultdict(list)
    for solved, finding in findings:
        if any(len(methods[finding.subject, key]) > 1 for key in finding.values):
            by_subject[finding.subject].append((solved, finding))
    return by_subject
