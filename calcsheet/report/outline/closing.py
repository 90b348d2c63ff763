"""The report's last pages: conclusions and sources."""

from __future__ import annotations

from calcsheet.language.runs import Run
from calcsheet.report.outline.chapters import sentences
from calcsheet.report.outline.summary import overall_verdict
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.phrase import ChapterLink
from calcsheet.solvers.solution import Solution


def write_closing(writer: Writer, solution: Solution) -> None:
    writer.chapter(writer.runs("closing.conclusions"), numbered=False)
    conclusions = []
    for name, solved in solution.calculations.items():
        wording = writer.wording.about(solved.topic)
        if text := sentences(wording, solved.sheet.conclusions):
            # A method's conclusion names its subject; the engineer's own title may say more.
            key = "closing.titled" if solved.given.title or not solved.sheet.is_entitled else "closing.conclusion"
            text[-1] = text[-1]._replace(text=text[-1].text.removesuffix("."))
            conclusions.append(writer.runs(key, title=wording.runs(solved.title), chapter=ChapterLink(name), text=text))
    writer.bullets([*conclusions, overall_verdict(writer, solution, "closing")], numbered=True)

    if cited := writer.wording.cited:
        writer.chapter(writer.runs("closing.sources"), numbered=False)
        writer.bullets(([Run(work)] for work in cited), numbered=True)
