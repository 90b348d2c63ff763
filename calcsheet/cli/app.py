"""The `calcsheet` command."""

import gc
import sys

from calcsheet.cli.tuning import tune_process

_INTERRUPTED = 130


def main() -> None:
    """Most of a short command's time goes on imports, so they come after the tuning, and where Ctrl+C is caught."""
    tune_process()
    try:
        from calcsheet.cli.dispatch import run

        status = run()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    # Python would otherwise search every object for garbage on its way out.
    gc.freeze()
    sys.exit(status)
