"""The errors that reach the user. Each can be told in either language."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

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
