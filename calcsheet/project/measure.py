"""The kind of a quantity: its dimension and its plausible range."""

from __future__ import annotations

from dataclasses import dataclass, replace

from calcsheet.project.kinds import Kind, single
from calcsheet.project.nodes import Node
from calcsheet.project.quantities import parse_quantity
from calcsheet.project.reading import Reading
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import Unit, kN, t


@dataclass(frozen=True)
class Measure(Kind):
    """`low` and `high` are in `unit`, both allowed. `words` may stand in place of a number, and read as text."""

    unit: Unit
    low: float
    high: float
    whole: bool = False
    words: tuple[str, ...] = ()

    def read(self, node: Node, reading: Reading) -> Quantity | str:
        text = single(node)
        if text.lower() in self.words:
            return text.lower()
        given = parse_quantity(text, node.place)
        return replace(given, unit=self.unit) if given.reference else self.accept(given)

    def accept(self, given: Quantity) -> Quantity:
        """The quantity, if it is of this kind. A mass is taken for a weight."""
        if self.unit.dimension == kN.dimension and given.unit.dimension == t.dimension and not given.reference:
            given = replace(given, mass_for_weight=True)
        if given.value_unit.dimension != self.unit.dimension:
            key = "reading.wrong_dimension" if given.unit.parts else "reading.no_unit"
            raise Refusal(Phrase(key, given=given, example=Quantity(given.number, self.unit)), given)
        low, high = quantity(self.low, self.unit), quantity(self.high, self.unit)
        if not low.value <= given.value <= high.value:
            raise Refusal(Phrase("reading.implausible", given=given, low=low, high=high), given)
        if self.whole and not given.value.is_integer():
            raise Refusal(Phrase("reading.not_whole", given=given), given)
        return given
