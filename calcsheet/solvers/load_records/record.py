"""From the readings as taken to settlements that start at zero and grow downwards, and to the steps of loading."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows, notes_of
from calcsheet.project.structures.piles import PILE_LOAD
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.load_records.holds import DRIFT, STILL, Hold, Point, holds_in

# A share of the largest load, below which a load cell shows only its noise.
_NO_LOAD = 0.005
# No pile is this many times softer under its first load than over the whole test.
_SOFTEST_START = 5
_LEAST_LASTING_SETTLEMENT = 0.002
_MOST_RECOVERY = 10


class LoadReading(Block):
    load: Annotated[Quantity, Measure(kN, -PILE_LOAD.high, PILE_LOAD.high)]
    settlement: Annotated[Quantity, Measure(mm, -1000, 1000)]


LOAD_RECORD = Rows(LoadReading, once=("load",), subject="pile")


@dataclass(frozen=True)
class LoadRecord:
    """`points` are all the readings with `zero` taken off and `sign` applied. `curve` has a reading for each hold.

    `unloaded` counts the readings before the loading began.
    """

    readings: Sequence[LoadReading]
    zero: Quantity | None
    sign: int
    unloaded: int
    points: Sequence[Point]
    holds: Sequence[Hold]
    curve: Sequence[LoadReading]

    @property
    def is_as_written(self) -> bool:
        """Whether every step of the curve stands in the record just so."""
        return all(own is self.readings[hold.end.number] for own, hold in zip(self.curve, self.holds, strict=True))

    @property
    def restart(self) -> Point | None:
        """Where a pile that had settled is back at zero and loaded again: another pile, or a gauge that was reset."""
        deepest, back = 0.0, None
        no_load = _NO_LOAD * max(point.load for point in self.points)
        for before, point in pairwise(self.points):
            deepest = max(deepest, before.settlement)
            if back and point.load > max(no_load, before.load):
                return back
            # A second record with no row of zeros begins under load, at a fraction of the first one's settlement.
            has_leapt = point.load > no_load and before.settlement == deepest > _MOST_RECOVERY * point.settlement
            if deepest >= _LEAST_LASTING_SETTLEMENT and (point.settlement < STILL / 2 or has_leapt):
                back = point
        return None

    def explain(self, sheet: Sheet) -> None:
        """Tells the reader of the report whatever was made of the record."""
        sheet.assumptions += notes_of(self.readings)
        if self.zero and abs(self.zero.value) >= STILL:
            sheet.warn("gauge-zero", zero=self.zero)
        elif self.zero:
            sheet.assume("small_zero", zero=self.zero)
        if self.sign < 0:
            sheet.assume("negative_downwards")
        if any(point.load for point in self.points[: self.unloaded]):
            sheet.assume("no_load")
        if any(hold.end.settlement < 0 for hold in self.holds):
            sheet.assume("noise_is_zero")
        if not all(hold.is_steady for hold in self.holds):
            sheet.assume("drifting_holds")
        if any(hold.is_interrupted for hold in self.holds):
            sheet.assume("interrupted_holds")
        if self._starts_softly:
            sheet.warn("gauge-zero", "unread", s=self.curve[0].settlement)
        if self._has_transits:
            sheet.assume("transits")

    @property
    def _starts_softly(self) -> bool:
        """With no reading at zero load, a gauge's zero shows only as a first step far softer than the second."""
        if self.unloaded or len(self.holds) < 2:
            return False
        (P_1, s_1), (P_2, s_2) = ((hold.load, hold.end.settlement) for hold in self.holds[:2])
        return s_2 >= s_1 >= _LEAST_LASTING_SETTLEMENT and s_1 / P_1 > _SOFTEST_START * (s_2 - s_1) / (P_2 - P_1)

    @property
    def _has_transits(self) -> bool:
        below = (0, *(hold.load for hold in self.holds))
        return any(
            floor * (1 + 2 * DRIFT) + _NO_LOAD * below[-1] < self.points[hold.points[0].number - 1].load < hold.load
            for floor, hold in zip(below, self.holds, strict=False)
            if hold.points[0].number
        )


def interpreted(readings: Sequence[LoadReading] | LoadRecord) -> LoadRecord:
    if isinstance(readings, LoadRecord):
        return readings
    loads, gauge = [own.load.value for own in readings], [own.settlement.value for own in readings]
    if loads and min(loads) < -DRIFT * max(loads):
        raise Refusal(Phrase("errors.negative_load"), readings[loads.index(min(loads))].load)
    max_load = max(loads, default=0)
    unloaded = list(takewhile(lambda load: load <= _NO_LOAD * max_load, loads))
    zero = _zero(readings[: len(unloaded)], max_load, max(gauge, default=0) - min(gauge, default=0))
    moved = [own - (zero.value if zero else 0) for own in gauge]
    # By a vote, so that one wild reading is the one that is refused.
    votes = sum(1 if own > 0 else -1 for own in moved if abs(own) > STILL)
    sign = -1 if (votes or max(moved, key=abs, default=0)) < 0 else 1
    points = [Point(number, load, sign * own) for number, (load, own) in enumerate(zip(loads, moved, strict=True))]
    holds = holds_in(points[len(unloaded) :])
    for hold in holds:
        if hold.end.settlement < -STILL:
            raise Refusal(Phrase("errors.both_ways"), readings[hold.end.number].settlement)
    curve = [_step(readings[hold.level.number], readings[hold.end.number], zero, sign) for hold in holds]
    return LoadRecord(readings, zero, sign, len(unloaded), points, holds, curve)


def first_loading(record: Sequence[LoadReading]) -> list[LoadReading]:
    """Each load higher than any before it, with the settlement at the end of that hold. Zero loads are left out."""
    return list(interpreted(record).curve)


def _zero(unloaded: Sequence[LoadReading], max_load: float, travel: float) -> Quantity | None:
    """What the gauge showed before the loading began, unless that was 0."""
    for reading in reversed(unloaded):
        if reading.load.value <= 0:
            return reading.settlement if reading.settlement.value else None
    for reading in unloaded[:1]:
        if abs(reading.settlement.value) * max_load > _SOFTEST_START * reading.load.value * travel:
            return reading.settlement
    return None


def _step(level: LoadReading, end: LoadReading, zero: Quantity | None, sign: int) -> LoadReading:
    """In decimals, so that the settlement prints as the difference of two readings."""
    shown = end.settlement
    number = sign * (shown.number - (zero.number * zero.unit.factor / shown.unit.factor if zero else 0))
    if number == shown.number >= 0 and level is end:
        return end
    settlement = shown if number == shown.number >= 0 else replace(shown, number=abs(max(number, number * 0)))
    return end.model_copy(update={"load": level.load, "settlement": settlement})
