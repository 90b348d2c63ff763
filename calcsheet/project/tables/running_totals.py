"""Tells a column of steps from its running total, by the numbers, where the headings do not."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from calcsheet.project.tables.grid import Line

_ROWS_COMPARED = 200
_FEWEST_STEPS = 3
_ROUNDING = 0.01


def running_total_of(index: int, others: Sequence[int], lines: Sequence[Line]) -> int | None:
    """The column among `others` that sums the one at `index`, row by row."""
    rows = [line for line in lines[:_ROWS_COMPARED] if _number(line.cell(index))]
    if len(rows) < _FEWEST_STEPS:
        return None
    sums = list(accumulate(_number(line.cell(index)) for line in rows))
    # A first reading far above the rest makes any copy of a column look like its total.
    if abs(sums[-1] - _number(rows[-1].cell(index))) <= 10 * _ROUNDING * abs(sums[-1]):
        return None
    for other in others:
        gaps = (abs(_number(line.cell(other)) - own) for line, own in zip(rows, sums, strict=True))
        if all(gap <= _ROUNDING * abs(sums[-1]) for gap in gaps):
            return other
    return None


def _number(text: str) -> float:
    try:
        return float("".join(text.split()).replace(",", ".").replace("−", "-"))
    except ValueError:
        return 0
