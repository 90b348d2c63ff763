"""A table's head: its rows of headings, units and column numbers, and the column that each quantity is read from."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from calcsheet.project.kinds import Kind
from calcsheet.project.measure import Measure
from calcsheet.project.parsing.reading import Refusals
from calcsheet.project.tables.grid import MAYBE_READING, NUMBER_START, Grid, Line
from calcsheet.project.tables.headings import (
    MOST_HEADINGS,
    Heading,
    Wanted,
    heading_unit,
    headings_in,
    is_unit,
    name_and_unit,
)
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_MOST_TIERS = 3
# "1; 2; 3" may well be a reading, but a longer count is not.
_FEWEST_SURE_COLUMN_NUMBERS = 4


class Head:
    """`line` has each column's whole heading, `rows` are the head as typed, and `body` is what follows it."""

    def __init__(
        self, grid: Grid, lines: Sequence[Line], wanted: Sequence[Wanted], kinds: Mapping[str, Kind], is_joined: bool
    ) -> None:
        self.grid, self.kinds = grid, kinds
        self.line, self.body = lines[0], lines[1:]
        self.notes: list[Phrase] = []
        for _ in range(0 if is_joined else _MOST_TIERS - 1):
            if self.body and _are_subheadings(self.line, self.body[0]):
                self.line, self.body = _joined(self.line, self.body[0]), self.body[1:]
        self.headings = self._headings(wanted)
        if not is_joined:
            self._take_units_row()
        self._pass_column_numbers()
        self.rows = lines[: len(lines) - len(self.body)]

    def _headings(self, wanted: Sequence[Wanted]) -> dict[Wanted, Heading]:
        headings, faults = {}, []
        for column in wanted:
            found = headings_in(self.line, column)
            found = [own for own in found if not _is_other_quantity(own, self.kinds[column.key])] or found
            best = column.best_of(found)
            if steps := self._steps_in_place_of(column, found):
                faults.append(Phrase("reading.table.only_steps", key=column.key, heading=steps, name=column.title))
            elif best:
                headings[column] = best
            elif found:
                texts = [_quoted(heading.text) for heading in found]
                complaint = "two_gauges" if column.mean else "two_columns"
                faults.append(Phrase(f"reading.table.{complaint}", key=column.key, headings=texts))
            elif column.is_required or column.named_by_user:
                seen = [brief(cell) for cell in self.line.cells[:MOST_HEADINGS] if cell]
                faults.append(Phrase("reading.table.no_column", key=column.key, name=column.name, seen=seen))
        if not faults and len({heading.column for heading in headings.values()}) < len(headings):
            faults.append(Phrase("reading.table.column_used_twice"))
        if faults:
            raise Refusals([Refusal(fault, self.grid.place(self.line.number)) for fault in faults])
        return headings

    def _steps_in_place_of(self, column: Wanted, found: Sequence[Heading]) -> str | None:
        """The heading of increments that the project names, or that the advice to name a column would lead to."""
        if column.named_by_user:
            return next((brief(own.text) for own in found if column.is_of_steps(own.text)), None)
        if found:
            return None
        kind = self.kinds[column.key]
        headings = (Heading(0, cell, name_and_unit(cell)[1]) for cell in self.line.cells[:MOST_HEADINGS])
        alike = [own.text for own in headings if is_unit(own.unit) and not _is_other_quantity(own, kind)]
        return brief(alike[0]) if alike and all(map(column.is_of_steps, alike)) else None

    def _take_units_row(self) -> None:
        """Units may have a row of their own under the names."""
        if not self.body:
            return
        below = {own: self.body[0].cell(heading.column).strip("-–—") for own, heading in self.headings.items()}
        fits = (_may_be_unit_of(self.headings[own], text) for own, text in below.items() if text)
        is_label = sum(map(bool, self.body[0].cells)) == 1 and not any(map(is_unit, below.values()))
        if any(below.values()) and all(fits) and not is_label:
            self.body = self.body[1:]
            self.headings = {own: old._replace(unit=old.unit or below[own]) for own, old in self.headings.items()}

    def _pass_column_numbers(self) -> None:
        first = [cell for cell in self.body[0].cells if cell] if self.body else []
        if len(first) > 2 and first == [str(number) for number in range(1, len(first) + 1)]:
            if len(first) < _FEWEST_SURE_COLUMN_NUMBERS:
                raise Refusal(Phrase("reading.table.column_numbers"), self.grid.place(self.body[0].number))
            self.notes.append(Phrase("reading.notes.column_numbers", row=str(self.body[0].number)))
            self.body = self.body[1:]


def _are_subheadings(above: Line, below: Line) -> bool:
    """Whether a heading spans several columns that the next row names, as "Settlement" over "per step" and "total"."""
    if numbers := [index for index, cell in enumerate(below.cells) if MAYBE_READING.match(cell)]:
        return _are_gauge_numbers(above, below, numbers)
    return any(
        heading and not above.cell(index + 1) and _is_name(below.cell(index)) and _is_name(below.cell(index + 1))
        for index, heading in enumerate(above.cells)
    )


def _are_gauge_numbers(above: Line, below: Line, columns: Sequence[int]) -> bool:
    """`1` and `2` under one heading, with no other number in their row."""
    counted = [below.cell(index).lstrip("№ ") for index in columns] == [str(n + 1) for n in range(len(columns))]
    return counted and len(columns) > 1 and bool(above.cell(columns[0])) and not any(map(above.cell, columns[1:]))


def _is_name(text: str) -> bool:
    """A gauge's S2 is no square second."""
    return any(map(str.isalpha, text)) and (not is_unit(text) or re.fullmatch("[Ss][0-9]", text) is not None)


def _joined(above: Line, below: Line) -> Line:
    cells, spanning = [], ""
    for index in range(min(max(len(above.cells), len(below.cells)), MOST_HEADINGS)):
        part = below.cell(index).strip("-–—")
        spanning = above.cell(index) or (spanning if part else "")
        name, unit = name_and_unit(spanning)
        own_name, own_unit = name_and_unit(part) if _is_name(part) or MAYBE_READING.match(part) else ("", part)
        whole = ", ".join(filter(None, [f"{name} {own_name}".strip(), own_unit or unit]))
        cells.append(whole if part else spanning)
    return Line(above.number, cells)


def _may_be_unit_of(heading: Heading, text: str) -> bool:
    if NUMBER_START.match(text):
        return False
    return not heading.unit or (
        is_unit(text) and is_unit(heading.unit) and heading_unit(text) == heading_unit(heading.unit)
    )


def _is_other_quantity(heading: Heading, kind: Kind) -> bool:
    """Tells a jack's pressure, `P, МПа`, from the load beside it."""
    return isinstance(kind, Measure) and is_unit(heading.unit) and not kind.takes(heading_unit(heading.unit))


def _quoted(text: str) -> Phrase:
    return Phrase("text.quoted", text=brief(text))
