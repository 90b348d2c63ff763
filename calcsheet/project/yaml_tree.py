"""YAML text to nodes."""

from __future__ import annotations

from dataclasses import replace

import yaml

from calcsheet.errors import Problem, ProjectError
from calcsheet.project.nodes import Entries, Items, Node, Scalar
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place


def parse_yaml(content: bytes, file: str, problems: list[Problem]) -> Node:
    """Faults that still leave a tree, such as a repeated key, are added to `problems`."""
    try:
        root = yaml.compose(content.decode("utf-8-sig"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise ProjectError([Problem(Place(file, line), Phrase("reading.syntax"))]) from None
    if root is None:
        raise ProjectError([Problem(Place(file, 1), Phrase("reading.empty_file"))])
    return _converted(root, Place(file), problems)


def _converted(node: yaml.Node, parent: Place, problems: list[Problem]) -> Node:
    place = replace(parent, line=node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return Scalar.at(node.value, place)
    if isinstance(node, yaml.SequenceNode):
        places = [replace(place, path=f"{place.path}[{index}]") for index in range(len(node.value))]
        return Items([_converted(item, at, problems) for item, at in zip(node.value, places, strict=True)], place)
    entries = Entries(place)
    for key, value in node.value:
        at = Place(place.file, key.start_mark.line + 1, f"{place.path}.{key.value}".lstrip("."))
        if key.value in entries:
            problems.append(Problem(at, Phrase("reading.key_twice", line=entries.key_places[key.value].line)))
        entries.put(key.value, _converted(value, at, problems), at)
    return entries
