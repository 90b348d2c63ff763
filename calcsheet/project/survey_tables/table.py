"""A survey's table as rows of named cells. Its head may take several rows, or stand down its left side."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from calcsheet.project.kinds import Kind, Name, single
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Reading, Refusals
from calcsheet.project.parsing.validation import unknown_keys
from calcsheet.project.rows import TableSource, grid_of
from calcsheet.project.survey_tables.headings import Known, Meaning, meaning_of
from calcsheet.project.survey_tables.kinds import MOST, check_count
from calcsheet.project.tables.grid import HEADING_ROWS, NUMBER_START, Grid, HeadingRow, Line
from calcsheet.project.tables.headings import Wanted, name_and_unit, wanted_column
from calcsheet.project.tables.records import Records
from calcsheet.project.typed.quantities import split_origin
from calcsheet.project.typed.suggestions import plain_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

# No table within the limits is longer, whatever headings and notes it has.
_MOST_LINES = 2 * MOST["layers"]
_MOST_TIERS = 4
_MOST_COLUMNS = 200
_ELEMENT = re.compile(r"(ИГЭ|РГЭ)\W*[0-9]", re.IGNORECASE)
_CONFIDENCE = re.compile(r"0[.,][89]5")


@dataclass(frozen=True)
class Layout:
    """`kinds` has every column that is read, with a limit state after its key where it has one: `cohesion_II`."""

    columns: Mapping[str, Known]
    kinds: Mapping[str, Kind]
    leader: str
    is_leader_written_once: bool = False


def survey_rows(node: Node, reading: Reading, layout: Layout) -> Iterator[Entries]:
    source = TableSource.read(node, reading) if isinstance(node, Entries) else None
    if source:
        source.refuse_unused("select", because=Phrase("reading.table.has_no_subject"))
    columns = node.get("columns") if isinstance(node, Entries) else None
    if isinstance(columns, Entries) and (unknown := unknown_keys(columns, layout.kinds)):
        raise Refusals(unknown)
    name, origin = split_origin(source.file if source else single(node))
    head = _Head(layout, dict((source and source.columns) or {}))
    grid = grid_of(Scalar.at(name, node.place), source, reading, head.find)
    if len(grid.lines) > _MOST_LINES:
        check_count("layers" if layout.is_leader_written_once else "soils", len(grid.lines))
    if not layout.is_leader_written_once and head.find(grid.lines).share < 1:
        grid = max(grid, _turned(grid, head), key=lambda own: head.find(own.lines).share)
    grid, wanted = head.joined(grid)
    once = (layout.leader,) if layout.is_leader_written_once else ()
    records = Records(grid, wanted, layout.kinds, origin, once, is_joined=True)
    return map(records.entries, _continued(records) if once else records.lines)


def _continued(records: Records) -> Iterator[Line]:
    """A log goes on past a blank row if it gives depths, which would betray a new borehole that lacks its name."""
    columns = {wanted.key: heading.column for wanted, heading in records.headings.items()}
    leader, name = columns["borehole"], ""
    for line in records.lines:
        if not line.cell(leader) and any(line.cell(columns[key]) for key in ("to", "base_level") if key in columns):
            line = Line(line.number, [*map(line.cell, range(leader)), name, *line.cells[leader + 1 :]])
        name = line.cell(leader)
        yield line


@dataclass(frozen=True)
class _Found(Wanted):
    """A column whose headings are known already, each with its unit."""

    units: Mapping[str, str] = field(default_factory=dict, hash=False)

    def unit_in(self, heading: str) -> str | None:
        return self.units.get(heading)


@dataclass(frozen=True)
class _Head:
    layout: Layout
    named: Mapping[str, str]
    # Every cell near the top is tried as a heading, for each way to split the file and to turn it.
    _meanings: dict[tuple[str, ...], Meaning | None] = field(default_factory=dict)

    def find(self, lines: Sequence[Line]) -> HeadingRow:
        """The head starts at the leading column's name, and must have a column of numbers too."""
        best = HeadingRow(0, 0)
        for position, line in enumerate(lines[:HEADING_ROWS]):
            if (leader := self.leader_in(line)) is not None:
                meanings = map(self.meaning, _stacked(_tiers(lines[position:], leader)))
                if any(own and not isinstance(self.layout.kinds.get(own.column, Name()), Name) for own in meanings):
                    return HeadingRow(position, 1)
                best = max(best, HeadingRow(position, 0.9 - 0.5 / len(line.cells)), key=lambda own: own.share)
        return best if best.share else self._likeliest(lines)

    def _likeliest(self, lines: Sequence[Line]) -> HeadingRow:
        """So that a complaint of the missing column can quote the headings."""
        counts = [sum(bool(self.meaning([cell])) for cell in own.cells[:_MOST_COLUMNS]) for own in lines[:HEADING_ROWS]]
        most = max(counts, default=0)
        return HeadingRow(counts.index(most), most / (2 * most + 2)) if most else HeadingRow(0, 0)

    def leader_in(self, line: Line) -> int | None:
        meanings = (self.meaning([cell]) for cell in line.cells[:_MOST_COLUMNS])
        return next((index for index, own in enumerate(meanings) if own and own.key == self.layout.leader), None)

    def meaning(self, parts: Sequence[str]) -> Meaning | None:
        if (key := tuple(parts)) not in self._meanings:
            self._meanings[key] = self._meaning(parts)
        return self._meanings[key]

    def _meaning(self, parts: Sequence[str]) -> Meaning | None:
        whole = _whole(parts)
        name, unit = name_and_unit(whole)
        for column, heading in self.named.items():
            if plain_name(heading) in (whole, name):
                return Meaning(column, "", unit)
        meaning = meaning_of(parts, self.layout.columns)
        if meaning and meaning.column not in self.layout.kinds:
            # Only some properties have two design values.
            meaning = meaning._replace(state="")
        return None if meaning and meaning.column in self.named else meaning

    def joined(self, grid: Grid) -> tuple[Grid, list[Wanted]]:
        """The grid with its head in one line, and the columns that this names."""
        if not grid.lines:
            raise Refusal(Phrase("reading.table.empty", name=grid.file))
        lines = grid.lines[self.find(grid.lines).position :]
        leader = self.leader_in(lines[0])
        tiers = lines[:1] if leader is None else _tiers(lines, leader)
        stacks = _stacked(tiers)
        units: dict[str, dict[str, str]] = {column: {} for column in (self.layout.leader, *self.named)}
        for parts in stacks:
            if meaning := self.meaning(parts):
                units.setdefault(meaning.column, {})[_whole(parts)] = meaning.unit
        wanted: list[Wanted] = [
            _Found(**vars(wanted_column(key, key == self.layout.leader, "common", self.named.get(key))), units=own)
            for key, own in units.items()
        ]
        repeats = [tier.cells for tier in tiers]
        body = [line for line in lines[len(tiers) :] if line.cells not in repeats]
        return replace(grid, lines=[Line(lines[0].number, [_whole(parts) for parts in stacks]), *body]), wanted


def _tiers(lines: Sequence[Line], leader: int) -> Sequence[Line]:
    """The head goes on while the leading column is blank and no cell is a reading."""
    for count, line in enumerate(lines[1 : _MOST_TIERS + 1], 1):
        has_reading = any(NUMBER_START.match(cell) and not _CONFIDENCE.fullmatch(cell) for cell in line.cells)
        if has_reading or line.cell(leader).strip("-–—") not in ("", lines[0].cell(leader)):
            return lines[:count]
    return lines[:1]


def _stacked(tiers: Sequence[Line]) -> list[list[str]]:
    """Each column's cells from the top down. A merged cell is written only over the first of its columns."""
    stacks: list[tuple[str, ...]] = []
    for cells in zip_longest(*(tier.cells[:_MOST_COLUMNS] for tier in tiers), fillvalue=""):
        first = next((index for index, cell in enumerate(cells) if cell), 0)
        stacks.append((*stacks[-1][:first], *cells[first:]) if stacks else cells)
    return [list(dict.fromkeys(filter(None, stack))) for stack in stacks]


def _whole(parts: Sequence[str]) -> str:
    return plain_name(" ".join(parts))


@dataclass(frozen=True)
class _Turned(Grid):
    """Rows for columns. `rows` has the number that each of its columns bears as a row of the file."""

    rows: Sequence[int] = ()

    def place(self, row: int, column: int | None = None, key: str = "") -> Place:
        return super().place(self.rows[column or 0], row - 1, key)


def _turned(grid: Grid, head: _Head) -> Grid:
    """A summary table often has a column for each element, and a row for each property."""
    for position, line in enumerate(grid.lines[:HEADING_ROWS]):
        first = next((index for index, cell in enumerate(line.cells) if _ELEMENT.match(cell)), 0)
        if first or head.leader_in(line) == 0:
            rows = grid.lines[position : position + _MOST_COLUMNS]
            top = ["id", *[""] * (first - 1), *line.cells[first:]] if first else line.cells
            columns = zip_longest(top, *(row.cells for row in rows[1:]), fillvalue="")
            lines = [Line(number, cells) for number, cells in enumerate(columns, 1) if any(cells)]
            return _Turned(grid.file, lines, sheet=grid.sheet, rows=[row.number for row in rows])
    return grid
