"""The commands' arguments. Their help is in `templates/wording/help.yaml`.

Each command imports what it needs only when it runs, so that none slows the start of another.
"""

from __future__ import annotations

from contextlib import closing
from pathlib import Path
from typing import Annotated, TypeVar

from typer import Exit, Option

from calcsheet import api
from calcsheet.archive.file_errors import refused
from calcsheet.cli.failure import Status, terminal_problem
from calcsheet.cli.terminal import Span, say, show, show_json, show_lines, show_written
from calcsheet.cli.usage import comma_separated
from calcsheet.errors import ProjectError
from calcsheet.sheet.phrase import LANGUAGES

_Word = TypeVar("_Word", bound=str)
_AsJson = Annotated[bool, Option("--json")]
_Out = Annotated[Path | None, Option("--out", "-o", metavar="DIR")]


def build(
    files: list[Path],
    lang: Annotated[list[str] | None, Option("--lang", "-l", metavar="ru|en")] = None,
    out: _Out = None,
    output_format: Annotated[str, Option("--format", metavar="pdf|html|docx")] = "pdf",
    since: Annotated[str | None, Option("--since", metavar="OLD")] = None,
    watch: Annotated[bool, Option("--watch", "-w")] = False,
    jobs: Annotated[int | None, Option("--jobs", "-j", metavar="N", min=1)] = None,
    certify: Annotated[bool, Option("--certify")] = False,
) -> None:
    from calcsheet.archive.changes.versions import record_at
    from calcsheet.archive.project_search import with_folders_opened
    from calcsheet.cli.building import Builder, Order
    from calcsheet.cli.workers import Workers

    languages = [_chosen(word, LANGUAGES, "--lang") for word in comma_separated(lang)]
    chosen_format = _chosen(output_format, api.FORMATS, "--format")
    if out and out.suffix.lower()[1:] in api.FORMATS and not out.is_dir():
        raise ProjectError([terminal_problem(out, "out_is_a_folder")])
    if certify and chosen_format != "pdf":
        raise ProjectError([terminal_problem("", "certify_needs_pdf")])
    projects = with_folders_opened(files)
    if since is not None and len(projects) > 1:
        raise ProjectError([terminal_problem("", "since_for_many")])
    order = Order(languages, out, chosen_format, None if since is None else record_at(since), certify)
    with closing(Workers(jobs)) as workers:
        if not watch:
            raise Exit(Builder(order, workers).build(projects, projects))
        from calcsheet.cli.watching import Watch

        Watch(files, order, workers).run()


def preview(
    file: Path,
    lang: Annotated[str | None, Option("--lang", "-l", metavar="ru|en")] = None,
    port: Annotated[int | None, Option("--port", metavar="N", min=0, max=65535)] = None,
    no_browser: Annotated[bool, Option("--no-browser")] = False,
) -> None:
    from calcsheet.cli import previewing

    if file.is_dir():
        raise refused(file, "a_folder")
    previewing.preview(file, None if lang is None else _chosen(lang, LANGUAGES, "--lang"), port, not no_browser)


def solve(file: Path, as_json: _AsJson = False) -> None:
    from calcsheet.archive.record.results import results_document
    from calcsheet.cli.summary import notice_lines, summary

    if file.is_dir():
        raise refused(file, "a_folder")
    solution = api.solve(api.load(file))
    if as_json:
        show_json(results_document(solution, steps=True))
    else:
        show_lines(summary(solution))
    show_lines(notice_lines(solution.project.warnings), error=True)
    raise Exit(Status.DONE if solution.ok else Status.FOUND)


def verify(paths: list[Path], results: Annotated[Path | None, Option("--results", metavar="DIR")] = None) -> None:
    from calcsheet.archive.project_search import with_folders_opened
    from calcsheet.cli.differences import verify_all

    raise Exit(verify_all(with_folders_opened(paths), results))


def diff(old: str, new: str, as_json: _AsJson = False) -> None:
    from calcsheet.archive.changes.comparison import compare
    from calcsheet.archive.changes.versions import record_at
    from calcsheet.cli.differences import comparison_lines

    comparison = compare(record_at(old), record_at(new))
    if as_json:
        show_json(comparison.document())
    else:
        show_lines(comparison_lines(comparison) or [[Span(say("diff.none"), "good")]])
    raise Exit(Status.FOUND if comparison.differs else Status.DONE)


def extract(report: str, out: _Out = None) -> None:
    from calcsheet.archive.attachments import unpacking
    from calcsheet.archive.changes.versions import report_at

    found, folder = report_at(report), out or Path()
    show_written(unpacking.extract(found, folder))
    show(say("extract.rebuild", command=unpacking.rebuilding_command(found, folder)))


def _chosen(typed: str, choices: tuple[_Word, ...], option: str) -> _Word:
    for choice in choices:
        if typed.strip().lower() == choice:
            return choice
    raise ProjectError([terminal_problem("", "bad_choice", option=option, text=typed, choices=choices)])
