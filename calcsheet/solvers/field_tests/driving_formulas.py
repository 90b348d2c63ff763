"""The limit resistance from a set: formula 7.22, and formulas 7.23 and 7.24 for a set under 2 mm."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kN, kPa, m, mm, s
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.field_tests.blow import Blow, hammer_mass, ram_mass
from calcsheet.solvers.masses import mass_of

SMALLEST_PLAIN_SET = quantity(2, mm)
CLAUSE = CODE.clause("7.3.7")


@dataclass(frozen=True)
class PlainFormula:
    """Formula 7.22. `k_m` is the share of the blow's energy that is left after the collision."""

    number: ClassVar = "7.22"
    reliability: ClassVar = 1.4

    η: Variable
    A: Variable
    M: Variable
    E_d: Variable
    k_m: Variable

    def resistance(self, s_a: Expr) -> Expr:
        η, A = self.η, self.A
        return η * A * self.M / 2 * (sqrt(1 + 4 * self.E_d / (η * A * s_a) * self.k_m) - 1)

    def set_for(self, F: Expr) -> Expr:
        η, A, M = self.η, self.A, self.M
        return η * A * self.E_d / (F / M * (F / M + η * A)) * self.k_m


@dataclass(frozen=True)
class ElasticFormula:
    """Formula 7.23. `k_r` is the ram's share of the mass that moves."""

    number: ClassVar = "7.23"
    reliability: ClassVar = 1.25

    θ: Variable
    E_d: Variable
    k_r: Variable
    s_el: Variable

    def resistance(self, s_a: Expr) -> Expr:
        θ, s_el = self.θ, self.s_el
        root = sqrt(1 + 8 * self.E_d * (s_a + s_el) / (2 * s_a + s_el) ** 2 * self.k_r * θ)
        return 1 / (2 * θ) * ((2 * s_a + s_el) / (s_a + s_el)) * (root - 1)


def plain_formula(sheet: Sheet, blow: Blow, A: Variable, follower_weight: Quantity | None) -> PlainFormula:
    m_1, m_2 = hammer_mass(sheet, blow), blow.m_2
    ε2 = sheet.constant("ε²", 0.2, note=CLAUSE)
    if follower_weight:
        m_3 = mass_of(sheet, follower_weight, "m_3", "Q_3")
        share = (m_1 + ε2 * (m_2 + m_3)) / (m_1 + m_2 + m_3)
    else:
        sheet.assume("no_follower")
        share = (m_1 + ε2 * m_2) / (m_1 + m_2)
    k_m = sheet.step("k_m", share, ONE, CODE.eq("7.22"))
    η = sheet.constant("η", 1500, kPa, note=CLAUSE)
    M = sheet.constant("M", 1, note=CLAUSE)
    return PlainFormula(η, A, M, blow.E_d, k_m)


def elastic_formula(sheet: Sheet, blow: Blow, A: Variable, A_f: Variable, s_el: Variable) -> ElasticFormula:
    H, h = blow.H, sheet.constant("h", blow.rebound, m, note=CLAUSE)
    if H.value <= h.value:
        raise Refusal(Phrase("errors.drop_below_rebound", H=H, h=h), H)
    n_p = sheet.constant("n_p", 0.00025, s * m / kN, note=CLAUSE)
    n_f = sheet.constant("n_f", 0.025, s * m / kN, note=CLAUSE)
    g, m_4 = sheet.gravity, ram_mass(sheet, blow)
    k_r = sheet.step("k_r", m_4 / (m_4 + blow.m_2), ONE, CODE.eq("7.23"))
    θ = sheet.step("θ", number(1) / 4 * (n_p / A + n_f / A_f) * k_r * sqrt(2 * g * (H - h)), ONE / kN, CODE.eq("7.24"))
    return ElasticFormula(θ, blow.E_d, k_r, s_el)
