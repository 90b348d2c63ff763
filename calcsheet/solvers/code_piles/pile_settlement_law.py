"""The settlement of a long pile (formulas 7.34–7.37) and of a short one (7.38)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import ln, pi, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, MPa, m, mm
from calcsheet.sheet.variables import computed, found
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.code_piles.pile_settlement_ground import Zone
from calcsheet.solvers.code_piles.sources import CODE

_CLAUSE = CODE.clause("7.4.2")
_LEAST_SLENDERNESS = 5
_LONG_PILE_ABOVE = 7.5


@dataclass(frozen=True)
class Shaft:
    pile: Pile
    L: Variable
    d: Variable
    A: Variable


@dataclass(frozen=True)
class ElasticLaw:
    """`in_range` is false where a warning says that the formula does not cover this pile."""

    formula: Callable[[Expr], Expr]
    source: Source
    in_range: bool = True

    def at(self, N: Expr) -> Variable:
        return computed("s", self.formula(N), mm)


def shaft_of(sheet: Sheet, pile: Pile) -> Shaft:
    section = cross_section(sheet, pile)
    L = sheet.given("L", pile.length)
    A = sheet.show(section.area())
    if section.is_round:
        return Shaft(pile, L, section.width, A)
    return Shaft(pile, L, sheet.step("d", sqrt(4 * A / pi), m, _CLAUSE, meaning=Phrase("symbols.d_equivalent")), A)


def elastic_law(sheet: Sheet, shaft: Shaft, along: Zone, below: Zone) -> ElasticLaw:
    slenderness = sheet.step("λ_p", shaft.L / shaft.d)
    κ = sheet.step("κ", along.G * shaft.L / (below.G * shaft.d), ONE, _CLAUSE)
    is_slender, is_floating = bool(slenderness > _LEAST_SLENDERNESS), bool(κ > 1)
    if not is_slender:
        sheet.warn("pile-too-stocky", λ=slenderness)
    if not is_floating:
        sheet.warn("end-bearing-pile", κ=κ)
    if is_slender and is_floating:
        sheet.say("in_range")
    is_long = bool(κ > _LONG_PILE_ABOVE)
    sheet.say("long_pile" if is_long else "short_pile", κ=κ)
    ν = sheet.step("ν", (along.ν + below.ν) / 2, ONE, _CLAUSE)
    law = _long_pile(sheet, shaft, along, κ, ν) if is_long else _short_pile(sheet, shaft, below, κ, ν)
    return ElasticLaw(law.formula, law.source, law.in_range and is_slender and is_floating)


def _long_pile(sheet: Sheet, shaft: Shaft, along: Zone, κ: Variable, ν: Variable) -> ElasticLaw:
    L, d, G_1 = shaft.L, shaft.d, along.G
    k_ν = sheet.step("k_ν", _poisson_factor(ν), ONE, _CLAUSE)
    k_ν1 = sheet.step("k_ν1", _poisson_factor(along.ν), ONE, _CLAUSE)
    rigid = sheet.step("β′", 0.17 * ln(k_ν * κ), ONE, _CLAUSE)
    uniform = sheet.step("α′", 0.17 * ln(k_ν1 * L / d), ONE, _CLAUSE)
    if uniform.value <= 0:
        raise Refusal(Phrase("errors.wider_than_long"), shaft.L)
    E_p = sheet.given("E_p", shaft.pile.modulus, MPa)
    χ = sheet.step("χ", E_p * shaft.A / (G_1 * L**2), ONE, _CLAUSE)
    λ_1 = sheet.step("λ_1", 2.12 * χ**0.75 / (1 + 2.12 * χ**0.75), ONE, _CLAUSE)
    β = sheet.step("β", rigid / λ_1 + 0.3 * (1 - rigid / uniform) / χ, ONE, _CLAUSE)
    # Over soft ground the second term is negative, and for a very compressible shaft it outgrows the first.
    if β.value <= 0:
        raise Refusal(Phrase("errors.soft_below_toe", β=β))
    is_physical = β.value >= rigid.value
    if not is_physical:
        sheet.warn("soft-below-toe", β=β, rigid=rigid)
    return ElasticLaw(lambda N: β * (N / (G_1 * L)), CODE.eq("7.34"), is_physical)


def _poisson_factor(ν: Variable) -> Expr:
    return 2.82 - 3.78 * ν + 2.18 * ν**2


def _short_pile(sheet: Sheet, shaft: Shaft, below: Zone, κ: Variable, ν: Variable) -> ElasticLaw:
    sheet.assume("short_pile")
    table = CODE.table("7.18")
    if round(ν.value, 9) == 0.5:
        ζ_0 = sheet.show(found("ζ_0", 0.25), table, lead=Phrase("text.incompressible"))
    else:
        ζ_0 = sheet.step("ζ_0", (1 - 2 * ν) / (2 * ln(3 - 4 * ν)), ONE, _CLAUSE)
    m_ν = sheet.show(column("7.18", "m_nu").at(ν, "m_ν"), table, numbers_only=True)
    ζ = sheet.step("ζ′", ζ_0 / (1 + κ / m_ν), ONE, _CLAUSE)
    return ElasticLaw(lambda N: ζ * (N / (below.G * shaft.d)), CODE.eq("7.38"))
