"""`$calculation.result`: puts earlier results into the blocks that name them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import TypeVar

from calcsheet.project.block import Block
from calcsheet.project.kinds import ByName, Kind, Several
from calcsheet.project.measure import Measure
from calcsheet.project.rows import TableRows
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.quantity import Origin, Quantity, Reference
from calcsheet.sheet.refusal import Place, Refusal
from calcsheet.sheet.units import Unit

_Block = TypeVar("_Block", bound=Block)
LookUp = Callable[[Reference], Variable]


def resolved(block: _Block, look_up: LookUp) -> _Block:
    """The block itself if it holds no reference, or else a copy with each one filled in and checked."""
    changes = {}
    for declared in block.declared():
        value = getattr(block, declared.attribute)
        if (new := _resolved(value, declared.kind, look_up)) is not value:
            changes[declared.attribute] = new
    if not changes:
        return block
    copy = block.model_copy(update=changes)
    copy.verify()
    return copy


def borrowed(reference: Reference, variable: Variable, unit: Unit, place: Place | None = None) -> Quantity:
    """A result as another calculation's input. It shares the variable's digits, so both chapters print it alike."""
    number, reference = Decimal(repr(variable.value)) / unit.factor, replace(reference, digits=variable.digits)
    return Quantity(number, unit, Origin.REFERENCE, place, reference=reference)


def _resolved(value: object, kind: Kind, look_up: LookUp) -> object:
    if isinstance(value, TableRows):
        return value
    item_kind = kind.item if isinstance(kind, Several | ByName) else kind
    if isinstance(value, Quantity) and value.reference:
        try:
            variable = look_up(value.reference)
        except Refusal as refusal:
            raise Refusal(refusal.message, value) from None
        filled = borrowed(value.reference, variable, variable.unit, value.place)
        return kind.accept(filled) if isinstance(kind, Measure) else filled
    if isinstance(value, Block):
        return resolved(value, look_up)
    if isinstance(value, tuple):
        items = tuple(_resolved(item, item_kind, look_up) for item in value)
        return value if all(new is old for new, old in zip(items, value, strict=True)) else items
    if isinstance(value, Mapping):
        named = {name: _resolved(item, item_kind, look_up) for name, item in value.items()}
        return value if all(named[name] is value[name] for name in value) else named
    return value
