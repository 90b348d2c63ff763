"""YAML text to the parser's own tree, within the limits."""

from __future__ import annotations

import re
from collections.abc import Iterable

import yaml

from calcsheet.project.ground.site import MOST_LAYERS
from calcsheet.project.kinds import LONGEST_LIST
from calcsheet.project.model import MOST_CALCULATIONS
from calcsheet.project.parsing.reading import Refusals
from calcsheet.project.typed.suggestions import brief, suggestion
from calcsheet.project.yaml.advice import syntax_faults
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

DEEPEST_NESTING = 30
MOST_VALUES = 200_000
# A long text counts as several values, or aliases could multiply it without bound.
CHARACTERS_IN_A_VALUE = 100

# A list somewhat over its limit is reported with the other errors; at this length no tree is built for it.
_HOPELESS_LENGTH = 5 * LONGEST_LIST

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDE_SPACES = "\u00a0\u2002-\u200a\u202f\u3000"
# Indents, and the gap after a key or a dash, come from Word and web pages as no-break spaces.
_WIDE_GAP = re.compile(rf"^[ {_WIDE_SPACES}-]+|(?<=:)[{_WIDE_SPACES}]|[{_WIDE_SPACES}](?=#)", re.MULTILINE)


def with_plain_gaps(text: str) -> str:
    if not re.search(f"[{_WIDE_SPACES}]", text):
        return text
    return _WIDE_GAP.sub(lambda gap: re.sub("[^-]", " ", gap[0]), text)


def compose(text: str, file: str) -> yaml.Node | None:
    """The limits are checked on the stream of events, before a tree is built."""
    try:
        _Census(file).take(yaml.parse(text, _LOADER))
        root: yaml.Node | None = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        # Newer versions of libyaml have a limit of their own, which they can meet while looking ahead.
        if error.problem_mark and "nesting" in (error.problem or ""):
            message = Phrase("reading.yaml.too_deep", limit=DEEPEST_NESTING)
            raise Refusal(message, Place(file, error.problem_mark.line + 1)) from None
        raise Refusals(syntax_faults(error, text, file)) from None
    return root


class _Census:
    """Counts values and levels as if every alias were written out, and refuses tags and aliases that lead nowhere."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.values = 0
        self.key = ""
        self.anchors: dict[str, tuple[int, int] | None] = {}
        self.open: list[_Collection] = []

    def take(self, events: Iterable[yaml.Event]) -> None:
        for event in events:
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event)
            elif isinstance(event, yaml.AliasEvent):
                self._count(event, *self._size_of(event))
            elif isinstance(event, yaml.CollectionStartEvent):
                self._note_properties(event, None)
                self._count(event, 1, 1)
                self.open.append(_Collection(event, self.values - 1, self.key))
            elif isinstance(event, yaml.CollectionEndEvent):
                self._close()
            elif isinstance(event, yaml.DocumentStartEvent) and self.values:
                raise self._refusal(event, "second_document")

    def _scalar(self, event: yaml.ScalarEvent) -> None:
        values = 1 + len(event.value) // CHARACTERS_IN_A_VALUE
        if event.tag or event.anchor:
            self._note_properties(event, (values, 0))
        if self.open and self.open[-1].awaits_key:
            self.key, values = event.value, 0
        self._count(event, values, 0)

    def _count(self, event: yaml.Event, values: int, levels: int) -> None:
        self.values += values
        if self.values > MOST_VALUES:
            raise self._refusal(event, "too_many_values", limit=MOST_VALUES)
        if len(self.open) + levels > DEEPEST_NESTING:
            raise self._refusal(event, "too_deep", limit=DEEPEST_NESTING)
        if self.open:
            parent = self.open[-1]
            parent.add(levels)
            if parent.length > _HOPELESS_LENGTH and (limit := parent.limit(levels)):
                raise self._refusal(parent.start, "too_long", limit=limit)

    def _close(self) -> None:
        closed = self.open.pop()
        if closed.start.anchor:
            self.anchors[closed.start.anchor] = (self.values - closed.values_before, closed.levels)
        if self.open:
            self.open[-1].levels = max(self.open[-1].levels, closed.levels + 1)

    def _note_properties(
        self, event: yaml.ScalarEvent | yaml.CollectionStartEvent, size: tuple[int, int] | None
    ) -> None:
        if event.tag:
            raise self._refusal(event, "tag", tag=brief(event.tag.replace("tag:yaml.org,2002:", "!!")))
        if event.anchor in self.anchors:
            raise self._refusal(event, "anchor_twice", name=brief(event.anchor))
        if event.anchor:
            self.anchors[event.anchor] = size

    def _size_of(self, event: yaml.AliasEvent) -> tuple[int, int]:
        name = event.anchor or ""
        if name not in self.anchors:
            hint = suggestion(name, list(self.anchors)[:1000])
            raise self._refusal(event, "no_anchor", name=brief(name), hint=hint)
        size = self.anchors[name]
        if size is None:
            raise self._refusal(event, "alias_in_itself", name=brief(name))
        return size

    def _refusal(self, event: yaml.Event, key: str, **values: object) -> Refusal:
        line = event.start_mark.line + 1 if event.start_mark else None
        return Refusal(Phrase(f"reading.yaml.{key}", **values), Place(self.file, line))


class _Collection:
    """A list or a block that is still open. `key` is the last one read before it."""

    def __init__(self, start: yaml.CollectionStartEvent, values_before: int, key: str) -> None:
        self.start = start
        self.values_before = values_before
        self.key = key
        self.levels = 1
        self.length = 0
        self.is_mapping = self.awaits_key = isinstance(start, yaml.MappingStartEvent)

    def add(self, levels: int) -> None:
        self.length += not self.awaits_key
        self.awaits_key = self.is_mapping and not self.awaits_key
        if levels >= self.levels:
            self.levels = levels + 1

    def limit(self, item_levels: int) -> int | None:
        """Only a table's rows may run to any length."""
        if self.is_mapping or not item_levels:
            return LONGEST_LIST
        return {"layers": MOST_LAYERS, "calculations": MOST_CALCULATIONS}.get(self.key)
