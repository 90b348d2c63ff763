"""Measurement tables: a list of rows in the project, or a CSV or XLSX file beside it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Annotated

from pydantic_core import CoreSchema, core_schema

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import ByName, File, Kind, Name, Several, single
from calcsheet.project.parsing.nodes import Entries, Node, Scalar
from calcsheet.project.parsing.reading import AlreadyReported, Reading, Refusals, located
from calcsheet.project.parsing.validation import unknown_keys
from calcsheet.project.tables.delimited import read_delimited
from calcsheet.project.tables.grid import MOST_ROWS, FindHeadings, Grid
from calcsheet.project.tables.headings import Wanted, heading_row, wanted_column
from calcsheet.project.tables.records import Records
from calcsheet.project.tables.subjects import Subject
from calcsheet.project.typed.quantities import split_origin
from calcsheet.project.typed.suggestions import brief
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

TABLE_FILE = File((".csv", ".tsv", ".txt", ".xlsx"))
_MOST_FAULTS = 20


class TableSource(Block):
    """The long way to name a table. `columns` gives the heading of a column that is not found by itself.

    `select` names one pile, or one sounding, of several in the table.
    """

    file: Annotated[str, Name()]
    sheet: Annotated[str | None, Name()] = None
    columns: Annotated[Mapping[str, str] | None, ByName(Name())] = None
    select: Annotated[str | None, Name()] = None


class TableRows(tuple[Block, ...]):
    """The rows of a file. `notes` say, for the report, whatever was not simply read as it stands.

    `remarks` are the words that stand among and under the readings, a row at a time.
    """

    notes: Sequence[Phrase] = ()
    remarks: Sequence[str] = ()


def notes_of(rows: Sequence[Block]) -> Sequence[Phrase]:
    return rows.notes if isinstance(rows, TableRows) else ()


def remarks_of(rows: Sequence[Block]) -> Sequence[str]:
    return rows.remarks if isinstance(rows, TableRows) else ()


@dataclass(frozen=True)
class Rows(Kind):
    """Reads as a tuple of `row`s. A column's headings in each language are `headers.<key>` in the wording.

    In a file, the keys under `once` may be written once for several rows, and `subject` heads the column that tells
    whose record a row is. `increments` belong to one row alone: a merged cell does not repeat them, and a column
    headed as their running total is turned back into them.
    """

    row: type[Block]
    once: tuple[str, ...] = ()
    subject: str = ""
    increments: tuple[str, ...] = ()

    def validator(self) -> CoreSchema:
        def from_file_or_list(node: Node, listed: Callable[[Node], object], info: core_schema.ValidationInfo) -> object:
            names_file = isinstance(node, Entries) and not node.keys().isdisjoint(TableSource.model_fields)
            return self.read(node, info.context) if names_file or isinstance(node, Scalar) else listed(node)  # type: ignore[arg-type]

        listed = Several(Nested(self.row), MOST_ROWS).validator()
        return core_schema.with_info_wrap_validator_function(from_file_or_list, listed)

    def read(self, node: Node, reading: Reading) -> tuple[Block, ...]:
        """The rows of the file that the node names."""
        source = TableSource.read(node, reading) if isinstance(node, Entries) else None
        name, origin = split_origin(source.file if source else single(node))
        wanted = self._wanted(node, source, reading.topic)
        grid = grid_of(Scalar.at(name, node.place), source, reading, lambda lines: heading_row(lines, wanted))
        kinds = {declared.key: declared.kind for declared in self.row.declared()}
        records = Records(grid, wanted, kinds, origin, self.once, self._subject(source, reading.topic))
        self.verify_columns(records)
        blocks = self._blocks(records, reading)
        for column, heading in records.headings.items():
            if column.is_increment and column.is_total(heading):
                blocks = _differences(blocks, column.key, heading.text)
                records.notes.append(Phrase("reading.notes.differences", heading=brief(heading.text)))
        rows = TableRows(blocks)
        rows.notes, rows.remarks = records.notes, records.remarks
        return rows

    def verify_columns(self, records: Records) -> None:
        """For a kind of table in which a column left unread would change the result."""

    def _subject(self, source: TableSource | None, topic: str) -> Subject | None:
        if source and source.select and not self.subject:
            raise Refusal(Phrase("reading.table.has_no_subject"), source.place_of("select"))
        selected = source.select if source else None
        return Subject(wanted_column(self.subject, False, topic, None), selected) if self.subject else None

    def _wanted(self, node: Node, source: TableSource | None, topic: str) -> list[Wanted]:
        named, declared = (source and source.columns) or {}, list(self.row.declared())
        refuse_unknown_columns(node, [own.key for own in declared])
        return [
            wanted_column(own.key, own.required, topic, named.get(own.key), own.key in self.increments)
            for own in declared
        ]

    def _blocks(self, records: Records, reading: Reading) -> tuple[Block, ...]:
        blocks: list[Block] = []
        faults: list[Refusal] = []
        for line in records.lines:
            if len(faults) >= _MOST_FAULTS:
                faults.append(Refusal(Phrase("reading.table.more_faults"), records.grid.place(line.number)))
                break
            try:
                blocks.append(self.row.read(records.entries(line), reading))
            except Refusal as refusal:
                faults += located(refusal, records.grid.place(line.number))
            except AlreadyReported:
                if not faults:
                    raise
        if faults:
            raise Refusals(faults)
        return tuple(blocks)


def _differences(blocks: Sequence[Block], key: str, heading: str) -> tuple[Block, ...]:
    changed, before = [], Decimal(0)
    for block in blocks:
        total = block.need(key)
        if total.number < before:
            raise Refusal(Phrase("reading.table.total_falls", heading=brief(heading)), total)
        changed.append(block.model_copy(update={key: replace(total, number=total.number - before)}))
        before = total.number
    return tuple(changed)


def refuse_unknown_columns(node: Node, keys: Collection[str]) -> None:
    columns = node.get("columns") if isinstance(node, Entries) else None
    if isinstance(columns, Entries) and (unknown := unknown_keys(columns, keys)):
        raise Refusals(unknown)


def grid_of(name: Scalar, source: TableSource | None, reading: Reading, find: FindHeadings) -> Grid:
    if name.lower().endswith((".xls", ".ods", ".xlsb", ".xlsm")):
        raise Refusal(Phrase("reading.table.old_workbook", name=name))
    file = TABLE_FILE.read(name, reading)
    if file.name.lower().endswith(".xlsx"):
        from calcsheet.project.tables.workbook import read_workbook

        return read_workbook(file, source.sheet if source else None, find)
    if source and source.sheet:
        raise Refusal(Phrase("reading.table.sheet_of_text", name=file.name), source.place_of("sheet"))
    return read_delimited(file, find)
