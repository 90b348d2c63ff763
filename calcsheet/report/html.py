"""The report as one self-contained HTML file."""

from __future__ import annotations

from calcsheet.report.document import compose
from calcsheet.report.markup import data_url
from calcsheet.report.metrics import FACES, font_bytes
from calcsheet.report.templating import fill
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.solution import Solution


def render_html(solution: Solution, language: Language, changes: Sheet | None = None) -> str:
    fonts = {face: data_url(font_bytes(face), "font/ttf") for face in FACES}
    return fill(compose(solution, language, changes, paged=False), solution.project.report, fonts, paged=False)
