"""Text without a language: a key into the wording files, or the user's own words."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

Language: TypeAlias = Literal["ru", "en"]
LANGUAGES: tuple[Language, ...] = ("ru", "en")


class Phrase:
    """A sentence from `templates/wording/`, with the values that fill its gaps."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values
        self.topic: str | None = None

    def within(self, topic: str) -> Phrase:
        """The same phrase, to be looked up in another method's wording: for a value borrowed from its chapter."""
        borrowed = Phrase(self.key, **self.values)
        borrowed.topic = self.topic or topic
        return borrowed

    def __repr__(self) -> str:
        return f"Phrase({self.key!r}, {', '.join(self.values)})"


def equation(variable: object) -> Phrase:
    """A variable's symbol and value: `L = 12 m`."""
    return Phrase("text.equation", of=variable)


@dataclass(frozen=True)
class UserText:
    """The user's words in each language. They are printed as they are and never read as markup."""

    ru: str
    en: str

    def in_language(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en


@dataclass(frozen=True)
class ChapterLink:
    """Another calculation: its chapter's number in a report, its id elsewhere."""

    calculation: str


Text: TypeAlias = Phrase | UserText | str
