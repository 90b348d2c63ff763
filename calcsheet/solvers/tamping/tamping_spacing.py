"""The spacing of tamping points on a triangular grid (Klebaniuk, Poyta and Shvedovsky, eqs 19–26)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Nested
from calcsheet.project.kinds import Example
from calcsheet.project.measure import Measure
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.figures import Axis, Chart, Level, Point, Series
from calcsheet.sheet.functions import cos, cot
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import ONE, m, m2, percent, t, t_m3
from calcsheet.sheet.variables import found
from calcsheet.solvers.drawing.charting import working_point
from calcsheet.solvers.method import Context, least, method
from calcsheet.solvers.tamping.balance import Balance, smaller_root
from calcsheet.solvers.tamping.layout import Area, lay_out
from calcsheet.solvers.tamping.schemes import cell_scheme
from calcsheet.solvers.tamping.sources import PAPER
from calcsheet.solvers.tamping.tamped_layer import LARGEST_TESTED_GAIN, Tamping, crater_depths, set_up, site_if_any

_CUBIC = PAPER.at(Phrase("locators.cubic"))


class TampingSpacing(Tamping):
    area: Annotated[Area | None, Nested(Area), Example("{length: 30 m, width: 18 m}")] = None
    stages: Annotated[Quantity, Measure(ONE, 1, 2, whole=True), Example("2")] = default(1)


@method(TampingSpacing, PAPER, governing=least("spacing"))
def tamping_spacing(sheet: Sheet, given: TampingSpacing, context: Context) -> None:
    name = given.tamper.own_name
    sheet.describe("purpose", tamper=name, source=PAPER)
    balance = set_up(sheet, given, context)
    sheet.assume("grid")
    α, β = _sole_angles(sheet, given)
    _require_root(given, balance, α)

    sheet.section("spacing")
    l_flat, l = _solve(sheet, balance, α, β)
    if given.tamper.is_spherical:
        gain = sheet.step("η", l / l_flat - 1, percent)
        if gain > LARGEST_TESTED_GAIN.value:
            sheet.warn("sole-gain-untested", gain=gain, limit=LARGEST_TESTED_GAIN)
    if balance.φ.value:
        l_max = sheet.step("l_max", balance.widest_grid(), m, EXTENSION)
        sheet.say("covered" if l <= l_max else "not_covered", l=l, l_max=l_max)
        if l > l_max:
            sheet.warn("cell-not-covered", l=l, l_max=l_max)
    sheet.figure("against_crater", _chart(balance, α, β, l))
    sheet.scheme("cell", cell_scheme(given, site_if_any(context), balance, l))

    sheet.result("flat_spacing", l_flat, m, working=True)
    sheet.result("spacing", l, m)
    sheet.conclude("spacing", tamper=name, h=balance.h, h_c=balance.h_c, density=given.target_dry_density, l=l)
    if given.tamper.is_spherical:
        sheet.conclude("gain", gain=gain, flat=l_flat)
    if not sheet.check("no_overlap", l >= balance.d):
        sheet.conclude("overlap", d=balance.d)
    lay_out(sheet, given.area, l, balance.d, two_stages=given.stages.value == 2)


def _sole_angles(sheet: Sheet, given: Tamping) -> tuple[Variable | None, Variable | None]:
    """α corrects the sole's area and β the spacing. A spherical sole has one of them, and any other has neither."""
    if not given.correction:
        return None, None
    sheet.assume(f"sole_by_{given.correction}")
    sheet.fact("correction", Phrase(f"choices.{given.correction}"))
    angle = given.tamper.need("sole_angle")
    return (sheet.given("α", angle), None) if given.correction == "area" else (None, sheet.given("β", angle))


def _for_area(c: Expr, α: Variable | None) -> Expr:
    return c / cos(α) if α else c


def _widened(l: Expr, β: Variable | None) -> Expr:
    return l * (1 + cot(β) / 2) if β else l


def _root(balance: Balance, α: Variable | None) -> float | None:
    a, b, c = balance.cell_coefficients()
    return smaller_root(a.value, b.value, _for_area(c, α).value)


def _covering_root(balance: Balance, α: Variable | None) -> float | None:
    """The root, unless the bodies would leave the middle of the cell untouched."""
    root = _root(balance, α)
    return None if root and balance.φ.value and root > balance.widest_grid().value else root


def _require_root(given: Tamping, balance: Balance, α: Variable | None) -> None:
    if _covering_root(balance, α):
        return
    deepest = balance.deepest_crater(lambda trial: not _covering_root(trial, α))
    remedy = Phrase("text.shallower_crater" if deepest else "text.no_crater_fits", deepest=deepest)
    if α and _covering_root(balance, None):
        remedy = Phrase("text.or_sole_angle", remedy=remedy, α=α)
    if root := _root(balance, α):
        spacings = {"l": found("l", root, m), "l_max": found("l_max", balance.widest_grid().value, m)}
        raise Refusal(Phrase("errors.cell_not_covered", remedy=remedy, **spacings), given.crater_depth)
    raise Refusal(Phrase("errors.no_spacing", remedy=remedy), given.crater_depth)


def _solve(sheet: Sheet, balance: Balance, α: Variable | None, β: Variable | None) -> tuple[Variable, Variable]:
    """The spacing for a flat sole, and for the tamper's own."""
    sheet.say("cubic")
    formulas = balance.cell_coefficients()
    a = sheet.step("a", formulas[0], t_m3, PAPER.eq(22))
    b = sheet.step("b", formulas[1], t / m2, PAPER.eq(23))
    c = sheet.step("c", formulas[2], t, PAPER.eq(24).rederived)

    def solved(symbol: str, free_term: Variable) -> Variable:
        root = smaller_root(a.value, b.value, free_term.value)
        assert root, "a missing root was refused earlier"
        lead = Phrase(f"text.solve_for_{symbol}")
        return sheet.root(found(symbol, root, m), lambda l: a * l**3 + b * l**2, -free_term, _CUBIC, lead=lead)

    if not (α or β):
        l = solved("l", c)
        return l, l
    l_0 = solved("l_0", c)
    if α:
        return l_0, solved("l", sheet.step("c_s", _for_area(c, α), t, PAPER.eq(25).reconstructed))
    return l_0, sheet.step("l", _widened(l_0, β), m, PAPER.eq(26), lead=Phrase("text.widened"))


def _curve(balance: Balance, α: Variable | None, β: Variable | None) -> list[Point | None]:
    roots = ((depth, _covering_root(balance.with_crater(depth), α)) for depth in crater_depths(balance))
    return [(depth, _widened(number(root, m), β).value) if root else None for depth, root in roots]


def _chart(balance: Balance, α: Variable | None, β: Variable | None, l: Variable) -> Chart:
    series = [Series(Phrase("text.spherical_sole" if α or β else "symbols.l"), _curve(balance, α, β))]
    if α or β:
        series.append(Series(Phrase("text.flat_sole"), _curve(balance, None, None), "dashed"))
    series.append(working_point((balance.h_c.value, l.value)))
    touching = Level(Phrase("text.prints_touch"), "y", balance.d.value, "dotted")
    return Chart(Axis(Phrase("text.crater_axis")), Axis(Phrase("text.spacing_axis")), series, [touching])
