"""Puts a whole report's outline together, in one language."""

from __future__ import annotations

from calcsheet.language.wording import Wording
from calcsheet.report.outline.chapters import write_calculation, write_plain_chapter
from calcsheet.report.outline.closing import write_closing
from calcsheet.report.outline.parts import Chapter, Heading, Outline
from calcsheet.report.outline.register import register_of
from calcsheet.report.outline.summary import write_summary
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution

_MOST_ENTRIES_WITH_SECTIONS = 36


def outline_of(solution: Solution, language: Language, changes: Sheet | None = None) -> Outline:
    """`changes` is the chapter on what differs from an earlier issue of the report."""
    opening = [(changes, "changes")] if changes else []
    opening += [(solution.input_data, "input_data")] if solution.input_data.body else []
    numbers = {name: number for number, name in enumerate(solution.calculations, len(opening) + 2)}
    writer = Writer(Wording(language, "report", numbers, cited=[]))
    write_summary(writer, solution)
    for sheet, topic in opening:
        write_plain_chapter(writer, sheet, topic)
    for solved in solution.calculations.values():
        write_calculation(writer, solved)
    write_closing(writer, solution)
    if revisions := solution.project.about.revisions:
        writer.chapters.append(register_of(revisions, language))
    wording = Wording(language, "report")
    return Outline(wording, _contents(writer.chapters), writer.chapters)


def _contents(chapters: list[Chapter]) -> list[Heading]:
    """With sections while they fit one page."""
    headings = [part for own in chapters for part in (own.heading, *own.parts) if isinstance(part, Heading)]
    return headings if len(headings) <= _MOST_ENTRIES_WITH_SECTIONS else [own.heading for own in chapters]
