"""Writes a set of files so that a reader finds each one whole, and a failure leaves all as they were."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from calcsheet.archive.file_errors import problem
from calcsheet.errors import MachineError, ProjectError

_CAUSES = {
    errno.ENOSPC: "disk_full",
    errno.EDQUOT: "disk_full",
    errno.EFBIG: "disk_full",
    errno.EACCES: "locked",
    errno.EPERM: "locked",
    errno.EBUSY: "locked",
    errno.EROFS: "read_only",
    errno.EISDIR: "in_the_way",
    errno.ENOTDIR: "in_the_way",
    errno.EEXIST: "in_the_way",
    errno.ENAMETOOLONG: "bad_name",
    errno.EINVAL: "bad_name",
}
_USERS_OWN = ("in_the_way", "bad_name")


def write_all(files: Mapping[Path, bytes]) -> None:
    """Every file is first written in full under another name, and only then do they take their places."""
    with ExitStack() as drafts, ExitStack() as undo:
        staged = {}
        for path, content in files.items():
            with _explained(path):
                staged[path] = _earlier_content(path), drafts.enter_context(_draft(path, content))
        for path, (earlier, draft) in staged.items():
            with _explained(path):
                draft.replace(path)
            undo.callback(_restore, path, earlier)
        undo.pop_all()


def write_new(files: Mapping[Path, bytes]) -> None:
    """Creates all the files, or none if any of their names is taken."""
    if taken := [path for path in files if os.path.lexists(path)]:
        raise ProjectError(problem(path, "writing.exists") for path in taken)
    with ExitStack() as undo:
        for path in files:
            with _explained(path):
                path.parent.mkdir(parents=True, exist_ok=True)
                # Claiming the name fails if another file has it by now, or has it in another letter case.
                path.touch(exist_ok=False)
            undo.callback(_restore, path, None)
        write_all(files)
        undo.pop_all()


def _earlier_content(path: Path) -> bytes | None:
    """The file is opened for writing too, which shows whether a viewer holds it before anything has changed."""
    try:
        with path.open("r+b") as stream:
            return stream.read()
    except FileNotFoundError:
        return None


@contextmanager
def _draft(path: Path, content: bytes) -> Iterator[Path]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".calcsheet-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


def _restore(path: Path, earlier: bytes | None) -> None:
    with suppress(OSError):
        if earlier is None:
            path.unlink()
        else:
            with _draft(path, earlier) as draft:
                draft.replace(path)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0, "failed")
        failure = ProjectError if cause in _USERS_OWN else MachineError
        raise failure([problem(path, f"writing.{cause}", reason=error.strerror or "")]) from None
