"""A pile's reinforced section: its materials, its bars and its dimensions."""

from __future__ import annotations

import math
from dataclasses import dataclass

from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import CONCRETES, STEELS, Bars
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import pi, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, m, m2, m4, mm
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.sources import CODE, CONCRETE_CODE


@dataclass(frozen=True)
class Section:
    """`h` is the side or the diameter, `a` the depth of the bars' centres, and `A_tot` the area of all the bars."""

    is_round: bool
    concrete: str
    h: Variable
    a: Variable
    A: Variable
    n_s: Variable
    d_s: Variable
    A_tot: Variable
    R_b: Variable
    R_s: Variable
    R_sc: Variable

    def slenderness(self, l_0: Variable) -> Expr:
        return 4 * l_0 / self.h if self.is_round else sqrt(12) * l_0 / self.h

    def concrete_inertia(self) -> Variable:
        return computed("I", CrossSection(self.h, self.is_round).inertia(), m4)

    def bar_centres(self) -> list[tuple[float, float]]:
        """From the section's centre, evenly spaced round it."""
        count, reach = round(self.n_s.value), self.h.value / 2 - self.a.value
        if self.is_round:
            return [
                (reach * math.sin(math.tau * i / count), reach * math.cos(math.tau * i / count)) for i in range(count)
            ]
        along = [reach * (8 * i / count - 1) for i in range(count // 4)]
        return [point for t in along for point in ((t, -reach), (reach, t), (-t, reach), (-reach, -t))]


def reinforced_section(sheet: Sheet, pile: Pile, concrete: str, bars: Bars, concreting: Quantity | None) -> Section:
    is_round = pile.diameter is not None
    h = sheet.given("d" if is_round else "h", pile.width, mm)
    n_s = sheet.given("n_s", bars.count)
    d_s = sheet.given("d_s", bars.diameter, mm)
    c = sheet.given("a_c", bars.cover, mm)
    sheet.fact("materials", Phrase("text.materials", concrete=concrete, steel=bars.steel))
    R_b0 = sheet.constant("R_b,0", CONCRETES[concrete].strength, MPa, note=CONCRETE_CODE.table("6.8"))
    R_s = sheet.constant("R_s", STEELS[bars.steel].tension, MPa, note=CONCRETE_CODE.table("6.14"))
    R_sc = sheet.constant("R_sc", STEELS[bars.steel].compression, MPa, note=CONCRETE_CODE.table("6.14"))
    factor: Expr = sheet.constant("γ_b1", 0.9, note=CONCRETE_CODE.clause("6.1.12"))
    if concreting:
        factor = factor * sheet.given("γ_cb", concreting, note=CODE.clause("7.1.9"))

    sheet.section("section")
    R_b = sheet.step("R_b", factor * R_b0, MPa, CONCRETE_CODE.clause("6.1.12"))
    A = sheet.show(CrossSection(h, is_round).area())
    A_tot = sheet.step("A_s,tot", n_s * (pi * d_s**2 / 4), m2)
    a = sheet.step("a", c + d_s / 2, m)
    return Section(is_round, concrete, h, a, A, n_s, d_s, A_tot, R_b, R_s, R_sc)


def steel_modulus(sheet: Sheet) -> Variable:
    """Listed among the inputs once, by whichever formula needs it first."""
    listed = (row.value for row in sheet.inputs if isinstance(row.value, Variable) and row.value.symbol == "E_s")
    return next(listed, None) or sheet.constant("E_s", 200_000, MPa, note=CONCRETE_CODE.clause("6.2.12"))
