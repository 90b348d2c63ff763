"""Lists that stay short however large the site."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.sheet.phrase import Phrase

_MOST_NAMED = 6


def some_of(names: Sequence[object]) -> object:
    if len(names) <= _MOST_NAMED:
        return list(names)
    return Phrase("text.and_more", items=list(names[: _MOST_NAMED - 1]), count=len(names) - _MOST_NAMED + 1)
