"""Tells projects from other YAML files, so that a folder can stand for the projects in it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from calcsheet.archive.file_errors import refused
from calcsheet.archive.record.stored import results_name
from calcsheet.project.folder.files import MEGABYTE

PROJECT_SUFFIXES = (".yaml", ".yml")

# Either key will do, so that a project with one of them misspelt gets its error rather than being passed over.
_PROJECT_KEY = re.compile(rb"""[^\w#]*(?:calcsheet["']?\s*:[ \t]*["']?\d|calculations["']?\s*:)""")


def looks_like_project(content: bytes) -> bool:
    """Dropping zero bytes makes UTF-16 searchable like every other encoding."""
    return any(map(_PROJECT_KEY.match, content.replace(b"\0", b"").splitlines()))


def with_folders_opened(paths: Iterable[Path]) -> list[Path]:
    """Each file once. A folder without projects stays in the list, for `refuse_folder` to meet in its turn."""
    files = [file for path in paths for file in (list(_projects_in(path)) or [path])]
    return list({(os.path.realpath(file.parent), file.name): file for file in files}.values())


def refuse_folder(path: Path) -> None:
    if path.is_dir():
        raise refused(path, "no_projects")


def _projects_in(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from filter(_is_project, (Path(parent, name) for name in sorted(names)))


def _is_project(path: Path) -> bool:
    if path.name.startswith(".") or path.suffix.lower() not in PROJECT_SUFFIXES:
        return False
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            return looks_like_project(stream.read(MEGABYTE)) or path.with_name(results_name(path.name)).exists()
    except OSError:
        return True  # Whoever reads it will say why that fails.
