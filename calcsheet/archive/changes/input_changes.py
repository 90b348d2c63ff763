"""The inputs that differ in meaning between two records."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from calcsheet.archive.record.values import Address, is_default, is_leaf, leaves, meaning, percent_change

_FARTHEST_MATCH = 50
# These count from a datum of the engineer's choosing, so a share of one means nothing.
_FROM_A_DATUM = ("level", "graded_level", "head_level", "base_level", "x", "y")


@dataclass(frozen=True)
class Change:
    """`old` and `new` are as the results file has them, and None on the side that lacks the thing."""

    address: Address
    old: Any
    new: Any

    @property
    def name(self) -> str:
        """Spelt as in error messages: `site.layers[2].cohesion`."""
        return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.address)[1:]

    @property
    def percent(self) -> float | None:
        is_placing = self.address[0] in ("site", "piles", "foundations") and self.address[-1] in _FROM_A_DATUM
        return None if is_placing else percent_change(self.old, self.new)


def keys_of_both(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    return list(new | old)


def input_changes(old: Any, new: Any, address: Address = ()) -> Iterator[Change]:
    if old == new:
        return
    if isinstance(old, list) and isinstance(new, list):
        for index, before, after in _paired(old, new):
            yield from input_changes(before, after, (*address, index))
    elif _is_block(old) and _is_block(new):
        for key in keys_of_both(old, new):
            yield from input_changes(old.get(key), new.get(key), (*address, key))
    elif len(address) == 2 and address[0] == "calculations":
        # A whole calculation that came or went is one change.
        yield Change(address, *(side.get("method") if _is_block(side) else side for side in (old, new)))
    elif address == ("site", "boreholes") and None in (old, new):
        yield from input_changes(old or {}, new or {}, address)
    elif _is_a_log(address):
        yield Change(address, *(None if side is None else "given" for side in (old, new)))
    elif is_leaf(old) and is_leaf(new):
        # A default is no input: if a new version moves one, the same inputs give other results.
        if (_is_written(old) or _is_written(new)) and (None in (old, new) or meaning(old) != meaning(new)):
            yield Change(address, old, new)
    else:
        yield from (Change(at, leaf, None) for at, leaf in leaves(old, address) if _is_written(leaf))
        yield from (Change(at, None, leaf) for at, leaf in leaves(new, address) if _is_written(leaf))


def _is_a_log(address: Address) -> bool:
    """A borehole or a sounding that came or went is one change too."""
    match address:
        case ("site", "boreholes", _) | ("site", "boreholes", _, "sounding") | ("site", "sounding"):
            return True
    return False


def _is_block(value: Any) -> bool:
    return isinstance(value, dict) and not is_leaf(value)


def _is_written(leaf: Any) -> bool:
    return leaf is not None and not is_default(leaf)


def _paired(old: list[Any], new: list[Any]) -> Iterator[tuple[int, Any, Any]]:
    """Matches items so that a layer or a reading put in between does not make all below it look changed."""
    if len(old) <= len(new):
        partners = {theirs: old[own] for own, theirs in _matches(old, new)}
        yield from ((index, partners.get(index), item) for index, item in enumerate(new))
    else:
        kept = {theirs: own for own, theirs in _matches(new, old)}
        for index, item in enumerate(old):
            yield (kept[index], item, new[kept[index]]) if index in kept else (index, item, None)


def _matches(shorter: list[Any], longer: list[Any]) -> Iterator[tuple[int, int]]:
    """Each index of the shorter list, with that of the likest item in the longer one that keeps the order."""
    traits = [_traits(item) for item in longer]
    start = 0
    for index, item in enumerate(shorter):
        own, last = _traits(item), min(len(longer) - len(shorter) + index, start + _FARTHEST_MATCH)
        likeness = [len(own & other) for other in traits[start : last + 1]]
        start += likeness.index(max(likeness)) + 1
        yield index, start - 1


def _traits(item: Any) -> set[tuple[Address, Hashable]]:
    return {(address, meaning(leaf)) for address, leaf in leaves(item)}
