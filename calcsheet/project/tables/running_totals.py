"""Tells steps from their running total, and a gauge from the mean, by the numbers, where the headings do not."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import accumulate, combinations

from calcsheet.project.tables.grid import Line

Column = Sequence[float]

_ROWS_COMPARED = 200
_FEWEST_STEPS = 3
_ROUNDING = 0.01
_MOST_GAUGES = 4
_MOST_COLUMNS_COMPARED = 10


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


def mean_with(index: int, others: Sequence[int], lines: Sequence[Line]) -> int | None:
    """The column among `others` that is the mean of the one at `index` and some more of them, unless that is a mean."""
    rows = lines[:: len(lines) // _ROWS_COMPARED + 1]
    nearest = sorted(others, key=lambda other: abs(other - index))[:_MOST_COLUMNS_COMPARED]
    columns = {other: [_number(line.cell(other)) for line in rows] for other in nearest}
    own = [_number(line.cell(index)) for line in rows]
    if len(set(own)) < _FEWEST_STEPS:
        return None
    if any(_averages(own, columns[first], _without(columns, first)) for first in columns):
        return None
    return next((mean for mean in columns if _averages(columns[mean], own, _without(columns, mean))), None)


def _averages(mean: Column, gauge: Column, others: Sequence[Column]) -> bool:
    """The gauge must differ from the mean by far more than the mean does from its own arithmetic."""
    apart = max(abs(a - b) for a, b in zip(gauge, mean, strict=True))
    tolerance = min(apart / 10, _ROUNDING * (max(mean) - min(mean)))
    return any(
        all(abs(sum(row) / len(row) - value) < tolerance for value, *row in zip(mean, gauge, *more, strict=True))
        for count in range(1, _MOST_GAUGES)
        for more in combinations(others, count)
    )


def _without(columns: Mapping[int, Column], index: int) -> list[Column]:
    return [values for other, values in columns.items() if other != index and any(values)]


def _number(text: str) -> float:
    try:
        return float("".join(text.split()).replace(",", ".").replace("−", "-"))
    except ValueError:
        return 0
