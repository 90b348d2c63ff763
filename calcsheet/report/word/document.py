"""The report as a DOCX file, the same byte for byte from the same inputs."""

from __future__ import annotations

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.report.outline.document import outline_of
from calcsheet.report.word.body import Body
from calcsheet.report.word.cover import cover
from calcsheet.report.word.elements import paragraph
from calcsheet.report.word.margins import gost_sections, plain_sections
from calcsheet.report.word.package import Package
from calcsheet.report.word.text import Links
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution


def render_docx(solution: Solution, language: Language, changes: Sheet | None = None) -> bytes:
    project, outline, package = solution.project, outline_of(solution, language, changes), Package(language)
    about, wording = project.about, outline.wording
    sections = gost_sections if project.report.style == "gost" else plain_sections
    title_section, text_section = sections(package, about, language)
    body = Body(package, wording, Links(fingerprint(project) + language))
    package.body.extend(
        [
            cover(package, about, wording, project.report.style),
            paragraph("Gap", options=[title_section]),
            body.contents(outline.contents),
            *body.chapters(outline.chapters),
            text_section,
        ]
    )
    return package.saved(wording.plain(about.title), wording.plain(about.organisation or ""), about.date)
