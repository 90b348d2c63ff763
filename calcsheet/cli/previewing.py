"""`preview`: starts the local page, and says in the terminal how each save went."""

from __future__ import annotations

import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

from calcsheet.cli.failure import failure_of
from calcsheet.cli.summary import brief_summary, notice_lines
from calcsheet.cli.terminal import say, show, show_lines, user_language
from calcsheet.errors import ProjectError
from calcsheet.preview.draft import Draft, State
from calcsheet.preview.server import listening, serve
from calcsheet.sheet.phrase import Language


def preview(path: Path, language: Language | None, port: int | None, open_browser: bool) -> None:
    with suppress(KeyboardInterrupt), listening(port) as listener:
        draft = Draft(path, language, user_language())
        if path.name not in draft.state.folder.contents:
            raise ProjectError(draft.state.problems)
        address = "http://{}:{}/".format(*listener.getsockname())
        show(say("preview.address", address=address))
        if open_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        serve(draft, listener, lambda state: _tell(state, path))


def _tell(state: State, path: Path) -> None:
    if state.problems:
        failure_of(ProjectError(state.problems)).show()
    elif state.issue:
        show_lines(brief_summary(state.issue.solution, path))
        show_lines(notice_lines(state.issue.solution.project.warnings), error=True)
