"""The table and the chart of a RIT pile's settlements."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import Chart, Point, Series, samples
from calcsheet.sheet.items import Cell
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.sheet.variables import named
from calcsheet.solvers.drawing.charting import MOST_MARKERS, level_at, load_settlement_chart, outline, working_point
from calcsheet.solvers.load_records import interpreted
from calcsheet.solvers.rit.calibration import COMPLIANCE, Calibration
from calcsheet.solvers.rit.settlement_inputs import RitSettlement
from calcsheet.solvers.rit.settlement_law import Response, SettlementLaw


def tabulate(sheet: Sheet, law: SettlementLaw, responses: Sequence[Response], calibrated: Sequence[Variable]) -> None:
    columns: dict[str, Sequence[Cell]] = {"P": [own.P for own in responses]}
    # With one bulb, k_c and A are the same under every load.
    if law.bulbs > 1:
        columns["k_c"] = [own.k_c for own in responses]
        columns["A"] = [own.A for own in responses]
    columns["W"] = [own.W for own in responses]
    if calibrated:
        columns["W*"] = calibrated
    sheet.table("settlements", list(columns), list(zip(*columns.values(), strict=True)))


def settlement_chart(
    given: RitSettlement, law: SettlementLaw, calibration: Calibration | None, heaviest: Variable, working: Point
) -> Chart:
    measured = [(point.load, point.settlement * 1000) for point in interpreted(given.measured).points]
    loads = samples(0, max([heaviest.value, *(load for load, _ in measured)]), 30)
    curve = [(load, law.curve(load) * 1000) for load in loads]
    series = [Series(Phrase("text.computed"), curve, "dashed" if calibration else "solid")]
    if calibration:
        κ, λ = calibration.κ.value, calibration.λ.to(COMPLIANCE)
        series.append(Series(Phrase("text.calibrated"), [(load, κ * W + λ * load) for load, W in curve]))
    if measured:
        series.append(Series(Phrase("text.measured"), outline(measured, MOST_MARKERS), "none", "circle"))
    series.append(working_point(working))
    levels = []
    if given.design_load and given.settlement_limit:
        P, W_u = named("P", given.design_load, kN), named("W_u", given.settlement_limit, mm)
        levels.append(level_at(P, "x", kN, "dotted"))
        if W_u.to(mm) <= 3 * curve[-1][1]:
            levels.append(level_at(W_u, "y", mm))
    return load_settlement_chart(series, levels)
