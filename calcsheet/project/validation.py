"""pydantic's findings as located problems in our own words."""

from __future__ import annotations

from collections.abc import Iterator

from pydantic import ValidationError

from calcsheet.errors import Problem
from calcsheet.project.nodes import Entries, Items, Node
from calcsheet.project.reading import AlreadyReported, Reading
from calcsheet.project.suggestions import suggestion
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal


def problems_in(error: ValidationError, root: Node, reading: Reading, topic: str) -> Iterator[Problem]:
    for finding in error.errors(include_url=False):
        path, cause = finding["loc"], finding.get("ctx", {}).get("error")
        if isinstance(cause, Refusal):
            yield Problem(cause.place or _node_at(root, path).place, cause.message, topic)
        elif finding["type"] == "missing":
            yield Problem(_node_at(root, path[:-1]).place, Phrase("reading.missing", key=path[-1]), topic)
        elif finding["type"] == "extra_forbidden" and isinstance(parent := _node_at(root, path[:-1]), Entries):
            yield unknown_key(parent, str(path[-1]), reading.keys_at[parent.place.path])
        elif not isinstance(cause, AlreadyReported):
            raise error


def unknown_key(parent: Entries, key: str, known: list[str]) -> Problem:
    return Problem(parent.key_places[key], Phrase("reading.unknown_key", key=key, hint=suggestion(key, known)))


def _node_at(node: Node, path: tuple[int | str, ...]) -> Node:
    for step in path:
        match node, step:
            case Items() as items, int(index):
                node = items[index]
            case Entries() as entries, str(key):
                node = entries.get(key, node)
    return node
