"""`build`: reads the projects, has their reports rendered, and writes each project's files together."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from calcsheet import api
from calcsheet.archive.atomic_write import write_all
from calcsheet.archive.project_search import refuse_folder
from calcsheet.archive.record.stored import Record, results_name
from calcsheet.cli.failure import Failure, Status, failure_of, terminal_problem
from calcsheet.cli.progress import ProgressBar
from calcsheet.cli.summary import notice_lines
from calcsheet.cli.terminal import Span, say, show_lines, show_written
from calcsheet.cli.workers import Job, Rendered, Workers
from calcsheet.errors import ProjectError
from calcsheet.project.model import Project
from calcsheet.sheet.phrase import Language


@dataclass(frozen=True)
class Order:
    """What was asked for. Without `languages`, each project has its own."""

    languages: Sequence[Language]
    out: Path | None
    output_format: api.Format
    baseline: Record | None
    certify: bool = False

    def report_path(self, project: Path, language: Language) -> Path:
        return (self.out or project.parent) / f"{project.stem}.{language}.{self.output_format}"

    def certificate_path(self, project: Path, language: Language) -> Path:
        return self.report_path(project, language).with_suffix(".ul.pdf")

    def results_path(self, project: Path) -> Path:
        return (self.out or project.parent) / results_name(project.name)


@dataclass(frozen=True)
class Builder:
    order: Order
    workers: Workers
    load: Callable[[Path], Project] = api.load

    def build(self, paths: Sequence[Path], among: Sequence[Path]) -> Status:
        """`among` is every project of the command, of which a watch rebuilds only some."""
        rivals = _rivals(among, self.order)
        plans = {path: self._plan(path, rivals.get(path), brief=len(paths) > 1) for path in paths}
        jobs = [job for plan in plans.values() if not isinstance(plan, Failure) for job in plan]
        outcomes = _with_progress(self.workers.outcomes(jobs), len(jobs))
        statuses = []
        for path, plan in plans.items():
            if isinstance(plan, Failure):
                statuses.append(plan.show())
            else:
                statuses.append(self._finish(path, {job.language: next(outcomes) for job in plan}))
        if len(paths) > 1:
            _show_totals(statuses)
        return max(statuses)

    def _plan(self, path: Path, rival: Path | None, brief: bool) -> list[Job] | Failure:
        try:
            refuse_folder(path)
            if rival:
                target = str(self.order.results_path(path))
                raise ProjectError([terminal_problem(path, "same_output", other=str(rival), target=target)])
            project = self.load(path)
        except Exception as error:
            return failure_of(error, path)
        files = {file.name: file.content for file in (project.source, *project.files.values())}
        languages = dict.fromkeys(self.order.languages or project.report.language)
        order = self.order
        names = {own: order.report_path(path, own).name if order.certify else None for own in languages}
        kept = None if brief else project  # Many projects at once would take too much memory.
        return [Job(path, files, own, order.output_format, order.baseline, brief, names[own], kept) for own in names]

    def _finish(self, path: Path, outcomes: Mapping[Language, Rendered | Failure]) -> Status:
        """Unless every language was rendered, nothing is written."""
        files: dict[Path, bytes] = {}
        outdated: list[Path] = []
        for language, outcome in outcomes.items():
            if isinstance(outcome, Failure):
                return outcome.show()
            report, sheet = self.order.report_path(path, language), self.order.certificate_path(path, language)
            files[report] = outcome.report
            if outcome.certificate:
                files[sheet] = outcome.certificate
            elif self.order.output_format == "pdf" and sheet.is_file() and not _holds(report, outcome.report):
                outdated.append(sheet)
            rendered = outcome
        files[self.order.results_path(path)] = rendered.results
        try:
            write_all(files)
        except Exception as error:
            return failure_of(error, path).show()
        show_lines(rendered.summary)
        show_lines(rendered.notices, error=True)
        show_lines(notice_lines(terminal_problem(own, "certificate_outdated") for own in outdated), error=True)
        show_written(list(files))
        return Status.DONE if rendered.ok else Status.FOUND


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() == content
    except OSError:
        return False


def _rivals(paths: Sequence[Path], order: Order) -> dict[Path, Path]:
    """For each project whose files would be another's, that other. Windows and macOS ignore the letter case."""
    by_target: dict[str, list[Path]] = {}
    for path in paths:
        target = order.results_path(path)
        by_target.setdefault(f"{os.path.realpath(target.parent)}/{target.name}".casefold(), []).append(path)
    return {path: group[index - 1] for group in by_target.values() if group[1:] for index, path in enumerate(group)}


def _with_progress(outcomes: Iterator[Rendered | Failure], total: int) -> Iterator[Rendered | Failure]:
    bar = ProgressBar(total)
    for _ in range(total):
        with bar.waiting():
            outcome = next(outcomes)
        yield outcome


def _show_totals(statuses: Sequence[Status]) -> None:
    built = sum(status <= Status.FOUND for status in statuses)
    text = say("build.totals", built=built, count=len(statuses))
    if failing := statuses.count(Status.FOUND):
        text += " " + say("build.with_failed_checks", count=failing)
    show_lines([[], [Span(text, "bad" if any(statuses) else "good")]])
