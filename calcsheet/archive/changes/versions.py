"""A version of a calculation, wherever it is kept: a project, a report or a results file, on disk or in git."""

from __future__ import annotations

import os
import re
from pathlib import Path

from calcsheet.archive.attachments.unpacking import Carried, carried_by
from calcsheet.archive.changes.git import in_git
from calcsheet.archive.file_errors import refused
from calcsheet.archive.record.reader import read_record
from calcsheet.archive.record.stored import Record, record_of, results_name
from calcsheet.project.folder.files import MEGABYTE, DiskFolder, Folder
from calcsheet.project.reader import read_from
from calcsheet.sheet.refusal import Refusal
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from calcsheet.solvers.solution import solve

_LARGEST_FILE = 500 * MEGABYTE
_USUAL_REVISION = re.compile(r"(HEAD|main|master|[0-9a-f]{7,40})[~^0-9]*")
_WINDOWS_DRIVE = re.compile(r"[A-Za-z]:[\\/]")


def record_at(where: str) -> Record:
    """A project is solved now. A report and a results file speak for themselves, as of the day they were made."""
    if Path(where).is_dir():
        raise refused(where, "a_folder")
    _refuse_word(where)
    folder, name = _located(where)
    if is_report(name):
        carried = report_at(where)
        if record := stored_in(carried):
            return record
        raise refused(where, "report.no_results")
    if name.lower().endswith(".json"):
        return read_record(_content(where), where)
    return recomputed(folder, name, where)


def recomputed(folder: Folder, name: str, shown_as: str) -> Record:
    return record_of(solve(read_from(folder, name, INPUTS_BY_METHOD, shown_as)))


def is_report(name: str) -> bool:
    return name.lower().endswith(".pdf")


def report_at(where: str) -> Carried:
    _refuse_word(where)
    return carried_by(_content(where), where)


def _refuse_word(where: str) -> None:
    if where.lower().endswith(".docx"):
        raise refused(where, "report.word")


def stored_in(carried: Carried) -> Record | None:
    content = carried.files.get(results_name(carried.project))
    return None if content is None else read_record(content, carried.shown_as)


def _located(where: str) -> tuple[Folder, str]:
    if ":" in where and not os.path.lexists(where) and not _WINDOWS_DRIVE.match(where):
        return in_git(where)
    if not os.path.lexists(where) and _USUAL_REVISION.fullmatch(where):
        raise refused(where, "git.no_path", revision=where)
    return DiskFolder(Path(where)), Path(where).name


def _content(where: str) -> bytes:
    folder, name = _located(where)
    try:
        return folder.read(name, _LARGEST_FILE)
    except Refusal:
        raise refused(where, "unreadable") from None
