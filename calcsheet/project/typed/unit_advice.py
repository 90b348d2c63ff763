"""Which unit was probably meant by a number that has none, or an implausible one."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal

from calcsheet.sheet import units
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import Unit

# Of each kind, the more usual first.
_CUSTOMARY = (
    *(units.m, units.mm, units.cm),
    *(units.kN, units.MN, units.N),
    *(units.kPa, units.MPa, units.GPa, units.Pa),
    *(units.kJ, units.J),
    *(units.kNm2, units.MN * units.m2),
    *(units.kN_m, units.MN / units.m),
    *(units.kN_m4, units.MN / units.m4, units.tf / units.m4),
    *(units.kN_m3, units.tf / units.m3, units.N / units.m3),
    *(units.t_m3, units.kg / units.m3),
    *(units.t, units.kg),
    *(units.minute, units.hour, units.s),
    units.percent,
)
# A moment has the dimension of an energy, but is never written in joules.
_MOMENTS = (units.MN * units.m, units.N * units.m)


def likely_meanings(number: Decimal, usual: Unit, is_plausible: Callable[[Quantity], bool]) -> list[Quantity]:
    """The number in each customary unit that makes it plausible, starting with the input's `usual` one."""
    customary = _MOMENTS if usual == units.kNm else _CUSTOMARY
    alike = dict.fromkeys(unit for unit in (usual, *customary) if unit.dimension == usual.dimension)
    return [meaning for unit in alike if is_plausible(meaning := Quantity(number, unit))]


def examples(meanings: list[Quantity], usual: Unit) -> Phrase:
    """`"0.004 MPa" or "4 kPa"`: two likely meanings, or the only one and the same again in the usual unit."""
    first = meanings[0]
    converted = Quantity(Decimal(f"{(first.number * first.unit.factor / usual.factor).normalize():f}"), usual)
    if first.unit != usual:
        return Phrase("reading.either", first=first, second=converted)
    if len(meanings) > 1 and first.number:
        return Phrase("reading.either", first=first, second=meanings[1])
    return Phrase("reading.only", first=first)
