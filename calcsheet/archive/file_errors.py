"""The archive's errors, which are about a whole file rather than a line of it."""

from __future__ import annotations

from calcsheet.errors import Problem, ProjectError
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place


def problem(file: object, key: str, /, **values: object) -> Problem:
    return Problem(Place(str(file)), Phrase(key, **values), "archive")


def refused(file: object, key: str, /, **values: object) -> ProjectError:
    return ProjectError([problem(file, key, **values)])
