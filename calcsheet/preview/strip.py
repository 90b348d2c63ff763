"""What the page shows around the report, as plain text for its script: verdicts, the last edit, and errors."""

from __future__ import annotations

from typing import Any

from calcsheet.archive.changes.comparison import Comparison, numbered
from calcsheet.archive.changes.printable_values import (
    TOPIC,
    evident_utilisation,
    told_percent,
    told_sides,
    told_verdict,
)
from calcsheet.errors import Problem
from calcsheet.language.catalogue import entries
from calcsheet.language.wording import Wording
from calcsheet.preview.draft import Issue, State
from calcsheet.project.folder.decoding import decode
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.refusal import Refusal

_MOST_CHANGES = 40
_LINES_AROUND = 2
_LONGEST_LINE = 240


def strip(state: State, language: Language) -> dict[str, Any]:
    shown = {
        "token": state.token,
        "language": language,
        "file": state.folder.disk.named.name,
        "words": {key[5:]: texts[language] for key, texts in entries("preview").items() if key.startswith("page.")},
        "problems": [_problem(problem, state, language) for problem in state.problems],
    }
    return shown | (_verdicts(state.issue, language) if state.issue else {})


def _verdicts(issue: Issue, language: Language) -> dict[str, Any]:
    solution = issue.solution
    cautions = [warning.describe(language) for warning in solution.project.warnings]
    inputs = {"title": Wording(language, "input_data").say("title"), "checks": [], "warnings": cautions}
    return {
        "issue": issue.token,
        "title": Wording(language).plain(solution.project.about.title),
        "ok": solution.ok,
        "tally": Wording(language).plain(solution.tally),
        "calculations": [inputs, *(_calculation(name, issue, language) for name in solution.calculations)],
        "changes": issue.changes and _changes(issue.changes, language),
    }


def _calculation(name: str, issue: Issue, language: Language) -> dict[str, Any]:
    solved, told = issue.solution.calculations[name], Wording(language, TOPIC)
    wording, sheet = Wording(language, solved.topic), solved.sheet
    flipped, moved = (issue.changes.verdicts, issue.changes.utilisations) if issue.changes else ([], [])
    before = {change.address: told.plain(told_verdict(change.old)) for change in flipped}
    before |= {
        change.address: told.plain(evident_utilisation(old))
        for change in moved
        if (old := change.old["value"]) is not None
    }
    checks = [
        {
            "title": wording.plain(check.title),
            "ok": check.ok,
            "share": check.utilisation and check.utilisation.value,
            "utilisation": wording.plain(check.utilisation or ""),
            "before": before.get((name, unique)),
            "anchor": f"check-{name}-{check.name}",
        }
        for check, unique in zip(sheet.checks, numbered([check.name for check in sheet.checks]), strict=True)
    ]
    warnings = [wording.plain(warning.message) for warning in sheet.warnings]
    return {"title": wording.plain(solved.title), "checks": checks, "warnings": warnings}


def _changes(changes: Comparison, language: Language) -> dict[str, Any]:
    told = Wording(language, TOPIC)
    found = [(group, change) for group in ("inputs", "results") for change in changes.groups[group]]
    rows = [
        [change.name, *map(told.plain, (*told_sides(group, change), told_percent(change)))]
        for group, change in found[:_MOST_CHANGES]
    ]
    more = Wording(language, "preview").say("more", count=len(found) - len(rows)) if found[len(rows) :] else ""
    return {"rows": rows, "more": more}


def _problem(problem: Problem, state: State, language: Language) -> dict[str, Any]:
    at, lines = problem.place, []
    if at.line and not at.file.lower().endswith(".xlsx"):
        try:
            lines = decode(state.folder.contents.get(at.file, b""), at.file).replace("\r\n", "\n").split("\n")
        except Refusal:
            lines = []
    near = [
        [number, text[:_LONGEST_LINE]]
        for number, text in enumerate(lines, 1)
        if abs(number - (at.line or 0)) <= _LINES_AROUND
    ]
    return {"message": problem.describe(language), "line": at.line, "lines": near}
