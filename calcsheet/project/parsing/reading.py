"""What is known so far while one project is being read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheet.project.folder.files import MEGABYTE, DataFile, Folder, relative_name
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place, Refusal

LARGEST_DATA_FILE = 20 * MEGABYTE
MOST_PROBLEMS = 100


class AlreadyReported(ValueError):
    """A value that depends on something whose own error the user will see."""


class Refusals(Refusal):
    """Several faults found together, each with its place. There is at least one."""

    def __init__(self, refusals: Sequence[Refusal]) -> None:
        super().__init__(refusals[0].message, refusals[0].place)
        self.refusals = refusals


class Caution(NamedTuple):
    """Input that is accepted, but may not be read as it was meant. `statement` is what the report says of it."""

    place: Place
    message: Phrase
    statement: Phrase | None = None


def located(refusal: Refusal, place: Place) -> list[Refusal]:
    """Each fault by itself, at `place` unless it knows better."""
    parts = refusal.refusals if isinstance(refusal, Refusals) else [refusal]
    return [Refusal(part.message, part.place or place) for part in parts]


@dataclass
class Reading:
    """`defined` maps a section to its names, and each name to its block, or to None if that had errors.

    A section that could not be read at all is in `unreadable`. `topic` is the wording file of the method at hand.
    """

    folder: Folder
    files: dict[str, DataFile] = field(default_factory=dict)
    defined: dict[str, dict[str, object]] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    topic: str = "common"
    faulty_blocks: int = 0
    cautions: list[Caution] = field(default_factory=list)

    def file(self, typed: str) -> DataFile:
        name = relative_name(typed)
        if name not in self.files:
            content = self.folder.read(name, LARGEST_DATA_FILE)
            if len(content) > LARGEST_DATA_FILE:
                raise Refusal(Phrase("reading.file_too_large", name=name, limit=LARGEST_DATA_FILE // MEGABYTE))
            self.files[name] = DataFile(name, content)
        return self.files[name]
