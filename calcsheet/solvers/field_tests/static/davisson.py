"""Davisson's failure load. It is not in the code, and is given for information."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import STIFFEST_CONCRETE
from calcsheet.sheet.expression import Variable, number
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, m2, mm
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.cross_section import cross_section, shaft_modulus
from calcsheet.solvers.field_tests.static.load_curve import LoadStep, first_crossing


@dataclass(frozen=True)
class DavissonLine:
    """The shaft's elastic shortening c·P, offset by x."""

    pile: Pile
    A: Variable
    c: Variable
    x: Variable

    def settlement(self, load: float) -> float:
        return self.x.value + self.c.value * load


def davisson_line(sheet: Sheet, pile: Pile) -> DavissonLine:
    """Lists its inputs, but leaves its steps for `davisson_load` to print: the record's chart needs the line first."""
    section = cross_section(sheet, pile)
    L, E_p = sheet.given("L", pile.length), shaft_modulus(sheet, pile)
    A = sheet.given("A", pile.area, m2, meaning=Phrase("symbols.A_net")) if pile.area else section.area()
    if not pile.area and pile.modulus.value > STIFFEST_CONCRETE.value:
        sheet.warn("section-taken-as-solid", modulus=pile.modulus)
    x = computed("x", number(3.8, mm) + section.width / 120, mm)
    return DavissonLine(pile, A, computed("c", L / (E_p * A), mm / kN), x)


def davisson_load(sheet: Sheet, steps: Sequence[LoadStep], line: DavissonLine) -> Variable | None:
    sheet.say("davisson")
    if line.pile.bulb_diameter:
        sheet.say("davisson_bulbs")
    for variable in (line.A, line.c, line.x):
        if variable.formula:
            sheet.show(variable)
    crossing = first_crossing(steps, lambda step: step.settlement - line.settlement(step.load))
    if crossing is None:
        sheet.say("davisson_not_met")
        return None
    (P_0, Δ_0), (P_1, Δ_1) = (_gap(sheet, step, line) for step in crossing)
    return sheet.step("P_D", P_0 + (P_1 - P_0) * (Δ_0 / (Δ_0 - Δ_1)), kN)


def _gap(sheet: Sheet, step: LoadStep, line: DavissonLine) -> tuple[Variable, Variable]:
    """The step's load, and how far its settlement falls short of the line."""
    P, s = step.numbered()
    meaning = Phrase("symbols.Δ_k", step=step.number)
    return P, sheet.step(f"Δ_{step.number}", line.x + line.c * P - s, mm, meaning=meaning)
