"""Settlement of a single pile in elastic ground (СП 24.13330, clauses 7.4.2 and 7.4.3)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from calcsheet.project.ground.site import Site
from calcsheet.project.ground.soils import POISSON_RATIO
from calcsheet.project.kinds import Example, Flag, Link, Several
from calcsheet.project.model import Calculation
from calcsheet.project.structures.piles import PILE_LOAD, Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import ln, pi, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION, Source
from calcsheet.sheet.units import ONE, MPa, kN, kPa, m, mm
from calcsheet.sheet.variables import computed, found, named
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.cross_section import cross_section, shaft_modulus
from calcsheet.solvers.code_piles.elastic.chapter import introduce, settlement_chart, zones_scheme
from calcsheet.solvers.code_piles.elastic.conditions import (
    require_formula_range,
    require_friction_pile,
    require_mineral_base,
)
from calcsheet.solvers.code_piles.elastic.zones import ElasticSpan, deep_enough, poisson_ratio_of, zone_base, zone_rows
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.ground import Span, length_in_ground, require_pile_in_profile, spans_between, weighted_mean
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT
from calcsheet.solvers.method import Context, largest, method
from calcsheet.solvers.settlement import conclude_on_limit, require_settled_fill, warn_above_allowable, worked_load

_CLAUSE, _MEANS = CODE.clause("7.4.2"), CODE.clause("7.4.3")
_LONG_PILE_ABOVE = 7.5


class PileSettlement(Calculation):
    pile: Annotated[Pile, Link("piles"), Example("P3")]
    loads: Annotated[tuple[Quantity, ...], Several(PILE_LOAD), Example("[200 kN, 400 kN, 600 kN]")]
    poisson_ratio: Annotated[Quantity | None, POISSON_RATIO] = None
    extend_last_layer: Annotated[bool, Flag()] = False
    consolidated: Annotated[bool | None, Flag()] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("400 kN")] = None
    settlement_limit: Annotated[Quantity | None, SETTLEMENT_LIMIT, Example("20 mm")] = None

    def verify(self) -> None:
        self.together("design_load", "settlement_limit")
        if not self.design_load and all(load.value == 0 for load in self.loads):
            raise Refusal(Phrase("errors.no_load"), self.place_of("loads"))


@method(PileSettlement, CODE, governing=largest("settlement"))
def pile_settlement(sheet: Sheet, given: PileSettlement, context: Context) -> None:
    pile, name = given.pile, given.pile.own_name
    require_pile_in_profile(context.site, pile)
    introduce(sheet, pile)
    require_settled_fill(sheet, context, pile, given.consolidated)
    site = deep_enough(sheet, context.site, pile, given.extend_last_layer)
    sheet.scheme("scheme", zones_scheme(site, pile), pile=name)
    law = settlement_law(sheet, site, pile, given.poisson_ratio)

    sheet.section("settlement")
    N = worked_load(sheet, "N", given.design_load, given.loads)
    s = sheet.show(law.at(N), law.source)
    s_h = head_settlement(sheet, law.shaft, N, s)
    loads = [named("N", own, kN) for own in given.loads]
    points = [(N, s) if own.value == N.value else (own, law.at(own)) for own in loads]
    if any(own is not N for own, _ in points):
        sheet.table("settlements", ["N", "s"], points)
    sheet.figure("curve", settlement_chart((N, s), points, given.settlement_limit), pile=name)

    sheet.result("settlement", [own for _, own in points], mm, Phrase("results.settlement", loads=loads))
    if given.design_load:
        sheet.result("design_settlement", s_h, mm, Phrase("results.design_settlement", load=N))
    sheet.result("shaft_shear_modulus", law.along.G, MPa, working=True)
    sheet.result("toe_shear_modulus", law.below.G, MPa, working=True)
    sheet.conclude("settlement", pile=name, N=N, s=s)
    if s_h is not s:
        sheet.conclude("at_head", s=s_h)
    warn_above_allowable(sheet, context, pile, [N, *loads])
    if given.settlement_limit:
        s_u = sheet.given("s_u", given.settlement_limit)
        conclude_on_limit(sheet, s_u, sheet.check("settlement", s_h <= s_u, CODE.clause("7.1.16")), sheet.is_applicable)
    sheet.compare(name, Phrase("text.basis"), load=N, settlement=s)


def settlement_law(sheet: Sheet, site: Site, pile: Pile, poisson_ratio: Quantity | None) -> ElasticLaw:
    """Prints all that does not depend on the load, and holds the pile to both clauses' conditions."""
    sheet.section("ground")
    along, below = elastic_zones(sheet, site, pile, poisson_ratio)
    sheet.section("pile")
    return elastic_law(sheet, shaft_of(sheet, pile), along, below)


@dataclass(frozen=True)
class Zone:
    """Mean elastic constants over a range of depths."""

    G: Variable
    ν: Variable


def elastic_zones(sheet: Sheet, site: Site, pile: Pile, poisson_ratio: Quantity | None) -> tuple[Zone, Zone]:
    """The zone along the pile and the zone below it. `poisson_ratio` serves the layers that have none."""
    along = spans_between(site, pile.top_in_ground, pile.toe_depth)
    below = spans_between(site, pile.toe_depth, zone_base(pile))
    require_mineral_base(sheet, below)
    require_friction_pile(sheet, below[0])
    if poisson_ratio:
        needed = any(span.layer.poisson_ratio is None for span in (*along, *below))
        sheet.given("ν_0", poisson_ratio, note=None if needed else Phrase("text.ratio_not_needed"))
    upper, lower = ([_elastic(span, poisson_ratio) for span in spans] for spans in (along, below))

    sheet.show(upper[0].G, _MEANS, lead=Phrase("text.first_shear_modulus", label=upper[0].span.label))
    rows = [*zone_rows(upper, Phrase("text.along")), *zone_rows(lower, Phrase("text.below"))]
    sheet.table("zones", ["zone", "layer", "soil", "depths", "h_i", "E_i", "ν_i", "G_i"], rows)
    return _mean(sheet, upper, 1), _mean(sheet, lower, 2) if len(lower) > 1 else _one_layer_below(sheet, lower[0])


def _elastic(span: Span, poisson_ratio: Quantity | None) -> ElasticSpan:
    ratio = poisson_ratio_of(span, poisson_ratio)
    E, ν = named("E_i", span.layer.need("modulus"), MPa), named("ν_i", ratio)
    return ElasticSpan(span, span.height(), E, ν, computed("G_i", E / (2 * (1 + ν)), kPa))


def _one_layer_below(sheet: Sheet, part: ElasticSpan) -> Zone:
    """Worked afresh, since the G_i printed above is that of the first layer along the pile."""
    assert part.G.formula
    return Zone(sheet.step("G_2", part.G.formula, kPa, _MEANS), sheet.step("ν_2", part.ν, ONE, _MEANS))


def _mean(sheet: Sheet, parts: Sequence[ElasticSpan], index: int) -> Zone:
    heights = [part.h for part in parts]
    G = sheet.step(f"G_{index}", weighted_mean([part.G for part in parts], heights), kPa, _MEANS)
    return Zone(G, sheet.step(f"ν_{index}", weighted_mean([part.ν for part in parts], heights), ONE, _MEANS))


@dataclass(frozen=True)
class Shaft:
    """`L` is the length in natural ground, and `A` the area that is compressed."""

    pile: Pile
    L: Variable
    d: Variable
    A: Variable


def shaft_of(sheet: Sheet, pile: Pile) -> Shaft:
    section = cross_section(sheet, pile)
    L, A, d = length_in_ground(sheet, pile), sheet.show(section.area()), section.width
    if not section.is_round:
        d = sheet.step("d", sqrt(4 * A / pi), m, CODE.eq("7.39"), meaning=Phrase("symbols.d_equivalent"))
    return Shaft(pile, L, d, sheet.given("A_p", pile.area) if pile.area else A)


@dataclass(frozen=True)
class ElasticLaw:
    """`in_range` is false where a breach says that the formula does not cover this pile. `ν` is the zones' mean."""

    formula: Callable[[Expr], Expr]
    source: Source
    in_range: bool = True
    shaft: Shaft = field(kw_only=True)
    along: Zone = field(kw_only=True)
    below: Zone = field(kw_only=True)
    ν: Variable = field(kw_only=True)

    def at(self, N: Expr) -> Variable:
        return computed("s", self.formula(N), mm)


def elastic_law(sheet: Sheet, shaft: Shaft, along: Zone, below: Zone) -> ElasticLaw:
    slenderness = sheet.step("λ_p", shaft.L / shaft.d)
    κ = sheet.step("κ", along.G * shaft.L / (below.G * shaft.d), ONE, _CLAUSE)
    require_formula_range(sheet, slenderness, κ)
    is_long = bool(κ > _LONG_PILE_ABOVE)
    sheet.say("long_pile" if is_long else "short_pile", κ=κ)
    ν = sheet.step("ν", (along.ν + below.ν) / 2, ONE, _CLAUSE)
    formula = _long_pile(sheet, shaft, along, κ, ν) if is_long else _short_pile(sheet, shaft, below, κ, ν)
    source = CODE.eq("7.34" if is_long else "7.38")
    return ElasticLaw(formula, source, sheet.is_applicable, shaft=shaft, along=along, below=below, ν=ν)


def _long_pile(sheet: Sheet, shaft: Shaft, along: Zone, κ: Variable, ν: Variable) -> Callable[[Expr], Expr]:
    L, d, G_1 = shaft.L, shaft.d, along.G
    k_ν = sheet.step("k_ν", poisson_factor(ν), ONE, CODE.eq("7.37"))
    k_ν1 = sheet.step("k_ν1", poisson_factor(along.ν), ONE, CODE.eq("7.37"))
    rigid = sheet.step("β′", 0.17 * ln(k_ν * κ), ONE, _CLAUSE)
    uniform = sheet.step("α′", 0.17 * ln(k_ν1 * L / d), ONE, _CLAUSE)
    if uniform.value <= 0:
        raise Refusal(Phrase("errors.wider_than_long"), shaft.L)
    E_p = shaft_modulus(sheet, shaft.pile)
    χ = sheet.step("χ", E_p * shaft.A / (G_1 * L**2), ONE, _CLAUSE)
    λ_1 = sheet.step("λ_1", 2.12 * χ**0.75 / (1 + 2.12 * χ**0.75), ONE, CODE.eq("7.36"))
    β = sheet.step("β", rigid / λ_1 + 0.3 * (1 - rigid / uniform) / χ, ONE, CODE.eq("7.35"))
    # Over soft ground the second term is negative, and for a very compressible shaft it outgrows the first.
    if β.value <= 0:
        raise Refusal(Phrase("errors.soft_below_toe", β=β))
    if β.value < rigid.value:
        sheet.breach("soft-below-toe", β=β, rigid=rigid)
    return lambda N: β * (N / (G_1 * L))


def poisson_factor(ν: Variable) -> Expr:
    return 2.82 - 3.78 * ν + 2.18 * ν**2


def _short_pile(sheet: Sheet, shaft: Shaft, below: Zone, κ: Variable, ν: Variable) -> Callable[[Expr], Expr]:
    sheet.assume("short_pile")
    table = CODE.table("7.18")
    if round(ν.value, 9) == 0.5:
        ζ_0 = sheet.show(found("ζ_0", 0.25), table, lead=Phrase("text.incompressible"))
    else:
        ζ_0 = sheet.step("ζ_0", (1 - 2 * ν) / (2 * ln(3 - 4 * ν)), ONE, _CLAUSE)
    m_ν = sheet.show(column("7.18", "m_nu").at(ν, "m_ν"), table, numbers_only=True)
    ζ = sheet.step("ζ′", ζ_0 / (1 + κ / m_ν), ONE, _CLAUSE)
    return lambda N: ζ * (N / (below.G * shaft.d))


def head_settlement(sheet: Sheet, shaft: Shaft, N: Expr, s: Variable) -> Variable:
    """The code's s is at the ground, and a head above it also sinks by the free length's shortening."""
    if not shaft.pile.free_length:
        return s
    L_0, E_p = named("L_0", quantity(shaft.pile.free_length, m)), named("E_p", shaft.pile.shaft_modulus, MPa)
    return sheet.step("s_h", s + N * L_0 / (E_p * shaft.A), mm, EXTENSION)
