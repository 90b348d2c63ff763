"""The words by which a report calls the things that a record knows by their keys."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from calcsheet.archive.changes.comparison import numbered
from calcsheet.archive.changes.printable_values import TOPIC, told_input
from calcsheet.archive.record.stored import Record
from calcsheet.archive.record.values import Address, is_default
from calcsheet.language.wording import Wording
from calcsheet.project.document import class_name
from calcsheet.project.ground.limit_states import LIMIT_STATES, OF_TWO_STATES
from calcsheet.project.model import method_topic
from calcsheet.sheet.phrase import LANGUAGES, ChapterLink, Phrase, Text, UserText
from calcsheet.solvers.registry import method_names
from calcsheet.solvers.solution import Solution

_NAMES = ("name", "id", "pile", "foundation", "hammer", "tamper", "layer", "calibration")
_USERS_WORDS = (*_NAMES, "symbol", "formula", "text", "source")
# An input's description goes on to its default or its choices, which a table of changes has no use for.
_ASIDE = re.compile(r"[;:] .*| \([^)]*\)$")

# A wording file, and a key in it.
_Entry = tuple[str, str]
_OF_SITE = (TOPIC, "site"), ("inputs", "site")
_OF_LAYER = (TOPIC, "site.layers"), ("inputs", "site.layers")


class Labels:
    def __init__(self, solution: Solution, baseline: Record) -> None:
        self._solved = solution.calculations
        self._equipment = solution.project.equipment
        self._baseline = baseline

    def calculation(self, name: str | int) -> Text:
        if name in self._solved:
            return Phrase("subjects.chapter", chapter=ChapterLink(str(name)))
        return Phrase("subjects.dropped_calculation", name=str(name))

    def input(self, address: Address) -> tuple[Text, Text]:
        """What the input belongs to, and what it is."""
        match address:
            case ("project", *keys):
                return Phrase("subjects.project"), _property(keys, ("inputs", "project"))
            case ("site", "layers", int(index), *keys):
                return Phrase("subjects.layer", number=index + 1), _property(keys, *_OF_LAYER)
            case ("site", "soils", str(name), *keys):
                return Phrase("subjects.element", name=name), _property(keys, *_OF_LAYER)
            case ("site", "boreholes", str(name), "layers", int(index), *keys):
                return Phrase("subjects.borehole_layer", name=name, number=index + 1), _property(keys, *_OF_LAYER)
            case ("site", "boreholes", str(name), *keys):
                what = _property(keys, *_OF_SITE) if keys else Phrase("labels.borehole")
                return Phrase("subjects.borehole", name=name), what
            case ("foundations", str(name), *keys):
                homes = ("inputs", "foundations.pile_cap"), ("inputs", "foundations.pad")
                return Phrase("subjects.foundation", name=name), _property(keys, *homes)
            case ("piles", str(name), *keys):
                return Phrase("subjects.pile", name=name), _property(keys, ("inputs", "piles"))
            case ("equipment", str(name), *keys):
                home = "inputs", f"equipment.{self._machine_type(name)}"
                return Phrase("subjects.equipment", name=name), _property(keys, home)
            case ("calculations", name):
                return self.calculation(name), Phrase("labels.calculation")
            case ("calculations", name, *keys):
                own = self._topic(name), "inputs"
                return self.calculation(name), _property(keys, (TOPIC, "keys"), own, ("inputs", "calculations"))
        return Phrase("subjects.site"), _property(address[1:], *_OF_SITE)

    def value(self, address: Address, leaf: Any) -> Text:
        word = leaf.get("value") if is_default(leaf) else leaf
        if not isinstance(word, str):
            return told_input(leaf)
        said = self._reference(word) or self._choice(address, word) or word
        return Phrase("values.default", of=said) if is_default(leaf) else said

    def result(self, address: Address) -> Text:
        calculation, name, *index = address
        topic, results = self._topic(calculation), self._solved[str(calculation)].sheet.results
        if name in results:
            label = _borrowed(results[str(name)].label, topic)
        else:
            label = _first_phrase([(topic, f"results.{name}")]) or _quoted(name)
        if index and isinstance(index[0], str):
            return Phrase("labels.within", outer=label, inner=index[0])
        return Phrase("labels.item", of=label, number=int(index[0]) + 1) if index else label

    def check(self, address: Address) -> Text:
        calculation, name = map(str, address)
        topic = self._topic(calculation)
        checks = self._solved[calculation].sheet.checks if calculation in self._solved else []
        current = dict(zip(numbered([check.name for check in checks]), checks, strict=True))
        if name in current:
            return _borrowed(current[name].title, topic)
        return _first_phrase([(topic, f"checks.{name}")]) or _quoted(name)

    def warnings(self, address: Address) -> list[Text]:
        solved = self._solved[str(address[0])]
        return [own.message.within(solved.topic) for own in solved.sheet.warnings if own.code == address[1]]

    def _reference(self, word: str) -> Text | None:
        calculation, _, name = word[1:].rpartition(".")
        if not (word.startswith("$") and calculation in self._solved):
            return None
        return Phrase("values.reference", where=self.calculation(calculation), what=self.result((calculation, name)))

    def _choice(self, address: Address, word: str) -> Text | None:
        """A word of the project file, such as a kind of soil, in the report's language."""
        match address:
            case ("project", "structure_class"):
                return class_name(word)
            case ("calculations", _) | ("calculations", _, "method") if word in method_names():
                return Phrase("title").within(method_topic(word))
            case (*_, key) if key in _USERS_WORDS:
                return None
            case ("calculations", name, key, *_):
                own = [(self._topic(name), f"{group}.{word}") for group in (f"{key}s", "choices")]
            case _:
                own = []
        return _first_phrase([*own, (TOPIC, f"choices.{word}"), (TOPIC, f"soils.{word}")])

    def _topic(self, calculation: str | int) -> str:
        if calculation in self._solved:
            return self._solved[str(calculation)].topic
        method = self._baseline["calculations"].get(calculation, {}).get("method")
        return method_topic(method) if method in method_names() else TOPIC

    def _machine_type(self, name: str) -> object:
        if name in self._equipment:
            return self._equipment[name].type
        earlier = self._baseline["inputs"]["equipment"][name]
        return earlier.get("type") if isinstance(earlier, dict) else ""


def _property(keys: Sequence[str | int], *homes: _Entry) -> Text:
    """Each of the `homes` may describe the keys. A key that none describes is a name of the user's own."""
    label: Text = ""
    path = ""
    for key in keys:
        if isinstance(key, int):
            label = Phrase("labels.item", of=label, number=key + 1)
            continue
        if key == "value" and label:
            continue
        if key in LIMIT_STATES and path.endswith(OF_TWO_STATES):
            label = Phrase("labels.of_state", of=label, state=key)
            continue
        described = _first_phrase([(topic, f"{start}{path}.{key}") for topic, start in homes])
        path += f".{key}" if described else ""
        part = _without_aside(described) if described else _quoted(key)
        label = Phrase("labels.within", outer=label, inner=part) if label else part
    return Phrase("labels.capitalised", of=label)


def _first_phrase(entries: Sequence[_Entry]) -> Phrase | None:
    """The first entry that exists and has no gaps to fill."""
    for topic, key in entries:
        if Wording("en", topic).has(key) and "{" not in Wording("en", topic).entry(key):
            return Phrase(key).within(topic)
    return None


def _without_aside(description: Phrase) -> UserText:
    return UserText(*(_ASIDE.sub("", Wording(language).plain(description)) for language in LANGUAGES))


def _borrowed(text: Text, topic: str) -> Text:
    return text.within(topic) if isinstance(text, Phrase) else text


def _quoted(name: str | int) -> Phrase:
    return Phrase("text.quoted", text=str(name))
