"""Chin and Kondner's failure load. It is not in the code, and is given for information."""

from __future__ import annotations

from collections.abc import Sequence
from math import fsum

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Axis, Chart, Point, Series
from calcsheet.sheet.functions import total
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, mm
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.drawing.charting import MOST_MARKERS, outline
from calcsheet.solvers.field_tests.static.load_curve import LoadStep

_MOST_STEPS_TABULATED = 30
_SUM_UNITS = (mm, mm / kN, mm**2, mm**2 / kN)
# A straight load–settlement line has s/P constant but for rounding, and so no asymptote.
_LEAST_RELATIVE_RISE = 1e-6
_LEAST_RELATIVE_SPREAD = 1e-4


def chin_load(sheet: Sheet, steps: Sequence[LoadStep], chin_from: Quantity | None) -> Variable | None:
    """The asymptote of a hyperbola: the inverse slope of the least-squares line of s/P against s."""
    start = sheet.given("P_f", chin_from, kN) if chin_from else computed("P_f", steps[-1].P() / 2, kN)
    fitted = [step for step in steps if step.load >= start.value and step.settlement > 0]
    sheet.say("chin", start=start, choice=Phrase("text.chin_given" if chin_from else "text.chin_half"))
    settlements = [step.settlement for step in fitted]
    if len(fitted) < 2 or max(settlements) - min(settlements) < _LEAST_RELATIVE_SPREAD * max(settlements):
        sheet.say("chin_too_few")
        return None
    n = named("n", quantity(len(fitted)))
    S_1, S_2, S_3, S_4 = _sums(sheet, fitted)
    slope = computed("C_1", (n * S_4 - S_1 * S_2) / (n * S_3 - S_1**2), ONE / kN)
    if slope.value * steps[-1].load < _LEAST_RELATIVE_RISE:
        sheet.say("chin_no_asymptote")
        return None
    sheet.show(slope)
    load = sheet.step("P_C", 1 / slope, kN)
    intercept = (S_2.value - slope.value * S_1.value) / n.value
    sheet.figure("chin", _chin_chart(steps, fitted, slope.value, intercept))
    return load


def _sums(sheet: Sheet, steps: Sequence[LoadStep]) -> list[Variable]:
    """Σs, Σy, Σs² and Σs·y, where y = s/P."""
    if len(steps) > _MOST_STEPS_TABULATED:
        terms = ((s, s / P, s * s, s * s / P) for s, P in ((step.settlement, step.load) for step in steps))
        columns = zip(zip(*terms, strict=True), _SUM_UNITS, strict=True)
        sums = [found(f"S_{index}", fsum(own), unit) for index, (own, unit) in enumerate(columns, 1)]
        sheet.say("chin_sums", count=len(steps), S_1=sums[0], S_2=sums[1], S_3=sums[2], S_4=sums[3])
        return sums
    cells = [_terms(step.P(), step.s()) for step in steps]
    sums = [computed(f"S_{index}", total(own), own[0].unit) for index, own in enumerate(zip(*cells, strict=True), 1)]
    rows: list[list[Cell]] = [[step.number, step.P(), *own] for step, own in zip(steps, cells, strict=True)]
    footer = [Phrase("text.total"), None, *sums]
    sheet.table("chin", ["step", "P", "s", "y", "s²", "s·y"], rows, footer=footer)
    return sums


def _terms(P: Variable, s: Variable) -> list[Variable]:
    y = computed("y", s / P, mm / kN)
    return [s, y, computed("s²", s**2, mm**2, ""), computed("s·y", s * y, mm**2 / kN, "")]


def _chin_chart(steps: Sequence[LoadStep], fitted: Sequence[LoadStep], slope: float, intercept: float) -> Chart:
    def points(own: Sequence[LoadStep]) -> list[Point]:
        return outline([(step.settlement * 1000, step.settlement * 1000 / step.load) for step in own], MOST_MARKERS)

    series = [Series(Phrase("text.chin_fitted"), points(fitted), "none", "dot")]
    if left_out := steps[: fitted[0].number - 1]:
        series.append(Series(Phrase("text.chin_left_out"), points(left_out), "none", "circle"))
    ends = (0, max(step.settlement for step in fitted))
    series.append(Series(Phrase("text.chin_line"), [(s * 1000, (intercept + slope * s) * 1000) for s in ends]))
    return Chart(Axis(Phrase("text.settlement_axis")), Axis(Phrase("text.compliance_axis")), series)
