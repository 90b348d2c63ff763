"""Soil resistance to a driven model pile (Isakov and Baytemirov 2021, eq. 18)."""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

from calcsheet.project.equipment import DropHammer
from calcsheet.project.kinds import Example, Link
from calcsheet.project.measure import Measure
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN
from calcsheet.solvers.driving.balance import Balance
from calcsheet.solvers.driving.chapter import drive
from calcsheet.solvers.driving.hammers import drop_stroke, warn_of_uncounted
from calcsheet.solvers.driving.inputs import DRIVING_LOG, RESISTANCE, SET, WORK_FACTOR, Driving, LogRow
from calcsheet.solvers.driving.scheme import driving_scheme
from calcsheet.solvers.driving.sources import MODEL_PILE_PAPER, STAMP_PAPER
from calcsheet.solvers.method import Context, method


class ModelPileResistance(Driving):
    hammer: Annotated[DropHammer, Link("equipment", ("drop_hammer",)), Example("H2")]
    pile_weight: Annotated[Quantity, Measure(kN, 0.0001, 100), Example("20 N")]
    set: Annotated[Quantity | None, SET, Example("5 mm")] = None
    log: Annotated[tuple[LogRow, ...], DRIVING_LOG] = ()
    work_factor: Annotated[Quantity, WORK_FACTOR, Example("0.8")]
    required_resistance: Annotated[Quantity | None, RESISTANCE] = None


@method(ModelPileResistance, MODEL_PILE_PAPER)
def model_pile_resistance(sheet: Sheet, given: ModelPileResistance, context: Context) -> None:
    hammer, source = given.hammer, MODEL_PILE_PAPER.eq(18)
    sheet.describe("purpose", source=MODEL_PILE_PAPER)
    if hammer.guide == "rollers":
        sheet.describe("rollers", source=STAMP_PAPER.eq(25))
        source = source.extension
    warn_of_uncounted(sheet, hammer, "helmet_weight")
    stroke = replace(drop_stroke(sheet, hammer, source), G=sheet.given("Q_rod", hammer.rod_weight, kN))
    balance = Balance(stroke, sheet.given("q", given.pile_weight, kN), sheet.given("k_p", given.work_factor))
    driven = drive(sheet, given, balance)
    sheet.assume("range")
    sheet.scheme("scheme", driving_scheme(hammer, "pile", balance, driven))
