"""Kinds of value. An input is declared once, as `Annotated[type, Kind]`; reading, schema and help follow from it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from pydantic_core import CoreSchema, core_schema

from calcsheet.project.folder.files import DataFile
from calcsheet.project.parsing.nodes import Entries, Items, Node, Scalar, Spoilt
from calcsheet.project.parsing.reading import AlreadyReported, Reading, Refusals
from calcsheet.project.parsing.validation import space_after_colon, unknown_keys
from calcsheet.project.typed.dates import parse_date
from calcsheet.project.typed.other_names import choice_names
from calcsheet.project.typed.suggestions import brief, has_cyrillic, plain_name, suggestion
from calcsheet.sheet.phrase import LANGUAGES, Phrase, UserText
from calcsheet.sheet.refusal import Refusal

LONGEST_LIST = 1000
_ADJECTIVE_ENDING = re.compile("(?<=...)(ая|яя|ый|ий|ой|ые|ие|ое)$")
_NEGATIONS = ("не", "без", "not", "non", "no")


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
    if isinstance(node, Spoilt):
        raise AlreadyReported
    if not isinstance(node, Scalar):
        raise Refusal(Phrase("reading.expected_single"))
    if not node.strip():
        raise Refusal(Phrase("reading.empty_value"))
    return str(node).strip()


def entries_of(node: Node, keys: Sequence[str] = ()) -> Entries:
    """`keys` are those that the block takes, where they are known."""
    if isinstance(node, Entries):
        return node
    if isinstance(node, Scalar) and (glued := space_after_colon(single(node))):
        raise Refusal(glued)
    has_stray_dashes = isinstance(node, Items) and any(isinstance(item, Entries) for item in node)
    if keys and not has_stray_dashes:
        raise Refusal(Phrase("reading.expected_keys", keys=keys))
    raise Refusal(Phrase("reading.list_for_block" if isinstance(node, Items) else "reading.expected_block"))


def _whole_text(node: Node) -> str:
    text = single(node)
    if isinstance(node, Scalar) and node.cut_off:
        raise Refusal(Phrase("reading.yaml.number_sign", tail=brief(node.cut_off)), node)
    return text


@dataclass(frozen=True)
class Name(Kind):
    """An identifier or a designation: the same in every language."""

    def read(self, node: Node, reading: Reading) -> str:
        return _whole_text(node).replace("\u00a0", " ")


@dataclass(frozen=True)
class Words(Kind):
    """The user's text: one string, or one for each language. A text in one language only serves for both."""

    may_be_blank: bool = False

    def read(self, node: Node, reading: Reading) -> UserText:
        if isinstance(node, Entries) and (unknown := unknown_keys(node, LANGUAGES)):
            raise Refusals(unknown)
        given = node if isinstance(node, Entries) else dict.fromkeys(LANGUAGES, node)
        texts = {
            key: _whole_text(text) for key, text in given.items() if not (isinstance(text, str) and not text.strip())
        }
        if not texts and not self.may_be_blank:
            raise Refusal(Phrase("reading.empty_value"))
        ru, en = texts.get("ru", ""), texts.get("en", "")
        return UserText(ru or en, en or ru)


@dataclass(frozen=True)
class Choice(Kind):
    """One of `names`, their `aliases` or their Russian, in any case, gender and word order."""

    names: tuple[str, ...]
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)

    def read(self, node: Node, reading: Reading) -> str:
        text = single(node)
        if name := self.meaning(text):
            return name
        raise Refusal(Phrase("reading.unknown_choice", text=brief(text), hint=self._hint(text)))

    def meaning(self, text: str) -> str | None:
        if text in self.names:
            return text
        words, spellings = _stems(text), self.spellings
        return next((spellings[own] for own in spellings if _stems(own) == words), None)

    @cached_property
    def spellings(self) -> dict[str, str]:
        russian = {own: name for name in self.names for own in choice_names(name)}
        return {**{name: name for name in self.names}, **russian, **self.aliases}

    def _hint(self, text: str) -> Phrase:
        """Russian names for a Russian text; "sand" alone gets every sand, and "loose fine sand" keeps its "loose"."""
        is_russian, words = has_cyrillic(text[0]) and has_cyrillic(text[-1]), set(_stems(text))
        russian = {own: name for own, name in self.spellings.items() if is_russian and has_cyrillic(own)}
        offered = [*russian, *(name for name in self.names if name not in russian.values())]
        wider = [own for own in offered if set(_stems(own)) > words]
        parts = [own for own in offered if set(_stems(own)) < words and words.isdisjoint(_NEGATIONS)]
        if len({self.spellings[own] for own in (*wider, *parts)}) > 1:
            return Phrase("reading.choose_from", names=[*wider, *parts])
        if parts:
            rest = [word for word in _words(text) if _stems(word)[0] not in _stems(parts[0])]
            return Phrase("reading.only_in_part", name=parts[0], rest=brief(" ".join(rest)))
        return Phrase("reading.did_you_mean", name=wider[0]) if wider else suggestion(text, offered)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s_,.-]+", text.lower().replace("ё", "е"))


def _stems(text: str) -> list[str]:
    return sorted(_ADJECTIVE_ENDING.sub("", word) for word in _words(text))


@dataclass(frozen=True)
class Flag(Kind):
    def read(self, node: Node, reading: Reading) -> bool:
        answers = Choice(("true", "false"), {"yes": "true", "да": "true", "no": "false", "нет": "false"})
        return answers.read(node, reading) == "true"


@dataclass(frozen=True)
class Date(Kind):
    def read(self, node: Node, reading: Reading) -> date:
        return parse_date(single(node))


@dataclass(frozen=True)
class File(Kind):
    """A file in the project's folder, read whole."""

    suffixes: tuple[str, ...]

    def read(self, node: Node, reading: Reading) -> DataFile:
        name = single(node)
        if not name.lower().endswith(self.suffixes):
            raise Refusal(Phrase("reading.wrong_file_type", name=brief(name), suffixes=self.suffixes))
        return reading.file(name)


class Namesakes(NamedTuple):
    """Stands for a name that several layers share."""

    numbers: list[int]


@dataclass(frozen=True)
class Link(Kind):
    """The name of something defined under `piles`, `equipment` or `layers`. It reads as that thing itself."""

    section: str
    types: tuple[str, ...] = ()

    def read(self, node: Node, reading: Reading) -> object:
        name, defined = plain_name(single(node)), reading.defined.get(self.section, {})
        if self.section in reading.unreadable:
            raise AlreadyReported
        if name not in defined:
            hint = suggestion(name, defined)
            raise Refusal(Phrase("reading.undefined", name=brief(name), section=self.section, hint=hint))
        if defined[name] is None:
            raise AlreadyReported
        if isinstance(shared := defined[name], Namesakes):
            raise Refusal(Phrase("reading.namesakes", name=brief(name), numbers=shared.numbers))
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
        if isinstance(self.item, Choice) and isinstance(node, Scalar) and "," in node:
            raise Refusal(Phrase("reading.list_needs_brackets", text=brief(node)))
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
        return core_schema.no_info_before_validator_function(self.named, items)

    def named(self, node: Node) -> Entries:
        entries = entries_of(node)
        if len(entries) > LONGEST_LIST:
            raise Refusal(Phrase("reading.list_too_long", length=len(entries), limit=LONGEST_LIST))
        return entries
