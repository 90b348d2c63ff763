"""A survey's table as rows of named cells. Its head may take several rows, or stand down its left side."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from calcsheet.project.kinds import Kind, Name, single
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import Caution, Reading
from calcsheet.project.rows import TableSource, grid_of, refuse_unknown_columns
from calcsheet.project.survey_tables.cautions import FilledColumn, cautions_about
from calcsheet.project.survey_tables.cells import with_plain_values, without_notes
from calcsheet.project.survey_tables.headings import MOST_COLUMNS, Known, Meaning, meaning_of, unit_under
from calcsheet.project.survey_tables.kinds import MOST, check_count
from calcsheet.project.survey_tables.turned import turned
from calcsheet.project.tables.grid import HEADING_ROWS, NUMBER_START, Grid, HeadingRow, Line
from calcsheet.project.tables.headings import Wanted, name_and_unit, wanted_column
from calcsheet.project.tables.records import Records
from calcsheet.project.typed.quantities import split_origin
from calcsheet.project.typed.suggestions import plain_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

# No table within the limits is longer, whatever headings and notes it has.
_MOST_LINES = 2 * MOST["layers"]
_MOST_TIERS = 4
_CONFIDENCE = re.compile(r"0[.,](85|90?|95|98)")
_BARE_LEVEL = re.compile(r"(абс\w*\W+)?отм\w*\W*(м\W*)?|elevation\W*(m\W*)?", re.IGNORECASE)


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
    refuse_unknown_columns(node, layout.kinds)
    name, origin = split_origin(source.file if source else single(node))
    head = _Head(layout, dict((source and source.columns) or {}))
    grid = grid_of(Scalar.at(name, node.place), source, reading, head.find)
    if len(grid.lines) > _MOST_LINES:
        check_count("layers" if layout.is_leader_written_once else "soils", len(grid.lines))
    if not layout.is_leader_written_once and head.find(grid.lines).share < 1:
        grid = max(turned(grid, head.leader_in), grid, key=lambda own: head.find(own.lines).share)
    grid, wanted, cautions = head.joined(grid)
    reading.cautions += cautions
    once = (layout.leader,) if layout.is_leader_written_once else ()
    records = Records(grid, wanted, layout.kinds, origin, once, is_joined=True)
    return map(records.entries, _led(records, _continued(records) if once else records.lines, layout.leader))


def _led(records: Records, lines: Iterable[Line], key: str) -> Iterator[Line]:
    """The usual advice, to delete a row that has no name, would here lose a layer or the design values."""
    leader = records.positions[key]
    for line in lines:
        if not line.cell(leader):
            raise Refusal(Phrase(f"survey.unnamed.{key}"), records.grid.place(line.number, leader))
        yield line


def _continued(records: Records) -> Iterator[Line]:
    """A log goes on past a blank row if it gives depths, which would betray a new borehole that lacks its name."""
    columns = records.positions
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
                meanings = list(map(self.meaning, _stacked(_tiers(lines[position:], leader))))
                if any(own and not isinstance(self.layout.kinds.get(own.column, Name()), Name) for own in meanings):
                    return HeadingRow(position, 1)
                # The word alone may be a title: "Скважина № 1".
                share = 0.9 - 0.5 / len(line.cells) if sum(map(bool, meanings)) > 1 else 0.3
                best = max(best, HeadingRow(position, share), key=lambda own: own.share)
        return max(best, self._likeliest(lines), key=lambda own: own.share)

    def _likeliest(self, lines: Sequence[Line]) -> HeadingRow:
        """So that a complaint of the missing column can quote the headings."""
        counts = [sum(bool(self.meaning([cell])) for cell in own.cells[:MOST_COLUMNS]) for own in lines[:HEADING_ROWS]]
        most = max(counts, default=0)
        return HeadingRow(counts.index(most), most / (2 * most + 2)) if most else HeadingRow(0, 0)

    def leader_in(self, line: Line) -> int | None:
        meanings = (self.meaning([cell]) for cell in line.cells[:MOST_COLUMNS])
        return next((index for index, own in enumerate(meanings) if own and own.key == self.layout.leader), None)

    def meaning(self, parts: Sequence[str]) -> Meaning | None:
        if (key := tuple(parts)) not in self._meanings:
            self._meanings[key] = self._meaning(parts)
        return self._meanings[key]

    def _meaning(self, parts: Sequence[str]) -> Meaning | None:
        if named := self._named(parts):
            return named
        meaning = meaning_of(parts, self.layout.columns)
        if meaning and meaning.column not in self.layout.kinds:
            # Only some properties have two design values.
            meaning = meaning._replace(state="")
        return None if meaning and meaning.column in self.named else meaning

    def _named(self, parts: Sequence[str]) -> Meaning | None:
        """A column that the project names. Its unit may stand in any tier."""
        whole = _whole(parts)
        for column, heading in self.named.items():
            if plain_name(heading) in (whole, name_and_unit(whole)[0]):
                key, state = re.findall("(.*?)(?:_(II?))?$", column)[0]
                return Meaning(key, state, unit_under(parts, key))
        return None

    def joined(self, grid: Grid) -> tuple[Grid, list[Wanted], list[Caution]]:
        """The grid with its head in one line, the columns that this names, and what may be misread."""
        if not grid.lines:
            raise Refusal(Phrase("reading.table.empty", name=grid.file))
        lines = grid.lines[self.find(grid.lines).position :]
        leader = self.leader_in(lines[0])
        tiers = lines[:1] if leader is None else _tiers(lines, leader)
        stacks = _stacked(tiers)
        units: dict[str, dict[str, str]] = {column: {} for column in (self.layout.leader, *self.named)}
        meanings = self._in_their_order(stacks)
        for parts, meaning in zip(stacks, meanings, strict=True):
            if meaning:
                units.setdefault(meaning.column, {})[_whole(parts)] = meaning.unit
        wanted: list[Wanted] = [
            _Found(**vars(wanted_column(key, key == self.layout.leader, "common", self.named.get(key))), units=own)
            for key, own in units.items()
        ]
        repeats = [tier.cells for tier in tiers]
        kinds = {index: self.layout.kinds[own.column] for index, own in enumerate(meanings) if own}
        rows = without_notes([line for line in lines[len(tiers) :] if line.cells not in repeats])
        body = [with_plain_values(line, kinds) for line in rows]
        head = Line(lines[0].number, [_whole(parts) for parts in stacks])
        filled = [
            FilledColumn(heading, stacks[index], meanings[index])
            for index, heading in enumerate(head.cells)
            if heading and any(line.cell(index).strip("-–—") for line in body)
        ]
        cautions = [] if leader is None else cautions_about(filled, grid.place(head.number))
        return replace(grid, lines=[head, *body]), wanted, cautions

    def _in_their_order(self, stacks: Sequence[Sequence[str]]) -> list[Meaning | None]:
        """A bare «Отметка» to the right of a layer's depth is more likely that layer's than the mouth's."""
        meanings: list[Meaning | None] = []
        for parts in stacks:
            is_doubtful = _BARE_LEVEL.fullmatch(_whole(parts)) and not self._named(parts)
            follows_depth = is_doubtful and any(own and own.key in ("to", "thickness") for own in meanings)
            meanings.append(None if follows_depth else self.meaning(parts))
        return meanings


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
    for cells in zip_longest(*(tier.cells[:MOST_COLUMNS] for tier in tiers), fillvalue=""):
        first = next((index for index, cell in enumerate(cells) if cell), 0)
        stacks.append((*stacks[-1][:first], *cells[first:]) if stacks else cells)
    return [list(dict.fromkeys(filter(None, stack))) for stack in stacks]


def _whole(parts: Sequence[str]) -> str:
    return plain_name(" ".join(parts))
