"""The wording files in `templates/wording/`, flattened to dotted keys."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

import yaml

from calcsheet.resources import TEMPLATES
from calcsheet.sheet.phrase import LANGUAGES

WORDING = TEMPLATES / "wording"
COMMON_TOPICS = ("common", "reading")


@cache
def _parsed(topic: str) -> dict[str, Any]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load((WORDING / f"{topic}.yaml").read_text(encoding="utf-8"), loader))


@cache
def entries(topic: str) -> dict[str, dict[str, str]]:
    """One file's own entries: key → language → text."""
    return dict(_flattened({key: tree for key, tree in _parsed(topic).items() if key != "include"}, ""))


@cache
def works() -> list[str]:
    """The names under `sources`, in whichever file."""
    files = [path for path in WORDING.rglob("*.yaml") if "\nsources:" in "\n" + path.read_text(encoding="utf-8")]
    topics = (path.relative_to(WORDING).with_suffix("").as_posix() for path in files)
    return sorted({work for topic in topics for work in _parsed(topic)["sources"]})


def _flattened(tree: Mapping[str, Any], key: str) -> Iterator[tuple[str, dict[str, str]]]:
    if texts := {language: tree[language] for language in LANGUAGES if language in tree}:
        yield key, dict(texts.items())
    for name, branch in tree.items():
        if name not in LANGUAGES:
            if not isinstance(branch, Mapping):
                raise ValueError(f"wording entry {key} has a stray key {name!r}: quote a text that holds a comma")
            yield from _flattened(branch, f"{key}.{name}" if key else name)


def _with_includes(topic: str) -> Iterator[str]:
    yield topic
    for included in _parsed(topic).get("include", ()):
        yield from _with_includes(included)


@lru_cache(maxsize=8192)
def home_of(topic: str, key: str) -> dict[str, dict[str, str]]:
    """The entries of the first file to have the key: the topic's own, those it includes, then the common ones."""
    for start in (topic, *COMMON_TOPICS):
        for name in _with_includes(start):
            if key in entries(name):
                return entries(name)
    return {}
