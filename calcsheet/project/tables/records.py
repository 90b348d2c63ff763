"""A grid's lines as blocks of named cells. Nothing that might be a reading is passed over."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcsheet.project.kinds import Kind
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Cell, ColumnStyle, Entries
from calcsheet.project.parsing.reading import Refusals
from calcsheet.project.tables.body import with_repeats_filled, without_footnotes, without_labels
from calcsheet.project.tables.grid import MOST_ROWS, NUMBER_START, Grid, Line, Numeric, column_letters, too_many_rows
from calcsheet.project.tables.head import Head
from calcsheet.project.tables.headings import (
    MOST_HEADINGS,
    Heading,
    Wanted,
    heading_row,
    heading_unit,
    is_unit,
    name_and_unit,
)
from calcsheet.project.tables.running_totals import mean_with, running_total_of
from calcsheet.project.tables.subjects import Subject
from calcsheet.project.typed.suggestions import brief, has_cyrillic
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, Unit

_FACTOR = re.compile(r"(, ?0[.,]0*1|[×*] ?10+),? ?[^\W\d]+$")
_NOT_ONE_UNIT = re.compile(r"^[0-9]|\w \(")
_HUNDREDS = re.compile("[1-9][0-9]{2}")
_SURE_DECIMAL = {mark: re.compile(rf"^0[{mark}][0-9]|[0-9][{mark}](?![0-9]{{3}}\b)[0-9]") for mark in ".,"}


@dataclass(frozen=True)
class _Column:
    wanted: Wanted
    index: int
    style: ColumnStyle


class Records:
    """`lines` are the rows of readings, and `entries` turns one into a block. `notes` say how the table was read.

    The columns under `once` may be written once for several rows. A new value in the first of them ends the others.
    With `is_joined`, the grid's first line is its whole head.
    """

    def __init__(
        self,
        grid: Grid,
        wanted: Sequence[Wanted],
        kinds: Mapping[str, Kind],
        origin: Origin,
        once: Sequence[str] = (),
        subject: Subject | None = None,
        is_joined: bool = False,
    ) -> None:
        if not grid.lines:
            raise Refusal(Phrase("reading.table.empty", name=grid.file))
        start = 0 if is_joined else heading_row(grid.lines, wanted).position
        beside = subject.beside(grid, start) if subject else None
        head = Head(grid, beside or grid.lines[start:], wanted, kinds, is_joined)
        self.grid, self.head, self.headings, self.notes = grid, head.line, head.headings, head.notes
        self.head_rows, self.is_joined = head.rows, is_joined
        words = (" ".join(cell for cell in line.cells if cell[:1].isalpha()) for line in head.body)
        self.remarks = [text for text in dict.fromkeys(words) if text]
        self.width = _filled_width(self.head)
        lines = without_footnotes(head.body, head)
        if subject and not beside:
            lines = subject.own_lines(grid, self.head, lines)
        if subject and subject.selected:
            self.notes.append(Phrase("reading.notes.selected", name=subject.selected))
        self.lines = with_repeats_filled(without_labels(lines, head), head, once)
        if not self.lines:
            raise Refusal(Phrase("reading.table.empty", name=grid.file))
        if len(self.lines) > MOST_ROWS:
            raise too_many_rows(grid.file)
        self.columns = [
            _Column(own, heading.column, self._style(own, self.headings, kinds[own.key], origin))
            for own, heading in self.headings.items()
        ]
        self._compare_with_other_columns(kinds)

    @property
    def positions(self) -> dict[str, int]:
        """The column that each key is read from."""
        return {column.wanted.key: column.index for column in self.columns}

    def entries(self, line: Line) -> Entries:
        self._verify_shape(line)
        entries, empty = Entries(self.grid.place(line.number)), []
        for column in self.columns:
            key, text = column.wanted.key, line.cell(column.index)
            place = self.grid.place(line.number, column.index, key)
            if text.strip("-–—"):
                cell = Cell.at(text, place)
                cell.column, cell.is_numeric = column.style, isinstance(text, Numeric)
                entries.put(key, cell, place)
            elif column.wanted.is_required:
                empty.append(Refusal(Phrase("reading.table.empty_cell", row=str(line.number)), place))
        if empty:
            raise Refusals(empty)
        return entries

    def _compare_with_other_columns(self, kinds: Mapping[str, Kind]) -> None:
        """A total must not be steps, or one gauge of several. Where others have its unit, the report names it."""
        taken = {heading.column for heading in self.headings.values()}
        others = (index for index in range(min(len(self.lines[0].cells), MOST_HEADINGS)) if index not in taken)
        units = {index: name_and_unit(self.head.cell(index))[1] for index in others}
        for own, heading in self.headings.items():
            kind = kinds[own.key]
            if not (own.total and isinstance(kind, Measure)) or own.is_increment:
                continue
            alike = [index for index, unit in units.items() if unit in ("", heading.unit)]
            if not own.named_by_user:
                self._refuse_a_part(own, heading, alike)
            if own.named_by_user or any(is_unit(unit) and kind.takes(heading_unit(unit)) for unit in units.values()):
                self.notes.append(Phrase("reading.notes.column", name=own.title, heading=brief(heading.text)))

    def _refuse_a_part(self, own: Wanted, heading: Heading, alike: Sequence[int]) -> None:
        key, whole = "steps_for_total", running_total_of(heading.column, alike, self.lines)
        if whole is None and own.mean:
            key, whole = "gauge_for_mean", mean_with(heading.column, alike, self.lines)
        if whole is not None:
            text = brief(self.head.cell(whole))
            key, text = (key, text) if text else ("unheaded_whole", column_letters(whole))
            message = Phrase(f"reading.table.{key}", key=own.key, part=brief(heading.text), whole=text)
            raise Refusal(message, self.grid.place(self.head.number))

    def _verify_shape(self, line: Line) -> None:
        if self.grid.separator == "," and self._may_be_split(line):
            raise Refusal(Phrase("reading.table.comma_splits_cells"), self.grid.place(line.number))
        if self.grid.separator == " " and _filled_width(line) != self.width:
            raise Refusal(Phrase("reading.table.spaces_split_cells"), self.grid.place(line.number))

    def _may_be_split(self, line: Line) -> bool:
        """Whether a decimal comma, taken for a separator, may have pushed the cells to the right."""
        if any(NUMBER_START.match(cell) for cell in line.cells[self.width :]):
            return True
        has_more_columns = self.width > len(self.columns)
        pairs = pairwise(line.cells) if has_more_columns and len(line.cells) > len(self.head.cells) else ()
        return any(left[-1:].isdigit() and "." not in left and right.isdigit() for left, right in pairs)

    def _style(self, own: Wanted, headings: Mapping[Wanted, Heading], kind: Kind, origin: Origin) -> ColumnStyle:
        """`1,200` is 1.2 under a Russian unit or among decimal commas, unless the table has decimal points too.

        Beside a plain `800` it may well be 1200, whatever the unit.
        """
        heading, every = headings[own], list(headings.values())
        has_hundreds = any(_HUNDREDS.fullmatch(line.cell(heading.column)) for line in self.lines)
        has_commas = (has_cyrillic(heading.unit) and not has_hundreds) or self._uses(",", [heading])
        doubtful = ("" if has_commas and not self._uses(".", every) else ",") + ("." if self._uses(",", every) else "")
        try:
            unit = self._unit(heading, kind) if isinstance(kind, Measure) else ONE
        except Refusal as refusal:
            raise Refusal(refusal.message, self.grid.place(self.head.number, heading.column, own.key)) from None
        return ColumnStyle(unit, doubtful, origin, has_spare_rows=not self.is_joined)

    def _uses(self, mark: str, headings: Sequence[Heading]) -> bool:
        cells = (line.cell(heading.column) for heading in headings for line in self.lines)
        return any(
            mark in cell and not isinstance(cell, Numeric) and _SURE_DECIMAL[mark].search(cell) for cell in cells
        )

    def _unit(self, heading: Heading, kind: Measure) -> Unit:
        if _FACTOR.search(heading.text) or (_NOT_ONE_UNIT.search(heading.unit) and not is_unit(heading.unit)):
            raise Refusal(Phrase("reading.table.not_one_unit", heading=brief(heading.text), unit=kind.unit))
        unit = heading_unit(heading.unit)
        cells_have_units = not heading.unit and any(line.cell(heading.column)[-1:].isalpha() for line in self.lines[:3])
        if not (kind.takes(unit) or cells_have_units):
            key = "reading.table.wrong_unit" if heading.unit else "reading.table.no_unit"
            raise Refusal(Phrase(key, heading=brief(heading.text), unit=kind.unit))
        return unit


def _filled_width(line: Line) -> int:
    return max(index for index, cell in enumerate(line.cells, 1) if cell)
