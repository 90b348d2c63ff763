"""Kinds for values whose dimension the engineer chooses, as in their own formulas."""

from __future__ import annotations

from dataclasses import dataclass

from calcsheet.project.block import Block, Nested
from calcsheet.project.kinds import Kind, single
from calcsheet.project.parsing.nodes import Entries, Node
from calcsheet.project.parsing.reading import Reading
from calcsheet.project.typed.quantities import parse_quantity, parse_unit
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.units import Unit


@dataclass(frozen=True)
class AnyQuantity(Kind):
    def read(self, node: Node, reading: Reading) -> Quantity:
        return parse_quantity(single(node), node.place)


@dataclass(frozen=True)
class AnyUnit(Kind):
    def read(self, node: Node, reading: Reading) -> Unit:
        return parse_unit(single(node))


@dataclass(frozen=True)
class Shorthand(Nested):
    """A block that may be written as the value of its `key` alone: `b: 2 m` for `b: {value: 2 m}`."""

    key: str

    def read(self, node: Node, reading: Reading) -> Block:
        if isinstance(node, Entries):
            return self.model.read(node, reading)
        entries = Entries(node.place)
        entries.put(self.key, node, node.place)
        return self.model.read(entries, reading)
