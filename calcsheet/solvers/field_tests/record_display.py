"""Shows a static test's record: its table, its chart, and what is odd about it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, Series
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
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
from calcsheet.solvers.load_records import LoadRecord
from calcsheet.solvers.load_records.holds import STILL

_MOST_READINGS_TABULATED = 40


def show_record(sheet: Sheet, record: LoadRecord, steps: Sequence[LoadStep]) -> None:
    """Every reading of a short record, and the load steps wherever they are not plain from that."""
    record.explain(sheet)
    rows: list[list[Cell]]
    readings, has_more = record.readings, len(steps) < len(record.readings)
    if len(readings) <= _MOST_READINGS_TABULATED and (has_more or not record.is_as_written):
        numbers = {hold.end.number: number for number, hold in enumerate(record.holds, 1)}
        rows = [[index + 1, own.load, own.settlement, numbers.get(index)] for index, own in enumerate(readings)]
        third, note = ("settlement", "step_column") if record.is_as_written else ("gauge", "step_ends")
        sheet.table("record", ["reading", "load", third, "step"], rows, notes=[Phrase(f"text.{note}")])
        if record.is_as_written:
            return
    elif has_more:
        sheet.say("summarised", readings=len(readings), steps=len(steps))
    rows = [[step.number, step.reading.load, step.reading.settlement] for step in steps if step.reading]
    sheet.table("steps", ["step", "load", "settlement"], rows)


def warn_of_oddities(
    sheet: Sheet, record: LoadRecord, steps: Sequence[LoadStep], F_u: Variable, unreached: Variable | None
) -> None:
    """`unreached` is the code's settlement, if the first-loading curve stops short of it.

    Settlements that do not count from the start of the test overstate F_u, so a sign of that is a breach.
    """
    rises = [(earlier, later) for earlier, later in pairwise(steps) if later.settlement < earlier.settlement]
    grave = [
        later for earlier, later in rises if earlier.settlement - later.settlement > STILL and earlier.load < F_u.value
    ]
    if grave:
        sheet.breach("settlement-decreases", step=grave[0].number, P=grave[0].P())
    elif rises and len(steps) <= _MOST_READINGS_TABULATED:
        sheet.warn("settlement-decreases", step=rises[0][1].number, P=rises[0][1].P())
    if back := record.restart:
        sheet.breach("record-restarts", reading=back.number + 1)
    if unreached:
        deepest = max(record.points, key=lambda point: point.settlement)
        if deepest.settlement >= unreached.value:
            reached = quantity(deepest.settlement * 1000, mm)
            sheet.warn("settlement-off-curve", reached=reached, P=record.readings[deepest.number].load, s=unreached)


def record_chart(
    record: LoadRecord, steps: Sequence[LoadStep], s_cr: Variable, F_u: Variable, line: DavissonLine | None
) -> Chart:
    curve = outline([(0, 0), *((step.load, step.settlement * 1000) for step in steps)])
    series = [Series(Phrase("text.first_loading"), curve, marker="dot" if len(curve) <= MOST_MARKERS else None)]
    if len(record.points) > len(steps):
        whole = outline([(0, 0), *((point.load, point.settlement * 1000) for point in record.points)])
        label = Phrase("text.whole_record" if len(record.points) < MOST_POINTS_DRAWN else "text.thinned_record")
        series.insert(0, Series(label, whole, "thin", "circle" if len(whole) <= MOST_MARKERS else None))
    if line:
        ends = [(load, line.settlement(load) * 1000) for load in (0, steps[-1].load)]
        series.append(Series(Phrase("text.davisson_line"), ends, "dotted"))
    levels = [level_at(s_cr, "y", mm), level_at(F_u, "x", kN)]
    return load_settlement_chart(series, levels)
