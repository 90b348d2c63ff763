"""What a surveyor writes in and under a table besides its values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from calcsheet.project.kinds import Kind
from calcsheet.project.measure import Measure
from calcsheet.project.tables.grid import Line

_NOTE = re.compile(
    r"\*|(примечани|условные обозначения|составил|проверил|выполнил|исполнител|(инженер|гл\w*|вед\w*)\W+геолог)"
    r"|(notes?|prepared by|checked by)\b",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[-+−–]?[0-9]+([.,][0-9]+)?")
_STARRED = re.compile(r"(.*[0-9]) ?\*+\)?")
# Of fill and topsoil: "не нормируется", "прорезается фундаментом", or its R₀ across the row.
_NO_VALUE = re.compile(
    r"(не |нет данных|н/[дно]$|n/?a$|not |прорез|подлежит|удаля|исключ)\D*|R[0oо₀] ?=.*", re.IGNORECASE
)
_FEWEST_WORDS_IN_A_NOTE = 3


def without_notes(lines: Sequence[Line]) -> Iterator[Line]:
    """Notes and signatures need no blank row above them. No row with a value in it is taken for one."""
    is_among_notes = False
    for line in lines:
        first, *rest = filter(None, line.cells)
        has_values = any(map(_NUMBER.fullmatch, rest))
        is_among_notes = not has_values and (is_among_notes or _NOTE.match(first) is not None)
        if not is_among_notes and (rest or len(first.split()) < _FEWEST_WORDS_IN_A_NOTE):
            yield line


def with_plain_values(line: Line, kinds: Mapping[int, Kind]) -> Line:
    """Without footnote marks, and with a dash for words that stand for one. `kinds` are by column."""
    cells = list(line.cells)
    for index, kind in kinds.items():
        if isinstance(kind, Measure) and (cell := line.cell(index)):
            if starred := _STARRED.fullmatch(cell):
                cells[index] = starred[1]
            elif not kind.words and _NO_VALUE.fullmatch(cell):
                cells[index] = "-"
    return Line(line.number, cells)
