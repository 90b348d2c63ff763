"""Clause 7.3.7 in order: a blow's energy and masses, then formula 7.22, and 7.23 and 7.24 for a set under 2 mm."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar, TypeAlias

from calcsheet.project.equipment import DieselHammer, DropHammer
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable, number
from calcsheet.sheet.functions import sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, kJ, kN, kPa, m, mm, s, t
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.masses import mass_of, mass_term

Hammer: TypeAlias = DropHammer | DieselHammer

SMALLEST_PLAIN_SET = quantity(2, mm)
CLAUSE = CODE.clause("7.3.7")
_ENERGY_SHARES = {"tubular": 0.9, "rod": 0.4}
# In metres; a drop hammer has none.
_REBOUNDS = {"tubular": 0.4, "rod": 0.6}
_OUTSIDE_THE_CODE = ("tilt", "rod_weight", "cushion_weight", "energy", "energy_share")


@dataclass(frozen=True)
class Blow:
    """`G` is the ram's weight, and `m_4` its mass if it was given so. `m_2` is the pile's mass with the helmet.

    `h` is the rebound once it is among the inputs.
    """

    hammer: Hammer
    G: Variable
    m_4: Variable | None
    H: Variable
    E_d: Variable
    m_2: Variable
    rebound: float
    h: Variable | None = None


def blow_of(
    sheet: Sheet, hammer: Hammer, pile: Pile, has_fuel: bool = True, measured_rebound: Quantity | None = None
) -> Blow:
    kind = _diesel_kind(hammer) if isinstance(hammer, DieselHammer) else None
    sheet.fact("hammer", Phrase(f"text.hammer_{kind or 'drop'}", name=hammer.own_name))
    if unused := [Phrase(f"text.unused_{key}") for key in _OUTSIDE_THE_CODE if hammer.has(key)]:
        sheet.assume("hammer_details", unused=unused)
    ram = hammer.need("ram_weight") if kind else hammer.weight
    m_4 = mass_of(sheet, ram, "m_4", "G") if ram.mass_for_weight else None
    G = sheet.step("G", m_4 * sheet.gravity, kN) if m_4 else sheet.given("G", ram)
    H = sheet.given("H", hammer.need("drop_height"))
    rebound = _REBOUNDS[kind] if kind else 0
    h = _rebound(sheet, H, rebound, measured_rebound) if measured_rebound or not has_fuel else None
    if h and not has_fuel:
        E_d = sheet.step("E_d", G * (H - h), kJ, CODE.table("7.13"), lead=Phrase("text.energy_without_fuel"))
    else:
        E_d = sheet.step("E_d", _ENERGY_SHARES[kind] * G * H if kind else G * H, kJ, CODE.table("7.13"))
    driven = mass_term(sheet, pile.need("weight"), "m_p", "Q_p")
    if hammer.has("helmet_weight"):
        driven += mass_term(sheet, hammer.helmet_weight, "m_h", "Q_h")
    else:
        sheet.assume("no_helmet")
    return Blow(hammer, G, m_4, H, E_d, sheet.step("m_2", driven, t), rebound, h)


def _rebound(sheet: Sheet, H: Variable, usual: float, measured: Quantity | None = None) -> Variable:
    h = sheet.given("h", measured) if measured else sheet.constant("h", usual, m, note=CLAUSE)
    if H.value <= h.value:
        raise Refusal(Phrase("errors.drop_below_rebound", H=H, h=h), H)
    if usual and not measured:
        sheet.assume("usual_rebound", h=h)
    return h


def ram_mass(sheet: Sheet, blow: Blow) -> Variable:
    return blow.m_4 or sheet.step("m_4", blow.G / sheet.gravity, t)


def hammer_mass(sheet: Sheet, blow: Blow) -> Variable:
    if isinstance(blow.hammer, DropHammer):
        return sheet.step("m_1", blow.m_4 or blow.G / sheet.gravity, t)
    return mass_of(sheet, blow.hammer.weight, "m_1", "Q_1")


def _diesel_kind(hammer: DieselHammer) -> str:
    if hammer.kind is None:
        raise Refusal(Phrase("errors.no_kind"), hammer)
    return hammer.kind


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
    η = sheet.constant("η", 1500, kPa, note=CODE.table("7.11"))
    M = sheet.constant("M", 1, note=CLAUSE)
    return PlainFormula(η, A, M, blow.E_d, k_m)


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


def elastic_formula(sheet: Sheet, blow: Blow, A: Variable, A_f: Variable, s_el: Variable) -> ElasticFormula:
    H, h = blow.H, blow.h or _rebound(sheet, blow.H, blow.rebound)
    n_p = sheet.constant("n_p", 0.00025, s * m / kN, note=CLAUSE)
    n_f = sheet.constant("n_f", 0.025, s * m / kN, note=CLAUSE)
    g, m_4 = sheet.gravity, ram_mass(sheet, blow)
    k_r = sheet.step("k_r", m_4 / (m_4 + blow.m_2), ONE, CODE.eq("7.23"))
    θ = sheet.step("θ", number(1) / 4 * (n_p / A + n_f / A_f) * k_r * sqrt(2 * g * (H - h)), ONE / kN, CODE.eq("7.24"))
    return ElasticFormula(θ, blow.E_d, k_r, s_el)
