"""The depth that heavy tamping improves, by Ménard's formula (FHWA-NHI-16-027, eq. 4-1)."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from calcsheet.project.equipment import Tamper
from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.site import Site
from calcsheet.sheet.expression import Expr, Operand, Variable, number
from calcsheet.sheet.figures import (
    LABEL_HEIGHT,
    Arrow,
    Axis,
    Chart,
    DimensionLine,
    Drawing,
    Label,
    Level,
    Line,
    Point,
    Series,
    callout,
    rectangle,
    samples,
)
from calcsheet.sheet.functions import bare, measured_in, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, m, t
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.tamping.section import Section, equation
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
    W = _mass(sheet, given.tamper.need("weight"))
    H = sheet.given("H", given.tamper.need("drop_height"), m)
    n = sheet.given("n", given.soil_factor)
    if not _LOWEST_FACTOR <= n.value <= _HIGHEST_FACTOR:
        sheet.warn("soil-factor-untested", n=n, low=_LOWEST_FACTOR, high=_HIGHEST_FACTOR)
    D = sheet.step("D", _depth(n, W, bare(H, m)), m, _FORMULA)
    sheet.result("depth", D, m)
    sheet.conclude("depth", tamper=name, W=W, H=H, D=D)

    D_req, highest = None, H.value
    if given.required_depth:
        D_req = sheet.given("D_req", given.required_depth, m)
        H_req = sheet.step("H_req", measured_in((bare(D_req, m) / n) ** 2 / bare(W, t), m), m, _FORMULA.rederived)
        sheet.result("required_drop_height", H_req, m)
        sheet.conclude("reached" if sheet.check("depth", D >= D_req) else "not_reached", D_req=D_req, H_req=H_req)
        highest = max(highest, H_req.value)
    sheet.figure("against_height", _chart(n, W, (H.value, D.value), highest, D_req))
    sheet.scheme("drop", _scheme(given.tamper, site_if_any(context), W, H, D, D_req))


def _mass(sheet: Sheet, weight: Quantity) -> Variable:
    """The formula takes tonnes, so a mass is used as it was given."""
    if weight.mass_for_weight:
        return sheet.given("W", replace(weight, mass_for_weight=False), t)
    return sheet.step("W", sheet.given("Q", weight) / sheet.gravity, t)


def _depth(n: Operand, W: Variable, metres_of_drop: Expr) -> Expr:
    return measured_in(n * sqrt(bare(W, t) * metres_of_drop), m)


def _chart(n: Variable, W: Variable, working: Point, highest: float, D_req: Variable | None) -> Chart:
    # Squared steps keep the curve smooth where it rises steeply from the origin.
    heights = [1.3 * highest * share**2 for share in samples(0, 1, 40)]

    def curve(factor: float) -> list[Point]:
        return [(height, _depth(factor, W, number(height)).value) for height in heights]

    series = [
        Series(equation(n), curve(n.value)),
        Series(Phrase("text.usual_factor", n=_LOWEST_FACTOR), curve(_LOWEST_FACTOR), "dotted"),
        Series(Phrase("text.usual_factor", n=_HIGHEST_FACTOR), curve(_HIGHEST_FACTOR), "axis"),
        Series(Phrase("text.working_point"), [working], "none", "dot"),
    ]
    levels = [Level(equation(D_req), "y", D_req.value)] if D_req else []
    return Chart(Axis(Phrase("text.height_axis")), Axis(Phrase("text.depth_axis"), downward=True), series, levels)


def _scheme(
    tamper: Tamper, site: Site | None, W: Variable, H: Variable, D: Variable, D_req: Variable | None
) -> Drawing:
    deepest, d = 1.15 * max(D.value, D_req.value if D_req else 0), tamper.diameter.value
    section = Section((max(2 * d, H.value + deepest), H.value + deepest), (62, 62))
    edge, raised, reached = section.half_width, -H.value * section.y_scale, D.value * section.y_scale
    section.add_ground(site, deepest)
    top = section.add_tamper(tamper.sole, d, raised)
    section.drawing.add(
        rectangle((-edge + 8, 0), (edge - 8, reached), "light", "thin"),
        section.level(0, "solid"),
        Arrow((0, raised * 0.9), (0, raised * 0.55)),
        Line([(-edge, raised), (0, raised)], "thin"),
        Line([(-edge, reached), (0, reached)], "thin"),
        DimensionLine((-edge, raised), (-edge, 0), equation(H), 4),
        DimensionLine((-edge, 0), (-edge, reached), equation(D), 12),
        *callout((0, (top + raised) / 2), (d / 2 * section.x_scale + 8, top - 2), equation(W)),
    )
    if reached > 2 * LABEL_HEIGHT:
        section.drawing.add(Label((0, LABEL_HEIGHT), Phrase("text.improved"), "center"))
    if D_req:
        required = D_req.value * section.y_scale
        section.drawing.add(section.level(D_req.value, "dashed"))
        section.drawing.add(DimensionLine((edge, 0), (edge, required), equation(D_req), -8))
    return section.finished(deepest * section.y_scale + 5)
