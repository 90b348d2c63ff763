"""The base of every model in a project: unknown keys are refused, and each value remembers its line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from calcsheet.project.kinds import ByName, Choice, Example, Kind, entries_of
from calcsheet.project.parsing.nodes import Node
from calcsheet.project.parsing.reading import MOST_PROBLEMS, AlreadyReported, Reading, Refusals, located
from calcsheet.project.parsing.validation import missing_choice, refusals_in
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.refusal import Place, Refusal


class Declared(NamedTuple):
    """One input. Its `key` differs from its `attribute` only where Python reserves the word: `from` and `from_`."""

    key: str
    attribute: str
    kind: Kind
    required: bool
    default: object
    example: str | None


class Block(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, alias_generator=lambda attribute: attribute.rstrip("_")
    )
    # Defaults are None because pydantic would copy anything else for each of a table's rows.
    _place: Place | None = None
    _key_places: Mapping[str, Place] | None = None

    @classmethod
    def read(cls, node: Node, reading: Reading) -> Self:
        entries = entries_of(node, _keys(cls))
        entries = entries.without_empty(_optional_sections(cls))
        if reading.faulty_blocks > MOST_PROBLEMS:
            raise AlreadyReported
        try:
            block = cls.model_validate(entries, context=reading)
        except ValidationError as error:
            refusals = refusals_in(error, entries, _keys(cls))
            reading.faulty_blocks += bool(refusals)
            raise Refusals(refusals) if refusals else AlreadyReported from None
        block._place, block._key_places = entries.place, entries.key_places
        try:
            block.verify()
        except Refusal as refusal:
            raise Refusals(located(refusal, entries.place)) from None
        return block

    @classmethod
    def declared(cls) -> Iterator[Declared]:
        return iter(_declared(cls))

    def verify(self) -> None:
        """Refuse values that contradict each other.

        It runs again once references are resolved. Until then their value is NaN, so test for the fault, not for
        its absence.
        """

    @property
    def place(self) -> Place:
        return self._place or Place()

    @property
    def own_name(self) -> str:
        """The key under which the block stands, as a pile does under `piles`."""
        return self.place.path.partition(".")[2]

    def place_of(self, key: str) -> Place:
        return (self._key_places or {}).get(key, self.place)

    def has(self, key: str) -> bool:
        """Whether the engineer wrote the key, rather than leaving it to its default."""
        return key in (self._key_places or {})

    def need(self, key: str) -> Quantity:
        """An optional quantity that a method turns out to read."""
        value = getattr(self, key)
        if not isinstance(value, Quantity):
            raise Refusal(Phrase("reading.needed", key=key), self.place_of(key))
        return value

    def with_keys(self, values: Mapping[str, object], source: Block) -> Self:
        """A copy with these keys, as if written where `source` has them."""
        copy = self.model_copy(update=values)
        copy._key_places = {**(self._key_places or {}), **{key: source.place_of(key) for key in values}}
        return copy

    def together(self, *keys: str) -> None:
        """Refuse some of these keys without the rest."""
        given, missing = [key for key in keys if self.has(key)], [key for key in keys if not self.has(key)]
        if given and missing:
            raise Refusal(Phrase("reading.goes_with", key=given[0], other=missing[0]), self.place_of(given[0]))

    def one_of(self, *keys: str) -> None:
        given = [key for key in keys if self.has(key)]
        if len(given) != 1:
            raise Refusal(Phrase("reading.one_of", keys=keys), self.place_of(given[-1] if given else ""))

    def refuse_unused(self, *keys: str, because: Phrase | str) -> None:
        """An input that would be ignored is an error: the engineer expects it to count."""
        for key in keys:
            if self.has(key):
                raise Refusal(Phrase("reading.unused", key=key, because=because), self.place_of(key))


@cache
def _declared(model: type[Block]) -> list[Declared]:
    inputs = []
    for attribute, info in model.model_fields.items():
        kind = next(mark for mark in info.metadata if isinstance(mark, Kind))
        example = next((mark.text for mark in info.metadata if isinstance(mark, Example)), None)
        default = None if info.is_required() else info.default
        inputs.append(Declared(attribute.rstrip("_"), attribute, kind, info.is_required(), default, example))
    return inputs


@cache
def _keys(model: type[Block]) -> list[str]:
    return [declared.key for declared in _declared(model)]


@cache
def _optional_sections(model: type[Block]) -> list[str]:
    """An empty one is as good as none. An empty value is not: it may be a load that somebody forgot."""
    return [
        own.key
        for own in _declared(model)
        if not own.required
        and (isinstance(own.kind, ByName) or isinstance(getattr(own.kind, "item", own.kind), Nested | ByType))
    ]


@dataclass(frozen=True)
class Nested(Kind):
    model: type[Block]

    def read(self, node: Node, reading: Reading) -> Block:
        return self.model.read(node, reading)


@dataclass(frozen=True)
class ByType(Kind):
    """A block whose `type` decides which keys it has."""

    models: Mapping[str, type[Block]] = field(hash=False)

    def read(self, node: Node, reading: Reading) -> Block:
        entries = entries_of(node)
        if "type" not in entries:
            raise missing_choice(entries, "type", self.models)
        try:
            name = Choice(tuple(self.models)).read(entries["type"], reading)
        except Refusal as refusal:
            raise Refusal(refusal.message, entries["type"]) from None
        return self.models[name].read(entries, reading)
