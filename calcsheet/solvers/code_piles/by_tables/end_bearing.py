"""R under a pile that stands on rock: clause 7.2.1, formulas 7.7 and 7.8."""

from __future__ import annotations

from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.functions import minimum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kPa
from calcsheet.solvers.code_piles.by_tables.lookups.soils import OutsideTables
from calcsheet.solvers.code_piles.by_tables.lookups.toe import Toe
from calcsheet.solvers.code_piles.code_tables import column
from calcsheet.solvers.code_piles.sources import CODE

_CLAUSE = CODE.clause("7.2.1")
_HIGHEST = number(20_000, kPa)
_SHORTEST_SOCKET = 0.5


def rock_resistance(sheet: Sheet, toe: Toe, d: Variable, socket: Quantity) -> Variable:
    layer, note = toe.span.layer, toe.span.note
    sheet.say("end_bearing", source=_CLAUSE)
    if own := layer.tip_resistance:
        sheet.say("own_tip_resistance")
        if own.value <= _HIGHEST.value:
            return sheet.given("R", own, kPa, note=note)
        return _capped(sheet, sheet.given("R_0", own, kPa, note=note))
    if toe.installation.is_driven or not layer.rock_strength:
        reason = "driven_to_rock" if toe.installation.is_driven else "rock"
        raise OutsideTables(reason, layer, h=toe.h, label=toe.span.label)

    sheet.say("from_specimens")
    R_cn = sheet.given("R_c,n", layer.rock_strength, kPa, note=note)
    if layer.rqd:
        RQD = sheet.given("RQD", layer.rqd, ONE, note=note)
        K_s = sheet.show(column("7.1", "K_s").at(RQD, "K_s"), CODE.table("7.1"), numbers_only=True)
    else:
        sheet.say("rqd_unknown")
        K_s = sheet.constant("K_s", min(column("7.1", "K_s").points.values()), note=CODE.table("7.1"))
    γ_g = sheet.constant("γ_g", 1.4, note=CODE.eq("7.7"))
    R_m = sheet.step("R_m", R_cn * K_s / γ_g, kPa, CODE.eq("7.7"))
    if socket.value < _SHORTEST_SOCKET:
        sheet.say("no_socket", l_d=socket)
        return _capped(sheet, R_m)
    k_d = sheet.step("k_d", minimum(1 + 0.4 * sheet.given("l_d", socket) / d, 3), source=CODE.eq("7.8"))
    return sheet.step("R", minimum(R_m * k_d, _HIGHEST), kPa, CODE.eq("7.8"), lead=Phrase("text.rock_cap"))


def _capped(sheet: Sheet, R: Variable) -> Variable:
    return sheet.step("R", minimum(R, _HIGHEST), kPa, _CLAUSE, lead=Phrase("text.rock_cap"))
