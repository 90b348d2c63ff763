"""Shows a static test's record: its table and its chart."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, Series
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.drawing.charting import (
    MOST_MARKERS,
    MOST_POINTS_DRAWN,
    level_at,
    load_settlement_chart,
    outline,
)
from calcsheet.solvers.field_tests.static.davisson import DavissonLine
from calcsheet.solvers.field_tests.static.load_curve import LoadStep
from calcsheet.solvers.load_records import LoadReading, LoadRecord, interpreted
from calcsheet.solvers.load_records.oddities import point_out_oddities

Record = LoadRecord | Sequence[LoadReading]

_MOST_READINGS_TABULATED = 40


def show_record(sheet: Sheet, record: Record, steps: Sequence[LoadStep]) -> None:
    """Every reading of a short record, and the load steps wherever they are not plain from that."""
    record = interpreted(record)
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


def warn_of_oddities(sheet: Sheet, record: Record, steps: Sequence[LoadStep], unreached: Variable | None) -> None:
    """For a caller that has no resistance yet: the whole curve is examined."""
    point_out_oddities(sheet, interpreted(record), steps[-1].P(), unreached)


def record_chart(
    record: Record, steps: Sequence[LoadStep], s_cr: Variable, F_d: Variable, line: DavissonLine | None
) -> Chart:
    record = interpreted(record)
    curve = outline([(0, 0), *((step.load, step.settlement * 1000) for step in steps)])
    series = [Series(Phrase("text.first_loading"), curve, marker="dot" if len(curve) <= MOST_MARKERS else None)]
    if len(record.points) > len(steps):
        whole = outline([(0, 0), *((point.load, point.settlement * 1000) for point in record.points)])
        label = Phrase("text.whole_record" if len(record.points) < MOST_POINTS_DRAWN else "text.thinned_record")
        series.insert(0, Series(label, whole, "thin", "circle" if len(whole) <= MOST_MARKERS else None))
    if line:
        ends = [(load, line.settlement(load) * 1000) for load in (0, steps[-1].load)]
        series.append(Series(Phrase("text.davisson_line"), ends, "dotted"))
    levels = [level_at(s_cr, "y", mm), level_at(F_d, "x", kN)]
    return load_settlement_chart(series, levels)
