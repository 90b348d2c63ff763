"""Input that cannot be used, and where in the user's files it stands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from calcsheet.sheet.phrase import Phrase


@dataclass(frozen=True)
class Place:
    file: str = ""
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (position, self.path) if part)


class Placed(Protocol):
    @property
    def place(self) -> Place | None: ...


class Refusal(ValueError):
    """Says what is wrong and what to do. Without `at`, it points at whatever is being read or solved."""

    def __init__(self, message: Phrase, at: Place | Placed | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.place = at if at is None or isinstance(at, Place) else at.place


class DimensionError(TypeError):
    """Dimensions that do not fit. In a solver it is a bug and stays loud; in a user's formula it becomes a refusal."""

    def __init__(self, message: Phrase) -> None:
        super().__init__(message.key, {name: getattr(value, "name", value) for name, value in message.values.items()})
        self.message = message
