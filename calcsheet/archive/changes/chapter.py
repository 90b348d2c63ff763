"""The chapter of changes that goes with a resubmitted report."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date

from calcsheet.archive.attachments.packing import ChangesSheet
from calcsheet.archive.changes.comparison import Comparison, compare
from calcsheet.archive.changes.input_changes import Change
from calcsheet.archive.changes.labels import Labels
from calcsheet.archive.changes.printable_values import told_percent, told_results, told_verdict
from calcsheet.archive.record.stored import Record, record_of
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution

_OLD_AND_NEW = ("old", "new", "change")


def changes_chapter(baseline: Record, solution: Solution) -> Sheet:
    """It depends on the baseline's content alone, not on where that was found."""
    sheet, labels = ChangesSheet(baseline), Labels(solution, baseline)
    comparison = compare(baseline, record_of(solution)).without_additions()
    inputs = [change for change in comparison.inputs if not _is_presentation(change)]
    sheet.say("compared", issue=_issue(baseline), fingerprint=baseline["fingerprint"], version=baseline["version"])
    _verdicts(sheet, comparison, labels, has_checks=any(own.sheet.checks for own in solution.calculations.values()))
    _inputs(sheet, inputs, labels)
    if len(inputs) < len(comparison.inputs):
        sheet.say("presentation")
    _results(sheet, comparison, labels, solution, explained=bool(inputs))
    _warnings(sheet, [change for change in comparison.warnings if change.address[0] in solution.calculations], labels)
    return sheet


def _issue(baseline: Record) -> Text:
    try:
        return Phrase("text.dated_issue", date=date.fromisoformat(baseline["inputs"]["project"]["date"]))
    except (KeyError, TypeError, ValueError):
        return Phrase("text.undated_issue")


def _is_presentation(change: Change) -> bool:
    match change.address:
        case ("project", "structure_class"):
            return False
        case ("project" | "report", *_) | ("calculations", _, "title" | "note" | "detail" | "tables" | "figures", *_):
            return True
    return False


def _verdicts(sheet: Sheet, comparison: Comparison, labels: Labels, has_checks: bool) -> None:
    rows: list[list[Cell]] = [
        [labels.calculation(own.address[0]), labels.check(own.address), told_verdict(own.old), told_verdict(own.new)]
        for own in comparison.verdicts
    ]
    if rows:
        sheet.table("verdicts", ["calculation", "check", "old", "new"], rows)
    elif has_checks:
        sheet.say("same_verdicts")


def _inputs(sheet: Sheet, changes: Sequence[Change], labels: Labels) -> None:
    rows: list[list[Cell]] = [
        [
            *labels.input(own.address),
            *(labels.value(own.address, side) for side in (own.old, own.new)),
            told_percent(own),
        ]
        for own in changes
    ]
    if rows:
        sheet.table("inputs", ["subject", "input", *_OLD_AND_NEW], rows)
    else:
        sheet.say("same_inputs")


def _results(sheet: Sheet, comparison: Comparison, labels: Labels, solution: Solution, explained: bool) -> None:
    """A calculation that was dropped has its row among the inputs, and needs none here."""
    order = {name: position for position, name in enumerate(solution.calculations)}
    labelled = [(own, labels.result(own.address)) for own in comparison.results if own.address[0] in order]
    labelled += [(own, Phrase("labels.utilisation", of=labels.check(own.address))) for own in comparison.utilisations]
    rows: list[list[Cell]] = [
        [labels.calculation(change.address[0]), label, *told_results(change), told_percent(change)]
        for change, label in sorted(labelled, key=lambda pair: order[str(pair[0].address[0])])
    ]
    if not rows:
        sheet.say("same_results")
        return
    if not explained:
        sheet.say("unexplained")
    sheet.table("results", ["calculation", "result", *_OLD_AND_NEW], rows)


def _warnings(sheet: Sheet, changes: Sequence[Change], labels: Labels) -> None:
    for change in changes:
        for message in labels.warnings(change.address):
            sheet.say("new_warning", where=labels.calculation(change.address[0]), message=message)
    gone = [change.address[0] for change in changes if not change.new]
    for name in dict.fromkeys(gone):
        sheet.say("warnings_gone", where=labels.calculation(name), count=gone.count(name))
