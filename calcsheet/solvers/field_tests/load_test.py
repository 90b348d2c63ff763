"""A pile's capacity from a static load test (СП 24.13330, clause 7.3.5)."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from calcsheet.project.kinds import Example, Flag, Link
from calcsheet.project.measure import Measure
from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import interpolate, minimum
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.code_piles.allowable_load import Allowance, LoadCheck, allowable_load
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.chin import chin_load
from calcsheet.solvers.field_tests.davisson import davisson_line, davisson_load
from calcsheet.solvers.field_tests.load_curve import LoadStep, first_crossing, load_steps
from calcsheet.solvers.field_tests.record_display import record_chart, show_record, warn_of_oddities
from calcsheet.solvers.field_tests.schemes import loading_scheme
from calcsheet.solvers.field_tests.verdict import conclude_if_proved
from calcsheet.solvers.load_records import LOAD_RECORD, LoadReading, LoadRecord, interpreted
from calcsheet.solvers.measures import DESIGN_LOAD, SETTLEMENT_LIMIT
from calcsheet.solvers.method import Context, method

_CLAUSE = CODE.clause("7.3.5")
_RELIABILITY = 1.2
_EXAMPLE = """[{load: 200 kN, settlement: 1.2 mm}, {load: 400 kN, settlement: 3.2 mm}, \
{load: 600 kN, settlement: 6.5 mm}, {load: 800 kN, settlement: 12 mm}, {load: 1000 kN, settlement: 26 mm}]"""


class LoadTest(LoadCheck):
    measured: Annotated[tuple[LoadReading, ...], LOAD_RECORD, Example(_EXAMPLE)]
    settlement_limit: Annotated[Quantity, SETTLEMENT_LIMIT, Example("10 cm")]
    pile: Annotated[Pile | None, Link("piles"), Example("P2")] = None
    plunged: Annotated[bool, Flag()] = False
    chin_from: Annotated[Quantity | None, Measure(kN, 0, DESIGN_LOAD.high)] = None
    computed_capacity: Annotated[Quantity | None, DESIGN_LOAD] = None
    design_load: Annotated[Quantity | None, DESIGN_LOAD, Example("600 kN")] = None


@method(LoadTest, CODE)
def load_test(sheet: Sheet, given: LoadTest, context: Context) -> None:
    record = interpreted(given.measured)
    steps = _first_loading(given, record)
    # The step on which a pile plunged has no steady settlement, so nothing is interpolated towards it.
    stable = steps[:-1] if given.plunged else steps
    subject = Phrase("text.of_named_pile", name=given.pile.own_name) if given.pile else Phrase("text.of_pile")
    _introduce(sheet, given, subject, steps[-1])

    sheet.section("record")
    show_record(sheet, record, steps)

    sheet.section("capacity")
    s_u, ζ = sheet.given("s_u,mt", given.settlement_limit), sheet.constant("ζ", 0.2, note=_CLAUSE)
    s_cr = sheet.step("s_cr", minimum(ζ * s_u, number(40, mm)), mm, _CLAUSE)
    F_d, rule = _capacity(sheet, stable, steps[-1], s_cr)
    warn_of_oddities(sheet, record, steps, s_cr if rule == "not_reached" else None)
    sheet.result("capacity", F_d, kN)
    allowance = allowable_load(sheet, given, F_d, _RELIABILITY)
    sheet.conclude(rule, pile=subject, F_d=F_d, s=s_cr, allowable=allowance.load)
    _judge(sheet, given, allowance, is_reached=rule != "not_reached")
    figures = {"capacity": F_d, "allowable_load": allowance.load}
    if allowance.N and (s_N := _design_settlement(sheet, stable, allowance.N)):
        figures |= {"load": allowance.N, "settlement": s_N}
    if given.pile:
        sheet.compare(given.pile.own_name, Phrase(f"text.basis_{rule}"), **figures)

    line = davisson_line(sheet, given.pile) if given.pile else None
    sheet.figure("record", record_chart(record, steps, s_cr, F_d, line), pile=subject)

    sheet.section("other_criteria")
    sheet.say("for_information")
    if line:
        sheet.result("davisson_load", davisson_load(sheet, steps, line), kN)
    sheet.result("chin_load", chin_load(sheet, steps, given.chin_from), kN)


def _first_loading(given: LoadTest, record: LoadRecord) -> list[LoadStep]:
    steps = load_steps(record.curve)
    if not steps:
        raise Refusal(Phrase("errors.no_load"), given.place_of("measured"))
    if given.plunged and len(steps) < 2:
        raise Refusal(Phrase("errors.plunged_at_once"), given.place_of("plunged"))
    return steps


def _introduce(sheet: Sheet, given: LoadTest, subject: Text, last: LoadStep) -> None:
    sheet.entitle(pile=subject)
    sheet.describe("purpose", pile=subject, source=_CLAUSE)
    for assumption in ("first_loading", "straight_between", "one_pile"):
        sheet.assume(assumption)
    sheet.fact("plunged", Phrase("text.plunged" if given.plunged else "text.not_plunged"))
    if given.pile:
        sheet.scheme("scheme", loading_scheme(given.pile, last.P(), last.s()), pile=given.pile.own_name)


def _capacity(sheet: Sheet, stable: Sequence[LoadStep], last: LoadStep, s_cr: Variable) -> tuple[Variable, str]:
    """F_d, and the name of the rule that gave it."""
    criterion = s_cr.value
    if crossing := first_crossing(stable, lambda step: step.settlement - criterion):
        (P_0, s_0), (P_1, s_1) = (step.numbered() for step in crossing)
        before, after = (step.number for step in crossing)
        sheet.say("reached" if before else "reached_at_once", before=before, after=after)
        if not before:
            sheet.warn("reached-on-first-step", P=P_1, s=s_cr)
        rule, load = "reached", interpolate(s_cr, (s_0, P_0), (s_1, P_1))
    elif last is not stable[-1]:
        sheet.say("plunged_rule", P=last.P(), step=last.number)
        rule, load = "plunged", stable[-1].numbered()[0]
    else:
        sheet.say("not_reached", s=last.s())
        sheet.warn("settlement-not-reached", s=s_cr, P=last.P())
        rule, load = "not_reached", last.numbered()[0]
    return sheet.step("F_d", load, kN, _CLAUSE, lead=Phrase("text.capacity_of_one_pile")), rule


def _design_settlement(sheet: Sheet, stable: Sequence[LoadStep], N: Variable) -> Variable | None:
    """What the test gave under the design load, to set beside a computed settlement. None beyond the test."""
    s_N = None
    if crossing := first_crossing(stable, lambda step: step.load - N.value):
        s_N = sheet.step("s_N", interpolate(N, crossing[0].numbered(), crossing[1].numbered()), mm)
    sheet.result("design_settlement", s_N, mm)
    return s_N


def _judge(sheet: Sheet, given: LoadTest, allowance: Allowance, is_reached: bool) -> None:
    """A test stopped early counts only if it went to 1.5 times the computed capacity."""
    F_d, is_proved = allowance.F_d, True
    if given.computed_capacity:
        F_c = sheet.given("F_d,c", given.computed_capacity, kN)
        ratio = sheet.step("k", F_d / F_c)
        sheet.conclude("against_computed", k=ratio, F_c=F_c)
        if not is_reached:
            is_proved = bool(1.5 * F_c <= F_d)
            sheet.conclude("loaded_enough" if is_proved else "not_loaded_enough")
            if allowance.N:
                sheet.check("test_load", 1.5 * F_c <= F_d, _CLAUSE)
    elif allowance.N and not is_reached:
        raise Refusal(Phrase("errors.no_computed_capacity", P=F_d), given.place_of("design_load"))
    conclude_if_proved(sheet, allowance, is_proved)
