"""A number with its unit, as the engineer gave it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from calcsheet.sheet.digits import Digits
from calcsheet.sheet.refusal import Place
from calcsheet.sheet.units import GRAVITY, ONE, Unit, kN

_LONGEST_EXACT_FACTOR = 6


class Origin(StrEnum):
    """Where an input came from. The report prints every origin but the first."""

    GIVEN = "given"
    DEFAULT = "default"
    ASSUMED = "assumed"
    ILLUSTRATIVE = "illustrative"
    TESTED = "tested"
    REFERENCE = "reference"


@dataclass(frozen=True)
class Reference:
    """`$calculation.result`. `digits` is filled in once that calculation is solved."""

    calculation: str
    result: str
    digits: Digits | None = field(default=None, compare=False)

    def __str__(self) -> str:
        return f"${self.calculation}.{self.result}"


@dataclass(frozen=True)
class Quantity:
    number: Decimal
    unit: Unit = ONE
    origin: Origin = Origin.GIVEN
    place: Place | None = field(default=None, compare=False)
    mass_for_weight: bool = False
    reference: Reference | None = None

    @property
    def value(self) -> float:
        """In kN, m, kPa and degrees. A mass given for a weight is already multiplied by g."""
        if self.reference:
            return self.reference.digits.value if self.reference.digits else math.nan
        return float(self.number * self.unit.factor * (GRAVITY if self.mass_for_weight else 1)) + 0.0

    @property
    def value_unit(self) -> Unit:
        """The unit that measures what this quantity stands for."""
        return kN if self.mass_for_weight else self.unit

    def digits(self) -> Digits:
        """An input is never rounded, unless its conversion has no end (radians) or it was itself computed."""
        if self.reference and self.reference.digits:
            return self.reference.digits
        endless = len(self.unit.factor.normalize().as_tuple().digits) > _LONGEST_EXACT_FACTOR
        return Digits(self.value) if endless else Digits.exact(self.value)


def quantity(number: float | str, unit: Unit = ONE, origin: Origin = Origin.GIVEN) -> Quantity:
    """A quantity written in code. Twelve digits drop the noise of float sums such as 0.1 + 0.2."""
    return Quantity(Decimal(number if isinstance(number, str) else f"{number:.12g}"), unit, origin)


def default(number: float | str, unit: Unit = ONE) -> Quantity:
    return quantity(number, unit, Origin.DEFAULT)
