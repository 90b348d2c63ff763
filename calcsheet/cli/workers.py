"""Renders reports: one in this process, several on a pool of processes."""

from __future__ import annotations

import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcsheet import api
from calcsheet.archive.record.stored import Record, record_bytes, record_of
from calcsheet.cli.app import tune_process
from calcsheet.cli.failure import Failure, failure_of, terminal_problem
from calcsheet.cli.summary import brief_summary, notice_lines, summary
from calcsheet.cli.terminal import Line
from calcsheet.errors import MachineError
from calcsheet.project.folder.files import MemoryFolder
from calcsheet.project.model import Project
from calcsheet.project.reader import read_from
from calcsheet.sheet.phrase import Language
from calcsheet.solvers.registry import INPUTS_BY_METHOD

_MOST_WORKERS = 61  # Windows allows no more.


@dataclass(frozen=True)
class Job:
    """One report. It carries the project's files, so every language is made from the same bytes whatever is saved.

    `project` is those files as they were read, which spares this process a second reading. It goes to no other.
    """

    path: Path
    files: Mapping[str, bytes]
    language: Language
    output_format: api.Format
    baseline: Record | None
    brief: bool
    certified_name: str | None = None
    project: Project | None = field(default=None, compare=False, repr=False)

    def sendable(self) -> Job:
        return replace(self, project=None)


@dataclass(frozen=True)
class Rendered:
    report: bytes
    results: bytes
    ok: bool
    summary: list[Line]
    notices: list[Line]
    certificate: bytes | None = None


def run(job: Job, has_spare_core: bool = False) -> Rendered | Failure:
    try:
        from calcsheet.report.forms.omissions import omissions
        from calcsheet.report.pages.glyphs import missing_characters

        project = job.project or read_from(MemoryFolder(job.files), job.path.name, INPUTS_BY_METHOD, str(job.path))
        with _second_core() if has_spare_core and job.output_format == "pdf" else nullcontext():
            solution = api.solve(project)
            report = api.report_bytes(solution, job.output_format, job.language, job.baseline)
        lines = brief_summary(solution, job.path) if job.brief else summary(solution)
        # Word finds a font for any character.
        lacking = [] if job.output_format == "docx" else missing_characters(solution.project)
        unfilled = [] if job.output_format == "html" else omissions(solution.project)  # HTML has no title blocks.
        notices = notice_lines([*solution.project.warnings, *lacking, *unfilled])
        certificate = None
        if job.certified_name:
            from calcsheet.report.pages.certificate import certifying_sheet

            certificate = certifying_sheet(solution.project.about, job.language, job.certified_name, report)
        return Rendered(report, record_bytes(record_of(solution)), solution.ok, lines, notices, certificate)
    except Exception as error:
        return failure_of(error, job.path)


@contextmanager
def _second_core() -> Iterator[None]:
    """Only before WeasyPrint has loaded: after that there is nothing to overlap, and forking is unsafe."""
    from calcsheet.report.figures.second_core import charts_drawn_by

    with ExitStack() as stack:
        if "weasyprint" not in sys.modules:
            with suppress(OSError, NotImplementedError):
                stack.enter_context(charts_drawn_by(stack.enter_context(_pool_of(1))))
        yield


class Workers:
    """They stay alive, with their libraries loaded, until closed.

    Their number is settled by the first jobs. So a process that has rendered never forks: Pango starts threads, and
    a forked child would wait for them for ever.
    """

    def __init__(self, most: int | None = None) -> None:
        self._most = min(most or _cores(), _MOST_WORKERS)
        self._count = 0
        self._pool: ProcessPoolExecutor | None = None
        self._opened = ExitStack()

    def outcomes(self, jobs: Sequence[Job]) -> Iterator[Rendered | Failure]:
        """In the order of the jobs."""
        self._count = self._count or min(self._most, len(jobs))
        will_fork = self._count > 1 and multiprocessing.get_start_method() == "fork"
        if will_fork and any(job.output_format == "pdf" for job in jobs):
            load_libraries()
        pending = deque(jobs)
        while pending and (pool := self._started()):
            try:
                for future in [pool.submit(run, job.sendable()) for job in pending]:
                    yield future.result()
                    pending.popleft()
            except BrokenProcessPool:
                self.close()
                yield self._alone(pending.popleft())
        yield from (run(job, has_spare_core=self._most > 1) for job in pending)

    def close(self) -> None:
        self._opened.close()
        self._pool = None

    def _alone(self, job: Job) -> Rendered | Failure:
        """A dead worker takes the pool with it. Only a job that kills its worker when run alone is to blame."""
        pool = self._started()
        try:
            return pool.submit(run, job.sendable()).result() if pool else run(job)
        except BrokenProcessPool:
            self.close()
            return failure_of(MachineError([terminal_problem(job.path, "worker_died")]))

    def _started(self) -> ProcessPoolExecutor | None:
        if self._count > 1 and self._pool is None:
            try:
                self._pool = self._opened.enter_context(_pool_of(self._count))
            except (OSError, NotImplementedError):  # Some containers have no semaphores.
                self._count = 1
        return self._pool


@contextmanager
def _pool_of(count: int) -> Iterator[ProcessPoolExecutor]:
    """Workers write only in a temporary folder that goes with them, so they can be stopped at any moment."""
    with tempfile.TemporaryDirectory(prefix="calcsheet-", ignore_cleanup_errors=True) as folder:
        pool = ProcessPoolExecutor(count, initializer=_prepare_worker, initargs=(folder,))
        try:
            yield pool
        finally:
            for worker in multiprocessing.active_children():
                worker.terminate()
            pool.shutdown()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def load_libraries() -> None:
    """For a process that will fork workers or render again. If a library is missing, each job will say so."""
    with suppress(MachineError, ImportError):
        from calcsheet.report.pages.pdf import warm_up

        warm_up()


def _prepare_worker(temporary_folder: str) -> None:
    tempfile.tempdir = temporary_folder
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=(temporary_folder,), daemon=True).start()


def _end_with_parent(temporary_folder: str) -> None:
    """A command that is killed cannot stop its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        shutil.rmtree(temporary_folder, ignore_errors=True)
        os._exit(1)
