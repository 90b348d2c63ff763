"""A workbook's cells as Excel shows them, for a table that is printed rather than computed with."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal

from openpyxl import load_workbook

from calcsheet.project.folder.files import DataFile
from calcsheet.project.tables.grid import Formatted, Grid, Line, Numeric
from calcsheet.project.tables.workbook import sheet_xml

_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col) ([^<>]*\bhidden=["'](?:1|true)["'][^<>]*)>""")
_POSITION = re.compile(rb"""\b(r|min|max)=["']([0-9]{1,7})""")
_FIXED_DECIMALS = re.compile(r"[#, \\]*0(?:\.(0{1,12}))?[ \\]*(%)?(?:_.|;.*)*")
_ANY_DOUBLE = Context(prec=400, rounding=ROUND_HALF_UP)


def lines_as_shown(file: DataFile, grid: Grid) -> list[Line]:
    """With hidden rows and columns blank, and each number in its format, if that is a fixed count of decimals."""
    hidden: dict[bytes, list[range]] = {b"row": [], b"col": []}
    for tag, attributes in _HIDDEN.findall(sheet_xml(file, grid.sheet)):
        if ends := [int(number) for _, number in _POSITION.findall(attributes)]:
            hidden[tag].append(range(min(ends), max(ends) + 1))
    rows, formats = {own.start for own in hidden[b"row"]}, dict(_formats(file, grid))

    def shown(cell: str, row: int, column: int) -> str:
        if not cell or any(column in own for own in hidden[b"col"]):
            return ""
        return _formatted(cell, formats.get((row, column), "")) if isinstance(cell, Numeric) else cell

    return [
        Line(line.number, [shown(cell, line.number, column) for column, cell in enumerate(line.cells, 1)])
        for line in grid.lines
        if line.number not in rows
    ]


def _formats(file: DataFile, grid: Grid) -> Iterator[tuple[tuple[int, int], str]]:
    if not grid.lines:
        return
    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(file.content), read_only=True, data_only=True)
        width = max(len(line.cells) for line in grid.lines)
        for number, cells in enumerate(book[grid.sheet].iter_rows(1, grid.lines[-1].number, 1, width), 1):
            yield from (
                ((number, index), own.number_format) for index, own in enumerate(cells, 1) if own.value is not None
            )
        book.close()


def _formatted(cell: Numeric, number_format: str) -> Numeric:
    if not (found := _FIXED_DECIMALS.fullmatch(number_format or "")):
        return cell
    number = Decimal(cell) * (100 if found[2] else 1)
    shown = Formatted(f"{number.quantize(Decimal(1).scaleb(-len(found[1] or '')), context=_ANY_DOUBLE):f}")
    shown.is_percentage = bool(found[2])
    return shown
