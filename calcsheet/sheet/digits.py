"""How many digits of a value are printed."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from calcsheet.sheet.units import ONE, Unit

USUAL_DIGITS = 4
RATIO_DIGITS = 3
ALL_DIGITS = 17
_SURE_DIGITS = 12
_POSITIONAL_EXPONENTS = range(-3, 7)


@dataclass(eq=False)
class Digits:
    """A value and its printed length. Every place that prints the value shares one, so all agree."""

    value: float
    significant: int = USUAL_DIGITS

    @classmethod
    def exact(cls, value: float) -> Digits:
        return cls(value, max(USUAL_DIGITS, _length(Decimal(repr(value)))))

    @property
    def can_grow(self) -> bool:
        return self.significant < ALL_DIGITS and float(self.printed()) != self.value

    def printed(self, unit: Unit = ONE) -> Decimal:
        return _printed(self.value, self.significant, unit.factor)


@lru_cache(maxsize=4096)
def _printed(value: float, significant: int, factor: Decimal) -> Decimal:
    coherent = Decimal(repr(value))
    full = coherent / factor
    if not full or (_length(coherent) <= significant and _length(full) <= ALL_DIGITS):
        return without_padding(full)
    # Whole digits are never rounded away: 118 640, not 118 600.
    whole = full.adjusted() + 1 if full.adjusted() in _POSITIONAL_EXPONENTS else 0
    # 4220·0.1225 is 516.95 on a calculator, and must round up though its float is a hair less.
    settled = Decimal(f"{value:.15g}") / factor if max(significant, whole) <= _SURE_DIGITS else full
    shown = to_significant(settled, max(significant, whole))
    # Trailing zeros stay only where they say how far the value was rounded.
    return without_padding(shown) if abs(shown - full) <= abs(full) * Decimal("1e-14") else shown


def to_significant(number: Decimal, significant: int) -> Decimal:
    rounded = number.quantize(Decimal(1).scaleb(number.adjusted() - significant + 1), ROUND_HALF_UP)
    carried = rounded.adjusted() > number.adjusted() and _last_place(rounded) != 0
    return to_significant(rounded, significant) if carried else rounded


def without_padding(number: Decimal) -> Decimal:
    short = number.normalize() + 0 if number else Decimal(0)
    if short.adjusted() not in _POSITIONAL_EXPONENTS:
        return short.normalize()
    return short.quantize(Decimal(1)) if _last_place(short) > 0 else short


def last_digit(number: Decimal) -> float:
    """One unit of the last printed digit."""
    return float(Decimal(1).scaleb(_last_place(number)))


def split_exponent(number: Decimal) -> tuple[str, int | None]:
    """The digits as printed, and the power of ten that follows them if the value is very small or large."""
    if not number:
        return "0", None
    if number.adjusted() in _POSITIONAL_EXPONENTS:
        return f"{number:f}", None
    return f"{number.scaleb(-number.adjusted()):f}", number.adjusted()


def plain_number(number: Decimal) -> str:
    mantissa, exponent = split_exponent(number)
    return mantissa if exponent is None else f"{mantissa}e{exponent}"


def _last_place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)


def _length(number: Decimal) -> int:
    return len(number.normalize().as_tuple().digits)
