"""Characters that the bundled font lacks. Left alone, each would pull in whatever font the machine has."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Mapping

from calcsheet.errors import Problem
from calcsheet.project.block import Block
from calcsheet.project.model import Project
from calcsheet.report.metrics import advances
from calcsheet.sheet.phrase import Phrase, UserText
from calcsheet.sheet.refusal import Place

PLACEHOLDER = "□"
_LOOK_ALIKES = {"⌀": "Ø", "∅": "Ø", "⋅": "·", "∙": "·", "⩽": "≤", "⩾": "≥", "‐": "-", "‑": "-", "∗": "*"}


def _stand_in(character: str) -> str | None:
    """What is printed for a character, or None if nothing in the font means the same."""
    known = advances("Regular")
    if character in known or character in "\n\t\r":
        return character
    if unicodedata.category(character) in ("Cf", "Cc"):
        return ""
    plain = _LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)
    # Full-width < > & " would turn into markup.
    return plain if all(letter in known and letter not in "<>&\"'" for letter in plain) else None


def within_font(html: str) -> str:
    for character in set(html).difference(advances("Regular")):
        stand_in = _stand_in(character)
        html = html.replace(character, PLACEHOLDER if stand_in is None else stand_in)
    return html


def missing_characters(project: Project) -> list[Problem]:
    """A warning for each text that the PDF cannot show in full."""
    blocks = [project.about, project.site, project.piles, project.equipment, project.calculations]
    warnings = []
    for text, place in _texts(blocks, Place(project.source.name)):
        if lacking := [f"{own} (U+{ord(own):04X})" for own in dict.fromkeys(text) if _stand_in(own) is None]:
            warnings.append(Problem(place, Phrase("problems.glyphs", lacking=lacking[:8], box=PLACEHOLDER), "report"))
    return list({warning.place: warning for warning in warnings}.values())


def _texts(value: object, place: Place) -> Iterator[tuple[str, Place]]:
    match value:
        case str():
            yield value, place
        case UserText():
            yield value.ru + value.en, place
        case Block():
            for declared in value.declared():
                yield from _texts(getattr(value, declared.attribute), value.place_of(declared.key))
        case Mapping():
            for name, item in value.items():
                yield from _texts([name, item], getattr(item, "place", None) or place)
        case list() | tuple():
            for item in value:
                yield from _texts(item, place)
