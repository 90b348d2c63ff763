"""The `calcsheet` command."""

import gc
import os
import sys

_INTERRUPTED = 130
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def tune_process() -> None:
    """For a process that calcsheet owns. A program that imports the package keeps its own settings."""
    # A large site makes many objects and little garbage, so frequent collections only cost time.
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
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
    # Python would spend a tenth of `solve` on freeing, one by one, objects that the system takes back at once.
    gc.freeze()
    sys.exit(status)
