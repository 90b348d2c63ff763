"""Dimensions and units. Values are held in kN, m, s and degrees, which makes kPa, kJ and the tonne coherent."""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal

GRAVITY = Decimal("9.81")


def _tidy(exponent: float) -> float:
    """Undo rounding noise, so that kPa^m · kPa^(1−m) is kPa again."""
    if not abs(exponent) < 1e6:
        return exponent
    nearest = round(exponent * 60) / 60
    return nearest + 0.0 if abs(exponent - nearest) < 1e-9 else exponent


@dataclass(frozen=True)
class Dimension:
    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    @property
    def exponents(self) -> tuple[float, float, float, float]:
        return self.force, self.length, self.time, self.angle

    def __mul__(self, other: Dimension) -> Dimension:
        if self is DIMENSIONLESS or other is DIMENSIONLESS:
            return other if self is DIMENSIONLESS else self
        return Dimension(*(_tidy(a + b) for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: float) -> Dimension:
        if self is DIMENSIONLESS:
            return self
        return Dimension(*(_tidy(exponent * power) for exponent in self.exponents))


DIMENSIONLESS = Dimension()


@dataclass(frozen=True)
class Unit:
    """A product of named units. `factor` takes a number in this unit to kN, m, s and degrees."""

    parts: tuple[tuple[str, float], ...]
    factor: Decimal
    dimension: Dimension

    def __mul__(self, other: Unit) -> Unit:
        powers = dict(self.parts)
        for name, power in other.parts:
            powers[name] = powers.get(name, 0) + power
        parts = tuple((name, power) for name, power in powers.items() if power)
        return Unit(parts, self.factor * other.factor, self.dimension * other.dimension)

    def __truediv__(self, other: Unit) -> Unit:
        product = self * other**-1
        return Unit(product.parts, self.factor / other.factor, product.dimension)

    def __pow__(self, power: float) -> Unit:
        parts = tuple((name, own * power) for name, own in self.parts if power)
        factor = self.factor if self.factor == 1 else self.factor ** Decimal(repr(power))
        return Unit(parts, factor, self.dimension**power)

    @property
    def name(self) -> str:
        """The ASCII spelling used in results files: `kN/m3`, `kN*s/m`, and nothing for a pure number."""

        def spell(parts: list[tuple[str, float]]) -> str:
            return "*".join(name + _power_suffix(abs(power)) for name, power in parts)

        above = [part for part in self.parts if part[1] > 0]
        below = [part for part in self.parts if part[1] < 0]
        if not below:
            return spell(above)
        return f"{spell(above) or 1}/{spell(below) if len(below) == 1 else f'({spell(below)})'}"

    @property
    def coherent(self) -> Unit:
        """The unit in which a value of this unit is substituted into formulas."""
        return self if self.factor == 1 else base_unit(self.dimension)


def _power_suffix(power: float) -> str:
    return "" if power == 1 else f"{power:g}" if power == int(power) else f"^{power:g}"


NAMED: dict[str, Unit] = {}


def _named(name: str, factor: str | Decimal, like: Unit | Dimension) -> Unit:
    dimension = like.dimension if isinstance(like, Unit) else like
    NAMED[name] = Unit(((name, 1),), Decimal(factor), dimension)
    return NAMED[name]


ONE = Unit((), Decimal(1), DIMENSIONLESS)
percent = _named("%", "0.01", ONE)
per_mille = _named("‰", "0.001", ONE)

m = _named("m", "1", Dimension(length=1))
mm = _named("mm", "0.001", m)
cm = _named("cm", "0.01", m)
dm = _named("dm", "0.1", m)
km = _named("km", "1000", m)

s = _named("s", "1", Dimension(time=1))
minute = _named("min", "60", s)
hour = _named("h", "3600", s)
day = _named("day", "86400", s)
year = _named("year", "31557600", s)  # 365.25 days

deg = _named("deg", "1", Dimension(angle=1))
rad = _named("rad", Decimal(repr(math.degrees(1))), deg)

kN = _named("kN", "1", Dimension(force=1))
N = _named("N", "0.001", kN)
MN = _named("MN", "1000", kN)
tf = _named("tf", GRAVITY, kN)
kgf = _named("kgf", GRAVITY / 1000, kN)

t = _named("t", "1", kN * s**2 / m)
kg = _named("kg", "0.001", t)
gram = _named("g", "0.000001", t)

kPa = _named("kPa", "1", kN / m**2)
Pa = _named("Pa", "0.001", kPa)
MPa = _named("MPa", "1000", kPa)
GPa = _named("GPa", "1000000", kPa)

kJ = _named("kJ", "1", kN * m)
J = _named("J", "0.001", kJ)
MJ = _named("MJ", "1000", kJ)

m2 = m**2
m3 = m**3
m4 = m**4
# An underscore is a stroke: kNm is a moment, and kN_m a load for each metre.
kNm = kN * m
kNm2 = kN * m2
kN_m = kN / m
kN_m3 = kN / m3
kN_m4 = kN / m4
t_m3 = t / m3

_CUSTOMARY = {unit.dimension: unit for unit in (kPa, t, t_m3)}


def base_unit(dimension: Dimension) -> Unit:
    """The coherent unit of a dimension, by its customary name where it has one."""
    if dimension in _CUSTOMARY:
        return _CUSTOMARY[dimension]
    powers = zip(("kN", "m", "s", "deg"), dimension.exponents, strict=True)
    return Unit(tuple((name, power) for name, power in powers if power), Decimal(1), dimension)
