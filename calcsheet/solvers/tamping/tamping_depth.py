"""The depth that heavy tamping improves, by Ménard's formula (FHWA-NHI-16-027, eq. 4-1)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.equipment import Tamper
from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.sheet.expression import Expr, Operand, Variable, number
from calcsheet.sheet.figures import Axis, Chart, Point, Series, samples
from calcsheet.sheet.functions import bare, measured_in, sqrt
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, m, t
from calcsheet.solvers.drawing.charting import level_at, working_point
from calcsheet.solvers.masses import mass_of
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.tamping.schemes import drop_scheme
from calcsheet.solvers.tamping.sources import MANUAL
from calcsheet.solvers.tamping.tamped_layer import TAMPED_DEPTH, TAMPER, site_if_any

_FORMULA = MANUAL.eq("4-1")
_LOWEST_FACTOR, _HIGHEST_FACTOR = 0.3, 0.8


class TampingDepth(Calculation):
    tamper: Annotated[Tamper, TAMPER, Example("T1")]
    soil_factor: Annotated[Quantity, Measure(ONE, 0.05, 2)] = default(0.5)
    required_depth: Annotated[Quantity | None, TAMPED_DEPTH, Example("4.5 m")] = None


@method(TampingDepth, MANUAL)
def tamping_depth(sheet: Sheet, given: TampingDepth, context: Context) -> None:
    name = given.tamper.own_name
    sheet.entitle(tamper=name)
    sheet.describe("purpose", tamper=name, source=MANUAL)
    sheet.assume("empirical", low=_LOWEST_FACTOR, high=_HIGHEST_FACTOR)
    sheet.assume("depth_only")

    sheet.section("depth")
    M = mass_of(sheet, given.tamper.need("weight"), "M", "Q")
    H = sheet.given("H", given.tamper.need("drop_height"), m)
    n = sheet.given("n", given.soil_factor)
    if not _LOWEST_FACTOR <= n.value <= _HIGHEST_FACTOR:
        sheet.warn("soil-factor-untested", n=n, low=_LOWEST_FACTOR, high=_HIGHEST_FACTOR)
    h = sheet.step("h", _depth(n, M, bare(H, m)), m, _FORMULA)
    sheet.result("depth", h, m)
    sheet.conclude("depth", tamper=name, M=M, H=H, h=h)

    h_req, highest = None, H.value
    if given.required_depth:
        h_req = sheet.given("h_req", given.required_depth, m)
        H_req = sheet.step("H_req", measured_in((bare(h_req, m) / n) ** 2 / bare(M, t), m), m, _FORMULA.rederived)
        sheet.result("required_drop_height", H_req, m)
        sheet.conclude("reached" if sheet.check("depth", h >= h_req) else "not_reached", h_req=h_req, H_req=H_req)
        highest = max(highest, H_req.value)
    sheet.figure("against_height", _chart(n, M, (H.value, h.value), highest, h_req))
    # The ground does not enter the formula, so of several boreholes none is drawn.
    site = site_if_any(context) if len(context.boreholes) == 1 else None
    sheet.scheme("drop", drop_scheme(given.tamper, site, M, H, h, h_req))


def _depth(n: Operand, M: Variable, metres_of_drop: Expr) -> Expr:
    return measured_in(n * sqrt(bare(M, t) * metres_of_drop), m)


def _chart(n: Variable, M: Variable, working: Point, highest: float, h_req: Variable | None) -> Chart:
    # Squared steps keep the curve smooth where it rises steeply from the origin.
    heights = [1.3 * highest * share**2 for share in samples(0, 1, 40)]

    def curve(factor: float) -> list[Point]:
        return [(height, _depth(factor, M, number(height)).value) for height in heights]

    series = [
        Series(equation(n), curve(n.value)),
        Series(Phrase("text.usual_factor", n=_LOWEST_FACTOR), curve(_LOWEST_FACTOR), "dotted"),
        Series(Phrase("text.usual_factor", n=_HIGHEST_FACTOR), curve(_HIGHEST_FACTOR), "axis"),
        working_point(working),
    ]
    levels = [level_at(h_req, "y", m)] if h_req else []
    return Chart(Axis(Phrase("text.height_axis")), Axis(Phrase("text.depth_axis"), downward=True), series, levels)
