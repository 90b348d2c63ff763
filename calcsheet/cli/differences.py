"""What `diff` and `verify` print."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from calcsheet.archive.changes.comparison import Comparison
from calcsheet.archive.changes.input_changes import Change
from calcsheet.archive.changes.printable_values import TOPIC, told_percent, told_sides
from calcsheet.archive.changes.verification import verify
from calcsheet.cli.failure import Status, failure_of
from calcsheet.cli.layout import paragraph, table
from calcsheet.cli.terminal import Line, Span, Style, say, show, show_lines, user_language
from calcsheet.language.wording import Wording
from calcsheet.version import __version__


def comparison_lines(comparison: Comparison, indent: int = 0) -> list[Line]:
    lines: list[Line] = []
    for group, changes in comparison.groups.items():
        if changes:
            lines += paragraph(Span(say(f"diff.{group}"), "bold"), indent)
            lines += table([_row(group, change) for change in changes], indent + 2)
    return lines


def verify_all(paths: Sequence[Path], results_folder: Path | None) -> Status:
    statuses = [_verify_one(path, results_folder) for path in paths]
    if len(paths) > 1:
        totals = say("verify.totals", held=statuses.count(Status.DONE), count=len(paths))
        show_lines([[], [Span(totals, "bad" if any(statuses) else "good")]])
    return max(statuses)


def _verify_one(path: Path, results_folder: Path | None) -> Status:
    try:
        found = verify(path, results_folder)
    except Exception as error:
        return failure_of(error, path).show()
    text = say(f"verify.{found.standing}", stored=found.stored_version, own=__version__)
    show(f"{path}: ", Span(text, "good" if found.holds else "bad"))
    if found.comparison:
        show_lines(comparison_lines(found.comparison, indent=2))
    return Status.DONE if found.holds else Status.FOUND


def _row(group: str, change: Change) -> list[Span | str]:
    wording = Wording(user_language(), TOPIC)
    if group == "warnings":
        return [change.name, wording.say("values.appeared" if change.new else "values.gone")]
    old, new = told_sides(group, change)
    style: Style = "" if group != "verdicts" or not change.new else "good" if change.new["ok"] else "bad"
    return [change.name, wording.plain(old), "→", Span(wording.plain(new), style), wording.plain(told_percent(change))]
