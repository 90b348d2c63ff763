"""CSV and its kin. The separator is the one under which the headings are found."""

from __future__ import annotations

import csv
import io
import re
from itertools import islice

from calcsheet.project.files import DataFile
from calcsheet.project.tables.grid import HEADING_ROWS, MOST_ROWS, Fit, Grid, Line, check_size, too_many_rows
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

_SEPARATORS = ";\t|, "
_MOST_COLUMNS = 16_384
_HEADING_CHARACTERS = 200_000
# Spaces part columns, except those within `load, kN` and `load [kN]`.
_GAP = re.compile(r"(?<=[^\s,]) +(?=[^\s\[(])")


def read_delimited(file: DataFile, fit: Fit) -> Grid:
    text = file.text.rstrip(_SEPARATORS + "\n")
    check_size(file.name, text.count("\n"), 1)
    separator = max(_SEPARATORS, key=lambda own: fit(_first_lines(text, own)))
    text, mark = _delimited(text, separator)
    lines = text.split("\n")
    if '"' not in text and sum(bool(line.strip(_SEPARATORS)) for line in lines) > MOST_ROWS + HEADING_ROWS:
        raise too_many_rows(file.name)
    width = max(line.count(mark) for line in lines) + 1 if '"' not in text else _checked_width(text, mark, file.name)
    check_size(file.name, max(len(lines), width if width > _MOST_COLUMNS else 0), width)
    return Grid(file.name, _all_lines(text, mark, width) if text else [], separator)


def _delimited(text: str, separator: str) -> tuple[str, str]:
    return (_GAP.sub("\t", text), "\t") if separator == " " else (text, separator)


def _first_lines(text: str, separator: str) -> list[Line]:
    start, mark = _delimited(text[:_HEADING_CHARACTERS], separator)
    try:
        records = list(islice(csv.reader(io.StringIO(start), delimiter=mark, skipinitialspace=True), HEADING_ROWS))
    except csv.Error:
        return []
    return [Line(number, cells) for number, cells in enumerate(records, 1)]


def _checked_width(text: str, mark: str, file: str) -> int:
    """The most cells in a row. A quote left open would swallow the rows after it, so it is refused."""
    width = row = filled = 0
    try:
        for cells in csv.reader(io.StringIO(text + "\n\0"), delimiter=mark, skipinitialspace=True):
            row, width, filled = row + 1, max(width, len(cells)), filled + any(cells)
            if filled > MOST_ROWS + HEADING_ROWS:
                raise too_many_rows(file)
            if any(_holds_rows(cell, mark) for cell in cells if "\n" in cell):
                raise Refusal(Phrase("reading.table.open_quote"), Place(file, row))
    except csv.Error:
        raise Refusal(Phrase("reading.table.open_quote"), Place(file, row + 1)) from None
    return width


def _holds_rows(cell: str, mark: str) -> bool:
    """Whether a quoted cell runs to the end of the file, or over a line that begins like a row of readings."""
    return cell.endswith("\0") or re.search(rf"\n[0-9., ]+{re.escape(mark)} ?[0-9]", cell) is not None


def _all_lines(text: str, mark: str, width: int) -> list[Line]:
    import pandas as pd

    # A first row of full width tells pandas how many columns there are, whatever title rows follow.
    table = pd.read_csv(
        io.StringIO(mark * width + "\n" + text),
        sep=mark,
        header=None,
        dtype=object,
        na_filter=False,
        skip_blank_lines=False,
        skipinitialspace=True,
    )
    rows = ([cell.strip() for cell in cells] for cells in table.to_numpy())
    return [Line(number, cells) for number, cells in enumerate(rows) if any(cells)]
