"""What to say of a name that is not among the known ones."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches

from calcsheet.sheet.phrase import Phrase

_MOST_LISTED = 25


def suggestion(typed: str, known: Iterable[str]) -> Phrase:
    """The end of a message: the likely meaning, or else the names that would do."""
    names = list(known)
    if close := get_close_matches(typed, names, 1):
        return Phrase("reading.did_you_mean", name=close[0])
    return Phrase("reading.choose_from", names=names[:_MOST_LISTED]) if names else Phrase("reading.none_defined")
