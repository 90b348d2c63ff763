"""A project as it was last saved: its last good solution, what that edit changed, and what is wrong now."""

from __future__ import annotations

import secrets
import threading
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcsheet import api
from calcsheet.archive.changes.comparison import Comparison, compare
from calcsheet.archive.record.stored import Record, record_of
from calcsheet.errors import Problem, explained
from calcsheet.preview.saves import NotingFolder
from calcsheet.project.folder.files import DiskFolder
from calcsheet.project.reader import read_from
from calcsheet.sheet.phrase import Language
from calcsheet.solvers.registry import INPUTS_BY_METHOD


@dataclass(frozen=True)
class Issue:
    """A version that solved and rendered. `changes` are from the one before it."""

    solution: api.Solution
    record: Record
    changes: Comparison | None
    pages: dict[Language, bytes] = field(default_factory=dict)
    token: str = field(default_factory=secrets.token_hex)


@dataclass(frozen=True)
class State:
    folder: NotingFolder
    issue: Issue | None = None
    problems: tuple[Problem, ...] = ()
    token: str = field(default_factory=secrets.token_hex)


class Draft:
    """Any thread may call it. One works at a time, since neither matplotlib nor Pango is safe for more."""

    def __init__(self, path: Path, language: Language | None, usual_language: Language) -> None:
        self.path = path
        self._chosen, self._usual = language, usual_language
        self._working = threading.Lock()
        self._published = threading.Condition()
        self._is_closed = False
        self.state = self._read(None)

    @property
    def language(self) -> Language:
        """The one last looked at."""
        return self._chosen or self._usual

    def current(self) -> State:
        with self._working:
            if self.state.folder.is_stale:
                state = self._read(self.state.issue)
                with self._published:
                    self.state = state
                    self._published.notify_all()
            return self.state

    def state_after(self, token: str, patience: float) -> State:
        with self._published:
            self._published.wait_for(lambda: self.state.token != token or self._is_closed, patience)
            return self.state

    def close(self) -> None:
        with self._published:
            self._is_closed = True
            self._published.notify_all()

    def report(self, issue: Issue, output_format: api.Format, language: Language) -> bytes:
        with self._working:
            if output_format != "html":
                return api.report_bytes(issue.solution, output_format, language)
            self._chosen = language
            if language not in issue.pages:
                issue.pages[language] = api.report_bytes(issue.solution, "html", language)
            return issue.pages[language]

    def _read(self, last: Issue | None) -> State:
        state = State(NotingFolder(DiskFolder(self.path)), last)
        try:
            project = read_from(state.folder, self.path.name, INPUTS_BY_METHOD)
            if last and (last.solution.project.source, last.solution.project.files) == (project.source, project.files):
                return state
            self._chosen = self._chosen or project.report.language[0]
            solution = api.solve(project)
            page, record = api.report_bytes(solution, "html", self.language), record_of(solution)
            changes = compare(last.record, record) if last else None
            return replace(state, issue=Issue(solution, record, changes, {self.language: page}))
        except Exception as error:
            return replace(state, problems=explained(error, self.path.name).problems)
