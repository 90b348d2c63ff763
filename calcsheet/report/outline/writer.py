"""Writes a report's parts in order, numbering chapters, sections, tables and figures as they come."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from calcsheet.language.runs import NO_BREAK, Run, Runs, numbered
from calcsheet.language.wording import Wording
from calcsheet.report.outline.figure_key import figure_key
from calcsheet.report.outline.parts import Band, Bullets, Chapter, Entry, Figure, Heading, Part, Setting, Table, Text
from calcsheet.report.outline.short_numbers import Landmarks, ShortWording
from calcsheet.sheet.figures import Graphic, Point
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.source import Source
from calcsheet.solvers.method import Solved

# Where the engineer's own source stops naming the work, and starts on the place in it.
_LOCATOR = re.compile(
    r"[,;]?\s+(?:пп?|пункт\w*|табл\w*|формул\w*|ф|прил\w*|разд\w*|рис\w*|гл\w*|с|стр"
    r"|clauses?|cl|tables?|formulas?|eqs?|equations?|annex|appendix|section|figure|fig|chapter|pp?|§)"
    r"\.?\s*(?:[\d(]|(?<=\s)[A-ZА-Я]\b).*",
    re.DOTALL,
)


@dataclass
class Writer:
    """`wording` is the report's own; a chapter's sentences come with theirs.

    `explained` maps symbols to their latest meanings, and `assumed` each list of assumptions to its first calculation.
    An item of such a list is all the assumptions that it stands for.
    `schemes` has the places of each scheme's labels, and its number. `calculation` is the one being written.
    """

    wording: Wording
    chapters: list[Chapter] = field(default_factory=list)
    explained: dict[str, str] = field(default_factory=dict)
    assumed: dict[tuple[frozenset[str], ...], str] = field(default_factory=dict)
    schemes: dict[Hashable, tuple[list[Point], Runs]] = field(default_factory=dict)
    tonnes: bool = False
    calculation: str = ""
    landmarks: Landmarks = field(default_factory=Landmarks)
    _printed: dict[Hashable, str] = field(default_factory=dict)
    _numbers: dict[Hashable, Runs] = field(default_factory=dict)
    _chapter: int = 0
    _section: int = 0
    _formula: int = 0
    _table: int = 0
    _figure: int = 0

    def runs(self, key: str, /, **values: object) -> Runs:
        return self.wording.runs(Phrase(key, **values))

    def short(self, solved: Solved) -> ShortWording:
        """A calculation's wording for its summary and conclusions."""
        return ShortWording(
            **vars(self.wording.about(solved.topic)), landmarks=Landmarks(solved.sheet), tonnes=self.tonnes
        )

    def earlier(self, *key: Hashable) -> str | None:
        """The earlier calculation that has printed this. If there is none, the present one is taken to print it."""
        first = self._printed.setdefault(key, self.calculation)
        return first if first != self.calculation else None

    def printed_by(self, *key: Hashable) -> str | None:
        return self._printed.get(key)

    def number_of(self, *key: Hashable) -> Runs | None:
        """The number of the formula, table or figure that was printed under this key."""
        return self._numbers.get(key)

    def cite(self, source: Source, wording: Wording) -> Runs:
        """The engineer's own source is printed as typed, and listed unless an entry already starts with its name."""
        citation, cited = wording.citation(source), self.wording.cited
        if source.work or not isinstance(source.locator, UserText) or cited is None:
            return citation
        work = _LOCATOR.sub("", " ".join(wording.plain(source.locator).split())).rstrip(".")
        starts = re.compile(rf"{re.escape(work)}(?!\w)", re.IGNORECASE)
        if not any(map(starts.match, cited)):
            cited.append(f"{work}.")
        number = next(number for number, entry in enumerate(cited, 1) if starts.match(entry))
        return [*citation, Run(f"{NO_BREAK}[{number}]")]

    def add(self, part: Part) -> None:
        self.chapters[-1].parts.append(part)

    def chapter(self, title: Runs, numbered: bool = True) -> None:
        self._chapter += numbered
        self._section = self._formula = 0
        number = str(self._chapter) if numbered else ""
        self.chapters.append(Chapter(Heading(1, number, title, f"chapter-{len(self.chapters) + 1}"), []))

    def open_calculation(self, solved: Solved) -> None:
        self.chapter(self.wording.about(solved.topic).runs(solved.title))
        self.calculation, self.landmarks = solved.given.id, Landmarks(solved.sheet)

    def section(self, title: Runs, is_closing: bool = False) -> None:
        self._section += 1
        number = f"{self._chapter}.{self._section}"
        self.add(Heading(2, number, title, f"section-{self._chapter}-{self._section}", is_closing=is_closing))

    def text(self, runs: Runs, role: str = "", anchor: str = "") -> None:
        self.add(Text(runs, role, anchor))

    def bullets(self, items: Iterable[Runs], numbered: bool = False) -> None:
        self.add(Bullets(list(items), numbered))

    def formula_number(self, *key: Hashable) -> str:
        self._formula += 1
        number = f"({self._chapter}.{self._formula})"
        self._numbers[key] = numbered("formula", number)
        return number

    def table(
        self,
        lead: Phrase,
        caption: Runs,
        head: Sequence[Runs],
        rows: Sequence[Sequence[Entry]],
        notes: Sequence[Runs] = (),
        wording: Wording | None = None,
        setting: Setting | None = None,
        bands: Sequence[Band] = (),
    ) -> None:
        """`lead` refers to the table as `{n}`. A method's table that was printed before is only referred to."""
        key = wording and ("table", repr((caption, head, rows, notes)))
        if key and (number := self.number_of(*key)):
            self.introduce(lead, number, wording, "")
            return
        self._table += 1
        self._numbers[key] = number = numbered("table", self._table)
        self.introduce(lead, number, wording, "lead")
        full_caption, continued = (
            self.runs("table", n=number, caption=caption),
            self.runs("table_continued", n=self._table),
        )
        self.add(Table(full_caption, continued, head, rows, notes, bands, setting))

    def report_table(
        self, key: str, head: Sequence[str | Runs], rows: Sequence[Sequence[Entry]], setting: Setting | None = None
    ) -> None:
        """A table that the report itself words. A heading given as a string is a key under `columns`."""
        titles = [self.runs(f"columns.{title}") if isinstance(title, str) else title for title in head]
        self.table(Phrase(f"tables.{key}.lead"), self.runs(f"tables.{key}.caption"), titles, rows, setting=setting)

    def figure(self, lead: Phrase, caption: Runs, picture: Graphic, wording: Wording | None = None) -> Runs:
        """Returns its number. One that was printed before is only referred to."""
        key = ("figure", tuple(caption), figure_key(picture, wording or self.wording))
        earlier = self.number_of(*key)
        self._numbers[key] = number = earlier or numbered("figure", self._figure + 1)
        self.introduce(lead, number, wording, "")
        if not earlier:
            self._add_figure(caption, picture, wording or self.wording)
        return number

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

    def introduce(self, lead: Phrase, number: Runs, wording: Wording | None, role: str) -> None:
        home = (wording or self.wording).home_of(lead)
        if sentence := home.runs(Phrase(lead.key, **{**lead.values, "n": number})):
            self.text(sentence, role)
