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
from calcsheet.project.tables.grid import MOST_ROWS, Grid, Line, Numeric, too_many_rows
from calcsheet.project.tables.headings import Heading, Wanted, heading_row, heading_unit, headings_in, is_unit
from calcsheet.project.typed.suggestions import brief, has_cyrillic
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Origin
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import ONE, Unit

_NUMBER_START = re.compile(r"[-+−–]?[.,]?[0-9]")
_MAYBE_READING = re.compile(r"\W{0,2}[0-9]|#[A-ZА-Я/]{3}|(?i:н/д|n/?a|nan)$")
_TOTAL = re.compile(r"(итого?|всего|сумма|среднее|totals?|sum|mean|average):?", re.IGNORECASE)
_SURE_DECIMAL = {mark: re.compile(rf"^0[{mark}][0-9]|[0-9][{mark}](?![0-9]{{3}}\b)[0-9]") for mark in ".,"}


@dataclass(frozen=True)
class _Column:
    wanted: Wanted
    index: int
    style: ColumnStyle


class Records:
    """`lines` are the rows of readings, and `entries` turns one into a block."""

    def __init__(self, grid: Grid, wanted: Sequence[Wanted], kinds: Mapping[str, Kind], origin: Origin) -> None:
        if not grid.lines:
            raise Refusal(Phrase("reading.table.empty", name=grid.file))
        start = heading_row(grid.lines, wanted).position
        self.grid, self.head = grid, grid.lines[start]
        self.width = _filled_width(self.head)
        self.lines = grid.lines[start + 1 :]
        headings = self._headings(wanted, kinds)
        self._refuse_subheadings(headings)
        headings = self._with_units_row(headings)
        self.lines = _without_footnotes(self.lines, headings)
        self._verify_lines()
        self.columns = [
            _Column(own, heading.column, self._style(own, headings, kinds[own.key], origin))
            for own, heading in headings.items()
        ]

    def entries(self, line: Line) -> Entries:
        self._verify_shape(line)
        entries, empty = Entries(self.grid.place(line.number)), []
        for column in self.columns:
            key, text = column.wanted.key, line.cell(column.index)
            place = self.grid.place(line.number, column.index, key)
            if text:
                cell = Cell.at(text, place)
                cell.column, cell.is_numeric = column.style, isinstance(text, Numeric)
                entries.put(key, cell, place)
            elif column.wanted.is_required:
                empty.append(Refusal(Phrase("reading.table.empty_cell", row=str(line.number)), place))
        if empty:
            raise Refusals(empty)
        return entries

    def _headings(self, wanted: Sequence[Wanted], kinds: Mapping[str, Kind]) -> dict[Wanted, Heading]:
        headings, faults = {}, []
        for column in wanted:
            found = headings_in(self.head, column)
            found = [own for own in found if not _is_other_quantity(own, kinds[column.key])] or found
            if len(found) == 1:
                headings[column] = found[0]
            elif found:
                texts = [brief(heading.text) for heading in found]
                faults.append(Phrase("reading.table.two_columns", key=column.key, first=texts[0], second=texts[1]))
            elif column.is_required or column.named_by_user:
                seen = [brief(cell) for cell in self.head.cells if cell][:10]
                faults.append(Phrase("reading.table.no_column", key=column.key, name=column.name, seen=seen))
        if not faults and len({heading.column for heading in headings.values()}) < len(headings):
            faults.append(Phrase("reading.table.column_used_twice"))
        if faults:
            raise Refusals([Refusal(fault, self.grid.place(self.head.number)) for fault in faults])
        return headings

    def _refuse_subheadings(self, headings: Mapping[Wanted, Heading]) -> None:
        """A field log heads two columns "Settlement", and says under it which is per step and which the total.

        Told only that the row is unreadable, one would delete it, and the first column would pass for the total.
        """
        for heading in headings.values() if self.lines else ():
            parts = [self.lines[0].cell(heading.column + shift) for shift in (0, 1)]
            are_words = all(any(map(str.isalpha, part)) and not _MAYBE_READING.match(part) for part in parts)
            if are_words and not is_unit(parts[0]) and not self.head.cell(heading.column + 1):
                first, second = map(brief, parts)
                message = Phrase("reading.table.subheadings", heading=brief(heading.text), first=first, second=second)
                raise Refusal(message, self.grid.place(self.lines[0].number))

    def _with_units_row(self, headings: dict[Wanted, Heading]) -> dict[Wanted, Heading]:
        """Units may have a row of their own under the names."""
        below = {own: self.lines[0].cell(heading.column) for own, heading in headings.items()} if self.lines else {}
        below = {own: text.strip("-–—") for own, text in below.items()}
        fits = (_may_be_unit_of(headings[own], text) for own, text in below.items() if text)
        if not (any(below.values()) and all(fits)):
            return headings
        self.lines = self.lines[1:]
        return {own: heading._replace(unit=heading.unit or below[own]) for own, heading in headings.items()}

    def _verify_lines(self) -> None:
        if not self.lines:
            raise Refusal(Phrase("reading.table.empty", name=self.grid.file))
        if len(self.lines) > MOST_ROWS:
            raise too_many_rows(self.grid.file)
        first = [cell for cell in self.lines[0].cells if cell]
        if len(first) > 2 and first == [str(number) for number in range(1, len(first) + 1)]:
            raise Refusal(Phrase("reading.table.column_numbers"), self.grid.place(self.lines[0].number))

    def _verify_shape(self, line: Line) -> None:
        if self.grid.separator == "," and self._may_be_split(line):
            raise Refusal(Phrase("reading.table.comma_splits_cells"), self.grid.place(line.number))
        if self.grid.separator == " " and _filled_width(line) != self.width:
            raise Refusal(Phrase("reading.table.spaces_split_cells"), self.grid.place(line.number))
        if _TOTAL.fullmatch(label := next(cell for cell in line.cells if cell)):
            raise Refusal(Phrase("reading.table.total_row", text=label), self.grid.place(line.number))

    def _may_be_split(self, line: Line) -> bool:
        """Whether a decimal comma, taken for a separator, may have pushed the cells to the right."""
        if any(_NUMBER_START.match(cell) for cell in line.cells[self.width :]):
            return True
        has_more_columns = self.width > len(self.columns)
        pairs = pairwise(line.cells) if has_more_columns and len(line.cells) > len(self.head.cells) else ()
        return any(left[-1:].isdigit() and "." not in left and right.isdigit() for left, right in pairs)

    def _style(self, own: Wanted, headings: Mapping[Wanted, Heading], kind: Kind, origin: Origin) -> ColumnStyle:
        """`1,200` is 1.2 under a Russian unit or among decimal commas, unless the table has decimal points too."""
        heading, every = headings[own], list(headings.values())
        has_commas = has_cyrillic(heading.unit) or self._uses(",", [heading])
        doubtful = ("" if has_commas and not self._uses(".", every) else ",") + ("." if self._uses(",", every) else "")
        try:
            unit = self._unit(heading, kind) if isinstance(kind, Measure) else ONE
        except Refusal as refusal:
            raise Refusal(refusal.message, self.grid.place(self.head.number, heading.column, own.key)) from None
        return ColumnStyle(unit, doubtful, origin)

    def _uses(self, mark: str, headings: Sequence[Heading]) -> bool:
        cells = (line.cell(heading.column) for heading in headings for line in self.lines)
        return any(
            mark in cell and not isinstance(cell, Numeric) and _SURE_DECIMAL[mark].search(cell) for cell in cells
        )

    def _unit(self, heading: Heading, kind: Measure) -> Unit:
        unit = heading_unit(heading.unit)
        cells_have_units = not heading.unit and any(line.cell(heading.column)[-1:].isalpha() for line in self.lines[:3])
        if not (kind.takes(unit) or cells_have_units):
            key = "reading.table.wrong_unit" if heading.unit else "reading.table.no_unit"
            raise Refusal(Phrase(key, heading=brief(heading.text), unit=kind.unit))
        return unit


def _may_be_unit_of(heading: Heading, text: str) -> bool:
    if _NUMBER_START.match(text):
        return False
    return not heading.unit or (
        is_unit(text) and is_unit(heading.unit) and heading_unit(text) == heading_unit(heading.unit)
    )


def _is_other_quantity(heading: Heading, kind: Kind) -> bool:
    """Tells a jack's pressure, `P, МПа`, from the load beside it."""
    return isinstance(kind, Measure) and is_unit(heading.unit) and not kind.takes(heading_unit(heading.unit))


def _filled_width(line: Line) -> int:
    return max(index for index, cell in enumerate(line.cells, 1) if cell)


def _without_footnotes(lines: Sequence[Line], headings: Mapping[Wanted, Heading]) -> Sequence[Line]:
    """Leaves out signatures and notes: text under the table, parted from it by a blank row."""
    end = len(lines)
    for index in range(len(lines) - 1, 0, -1):
        cells = [lines[index].cell(heading.column) for heading in headings.values()]
        if lines[index].cell(0).isdigit() or any(map(_MAYBE_READING.match, cells)):
            break
        if lines[index].number > lines[index - 1].number + 1:
            end = index
    return lines[:end]
