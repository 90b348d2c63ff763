"""`build --watch`: rebuilds a project when it, or a file that it names, is saved.

It polls by name. That needs no help from the system, works on network drives, and follows an editor that saves by
renaming a new file over the old one.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from calcsheet.archive.project_search import with_folders_opened
from calcsheet.cli.building import Builder, Order
from calcsheet.cli.terminal import Span, say, show, show_lines
from calcsheet.cli.workers import Workers, load_libraries
from calcsheet.project.folder.files import DiskFolder
from calcsheet.project.model import Project
from calcsheet.project.reader import read_from
from calcsheet.solvers.registry import INPUTS_BY_METHOD

_POLL_SECONDS = 0.05
_POLLS_BETWEEN_SEARCHES = 20

_Stamp = tuple[int, ...] | None


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@dataclass
class _NotingFolder:
    """Notes each file that is asked for, found or not. It notes before it reads, so no save can slip in between."""

    disk: DiskFolder
    stamps: dict[Path, _Stamp] = field(default_factory=dict)

    def read(self, name: str, limit: int) -> bytes:
        self.note(name)
        return self.disk.read(name, limit)

    def names_in(self, folder: str) -> list[str]:
        self.note(folder)
        return self.disk.names_in(folder)

    def note(self, name: str) -> None:
        path = self.disk.path_of(name)
        self.stamps.setdefault(path, _stamp(path))

    def stamps_now(self) -> dict[Path, _Stamp]:
        return {path: _stamp(path) for path in self.stamps}


class Watch:
    def __init__(self, paths: Sequence[Path], order: Order, workers: Workers) -> None:
        self._paths = paths
        self._builder = Builder(order, workers, self._load)
        self._folders: dict[Path, _NotingFolder] = {}

    def run(self) -> None:
        """Until Ctrl+C."""
        with suppress(KeyboardInterrupt):
            if self._builder.order.output_format == "pdf":
                load_libraries()
            for poll in count():
                if poll % _POLLS_BETWEEN_SEARCHES == 0:
                    projects = self._projects()
                if stale := [path for path in projects if self._is_stale(path)]:
                    self._rebuild(stale, projects)
                time.sleep(_POLL_SECONDS)

    def _projects(self) -> list[Path]:
        """A project stays while its file does, even if an edit has left it looking like none."""
        known = [path for path in self._folders if path.is_file()]
        return list(dict.fromkeys([*with_folders_opened(self._paths), *known]))

    def _is_stale(self, path: Path) -> bool:
        if path not in self._folders:
            return True
        folder = self._folders[path]
        stamps = folder.stamps_now()
        if stamps == folder.stamps or path.is_dir():
            return False
        # A file that is still being written is left for the next poll.
        time.sleep(_POLL_SECONDS)
        return folder.stamps_now() == stamps

    def _rebuild(self, stale: Sequence[Path], projects: Sequence[Path]) -> None:
        if self._folders:
            show_lines([[], [Span(say("watch.changed", names=[str(path) for path in stale]), "dim")]])
        for path in stale:
            self._folders[path] = _NotingFolder(DiskFolder(path))
            self._folders[path].note(path.name)
        self._builder.build(stale, projects)
        show(Span(say("watch.waiting"), "dim"))

    def _load(self, path: Path) -> Project:
        return read_from(self._folders[path], path.name, INPUTS_BY_METHOD, str(path))
