"""The `calcsheet` command."""

import os
import sys

_INTERRUPTED = 130


def tune_process() -> None:
    # The matrices here are tiny, and threads would make forking unsafe.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main() -> None:
    """The imports come where Ctrl+C is caught, since most of a short command's time goes on them."""
    tune_process()
    try:
        from calcsheet.cli.dispatch import run

        status = run()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    sys.exit(status)
