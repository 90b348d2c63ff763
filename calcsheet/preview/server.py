"""Serves a draft on a loopback port, and keeps it up with the disk."""

from __future__ import annotations

import socket
import threading
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from calcsheet.errors import MachineError, Problem
from calcsheet.preview.draft import Draft, State
from calcsheet.preview.routes import LOOPBACK, application
from calcsheet.preview.saves import stirrings
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.refusal import Place

USUAL_PORT = 8765


def listening(port: int | None) -> socket.socket:
    """Unless one is asked for, the usual port, so that an open page finds the preview again; or else any."""
    if port is None:
        with suppress(OSError):
            return socket.create_server((LOOPBACK, USUAL_PORT))
    try:
        return socket.create_server((LOOPBACK, port or 0))
    except OSError:
        raise MachineError([Problem(Place(), Phrase("port_taken", port=str(port)), "preview")]) from None


def serve(draft: Draft, listener: socket.socket, tell: Callable[[State], None]) -> None:
    """Until Ctrl+C. `tell` hears of each new state."""
    config = uvicorn.Config(application(draft), log_config=None, lifespan="off", ws="none", timeout_graceful_shutdown=1)
    server = uvicorn.Server(config)
    thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
    thread.start()
    told = None
    try:
        for _ in stirrings(lambda: list(draft.state.folder.stamps)):
            if (state := draft.current()) is not told:
                tell(told := state)
    finally:
        draft.close()
        server.should_exit = True
        thread.join()
