"""Strength of a reinforced concrete pile's normal section (СП 24.13330, 7.1.8 to 7.1.10; СП 63.13330, 8.1)."""

from __future__ import annotations

from functools import cached_property

from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import CONCRETE_WEIGHT
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import absolute
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import kN, kN_m, kN_m3, kNm, m
from calcsheet.solvers.code_piles.sources import CODE, CONCRETE_CODE
from calcsheet.solvers.concrete import cautions
from calcsheet.solvers.concrete.eccentricity import deflection_factor, initial_eccentricity
from calcsheet.solvers.concrete.figures import interaction_chart, section_drawing
from calcsheet.solvers.concrete.inputs import PileStrength
from calcsheet.solvers.concrete.round_section import Round
from calcsheet.solvers.concrete.section import Section, reinforced_section
from calcsheet.solvers.concrete.square_section import BUCKLING_FACTORS, Square, axial_capacity
from calcsheet.solvers.concrete.worse_cases import worse_cases
from calcsheet.solvers.method import Context, method
from calcsheet.solvers.pile_groups.importance import importance_of


class _Member:
    """The pile, with the dimensions that bending needs printed when it first needs them."""

    def __init__(self, sheet: Sheet, pile: Pile, section: Section) -> None:
        self.sheet, self.pile, self.section = sheet, pile, section

    @cached_property
    def shape(self) -> Square | Round:
        cautions.require_bending_formulas(self.pile)
        return Round.of(self.sheet, self.section) if self.section.is_round else Square.of(self.sheet, self.section)

    @cached_property
    def bending_capacity(self) -> Variable:
        return self.shape.in_bending(self.sheet)


@method(PileStrength, CONCRETE_CODE, CODE)
def pile_strength(sheet: Sheet, given: PileStrength, context: Context) -> None:
    member = _in_service(sheet, given, context)
    if given.force.value > 0 and sheet.passes:
        _try_worse_cases(sheet, given, context)
    if given.pile.type == "driven":
        _lifting(sheet, given, member)


def _try_worse_cases(sheet: Sheet, given: PileStrength, context: Context) -> None:
    """A pass must not rest on their absence. Each is tried on top of those before it that hold."""
    γ_n = importance_of(Sheet(), context, given.importance_factor, given.force, given.moment)
    worse = given.model_copy(update={"importance_factor": quantity(γ_n.value) if γ_n else None})
    for case in worse_cases(given, context):
        trial, scratch = worse.model_copy(update=case.changes), Sheet()
        _in_service(scratch, trial, context)
        if scratch.passes:
            sheet.assume(case.code, **case.values)
            worse = max(trial, worse, key=lambda own: own.effective_length)
        else:
            sheet.breach(case.code, "", **case.values)


def _in_service(sheet: Sheet, given: PileStrength, context: Context) -> _Member:
    pile, name = given.pile, given.pile.own_name
    concrete, bars = cautions.require_reinforcement(pile)
    action = "compression" if given.force.value > 0 else "tension" if given.force.value < 0 else "bending"
    cautions.introduce(sheet, pile, bars, action, context)
    force = sheet.given("N", given.force, kN)
    moment = sheet.given("M", given.moment, kNm) if given.moment else None
    section = reinforced_section(sheet, pile, concrete, bars, given.concreting_factor)
    sheet.scheme("section", section_drawing(section), pile=name)
    member = _Member(sheet, pile, section)

    sheet.section(action)
    γ_n = importance_of(sheet, context, given.importance_factor, given.force, given.moment)
    N, M = _magnitude(sheet, force, γ_n), _magnitude(sheet, moment, γ_n)
    λ = None
    if N and force > 0:
        λ = _compression(sheet, given, member, N, M)
    elif N:
        _tension(sheet, member, N, M)
    elif M:
        sheet.check("strength", M <= member.bending_capacity, CONCRETE_CODE.eq("8.3"))
        _record_moments(sheet, member, 0, M, member.bending_capacity)
    cautions.check_detailing(sheet, pile, section, bars, λ)
    outcome = "strong_enough" if sheet.checks[-1].ok else "too_weak"
    sheet.conclude(outcome, pile=name, loads=[equation(load) for load in (force, moment) if load])
    return member


def _magnitude(sheet: Sheet, load: Variable | None, γ_n: Variable | None) -> Variable | None:
    """The load as the formulas take it: factored, and without its sign. A load of zero is none."""
    if load is None or load.value == 0:
        return None
    if γ_n is None and load > 0:
        return load
    size = load if load > 0 else absolute(load)
    return sheet.step(f"{load.symbol}_d", γ_n * size if γ_n else size, load.unit)


def _compression(sheet: Sheet, given: PileStrength, member: _Member, N: Variable, M: Variable | None) -> Variable:
    """Returns the slenderness."""
    section, length = member.section, given.need("buckling_length")
    l_0 = l = sheet.given("l_1" if given.length_factor else "l_0", length, m)
    if given.length_factor:
        l_0 = sheet.step("l_0", sheet.given("μ", given.length_factor) * l, m, CONCRETE_CODE.clause("8.1.17"))
    λ = sheet.step("λ", section.slenderness(l_0))
    e_0 = initial_eccentricity(sheet, section, N, M, l, given.indeterminate)

    factors = None if section.is_round else BUCKLING_FACTORS.get(section.concrete)
    if factors and e_0 <= section.h / 30 and l_0 / section.h <= 20:
        N_ult = axial_capacity(sheet, section, factors, l_0)
        sheet.check("strength", N <= N_ult, CONCRETE_CODE.eq("8.16"))
        sheet.result("axial_capacity", N_ult, kN)
        return λ

    shape = member.shape
    if isinstance(shape, Round) and N >= shape.squash_load:
        sheet.check("strength", N < shape.squash_load, CONCRETE_CODE.clause("Д.2"))
    elif η := deflection_factor(sheet, shape, N, e_0, l_0, λ):
        M_η = sheet.step("M_η", N * e_0 * η, kNm)
        if isinstance(shape, Square):
            e = sheet.step("e", e_0 * η + (shape.h_0 - section.a) / 2, m, CONCRETE_CODE.eq("8.11"))
            M_ult, M_u = shape.in_compression(sheet, N)
            sheet.check("strength", N * e <= M_ult, CONCRETE_CODE.eq("8.10"))
            sheet.show(M_u)
        else:
            M_u = shape.in_compression(sheet, N)
            sheet.check("strength", M_η <= M_u, CONCRETE_CODE.eq("Д.6"))
        _record_moments(sheet, member, N.value, M_η, M_u)
    return λ


def _tension(sheet: Sheet, member: _Member, N: Variable, M: Variable | None) -> None:
    section = member.section
    sheet.assume("anchored")
    if M is None or (section.is_round and N >= section.R_s * section.A_tot):
        N_ult = sheet.step("N_ult", section.R_s * section.A_tot, kN, CONCRETE_CODE.eq("8.19"))
        sheet.check("strength", N < N_ult if M else N <= N_ult, CONCRETE_CODE.eq("8.18"))
        sheet.result("axial_capacity", N_ult, kN)
        return
    if isinstance(shape := member.shape, Square):
        e = sheet.step("e′", M / N + (shape.h_0 - section.a) / 2, m)
        if e > shape.h_0 - section.a:
            sheet.say("no_compressed_zone")
        M_ult, M_u = shape.in_tension(sheet, N)
        sheet.check("strength", N * e <= M_ult, CONCRETE_CODE.eq("8.21"))
        sheet.show(M_u)
    else:
        M_u = sheet.show(shape.in_tension(N, member.bending_capacity), EXTENSION)
        sheet.check("strength", M <= M_u)
    _record_moments(sheet, member, -N.value, M, M_u)


def _record_moments(sheet: Sheet, member: _Member, force: float, M: Variable, M_u: Variable) -> None:
    sheet.result("design_moment", M, kNm)
    sheet.result("moment_capacity", M_u, kNm)
    if force:
        sheet.figure("interaction", interaction_chart(member.shape, (M.value, force)))


def _lifting(sheet: Sheet, given: PileStrength, member: _Member) -> None:
    """Held 0.3 of its length from the head, the pile bends most at the sling: 0.045·q·L², against 0.041 in the span."""
    pile, source = member.pile, CODE.clause("7.1.10")
    sheet.section("lifting")
    L = sheet.given("L_t", quantity(pile.full_length, m))
    if pile.weight:
        weight = sheet.given("W", pile.weight) / L
    else:
        weight = sheet.constant("γ_b", CONCRETE_WEIGHT, kN_m3, note=Phrase("origins.default")) * member.section.A
    if given.lifted_length:
        if given.lifted_length.value > L.value:
            raise Refusal(Phrase("errors.long_segment", length=L), given.lifted_length)
        L = sheet.given("L_1", given.lifted_length)
    q = sheet.step("q", sheet.constant("k_d", 1.5, note=source) * weight, kN_m, source)
    M_l = sheet.step("M_l", q * (0.3 * L) ** 2 / 2, kNm, source.rederived)
    lifts = sheet.check("lifting", M_l <= member.bending_capacity, source)
    sheet.result("lifting_moment", M_l, kNm, working=True)
    sheet.conclude("lifts" if lifts else "breaks_in_lifting")
