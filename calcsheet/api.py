"""The Python interface: load, solve, render."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Literal, TypeAlias

from calcsheet.project.model import Project
from calcsheet.project.reader import read_project
from calcsheet.sheet.phrase import LANGUAGES, Language
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from calcsheet.solvers.solution import Solution, solve

__all__ = ["FORMATS", "Format", "Project", "Solution", "load", "render", "report_bytes", "solve"]

Format: TypeAlias = Literal["pdf", "html", "docx"]
FORMATS: tuple[Format, ...] = ("pdf", "html", "docx")


def load(path: str | os.PathLike[str]) -> Project:
    """Read and check a project file. Raises `ProjectError` with every problem in it."""
    return read_project(Path(path), INPUTS_BY_METHOD)


def render(
    solution: Solution,
    path: str | os.PathLike[str],
    language: Language = "ru",
    since: str | os.PathLike[str] | None = None,
) -> Path:
    """Write the report, as PDF, HTML or DOCX by the path's suffix. An earlier file is replaced whole or not at all.

    `since` adds a chapter of the changes from a project, a report, a results file or `REV:path` in git.
    Raises `ProjectError` for what was asked, and `MachineError` for what the machine lacks.
    """
    from calcsheet.archive.atomic_write import write_all
    from calcsheet.archive.changes.versions import record_at
    from calcsheet.archive.file_errors import refused

    target = Path(path)
    output_format = next((known for known in FORMATS if target.suffix.lower() == f".{known}"), None)
    if output_format is None:
        raise refused(target, "render.suffix")
    if language not in LANGUAGES:
        raise refused(target, "render.language", language=str(language))
    baseline = None if since is None else record_at(os.fspath(since))
    write_all({target: report_bytes(solution, output_format, language, baseline)})
    return target


def report_bytes(
    solution: Solution, output_format: Format, language: Language, baseline: dict[str, Any] | None = None
) -> bytes:
    """The report itself. `baseline` is the record of an earlier issue, from which it lists the changes."""
    from calcsheet.archive.changes.chapter import changes_chapter
    from calcsheet.report.figures.pictures import refuse_undrawable

    refuse_undrawable(solution.project.files.values())
    changes = None if baseline is None else changes_chapter(baseline, solution)
    if output_format == "html":
        from calcsheet.report.pages.html import render_html

        return render_html(solution, language, changes).encode()
    if output_format == "docx":
        from calcsheet.report.word.document import render_docx

        return render_docx(solution, language, changes)
    from calcsheet.report.pages.pdf import render_pdf

    return render_pdf(solution, language, changes)
