"""What a recorded value means, whatever unit it was typed in."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cache
from typing import Any, TypeAlias

from calcsheet.project.typed.quantities import parse_unit
from calcsheet.sheet.phrase import LANGUAGES
from calcsheet.sheet.quantity import Origin
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.units import Unit

Address: TypeAlias = tuple[str | int, ...]

_SIGNIFICANT_DIGITS = 12


@cache
def unit_named(name: str) -> Unit | None:
    """None for a unit that this version does not know, which is then compared by its name."""
    try:
        return parse_unit(name)
    except Refusal:
        return None


def is_amount(value: Any) -> bool:
    return isinstance(value, dict) and isinstance(value.get("value"), int | float)


def is_leaf(value: Any) -> bool:
    """Whether it is one value, such as a quantity or a text in two languages, rather than a block or a list."""
    if not isinstance(value, dict):
        return not isinstance(value, list)
    is_text = set(value) == set(LANGUAGES) and all(isinstance(text, str) for text in value.values())
    return is_text or is_amount(value) or is_default(value)


def is_default(value: Any) -> bool:
    return isinstance(value, dict) and value.get("origin") == Origin.DEFAULT


def mark_of(amount: dict[str, Any]) -> Origin | None:
    """The engineer's own mark on a value, which the report prints."""
    marks = (Origin.ASSUMED, Origin.ILLUSTRATIVE, Origin.TESTED)
    return next((origin for origin in marks if amount.get("origin") == origin), None)


def leaves(value: Any, address: Address = ()) -> Iterator[tuple[Address, Any]]:
    if is_leaf(value):
        yield address, value
    else:
        for key, inner in enumerate(value) if isinstance(value, list) else value.items():
            yield from leaves(inner, (*address, key))


def magnitude(amount: dict[str, Any]) -> tuple[float, Hashable]:
    """The number in kN, m and kPa, and its dimension."""
    name = str(amount.get("unit", ""))
    unit = unit_named(name)
    return (amount["value"] * float(unit.factor), unit.dimension) if unit else (amount["value"], name)


def meaning(leaf: Any) -> Hashable:
    """Equal for 6 MPa and 6000 kPa, and for a default and the same value written out."""
    if is_amount(leaf):
        number, dimension = magnitude(leaf)
        return f"{number:.{_SIGNIFICANT_DIGITS}g}", dimension, mark_of(leaf)
    if is_default(leaf):
        return str(leaf.get("value"))
    return tuple(leaf[language] for language in LANGUAGES) if isinstance(leaf, dict) else str(leaf)


def percent_change(old: Any, new: Any) -> float | None:
    """None unless both are amounts of one dimension and the old one is not zero."""
    if not (is_amount(old) and is_amount(new)):
        return None
    (before, old_dimension), (after, new_dimension) = magnitude(old), magnitude(new)
    if old_dimension != new_dimension or not before:
        return None
    percent = (after - before) / abs(before) * 100
    return float(f"{round(percent, 9):.6g}") + 0.0 if math.isfinite(percent) else None
