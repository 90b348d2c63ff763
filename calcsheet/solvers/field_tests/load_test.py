"""A pile's capacity from a static load test (СП 24.13330, clauses 7.3.3–7.3.5)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import interpolate, minimum
from calcsheet.sheet.phrase import ChapterLink, Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.code_piles.allowable_load import BY_STATIC_TEST, Allowance, allowable_load
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.drag import FieldTest, conclude_on_drag, lost_to_drag, net_capacity
from calcsheet.solvers.field_tests.schemes import loading_scheme
from calcsheet.solvers.field_tests.several_tests import least_of_tests, like_tests, require_statistics_agree
from calcsheet.solvers.field_tests.static.chin import chin_load
from calcsheet.solvers.field_tests.static.davisson import davisson_line, davisson_load
from calcsheet.solvers.field_tests.static.load_curve import LoadStep, first_crossing, load_steps
from calcsheet.solvers.field_tests.static.plunging import sign_of_plunge
from calcsheet.solvers.field_tests.static.record_display import record_chart, show_record
from calcsheet.solvers.load_records import LOAD_RECORD, LoadReading, LoadRecord, interpreted
from calcsheet.solvers.load_records.oddities import point_out_oddities
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT
from calcsheet.solvers.method import Context, method

_CLAUSE = CODE.clause("7.3.5")
_COARSEST_STEP = 0.1001
_BY_TABLES = ("pile_capacity", "rit_capacity")
_EXAMPLE = """[{load: 200 kN, settlement: 1.2 mm}, {load: 400 kN, settlement: 3.2 mm}, \
{load: 600 kN, settlement: 6.5 mm}, {load: 800 kN, settlement: 12 mm}, {load: 1000 kN, settlement: 26 mm}]"""


class LoadTest(FieldTest):
    measured: Annotated[tuple[LoadReading, ...], LOAD_RECORD, Example(_EXAMPLE)]
    settlement_limit: Annotated[Quantity, SETTLEMENT_LIMIT, Example("10 cm")]
    pile: Annotated[Pile | None, Link("piles"), Example("P2")] = None
    plunged: Annotated[bool, Flag()] = False
    chin_from: Annotated[Quantity | None, Measure(kN, 0, DESIGN_LOAD.high)] = None
    computed_capacity: Annotated[Quantity | None, DESIGN_LOAD] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("600 kN")] = None

    @property
    def usual_reliability(self) -> float:
        return BY_STATIC_TEST


@method(LoadTest, CODE)
def load_test(sheet: Sheet, given: LoadTest, context: Context) -> None:
    record = interpreted(given.measured)
    steps = _first_loading(given, record)
    # The step on which a pile plunged has no steady settlement, so nothing is interpolated towards it.
    stable = steps[:-1] if given.plunged else steps
    subject = Phrase("text.of_named_pile", name=given.pile.own_name) if given.pile else Phrase("text.of_pile")
    _introduce(sheet, given, subject, steps[-1], [own.id for own in like_tests(given, context)])

    sheet.section("record")
    show_record(sheet, record, steps)

    sheet.section("capacity")
    s_u, ζ = sheet.given("s_u,mt", given.settlement_limit), sheet.constant("ζ", 0.2, note=_CLAUSE)
    s_cr = sheet.step("s_cr", minimum(ζ * s_u, number(40, mm)), mm, CODE.eq("7.21"))
    F_u, rule = _ultimate_resistance(sheet, stable, steps[-1], s_cr)
    remarks = _compare_with_computed(sheet, given, F_u, s_cr if rule == "not_reached" else None)
    if rule == "not_reached":
        _require_tables_capacity(sheet, given, context)
    F_d = least_of_tests(sheet, given, context, F_u)
    lost = lost_to_drag(sheet, given, context, given.pile)
    F_d = net_capacity(sheet, F_d, lost)
    allowance = allowable_load(sheet, given, F_d, structure_class=context.structure_class)
    point_out_oddities(sheet, record, F_u, s_cr)
    _warn_of_plunge(sheet, given, record, steps, allowance, lost)
    require_statistics_agree(sheet, given, context, F_u, allowance, lost)
    if "least_capacity" in sheet.results:
        sheet.conclude("least", pile=subject, F_u=F_u, F_d=F_d, allowable=allowance.load)
    else:
        sheet.conclude(rule, pile=subject, F_d=F_d, s=s_cr, allowable=allowance.load)
    conclude_on_drag(sheet, lost)
    sheet.conclusions += remarks
    allowance.conclude(sheet)
    figures = {"capacity": F_d, "allowable_load": allowance.load}
    if allowance.N and (s_N := _design_settlement(sheet, stable, allowance.N)):
        figures |= {"load": allowance.N, "settlement": s_N}
    if given.pile:
        sheet.compare(given.pile.own_name, Phrase(f"text.basis_{rule}"), **figures)

    line = davisson_line(sheet, given.pile) if given.pile else None
    sheet.figure("record", record_chart(record, steps, s_cr, F_u, line), pile=subject)

    sheet.section("other_criteria")
    sheet.say("for_information")
    if line:
        sheet.result("davisson_load", davisson_load(sheet, steps, line), kN, working=True)
    sheet.result("chin_load", chin_load(sheet, steps, given.chin_from), kN, working=True)


def _first_loading(given: LoadTest, record: LoadRecord) -> list[LoadStep]:
    steps = load_steps(record.curve)
    if not steps:
        raise Refusal(Phrase("errors.no_load"), given.place_of("measured"))
    if given.plunged and len(steps) < 2:
        raise Refusal(Phrase("errors.plunged_at_once"), given.place_of("plunged"))
    return steps


def _introduce(sheet: Sheet, given: LoadTest, subject: Text, last: LoadStep, series: Sequence[str]) -> None:
    if len(series) > 1:
        sheet.entitle("numbered", pile=subject, number=series.index(given.id) + 1)
    else:
        sheet.entitle(pile=subject)
    sheet.describe("purpose", pile=subject, source=_CLAUSE)
    for assumption in ("first_loading", "stabilised", "new_building"):
        sheet.assume(assumption)
    sheet.fact("plunged", Phrase("text.plunged" if given.plunged else "text.not_plunged"))
    if given.pile:
        sheet.scheme("scheme", loading_scheme(given.pile, last.P(), last.s()), pile=given.pile.own_name)


def _ultimate_resistance(
    sheet: Sheet, stable: Sequence[LoadStep], last: LoadStep, s_cr: Variable
) -> tuple[Variable, str]:
    """F_u, and the name of the rule that gave it."""
    criterion = s_cr.value
    if crossing := first_crossing(stable, lambda step: step.settlement - criterion):
        (P_0, s_0), (P_1, s_1) = (step.numbered() for step in crossing)
        before, after = (step.number for step in crossing)
        sheet.say("reached" if before else "reached_at_once", before=before, after=after)
        if not before:
            sheet.warn("reached-on-first-step", P=P_1, s=s_cr)
        elif P_1.value - P_0.value > _COARSEST_STEP * P_1.value:
            sheet.assume("coarse_steps")
        rule, load = "reached", interpolate(s_cr, (s_0, P_0), (s_1, P_1))
    elif last is not stable[-1]:
        sheet.say("plunged_rule", P=last.P(), step=last.number)
        rule, load = "plunged", stable[-1].numbered()[0]
    else:
        sheet.say("not_reached", s=last.s())
        rule, load = "not_reached", last.numbered()[0]
    return sheet.step("F_u", load, kN, _CLAUSE), rule


def _design_settlement(sheet: Sheet, stable: Sequence[LoadStep], N: Variable) -> Variable | None:
    """What the test gave under the design load, to set beside a computed settlement. None beyond the test."""
    s_N = None
    if crossing := first_crossing(stable, lambda step: step.load - N.value):
        s_N = sheet.step("s_N", interpolate(N, crossing[0].numbered(), crossing[1].numbered()), mm)
    sheet.result("design_settlement", s_N, mm)
    return s_N


def _compare_with_computed(sheet: Sheet, given: LoadTest, F_u: Variable, unreached: Variable | None) -> list[Phrase]:
    """A test stopped early counts only if it went to 1.5 times the computed capacity. Returns closing sentences."""
    remarks, is_proved = [], False
    if given.computed_capacity:
        F_c = sheet.given("F_d,c", given.computed_capacity, kN)
        remarks.append(Phrase("conclusions.against_computed", k=sheet.step("k", F_u / F_c), F_c=F_c))
        if unreached:
            is_proved = bool(1.5 * F_c <= F_u)
            remarks.append(Phrase("conclusions.loaded_enough" if is_proved else "conclusions.not_loaded_enough"))
            if given.design_load:
                sheet.check("test_load", 1.5 * F_c <= F_u, _CLAUSE)
    elif given.design_load and unreached:
        raise Refusal(Phrase("errors.no_computed_capacity", P=F_u), given.place_of("design_load"))
    if unreached and is_proved:
        sheet.warn("settlement-not-reached", s=unreached, P=F_u)
    elif unreached:
        sheet.breach("settlement-not-reached", "short" if given.computed_capacity else "unknown", s=unreached, P=F_u)
    return remarks


def _require_tables_capacity(sheet: Sheet, given: LoadTest, context: Context) -> None:
    """The clause sets the largest load against this pile's capacity by the formulas of section 7.2, and no other."""
    if not (reference := given.computed_capacity and given.computed_capacity.reference):
        return
    other = context.earlier(reference.calculation).given
    pile = getattr(other, "pile", None)
    is_own_pile = not (given.pile and pile) or pile.own_name == given.pile.own_name
    is_by_tables = other.method in _BY_TABLES and reference.result in ("capacity", "compacted_capacity")
    if other.method != "custom" and not (is_by_tables and is_own_pile):
        sheet.breach("not-the-computed-capacity", chapter=ChapterLink(reference.calculation))


def _warn_of_plunge(
    sheet: Sheet,
    given: LoadTest,
    record: LoadRecord,
    steps: Sequence[LoadStep],
    allowance: Allowance,
    lost: Variable | None,
) -> None:
    """Had the pile plunged, it would carry only the step before. No check passes on the difference."""
    if given.has("plunged") or not (sign := sign_of_plunge(record)):
        return
    P = steps[-2].P()
    about = {"sign": Phrase(f"text.plunge_signs.{sign}"), "step": steps[-1].number, "P": P}
    if allowance.would_fail_at(P - lost if lost else P, sheet):
        sheet.breach("looks-like-plunge", "decisive", **about)
    else:
        sheet.warn("looks-like-plunge", **about)
