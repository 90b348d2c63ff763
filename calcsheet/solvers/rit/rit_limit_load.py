"""The limit load on a RIT pile from a tested limit stress."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, number
from calcsheet.sheet.figures import Axis, Chart, Series
from calcsheet.sheet.functions import pi, tan
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import deg, kN, kPa, m
from calcsheet.solvers.drawing.charting import working_point
from calcsheet.solvers.drawing.soil_section import pile_scheme
from calcsheet.solvers.ground import layer_means, length_in_ground, require_pile_in_profile, spans_between
from calcsheet.solvers.method import Context, least, method
from calcsheet.solvers.rit.sources import PAPER


class RitLimitLoad(Calculation):
    pile: Annotated[Pile, Link("piles", ("rit",)), Example("P1")]
    limit_stress: Annotated[Quantity, Measure(kPa, 5, 20_000), Example("150 kPa")]


@method(RitLimitLoad, PAPER, governing=least("limit_load"))
def rit_limit_load(sheet: Sheet, given: RitLimitLoad, context: Context) -> None:
    pile, name = given.pile, given.pile.own_name
    require_pile_in_profile(context.site, pile)
    sheet.entitle(pile=name)
    sheet.describe("purpose", pile=name, source=PAPER)
    for assumption in ("stress_from_test", "one_bulb_bears", "not_a_design_value"):
        sheet.assume(assumption)
    d = sheet.given("d", pile.width)
    L = length_in_ground(sheet, pile)
    d_b = sheet.given("d_b", pile.need("bulb_diameter"))
    σ_lim = sheet.given("σ_lim", given.limit_stress)
    sheet.scheme("scheme", pile_scheme(context.site, pile, Phrase("text.load_mark")).drawing, pile=name)

    sheet.section("limit_load")
    spans = spans_between(context.site, pile.top_in_ground, pile.toe_depth)
    φ, c = layer_means(sheet, spans, {"φ": ("friction_angle", deg), "c": ("cohesion", kPa)}, PAPER)
    r_c = sheet.step("r_c", d / 2, m)
    r_b = sheet.step("r_b", d_b / 2, m)

    def shaft(σ: Expr) -> Expr:
        return 2 * pi * r_c * L * (c + σ * tan(φ))

    def toe(σ: Expr) -> Expr:
        return pi * r_b**2 * σ

    P_s = sheet.step("P_s", shaft(σ_lim), kN, PAPER)
    P_b = sheet.step("P_b", toe(σ_lim), kN, PAPER)
    P_lim = sheet.step("P_lim", P_s + P_b, kN, PAPER)
    sheet.result("limit_load", P_lim, kN)

    stresses = [number(0, kPa), number(1.5 * σ_lim.value, kPa)]
    series = [
        Series(Phrase("text.whole"), [(σ.value, (shaft(σ) + toe(σ)).value) for σ in stresses]),
        Series(Phrase("text.shaft"), [(σ.value, shaft(σ).value) for σ in stresses], "dashed"),
        Series(Phrase("text.toe"), [(σ.value, toe(σ).value) for σ in stresses], "dotted"),
        working_point((σ_lim.value, P_lim.value)),
    ]
    sheet.figure("against_stress", Chart(Axis(Phrase("text.stress_axis")), Axis(Phrase("text.limit_axis")), series))
    sheet.conclude("limit_load", pile=name, σ=σ_lim, P=P_lim, shaft=P_s, toe=P_b)
    sheet.compare(name, Phrase("text.basis"), capacity=P_lim)
