"""The limit resistance against the set."""

from __future__ import annotations

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.figures import Axis, Chart, Point, Series, samples
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.drawing.charting import level_at
from calcsheet.solvers.field_tests.dynamic.formulas import SMALLEST_PLAIN_SET, ElasticFormula, PlainFormula


def set_chart(
    formulas: list[PlainFormula | ElasticFormula], measured: Point | None, required: tuple[Variable, Variable] | None
) -> Chart:
    boundary = SMALLEST_PLAIN_SET.value * 1000
    largest = max(4 * boundary, 2 * measured[0] if measured else 0, 1.25 * required[0].to(mm) if required else 0)
    series = []
    for formula in formulas:
        is_plain = isinstance(formula, PlainFormula)
        # Even steps of the logarithm keep the steep start of the curve smooth.
        sets = [boundary * (largest / boundary) ** x for x in samples(0, 1)] if is_plain else samples(0, boundary)
        points = [(own, formula.resistance(number(own, mm)).value) for own in sets]
        label = Phrase("text.by_formula", number=formula.number)
        series.append(Series(label, points, "solid" if formula is formulas[0] else "dotted"))
    if measured:
        series.append(Series(Phrase("text.measured_set"), [measured], "none", "dot"))
    levels = []
    if required:
        s_req, F_req = required
        if s_req.to(mm) >= boundary:
            series.append(Series(Phrase("text.required_set"), [(s_req.to(mm), F_req.value)], "none", "square"))
        # The two formulas have their own reliability factors, so no one level would serve both curves.
        if len(formulas) == 1:
            levels.append(level_at(F_req, "y", kN))
    return Chart(Axis(Phrase("text.set_axis")), Axis(Phrase("text.capacity_axis")), series, levels)
