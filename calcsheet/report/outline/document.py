"""Puts a whole report's outline together, in one language."""

from __future__ import annotations

from datetime import date

from calcsheet.language.catalogue import entries
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report.outline.chapters import write_calculation, write_plain_chapter
from calcsheet.report.outline.closing import write_closing
from calcsheet.report.outline.parts import Chapter, Heading, Outline, Signature
from calcsheet.report.outline.summary import write_summary
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution

_USUAL_ROLES = ("author", "checker", "", "standards", "chief")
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
    wording = Wording(language, "report")
    return Outline(wording, _signatures(solution.project.about, wording), _contents(writer.chapters), writer.chapters)


def _contents(chapters: list[Chapter]) -> list[Heading]:
    """With sections while they fit one page."""
    headings = [part for own in chapters for part in (own.heading, *own.parts) if isinstance(part, Heading)]
    return headings if len(headings) <= _MOST_ENTRIES_WITH_SECTIONS else [own.heading for own in chapters]


def _signatures(about: About, wording: Wording) -> list[Signature]:
    """The engineer's, or else the usual blank rows. A usual role given in one language is translated."""
    if not about.signatures:
        return [Signature(role and wording.say(f"roles.{role}")) for role in _USUAL_ROLES]
    usual = [texts for key, texts in entries("report").items() if key.startswith("roles.")]
    translated = {text: texts[wording.language] for texts in usual for text in texts.values()}
    signatures = []
    for own in about.signatures:
        role = wording.plain(own.role)
        role = translated.get(role, role) if own.role.ru == own.role.en else role
        name, day = wording.plain(own.name or ""), wording.plain(own.date or "")
        signatures.append(Signature(role, name, day, month(own.date)))
    return signatures


def month(day: date | None) -> str:
    """A date as short as a title block's cell."""
    return f"{day:%m.%y}" if day else ""
