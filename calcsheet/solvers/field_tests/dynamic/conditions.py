"""The piles for which clause 7.3.7 gives its formulas. The wording is in `field_tests.yaml`."""

from __future__ import annotations

from calcsheet.project.structures.piles import Pile
from calcsheet.project.structures.reinforcement import STIFFEST_CONCRETE
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import GPa, m

_LONGEST_PILE = quantity(20, m)
_CONCRETE_MODULI = quantity(15, GPa), STIFFEST_CONCRETE


def require_formula_range(sheet: Sheet, pile: Pile) -> None:
    if pile.type != "driven":
        sheet.breach("pile-not-driven", pile=pile.own_name)
    if pile.full_length > _LONGEST_PILE.value:
        sheet.breach("pile-too-long", length=quantity(pile.full_length, m), limit=_LONGEST_PILE)
    softest, stiffest = _CONCRETE_MODULI
    if not softest.value <= pile.modulus.value <= stiffest.value:
        sheet.breach("pile-not-concrete", modulus=pile.modulus)
