"""A driven pile's capacity from its set under a hammer blow (СП 24.13330, clause 7.3.7)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.columns import placed
from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, default
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m, m2, mm
from calcsheet.solvers.code_piles.allowable_load import (
    CHECK_CLAUSE,
    allowable_load,
    importance_factor,
    reliability_factor,
    required_capacity,
)
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.drag import FieldTest, conclude_on_drag, lost_to_drag, net_capacity
from calcsheet.solvers.field_tests.dynamic.conditions import require_formula_range
from calcsheet.solvers.field_tests.dynamic.formulas import (
    CLAUSE,
    SMALLEST_PLAIN_SET,
    Blow,
    ElasticFormula,
    Hammer,
    PlainFormula,
    blow_of,
    elastic_formula,
    plain_formula,
)
from calcsheet.solvers.field_tests.dynamic.set_chart import set_chart
from calcsheet.solvers.field_tests.schemes import blow_scheme
from calcsheet.solvers.field_tests.several_tests import least_of_tests, require_statistics_agree
from calcsheet.solvers.field_tests.verdict import conclude_if_proved
from calcsheet.solvers.ground import length_in_ground, require_pile_in_profile
from calcsheet.solvers.measures import DESIGN_LOAD
from calcsheet.solvers.method import Context, least, method


class DynamicTest(FieldTest):
    pile: Annotated[Pile, Link("piles", ("driven",)), Example("P2")]
    hammer: Annotated[Hammer, Link("equipment", ("drop_hammer", "diesel_hammer")), Example("D1")]
    set: Annotated[Quantity | None, Measure(mm, 0, 500), Example("5 mm")] = None
    elastic_set: Annotated[Quantity | None, Measure(mm, 0.01, 100)] = None
    follower_weight: Annotated[Quantity | None, Measure(kN, 0, 500)] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("500 kN")] = None
    fuel: Annotated[bool | None, Flag()] = None
    rebound: Annotated[Quantity | None, Measure(m, 0, 3)] = None

    def verify(self) -> None:
        super().verify()
        if not self.set and (self.elastic_set or not self.design_load):
            raise Refusal(Phrase("errors.no_set" if self.elastic_set else "errors.no_set_or_load"), self)
        if self.hammer.type == "drop_hammer":
            self.refuse_unused("fuel", "rebound", because="type: drop_hammer")
        if self.is_hard_driving and not self.elastic_set:
            raise Refusal(Phrase("errors.no_elastic_set", set=self.set), self.set)

    @property
    def is_hard_driving(self) -> bool:
        return self.set is not None and self.set.value < SMALLEST_PLAIN_SET.value

    @property
    def usual_reliability(self) -> float:
        return ElasticFormula.reliability if self.is_hard_driving else PlainFormula.reliability


@method(DynamicTest, CODE, governing=least("capacity"))
def dynamic_test(sheet: Sheet, given: DynamicTest, context: Context) -> None:
    pile, name = given.pile, given.pile.own_name
    _introduce(sheet, given)
    require_formula_range(sheet, pile)
    s_a = sheet.given("s_a", given.set, mm) if given.set else None
    unused = None if given.is_hard_driving else Phrase("text.not_needed")
    s_el = sheet.given("s_el", given.elastic_set, mm, note=unused) if given.elastic_set else None
    section = cross_section(sheet, pile)

    sheet.section("blow")
    blow = blow_of(sheet, given.hammer, pile, given.fuel is not False, given.rebound)
    if not s_a:
        _design_set_alone(sheet, given, context, blow, sheet.show(section.area()))
        return
    sheet.scheme("scheme", blow_scheme(pile, blow, s_a, has_follower=bool(given.follower_weight)), pile=name)

    sheet.section("capacity")
    sheet.say("hard_driving" if given.is_hard_driving else "plain_driving", s_a=s_a)
    A = sheet.show(section.area())
    formula: PlainFormula | ElasticFormula
    if s_el and given.is_hard_driving:
        A_f = sheet.step("A_f", sheet.show(section.perimeter()) * _length_in_contact(sheet, pile, context), m2)
        formula = elastic_formula(sheet, blow, A, A_f, s_el)
    else:
        formula = plain_formula(sheet, blow, A, given.follower_weight)
    F_u = sheet.step("F_u", formula.resistance(s_a), kN, CODE.eq(formula.number))
    F_d = least_of_tests(sheet, given, context, F_u)
    outcome = "least_capacity" if F_d.value < F_u.value else "capacity"
    lost = lost_to_drag(sheet, given, context, pile)
    F_d = net_capacity(sheet, F_d, lost)
    allowance = allowable_load(sheet, given, F_d, structure_class=context.structure_class)
    require_statistics_agree(sheet, given, context, F_u, allowance, lost)
    sheet.conclude(outcome, pile=name, s_a=s_a, F_u=F_u, F_d=F_d, allowable=allowance.load)
    conclude_on_drag(sheet, lost)
    conclude_if_proved(sheet, allowance, sheet.is_applicable)
    sheet.compare(name, Phrase("text.basis"), capacity=F_d, allowable_load=allowance.load)

    formulas, required = [formula], None
    if allowance.N:
        sheet.section("required_set")
        γ_cg = allowance.γ_cg
        if not isinstance(formula, PlainFormula):
            formula = plain_formula(sheet, blow, A, given.follower_weight)
            formulas.append(formula)
            if not given.reliability_factor and γ_cg.value < formula.reliability:
                # The set is found from formula 7.22, so a pile driven to it will be checked with that formula's factor.
                γ_cg = sheet.given("γ′_c,g", default(formula.reliability), note=CHECK_CLAUSE)
                sheet.say("own_reliability", γ=γ_cg)
        F_req = required_capacity(sheet, γ_cg, allowance.γ_n, allowance.N)
        required = _required_set(sheet, given, formula, F_req, lost)
    sheet.figure("curve", set_chart(formulas, (s_a.to(mm), F_u.value), required), pile=name)


def _design_set_alone(sheet: Sheet, given: DynamicTest, context: Context, blow: Blow, A: Variable) -> None:
    formula = plain_formula(sheet, blow, A, given.follower_weight)
    sheet.section("required_set")
    N, γ_n = sheet.given("N", given.need("design_load")), importance_factor(sheet, given, context.structure_class)
    γ_cg = reliability_factor(sheet, given, N.value, given.single_pile)
    lost = lost_to_drag(sheet, given, context, given.pile)
    s_req, F_req = _required_set(sheet, given, formula, required_capacity(sheet, γ_cg, γ_n, N), lost)
    scheme = blow_scheme(given.pile, blow, s_req, has_follower=bool(given.follower_weight))
    sheet.scheme("design_scheme", scheme, pile=given.pile.own_name)
    sheet.figure("curve", set_chart([formula], None, (s_req, F_req)), pile=given.pile.own_name)


def _required_set(
    sheet: Sheet, given: DynamicTest, formula: PlainFormula, F_req: Variable, lost: Variable | None
) -> tuple[Variable, Variable]:
    """The set at which the allowable load equals the design load, and the resistance there."""
    if lost:
        F_req = sheet.step("F′_req", F_req + lost, kN, CLAUSE)
    s_req = sheet.step("s_req", formula.set_for(F_req), mm, CODE.eq("7.22"))
    sheet.result("required_set", s_req, mm)
    if s_req < number(SMALLEST_PLAIN_SET.value, m):
        # Beside a measured set, this takes nothing from the capacity that was found.
        (sheet.warn if given.set else sheet.breach)("heavier-hammer-needed", s_req=s_req)
        sheet.conclude("heavier_hammer", s_req=s_req)
    elif not given.set:
        sheet.conclude(
            "design_set" if sheet.is_applicable else "design_set_unproven",
            pile=given.pile.own_name,
            N=given.design_load,
            s_req=s_req,
        )
    else:
        sheet.conclude("required_set_of_others" if given.is_hard_driving else "required_set", s_req=s_req)
    return s_req, F_req


def _length_in_contact(sheet: Sheet, pile: Pile, context: Context) -> Variable:
    """The site matters, and is read, only where the pile stands above the natural ground somewhere."""
    if context.written_site and any(placed(pile, context.written_at(own)).free_length for own in context.boreholes):
        require_pile_in_profile(context.site, pile)
        return length_in_ground(sheet, pile)
    sheet.assume("whole_shaft")
    return sheet.given("L", pile.length)


def _introduce(sheet: Sheet, given: DynamicTest) -> None:
    name = given.pile.own_name
    sheet.entitle("" if given.set else "design_set", pile=name)
    sheet.describe("purpose" if given.set else "design_purpose", pile=name, source=CLAUSE)
    for assumption in ("range", "after_rest") if given.set else ("range", "control", "own_weight"):
        sheet.assume(assumption)
    sheet.assume("soil_to_go")
    if given.fuel is False:
        sheet.assume("without_fuel")
    if given.is_hard_driving:
        sheet.assume("no_heavier_hammer")
        if given.follower_weight:
            sheet.warn("follower-ignored", weight=given.follower_weight)
