"""The pile's own weight, which note 2 to clause 7.1.11 adds to its load."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import CONCRETE_WEIGHT
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import maximum
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import default, quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import kN, kN_m3, m2
from calcsheet.sheet.variables import named
from calcsheet.solvers.code_piles.cross_section import CrossSection
from calcsheet.solvers.code_piles.pile_conditions import key_against_solid
from calcsheet.solvers.overburden import WATER_WEIGHT


@dataclass(frozen=True)
class PileWeight:
    W: Variable
    volume: Expr
    may_be_less: bool = False

    def against_tension(self, sheet: Sheet, sites: Sequence[Site]) -> Variable:
        """Prints W′: buoyant over the whole length, unless every borehole is dry."""
        if self.may_be_less:
            sheet.assume("hollow_not_weighed")
            return sheet.show(named("W′", quantity(0, kN), kN, Phrase("symbols.weight_against_tension")))
        if sites and all(site.groundwater_depth == "none" for site in sites):
            sheet.assume("dry_weight")
            return self.W
        sheet.assume("buoyant_weight")
        buoyant = self.W - sheet.given("γ_w", quantity(WATER_WEIGHT, kN_m3)) * self.volume
        return sheet.step("W′", buoyant if buoyant.value > 0 else maximum(buoyant, 0), kN)


def pile_weight(sheet: Sheet, pile: Pile, section: CrossSection, L: Variable) -> PileWeight:
    """Prints W. `L` is the pile's `length`, to which the part inside the cap is added."""
    length = L + sheet.given("l_c", pile.cap_embedment) if pile.cap_embedment else L
    outline = section.area()
    volume = (sheet.given("A", pile.area, m2) if pile.area else outline.formula or outline) * length
    if pile.weight:
        return PileWeight(sheet.given("W", pile.weight, kN), volume)
    if pile.bulb_diameter:
        sheet.assume("bulbs_not_weighed")
    γ_b = sheet.given("γ_b", default(CONCRETE_WEIGHT, kN_m3), meaning=Phrase("symbols.concrete_weight"))
    may_be_hollow = not pile.area and key_against_solid(pile) is not None
    return PileWeight(sheet.step("W", γ_b * volume, kN), volume, may_be_hollow)
