"""The files that a project names. Nothing else is ever read, and nothing outside its folder."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from calcsheet.project.folder.decoding import decode
from calcsheet.project.typed.suggestions import brief, closest, suggestion
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

MEGABYTE = 1024 * 1024


@dataclass(frozen=True)
class DataFile:
    """`name` is relative to the project's folder, with forward slashes."""

    name: str
    content: bytes = field(repr=False)

    @property
    def text(self) -> str:
        """The content of a text file, in whichever encoding it was saved."""
        return decode(self.content, self.name)


class Folder(Protocol):
    """Where a project's files are: on disk, attached to a report, or in a git revision."""

    def read(self, name: str, limit: int) -> bytes:
        """At most `limit` + 1 bytes, so that an oversized file is noticed without being loaded."""

    def names_in(self, folder: str) -> list[str]:
        """The files directly inside a subfolder, sorted, as `read` takes them."""


@dataclass(frozen=True)
class DiskFolder:
    """The folder of a file that the user named. If that file is a link, the files that it names are by its target."""

    named: Path

    def path_of(self, name: str) -> Path:
        return self.named if name == self.named.name else self._root / name

    def read(self, name: str, limit: int) -> bytes:
        try:
            path = self._inside(name)
            if not path.is_file():
                raise _no_such_file(name, self.names_in(name.rpartition("/")[0]))
            with path.open("rb") as stream:
                return stream.read(limit + 1)
        except OSError:
            raise Refusal(Phrase("reading.unreadable_file", name=brief(name))) from None

    def names_in(self, folder: str) -> list[str]:
        try:
            names = [path.name for path in self._inside(folder).glob("*") if path.is_file()]
        except OSError:
            raise Refusal(Phrase("reading.unreadable_file", name=brief(folder))) from None
        return sorted(f"{folder}/{name}" if folder else name for name in names)

    @property
    def _root(self) -> Path:
        return _real(self.named).parent

    def _inside(self, name: str) -> Path:
        path = _real(self.path_of(name))
        if not path.is_relative_to(self._root):
            raise Refusal(Phrase("reading.outside_folder", name=name))
        return path


def _real(path: Path) -> Path:
    """Unlike Path.resolve, realpath does not raise on a loop of links."""
    return Path(os.path.realpath(path))


@dataclass(frozen=True)
class MemoryFolder:
    files: Mapping[str, bytes]

    def read(self, name: str, limit: int) -> bytes:
        if name not in self.files:
            raise _no_such_file(name, self.names_in(name.rpartition("/")[0]))
        return self.files[name][: limit + 1]

    def names_in(self, folder: str) -> list[str]:
        return sorted(name for name in self.files if name.rpartition("/")[0] == folder)


def _no_such_file(name: str, neighbours: list[str]) -> Refusal:
    """Windows ignores case in names and hides their endings, so a near miss is common."""
    if longer := next((own for own in neighbours if own.rpartition(".")[0] == name and "." in name), None):
        return Refusal(Phrase("reading.hidden_ending", name=name, found=longer))
    if close := closest(name, neighbours):
        return Refusal(Phrase("reading.no_such_file_but", name=name, hint=suggestion(name, [close])))
    return Refusal(Phrase("reading.no_such_file", name=name))


def relative_name(typed: str) -> str:
    """One spelling for a path on every system."""
    parts = [part for part in typed.replace("\\", "/").split("/") if part not in ("", ".")]
    if not parts or ".." in parts or typed.startswith(("/", "\\")) or ":" in typed or "\0" in typed:
        raise Refusal(Phrase("reading.outside_folder", name=brief(typed)))
    return "/".join(parts)
