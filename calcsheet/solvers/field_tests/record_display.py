"""Shows a static test's record: its table, its chart, and what is odd about it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, Series
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.charting import (
    MOST_MARKERS,
    MOST_POINTS_DRAWN,
    level_at,
    load_settlement_chart,
    outline,
)
from calcsheet.solvers.field_tests.davisson import DavissonLine
from calcsheet.solvers.field_tests.load_curve import LoadStep
from calcsheet.solvers.load_records import LoadReading

_MOST_READINGS_TABULATED = 40


def show_record(sheet: Sheet, record: Sequence[LoadReading], steps: Sequence[LoadStep]) -> None:
    """Every reading of a short record, and only the load steps of a long one."""
    rows: list[list[Cell]]
    if len(steps) < len(record) <= _MOST_READINGS_TABULATED:
        numbers = {id(step.reading): step.number for step in steps}
        rows = [[index, own.load, own.settlement, numbers.pop(id(own), None)] for index, own in enumerate(record, 1)]
        sheet.table("record", ["reading", "load", "settlement", "step"], rows, notes=[Phrase("text.step_column")])
        return
    if len(steps) < len(record):
        sheet.say("summarised", readings=len(record), steps=len(steps))
    rows = [[step.number, step.reading.load, step.reading.settlement] for step in steps if step.reading]
    sheet.table("steps", ["step", "load", "settlement"], rows)


def warn_of_oddities(
    sheet: Sheet, record: Sequence[LoadReading], steps: Sequence[LoadStep], unreached: Variable | None
) -> None:
    """`unreached` is the code's settlement, if the first-loading curve stops short of it."""
    if rise := next((later for earlier, later in pairwise(steps) if later.settlement < earlier.settlement), None):
        sheet.warn("settlement-decreases", step=rise.number, P=rise.P())
    if unreached:
        deepest = max(record, key=lambda reading: reading.settlement.value)
        if deepest.settlement.value >= unreached.value:
            sheet.warn("settlement-off-curve", reached=deepest.settlement, P=deepest.load, s=unreached)


def record_chart(
    record: Sequence[LoadReading], steps: Sequence[LoadStep], s_cr: Variable, F_d: Variable, line: DavissonLine | None
) -> Chart:
    curve = outline([(0, 0), *((step.load, step.settlement * 1000) for step in steps)])
    series = [Series(Phrase("text.first_loading"), curve, marker="dot" if len(curve) <= MOST_MARKERS else None)]
    if len(record) > len(steps):
        whole = outline([(0, 0), *((reading.load.value, reading.settlement.value * 1000) for reading in record)])
        label = Phrase("text.whole_record" if len(record) < MOST_POINTS_DRAWN else "text.thinned_record")
        series.insert(0, Series(label, whole, "thin", "circle" if len(whole) <= MOST_MARKERS else None))
    if line:
        ends = [(load, line.settlement(load) * 1000) for load in (0, steps[-1].load)]
        series.append(Series(Phrase("text.davisson_line"), ends, "dotted"))
    levels = [level_at(s_cr, "y", mm), level_at(F_d, "x", kN)]
    return load_settlement_chart(series, levels)
