"""pydantic's findings as located refusals in our own words."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from itertools import islice

from pydantic import ValidationError

from calcsheet.project.parsing.nodes import Entries, Items, Node
from calcsheet.project.parsing.reading import MOST_PROBLEMS, AlreadyReported, located
from calcsheet.project.typed.suggestions import brief, closest, suggestion
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Refusal

_COLON_WITHOUT_SPACE = re.compile(r"(\w+):(\S.*)")


def refusals_in(error: ValidationError, entries: Entries, keys: Collection[str]) -> list[Refusal]:
    """Everything wrong with one block, which takes `keys`."""
    refusals, missing = [], []
    for finding in error.errors(include_url=False, include_input=False):
        path, cause = finding["loc"], finding.get("ctx", {}).get("error")
        if isinstance(cause, Refusal):
            refusals += located(cause, _node_at(entries, path).place)
        elif finding["type"] == "missing":
            missing.append(str(path[-1]))
        elif finding["type"] != "extra_forbidden" and not isinstance(cause, AlreadyReported):
            raise error
    absent = [Refusal(Phrase("reading.missing", key=key), entries) for key in not_misspelt(missing, entries, keys)]
    return [*refusals, *unknown_keys(entries, keys), *absent]


def unknown_keys(entries: Entries, keys: Collection[str]) -> list[Refusal]:
    return [_unknown_key(entries, key, keys) for key in _strays(entries, keys)]


def not_misspelt(missing: Iterable[str], entries: Entries, keys: Collection[str]) -> list[str]:
    """The missing keys, less those that are there under a wrong spelling: one slip earns one message."""
    meant = {_meaning(key, entries, keys) for key in _strays(entries, keys)}
    return [key for key in missing if key not in meant]


def missing_choice(entries: Entries, key: str, choices: Iterable[str]) -> Refusal:
    """For a block without the key that decides which other keys it has."""
    for own in _strays(entries, [key]):
        if _meaning(own, entries, [key]):
            return _unknown_key(entries, own, [key])
    return Refusal(Phrase("reading.missing_choice", key=key, hint=suggestion("", choices)), entries)


def space_after_colon(text: str) -> Phrase | None:
    """What to say of `length:3 m`, which YAML takes for one word."""
    glued = _COLON_WITHOUT_SPACE.match(text)
    return Phrase("reading.yaml.space_after_colon", mended=brief(f"{glued[1]}: {glued[2]}")) if glued else None


def _strays(entries: Entries, keys: Collection[str]) -> list[str]:
    return list(islice((key for key in entries if key not in keys), MOST_PROBLEMS + 1))


def _meaning(key: str, entries: Entries, keys: Collection[str]) -> str | None:
    return closest(key.partition(":")[0], [own for own in keys if own not in entries])


def _unknown_key(entries: Entries, key: str, keys: Collection[str]) -> Refusal:
    meant = _meaning(key, entries, keys)
    hint = suggestion(key, [meant] if meant else keys)
    message = space_after_colon(key) or Phrase("reading.unknown_key", key=brief(key), hint=hint)
    return Refusal(message, entries.key_places[key])


def _node_at(node: Node, path: tuple[int | str, ...]) -> Node:
    for step in path:
        match node, step:
            case Items() as items, int(index):
                node = items[index]
            case Entries() as entries, str(key):
                node = entries.get(key, node)
    return node
