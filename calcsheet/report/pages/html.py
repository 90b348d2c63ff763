"""The outline as HTML: formulas are typeset, tables measured and figures drawn, for the templates to print."""

from __future__ import annotations

from dataclasses import replace

from markupsafe import Markup

from calcsheet.archive.record.fingerprint import fingerprint
from calcsheet.language.catalogue import entries
from calcsheet.language.runs import Run
from calcsheet.report.figures.pictures import data_url, figure_image, picture_url
from calcsheet.report.forms.lettering import fitted
from calcsheet.report.forms.title_page import title_page
from calcsheet.report.metrics import FACES, font_bytes
from calcsheet.report.outline import parts
from calcsheet.report.outline.document import outline_of
from calcsheet.report.pages import view
from calcsheet.report.pages.formulas.lines import WIDEST_MARK, formula_lines
from calcsheet.report.pages.formulas.typesetter import Typesetter
from calcsheet.report.pages.frames import frames
from calcsheet.report.pages.markup import Styled
from calcsheet.report.pages.pagination import paginated
from calcsheet.report.pages.table_layout import laid_out
from calcsheet.report.pages.templating import fill
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution
from calcsheet.version import __version__


def render_html(solution: Solution, language: Language, changes: Sheet | None = None) -> str:
    fonts = {face: data_url(font_bytes(face), "font/ttf") for face in FACES}
    return fill(compose(solution, language, changes, paged=False), solution.project.report, fonts, paged=False)


def compose(solution: Solution, language: Language, changes: Sheet | None = None, paged: bool = True) -> view.Report:
    """`changes` is the chapter on what differs from an earlier issue of the report. `paged` is for the PDF."""
    about, options = solution.project.about, solution.project.report
    wording, contents, outlined = outline_of(solution, language, changes)
    chapters = [view.Chapter(_heading(own.heading), [typeset(part) for part in own.parts]) for own in outlined]
    if paged:
        chapters = paginated(chapters, cut_tables=not (options.stylesheet or options.templates))
    title = wording.plain(about.title)
    title_lines, title_size = fitted(title, 135, 60, 20)
    page = title_page(about, language)
    return view.Report(
        language=language,
        style=options.style,
        title=title,
        title_lines=[Styled(line) for line in title_lines],
        title_size=title_size,
        title_page=page._replace(object_lines=[Styled(line) for line in page.object_lines]),
        document=wording.plain(about.document or ""),
        code=wording.plain(about.code or ""),
        replaces=wording.plain(about.replaces or ""),
        structure_class=about.structure_class or "",
        organisation=wording.plain(about.organisation or ""),
        client=wording.plain(about.client or ""),
        stage=wording.plain(about.stage or ""),
        date=wording.plain(about.date or ""),
        iso_date=about.date.isoformat() if about.date else "",
        logo=picture_url(about.logo.content) if about.logo else None,
        signatures=page.signatures,
        version=__version__,
        fingerprint=fingerprint(solution.project),
        words={key[6:]: texts[language] for key, texts in entries("report").items() if key.startswith("words.")},
        contents=[_heading(heading) for heading in contents],
        chapters=chapters,
        frames=frames(about, language) if options.style == "gost" else {},
        running_title=Markup(" ").join(map(Styled, fitted(title, 120, 8, 9)[0])),
    )


def typeset(part: parts.Part) -> view.Part:
    match part:
        case parts.Heading():
            return _heading(part)
        case parts.Text():
            return replace(part, text=Styled(part.text))
        case parts.Bullets():
            return replace(part, items=[Styled(item) for item in part.items])
        case parts.Formula():
            strip = Typesetter(part.wording, WIDEST_MARK).strip([*part.terms, parts.Value([[Run(part.stop)]])])
            lines = formula_lines(strip, part.number, repeat_sign=part.wording.language == "ru")
            return view.Formula(lines, [Styled(line) for line in part.legend], part.continued)
        case parts.Table():
            return laid_out(part)
    return view.Figure(Styled(part.caption), figure_image(part.graphic, part.wording))


def _heading(heading: parts.Heading) -> parts.Heading:
    return replace(heading, title=Styled(heading.title))
