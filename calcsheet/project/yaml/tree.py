"""A project file to nodes. Every value stays the text that was typed, be it `NO`, `010`, `7.10` or `1:30`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

import yaml

from calcsheet.project.folder.decoding import control_character, decode
from calcsheet.project.parsing.nodes import Entries, Items, Node, Scalar, Spoilt
from calcsheet.project.parsing.reading import MOST_PROBLEMS
from calcsheet.project.typed.suggestions import brief, plain_name
from calcsheet.project.yaml.syntax import compose, with_plain_gaps
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

_MERGE_KEY = "<<"
_LONGEST_KEY = 100
_LONGEST_PATH = 150
_WHOLE_NUMBER = re.compile(r"[-+−–]?[0-9][0-9\s]*")
_NUMBER_SIGN = re.compile(r" (#[0-9]\S*)")


def parse_yaml(content: bytes, file: str) -> tuple[Node, list[Refusal]]:
    """The tree, and the faults that still leave one, such as a repeated key. Any other fault is raised."""
    text = with_plain_gaps(decode(content, file))
    root = compose(text, file)
    if root is None or _is_blank(root):
        raise Refusal(Phrase("reading.empty_file"), Place(file, 1))
    tree = _Tree(text.split("\n"), file)
    return tree.node(root, ""), tree.faults


class _Tree:
    def __init__(self, lines: list[str], file: str) -> None:
        self.lines = lines
        self.file = file
        self.faults: list[Refusal] = []

    def node(self, raw: yaml.Node, path: str) -> Node:
        place = self._place(raw, path)
        if isinstance(raw, yaml.ScalarNode):
            return self._scalar(raw, place)
        return self._items(raw, place) if isinstance(raw, yaml.SequenceNode) else self._entries(raw, place)

    def _scalar(self, raw: yaml.ScalarNode, place: Place) -> Scalar:
        # Only an escape in double quotes can bring in what decoding has not seen.
        if raw.style == '"' and (message := control_character(raw.value)):
            return self._spoilt(Phrase("reading.yaml.escaped_control", **message.values), place)
        scalar = Scalar.at(raw.value, place)
        if not raw.style and (sign := _NUMBER_SIGN.match(self._line_of_end(raw), raw.end_mark.column)):
            scalar.cut_off = sign[1]
        return scalar

    def _items(self, raw: yaml.Node, place: Place) -> Items:
        items: list[Node] = []
        split = {index for index, pair in enumerate(pairwise(raw.value)) if _is_split_number(*pair)}
        for index, item in enumerate(raw.value):
            path = f"{place.path}[{len(items)}]"
            if index - 1 in split:
                continue
            if index in split:
                items.append(self._spoilt(_about_split(item, raw.value[index + 1], "list"), self._place(item, path)))
            else:
                items.append(self.node(item, path))
        return Items(items, place)

    def _entries(self, raw: yaml.Node, place: Place) -> Entries:
        entries, merges = Entries(place), []
        for raw_key, value, fault in self._pairs(raw):
            key = plain_name(raw_key.value[: 2 * _LONGEST_KEY]) if isinstance(raw_key, yaml.ScalarNode) else ""
            if not key or len(key) > _LONGEST_KEY or control_character(key):
                self._spoilt(Phrase("reading.yaml.bad_key", limit=_LONGEST_KEY), self._place(raw_key, place.path))
                continue
            at = self._place(raw_key, f"{place.path}.{key}" if place.path else key)
            if key == _MERGE_KEY:
                merges.append((value, at))
            elif key in entries:
                slip = "reading.key_twice_in_item" if place.path.endswith("]") else "reading.key_twice"
                self._spoilt(Phrase(slip, line=str(entries.key_places[key].line)), at)
            else:
                entries.put(key, self._spoilt(fault, at) if fault else self.node(value, at.path), at)
        for _, at in merges[1:]:
            self._spoilt(Phrase("reading.yaml.merge_twice"), at)
        for value, at in merges:
            self._merge(value, entries, at)
        return entries

    def _pairs(self, raw: yaml.Node) -> Iterator[tuple[yaml.Node, yaml.Node, Phrase | None]]:
        """Each key and value. In braces, a comma inside a value makes its tail a key with no colon."""
        groups: list[tuple[yaml.Node, yaml.Node, list[yaml.Node]]] = []
        for key, value in raw.value:
            if groups and _is_blank(value) and isinstance(groups[-1][1], yaml.ScalarNode) and self._lacks_colon(key):
                groups[-1][2].append(key)
            else:
                groups.append((key, value, []))
        for key, value, tails in groups:
            if tails and _is_split_number(value, tails[0]):
                yield key, value, _about_split(value, tails[0], "braces")
            elif tails:
                whole = brief(", ".join(part.value for part in (value, *tails)))
                yield key, value, Phrase("reading.yaml.comma_in_text", text=whole)
            else:
                yield key, value, None

    def _lacks_colon(self, key: yaml.Node) -> bool:
        if not isinstance(key, yaml.ScalarNode) or re.match(r"[a-z_]+:", key.value):
            return False
        return not re.compile(" *:").match(self._line_of_end(key), key.end_mark.column)

    def _merge(self, value: yaml.Node, entries: Entries, at: Place) -> None:
        """A block's own keys outrank merged ones, and an earlier source a later one."""
        for source in value.value if isinstance(value, yaml.SequenceNode) else [value]:
            if not isinstance(source, yaml.MappingNode):
                self._spoilt(Phrase("reading.yaml.bad_merge"), at)
                continue
            merged = self._entries(source, entries.place)
            for key, node in merged.items():
                if key not in entries:
                    entries.put(key, node, merged.key_places[key])

    def _spoilt(self, message: Phrase, place: Place) -> Spoilt:
        if len(self.faults) <= MOST_PROBLEMS:
            self.faults.append(Refusal(message, place))
        return Spoilt.at("?", place)

    def _line_of_end(self, raw: yaml.Node) -> str:
        return self.lines[min(raw.end_mark.line, len(self.lines) - 1)]

    def _place(self, raw: yaml.Node, path: str) -> Place:
        return Place(self.file, min(raw.start_mark.line + 1, len(self.lines)), path[:_LONGEST_PATH])


def _is_blank(raw: yaml.Node) -> bool:
    return isinstance(raw, yaml.ScalarNode) and not raw.value and not raw.style


def _is_split_number(left: yaml.Node, right: yaml.Node) -> bool:
    """Whether two values are the halves of `90,5 kN`: digits on both sides of a comma, and no space."""
    if (left.end_mark.line, left.end_mark.column + 1) != (right.start_mark.line, right.start_mark.column):
        return False
    if not (isinstance(left, yaml.ScalarNode) and isinstance(right, yaml.ScalarNode)) or left.style or right.style:
        return False
    return bool(_WHOLE_NUMBER.fullmatch(left.value) and re.match("[0-9]", right.value))


def _about_split(left: yaml.Node, right: yaml.Node, within: str) -> Phrase:
    typed, point = (brief(f"{left.value}{mark}{right.value}") for mark in ",.")
    # Advising 1.200 for 1,200 would settle the doubt by a guess.
    may_be_thousands = re.match(r"[0-9]{3}(?![0-9])", right.value) and left.value.strip("-+−–0")
    if may_be_thousands:
        return Phrase("reading.yaml.comma_of_either_kind", typed=typed, point=point, whole=typed.replace(",", "", 1))
    return Phrase(f"reading.yaml.comma_in_{within}", typed=typed, point=point)
