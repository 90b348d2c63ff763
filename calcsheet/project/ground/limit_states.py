"""A property with a value for each group of limit states: `{I: 17 deg, II: 19.5 deg}`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, fields
from typing import Literal, TypeAlias, cast

from calcsheet.project.measure import Measure
from calcsheet.project.parsing.nodes import Entries, Items, Node, Scalar
from calcsheet.project.parsing.reading import Reading, Refusals, located
from calcsheet.project.parsing.validation import unknown_keys
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import kN_m3

LimitState: TypeAlias = Literal["I", "II"]
LIMIT_STATES: tuple[LimitState, ...] = ("I", "II")
OF_TWO_STATES = ("unit_weight", "friction_angle", "cohesion")
_FRACTION = re.compile(r"[0-9.,]+ ?/ ?[0-9]")


@dataclass(frozen=True)
class TwoStates(Quantity):
    """As a quantity it is the value of the second group."""

    first: Quantity = field(kw_only=True)

    def of(self, state: LimitState) -> Quantity:
        return self.first if state == "I" else Quantity(*(getattr(self, own.name) for own in fields(Quantity)))


@dataclass(frozen=True)
class DesignValue(Measure):
    def read(self, node: Node, reading: Reading) -> Quantity | str:
        if isinstance(node, Items) or (isinstance(node, Scalar) and _FRACTION.match(node)):
            raise Refusal(Phrase("reading.two_values"))
        if not isinstance(node, Entries):
            return super().read(node, reading)
        if unknown := unknown_keys(node, LIMIT_STATES):
            raise Refusals(unknown)
        if len(node) < len(LIMIT_STATES):
            raise Refusal(Phrase("reading.both_states"), node)
        first, second = (self._one(node[state], reading) for state in LIMIT_STATES)
        # A unit weight may be taken on either side of its mean, but strength only below it (ГОСТ 20522).
        if self.unit.dimension != kN_m3.dimension and first.value > second.value:
            raise Refusal(Phrase("reading.states_swapped", first=first, second=second), first)
        return TwoStates(*(getattr(second, own.name) for own in fields(Quantity)), first=first)

    def _one(self, node: Node, reading: Reading) -> Quantity:
        try:
            value = cast(Quantity, super().read(node, reading))
        except Refusal as refusal:
            raise Refusals(located(refusal, node.place)) from None
        if value.reference:
            raise Refusal(Phrase("reading.no_reference_here"), value)
        return value
