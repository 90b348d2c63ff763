"""Writes example values as YAML in one language, with each key's explanation beside it."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from calcsheet.authoring.outline import Subject, inner_blocks
from calcsheet.language.wording import Wording
from calcsheet.project.block import Declared
from calcsheet.project.free_kinds import AnyQuantity, AnyUnit
from calcsheet.project.ground.limit_states import DesignValue
from calcsheet.project.kinds import ByName, Kind, Several, Words
from calcsheet.project.measure import Measure
from calcsheet.project.rows import Rows
from calcsheet.project.survey_tables.kinds import Surveyed
from calcsheet.project.typed.quantities import parse_unit
from calcsheet.sheet.quantity import Quantity

_COMMENT_COLUMN = 40
_PAGE_WIDTH = 120
_NEEDS_NO_QUOTES = re.compile(r"[\w$(]([^:#,\[\]{}\n]*[^\s:#,\[\]{}])?|-[0-9][^:#,\[\]{}\n]*")


class Line(NamedTuple):
    text: str
    comment: str = ""

    def indented(self, margin: str = "  ") -> Line:
        return self._replace(text=self.text and margin + self.text)


def as_text(lines: Iterable[Line]) -> str:
    return "".join(f"{own}\n" for line in lines for own in _laid_out(line))


def _laid_out(line: Line) -> list[str]:
    """A comment stands in its column, or under a line that reaches into the column."""
    column = _COMMENT_COLUMN if line.text else 0
    comments = [" " * column + f"# {piece}" for piece in textwrap.wrap(line.comment, _PAGE_WIDTH - column - 2)]
    if comments and len(line.text) < max(column, 1):
        return [line.text + comments[0][len(line.text) :], *comments[1:]]
    return [line.text, *comments]


def block_lines(
    inputs: Iterable[Declared], values: Mapping[str, Any], subject: Subject, explain: bool = True, offer: bool = True
) -> list[Line]:
    """With `offer`, the keys that have no value follow as comments, ready to be switched on."""
    written, offered = [], []
    for declared in inputs:
        own = subject / declared.key
        comment = own.explained(declared) if explain else ""
        if declared.key in values:
            first, *rest = _entry(declared.key, values[declared.key], declared.kind, own, explain, offer)
            written += [first._replace(comment=comment), *rest]
        elif explain and offer:
            offered.append(Line(f"# {declared.key}: {_placeholder(declared, own)}".rstrip(), comment))
    return written + offered


def as_item(lines: list[Line]) -> list[Line]:
    return [lines[0].indented("- "), *(line.indented() for line in lines[1:])]


def under(key: str, lines: Iterable[Line], comment: str = "") -> list[Line]:
    return [Line(f"{key}:", comment), *(line.indented() for line in lines)]


def _entry(key: str, value: Any, kind: Kind, subject: Subject, explain: bool, offer: bool) -> list[Line]:
    if not inner_blocks(kind) or isinstance(value, str):
        return [Line(f"{key}: {_flow(value, kind, subject)}")]
    if isinstance(kind, Surveyed):
        return under(key, _by_name(value, kind, subject, explain, offer))
    if isinstance(kind, ByName):
        return under(key, (Line(f"{name}: {_flow(own, kind.item, subject)}") for name, own in value.items()))
    if isinstance(kind, Rows) or subject.path == "site.boreholes.layers":
        return under(key, (Line(f"- {_flow(row, kind, subject)}") for row in value))
    if isinstance(value, list):
        return under(key, _items(value, kind, subject, explain, offer))
    inputs, subject = inputs_of(kind, value, subject)
    return under(key, block_lines(inputs, value, subject, explain, offer))


def _items(items: list[Any], kind: Kind, subject: Subject, explain: bool, offer: bool) -> Iterator[Line]:
    """Only the first is explained."""
    for index, item in enumerate(items):
        inputs, own = inputs_of(kind, item, subject)
        yield from as_item(block_lines(inputs, item, own, explain and index == 0, offer))


def _by_name(blocks: Mapping[str, Any], kind: Kind, subject: Subject, explain: bool, offer: bool) -> Iterator[Line]:
    for index, (name, block) in enumerate(blocks.items()):
        inputs, own = inputs_of(kind, block, subject)
        order = [*block, *(declared.key for declared in inputs)]
        inputs.sort(key=lambda declared: order.index(declared.key))
        yield from under(name, block_lines(inputs, block, own, explain and index == 0, offer))


def inputs_of(kind: Kind, value: Mapping[str, Any], subject: Subject) -> tuple[list[Declared], Subject]:
    """The keys of the block that `value` is, and where they are described."""
    models = inner_blocks(kind)
    if "" in models:
        return list(models[""].declared()), subject
    return list(models[value["type"]].declared()), subject / value["type"]


def _flow(value: Any, kind: Kind, subject: Subject) -> str:
    """A value on one line."""
    if isinstance(value, list):
        return f"[{', '.join(_flow(item, kind, subject) for item in value)}]"
    kind = kind.item if isinstance(kind, Several) else kind
    if isinstance(kind, Words) and isinstance(value, dict):
        value = value[subject.language]
    if isinstance(kind, DesignValue) and isinstance(value, dict):
        return "{" + ", ".join(f"{state}: {_flow(own, kind, subject)}" for state, own in value.items()) + "}"
    if isinstance(value, dict):
        kinds = {declared.key: declared.kind for declared in inputs_of(kind, value, subject)[0]}
        return "{" + ", ".join(f"{key}: {_flow(own, kinds[key], subject)}" for key, own in value.items()) + "}"
    return quoted(_with_own_units(value, kind, subject.common))


def quoted(text: str) -> str:
    """A text as a YAML value or key, in quotes if it needs them."""
    return text if _NEEDS_NO_QUOTES.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def _with_own_units(text: str, kind: Kind, wording: Wording) -> str:
    """The decimal point stays, since a comma would split a list in brackets. Powers stay as a keyboard types them."""
    parts = re.fullmatch(r"(-?[0-9.]+ )?([^0-9$-][^(]*?)( \(\w+\))?", text)
    if not (parts and (isinstance(kind, AnyUnit) or (isinstance(kind, Measure | AnyQuantity) and parts[1]))):
        return text
    unit = parse_unit(parts[2])
    return f"{parts[1] or ''}{unit.name if wording.language == 'en' else _typed(wording.plain(unit))}{parts[3] or ''}"


def _typed(unit: str) -> str:
    return unit.translate(str.maketrans("²³·", "23*"))


def _placeholder(declared: Declared, subject: Subject) -> str:
    """The default, or else the shape of the value."""
    if isinstance(declared.default, Quantity):
        typed = f"{declared.default.number:f} {declared.default.unit.name}".strip()
        return _flow(typed, declared.kind, subject)
    if default := subject.default(declared):
        return default
    model = inner_blocks(declared.kind).get("")
    if model is None or isinstance(declared.kind, Surveyed):
        return ""
    shown = [inner for inner in model.declared() if inner.required] or list(model.declared())[:1]
    shape = "{" + ", ".join(f"{inner.key}: …" for inner in shown) + "}"
    return f"[{shape}]" if isinstance(declared.kind, Several | Rows) else shape
