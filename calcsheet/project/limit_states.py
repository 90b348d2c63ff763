"""A property with a value for each group of limit states: `{I: 17 deg, II: 19.5 deg}`."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Literal, TypeAlias, cast

from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Node
from calcsheet.project.parsing.reading import Reading, Refusals, located
from calcsheet.project.parsing.validation import unknown_keys
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal

LimitState: TypeAlias = Literal["I", "II"]
LIMIT_STATES: tuple[LimitState, ...] = ("I", "II")
OF_TWO_STATES = ("unit_weight", "friction_angle", "cohesion")


@dataclass(frozen=True)
class TwoStates(Quantity):
    """As a quantity it is the value of the second group."""

    first: Quantity = field(kw_only=True)

    def of(self, state: LimitState) -> Quantity:
        return self.first if state == "I" else Quantity(*(getattr(self, own.name) for own in fields(Quantity)))


@dataclass(frozen=True)
class DesignValue(Measure):
    def read(self, node: Node, reading: Reading) -> Quantity | str:
        if not isinstance(node, Entries):
            return super().read(node, reading)
        if unknown := unknown_keys(node, LIMIT_STATES):
            raise Refusals(unknown)
        if len(node) < len(LIMIT_STATES):
            raise Refusal(Phrase("reading.both_states"), node)
        first, second = (self._one(node[state], reading) for state in LIMIT_STATES)
        return TwoStates(*(getattr(second, own.name) for own in fields(Quantity)), first=first)

    def _one(self, node: Node, reading: Reading) -> Quantity:
        try:
            value = cast(Quantity, super().read(node, reading))
        except Refusal as refusal:
            raise Refusals(located(refusal, node.place)) from None
        if value.reference:
            raise Refusal(Phrase("reading.no_reference_here"), value)
        return value
