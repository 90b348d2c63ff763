"""What to say of a name that is not among the known ones."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import get_close_matches

from calcsheet.project.typed.other_names import is_other_name
from calcsheet.sheet.phrase import Phrase

_MOST_LISTED = 25
_LONGEST_QUOTED = 60
_TWINS = str.maketrans("АВЕКМНОРСТХУІаеорсухкі", "ABEKMHOPCTXYIaeopcyxki")
_RUSSIAN_KEYBOARD = str.maketrans("йцукенгшщзфывапролдячсмить", "qwertyuiopasdfghjklzxcvbnm")
_CYRILLIC = re.compile("[\u0400-\u04ff]")


def as_seen(text: str) -> str:
    """One spelling for texts that differ only in Cyrillic and Latin letters of the same shape."""
    return text.translate(_TWINS)


def has_cyrillic(text: str) -> bool:
    return _CYRILLIC.search(text) is not None


def plain_name(text: str) -> str:
    """One spelling for names that differ only in the kind and number of their spaces."""
    return " ".join(text.split())


def brief(text: str) -> str:
    """The user's text, cut to fit one line of a message."""
    line = plain_name(text[: 4 * _LONGEST_QUOTED])
    return line if len(line) <= _LONGEST_QUOTED else line[:_LONGEST_QUOTED] + "…"


def closest(typed: str, known: Iterable[str]) -> str | None:
    """The name that was most likely meant."""
    names, typed = list(known), typed[:_LONGEST_QUOTED]
    if twin := _twin(typed, names):
        return twin
    by_shape = {as_seen(name[:_LONGEST_QUOTED]).lower(): name for name in reversed(names)}
    by_letter = {name[:_LONGEST_QUOTED].lower(): name for name in reversed(names)}
    if same := by_letter.get(typed.lower()) or by_letter.get(typed.lower().translate(_RUSSIAN_KEYBOARD)):
        return same
    if called := next((name for name in names if is_other_name(typed, name)), None):
        return called
    # Two letters are found inside too many names: "ft" is no slip for "t".
    likeness = 0.65 if len(typed) > 2 else 0.8
    for spelling, by_spelling in ((typed.lower(), by_letter), (as_seen(typed).lower(), by_shape)):
        if close := get_close_matches(spelling, by_spelling, 1, likeness):
            return by_spelling[close[0]]
    return None


def suggestion(typed: str, known: Iterable[str]) -> Phrase:
    """The end of a message: the likely meaning, or else the names that would do."""
    names = list(dict.fromkeys(known))
    if twin := _twin(typed, names):
        letter = next(own for own, other in zip(typed, twin, strict=True) if own != other)
        key = "reading.cyrillic_twin" if has_cyrillic(letter) else "reading.latin_twin"
        return Phrase(key, letter=letter, name=brief(twin))
    if close := closest(typed, names):
        return Phrase("reading.did_you_mean", name=brief(close))
    if not names:
        return Phrase("reading.none_defined")
    listed = [brief(name) for name in names[:_MOST_LISTED]]
    return Phrase("reading.choose_from", names=listed if len(names) <= _MOST_LISTED else [*listed, "…"])


def _twin(typed: str, names: list[str]) -> str | None:
    shape = as_seen(typed)
    return next((name for name in names if len(name) == len(typed) and name != typed and as_seen(name) == shape), None)
