"""A file's values exactly as typed. Nothing is guessed from their look, and each knows where it stands."""

from __future__ import annotations

from typing import TypeAlias

from calcsheet.sheet.refusal import Place


class Scalar(str):
    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Scalar:
        scalar = cls(text)
        scalar.place = place
        return scalar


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


Node: TypeAlias = Scalar | Items | Entries
