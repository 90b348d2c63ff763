"""The report as the templates see it: finished text and pictures, and no route back to the program."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, TypeAlias

from markupsafe import Markup

from calcsheet.report.forms.signatures import Signature
from calcsheet.report.forms.title_page import TitlePage
from calcsheet.report.outline.parts import Band, Bullets, Heading, Text
from calcsheet.report.pages.markup import Styled
from calcsheet.report.svg import Image

_LONGEST_UNBROKEN_FORMULA = 5
_FEWEST_ROWS_ON_A_PAGE = 3


@dataclass(frozen=True)
class Formula:
    kind: ClassVar[str] = "formula"
    lines: Sequence[Image]
    legend: Sequence[Styled] = ()
    continued: bool = False

    @property
    def is_long(self) -> bool:
        return len(self.lines) > _LONGEST_UNBROKEN_FORMULA


@dataclass(frozen=True)
class Cell:
    text: Styled
    role: str = ""
    span: int = 1
    rows: int = 1


@dataclass(frozen=True)
class Table:
    """`widths` are in per cent, and `size` is the font's, in points. `continuation` is the caption on later pages."""

    kind: ClassVar[str] = "table"
    caption: Styled
    head: Sequence[Styled]
    rows: Sequence[Sequence[Cell]]
    widths: Sequence[float]
    size: float
    notes: Sequence[Styled]
    continuation: Styled
    bands: Sequence[Band] = ()

    def band_over(self, column: int) -> Band | None:
        return next((band for band in self.bands if band.covers(column)), None)

    def stays_with_next(self, index: int) -> bool:
        """No page opens or ends with a row or two, ends with a group's title, or cuts a merged cell."""
        count = len(self.rows)
        is_bound = min(index + 1, count - index - 1) < _FEWEST_ROWS_ON_A_PAGE or self.rows[index][0].role == "group"
        return index < count - 1 and (is_bound or any(cell.role == "merged" for cell in self.rows[index + 1]))


@dataclass(frozen=True)
class Figure:
    kind: ClassVar[str] = "figure"
    caption: Styled
    picture: Image


Part: TypeAlias = Heading | Text | Bullets | Formula | Table | Figure


@dataclass(frozen=True)
class Chapter:
    heading: Heading
    parts: list[Part] = field(default_factory=list)


@dataclass(frozen=True)
class Lettering:
    """Text in a cell of the frame. Millimetres from the page's top left; the font's `size` is in points."""

    left: float
    top: float
    width: float
    size: float
    html: Markup
    role: str = ""


@dataclass(frozen=True)
class Frame:
    """A sheet's frame: SVG path data in millimetres, and what is written in it."""

    thick: str
    thin: str
    letterings: Sequence[Lettering]


@dataclass(frozen=True)
class Report:
    language: str
    style: str
    title: str
    title_lines: Sequence[Styled]
    title_size: float
    title_page: TitlePage
    document: str
    code: str
    replaces: str
    structure_class: str
    organisation: str
    client: str
    stage: str
    date: str
    iso_date: str
    logo: str | None
    signatures: Sequence[Signature]
    version: str
    fingerprint: str
    words: Mapping[str, str]
    contents: Sequence[Heading]
    chapters: Sequence[Chapter]
    frames: Mapping[str, Frame]
    running_title: Markup
