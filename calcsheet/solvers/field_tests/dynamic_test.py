"""A driven pile's capacity from its set under a hammer blow (СП 24.13330, clause 7.3.7)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import GPa, kN, m, m2, mm
from calcsheet.solvers.code_piles.allowable_load import (
    CHECK_CLAUSE,
    Allowance,
    LoadCheck,
    allowable_load,
    required_capacity,
)
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.driving_formulas import (
    CLAUSE,
    SMALLEST_PLAIN_SET,
    ElasticFormula,
    Hammer,
    PlainFormula,
    blow_of,
    elastic_formula,
    plain_formula,
)
from calcsheet.solvers.field_tests.schemes import blow_scheme
from calcsheet.solvers.field_tests.set_chart import set_chart
from calcsheet.solvers.field_tests.verdict import conclude_if_proved
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context, method

_LONGEST_PILE = quantity(20, m)
_CONCRETE_MODULI = quantity(15, GPa), quantity(60, GPa)


class DynamicTest(LoadCheck):
    pile: Annotated[Pile, Link("piles", ("driven",)), Example("P2")]
    hammer: Annotated[Hammer, Link("equipment", ("drop_hammer", "diesel_hammer")), Example("D1")]
    set: Annotated[Quantity, Measure(mm, 0, 500), Example("5 mm")]
    elastic_set: Annotated[Quantity | None, Measure(mm, 0.01, 100)] = None
    follower_weight: Annotated[Quantity | None, Measure(kN, 0, 500)] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("500 kN")] = None

    def verify(self) -> None:
        if self.is_hard_driving and not self.elastic_set:
            raise Refusal(Phrase("errors.no_elastic_set", set=self.set), self.set)

    @property
    def is_hard_driving(self) -> bool:
        return self.set.value < SMALLEST_PLAIN_SET.value


@method(DynamicTest, CODE)
def dynamic_test(sheet: Sheet, given: DynamicTest, context: Context) -> None:
    pile, name = given.pile, given.pile.own_name
    _introduce(sheet, given)
    in_range = _warn_outside_range(sheet, pile)
    s_a = sheet.given("s_a", given.set, mm)
    unused = None if given.is_hard_driving else Phrase("text.not_needed")
    s_el = sheet.given("s_el", given.elastic_set, mm, note=unused) if given.elastic_set else None
    section = cross_section(sheet, pile)

    sheet.section("blow")
    blow = blow_of(sheet, given.hammer, pile)
    sheet.scheme("scheme", blow_scheme(pile, blow, s_a, has_follower=bool(given.follower_weight)), pile=name)

    sheet.section("capacity")
    sheet.say("hard_driving" if given.is_hard_driving else "plain_driving", s_a=s_a)
    A = sheet.show(section.area())
    formula: PlainFormula | ElasticFormula
    if s_el and given.is_hard_driving:
        A_f = sheet.step("A_f", sheet.show(section.perimeter()) * sheet.given("L", pile.length), m2)
        formula = elastic_formula(sheet, blow, A, A_f, s_el)
    else:
        formula = plain_formula(sheet, blow, A, given.follower_weight)
    lead = Phrase("text.capacity_of_one_pile")
    F_d = sheet.step("F_d", formula.resistance(s_a), kN, CODE.eq(formula.number), lead=lead)
    sheet.result("capacity", F_d, kN)
    allowance = allowable_load(sheet, given, F_d, formula.reliability)
    sheet.conclude("capacity", pile=name, s_a=s_a, F_d=F_d, allowable=allowance.load)
    if allowance.N and not in_range:
        sheet.verdict("applicability", False, Phrase("text.not_applicable"))
    conclude_if_proved(sheet, allowance, in_range)
    sheet.compare(name, Phrase("text.basis"), capacity=F_d, allowable_load=allowance.load)

    formulas, required = [formula], None
    if allowance.N:
        sheet.section("required_set")
        if not isinstance(formula, PlainFormula):
            formula = plain_formula(sheet, blow, A, given.follower_weight)
            formulas.append(formula)
        required = _required_set(sheet, given, formula, allowance)
    sheet.figure("curve", set_chart(formulas, (s_a.to(mm), F_d.value), required), pile=name)


def _introduce(sheet: Sheet, given: DynamicTest) -> None:
    sheet.entitle(pile=given.pile.own_name)
    sheet.describe("purpose", pile=given.pile.own_name, source=CLAUSE)
    for assumption in ("range", "after_rest", "one_pile"):
        sheet.assume(assumption)
    if given.is_hard_driving:
        sheet.assume("whole_shaft")
        if given.follower_weight:
            sheet.warn("follower-ignored", weight=given.follower_weight)


def _warn_outside_range(sheet: Sheet, pile: Pile) -> bool:
    """Returns whether the formulas cover the pile."""
    is_too_long = pile.length.value > _LONGEST_PILE.value
    if is_too_long:
        sheet.warn("pile-too-long", length=pile.length, limit=_LONGEST_PILE)
    softest, stiffest = _CONCRETE_MODULI
    is_concrete = softest.value <= pile.modulus.value <= stiffest.value
    if not is_concrete:
        sheet.warn("pile-not-concrete", modulus=pile.modulus)
    return is_concrete and not is_too_long


def _required_set(
    sheet: Sheet, given: DynamicTest, formula: PlainFormula, allowance: Allowance
) -> tuple[Variable, Variable]:
    """The set at which the allowable load equals the design load, and the resistance there."""
    assert allowance.N
    γ_cg = allowance.γ_cg
    if given.is_hard_driving and not given.reliability_factor:
        # The set is found from formula 7.22, so a pile driven to it will be checked with that formula's factor.
        γ_cg = sheet.given("γ′_c,g", default(formula.reliability), note=CHECK_CLAUSE)
        sheet.say("own_reliability", γ=γ_cg)
    F_req = required_capacity(sheet, γ_cg, allowance.γ_n, allowance.N)
    s_req = sheet.step("s_req", formula.set_for(F_req), mm, CODE.eq("7.22"))
    sheet.result("required_set", s_req, mm)
    if s_req < number(SMALLEST_PLAIN_SET.value, m):
        sheet.warn("heavier-hammer-needed", s_req=s_req)
        sheet.conclude("heavier_hammer", s_req=s_req)
    else:
        sheet.conclude("required_set_of_others" if given.is_hard_driving else "required_set", s_req=s_req)
    return s_req, F_req
