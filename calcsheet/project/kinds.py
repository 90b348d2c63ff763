"""Kinds of value. An input is declared once, as `Annotated[type, Kind]`; reading, schema and help follow from it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from pydantic_core import CoreSchema, core_schema

from calcsheet.project.files import DataFile
from calcsheet.project.nodes import Entries, Items, Node, Scalar
from calcsheet.project.reading import AlreadyReported, Reading
from calcsheet.project.suggestions import suggestion
from calcsheet.sheet.phrase import LANGUAGES, Phrase, UserText
from calcsheet.sheet.refusal import Refusal

LONGEST_LIST = 1000


class Kind:
    def read(self, node: Node, reading: Reading) -> object:
        raise NotImplementedError

    def validator(self) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(lambda node, info: self.read(node, info.context))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return self.validator()


@dataclass(frozen=True)
class Example:
    """The YAML that a starter file gives this input. An optional input with one is written out, not commented."""

    text: str


def single(node: Node) -> str:
    """The text of a lone, non-empty value."""
    if not isinstance(node, Scalar):
        raise Refusal(Phrase("reading.expected_single"))
    if not node.strip():
        raise Refusal(Phrase("reading.empty_value"))
    return str(node).strip()


def entries_of(node: Node) -> Entries:
    if not isinstance(node, Entries):
        raise Refusal(Phrase("reading.expected_block"))
    return node


@dataclass(frozen=True)
class Name(Kind):
    """An identifier or a designation: the same in every language."""

    def read(self, node: Node, reading: Reading) -> str:
        return single(node)


@dataclass(frozen=True)
class Words(Kind):
    """The user's text: one string, or one for each language."""

    may_be_blank: bool = False

    def read(self, node: Node, reading: Reading) -> UserText:
        if not isinstance(node, Entries):
            text = "" if self.may_be_blank and node == "" else single(node)
            return UserText(text, text)
        for key in node:
            if key not in LANGUAGES:
                hint = suggestion(key, LANGUAGES)
                raise Refusal(Phrase("reading.unknown_key", key=key, hint=hint), node.key_places[key])
        texts = {key: single(text) for key, text in node.items()}
        if not texts:
            raise Refusal(Phrase("reading.empty_value"))
        return UserText(texts.get("ru") or texts["en"], texts.get("en") or texts["ru"])


@dataclass(frozen=True)
class Choice(Kind):
    names: tuple[str, ...]
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)

    def read(self, node: Node, reading: Reading) -> str:
        text = single(node)
        name = self.aliases.get(text.lower(), text.lower())
        if name not in self.names:
            raise Refusal(Phrase("reading.unknown_choice", text=text, hint=suggestion(text, self.names)))
        return name


@dataclass(frozen=True)
class Flag(Kind):
    def read(self, node: Node, reading: Reading) -> bool:
        answers = Choice(("true", "false"), {"yes": "true", "да": "true", "no": "false", "нет": "false"})
        return answers.read(node, reading) == "true"


@dataclass(frozen=True)
class Date(Kind):
    def read(self, node: Node, reading: Reading) -> date:
        text = single(node)
        try:
            if russian := re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", text):
                return date(int(russian[3]), int(russian[2]), int(russian[1]))
            return date.fromisoformat(text)
        except ValueError:
            raise Refusal(Phrase("reading.not_a_date", text=text)) from None


@dataclass(frozen=True)
class File(Kind):
    """A file in the project's folder, read whole."""

    suffixes: tuple[str, ...]

    def read(self, node: Node, reading: Reading) -> DataFile:
        name = single(node)
        if not name.lower().endswith(self.suffixes):
            raise Refusal(Phrase("reading.wrong_file_type", name=name, suffixes=self.suffixes))
        return reading.file(name)


@dataclass(frozen=True)
class Link(Kind):
    """The name of something defined under `piles`, `equipment` or `layers`. It reads as that thing itself."""

    section: str
    types: tuple[str, ...] = ()

    def read(self, node: Node, reading: Reading) -> object:
        name, defined = single(node), reading.defined.get(self.section, {})
        if name not in defined:
            raise Refusal(Phrase("reading.undefined", name=name, section=self.section, hint=suggestion(name, defined)))
        if defined[name] is None:
            raise AlreadyReported
        own_type = getattr(defined[name], "type", None)
        if self.types and own_type not in self.types:
            raise Refusal(Phrase("reading.wrong_type", name=name, type=own_type, types=self.types))
        return defined[name]


@dataclass(frozen=True)
class Several(Kind):
    """A list, read as a tuple. A lone value is a list of one."""

    item: Kind
    longest: int = LONGEST_LIST

    def validator(self) -> CoreSchema:
        items = core_schema.tuple_schema([self.item.validator()], variadic_item_index=0)
        return core_schema.no_info_before_validator_function(self.listed, items)

    def listed(self, node: Node) -> list[Node]:
        if not isinstance(node, Items):
            return [node]
        if not node:
            raise Refusal(Phrase("reading.empty_value"))
        if len(node) > self.longest:
            raise Refusal(Phrase("reading.list_too_long", length=len(node), limit=self.longest))
        return node


@dataclass(frozen=True)
class ByName(Kind):
    """A mapping whose keys are the user's own names."""

    item: Kind

    def validator(self) -> CoreSchema:
        items = core_schema.dict_schema(values_schema=self.item.validator())
        return core_schema.no_info_before_validator_function(entries_of, items)
