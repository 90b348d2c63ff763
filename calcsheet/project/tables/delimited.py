"""CSV and its kin. The separator is the one under which the headings are found."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice

from calcsheet.project.folder.files import DataFile
from calcsheet.project.tables.grid import HEADING_ROWS, MOST_ROWS, FindHeadings, Grid, Line, check_size, too_many_rows
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

_SEPARATORS = ";\t|, "
_HEADING_CHARACTERS = 200_000
# Spaces part columns, except those within `load, kN` and `load [kN]`.
_GAP = re.compile(r"(?<=[^\s,]) +(?=[^\s\[(])")


def read_delimited(file: DataFile, find: FindHeadings) -> Grid:
    text = _without_blank_end(file.text)
    check_size(file.name, text.count("\n"), 1)
    separator = max(_SEPARATORS, key=lambda own: find(_first_lines(text, own)).share)
    text, mark = _delimited(text, separator)
    check_size(file.name, 1, max(line.count(mark) for line in text.split("\n")))
    return Grid(file.name, _all_lines(text, mark, file.name), separator)


def _without_blank_end(text: str) -> str:
    """Excel writes out every row that ever held anything, up to a million of them."""
    end = len(text.rstrip(_SEPARATORS + "\n"))
    return text[:end] + text[end:].partition("\n")[0] if end else ""


def _delimited(text: str, separator: str) -> tuple[str, str]:
    return (_GAP.sub("\t", text), "\t") if separator == " " else (text, separator)


def _first_lines(text: str, separator: str) -> list[Line]:
    start, mark = _delimited(text[:_HEADING_CHARACTERS], separator)
    try:
        records = list(islice(csv.reader(io.StringIO(start), delimiter=mark, skipinitialspace=True), HEADING_ROWS))
    except csv.Error:
        return []
    return [Line(number, cells) for number, cells in enumerate(records, 1)]


def _all_lines(text: str, mark: str, file: str) -> list[Line]:
    """A quote left open would swallow rows, so it is refused."""
    lines: list[Line] = []
    number = widest = 0
    try:
        for cells in csv.reader(io.StringIO(text + "\n\0"), delimiter=mark, skipinitialspace=True):
            if any(_holds_rows(cell, mark) for cell in cells if "\n" in cell):
                raise csv.Error
            widest = max(widest, len(cells))
            check_size(file, number, widest)
            number += 1
            if any(stripped := [cell.strip() for cell in cells]):
                lines.append(Line(number, stripped))
            if len(lines) > MOST_ROWS + HEADING_ROWS:
                raise too_many_rows(file)
    except csv.Error:
        raise Refusal(Phrase("reading.table.open_quote"), Place(file, number + 1)) from None
    return lines[:-1]


def _holds_rows(cell: str, mark: str) -> bool:
    """Whether a quoted cell runs to the end of the file, or over a line that begins like a row of readings."""
    return cell.endswith("\0") or re.search(rf"\n[0-9., ]+{re.escape(mark)} ?[0-9]", cell) is not None
