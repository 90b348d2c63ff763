"""What to say of a name that is not among the known ones."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from math import prod

from calcsheet.project.typed.other_names import is_other_name
from calcsheet.sheet.phrase import Phrase

_MOST_LISTED = 40
_LEAST_LIKENESS = 0.8
_SHUFFLED_LIKENESS = 0.9
_GLUED_LIKENESS = 0.9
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
    by_letter = {name[:_LONGEST_QUOTED].lower(): name for name in reversed(names)}
    if same := by_letter.get(typed.lower()) or by_letter.get(typed.lower().translate(_RUSSIAN_KEYBOARD)):
        return same
    if called := next((name for name in names if is_other_name(typed, name)), None):
        return called
    slips = {name: likeness for name in names if (likeness := _likeness(typed, name[:_LONGEST_QUOTED]))}
    best = [name for name in slips if slips[name] == max(slips.values())]
    return best[0] if len(best) == 1 else None


def _likeness(typed: str, name: str) -> float:
    """0 unless each word is the name's, but for a slip. With a word more, less or changed, it is another thing."""
    own, wanted = _words(typed), _words(name)
    if "".join(own) == "".join(wanted) or sorted(own) == sorted(wanted):
        return 1
    if len(own) == len(wanted):
        return prod(_word_likeness(*pair) for pair in zip(own, wanted, strict=True))
    glued = "".join(own), "".join(wanted)
    is_one_letter_off = 1 in (len(own), len(wanted)) and SequenceMatcher(None, *glued).ratio() >= _GLUED_LIKENESS
    return _word_likeness(*glued) if is_one_letter_off and min(map(len, (*own, *wanted))) > 2 else 0


def _word_likeness(typed: str, word: str) -> float:
    """A slip spares numbers, very short words and the first letter: P2 is not P1, nor height weight."""
    if typed == word:
        return 1
    if typed.isdigit() or word.isdigit() or min(len(typed), len(word)) < 3 or abs(len(typed) - len(word)) > 2:
        return 0
    if sorted(typed) == sorted(word) and typed[0] in word[:2]:
        return _SHUFFLED_LIKENESS
    likeness = SequenceMatcher(None, typed, word).ratio()
    is_one_letter_off = len(typed) == len(word) > 3 and sum(map(str.__ne__, typed, word)) == 1
    is_alike = likeness >= _LEAST_LIKENESS or is_one_letter_off
    return likeness if is_alike and (typed[0] == word[0] or typed == word[1:]) else 0


def _words(text: str) -> list[str]:
    return re.findall(r"[0-9]+|[^\W\d_]+", as_seen(as_seen(text).upper().replace("Ё", "Е")))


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
