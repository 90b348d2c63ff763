"""The contents and the chapters, in Word's own styles and fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from calcsheet.language.runs import Run, Runs, plain_text
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import Bullets, Chapter, Figure, Formula, Heading, Part, Table, Text
from calcsheet.report.word.elements import Element, element, paragraph
from calcsheet.report.word.equation_lines import equation_lines
from calcsheet.report.word.equations import Equations
from calcsheet.report.word.package import Package
from calcsheet.report.word.pictures import figure_drawing, is_tall
from calcsheet.report.word.tables import WIDTH, cell, report_table, row, table
from calcsheet.report.word.text import Links, field_end, field_of, field_start, run

_TEXT_STYLES = {"lead": "Lead", "warning": "Warning", "verdict satisfied": "Verdict", "verdict failed": "VerdictFailed"}
_WITHOUT_NUMBER = 3  # Its num in numbering.xml.
_FORMULA_NUMBER_WIDTH = 15
_LONGEST_UNBROKEN_FORMULA = 5


@dataclass(frozen=True)
class Body:
    package: Package
    wording: Wording
    links: Links

    def contents(self, headings: Sequence[Heading]) -> Element:
        """Only the editor knows where its pages break, so it fills in their numbers."""
        entries = []
        for heading in headings:
            name = self.links.name(f"contents:{heading.anchor}")
            number = [run(f"{heading.number} ")] if heading.number else []
            page = [run(element("w:tab")), *field_of(rf"PAGEREF {name} \h", "")]
            entries.append([element("w:hyperlink", number, self.links.runs(heading.title), page, anchor=name)])
        entries[0][:0] = field_start(rf'TOC \o "1-{max(heading.level for heading in headings)}" \h \z')
        entries[-1].append(field_end())
        gallery = element(
            "w:docPartObj", element("w:docPartGallery", val="Table of Contents"), element("w:docPartUnique")
        )
        lines = [paragraph(f"TOC{heading.level}", entry) for heading, entry in zip(headings, entries, strict=True)]
        title = paragraph("TOCHeading", run(self.wording.say("words.contents")))
        return element("w:sdt", element("w:sdtPr", gallery), element("w:sdtContent", title, lines))

    def chapters(self, chapters: Sequence[Chapter]) -> Iterator[Element]:
        for chapter in chapters:
            yield self._heading(chapter.heading, opens_page=chapter is chapters[0] or chapter.heading.opens_page)
            parts = list(_tall_figures_last(chapter.parts))
            for part, following in zip_longest(parts, parts[1:]):
                is_judged = isinstance(following, Text) and following.role.startswith("verdict")
                yield from self._part(
                    part._replace(continued=True) if isinstance(part, Formula) and is_judged else part
                )

    def _part(self, part: Part) -> list[Element]:
        match part:
            case Heading():
                return [self._heading(part)]
            case Text():
                return [paragraph(_TEXT_STYLES.get(part.role, "BodyText"), self.links.runs(part.text))]
            case Bullets(numbered=True):
                numbering = self.package.new_list()
                return [
                    paragraph("ListNumber", self.links.runs(item), options=[_in_list(numbering)]) for item in part.items
                ]
            case Bullets():
                return [paragraph("ListBullet", self.links.runs(item)) for item in part.items]
            case Formula():
                return self._formula(part)
            case Table():
                notes = [
                    paragraph("TableNote", self.links.runs(note), options=_with_next(note is not part.notes[-1]))
                    for note in part.notes
                ]
                caption = [self._caption(part.caption, "table")] if part.caption else []
                return [*caption, report_table(part, self.links), *notes, paragraph("Gap")]
            case Figure():
                drawing = figure_drawing(self.package, part, plain_text(part.caption))
                return [paragraph("Figure", run(drawing)), self._caption(part.caption, "figure")]

    def _heading(self, heading: Heading, opens_page: bool = False) -> Element:
        title = self.links.bookmarked(f"contents:{heading.anchor}", self.links.runs(heading.title))
        options = [element("w:pageBreakBefore")] if opens_page else []
        if heading.number:
            title = self.links.bookmarked(f"chapter:{heading.number}", title)
        else:
            options += [_in_list(_WITHOUT_NUMBER), element("w:ind", left=0, firstLine=0), element("w:jc", val="center")]
        return paragraph(f"Heading{heading.level}", title, options=options)

    def _caption(self, caption: Runs, kind: str) -> Element:
        """Counted under Word's own name for the kind, so that it joins the captions of a larger note."""
        at = next(index for index, own in enumerate(caption) if own.link)
        counter = field_of(rf"SEQ {self._counter(kind)} \* ARABIC", caption[at].text)
        number = self.links.bookmarked(caption[at].link, counter)
        options = [element("w:keepNext") if kind == "table" else element("w:jc", val="center")]
        return paragraph(
            "Caption", self.links.runs(caption[:at]), number, self.links.runs(caption[at + 1 :]), options=options
        )

    def _counter(self, kind: str) -> str:
        return self.wording.about("forms").say(f"counters.{kind}")

    def _formula(self, formula: Formula) -> list[Element]:
        lines = equation_lines(formula)
        is_short = len(lines) <= _LONGEST_UNBROKEN_FORMULA
        is_followed = formula.continued or bool(formula.legend)
        keeps = [is_short] * (len(lines) - 1) + [is_followed]
        styles = ["Equation"] * (len(lines) - 1) + ["EquationNumbered" if formula.number else "Equation"]
        equations = [
            paragraph(style, Equations(formula.wording).line(line), options=_with_next(keep))
            for style, line, keep in zip(styles, lines, keeps, strict=True)
        ]
        if formula.number:
            # Word sets an equation at full size only when it has a paragraph to itself, so the number needs a cell.
            widths = (WIDTH - _FORMULA_NUMBER_WIDTH, _FORMULA_NUMBER_WIDTH)
            number = paragraph("EquationNumber", self._formula_number(formula.number), options=_with_next(is_followed))
            cells = [cell(widths[:1], equations.pop()), cell(widths[1:], number)]
            equations.append(table("BareTable", widths, [row(cells)]))
        where = [run(f"{self.wording.say('words.where')} ", element("w:tab"))]
        legend = [
            paragraph("Legend", [run(element("w:tab"))] if index else where, self.links.runs(line))
            for index, line in enumerate(formula.legend)
        ]
        return [*equations, *legend]

    def _formula_number(self, bracketed: str) -> list[Element]:
        number = bracketed.strip("()")
        chapter, _, serial = number.partition(".")
        restart = r" \r 1" if serial == "1" else ""
        counter = field_of(rf"SEQ {self._counter('formula')} \* ARABIC{restart}", serial)
        fields = [*self.links.runs([Run(chapter, link=f"chapter:{chapter}"), Run(".")]), *counter]
        return [run("("), *self.links.bookmarked(f"formula:{number}", fields), run(")")]


def _tall_figures_last(parts: Sequence[Part]) -> Iterator[Part]:
    """Word floats no figure, so a tall one waits for the end of its section, and the text fills the page before it."""
    waiting: list[Part] = []
    for part in parts:
        if isinstance(part, Heading | Figure):
            yield from waiting
            waiting = []
        if isinstance(part, Figure) and is_tall(part):
            waiting = [part]
        else:
            yield part
    yield from waiting


def _in_list(numbering: int) -> Element:
    return element("w:numPr", element("w:ilvl", val=0), element("w:numId", val=numbering))


def _with_next(is_kept: bool) -> list[Element]:
    return [element("w:keepNext")] if is_kept else []
