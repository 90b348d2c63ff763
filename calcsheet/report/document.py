"""Puts a whole report together, in one language."""

from __future__ import annotations

from dataclasses import replace

from markupsafe import Markup

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.language.catalogue import entries
from calcsheet.language.wording import Wording
from calcsheet.project.document import About
from calcsheet.report import view
from calcsheet.report.chapters import write_calculation, write_plain_chapter
from calcsheet.report.closing import write_closing
from calcsheet.report.markup import picture_url
from calcsheet.report.pagination import paginated
from calcsheet.report.summary import write_summary
from calcsheet.report.title_blocks import fitted, frames, month
from calcsheet.report.writer import Writer
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution
from calcsheet.version import __version__

_USUAL_ROLES = ("author", "checker", "", "standards", "chief")
_MOST_ENTRIES_WITH_SECTIONS = 36


def compose(solution: Solution, language: Language, changes: Sheet | None = None, paged: bool = True) -> view.Report:
    """`changes` is the chapter on what differs from an earlier issue of the report. `paged` is for the PDF."""
    about, options = solution.project.about, solution.project.report
    wording = Wording(language, "report")
    chapters = _chapters(solution, wording, changes)
    if paged:
        chapters = paginated(chapters, cut_tables=not (options.stylesheet or options.templates))
    signatures = _signatures(about, wording)
    title = wording.plain(about.title)
    title_lines, title_size = fitted(title, 135, 60, 20)
    return view.Report(
        language=language,
        style=options.style,
        title=title,
        title_lines=title_lines,
        title_size=title_size,
        code=wording.plain(about.code or ""),
        organisation=wording.plain(about.organisation or ""),
        client=wording.plain(about.client or ""),
        stage=wording.plain(about.stage or ""),
        date=wording.plain(about.date or ""),
        iso_date=about.date.isoformat() if about.date else "",
        logo=picture_url(about.logo.content) if about.logo else None,
        signatures=[signature for signature in signatures if signature.role],
        version=__version__,
        fingerprint=fingerprint(solution.project),
        words={key[6:]: texts[language] for key, texts in entries("report").items() if key.startswith("words.")},
        contents=_contents(chapters),
        chapters=chapters,
        frames=frames(about, signatures, wording) if options.style == "gost" else {},
        running_title=Markup(" ").join(fitted(title, 120, 8, 9)[0]),
    )


def _chapters(solution: Solution, wording: Wording, changes: Sheet | None) -> list[view.Chapter]:
    opening = [(changes, "changes")] if changes else []
    opening += [(solution.input_data, "input_data")] if solution.input_data.body else []
    numbers = {name: number for number, name in enumerate(solution.calculations, len(opening) + 2)}
    writer = Writer(replace(wording, chapters=numbers, cited=[]))
    write_summary(writer, solution)
    for sheet, topic in opening:
        write_plain_chapter(writer, sheet, topic)
    for solved in solution.calculations.values():
        write_calculation(writer, solved)
    write_closing(writer, solution)
    return writer.chapters


def _contents(chapters: list[view.Chapter]) -> list[view.Heading]:
    """With sections while they fit one page."""
    headings = [part for own in chapters for part in (own.heading, *own.parts) if isinstance(part, view.Heading)]
    return headings if len(headings) <= _MOST_ENTRIES_WITH_SECTIONS else [own.heading for own in chapters]


def _signatures(about: About, wording: Wording) -> list[view.Signature]:
    """The engineer's, or else the usual blank rows. A usual role given in one language is translated."""
    if not about.signatures:
        return [view.Signature(role and wording.say(f"roles.{role}")) for role in _USUAL_ROLES]
    usual = [texts for key, texts in entries("report").items() if key.startswith("roles.")]
    translated = {text: texts[wording.language] for texts in usual for text in texts.values()}
    signatures = []
    for own in about.signatures:
        role = wording.plain(own.role)
        role = translated.get(role, role) if own.role.ru == own.role.en else role
        signatures.append(
            view.Signature(role, wording.plain(own.name or ""), wording.plain(own.date or ""), month(own.date))
        )
    return signatures
