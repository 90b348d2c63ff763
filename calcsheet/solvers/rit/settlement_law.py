"""From a RIT pile and its soil to the power law of its settlement (the RIT paper's formulas 4–9)."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet import units
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import bare, floor, sin, sqrt, tan
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, deg, kN, kPa, mm
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.ground import (
    layer_means,
    length_in_ground,
    require_depth,
    require_pile_in_profile,
    spans_between,
)
from calcsheet.solvers.rit.settlement_inputs import SHALLOWEST_AVERAGE, RitSettlement
from calcsheet.solvers.rit.sources import PAPER

_SOIL_PROPERTIES = {"φ": ("friction_angle", deg), "c": ("cohesion", kPa), "E": ("modulus", MPa)}
# Far enough below the largest float that millimetres, percentages and the fit cannot overflow in turn.
_RUNAWAY_METRES = 1e100


def derive_law(sheet: Sheet, given: RitSettlement, site: Site) -> SettlementLaw:
    pile = given.pile
    require_pile_in_profile(site, pile)
    require_depth(site, given.lowest_depth, Phrase("text.averaging_zone"), given.averaging_depth)

    if given.averaging_depth and given.lowest_depth < pile.top_in_ground + SHALLOWEST_AVERAGE:
        raise Refusal(Phrase("errors.averaging_above_head", head=pile.head_depth), given.averaging_depth)

    sheet.section("geometry")
    r, L, bulbs = _geometry(sheet, pile)

    sheet.section("soil")
    if given.averaging_depth:
        sheet.given("z", given.averaging_depth)
    spans = spans_between(site, pile.top_in_ground, given.lowest_depth)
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
    L = length_in_ground(sheet, pile)
    d_b = sheet.given("d_b", pile.need("bulb_diameter"))
    a_b = sheet.given("a_b", pile.bulb_spacing) if pile.bulb_spacing else None
    r_c = sheet.step("r_c", d / 2, units.m)
    r_b = sheet.step("r_b", d_b / 2, units.m)
    n = sheet.step("n", floor(L / a_b)) if a_b and not pile.bulb_count else sheet.given("n", pile.need("bulb_count"))
    if pile.free_length and not 0 <= (n.value - 1) * pile.bulb_pitch < L.value:
        raise Refusal(Phrase("errors.bulbs_above_ground", L=L), pile.bulb_count or pile.bulb_spacing)
    if n.value > 1 and pile.bulb_pitch < d_b.value:
        sheet.warn("bulbs-overlap", s=quantity(pile.bulb_pitch, units.m), d_b=d_b)
    try:
        r = sheet.step("r", equal_volume_radius(r_c, r_b, n, L), units.m, PAPER.eq(4).reconstructed)
    except Refusal:
        raise Refusal(Phrase("errors.bulbs_add_nothing"), d_b) from None
    if r.value < r_c.value:
        sheet.warn("bulbs-small", r=r, r_c=r_c)
    return r, L, round(n.value)


def equal_volume_radius(r_c: Variable, r_b: Variable, n: Variable, L: Variable) -> Expr:
    return sqrt(r_c**2 + n * (number(4) / 3 * r_b**3 - 2 * r_b * r_c**2) / L)


@dataclass(frozen=True)
class Soil:
    """The soil as a power-law medium, σ = A₀·ε^m."""

    φ: Variable
    c: Variable
    E: Variable
    m: Variable
    μ: Variable
    σ_cr: Variable
    A_0: Variable


def power_law_soil(φ: Variable, c: Variable, E: Variable, m: Variable) -> Soil:
    μ = computed("μ", (1 - m) / (2 - m))
    σ_cr = computed("σ_cr", c + 0.01 * (1 - 2 * μ) * E * tan(φ), kPa)
    return Soil(φ, c, E, m, μ, σ_cr, computed("A_0", E**m * σ_cr ** (1 - m), kPa))


@dataclass(frozen=True)
class Response:
    """A load and what follows from it. Under no load, several bulbs have no k_c or A."""

    P: Variable
    k_c: Variable | None
    A: Variable | None
    W: Variable


@dataclass(frozen=True)
class SettlementLaw:
    soil: Soil
    r: Variable
    L: Variable
    ρ: Variable
    bulbs: int
    _by_load: dict[float, Response] = field(default_factory=dict, init=False)

    def at(self, P: Variable) -> Response:
        """Equal loads share their variables, so that every table prints a settlement to the same digits."""
        if P.value not in self._by_load:
            self._by_load[P.value] = self._response(P)
        return replace(self._by_load[P.value], P=P)

    def _response(self, P: Variable) -> Response:
        if P.value == 0:
            return Response(P, None, None, found("W", 0, mm))
        m, μ, r, L, ρ = self.soil.m, self.soil.μ, self.r, self.L, self.ρ
        try:
            k_c = found("k_c", 1) if self.bulbs == 1 else computed("k_c", 0.012 * μ * (100 * bare(P, kN)) ** (1 - m))
            A = computed("A", self.soil.A_0 / (1 - m) * (ρ / ((ρ - 1) * k_c)), kPa)
            strain = (sqrt(3) * (1 + m) * μ * P / (2 * r * L * A)) ** (1 / m)
            W = computed("W", 2 * (1 + μ) * m / (sqrt(3) * (1 - m)) * strain * r, mm)
        except Refusal:
            W = None
        if W is None or W.value > _RUNAWAY_METRES:
            raise Refusal(Phrase("errors.runaway", P=P, m=m), P)
        return Response(P, k_c, A, W)

    def possible(self, W: Variable) -> Variable | None:
        """None for a settlement beyond the pile's own length."""
        return W if W.value <= self.L.value else None

    def curve(self, load: float) -> float:
        """The settlement in metres under a load in kN."""
        return self._response(named("P", quantity(load, kN))).W.value
