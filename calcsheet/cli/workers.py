"""Renders reports: one in this process, several on a pool of processes."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from calcsheet import api
from calcsheet.archive.record.stored import Record, record_bytes, record_of
from calcsheet.cli.app import tune_process
from calcsheet.cli.failure import Failure, failure_of, terminal_problem
from calcsheet.cli.layout import table
from calcsheet.cli.summary import brief_summary, summary
from calcsheet.cli.terminal import Line, Span, user_language
from calcsheet.errors import MachineError, Problem
from calcsheet.project.folder.files import MemoryFolder
from calcsheet.project.reader import read_from
from calcsheet.sheet.phrase import Language
from calcsheet.solvers.registry import INPUTS_BY_METHOD

_MOST_WORKERS = 61  # Windows allows no more.


@dataclass(frozen=True)
class Job:
    """One report. It carries the project's files, so every language is made from the same bytes whatever is saved."""

    path: Path
    files: Mapping[str, bytes]
    language: Language
    output_format: api.Format
    baseline: Record | None
    brief: bool
    certified_name: str | None = None


@dataclass(frozen=True)
class Rendered:
    report: bytes
    results: bytes
    ok: bool
    summary: list[Line]
    notices: list[Line]
    certificate: bytes | None = None


def run(job: Job) -> Rendered | Failure:
    try:
        from calcsheet.report.forms.omissions import omissions
        from calcsheet.report.pages.glyphs import missing_characters

        solution = api.solve(read_from(MemoryFolder(job.files), job.path.name, INPUTS_BY_METHOD, str(job.path)))
        report = api.report_bytes(solution, job.output_format, job.language, job.baseline)
        lines = brief_summary(solution, job.path) if job.brief else summary(solution)
        # Word finds a font for any character.
        lacking = [] if job.output_format == "docx" else missing_characters(solution.project)
        notices = notice_lines([*lacking, *omissions(solution.project)])
        certificate = None
        if job.certified_name:
            from calcsheet.report.pages.certificate import certifying_sheet

            certificate = certifying_sheet(solution.project.about, job.language, job.certified_name, report)
        return Rendered(report, record_bytes(record_of(solution)), solution.ok, lines, notices, certificate)
    except Exception as error:
        return failure_of(error, job.path)


def notice_lines(problems: Iterable[Problem]) -> list[Line]:
    return table([[Span("!", "warning"), own.describe(user_language())] for own in problems], indent=0)


class Workers:
    """They stay alive, with their libraries loaded, until closed.

    Their number is settled by the first jobs. So a process that has rendered never forks: Pango starts threads, and
    a forked child would wait for them for ever.
    """

    def __init__(self, most: int | None = None) -> None:
        self._most = min(most or _cores(), _MOST_WORKERS)
        self._count = 0
        self._pool: ProcessPoolExecutor | None = None

    def outcomes(self, jobs: Sequence[Job]) -> Iterator[Rendered | Failure]:
        """In the order of the jobs."""
        self._count = self._count or min(self._most, len(jobs))
        will_fork = self._count > 1 and multiprocessing.get_start_method() == "fork"
        if will_fork and any(job.output_format == "pdf" for job in jobs):
            load_libraries()
        pending = deque(jobs)
        while pending and (pool := self._started()):
            try:
                for future in [pool.submit(run, job) for job in pending]:
                    yield future.result()
                    pending.popleft()
            except BrokenProcessPool:
                self.close()
                yield self._alone(pending.popleft())
        yield from map(run, pending)

    def close(self) -> None:
        """Workers write nothing, so they can be stopped at any moment."""
        if self._pool:
            for worker in multiprocessing.active_children():
                worker.terminate()
            self._pool.shutdown()
            self._pool = None

    def _alone(self, job: Job) -> Rendered | Failure:
        """A dead worker takes the pool with it. Only a job that kills its worker when run alone is to blame."""
        pool = self._started()
        try:
            return pool.submit(run, job).result() if pool else run(job)
        except BrokenProcessPool:
            self.close()
            return failure_of(MachineError([terminal_problem(job.path, "worker_died")]))

    def _started(self) -> ProcessPoolExecutor | None:
        if self._count > 1 and self._pool is None:
            try:
                self._pool = ProcessPoolExecutor(self._count, initializer=_prepare_worker)
            except (OSError, NotImplementedError):  # Some containers have no semaphores.
                self._count = 1
        return self._pool


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def load_libraries() -> None:
    """For a process that will fork workers or render again. If a library is missing, each job will say so."""
    with suppress(MachineError, ImportError):
        from calcsheet.report.pages.pdf import warm_up

        warm_up()


def _prepare_worker() -> None:
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A command that is killed cannot stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
