"""The words by which a report calls the things that a record knows by their keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from calcsheet.archive.comparison import numbered
from calcsheet.archive.telling import TOPIC, told_input
from calcsheet.archive.values import Address, is_default
from calcsheet.language.wording import Wording
from calcsheet.project.model import method_topic
from calcsheet.sheet.phrase import LANGUAGES, ChapterLink, Phrase, Text, UserText
from calcsheet.solvers.registry import method_names
from calcsheet.solvers.solution import Solution

_INPUT_DATA_KEYS = {"site": "properties.{}", "piles": "columns.pile_{}", "equipment": "machine.{}"}
_FREE_TEXTS = ("name", "id", "title", "note", "caption", "symbol", "formula")


class Labels:
    def __init__(self, solution: Solution) -> None:
        self._solved = solution.calculations

    def calculation(self, name: str | int) -> Text:
        if name in self._solved:
            return Phrase("subjects.chapter", chapter=ChapterLink(str(name)))
        return Phrase("subjects.dropped_calculation", name=str(name))

    def input(self, address: Address) -> tuple[Text, Text]:
        """What the input belongs to, and what it is."""
        match address:
            case ("site", "layers", int(index), *keys):
                return Phrase("subjects.layer", number=index + 1), self._property("site", keys)
            case ("piles" | "equipment" as section, name, *keys):
                return Phrase(f"subjects.{section}", name=str(name)), self._property(section, keys)
            case ("calculations", name, *keys):
                return self.calculation(name), self._property(self._topic(name), keys or ["method"])
        return Phrase("subjects.site"), self._property("site", address[1:])

    def value(self, address: Address, leaf: Any) -> Text:
        """A choice, such as a kind of soil, is put into the report's language."""
        word = leaf.get("value") if is_default(leaf) else leaf
        if isinstance(word, str) and address[-1] not in _FREE_TEXTS:
            topic = self._topic(address[1]) if address[0] == "calculations" else TOPIC
            is_method = address[0] == "calculations" and address[2:] in ((), ("method",))
            keys = [f"{group}.{word}" for group in ("soils", "choices", "words")]
            if said := _method_title(word) if is_method else _first_worded([topic, TOPIC], keys):
                return Phrase("values.default", of=said) if is_default(leaf) else said
        return told_input(leaf)

    def result(self, address: Address) -> Text:
        calculation, name, *index = address
        solved = self._solved[str(calculation)]
        if name in solved.sheet.results:
            label = _worded(solved.topic, solved.sheet.results[str(name)].label)
        else:
            label = _first_worded([solved.topic], [f"results.{name}"]) or str(name)
        return Phrase("labels.item", of=label, number=int(index[0]) + 1) if index else label

    def check(self, address: Address) -> Text:
        calculation, name = map(str, address)
        solved = self._solved.get(calculation)
        checks = solved.sheet.checks if solved else []
        current = dict(zip(numbered([check.name for check in checks]), checks, strict=True))
        if name in current:
            return _worded(self._topic(calculation), current[name].title)
        return _first_worded([self._topic(calculation)], [f"checks.{name}"]) or name

    def warnings(self, address: Address) -> list[Text]:
        solved = self._solved[str(address[0])]
        return [_worded(solved.topic, own.message) for own in solved.sheet.warnings if own.code == address[1]]

    def _topic(self, calculation: str | int) -> str:
        return self._solved[str(calculation)].topic if calculation in self._solved else TOPIC

    def _property(self, home: str, keys: Iterable[str | int]) -> Text:
        """`home` is a section of the project, or a method's topic. A key that has no words is the user's own name."""
        label: Text = ""
        path = "inputs"
        for key in keys:
            if isinstance(key, int):
                label = Phrase("labels.item", of=label, number=key + 1)
                continue
            path += f".{key}"
            if home in _INPUT_DATA_KEYS:
                said = _first_worded(["input_data"], [_INPUT_DATA_KEYS[home].format(key)])
            else:
                said = _first_worded([home], [path])
            said = said or _first_worded([TOPIC], [f"keys.{key}"]) or Phrase("text.quoted", text=key)
            label = Phrase("labels.within", outer=label, inner=said) if label else said
        return Phrase("labels.capitalised", of=label)


def _worded(topic: str, text: Text) -> Text:
    """Another topic's phrase, in both languages, for a sheet that is worded under its own."""
    return UserText(*(Wording(language, topic).plain(text) for language in LANGUAGES))


def _first_worded(topics: Iterable[str], keys: list[str]) -> Text | None:
    """The first of the keys to be a plain phrase. An input's description is cut where it goes on to its default."""
    for topic in topics:
        for key in keys:
            if Wording("en", topic).has(key) and "{" not in Wording("en", topic).entry(key):
                return UserText(*(Wording(language, topic).say(key).split(";")[0] for language in LANGUAGES))
    return None


def _method_title(method: str) -> Text | None:
    return _worded(method_topic(method), Phrase("title")) if method in method_names() else None
