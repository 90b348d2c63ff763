"""Makes a text on another core while this process loads a library. It only ever saves time."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path


def made_meanwhile(make: Callable[[], str], load: Callable[[], object]) -> str:
    """Calls both. If the other process fails, `make` runs here, so that its error is raised as usual."""
    made = b""
    if _can_fork():
        made = _from_child(make, load)
    load()
    return made.decode() if made else make()


def _can_fork() -> bool:
    """A forked child has one thread, and could wait for ever on a lock that another thread held."""
    with suppress(OSError):
        if sys.platform == "linux":
            return len(os.sched_getaffinity(0)) > 1 and len(list(Path("/proc/self/task").iterdir())) == 1
    return False


def _from_child(make: Callable[[], str], load: Callable[[], object]) -> bytes:
    """Nothing, unless the child sent the whole text."""
    reading_end, writing_end = os.pipe()
    with os.fdopen(reading_end, "rb") as source, os.fdopen(writing_end, "wb") as sink:
        try:
            child = os.fork()
        except OSError:
            return b""
        if child == 0:
            try:
                source.close()
                sink.write(make().encode() + b"\0")
                sink.flush()
            finally:
                os._exit(0)
        try:
            sink.close()
            load()
            sent = source.read()
        finally:
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
    return sent[:-1] if sent.endswith(b"\0") else b""
