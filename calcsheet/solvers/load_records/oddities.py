"""What in a static test's record casts doubt on the resistance read from it. The signs are ours, not the code's."""

from __future__ import annotations

import math
from itertools import pairwise

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import mm
from calcsheet.solvers.load_records.holds import DRIFT, SAG, STILL
from calcsheet.solvers.load_records.record import LoadRecord

# Beyond this many steps the load is a ramp, on which noise alone makes a settlement fall.
_MOST_STEPS = 40
_MOST_SINKING_UNDER_LESS = 0.002
_WIDEST_STEP = 4
_FEWEST_STEPS_TO_COMPARE = 3


def point_out_oddities(sheet: Sheet, record: LoadRecord, F_u: Variable, s_cr: Variable | None) -> None:
    """Whatever may overstate F_u is a breach."""
    _falling_settlement(sheet, record, F_u)
    if back := record.restart:
        sheet.breach("record-restarts", reading=back.number + 1)
    if passed := sum(hold.load <= F_u.value * (1 + 1e-9) for hold in record.holds):
        _off_the_curve(sheet, record, passed, s_cr)
    widths = [b - a for a, b in pairwise([0, *(hold.load for hold in record.holds[: passed + 1])])]
    if _FEWEST_STEPS_TO_COMPARE < len(widths) <= _MOST_STEPS and widths[-1] > _WIDEST_STEP * max(widths[:-1]):
        sheet.warn("load-leaps", step=len(widths), P=record.curve[len(widths) - 1].load)
    if len(record.holds) == 1 and len(record.points) - record.unloaded > 2:
        sheet.warn("one-step", P=record.curve[0].load)


def _falling_settlement(sheet: Sheet, record: LoadRecord, F_u: Variable) -> None:
    """A sign of settlements that do not count from the start of the test."""
    falls = {
        number: earlier.settlement.value - later.settlement.value > STILL and earlier.load.value < F_u.value
        for number, (earlier, later) in enumerate(pairwise(record.curve), 2)
        if later.settlement.value < earlier.settlement.value
    }
    if grave := next((number for number in falls if falls[number]), None):
        sheet.breach("settlement-decreases", step=grave, P=record.curve[grave - 1].load)
    elif falls and len(record.curve) <= _MOST_STEPS:
        sheet.warn("settlement-decreases", step=min(falls), P=record.curve[min(falls) - 1].load)


def _off_the_curve(sheet: Sheet, record: LoadRecord, passed: int, s_cr: Variable | None) -> None:
    """Looks between the last step that F_u rests on and the next, where a spike in the load hides the true curve."""
    hold = record.holds[passed - 1]
    end = record.holds[passed].points[0].number if record.holds[passed:] else len(record.points)
    between = record.points[hold.points[-1].number + 1 : end]
    floor = hold.end.settlement + _MOST_SINKING_UNDER_LESS
    reached = s_cr.value if s_cr and s_cr.value > hold.end.settlement else math.inf
    sunk = [own for own in between if own.load < (1 - SAG) * hold.load and own.settlement > floor]
    early = [own for own in between if own.load < (1 + DRIFT) * hold.load and own.settlement >= reached]
    if point := next(iter(sunk or early), None):
        about = {"reached": quantity(round(point.settlement * 1000, 2), mm), "P": record.readings[point.number].load}
        if sunk:
            step = record.curve[passed - 1]
            before = {"P_0": step.load, "s_0": step.settlement}
            sheet.breach("settlement-off-curve", "sunk", reading=point.number + 1, **about, **before)
        else:
            sheet.warn("settlement-off-curve", s=s_cr, **about)
