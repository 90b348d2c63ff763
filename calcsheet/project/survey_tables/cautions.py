"""What the engineer and the reviewer are told of how a survey's table was read."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from calcsheet.project.ground.limit_states import OF_TWO_STATES
from calcsheet.project.parsing.reading import Caution
from calcsheet.project.survey_tables.headings import Meaning, is_of_no_use
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

_MOST_QUOTED, _LONGEST_QUOTED = 20, 200


class FilledColumn(NamedTuple):
    heading: str
    parts: Sequence[str]
    meaning: Meaning | None


def cautions_about(columns: Sequence[FilledColumn], place: Place) -> list[Caution]:
    read = [(own.heading, own.meaning) for own in columns if own.meaning]
    lacking = set(OF_TWO_STATES) - {_property(meaning) for _, meaning in read if not meaning.is_normative}
    found = {
        "unread": [own.heading for own in columns if not (own.meaning or is_of_no_use(own.parts))],
        "normative": [heading for heading, meaning in read if _property(meaning) in lacking],
    }
    return [_caution(key, headings, place) for key, headings in found.items() if headings]


def _property(meaning: Meaning) -> str:
    return "unit_weight" if meaning.key == "bulk_density" else meaning.key


def _caution(key: str, headings: Sequence[str], place: Place) -> Caution:
    """A heading is quoted whole, so that it can be copied into `columns`."""
    quoted = [Phrase("text.quoted", text=own[:_LONGEST_QUOTED]) for own in headings[:_MOST_QUOTED]]
    listed = [*quoted, *["…"] * (len(headings) > len(quoted))]
    statement = Phrase(f"survey.{key}.statement", file=place.file, headings=listed)
    return Caution(place, Phrase(f"survey.{key}.warning", headings=listed), statement)
