"""Where a formula comes from, and how far it can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import StrEnum

from calcsheet.sheet.phrase import Phrase, Text


class Provenance(StrEnum):
    PUBLISHED = "published"
    REDERIVED = "rederived"
    RECONSTRUCTED = "reconstructed"
    EXTENSION = "extension"
    AUTHOR = "author"


@dataclass(frozen=True)
class Source:
    """A place in a work. `work` is a key under `sources` in the wording; `PAPER.eq(7).reconstructed` cites it."""

    work: str | None
    locator: Text | None = None
    provenance: Provenance = Provenance.PUBLISHED

    def eq(self, *numbers: int | str) -> Source:
        key = "locators.equation" if len(numbers) == 1 else "locators.equations"
        return replace(self, locator=Phrase(key, numbers=", ".join(f"({number})" for number in numbers)))

    def clause(self, number: str) -> Source:
        return replace(self, locator=Phrase("locators.clause", number=number))

    def table(self, number: str) -> Source:
        return replace(self, locator=Phrase("locators.table", number=number))

    def at(self, locator: Text) -> Source:
        return replace(self, locator=locator)

    @property
    def rederived(self) -> Source:
        return replace(self, provenance=Provenance.REDERIVED)

    @property
    def reconstructed(self) -> Source:
        return replace(self, provenance=Provenance.RECONSTRUCTED)

    @property
    def extension(self) -> Source:
        return replace(self, provenance=Provenance.EXTENSION)


EXTENSION = Source(None).extension
