"""A pile field as a block of ground that bears at the toes (7.4.8–7.4.11)."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import maximum, minimum, pi
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, Unit, kN, kPa, m, m2, mm
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.cross_section import CrossSection, shaft_modulus
from calcsheet.solvers.code_piles.elastic.zones import poisson_ratio_of
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, mean_over, spans_between
from calcsheet.solvers.group_settlement.figures import block_plan, block_section
from calcsheet.solvers.group_settlement.plan import Group
from calcsheet.solvers.overburden import OwnStress
from calcsheet.solvers.soil_states import FLUID_ABOVE, doubt_softness
from calcsheet.solvers.summation.conditions import is_fluid, judge_compressible_depth
from calcsheet.solvers.summation.layers import fill_weight, layer_summation, require_compressible_depth
from calcsheet.solvers.summation.stresses import BASES, LoadedGround, Plan

_BOUNDS, _PUNCHING = CODE.clause("7.4.9"), CODE.clause("7.4.10")


def block_settlement(
    sheet: Sheet, site: Site, group: Group, N: Variable, poisson_ratio: Quantity | None, limit: Quantity | None
) -> Variable:
    pile, name = group.pile, group.cap.own_name
    for assumption in ("block", "cell", "slices"):
        sheet.assume(assumption)
    section = CrossSection(sheet.given("d", pile.width, meaning=Phrase("symbols.block.d")), pile.diameter is not None)
    d, L, E_p = section.width, sheet.given("L", pile.length), shaft_modulus(sheet, pile)
    a = sheet.given("a", quantity(group.spacing, m))
    if a.value <= 1.5 * d.value + 1e-9:
        raise Refusal(Phrase("errors.too_close", a=a), group.cap)

    sheet.section("block")
    c = sheet.step("c", minimum(0.5 * a, 1.5 * d), m, _BOUNDS)
    corners = group.outline(c.value)
    between_axes = sorted(max(round(math.dist(corners[1], end) - 2 * c.value, 4), 0) + 0.0 for end in corners[::2])
    b_0, l_0 = (
        sheet.given(symbol, quantity(side, m)) for symbol, side in zip(("b_0", "l_0"), between_axes, strict=True)
    )
    b = sheet.step("b", b_0 + 2 * c, m, meaning=Phrase("symbols.block.b"))
    l = sheet.step("l", l_0 + 2 * c, m)
    sheet.scheme("block_plan", block_plan(group, corners), name=name)
    if len(group.points) * a.value**2 < b.value * l.value / 2:
        sheet.warn("sparse-block")
    p = sheet.step("p", N / (b * l), kPa, _BOUNDS)
    surcharge = fill_weight(sheet, site)
    q = sheet.step("q", surcharge, kPa, BASES.clause("5.6.39")) if surcharge else None
    ground = LoadedGround(OwnStress(site, pile.top_in_ground), pile.toe_depth, Plan(b, l), p, q, pit=None)
    require_compressible_depth(site, ground, group.cap)
    along = spans_between(site, pile.top_in_ground, pile.toe_depth)
    below = spans_between(site, pile.toe_depth, pile.toe_depth + ground.compressible.H_c.value)
    _judge_base(sheet, ground, below)
    s_ef = layer_summation(sheet, ground, "s_ef")
    sheet.figure("stresses", block_section(site, group, ground), name=name)

    sheet.section("punching")
    if poisson_ratio:
        sheet.given("ν_0", poisson_ratio)
    E_1 = _mean(sheet, "E_1", along, [span.layer.need("modulus") for span in along], kPa)
    E_2 = _mean(sheet, "E_2", below, [span.layer.need("modulus") for span in below], kPa)
    ν_2 = _mean(sheet, "ν_2", below, [poisson_ratio_of(span, poisson_ratio) for span in below], ONE)
    A = sheet.given("A_p", pile.area, m2) if pile.area else section.area()

    def cell(a: Variable) -> tuple[Variable, ...]:
        P = computed("P", p * a**2, kN)
        Δs_p1 = computed("Δs_p1", pi * (1 - ν_2**2) * p / (4 * E_2) * (a - 1.5 * d), mm)
        Δs_p0 = computed("Δs_p0", (1 - ν_2**2) * (1 - d / a) * P / (d * E_2), mm)
        Δs_p = computed("Δs_p", Δs_p1 / (Δs_p1 / Δs_p0 * (1 - E_1 / E_2) + E_1 / E_2), mm)
        Δs_c = computed("Δs_c", P * (L - a if L > a else maximum(L - a, 0)) / (E_p * A), mm)
        return P, Δs_p1, Δs_p0, Δs_p, Δs_c, computed("s", s_ef + Δs_p + Δs_c, mm)

    P, Δs_p1, Δs_p0, Δs_p, Δs_c, s = cell(a)
    sheet.show(P, _PUNCHING)
    for step, formula in ((Δs_p1, "7.47"), (Δs_p0, "7.48"), (Δs_p, "7.46")):
        sheet.show(step, CODE.eq(formula))
    if not pile.area:
        sheet.show(A)
    sheet.show(Δs_c, CODE.eq("7.49"))
    # Rows farther apart than the piles in them leave each pile more than p·a².
    a_m = found("a", math.sqrt(b.value * l.value / len(group.points)), m)
    if limit and a_m > a and s.value <= limit.value < (s_m := cell(a_m)[-1]).value:
        sheet.breach("uneven-spacing", a=a_m, s=found("s", s_m.value, mm))

    for result, part in (("block_settlement", s_ef), ("punching_settlement", Δs_p), ("shaft_shortening", Δs_c)):
        sheet.result(result, part, mm, working=True)
    sheet.result("compressible_depth", ground.compressible.H_c, m, working=True)
    return sheet.show(s, CODE.eq("7.45"))


def _judge_base(sheet: Sheet, ground: LoadedGround, below: Sequence[Span]) -> None:
    """The block is a model of friction piles (7.4.1), on ground that СП 22.13330 treats as ordinary."""
    judge_compressible_depth(sheet, ground)
    if below[0].layer.soil == "rock":
        sheet.breach("block-on-rock", label=below[0].label)
    for span in below:
        doubt_softness(sheet, span, FLUID_ABOVE, "text.may_be_fluid")
    if fluid := next((span for span in below if is_fluid(span.layer)), None):
        sheet.breach("fluid-soil", label=fluid.label, I_L=fluid.layer.liquidity_index)


def _mean(sheet: Sheet, symbol: str, spans: Sequence[Span], values: Sequence[Quantity], unit: Unit) -> Variable:
    own = [named(f"{symbol[0]}_i", value, unit) for value in values]
    mean = mean_over(spans, own)
    return sheet.step(symbol, mean, unit, meaning=Phrase(f"symbols.block.{symbol}"), numbers_only=len(own) == 1)
