"""A file's values exactly as typed. Nothing is guessed from their look, and each knows where it stands."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, Self, TypeAlias

from calcsheet.sheet.quantity import Origin
from calcsheet.sheet.refusal import Place
from calcsheet.sheet.units import Unit


class Scalar(str):
    """`cut_off` is the `#5` of `House #5`, which YAML takes for a comment."""

    __slots__ = ("cut_off", "place")
    place: Place
    cut_off: str

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        scalar = cls(text)
        scalar.place, scalar.cut_off = place, ""
        return scalar


class Spoilt(Scalar):
    """Stands for a value whose fault is already reported."""


class ColumnStyle(NamedTuple):
    """What a table says of a column's numbers. `doubtful_marks` are those that may part thousands in it.

    A reading can be deleted, but not a layer of soil: such a table has no spare rows.
    """

    unit: Unit
    doubtful_marks: str
    origin: Origin
    has_spare_rows: bool = True


class Cell(Scalar):
    """A value from a CSV or XLSX file. A workbook's number `is_numeric`: its point is surely a decimal one."""

    __slots__ = ("column", "is_numeric")
    column: ColumnStyle
    is_numeric: bool


class Items(list["Node"]):
    def __init__(self, items: list[Node], place: Place) -> None:
        super().__init__(items)
        self.place = place


class Entries(dict[str, "Node"]):
    """`key_places` has the line of each key, which for a nested block is not the line of its value."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.key_places: dict[str, Place] = {}

    def put(self, key: str, node: Node, place: Place) -> None:
        self[key] = node
        self.key_places[key] = place

    def without_empty(self, keys: Iterable[str]) -> Entries:
        """Less those of the keys that have nothing under them. An anchor may share the entries, so they are copied."""
        empty = [key for key in keys if key in self and not isinstance(self[key], Spoilt) and not self[key]]
        if not empty:
            return self
        kept = Entries(self.place)
        for key in self:
            if key not in empty:
                kept.put(key, self[key], self.key_places[key])
        return kept


Node: TypeAlias = Scalar | Items | Entries
