"""The released report went from sheets straight to what the templates print, with no outline between."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from markupsafe import Markup

from calcsheet.language.runs import Runs
from calcsheet.report.forms.signatures import Signature
from calcsheet.report.forms.title_page import TitlePage
from calcsheet.report.outline import parts, steps, writer
from calcsheet.report.pages import table_layout, view
from calcsheet.report.pages.formulas.lines import WIDEST_MARK
from calcsheet.report.pages.formulas.typesetter import Typesetter
from calcsheet.report.pages.html import typeset
from calcsheet.report.pages.markup import Styled
from calcsheet.report.svg import Image
from calcsheet.retired.constructors import constructor_of

_DOCUMENT_SIZE = 14


class Writer(writer.Writer):
    """Typesets each part as it comes, and takes figures that are already drawn."""

    def add(self, part: parts.Part | view.Part) -> None:
        if isinstance(part, parts.Figure) and isinstance(drawn := part.graphic, Image):
            part = view.Figure(Styled(part.caption), drawn)
        is_set = isinstance(part, view.Formula | view.Table | view.Figure)
        super().add(part if is_set else typeset(part))  # type: ignore[arg-type]

    def chapter(self, title: Runs, numbered: bool = True) -> None:
        super().chapter(title, numbered)
        heading = replace(self.chapters[-1].heading, title=Styled(title))
        self.chapters[-1] = view.Chapter(heading)  # type: ignore[call-overload]


class StepWriter(steps.StepWriter):
    @property
    def type(self) -> Typesetter:
        return Typesetter(self.wording, WIDEST_MARK)


@constructor_of(parts.Heading)
def Heading(
    level: int, number: str, title: Styled, anchor: str, bookmark: str, is_closing: bool = False
) -> parts.Heading:
    return parts.Heading(level, number, title, anchor, is_closing=is_closing)


@constructor_of(view.Report)
def Report(
    language: str,
    style: str,
    title: str,
    title_lines: Sequence[Styled],
    title_size: float,
    code: str,
    organisation: str,
    client: str,
    stage: str,
    date: str,
    iso_date: str,
    logo: str | None,
    signatures: Sequence[Signature],
    version: str,
    fingerprint: str,
    words: Mapping[str, str],
    contents: Sequence[parts.Heading],
    chapters: Sequence[view.Chapter],
    frames: Mapping[str, view.Frame],
    running_title: Markup,
) -> view.Report:
    given = dict(locals())
    page = TitlePage(
        organisation=organisation,
        client=client,
        object_lines=list(title_lines),
        object_size=title_size,
        documentation="",
        document=words.get("kind", ""),
        document_size=_DOCUMENT_SIZE,
        designation=code,
        remarks=[f"{words.get('stage', '')} {stage}"] if stage else [],
        signatures=list(signatures),
        year=iso_date[:4],
    )
    return view.Report(**given, title_page=page, document="", replaces="", structure_class="")


def laid_out(
    caption: Runs,
    continuation: Runs,
    head: Sequence[Runs],
    rows: Sequence[Sequence[parts.Entry]],
    notes: Sequence[Runs],
) -> view.Table:
    return table_layout.laid_out(parts.Table(caption, continuation, head, rows, notes))


def made_meanwhile(make: Callable[[], str], load: Callable[[], object]) -> str:
    """Calls both, one after the other."""
    load()
    return make()
