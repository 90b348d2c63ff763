"""Any error as lines for the user and an exit status. It holds only text, so that a worker process can return it."""

from __future__ import annotations

import os
import traceback
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from calcsheet.cli.terminal import show_lines, user_language
from calcsheet.errors import CalcsheetError, MachineError, Problem, ProjectError
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place


class Status(IntEnum):
    """Of several, a command exits with the highest."""

    DONE = 0
    FOUND = 1
    REFUSED = ProjectError.exit_status
    MACHINE = MachineError.exit_status


@dataclass(frozen=True)
class Failure:
    messages: tuple[str, ...]
    status: Status

    def show(self) -> Status:
        show_lines(([message] for message in self.messages), error=True)
        return self.status


def terminal_problem(file: object, key: str, /, **values: object) -> Problem:
    return Problem(Place(str(file)), Phrase(f"errors.{key}", **values), "terminal")


def failure_of(error: Exception, file: object = "") -> Failure:
    known = error if isinstance(error, CalcsheetError) else _explained(error, file)
    try:
        messages = [problem.describe(user_language()) for problem in known.problems]
    except (LookupError, TypeError, ValueError) as fault:
        messages = [_explained(fault, file).describe(user_language())]
    if known is not error and os.environ.get("CALCSHEET_DEBUG"):
        messages.append("".join(traceback.format_exception(error)))
    return Failure(tuple(dict.fromkeys(messages)), Status(known.exit_status))


def _explained(error: Exception, file: object) -> CalcsheetError:
    if isinstance(error, MemoryError):
        return MachineError([terminal_problem(file, "memory")])
    if isinstance(error, ModuleNotFoundError) and not str(error.name).startswith("calcsheet"):
        return MachineError([terminal_problem(file, "no_package", name=str(error.name))])
    if isinstance(error, OSError) and error.strerror:
        return MachineError([terminal_problem(error.filename or file, "system", reason=error.strerror)])
    frames = traceback.extract_tb(error.__traceback__)
    where = "".join(f", {Path(frame.filename).name}:{frame.lineno}" for frame in frames[-1:])
    return CalcsheetError([terminal_problem(file, "internal", fault=f"{type(error).__name__}: {error}{where}")])
