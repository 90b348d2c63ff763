"""What a report carries so that it can be rebuilt."""

from __future__ import annotations

from calcsheet.archive.file_errors import refused
from calcsheet.archive.record.stored import Record, baseline_name, record_bytes, record_of, results_name
from calcsheet.project.folder.files import DataFile
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution


class ChangesSheet(Sheet):
    """A chapter of changes. `baseline` is the earlier issue's record, which is all that it takes to write it again."""

    def __init__(self, baseline: Record) -> None:
        super().__init__()
        self.baseline = baseline


def attachments(solution: Solution, changes: Sheet | None = None) -> list[DataFile]:
    """The project, every file that it names, its results, and what a chapter of changes was measured from."""
    source, named = solution.project.source, solution.project.files
    if source.name != source.name.encode(errors="replace").decode():
        raise refused(source.name, "report.undecodable_name")
    files = [source, *(named[name] for name in sorted(named))]
    files.append(DataFile(results_name(source.name), record_bytes(record_of(solution))))
    if isinstance(changes, ChangesSheet):
        files.append(DataFile(baseline_name(source.name), record_bytes(changes.baseline)))
    return files
