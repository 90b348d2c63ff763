"""Tables and paragraphs, wrapped to the terminal's width. Rich is left out, since loading it would slow `solve`."""

from __future__ import annotations

import shutil
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

from calcsheet.cli.terminal import Line, Span, harmless

_WIDEST = 120
_NARROWEST_COLUMN = 16
_GAP = 2


def paragraph(text: Span | str, indent: int = 0) -> list[Line]:
    return table([[text]], indent)


def table(rows: Sequence[Line], indent: int = 2) -> list[Line]:
    """Columns are as wide as their text, and the widest give way first."""
    cells = [[_as_one_line(cell) for cell in row] for row in rows]
    widths = [max(len(cell.text) for cell in column) for column in zip_longest(*cells, fillvalue=Span(""))]
    room = min(shutil.get_terminal_size((_WIDEST, 0)).columns, _WIDEST) - indent - _GAP * (len(widths) - 1)
    widths = [min(width, _WIDEST) for width in widths]
    while widths and sum(widths) > room and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    return [line for row in cells for line in _wrapped(row, widths, indent)]


def _as_one_line(cell: Span | str) -> Span:
    span = Span(cell) if isinstance(cell, str) else cell
    return Span(harmless(span.text.replace("\n", " ")), span.style)


def _wrapped(row: Sequence[Span], widths: Sequence[int], indent: int) -> list[Line]:
    columns = [
        textwrap.wrap(cell.text, width or 1, break_long_words=False, break_on_hyphens=False)
        for cell, width in zip(row, widths, strict=False)
    ]
    lines: list[Line] = []
    for pieces in zip_longest(*columns, fillvalue=""):
        line: list[Span | str] = []
        padding = indent
        for piece, cell, width in zip(pieces, row, widths, strict=False):
            if piece:
                line += [" " * padding, Span(piece, cell.style)]
                padding = 0
            padding += max(width - len(piece), 0) + (_GAP if width else 0)
        lines.append(line)
    return lines
