"""The kind of a quantity: its dimension and its plausible range."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cached_property

from calcsheet.project.kinds import Kind, single
from calcsheet.project.parsing.nodes import Cell, Node
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.typed.quantities import parse_cell, parse_quantity
from calcsheet.project.typed.suggestions import brief, suggestion
from calcsheet.project.typed.unit_advice import examples, likely_meanings
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import GRAVITY, NAMED, ONE, Unit, kgf, kN, m, s, t, tf

_ACCELERATION = (m / s**2).dimension
_WEIGHT_OF = {"t": tf, "kg": kgf}
_NONE_IN_RUSSIAN = re.compile("(вод[аы] )?(нет|отсутству[ею]т|не (вскрыт|встречен|обнаружен)[аы]?)|сух(о|ая)|н/в")


@dataclass(frozen=True)
class Measure(Kind):
    """`low` and `high` are in `unit`, both allowed. `words` may stand in place of a number, and read as text.

    Where zero is legal, `least` is the smallest value above it: anything between is a slip of the unit.
    A depth out of range may be a level, which belongs under `level_key`.
    """

    unit: Unit
    low: float
    high: float
    whole: bool = False
    words: tuple[str, ...] = ()
    least: float = 0
    level_key: str = ""

    def read(self, node: Node, reading: Reading) -> Quantity | str:
        text = single(node)
        if self.words and text[0].isalpha():
            return self._word(text)
        given = parse_cell(node) if isinstance(node, Cell) else parse_quantity(text, node.place, self._range)
        return replace(given, unit=self.unit) if given.reference else self.accept(given)

    def takes(self, unit: Unit) -> bool:
        return self.unit.dimension in (unit.dimension, unit.dimension * _ACCELERATION if _has_mass(unit) else None)

    def accept(self, given: Quantity) -> Quantity:
        """The quantity, if it is of this kind. A mass is taken for a weight."""
        if given.value_unit.dimension != self.unit.dimension:
            if given.reference or not self.takes(given.unit):
                raise Refusal(self._about_unit(given), given)
            given = _as_weight(given, self.unit)
        if not self._is_plausible(given):
            raise Refusal(self._about_range(given), given)
        if self.whole and not given.value.is_integer():
            raise Refusal(Phrase("reading.not_whole", given=given), given)
        return given

    @cached_property
    def _limits(self) -> tuple[float, ...]:
        return tuple(quantity(limit, self.unit).value for limit in (self.low, self.high, self.least))

    def _is_plausible(self, given: Quantity) -> bool:
        (low, high, least), value = self._limits, given.value
        return low <= value <= high and not 0 < value < least

    def _word(self, text: str) -> str:
        word = "none" if _NONE_IN_RUSSIAN.fullmatch(text.lower()) else text.lower()
        if word not in self.words:
            raise Refusal(Phrase("reading.not_a_number_or_word", text=brief(text), hint=suggestion(text, self.words)))
        return word

    def _meanings(self, given: Quantity) -> list[Quantity]:
        return [] if given.reference or self.whole else likely_meanings(given.number, self.unit, self._is_plausible)

    def _about_unit(self, given: Quantity) -> Phrase:
        if given.reference:
            return Phrase("reading.wrong_reference", name=str(given.reference), given=given, range=self._range)
        if not self.unit.parts:
            return Phrase("reading.needless_unit", given=given)
        meanings = self._meanings(given) or [Quantity(given.number, self.unit)]
        if given.unit.dimension == self.unit.dimension * _ACCELERATION:
            # A unit weight given for a density: the number must change too.
            meanings = [quantity(f"{given.value / float(GRAVITY * self.unit.factor):.3g}", self.unit)]
        key = "reading.wrong_dimension" if given.unit.parts else "reading.no_unit"
        return Phrase(key, given=given, examples=examples(meanings, self.unit))

    def _about_range(self, given: Quantity) -> Phrase:
        meanings = self._meanings(given)
        if self.level_key and given.unit == self.unit:
            hint = Phrase("reading.is_it_a_level", key=self.level_key)
        elif meanings:
            hint = Phrase("reading.did_you_mean", name=meanings[0])
        else:
            hint = Phrase("reading.check_unit" if given.unit.parts and given.number > 0 else "reading.check_value")
        return Phrase("reading.implausible", given=given, range=self._range, hint=hint)

    @cached_property
    def _range(self) -> Phrase:
        low, high = quantity(self.least or self.low, self.unit), quantity(self.high, self.unit)
        return Phrase("reading.zero_or_range" if self.least else "reading.range", low=low, high=high)


def _has_mass(unit: Unit) -> bool:
    return any(power == 1 and NAMED[name].dimension == t.dimension for name, power in unit.parts)


def _as_weight(given: Quantity, usual: Unit) -> Quantity:
    """`2.5 t` keeps its unit, and the report multiplies it by g. `кг/см²` and `т/м³` are short for кгс and тс."""
    if usual.dimension == kN.dimension:
        return replace(given, mass_for_weight=True)
    unit = ONE
    for name, power in given.unit.parts:
        unit *= (_WEIGHT_OF[name] if name in _WEIGHT_OF and power == 1 else NAMED[name]) ** power
    if unit.dimension == usual.dimension:
        return replace(given, unit=unit)
    # No gram-force is in use, so г/см³ is converted at once.
    return replace(given, number=(given.number * given.unit.factor * GRAVITY / usual.factor).normalize(), unit=usual)
