"""The list of references: the engineer's own entries, then each work as it is first cited."""

from __future__ import annotations

from collections.abc import Iterator

from calcsheet.language.runs import Run
from calcsheet.language.wording import Wording
from calcsheet.project.document import ReportOptions
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import Language
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.solvers.solution import Solution


def citing(options: ReportOptions, language: Language, chapters: dict[str, int]) -> Wording:
    """The report's wording. Own entries come first, so that the engineer can cite them by number."""
    texts = [" ".join(source.text.in_language(language).split()) for source in options.sources]
    pairs = list(zip(options.sources, texts, strict=True))
    own = list(dict.fromkeys(text for source, text in pairs if not source.replaces))
    reworded = {source.replaces: text for source, text in pairs if source.replaces}
    return Wording(language, "report", chapters, own, reworded)


def sources_of(sheet: Sheet) -> Iterator[Source]:
    for item in (*sheet.inputs, *sheet.setting, *sheet.body, *sheet.checks):
        if isinstance(source := getattr(item, "source", None) or getattr(item, "note", None), Source):
            yield source


def write_sources(writer: Writer, solution: Solution) -> None:
    """A brief chapter rests on the sources of the steps that it leaves out, so those are listed too."""
    for solved in solution.calculations.values():
        for source in sources_of(solved.sheet):
            writer.cite(source, writer.wording.about(solved.topic))
    if cited := writer.wording.cited:
        writer.chapter(writer.runs("closing.sources"), numbered=False)
        writer.bullets(([Run(work)] for work in cited), numbered=True)
