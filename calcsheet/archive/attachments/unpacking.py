"""The files attached to a report, and getting them out again."""

from __future__ import annotations

import io
import logging
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from calcsheet.archive.atomic_write import write_new
from calcsheet.archive.file_errors import problem, refused
from calcsheet.archive.project_search import PROJECT_SUFFIXES, looks_like_project
from calcsheet.archive.record.stored import baseline_name
from calcsheet.errors import ProjectError
from calcsheet.sheet.phrase import LANGUAGES

# A step up or to a root, a drive, git's own folder (git runs what is in it), and letters that no name should have.
_UNSAFE_PART = re.compile(r"(?is)[. ]*|[a-z]:.*|(?:\.git|git~1)[. ]*|.*[\\\x00-\x1f\ud800-\udfff].*")
_DEVICE_OR_STREAM_ON_WINDOWS = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d) *(?:\..*)?|.*:.*")


@dataclass(frozen=True)
class Carried:
    """`project` is the name of the project among the `files`, and `language` that of the report."""

    files: Mapping[str, bytes]
    project: str
    language: str
    shown_as: str


def carried_by(pdf: bytes, shown_as: str) -> Carried:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(pdf))
        attached = [(file.alternative_name or file.name, file.content) for file in reader.attachment_list]
        language = str(reader.root_object.get("/Lang", ""))
    except Exception:  # A damaged file can make the parser raise anything.
        raise refused(shown_as, "report.unreadable") from None
    files = dict(attached)
    if len(files) < len(set(attached)):
        raise refused(shown_as, "report.name_twice")
    projects = [name for name in files if not name.endswith(".json") and looks_like_project(files[name])]
    if not projects:
        raise refused(shown_as, "report.no_project")
    project = min(projects, key=lambda name: ("/" in name, not name.lower().endswith(PROJECT_SUFFIXES)))
    return Carried(files, project, language, shown_as)


def extract(carried: Carried, folder: Path) -> list[Path]:
    """Writes all the files, or none if one would replace a file or land outside the folder."""
    if unsafe := [name for name in carried.files if not _stays_inside(name, folder)]:
        raise ProjectError(problem(carried.shown_as, "report.unsafe_name", name=name) for name in unsafe)
    files = {folder / name: content for name, content in carried.files.items()}
    write_new(files)
    return list(files)


def rebuilding_command(carried: Carried, folder: Path) -> str:
    """The command that makes the same report from the extracted files."""
    words = ["build", str(folder / carried.project)]
    if carried.language in LANGUAGES:
        words += ["--lang", carried.language]
    if baseline_name(carried.project) in carried.files:
        words += ["--since", str(folder / baseline_name(carried.project))]
    return command_line(*words)


def command_line(*arguments: str) -> str:
    """Quoted as the user's shell needs it."""
    words = ["calcsheet", *arguments]
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def _stays_inside(name: str, folder: Path) -> bool:
    """A plain name can still lead out, through a link that is already in the folder."""
    patterns = [_UNSAFE_PART, _DEVICE_OR_STREAM_ON_WINDOWS] if sys.platform == "win32" else [_UNSAFE_PART]
    if any(pattern.fullmatch(part) for pattern in patterns for part in name.split("/")):
        return False
    return Path(os.path.realpath((folder / name).parent)).is_relative_to(os.path.realpath(folder))
