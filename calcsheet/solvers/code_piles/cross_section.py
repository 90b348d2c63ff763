"""The area, the perimeter and the modulus of a solid pile's section."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Expr, Variable
from calcsheet.sheet.functions import pi
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import MPa, m, m2
from calcsheet.sheet.variables import computed
from calcsheet.solvers.code_piles.sources import CONCRETE_CODE


@dataclass(frozen=True)
class CrossSection:
    """`width` is a diameter or a side. Print the area and the perimeter with `sheet.show`."""

    width: Variable
    is_round: bool

    def area(self) -> Variable:
        return computed("A", pi * self.width**2 / 4 if self.is_round else self.width**2, m2)

    def perimeter(self) -> Variable:
        return computed("u", pi * self.width if self.is_round else 4 * self.width, m)

    def inertia(self) -> Expr:
        return pi * self.width**4 / 64 if self.is_round else self.width**4 / 12


def cross_section(sheet: Sheet, pile: Pile) -> CrossSection:
    """The shaft's section. Its diameter `d` or side `b` is listed among the inputs."""
    return CrossSection(sheet.given("d" if pile.diameter else "b", pile.width), pile.diameter is not None)


def shaft_modulus(sheet: Sheet, pile: Pile) -> Variable:
    """Lists E_p among the inputs."""
    modulus = pile.shaft_modulus
    return sheet.given("E_p", modulus, MPa, note=None if modulus is pile.modulus else CONCRETE_CODE.table("6.11"))
