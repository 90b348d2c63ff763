"""One hammer blow as clause 7.3.7 sees it: its design energy and the masses that collide."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from calcsheet.project.equipment import DieselHammer, DropHammer
from calcsheet.project.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kJ, kN, t
from calcsheet.solvers.code_piles.sources import CODE
from calcsheet.solvers.masses import mass_of, mass_term

Hammer: TypeAlias = DropHammer | DieselHammer

_ENERGY_SHARES = {"tubular": 0.9, "rod": 0.4}
# In metres; a drop hammer has none.
_REBOUNDS = {"tubular": 0.4, "rod": 0.6}
_OUTSIDE_THE_CODE = ("tilt", "rod_weight", "cushion_weight", "energy", "energy_share")


@dataclass(frozen=True)
class Blow:
    """`G` is the ram's weight, and `m_4` its mass if it was given so. `m_2` is the pile's mass with the helmet."""

    hammer: Hammer
    G: Variable
    m_4: Variable | None
    H: Variable
    E_d: Variable
    m_2: Variable
    rebound: float


def blow_of(sheet: Sheet, hammer: Hammer, pile: Pile) -> Blow:
    kind = _diesel_kind(hammer) if isinstance(hammer, DieselHammer) else None
    sheet.fact("hammer", Phrase(f"text.hammer_{kind or 'drop'}", name=hammer.own_name))
    if unused := [Phrase(f"text.unused_{key}") for key in _OUTSIDE_THE_CODE if hammer.has(key)]:
        sheet.assume("hammer_details", unused=unused)
    ram = hammer.need("ram_weight") if kind else hammer.weight
    m_4 = mass_of(sheet, ram, "m_4", "G") if ram.mass_for_weight else None
    G = sheet.step("G", m_4 * sheet.gravity, kN) if m_4 else sheet.given("G", ram)
    H = sheet.given("H", hammer.need("drop_height"))
    E_d = sheet.step("E_d", _ENERGY_SHARES[kind] * G * H if kind else G * H, kJ, CODE.table("7.13"))
    driven = mass_term(sheet, pile.need("weight"), "m_p", "Q_p")
    if hammer.has("helmet_weight"):
        driven += mass_term(sheet, hammer.helmet_weight, "m_h", "Q_h")
    else:
        sheet.assume("no_helmet")
    return Blow(hammer, G, m_4, H, E_d, sheet.step("m_2", driven, t), _REBOUNDS[kind] if kind else 0)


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
