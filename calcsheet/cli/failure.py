"""Any error as lines for the user and an exit status. It holds only text, so that a worker process can return it."""

from __future__ import annotations

import os
import traceback
from dataclasses import dataclass
from enum import IntEnum

from calcsheet.cli.terminal import show_lines, user_language
from calcsheet.errors import MachineError, ProjectError, explained
from calcsheet.errors import terminal_problem as terminal_problem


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


def failure_of(error: Exception, file: object = "") -> Failure:
    known = explained(error, file)
    try:
        messages = [problem.describe(user_language()) for problem in known.problems]
    except (LookupError, TypeError, ValueError) as fault:
        messages = [explained(fault, file).describe(user_language())]
    if known is not error and os.environ.get("CALCSHEET_DEBUG"):
        messages.append("".join(traceback.format_exception(error)))
    return Failure(tuple(dict.fromkeys(messages)), Status(known.exit_status))
