"""`new`, `methods` and `schema`. What they need is imported inside them, so that `solve` does not load it."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from calcsheet.cli.layout import paragraph, table
from calcsheet.cli.terminal import Line, Span, show_json, show_lines, user_language
from calcsheet.cli.usage import comma_separated
from calcsheet.errors import Problem, ProjectError
from calcsheet.language.wording import Wording
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    method: Annotated[list[str] | None, typer.Option("--method", "-m", metavar="NAME")] = None,
    source: Annotated[Path | None, typer.Option("--from", metavar="FILE.ags")] = None,
) -> None:
    from calcsheet.archive.attachments.unpacking import command_line
    from calcsheet.authoring.starter import write_starter

    wording, command = _wording(), command_line("build", str(file))
    if source is None:
        written = write_starter(file, comma_separated(method), wording.language)
        advice = [wording.say("starter.next", command=command)]
    else:
        from calcsheet.authoring.ags.draft import write_draft

        if method:
            raise ProjectError([Problem(Place(), Phrase("refused.with_method"), "ags")])
        written, tasks = write_draft(file, source, wording.language)
        say = wording.about("ags").say
        advice = [say("left"), *(f"- {task}" for task in tasks), say("next", command=command)]
    show_lines([line] for line in (*(wording.say("starter.written", path=str(path)) for path in written), *advice))


def methods(name: Annotated[str | None, typer.Argument(metavar="[NAME]")] = None) -> None:
    show_lines(_all_methods(_wording()) if name is None else _one_method(name, _wording()))


def schema() -> None:
    from calcsheet.authoring.schema import project_schema

    show_json(project_schema(user_language()))


def _wording() -> Wording:
    return Wording(user_language(), "inputs")


def _all_methods(wording: Wording) -> list[Line]:
    from calcsheet.authoring.outline import SECTIONS, Subject
    from calcsheet.solvers.registry import method_names

    rows: list[list[Span | str]] = [
        [Span(name, "bold"), Subject(name, wording.language).meaning] for name in method_names()
    ]
    return [*table(rows, indent=0), [], *paragraph(Span(wording.say("methods.more", sections=list(SECTIONS)), "dim"))]


def _one_method(name: str, wording: Wording) -> list[Line]:
    from calcsheet.authoring.outline import SECTIONS, Row, Subject, cited_works, input_tables
    from calcsheet.solvers.registry import find_method

    tables, subject = input_tables(name, wording.language), Subject(name, wording.language)
    lines: list[Line] = [[Span(name, "bold")], *paragraph(subject.meaning)]
    headings = [Span(wording.say(f"table.{column}"), "dim") for column in Row._fields]
    for variant, rows in tables.items():
        lines += [[], [Span(f"type: {variant}", "bold")]] if variant else [[]]
        cells = [[Span(row.key, "bold"), *map(Span, row[1:])] for row in rows]
        lines += table([headings, *cells])
    if name in SECTIONS:
        return lines
    if (own := find_method(name)).governing:
        key = "methods.largest" if own.governing.sign > 0 else "methods.least"
        governing = wording.say(key, result=own.governing.result)
        lines += [[], *paragraph(wording.say("methods.boreholes", governing=governing, state=own.limit_state))]
    for work in cited_works(name, wording.language):
        lines += [[], *paragraph(wording.say("methods.source", work=work))]
    return [*lines, [], *paragraph(Span(wording.say("methods.start", name=name), "dim"))]
