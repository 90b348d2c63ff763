"""A table file's cells, before anything is made of them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

MOST_ROWS = 100_000
# Blank rows count here, since they too take time and memory.
MOST_LINES = 3 * MOST_ROWS
MOST_CELLS = 5_000_000
MOST_COLUMNS = 16_384
HEADING_ROWS = 100

NUMBER_START = re.compile(r"[-+−–]?[.,]?[0-9]")
MAYBE_READING = re.compile(r"\W{0,2}[0-9]|#[A-ZА-Я/]{3}|(?i:н/д|n/?a|nan)$")
_DITTO = re.compile(r"""[-–— ]*(?:["«»“”„〃]|//|'')[-–— ]*|то же|ditto""", re.IGNORECASE)


class Numeric(str):
    """A cell that a workbook holds as a number."""

    __slots__ = ()


class Formatted(Numeric):
    """A number with the decimals that its cell's format shows."""

    __slots__ = ("is_percentage",)
    is_percentage: bool


class Line(NamedTuple):
    """A row that is not blank. `number` is the one that a spreadsheet shows."""

    number: int
    cells: Sequence[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    """`separator` is that of a text file, and `sheet` the name of a workbook's.

    `merged` gives, for the row and column at which a merged cell starts, its last row.
    """

    file: str
    lines: Sequence[Line]
    separator: str = ""
    sheet: str = ""
    merged: Mapping[tuple[int, int], int] = field(default_factory=dict)

    def place(self, row: int, column: int | None = None, key: str = "") -> Place:
        if not self.sheet:
            return Place(self.file, row, key)
        return Place(self.file, row, self.sheet if column is None else f"{self.sheet}!{column_letters(column)}{row}")


class HeadingRow(NamedTuple):
    """Which of a file's first lines names the most of the required columns, and what share of them."""

    position: int
    share: float


FindHeadings: TypeAlias = Callable[[Sequence[Line]], HeadingRow]


def is_repeat(cell: str) -> bool:
    """Whether the cell says "the same as above"."""
    return _DITTO.fullmatch(cell) is not None


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def too_many_rows(file: str) -> Refusal:
    return Refusal(Phrase("reading.table.too_many_rows", name=file, limit=MOST_ROWS))


def check_size(file: str, rows: int, columns: int) -> None:
    if rows > MOST_LINES:
        raise too_many_rows(file)
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise Refusal(Phrase("reading.table.too_many_cells", name=file, limit=MOST_CELLS, columns=MOST_COLUMNS))
