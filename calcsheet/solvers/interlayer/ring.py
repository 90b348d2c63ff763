"""The balance of solids in the compacted ring: A·τ² + 2B·τ = C, with τ = t/R."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import atanh, ln, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import Source
from calcsheet.sheet.units import ONE, m, mm
from calcsheet.sheet.variables import computed

PAPER = Source("interlayer_paper")

# Below this β the closed forms are differences of near-equal terms; four terms of the series err by under 1e-8.
SERIES_BELOW = 0.1


@dataclass(frozen=True)
class Ring:
    """The pile's diameter as drilled and as concreted, and the ring's thickness and void ratios."""

    d_1: Variable
    d: Variable
    t: Variable
    e_0: Variable
    e_min: Variable

    def void_ratio(self, x: Expr) -> Expr:
        """At the distance `x` from the pile's face."""
        return self.e_0 - (self.e_0 - self.e_min) * (1 - x / self.t) ** 2


def coefficients(sheet: Sheet, e_0: Variable, e_min: Variable) -> tuple[Variable, Variable]:
    β = sheet.step("β", sqrt((e_0 - e_min) / (1 + e_0)), ONE, PAPER.rederived)
    if β.value < SERIES_BELOW:
        sheet.say("series", limit=SERIES_BELOW)
        A = sheet.step("A", β**2 / 6 + β**4 / 15 + β**6 / 28 + β**8 / 45, ONE, PAPER.eq(25).extension)
        return A, sheet.step("B", β**2 / 3 + β**4 / 5 + β**6 / 7 + β**8 / 9, ONE, PAPER.eq(25).extension)
    I_0 = sheet.step("I_0", atanh(β) / β, ONE, PAPER.eq(19, 20).rederived)
    I_1 = sheet.step("I_1", I_0 - ln((1 + e_0) / (1 + e_min)) / (2 * β**2), ONE, PAPER.eq(19, 20).rederived)
    return sheet.step("A", 2 * I_1 - 1, ONE, PAPER.eq(25)), sheet.step("B", I_0 - 1, ONE, PAPER.eq(25))


def thickness_for(sheet: Sheet, d_1: Variable, R: Variable, A: Variable, B: Variable) -> Variable:
    R_1 = sheet.step("R_1", d_1 / 2, m)
    C = sheet.step("C", 1 - (R_1 / R) ** 2, ONE, PAPER.eq(25))
    τ = sheet.step("τ", _positive_root(A, B, C), ONE, PAPER.eq(26).rederived, lead=Phrase("text.positive_root"))
    return sheet.step("t", R * τ, m, PAPER.eq(26).rederived)


def diameter_for(sheet: Sheet, t: Variable, R: Variable, A: Variable, B: Variable) -> Variable:
    τ = sheet.step("τ", t / R)
    C = sheet.step("C", A * τ**2 + 2 * B * τ, ONE, PAPER.eq(25))
    if C >= 1:
        raise Refusal(Phrase("errors.too_thick", t=t, limit=computed("t", R * _positive_root(A, B, 1), m)), t)
    return sheet.step("d_1", 2 * R * sqrt(1 - C), mm, PAPER.eq(25).rederived)


def _positive_root(A: Expr, B: Expr, C: Expr | float) -> Expr:
    """The form with no subtraction, which keeps its digits when the pile is barely widened."""
    return C / (B + sqrt(B**2 + A * C))
