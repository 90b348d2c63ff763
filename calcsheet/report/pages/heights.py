"""How tall each part of a report is, in points. The figures here follow `templates/report/report.css`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from calcsheet.language.runs import NO_BREAK, Run, Runs
from calcsheet.report.metrics import MM, TEXT_WIDTH, text_width, words
from calcsheet.report.outline.parts import Bullets, Heading, Text
from calcsheet.report.pages import view
from calcsheet.report.pages.markup import Styled

_INDENT, _GAP = 10 * MM, 1.5
_LEADING, _TABLE_LEADING = 1.15, 1.1
_CELL_PADDING, _CELL_SIDES = 3.6, 2.4 * MM + 0.6
_BOLD_WIDENING = 1.08


class Slab(NamedTuple):
    """A strip that no page break cuts. `repeat` is the table header that goes above it at the top of a page."""

    height: float
    before: float = 0
    after: float = 0
    with_next: bool = False
    with_previous: bool = False
    repeat: float = 0


def slabs(part: view.Part) -> list[Slab]:
    match part:
        case Heading():
            size, before, after = (14, 16, 6) if part.level == 1 else (12, 8, 3)
            lines = _line_count([Run(f"{part.number} "), *part.title], size * _BOLD_WIDENING, indent=_INDENT)
            return [Slab(lines * size * _LEADING, before, after, with_next=True)]
        case Text():
            return _text(part)
        case Bullets():
            return [slab for item in part.items for slab in _paragraph([Run(f"1.{NO_BREAK}"), *item])]
        case view.Formula():
            return _formula(part)
        case view.Table():
            return _table(part)
    caption = _line_count(part.caption, 12) * 12 * _LEADING
    return [Slab(part.picture.height + 4 + caption, 6, 8)]


def _line_count(runs: Runs, size: float, width: float = TEXT_WIDTH, indent: float = 0) -> int:
    count, used, space = 1, indent, text_width([Run(" ")], size)
    for word in words(runs):
        # A line may also break after a hyphen.
        parted = words([run._replace(text=re.sub(r"(?<=\w[-–])(?=\w)", " ", run.text)) for run in word])
        for piece in parted:
            own = text_width(piece, size)
            count, used = (count + 1, own) if used and used + own > width else (count, used + own)
        used += space
    return count


def _paragraph(runs: Runs) -> list[Slab]:
    """Two lines stay together at each end."""
    count = _line_count(runs, 12, indent=_INDENT)
    return [
        Slab(12 * _LEADING, _GAP * (line == 0), _GAP * (line == count - 1), line in (0, count - 2) and count > 1)
        for line in range(count)
    ]


def _text(part: Text) -> list[Slab]:
    roles = part.role.split()
    if "warning" in roles or "failed" in roles:
        height = _line_count(part.text, 12, TEXT_WIDTH - 12 - MM) * 12 * _LEADING + 6
        return [Slab(height, 6, 6, with_previous="verdict" in roles)]
    if not roles:
        return _paragraph(part.text)
    height = _line_count(part.text, 12, indent=_INDENT) * 12 * _LEADING
    return [Slab(height, _GAP, _GAP, with_next=True) if "lead" in roles else Slab(height, _GAP, 6, with_previous=True)]


def _formula(part: view.Formula) -> list[Slab]:
    heights = [line.height for line in part.lines]
    heights += [_line_count(line, 12, TEXT_WIDTH - _INDENT) * 12 * _LEADING for line in part.legend]
    last = len(heights) - 1
    return [
        Slab(height, 1 * (index == 0), 3 * (index == last), part.continued if index == last else not part.is_long)
        for index, height in enumerate(heights)
    ]


def _table(part: view.Table) -> list[Slab]:
    def row_height(cells: Sequence[view.Cell]) -> float:
        shares, lines = iter(part.widths), 1
        for cell in cells:
            room = TEXT_WIDTH * sum(islice(shares, cell.span)) / 100 - _CELL_SIDES
            size = part.size * (_BOLD_WIDENING if cell.role == "group" else 1)
            lines = max(lines, _line_count(cell.text, size, room) - (cell.rows - 1))
        return lines * part.size * _TABLE_LEADING + _CELL_PADDING

    bands = [part.band_over(index) for index in range(len(part.head))]
    head = row_height([view.Cell(title) for title in part.head])
    if part.bands:
        head += row_height(
            [
                view.Cell(Styled(band.title), span=band.span) if band else view.Cell(Styled([]))
                for index, band in enumerate(bands)
                if not band or band.first == index
            ]
        )
    caption = Slab(_line_count(part.caption, 12) * 12 * _LEADING + 3 + head, 6, with_next=True)
    rows = [
        Slab(row_height(row), with_next=part.stays_with_next(index), repeat=head) for index, row in enumerate(part.rows)
    ]
    notes = [
        Slab(_line_count(note, 10) * 10 * _LEADING, 2 * (note is part.notes[0]), with_previous=True)
        for note in part.notes
    ]
    *earlier, last = caption, *rows, *notes
    return [*earlier, last._replace(after=8)]
