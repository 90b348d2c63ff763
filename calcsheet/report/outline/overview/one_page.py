"""Whether a chapter fits a page, by counting letters and lines. It errs on the safe side."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from textwrap import wrap

from calcsheet.language.runs import Runs
from calcsheet.report.outline.parts import Bullets, Chapter, Entry, Part, Table, Text
from calcsheet.sheet.phrase import Language

_TEXT_SIZE = 12
_LINES = 51.5
_LETTERS = {"ru": 86, "en": 96}
# In lines of text: a heading, the space about a paragraph and a box, a caption, and a row's padding.
_HEADING, _GAP, _BOX, _CAPTION, _ROW_PADDING = 2.8, 0.2, 1.0, 2.2, 0.27
_ROW_LEADING, _CELL_MARGINS, _BOLD = 0.96, 1.5, 0.92
_INDENT = "_____"


def fits_one_page(chapter: Chapter, language: Language) -> bool:
    return _HEADING + sum(_height(part, _LETTERS[language]) for part in chapter.parts) <= _LINES


def _height(part: Part, letters: int) -> float:
    match part:
        case Text():
            return _lines(part.text, letters, _INDENT) + (_BOX if part.role == "warning" else _GAP)
        case Bullets():
            return sum(_lines(item, letters - 3, _INDENT) + _GAP / 2 for item in part.items)
        case Table() if part.setting:
            rows = [[Entry(title) for title in part.head], *part.rows]
            scale = part.setting.size / _TEXT_SIZE
            lines = sum(_row_lines(row, part.setting.shares, letters / scale) for row in rows)
            return _CAPTION + lines * scale * _ROW_LEADING + len(rows) * _ROW_PADDING
    raise TypeError(part)


def _row_lines(row: Sequence[Entry], shares: Sequence[float], letters: float) -> int:
    columns = iter(shares)
    rooms = [(sum(islice(columns, entry.span)) - _CELL_MARGINS) / 100 * letters for entry in row]
    widths = [
        room * (_BOLD if entry.role in ("group", "failed") else 1) for entry, room in zip(row, rooms, strict=True)
    ]
    return max(_lines(entry.runs, width) - (entry.rows - 1) for entry, width in zip(row, widths, strict=True))


def _lines(runs: Runs, letters: float, indent: str = "") -> int:
    return len(wrap("".join(run.text for run in runs), max(round(letters), 1), initial_indent=indent)) or 1
