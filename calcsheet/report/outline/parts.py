"""What an outline is made of. Every text is worded and every number given; `kind` is for templates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple, TypeAlias

from calcsheet.language.runs import Run, Runs, plain_text
from calcsheet.language.wording import Wording
from calcsheet.sheet.figures import Graphic
from calcsheet.sheet.notation import Mark

DASH = [Run("–")]


@dataclass(frozen=True)
class Heading:
    """`is_closing` tells a house style that a chapter's conclusion follows."""

    kind: ClassVar[str] = "heading"
    level: int
    number: str
    title: Runs
    anchor: str
    opens_page: bool = False
    is_closing: bool = False

    @property
    def bookmark(self) -> str:
        return f"{self.number} {plain_text(self.title)}".strip()


@dataclass(frozen=True)
class Text:
    """`role` is `lead` for a sentence that stays with what follows, `warning`, or `verdict` and its outcome."""

    kind: ClassVar[str] = "text"
    text: Runs
    role: str = ""
    anchor: str = ""


@dataclass(frozen=True)
class Bullets:
    kind: ClassVar[str] = "bullets"
    items: Sequence[Runs]
    numbered: bool = False


class Value(NamedTuple):
    """A number with its unit, or the same in several units, which are printed with `=` between them."""

    forms: Sequence[Runs]


class Formula(NamedTuple):
    """`wording` names its symbols and functions. `stop` ends it, and one that is `continued` stays with the next."""

    terms: Sequence[Mark | Value]
    stop: str
    number: str
    legend: Sequence[Runs]
    continued: bool
    wording: Wording


class Entry(NamedTuple):
    """A table's cell. `role` is `text`, `group`, `failed`, or nothing for a number.

    One that is `merged` is empty, and lies under a cell that reaches down over several `rows`.
    """

    runs: Runs
    role: str = ""
    span: int = 1
    rows: int = 1


MERGED = Entry([], "merged")


class Band(NamedTuple):
    """A title over several of a table's columns."""

    title: Runs
    first: int
    span: int

    def covers(self, column: int) -> bool:
        return self.first <= column < self.first + self.span


class Setting(NamedTuple):
    """For a table that must fit a known room: the size of its type, and its columns in per cent of its width."""

    size: float
    shares: Sequence[float]


class Table(NamedTuple):
    caption: Runs
    continuation: Runs
    head: Sequence[Runs]
    rows: Sequence[Sequence[Entry]]
    notes: Sequence[Runs]
    bands: Sequence[Band] = ()
    setting: Setting | None = None


class Figure(NamedTuple):
    caption: Runs
    graphic: Graphic
    wording: Wording


Part: TypeAlias = Heading | Text | Bullets | Formula | Table | Figure


class Chapter(NamedTuple):
    heading: Heading
    parts: list[Part]


class Outline(NamedTuple):
    """`wording` is the report's own."""

    wording: Wording
    contents: Sequence[Heading]
    chapters: Sequence[Chapter]
