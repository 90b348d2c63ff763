"""Where a blow's energy goes, and the resistance against the set and against depth."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.sheet.digits import RATIO_DIGITS, Digits
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Bar, BarChart, Chart, Fill, Point, Series, samples
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.units import kN, mm
from calcsheet.sheet.variables import found
from calcsheet.solvers.drawing.charting import level_at, working_point
from calcsheet.solvers.driving.balance import Balance, Blow
from calcsheet.solvers.driving.log import Interval

_MOST_MARKERS = 60


def energy_chart(blow: Blow) -> BarChart:
    unit, supplied = blow.A_s.unit, sum(gain.value for gain in blow.gains)

    def bar(term: Variable, fill: Fill) -> Bar:
        note = Phrase("text.work_share", work=term, share=Digits(100 * term.value / supplied, RATIO_DIGITS))
        return Bar(Phrase(f"bars.{term.symbol}", of=term), term.to(unit), note, fill)

    bars = [*(bar(gain, "white") for gain in blow.gains), bar(blow.A_s, "dark")]
    return BarChart(Axis(Phrase("text.work_axis", unit=unit)), [*bars, *(bar(loss, "light") for loss in blow.losses)])


def set_chart(balance: Balance, blow: Blow, F_req: Variable | None, S_req: Variable | None) -> Chart:
    sets = [S.value for S in (blow.S, S_req) if S]
    # Evenly spaced in the logarithm, since the curve bends most at small sets.
    trials = [math.exp(x) for x in samples(math.log(min(sets) / 2.5), math.log(max(sets) * 2.5), 40)]
    blows = [balance.at(found("S", S, mm)) for S in trials]
    series = [
        Series(Phrase("text.balance_curve"), [_point(trial) for trial in blows if trial.F.value > 0]),
        working_point(_point(blow)),
    ]
    levels = [level_at(F_req, "y", kN)] if F_req else []
    if S_req:
        levels.append(level_at(S_req, "x", mm, "dotted"))
    return Chart(Axis(Phrase("text.set_axis")), Axis(Phrase("text.resistance_axis")), series, levels)


def _point(blow: Blow) -> Point:
    return blow.S.to(mm), blow.F.value


def depth_chart(intervals: Sequence[Interval], F_req: Variable | None) -> Chart:
    """A stepped line, since each resistance is the mean over its interval."""
    advances = [(own.blow.F.value, own.top.value, own.bottom.value) for own in intervals if own.blow]
    series = [Series(Phrase("text.over_interval"), [(F, depth) for F, *depths in advances for depth in depths])]
    if len(advances) <= _MOST_MARKERS:
        series.append(Series(Phrase("text.log_rows"), [(F, bottom) for F, _, bottom in advances], "none", "circle"))
    if stops := sorted({own.bottom.value for own in intervals if not own.blow}):
        reached = {bottom: F for F, _, bottom in advances}
        series.append(Series(Phrase("text.refusal"), [(reached.get(z, 0), z) for z in stops], "none", "cross"))
    levels = [level_at(F_req, "x", kN)] if F_req else []
    return Chart(Axis(Phrase("text.resistance_axis")), Axis(Phrase("text.depth_axis"), downward=True), series, levels)
