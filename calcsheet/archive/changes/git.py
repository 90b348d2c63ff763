"""A project's files as they were in a git revision."""

from __future__ import annotations

import os
import posixpath
import subprocess
from dataclasses import dataclass

from calcsheet.archive.file_errors import problem, refused
from calcsheet.errors import MachineError
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal


@dataclass(frozen=True)
class GitFolder:
    """`folder` is relative to the top of the `tree`."""

    tree: str
    folder: str = ""

    def read(self, name: str, limit: int) -> bytes:
        size = self.size_of(name)
        if size is None:
            raise Refusal(Phrase("reading.no_such_file", name=name))
        if size > limit:
            return bytes(limit + 1)
        content = _git("cat-file", "blob", self._object(name))
        if content is None:
            raise Refusal(Phrase("reading.unreadable_file", name=name))
        return content

    def names_in(self, folder: str) -> list[str]:
        listing = os.fsdecode(_git("ls-tree", "-z", "--full-tree", self._object(folder)) or b"")
        entries = [entry.split("\t", 1) for entry in listing.split("\0") if entry]
        return sorted(f"{folder}/{name}" for details, name in entries if " blob " in details)

    def size_of(self, name: str) -> int | None:
        size = _git("cat-file", "-s", self._object(name))
        return None if size is None else int(size)

    def _object(self, name: str) -> str:
        return f"{self.tree}:{posixpath.join(self.folder, name)}"


def in_git(revision_and_path: str) -> tuple[GitFolder, str]:
    """The folder and the name of `REV:path`.

    As in git, the path starts at the top of the repository, and `./path` in the current folder. A path that the top
    does not have is looked for in the current folder too.
    """
    revision, _, typed = revision_and_path.replace("\\", "/").rpartition(":")
    try:
        current = _git("rev-parse", "--show-prefix")
    except FileNotFoundError:
        raise MachineError([problem(revision_and_path, "git.not_installed")]) from None
    if current is None:
        raise refused(revision_and_path, "git.no_repository")
    found = _git("rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
    if not found:
        raise refused(revision_and_path, "git.no_revision", revision=revision)
    relative = posixpath.relpath(typed) if typed.startswith("/") else typed
    tree, from_here = found.decode().strip(), posixpath.join(os.fsdecode(current).rstrip("\n"), relative)
    for path in [from_here] if typed.startswith(("./", "../", "/")) else [typed, from_here]:
        folder, name = posixpath.split(posixpath.normpath(path))
        if GitFolder(tree, folder).size_of(name) is not None:
            return GitFolder(tree, folder), name
    raise refused(revision_and_path, "git.no_file", revision=revision, name=typed)


def _git(*arguments: str) -> bytes | None:
    """What git prints, or None if it fails."""
    run = subprocess.run(["git", *arguments], stdin=subprocess.DEVNULL, capture_output=True, check=False)
    return None if run.returncode else run.stdout
