"""A summary table often has a column for each element, and a row for each property."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from calcsheet.project.survey_tables.headings import MOST_COLUMNS, is_qualifier
from calcsheet.project.tables.grid import HEADING_ROWS, Grid, Line
from calcsheet.project.tables.headings import is_unit
from calcsheet.sheet.refusal import Place

_ELEMENT = re.compile(r"((?:ИГЭ|РГЭ)\W*[0-9][^\s,:]*)[\s,:–—-]*(.*)", re.IGNORECASE | re.DOTALL)
_ORDINAL = re.compile(r"[0-9.]*")


@dataclass(frozen=True)
class _Turned(Grid):
    """`rows` has the number that each of its columns bears as a row of the file, and `columns` the reverse."""

    rows: Sequence[int] = ()
    columns: Sequence[int] = ()

    def place(self, row: int, column: int | None = None, key: str = "") -> Place:
        return super().place(self.rows[column or 0], self.columns[row - 1], key)


def turned(grid: Grid, leader_in: Callable[[Line], int | None]) -> Grid:
    """Rows for columns, or the grid as it is if no row names the elements."""
    lines = grid.lines[: HEADING_ROWS + MOST_COLUMNS]
    for position, (line, below) in enumerate(pairwise(lines[: HEADING_ROWS + 1])):
        first = next((index for index, cell in enumerate(line.cells) if _ELEMENT.match(cell)), None)
        leader = leader_in(line)
        if first:
            return _turn(grid, line, lines[position + 1 :], first)
        if leader == 0:
            first = next((index for index, cell in enumerate(line.cells) if index and cell[:1].isdigit()), 1)
            return _turn(grid, line, lines[position + 1 :], first)
        if leader and below.cell(leader)[:1].isdigit() and not any((*below.cells[:leader], *line.cells[leader + 1 :])):
            return _turn(grid, below, lines[position + 2 :], leader)
    return grid


def _turn(grid: Grid, top: Line, rows: Sequence[Line], first: int) -> Grid:
    """The columns before `first` label the rows."""
    kept = [index for index in range(first) if not all(_ORDINAL.fullmatch(row.cell(index)) for row in rows)] or [0]
    named = [match.groups() if (match := _ELEMENT.match(cell)) else (cell, "") for cell in top.cells[first:]]
    blanks = [""] * len(kept)
    table = [Line(top.number, ["id", *blanks, *(label for label, _ in named)])]
    if any(name for _, name in named):
        table.append(Line(top.number, ["name", *blanks, *(name for _, name in named)]))
    table += _with_whole_labels(rows, kept, first)
    columns = list(zip_longest(*(row.cells for row in table), fillvalue=""))
    lines = [Line(number, cells) for number, cells in enumerate(columns, 1) if any(cells)]
    sources = [kept[0], *kept, *range(first, first + len(columns))]
    return _Turned(grid.file, lines, sheet=grid.sheet, rows=[row.number for row in table], columns=sources)


def _with_whole_labels(rows: Sequence[Line], kept: Sequence[int], first: int) -> Iterator[Line]:
    """A row that says only `при α = 0,85` is of the property above it. With no values, it heads the rows below."""
    above, section = [""] * len(kept), ""
    for row in rows:
        name, *rest = labels = [row.cell(index) for index in kept]
        if is_qualifier(name) and not any(row.cells[first:]):
            section = name
        elif is_qualifier(name):
            rest = [own or (old if is_unit(old) else "") for own, old in zip(rest, above[1:], strict=True)]
            labels = [above[0], name, *rest]
        else:
            above, labels = labels, [name, section, *rest]
        if any(row.cells[first:]):
            yield Line(row.number, [*labels, *row.cells[first:]])
