"""A progress bar on standard error, shown only to a person at a terminal."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from calcsheet.cli.terminal import say


class ProgressBar:
    """It is drawn only while `waiting`, so it never mixes with printed lines, and it starts no thread."""

    def __init__(self, total: int) -> None:
        self._total = total
        self._done = 0

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """For one more of the reports."""
        if sys.stderr is None or not sys.stderr.isatty():
            yield
            return
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress

        columns = "{task.description}", BarColumn(), MofNCompleteColumn()
        console = Console(stderr=True)
        bar = Progress(*columns, console=console, auto_refresh=False, transient=True, redirect_stdout=False)
        label = say("build.progress").encode(console.encoding, "replace").decode(console.encoding)
        bar.add_task(label, total=self._total, completed=self._done)
        with bar:
            yield
        self._done += 1
