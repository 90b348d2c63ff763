"""The chapter that both driving methods write once the hammer's stroke is known."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.driving.balance import Balance, Blow, require_work_on_soil
from calcsheet.solvers.driving.charts import depth_chart, energy_chart, set_chart
from calcsheet.solvers.driving.inputs import Driving
from calcsheet.solvers.driving.log import Interval, explain_log, intervals_of, tabulate


@dataclass(frozen=True)
class Driven:
    """The outcome. `worked` is the last blow that advanced the body; `intervals` is empty without a log."""

    worked: Blow | None
    intervals: list[Interval]
    S_req: Variable | None

    @property
    def sets(self) -> list[Variable]:
        """Every set that gave a resistance."""
        blows = [interval.blow for interval in self.intervals] or [self.worked]
        return [blow.S for blow in blows if blow]


def drive(sheet: Sheet, given: Driving, balance: Balance) -> Driven:
    for assumption in ("dynamic", "no_rebound", "weight_subtracted"):
        sheet.assume(assumption)
    explain_log(sheet, given)
    intervals = intervals_of(given.readings, balance)
    worked = _from_log(sheet, balance, intervals) if intervals else _from_set(sheet, given, balance)
    F_req = sheet.given("F_req", given.required_resistance, kN) if given.required_resistance else None
    if intervals and worked:
        sheet.figure("against_depth", depth_chart(intervals, F_req))
    S_req = None
    if F_req:
        S_req = _required_set(sheet, balance, F_req)
        _check(sheet, F_req, worked, ends_in_refusal=bool(intervals) and not intervals[-1].blow)
    if S_req:
        sheet.conclude("required_set", F=F_req, S=S_req)
    if worked:
        sheet.figure("against_set", set_chart(balance, worked, F_req, S_req))
    return Driven(worked, intervals, S_req)


def _from_set(sheet: Sheet, given: Driving, balance: Balance) -> Blow:
    S = sheet.given("S", given.need("set"), mm)
    blow = require_work_on_soil(balance.at(S), S)
    sheet.section("balance")
    _work_in_full(sheet, balance, blow)
    sheet.result("resistance", blow.F, kN)
    sheet.conclude("resistance", S=S, F=blow.F)
    return blow


def _from_log(sheet: Sheet, balance: Balance, intervals: list[Interval]) -> Blow | None:
    sheet.assume("even_sets")
    last = next((interval for interval in reversed(intervals) if interval.blow), None)
    worked = last.blow if last else None
    if last and worked:
        sheet.section("balance")
        sheet.say("worked_for", row=last.number, top=last.top, bottom=last.bottom, n=last.blows)
        sheet.show(last.S)
        _work_in_full(sheet, balance, worked)
        sheet.conclude("log", depth=last.bottom, S=last.S, F=worked.F)

    sheet.section("log")
    tabulate(sheet, intervals, worked)
    label = Phrase("results.resistance_by_depth", depths=[interval.bottom for interval in intervals])
    sheet.result("resistance", [interval.blow.F if interval.blow else None for interval in intervals], kN, label)
    if stops := {interval.bottom.value: interval.bottom for interval in intervals if not interval.blow}:
        sheet.warn("refusal", depths=list(stops.values()))
    if not intervals[-1].blow:
        sheet.conclude("refusal", depth=intervals[-1].bottom)
    return worked


def _work_in_full(sheet: Sheet, balance: Balance, blow: Blow) -> None:
    for work in (*blow.terms_of_set, blow.A_s):
        sheet.show(work)
    sheet.show(blow.F, balance.stroke.source)
    sheet.figure("energy", energy_chart(blow), S=blow.S)


def _required_set(sheet: Sheet, balance: Balance, F_req: Variable) -> Variable | None:
    sheet.section("required_set")
    S_req = balance.set_for(F_req)
    sheet.result("required_set", S_req, mm)
    if S_req is None:
        sheet.warn("any-set-suffices", F=F_req)
        sheet.say("any_set_suffices", F=F_req, G=balance.stroke.G)
        return None
    sheet.say("required_set", F=F_req)
    return sheet.show(S_req, balance.stroke.source.rederived)


def _check(sheet: Sheet, F_req: Variable, worked: Blow | None, ends_in_refusal: bool) -> None:
    if worked and not ends_in_refusal:
        outcome = "reached" if sheet.check("resistance", F_req <= worked.F) else "not_reached"
    else:
        # A set of zero is below any required set, but proves nothing of a body that never entered the ground.
        outcome = "reached_at_refusal" if worked else "never_advanced"
        sheet.verdict("resistance", worked is not None, Phrase(f"text.{outcome}"))
    sheet.conclude(outcome, F=F_req)
