"""Soil resistance to a driven strip stamp (Amanbay and Baytemirov 2021, eqs 17, 25 and 32)."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.equipment import DieselHammer, DropHammer
from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.sheet.expression import number
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, mm
from calcsheet.solvers.driving.balance import Balance, Stroke
from calcsheet.solvers.driving.chapter import Driven, drive
from calcsheet.solvers.driving.hammers import diesel_stroke, drop_stroke, warn_of_uncounted
from calcsheet.solvers.driving.inputs import DRIVING_LOG, RESISTANCE, SET, WORK_FACTOR, Driving, LogRow
from calcsheet.solvers.driving.scheme import driving_scheme
from calcsheet.solvers.driving.sources import STAMP_PAPER
from calcsheet.solvers.method import Context, method

SMALLEST_SET = number(2, mm)
LOWEST_WORK_FACTOR = 0.8


class StampResistance(Driving):
    hammer: Annotated[DropHammer | DieselHammer, Link("equipment", ("drop_hammer", "diesel_hammer")), Example("H1")]
    stamp_weight: Annotated[Quantity, Measure(kN, 0.001, 2000), Example("12 kN")]
    set: Annotated[Quantity | None, SET, Example("40 mm")] = None
    log: Annotated[tuple[LogRow, ...], DRIVING_LOG] = ()
    work_factor: Annotated[Quantity, WORK_FACTOR, Example("0.85")]
    required_resistance: Annotated[Quantity | None, RESISTANCE, Example("900 kN")] = None


@method(StampResistance, STAMP_PAPER)
def stamp_resistance(sheet: Sheet, given: StampResistance, context: Context) -> None:
    sheet.entitle(hammer=given.hammer.own_name)
    sheet.describe("purpose", source=STAMP_PAPER)
    stroke = _stroke(sheet, given.hammer)
    balance = Balance(stroke, sheet.given("q", given.stamp_weight, kN), sheet.given("k_p", given.work_factor))
    driven = drive(sheet, given, balance)
    sheet.assume("range")
    sheet.scheme("scheme", driving_scheme(given.hammer, "stamp", balance, driven))
    if balance.k_p.value < LOWEST_WORK_FACTOR:
        sheet.warn("work-factor-low", k_p=balance.k_p)
    _warn_of_small_sets(sheet, driven)


def _stroke(sheet: Sheet, hammer: DropHammer | DieselHammer) -> Stroke:
    if isinstance(hammer, DieselHammer):
        sheet.describe("diesel_balance")
        return diesel_stroke(sheet, hammer, STAMP_PAPER.eq(32))
    sheet.describe("drop_balance")
    warn_of_uncounted(sheet, hammer, "rod_weight", "helmet_weight")
    return drop_stroke(sheet, hammer, STAMP_PAPER.eq(17 if hammer.guide == "sliding" else 25))


def _warn_of_small_sets(sheet: Sheet, driven: Driven) -> None:
    # A log's set is a difference of depths, so exactly 2 mm may come out a hair short.
    if small := [S for S in driven.sets if round(S.value, 12) < SMALLEST_SET.value]:
        sheet.warn("set-small", S=min(small, key=lambda S: S.value))
    if driven.S_req and driven.S_req < SMALLEST_SET:
        sheet.warn("required-set-small", S=driven.S_req)
