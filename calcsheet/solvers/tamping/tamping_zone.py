"""The diameter of the zone that one tamping point compacts (Klebaniuk, Poyta and Shvedovsky, eqs 1 and 5–7)."""

from __future__ import annotations

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.figures import Axis, Chart, Point, Series
from calcsheet.sheet.functions import cos
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import m, m3
from calcsheet.sheet.variables import found
from calcsheet.solvers.drawing.charting import working_point
from calcsheet.solvers.method import Context, least, method
from calcsheet.solvers.tamping.balance import Balance
from calcsheet.solvers.tamping.schemes import zone_scheme
from calcsheet.solvers.tamping.sources import PAPER
from calcsheet.solvers.tamping.tamped_layer import LARGEST_TESTED_GAIN, Tamping, crater_depths, set_up, site_if_any


@method(Tamping, PAPER, governing=least("zone_diameter"))
def tamping_zone(sheet: Sheet, given: Tamping, context: Context) -> None:
    name = given.tamper.own_name
    sheet.describe("purpose", tamper=name, source=PAPER)
    balance = set_up(sheet, given, context)
    α = _sole_angle(sheet, given)

    sheet.section("cones")
    V = sheet.step("V", _volume(balance, α), m3, PAPER.extension if α else PAPER.rederived)
    D = _cylinder_and_cones(sheet, balance, V, α)

    sheet.section("spheroid")
    D_s = sheet.step("D_s", balance.spheroid_diameter(V), m, PAPER.eq(5, 6, 7).rederived)
    if D_s < balance.d:
        sheet.warn("spheroid-narrow", D_s=D_s, d=balance.d)
    sheet.figure("against_crater", _chart(balance, α, [own for own in (D, D_s) if own]))
    sheet.scheme("zone" if D else "spheroid_only", zone_scheme(given, site_if_any(context), balance, D, D_s))

    sheet.result("zone_diameter", D, m)
    sheet.result("spheroid_diameter", D_s, m, working=True)
    sheet.conclude("both" if D else "spheroid_only", tamper=name, h=balance.h, h_c=balance.h_c, D=D, D_s=D_s)
    if given.on_firm_layer:
        sheet.conclude("firm_layer", D_s=D_s)
    if given.correction == "spacing":
        sheet.conclude("as_flat")


def _sole_angle(sheet: Sheet, given: Tamping) -> Variable | None:
    """α, where the sole's shape enters the zone at all."""
    if given.correction:
        sheet.assume(f"sole_by_{given.correction}")
    if given.correction != "area":
        return None
    α = sheet.given("α", given.tamper.need("sole_angle"))
    if cos(α) ** -0.5 - 1 > LARGEST_TESTED_GAIN.value:
        sheet.warn("sole-gain-untested", α=α, limit=LARGEST_TESTED_GAIN)
    return α


def _volume(balance: Balance, α: Variable | None) -> Expr:
    return balance.needed_volume() * (1 / cos(α)) if α else balance.needed_volume()


def _diameter(balance: Balance, volume: Expr) -> float | None:
    return balance.body_diameter(volume.value) if volume >= balance.column_volume() else None


def _cylinder_and_cones(sheet: Sheet, balance: Balance, V: Variable, α: Variable | None) -> Variable | None:
    source = PAPER.eq(1).rederived
    if balance.column_volume() > V:
        V_min = sheet.step("V_min", balance.column_volume(), m3, source)
        sheet.say("too_little", V=V, V_min=V_min)
        sheet.warn("crater-too-shallow", V=V, V_min=V_min)
        return None
    D_max = sheet.step("D_max", balance.widest_body(), m, source) if balance.φ.value else None
    if diameter := _diameter(balance, V):
        lead = Phrase("text.solve_between" if D_max else "text.solve")
        return sheet.root(found("D", diameter, m), balance.body_volume, V, source, lead=lead)
    assert D_max, "without friction the body is a cylinder, which holds any volume"
    V_max = sheet.step("V_max", balance.body_volume(D_max), m3, source)
    sheet.say("too_much", V=V, V_max=V_max)
    deepest = balance.deepest_crater(lambda trial: trial.body_diameter(_volume(trial, α).value) is None)
    remedy = Phrase("text.shallower_crater" if deepest else "text.no_crater_fits", deepest=deepest)
    sheet.warn("crater-too-deep", V=V, V_max=V_max, remedy=remedy)
    return None


def _chart(balance: Balance, α: Variable | None, results: list[Variable]) -> Chart:
    cones: list[Point | None] = []
    spheroids = []
    for depth in crater_depths(balance):
        trial = balance.with_crater(depth)
        volume = _volume(trial, α)
        diameter = _diameter(trial, volume)
        cones.append((depth, diameter) if diameter else None)
        spheroids.append((depth, trial.spheroid_diameter(volume).value))
    series = [
        *([Series(Phrase("text.cones"), cones)] if any(cones) else []),
        Series(Phrase("text.spheroid"), spheroids, "dashed"),
        working_point(*((balance.h_c.value, own.value) for own in results)),
    ]
    return Chart(Axis(Phrase("text.crater_axis")), Axis(Phrase("text.diameter_axis")), series)
