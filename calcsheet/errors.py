"""The errors that reach the user. Each can be told in either language."""

from __future__ import annotations

import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from calcsheet.language.wording import Wording
from calcsheet.sheet.phrase import Language, Phrase
from calcsheet.sheet.refusal import Place


@dataclass(frozen=True)
class Problem:
    """`topic` is the wording file in which the message is looked up first."""

    place: Place
    message: Phrase
    topic: str = "common"

    def describe(self, language: Language) -> str:
        text = Wording(language, self.topic).plain(self.message)
        return f"{self.place}: {text}" if str(self.place) else text


class CalcsheetError(Exception):
    exit_status = 2

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def describe(self, language: Language) -> str:
        return "\n".join(dict.fromkeys(problem.describe(language) for problem in self.problems))

    def __str__(self) -> str:
        return self.describe("en")


class ProjectError(CalcsheetError):
    """Input that is refused, with every problem found in it."""


class MachineError(CalcsheetError):
    """The machine lacks something: a library, disk space, the right to write."""

    exit_status = 3


def terminal_problem(file: object, key: str, /, **values: object) -> Problem:
    return Problem(Place(str(file)), Phrase(f"errors.{key}", **values), "terminal")


def explained(error: Exception, file: object) -> CalcsheetError:
    """Any error as one that can be told to the user."""
    if isinstance(error, CalcsheetError):
        return error
    if isinstance(error, MemoryError):
        return MachineError([terminal_problem(file, "memory")])
    if isinstance(error, ModuleNotFoundError) and not str(error.name).startswith("calcsheet"):
        return MachineError([terminal_problem(file, "no_package", name=str(error.name))])
    if isinstance(error, OSError) and error.strerror:
        return MachineError([terminal_problem(error.filename or file, "system", reason=error.strerror)])
    frames = traceback.extract_tb(error.__traceback__)
    where = "".join(f", {Path(frame.filename).name}:{frame.lineno}" for frame in frames[-1:])
    return CalcsheetError([terminal_problem(file, "internal", fault=f"{type(error).__name__}: {error}{where}")])
