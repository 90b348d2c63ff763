"""Writes a report's parts in order, numbering chapters, sections, tables and figures as they come."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from calcsheet.language.runs import Runs, numbered
from calcsheet.language.wording import Wording
from calcsheet.report.outline.parts import Bullets, Chapter, Entry, Figure, Heading, Part, Table, Text
from calcsheet.sheet.figures import Graphic
from calcsheet.sheet.phrase import Phrase


@dataclass
class Writer:
    """`wording` is the report's own; a chapter's sentences come with theirs.

    `explained` maps symbols to their latest meanings, and `assumed` each list of assumptions to its first calculation.
    """

    wording: Wording
    chapters: list[Chapter] = field(default_factory=list)
    explained: dict[str, str] = field(default_factory=dict)
    assumed: dict[tuple[str, ...], str] = field(default_factory=dict)
    _chapter: int = 0
    _section: int = 0
    _formula: int = 0
    _table: int = 0
    _figure: int = 0

    def runs(self, key: str, /, **values: object) -> Runs:
        return self.wording.runs(Phrase(key, **values))

    def add(self, part: Part) -> None:
        self.chapters[-1].parts.append(part)

    def chapter(self, title: Runs, numbered: bool = True) -> None:
        self._chapter += numbered
        self._section = self._formula = 0
        number = str(self._chapter) if numbered else ""
        self.chapters.append(Chapter(Heading(1, number, title, f"chapter-{len(self.chapters) + 1}"), []))

    def section(self, title: Runs, is_closing: bool = False) -> None:
        self._section += 1
        number = f"{self._chapter}.{self._section}"
        self.add(Heading(2, number, title, f"section-{self._chapter}-{self._section}", is_closing))

    def text(self, runs: Runs, role: str = "") -> None:
        self.add(Text(runs, role))

    def bullets(self, items: Iterable[Runs], numbered: bool = False) -> None:
        self.add(Bullets(list(items), numbered))

    def formula_number(self) -> str:
        self._formula += 1
        return f"({self._chapter}.{self._formula})"

    def table(
        self,
        lead: Phrase,
        caption: Runs,
        head: Sequence[Runs],
        rows: Sequence[Sequence[Entry]],
        notes: Sequence[Runs] = (),
        wording: Wording | None = None,
    ) -> None:
        """`lead` refers to the table as `{n}`."""
        self._table += 1
        self._introduce(lead, numbered("table", self._table), wording, "lead")
        full_caption = self.runs("table", n=numbered("table", self._table), caption=caption)
        self.add(Table(full_caption, self.runs("table_continued", n=self._table), head, rows, notes))

    def report_table(self, key: str, head: Sequence[str | Runs], rows: Sequence[Sequence[Entry]]) -> None:
        """A table that the report itself words. A heading given as a string is a key under `columns`."""
        titles = [self.runs(f"columns.{title}") if isinstance(title, str) else title for title in head]
        self.table(Phrase(f"tables.{key}.lead"), self.runs(f"tables.{key}.caption"), titles, rows)

    def figure(self, lead: Phrase, caption: Runs, picture: Graphic, wording: Wording | None = None) -> None:
        self._introduce(lead, numbered("figure", self._figure + 1), wording, "")
        self._add_figure(caption, picture, wording or self.wording)

    def own_figures(self, figures: Sequence[tuple[Runs, Graphic]]) -> None:
        """Captions and pictures, with one sentence that refers to them all."""
        if figures:
            numbers = [numbered("figure", self._figure + 1 + index) for index in range(len(figures))]
            self.text(self.runs("chapter.own_figures", n=numbers))
        for caption, picture in figures:
            self._add_figure(caption, picture, self.wording)

    def _add_figure(self, caption: Runs, picture: Graphic, wording: Wording) -> None:
        self._figure += 1
        self.add(Figure(self.runs("figure", n=numbered("figure", self._figure), caption=caption), picture, wording))

    def _introduce(self, lead: Phrase, number: Runs, wording: Wording | None, role: str) -> None:
        home = (wording or self.wording).home_of(lead)
        self.text(home.runs(Phrase(lead.key, **{**lead.values, "n": number})), role)
