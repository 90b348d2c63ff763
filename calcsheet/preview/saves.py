"""Tells when a project, or a file that it names, has been saved."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import watchfiles

from calcsheet.project.folder.files import DiskFolder

_QUIET_MS = 20
_LONGEST_BURST_MS = 400
# A network drive may send no events at all.
_RECHECK_MS = 500

_Stamp = tuple[int, ...] | None


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@dataclass
class NotingFolder:
    """Notes each file that is asked for, found or not. It notes before it reads, so no save can slip in between."""

    disk: DiskFolder
    stamps: dict[Path, _Stamp] = field(default_factory=dict)
    contents: dict[str, bytes] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._note(self.disk.named.name)

    def read(self, name: str, limit: int) -> bytes:
        self._note(name)
        self.contents[name] = self.disk.read(name, limit)
        return self.contents[name]

    def names_in(self, folder: str) -> list[str]:
        self._note(folder)
        return self.disk.names_in(folder)

    @property
    def is_stale(self) -> bool:
        return any(_stamp(path) != stamp for path, stamp in self.stamps.items())

    def _note(self, name: str) -> None:
        path = self.disk.path_of(name)
        self.stamps.setdefault(path, _stamp(path))


def stirrings(paths: Callable[[], Iterable[Path]]) -> Iterator[None]:
    """Yields at once, then whenever one of the paths may have changed.

    Their folders are watched, since many editors save by renaming a new file over the old one.
    """
    polling = None
    while True:
        yield
        folders = _folders_of(paths())
        try:
            with suppress(FileNotFoundError):
                for _ in watchfiles.watch(
                    *folders,
                    watch_filter=None,
                    recursive=False,
                    step=_QUIET_MS,
                    debounce=_LONGEST_BURST_MS,
                    rust_timeout=_RECHECK_MS,
                    yield_on_timeout=True,
                    force_polling=polling,
                    ignore_permission_denied=True,
                ):
                    yield
                    if _folders_of(paths()) != folders:
                        break
        except (OSError, RuntimeError):  # The system has run out of watches.
            if polling:
                raise
            polling = True


def _folders_of(paths: Iterable[Path]) -> set[Path]:
    real = (Path(os.path.realpath(path)) for path in paths)
    return {next(folder for folder in (path, *path.parents) if os.path.isdir(folder)) for path in real}  # noqa: PTH112
