"""The engineer's own tables, laid out as they are in the file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import pairwise

from calcsheet.language.runs import NO_BREAK, Run, Runs
from calcsheet.language.wording import Wording
from calcsheet.project.own_parts import OwnTable
from calcsheet.project.tables.grid import NUMBER_START, Formatted, Numeric
from calcsheet.report.outline.parts import Band, Entry
from calcsheet.report.outline.writer import Writer
from calcsheet.sheet.digits import USUAL_DIGITS, Digits, split_exponent
from calcsheet.sheet.phrase import Phrase

_Row = Sequence[str]
_OWN_CAPTION = re.compile(r"(таблица|табл\.|table)\W*(\w\.)?\d", re.IGNORECASE)
_OF_LABELS = re.compile(r"№|#|(n|no|nr|номер|поз|ось|оси|item|axis)\b\.?( ?п/?п)?$|номер ", re.IGNORECASE)
_WORKBOOK_DATE = re.compile(r"\d{4}-\d\d-\d\d(?= 00:00:00$)")
_NOTE = re.compile(r"\*|примечани|notes?\b", re.IGNORECASE)
_LONGEST_CENTRED_TEXT = 12
_LONGEST_TYPED_NUMBER = 12


def write_own_table(writer: Writer, table: OwnTable) -> None:
    """The first row of several cells is the head. Words alone in a first cell are a title across the table."""
    wording, rows = writer.wording, table.rows
    start = next((index for index, row in enumerate(rows) if any(row[1:])), 0)
    upper, body = rows[start], list(rows[start + 1 :])
    lower = body.pop(0) if len(body) > 1 and _is_lower_tier(body[0]) else [""] * len(upper)
    notes = _take_notes(body)
    body[:0] = [row for row in rows[:start] if not _OWN_CAPTION.match(row[0])]

    head = [own or above for above, own in zip(upper, lower, strict=True)]
    filled = [row for row in body if not _is_title(row)]
    columns = [_column(wording, title, [row[index] for row in filled]) for index, title in enumerate(head)]
    cells = zip(*columns, strict=True)
    entries = [[Entry(_cell(wording, row[0]), "group", len(row))] if _is_title(row) else next(cells) for row in body]
    writer.table(
        Phrase("tables.own.lead"),
        wording.runs(table.caption),
        [_cell(wording, title) for title in head],
        entries,
        [_cell(wording, note) for note in notes],
        bands=_bands(wording, upper, lower),
    )


def _is_title(row: _Row) -> bool:
    return len(row) > 1 and not any(row[1:]) and len(re.findall(r"[^\W\d]", row[0])) > 2


def _is_lower_tier(row: _Row) -> bool:
    return not row[0] and not any(map(NUMBER_START.match, row))


def _bands(wording: Wording, upper: _Row, lower: _Row) -> list[Band]:
    """A merged heading is written only over the first of its columns."""
    edges = [*(index for index, own in enumerate(upper) if own or not lower[index]), len(upper)]
    return [Band(_cell(wording, upper[first]), first, end - first) for first, end in pairwise(edges) if lower[first]]


def _take_notes(body: list[_Row]) -> list[str]:
    """The titles that end a table head nothing: from the first that opens like a note, they go under it."""
    end = max((index for index, row in enumerate(body, 1) if not _is_title(row)), default=len(body))
    start = next((index for index in range(end, len(body)) if _NOTE.match(body[index][0])), len(body))
    notes, body[start:] = [row[0] for row in body[start:]], []
    return notes


def _column(wording: Wording, heading: str, cells: _Row) -> list[Entry]:
    """A workbook's numbers that have no format get one count of decimals, unless they only number the rows."""
    numbers = {index: _number(cell) for index, cell in enumerate(cells) if type(cell) is Numeric}
    if not _OF_LABELS.match(heading):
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
    if isinstance(cell, Formatted):
        return [*wording.number(Decimal(cell)), *[Run(f"{NO_BREAK}%")] * cell.is_percentage]
    if isinstance(cell, Numeric):
        return wording.number(_number(cell))
    with suppress(ValueError):
        if day := _WORKBOOK_DATE.match(cell):
            return wording.runs(date.fromisoformat(day[0]))
    return wording.runs(" ".join(cell.split()))
