"""The engineer's own paragraphs, tables and pictures. Their text is printed as it was typed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal

from calcsheet.language.runs import NO_BREAK, Runs
from calcsheet.language.wording import Wording
from calcsheet.project.model import Calculation
from calcsheet.project.own_parts import OwnTable
from calcsheet.project.tables.grid import Numeric
from calcsheet.report.outline.parts import Entry
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.digits import USUAL_DIGITS, Digits, split_exponent
from calcsheet.sheet.figures import Picture
from calcsheet.sheet.phrase import Phrase, UserText

_PARAGRAPH_BREAK = re.compile(r"\s*\n\s*(?:\n\s*|(?=[-–—•]\s|\d+[.)]\s))|(?<=[.!?:])\n")
_BETWEEN_THOUSANDS = re.compile(r"(?<=\d) (?=\d{3}\b)")
_WORKBOOK_DATE = re.compile(r"\d{4}-\d\d-\d\d(?= 00:00:00$)")
_LONGEST_CENTRED_TEXT = 12
_LONGEST_TYPED_NUMBER = 10


def write_paragraphs(writer: Writer, text: UserText | None) -> None:
    for paragraph in _PARAGRAPH_BREAK.split(writer.wording.plain(text)) if text else ():
        dashed = f"–{NO_BREAK}{paragraph[2:]}" if paragraph.startswith("- ") else paragraph
        writer.text(writer.wording.runs(_BETWEEN_THOUSANDS.sub(NO_BREAK, dashed)))


def write_own_exhibits(writer: Writer, given: Calculation) -> None:
    language = writer.wording.language
    for table in (own for own in given.tables if own.is_printed_in(language)):
        _write_table(writer, table)
    figures = [own for own in given.figures if own.is_printed_in(language)]
    writer.own_figures([(writer.wording.runs(own.caption), Picture(own.file.content, "")) for own in figures])


def _write_table(writer: Writer, table: OwnTable) -> None:
    """The first row of several cells is the head. Words alone in a first cell are a title across the table."""
    wording, width = writer.wording, len(table.rows[0])
    head = next((row for row in table.rows if any(row[1:])), table.rows[0])
    body = [row for row in table.rows if row is not head]
    is_title = [width > 1 and not any(row[1:]) and len(re.findall(r"[^\W\d]", row[0])) > 2 for row in body]
    filled = [row for row, title in zip(body, is_title, strict=True) if not title]
    cells = zip(*(_column(wording, column) for column in zip(*filled, strict=True)), strict=True)
    rows = [
        [Entry(wording.runs(row[0]), "group", width)] if title else next(cells)
        for row, title in zip(body, is_title, strict=True)
    ]
    writer.table(Phrase("tables.own.lead"), wording.runs(table.caption), [_cell(wording, own) for own in head], rows)


def _column(wording: Wording, cells: Sequence[str]) -> list[Entry]:
    """A workbook's numbers get one count of decimals."""
    numbers = {index: _number(cell) for index, cell in enumerate(cells) if isinstance(cell, Numeric)}
    positional = {index: own for index, own in numbers.items() if split_exponent(own)[1] is None}
    decimals = max((-int(own.as_tuple().exponent) for own in positional.values()), default=0)
    numbers |= {index: Decimal(f"{own:.{max(decimals, 0)}f}") for index, own in positional.items()}
    texts = [wording.number(numbers[i]) if i in numbers else _cell(wording, cell) for i, cell in enumerate(cells)]
    is_prose = any(sum(len(run.text) for run in text) > _LONGEST_CENTRED_TEXT for text in texts)
    return [Entry(text, "text" if is_prose else "") for text in texts]


def _number(cell: str) -> Decimal:
    """A formula's endless result is rounded like ours."""
    number = Decimal(cell)
    is_typed = len(number.normalize().as_tuple().digits) <= _LONGEST_TYPED_NUMBER
    return number if is_typed else Digits(float(cell), USUAL_DIGITS).printed()


def _cell(wording: Wording, cell: str) -> Runs:
    if isinstance(cell, Numeric):
        return wording.number(_number(cell))
    with suppress(ValueError):
        if day := _WORKBOOK_DATE.match(cell):
            return wording.runs(date.fromisoformat(day[0]))
    return wording.runs(" ".join(cell.split()))
