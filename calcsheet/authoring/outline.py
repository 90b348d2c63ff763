"""The declared inputs of a method or a section, put into words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcsheet.errors import Problem, ProjectError
from calcsheet.language.wording import Wording
from calcsheet.project.block import Block, ByType, Declared, Nested
from calcsheet.project.ground.limit_states import DesignValue
from calcsheet.project.kinds import ByName, Choice, File, Flag, Kind, Link, Several
from calcsheet.project.measure import Measure
from calcsheet.project.model import NAMED_SECTIONS, SINGLE_SECTIONS, Calculation, method_topic
from calcsheet.project.rows import Rows
from calcsheet.project.survey_tables.kinds import Surveyed
from calcsheet.project.typed.suggestions import suggestion
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.quantity import Quantity, quantity
from calcsheet.sheet.refusal import Place
from calcsheet.solvers.registry import INPUTS_BY_METHOD, find_method, method_names

TOPIC = "inputs"
SECTIONS: dict[str, Kind] = {**SINGLE_SECTIONS, **NAMED_SECTIONS, "calculations": Nested(Calculation)}
# Blocks whose keys are described elsewhere.
_SAME_KEYS = {"site.soils.": "site.layers.", "site.boreholes.": "site.", "foundations.strip.": "foundations.pad."}
_EVERY_CALCULATION = {declared.key for declared in Calculation.declared()}


@dataclass(frozen=True)
class Subject:
    """A place in the project file: a method or a section by `name`, and the keys that lead down from it."""

    name: str
    language: Language
    keys: tuple[str, ...] = ()

    def __truediv__(self, key: str) -> Subject:
        return replace(self, keys=(*self.keys, key))

    @property
    def path(self) -> str:
        return ".".join((self.name, *self.keys))

    @property
    def common(self) -> Wording:
        return Wording(self.language, TOPIC)

    @property
    def own(self) -> Wording:
        return Wording(self.language, method_topic(self.name)) if self.name in method_names() else self.common

    @property
    def meaning(self) -> str:
        """A method's own wording comes first; keys that many methods share are described under `calculations`."""
        if self.name not in method_names():
            return self.common.say(described_as(self.path))
        key = ".".join(("inputs", *self.keys)) if self.keys else "summary"
        return self.own.say(key) if self.own.has(key) else replace(self, name="calculations").meaning

    def takes(self, kind: Kind) -> str:
        """What may be written for a kind of value: its unit and range, its choices, or its shape."""
        say = self.common.say
        match kind:
            case Measure():
                low, high = quantity(kind.least or kind.low, kind.unit), quantity(kind.high, kind.unit)
                shape = "whole" if kind.whole else "zero_or_span" if kind.least else "Measure"
                span = say(f"kinds.{shape}", low=low, high=high)
                if isinstance(kind, DesignValue):
                    return say("kinds.two_states", span=span)
                return say("kinds.or_words", span=span, words=kind.words) if kind.words else span
            case Choice():
                return ", ".join(kind.names)
            case Several():
                return say("kinds.blocks" if inner_blocks(kind) else "kinds.Several", item=self.takes(kind.item))
            case Link():
                key = "kinds.typed_link" if kind.types else "kinds.Link"
                return say(key, section=kind.section, types=kind.types)
            case File():
                return say("kinds.File", suffixes=kind.suffixes)
        keys = [f"kinds.{ancestor.__name__}" for ancestor in type(kind).__mro__]
        return next(wording.say(key) for key in keys for wording in (self.own, self.common) if wording.has(key))

    def default(self, declared: Declared) -> str:
        """Nothing where there is none, or where the method works it out."""
        values = declared.default if isinstance(declared.default, tuple) else (declared.default,)
        return ", ".join(self._shown(value) for value in values if value is not None)

    def explained(self, declared: Declared) -> str:
        """The meaning, with what it takes unless that is plain from the look of the value."""
        kind = declared.kind.item if isinstance(declared.kind, Several) else declared.kind
        has_choice = isinstance(kind, Choice) and len(kind.names) > 1
        is_telling = has_choice or isinstance(kind, Measure | File | Rows | Flag | Surveyed)
        return f"{self.meaning}; {self.takes(kind)}" if is_telling else self.meaning

    def _shown(self, value: object) -> str:
        if isinstance(value, bool):
            return str(value).lower()
        return self.common.plain(value if isinstance(value, Quantity) else str(value))


class Row(NamedTuple):
    """One input, for a table. `key` is dotted for one inside another."""

    key: str
    meaning: str
    takes: str
    default: str


def described_as(path: str) -> str:
    """The key of the wording that describes an input."""
    return next((path.replace(own, other, 1) for own, other in _SAME_KEYS.items() if path.startswith(own)), path)


def require_known(name: str, known: list[str]) -> None:
    if name not in known:
        message = Phrase("reading.unknown_method", name=name, hint=suggestion(name, known))
        raise ProjectError([Problem(Place(), message)])


def inner_blocks(kind: Kind) -> dict[str, type[Block]]:
    """The blocks that a value is made of, by their `type`, or under "" where there is only one."""
    match kind:
        case Nested():
            return {"": kind.model}
        case Rows():
            return {"": kind.row}
        case ByType():
            return dict(kind.models)
        case Several() | ByName():
            return inner_blocks(kind.item)
    return {}


def own_inputs(method: str) -> list[Declared]:
    """Without the keys that every calculation has, unless its example needs them, and with the required ones first."""
    declared = [own for own in INPUTS_BY_METHOD[method].declared() if own.example or own.key not in _EVERY_CALCULATION]
    return sorted(declared, key=lambda own: not own.required)


def input_tables(name: str, language: Language) -> dict[str, list[Row]]:
    """The inputs of a method or a section: one table under "", or one for each `type`."""
    require_known(name, [*method_names(), *SECTIONS])
    subject = Subject(name, language)
    if name not in SECTIONS:
        return {"": [row for declared in own_inputs(name) for row in _rows(subject, declared, "")]}
    return {
        variant: [row for own in model.declared() for row in _rows(subject / variant if variant else subject, own, "")]
        for variant, model in inner_blocks(SECTIONS[name]).items()
    }


def _rows(parent: Subject, declared: Declared, prefix: str) -> Iterator[Row]:
    subject, key = parent / declared.key, prefix + declared.key
    default = subject.common.say("table.required") if declared.required else subject.default(declared)
    yield Row(key, subject.meaning, subject.takes(declared.kind), default)
    for variant, model in () if isinstance(declared.kind, Surveyed) else inner_blocks(declared.kind).items():
        for inner in model.declared():
            yield from _rows(subject / variant if variant else subject, inner, f"{key}.")


def cited_works(method: str, language: Language) -> list[str]:
    works = dict.fromkeys(source.work for source in find_method(method).sources if source.work)
    return [Subject(method, language).own.say(f"sources.{work}") for work in works]
