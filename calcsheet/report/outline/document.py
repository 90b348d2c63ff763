"""Puts a whole report's outline together, in one language."""

from __future__ import annotations

from calcsheet.language.wording import Wording
from calcsheet.report.outline.chapters import write_calculation, write_plain_chapter
from calcsheet.report.outline.overview.closing import write_closing
from calcsheet.report.outline.overview.conventions import write_conventions
from calcsheet.report.outline.overview.sources import citing
from calcsheet.report.outline.overview.summary import write_summary
from calcsheet.report.outline.own_parts import write_paragraphs
from calcsheet.report.outline.parts import Chapter, Heading, Outline
from calcsheet.report.outline.register import register_of
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution

_MOST_ENTRIES_WITH_SECTIONS = 36


def outline_of(solution: Solution, language: Language, changes: Sheet | None = None) -> Outline:
    """`changes` is the chapter on what differs from an earlier issue of the report."""
    opening = [(changes, "changes")] if changes else []
    opening += [(solution.input_data, "input_data")] if solution.input_data.body else []
    options = solution.project.report
    first = len(opening) + bool(options.introduction) + 2
    numbers = {name: number for number, name in enumerate(solution.calculations, first)}
    writer = Writer(citing(options, language, numbers), tonnes=bool(options.tonnes))
    write_summary(writer, solution)
    if options.introduction:
        writer.chapter(writer.runs("introduction"))
        write_paragraphs(writer, options.introduction)
    # The conventions keep off the summary's page wherever another chapter can take them.
    with_input_data = bool(solution.input_data.body) and not options.introduction
    if not with_input_data:
        write_conventions(writer, solution)
    for sheet, topic in opening:
        write_plain_chapter(writer, sheet, topic)
    if with_input_data:
        write_conventions(writer, solution)
    for solved in solution.calculations.values():
        write_calculation(writer, solved, brief=(solved.given.detail or options.detail) == "brief")
    write_closing(writer, solution)
    if revisions := solution.project.about.revisions:
        writer.chapters.append(register_of(revisions, language))
    wording = Wording(language, "report")
    return Outline(wording, _contents(writer.chapters), writer.chapters)


def _contents(chapters: list[Chapter]) -> list[Heading]:
    """With sections while they fit one page."""
    headings = [part for own in chapters for part in (own.heading, *own.parts) if isinstance(part, Heading)]
    return headings if len(headings) <= _MOST_ENTRIES_WITH_SECTIONS else [own.heading for own in chapters]
