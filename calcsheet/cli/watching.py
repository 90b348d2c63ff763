"""`build --watch`: rebuilds a project when it, or a file that it names, is saved."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from calcsheet.archive.project_search import with_folders_opened
from calcsheet.cli.building import Builder, Order
from calcsheet.cli.terminal import Span, say, show, show_lines
from calcsheet.cli.workers import Workers, load_libraries
from calcsheet.preview.saves import NotingFolder, stirrings
from calcsheet.project.folder.files import DiskFolder
from calcsheet.project.model import Project
from calcsheet.project.reader import read_from
from calcsheet.solvers.registry import INPUTS_BY_METHOD


class Watch:
    def __init__(self, paths: Sequence[Path], order: Order, workers: Workers) -> None:
        self._paths = paths
        self._builder = Builder(order, workers, self._load)
        self._folders: dict[Path, NotingFolder] = {}

    def run(self) -> None:
        """Until Ctrl+C."""
        with suppress(KeyboardInterrupt):
            if self._builder.order.output_format == "pdf":
                load_libraries()
            for _ in stirrings(self._watched):
                projects = self._projects()
                if stale := [path for path in projects if path not in self._folders or self._folders[path].is_stale]:
                    self._rebuild(stale, projects)

    def _watched(self) -> list[Path]:
        return [*self._paths, *(path for folder in self._folders.values() for path in folder.stamps)]

    def _projects(self) -> list[Path]:
        """A project stays while its file does, even if an edit has left it looking like none."""
        known = [path for path in self._folders if path.is_file()]
        return list(dict.fromkeys([*with_folders_opened(self._paths), *known]))

    def _rebuild(self, stale: Sequence[Path], projects: Sequence[Path]) -> None:
        if self._folders:
            show_lines([[], [Span(say("watch.changed", names=[str(path) for path in stale]), "dim")]])
        self._folders |= {path: NotingFolder(DiskFolder(path)) for path in stale}
        self._builder.build(stale, projects)
        show(Span(say("watch.waiting"), "dim"))

    def _load(self, path: Path) -> Project:
        return read_from(self._folders[path], path.name, INPUTS_BY_METHOD, str(path))
