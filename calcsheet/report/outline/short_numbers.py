"""Fewer digits than a formula's line needs, for summaries, conclusions and tables. No comparison is blurred."""

from __future__ import annotations

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

from calcsheet.language.runs import Run, Runs, joined
from calcsheet.language.wording import Wording
from calcsheet.sheet.digits import Digits, split_exponent, to_significant, without_padding
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import DIMENSIONLESS, NAMED, ONE, Dimension, Unit, kgf, kN, tf

_FEWEST, _MOST = 3, 4
_SMALL = Decimal("0.01")
_MOST_PADDED_DECIMALS = 4


class Landmarks:
    """The values of a sheet with which a reader may compare another: inputs, steps and the sides of checks."""

    def __init__(self, sheet: Sheet | None = None) -> None:
        found: dict[Dimension, list[Digits]] = defaultdict(list, {DIMENSIONLESS: [Digits.exact(1.0)]})
        for variable in _stated(sheet) if sheet else ():
            found[variable.dimension].append(variable.digits)
        self._sorted = {key: sorted(own, key=lambda digits: digits.value) for key, own in found.items()}

    def are_blurred(self, digits: Digits, unit: Unit, decimals: int) -> bool:
        """Whether, so rounded, the value would pass for a landmark from which it differs in a formula's line."""
        marks = self._sorted.get(unit.dimension, [])
        slack = abs(digits.value) * 1e-9
        below, above = (bisect(marks, digits.value + gap, key=lambda own: own.value) for gap in (-slack, slack))
        return any(
            _at(mark, unit, decimals) == _at(digits, unit, decimals) and mark.printed(unit) != digits.printed(unit)
            for mark in (*marks[max(below - 1, 0) : below], *marks[above : above + 1])
        )


def _stated(sheet: Sheet) -> Iterator[Variable]:
    yield from (row.value for row in sheet.inputs if isinstance(row.value, Variable))
    yield from sheet.lines()
    for check in sheet.checks:
        yield from (check.inequality.left, check.inequality.right) if check.inequality else ()
    phrases = [text for text in sheet.conclusions if isinstance(text, Phrase)]
    yield from (own for phrase in phrases for own in phrase.values.values() if isinstance(own, Variable))


def _at(digits: Digits, unit: Unit, decimals: int) -> Decimal:
    """Through an integer, so that it is never -0."""
    exact = Decimal(f"{digits.value:.15g}") / unit.factor
    return Decimal(int(exact.scaleb(decimals).to_integral_value(ROUND_HALF_UP))).scaleb(-decimals)


def _decimals(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))


def _digits(value: Variable | Quantity) -> Digits:
    return value.digits if isinstance(value, Variable) else value.digits()


def _is_given(value: Variable | Quantity) -> bool:
    """An input is never rounded."""
    given = value.given if isinstance(value, Variable) else value
    return given is not None and not given.reference


def shortened(value: Variable | Quantity, unit: Unit, landmarks: Landmarks) -> Decimal:
    """Three digits, or four that start with 1 and are not small. A whole digit is never dropped."""
    digits = _digits(value)
    full = digits.printed(unit)
    length = len(full.as_tuple().digits)
    if _is_given(value) or length <= _FEWEST or (length <= _MOST and not digits.can_grow):
        return full
    usual = (_MOST, _FEWEST) if full.as_tuple().digits[0] == 1 and abs(full) >= _SMALL else (_FEWEST, _MOST)
    for count in (*usual, *range(_MOST + 1, length)):
        short = Digits(digits.value, count).printed(unit) if count < length else full
        # A sentence may set the value against a round limit of its own: 1.996 must not read 2.00.
        looks_round = count < _MOST and len(short.normalize().as_tuple().digits) < _FEWEST
        # 3.635 in a formula and 3.63 here would look like a slip. That is no reason for a fifth digit.
        looks_wrong = count == usual[0] and short != to_significant(full, len(short.as_tuple().digits))
        is_blurred = short != full and landmarks.are_blurred(digits, unit, -int(short.as_tuple().exponent))
        if not (is_blurred or (count == usual[0] and looks_round) or looks_wrong):
            return short
    return full


def aligned(values: Sequence[Variable | Quantity], unit: Unit, landmarks: Landmarks) -> list[Decimal]:
    """One number of decimals: four digits in its largest result, two in its least, and all of an input."""
    full = [_digits(value).printed(unit) for value in values]
    given = max((_decimals(own) for own, value in zip(full, values, strict=True) if _is_given(value)), default=0)
    if len(values) < 2 or given > _MOST_PADDED_DECIMALS or any(split_exponent(own)[1] is not None for own in full):
        return full
    most = max(map(_decimals, full))
    sizes = [own.adjusted() for own, value in zip(full, values, strict=True) if own and not _is_given(value)]
    decimals = min(most, max(given, _MOST - 1 - max(sizes), 1 - min(sizes))) if sizes else most
    while decimals < most and any(landmarks.are_blurred(_digits(value), unit, decimals) for value in values):
        decimals += 1
    return [_at(_digits(value), unit, decimals) for value in values]


@dataclass(frozen=True)
class ShortWording(Wording):
    """For a summary or a conclusion. With `tonnes`, a force is followed by the same in tonnes-force."""

    landmarks: Landmarks = field(default_factory=Landmarks)
    tonnes: bool = False

    def runs(self, thing: object, form: str = "") -> Runs:
        is_computed = isinstance(thing, Variable) or (isinstance(thing, Quantity) and thing.reference)
        if is_computed and isinstance(thing, Variable | Quantity) and (form in ("", "n") or form in NAMED):
            unit = NAMED.get(form, thing.unit)
            runs = self.measure(shortened(thing, unit, self.landmarks), ONE if form == "n" else unit)
        else:
            runs = super().runs(thing, form)
        if not self.tonnes or (form not in ("", "brief") and form not in NAMED):
            return runs
        if form == "brief" and isinstance(thing, list | tuple) and thing and (last := self.in_tonnes(thing[-1:])):
            return [*runs[: -len(last)], *self.in_tonnes(thing)] if runs[-len(last) :] == last else runs
        return [*runs, *self.in_tonnes([thing])]

    def in_tonnes(self, things: Sequence[object], between: str = "; ") -> Runs:
        """The aside that follows these values, if they are forces and it is wanted."""
        forces = [own for own in things if isinstance(own, Variable | Quantity) and _is_in_newtons(own.unit)]
        if not (self.tonnes and forces):
            return []
        numbers = [Decimal(repr(force.value)) / tf.factor for force in forces]
        short = [_short_tonnes(number) for number in numbers]
        listed = [*map(self.number, short[:-1]), self.measure(short[-1], tf)]
        return [Run(" ("), *joined(listed, between), Run(")")]


def _is_in_newtons(unit: Unit) -> bool:
    return unit.dimension == kN.dimension and unit not in (tf, kgf)


def _short_tonnes(number: Decimal) -> Decimal:
    count = max(_MOST if number.normalize().as_tuple().digits[0] == 1 else _FEWEST, number.adjusted() + 1)
    return without_padding(to_significant(number, count)) if number else Decimal(0)
