"""Column widths from the font's metrics: a table always fits the frame, and WeasyPrint need not measure it."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.language.runs import Runs, joined
from calcsheet.report.metrics import MM, TEXT_WIDTH, text_width, words
from calcsheet.report.outline.parts import Entry, Setting, Table
from calcsheet.report.pages import view
from calcsheet.report.pages.markup import Styled

_SIZES = (10.0, 9.5, 9.0, 8.0, 7.0)
_PADDING = 3 * MM
_BOLD_WIDENING = 1.12
# In em.
_SHORT_CELL, _LONGEST_WORD_KEPT, _ROOMY_TEXT = 9.5, 11.0, 21.0


def laid_out(table: Table) -> view.Table:
    size, shares = table.setting or _measured(_with_lone_bands(table), table.rows)
    cells = [[view.Cell(Styled(own.runs), _role(own), own.span, own.rows) for own in row] for row in table.rows]
    titles = [Styled(title) for title in table.head]
    notes = [Styled(note) for note in table.notes]
    bands = [band._replace(title=Styled(band.title)) for band in table.bands]
    return view.Table(Styled(table.caption), titles, cells, shares, size, notes, Styled(table.continuation), bands)


def _with_lone_bands(table: Table) -> list[Runs]:
    """A band over one column needs room in it, as a heading over its unit does."""
    lone = {band.first: band.title for band in table.bands if band.span == 1}
    return [joined([lone[index], title]) if index in lone else title for index, title in enumerate(table.head)]


def _measured(head: Sequence[Runs], rows: Sequence[Sequence[Entry]]) -> Setting:
    """Rows with an entry that spans columns have no say in the widths."""
    full_rows = [row for row in rows if len(row) == len(head)]
    columns = [[row[index] for row in full_rows] for index in range(len(head))]
    least = [max(map(_longest_word, [Entry(title), *cells])) for title, cells in zip(head, columns, strict=True)]
    body = [max([floor, *map(_whole, cells)]) for floor, cells in zip(least, columns, strict=True)]
    whole = [max(own, text_width(title, 1)) for own, title in zip(body, head, strict=True)]
    # Smaller type is better than a column of text one word wide.
    comfortable = sum(max(floor, min(own, _LONGEST_WORD_KEPT)) for floor, own in zip(least, body, strict=True))
    room = TEXT_WIDTH - _PADDING * len(head)
    size = next((size for size in _SIZES if comfortable * size <= room), _SIZES[-1])
    usual = [_usual([_whole(cell) for cell in cells]) for cells in columns]
    two_line_heads = [min(0.6 * text_width(title, 1), _LONGEST_WORD_KEPT) for title in head]
    widths = _shared_out(room / size, least, usual, two_line_heads, body, whole)
    shares = [round(100 * (width * size + _PADDING) / TEXT_WIDTH, 2) for width in widths]
    return Setting(size, shares)


def _usual(widths: list[float]) -> float:
    """One long cell does not widen a column of short ones, but no short one should wrap."""
    longest_short = max((width for width in widths if width <= _SHORT_CELL), default=0)
    return max(longest_short, min(sorted([0, *widths])[-1 - len(widths) // 5], _ROOMY_TEXT))


def _role(entry: Entry) -> str:
    """A cell without a role never breaks inside a word, so that no font can cut a number in two."""
    return entry.role or ("long" if _longest_word(entry) == _LONGEST_WORD_KEPT else "")


def _whole(entry: Entry) -> float:
    return text_width(entry.runs, _BOLD_WIDENING if entry.role == "failed" else 1)


def _longest_word(entry: Entry) -> float:
    longest = max((_whole(entry._replace(runs=word)) for word in words(entry.runs)), default=1)
    return min(longest, _LONGEST_WORD_KEPT)


def _shared_out(room: float, *needs: Sequence[float]) -> list[float]:
    """Meets each need in turn as far as the room goes, and spreads what is left evenly."""
    widths = [width * min(1, room / sum(needs[0])) for width in needs[0]]
    for need in needs[1:]:
        lacking = [max(0, wanted - width) for wanted, width in zip(need, widths, strict=True)]
        # The columns that lack least are served first, so that short cells do not wrap for the sake of long ones.
        for served, index in enumerate(sorted(range(len(widths)), key=lacking.__getitem__)):
            widths[index] += min(lacking[index], max(0, room - sum(widths)) / (len(widths) - served))
    spare = (room - sum(widths)) / len(widths)
    return [width + spare for width in widths]
