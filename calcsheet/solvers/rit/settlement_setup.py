"""The inputs of `rit_settlement`, and the steps from them to the pile's settlement law."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Link, Name, Several
from calcsheet.project.measure import Measure
from calcsheet.project.model import Calculation
from calcsheet.project.piles import PILE_LOAD, Pile
from calcsheet.project.rows import Rows
from calcsheet.project.site import Site
from calcsheet.sheet import units
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import floor, sin
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, MPa, deg, kPa
from calcsheet.solvers.ground import layer_means, require_depth, require_pile_in_profile, spans_between
from calcsheet.solvers.load_records import LoadReading
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT
from calcsheet.solvers.rit.settlement_law import SettlementLaw, equal_volume_radius, power_law_soil
from calcsheet.solvers.rit.sources import PAPER

_SOIL_PROPERTIES = {"φ": ("friction_angle", deg), "c": ("cohesion", kPa), "E": ("modulus", MPa)}
_SHALLOWEST_AVERAGE = 0.01


class RitSettlement(Calculation):
    pile: Annotated[Pile, Link("piles", ("rit",)), Example("P1")]
    loads: Annotated[tuple[Quantity, ...], Several(PILE_LOAD), Example("[30 kN, 60 kN, 90 kN, 120 kN]")]
    averaging_depth: Annotated[Quantity | None, Measure(units.m, 0.1, 200)] = None
    exponent: Annotated[Quantity | None, Measure(ONE, 0.05, 0.95)] = None
    compaction_ratio: Annotated[Quantity, Measure(ONE, 1.05, 50)] = default(5)
    measured: Annotated[tuple[LoadReading, ...], Rows(LoadReading)] = ()
    calibration: Annotated[str | None, Name()] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("90 kN")] = None
    settlement_limit: Annotated[Quantity | None, SETTLEMENT_LIMIT, Example("20 mm")] = None

    def verify(self) -> None:
        self.together("design_load", "settlement_limit")
        if self.averaging_depth and self.averaging_depth.value < self.pile.head_depth.value + _SHALLOWEST_AVERAGE:
            raise Refusal(Phrase("errors.averaging_above_head", head=self.pile.head_depth), self.averaging_depth)

    @property
    def lowest_depth(self) -> float:
        return self.averaging_depth.value if self.averaging_depth else self.pile.toe_depth


def derive_law(sheet: Sheet, given: RitSettlement, site: Site) -> SettlementLaw:
    pile = given.pile
    require_pile_in_profile(site, pile)
    require_depth(site, given.lowest_depth, Phrase("text.averaging_zone"), given.averaging_depth)

    sheet.section("geometry")
    r, L, bulbs = _geometry(sheet, pile)

    sheet.section("soil")
    if given.averaging_depth:
        sheet.given("z", given.averaging_depth)
    spans = spans_between(site, pile.head_depth.value, given.lowest_depth)
    φ, c, E = layer_means(sheet, spans, _SOIL_PROPERTIES, PAPER)
    if φ.value == 0:
        raise Refusal(Phrase("errors.no_friction"), spans[0].layer.place_of("friction_angle"))
    if given.exponent:
        m = sheet.given("m", given.exponent, note=Phrase("text.exponent_given"))
    else:
        m = sheet.step("m", sin(φ), source=PAPER)
    soil = power_law_soil(φ, c, E, m)
    sheet.show(soil.μ, PAPER)
    sheet.show(soil.σ_cr, PAPER.eq(8))
    sheet.show(soil.A_0, PAPER.eq(7).reconstructed)
    origin = None if given.has("compaction_ratio") else PAPER.reconstructed
    return SettlementLaw(soil, r, L, sheet.given("ρ", given.compaction_ratio, note=origin), bulbs)


def _geometry(sheet: Sheet, pile: Pile) -> tuple[Variable, Variable, int]:
    d = sheet.given("d", pile.width)
    L = sheet.given("L", pile.length)
    d_b = sheet.given("d_b", pile.need("bulb_diameter"))
    a_b = sheet.given("a_b", pile.bulb_spacing) if pile.bulb_spacing else None
    r_c = sheet.step("r_c", d / 2, units.m)
    r_b = sheet.step("r_b", d_b / 2, units.m)
    n = sheet.step("n", floor(L / a_b)) if a_b and not pile.bulb_count else sheet.given("n", pile.need("bulb_count"))
    if n.value > 1 and pile.bulb_pitch < d_b.value:
        sheet.warn("bulbs-overlap", s=quantity(pile.bulb_pitch, units.m), d_b=d_b)
    try:
        r = sheet.step("r", equal_volume_radius(r_c, r_b, n, L), units.m, PAPER.eq(4).reconstructed)
    except Refusal:
        raise Refusal(Phrase("errors.bulbs_add_nothing"), d_b) from None
    if r.value < r_c.value:
        sheet.warn("bulbs-small", r=r, r_c=r_c)
    return r, L, round(n.value)
