"""Settings for a process that calcsheet owns. A program that imports the package keeps its own."""

import gc
import os

_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


def tune_process() -> None:
    # Imports and page layout make many objects and little garbage, so frequent collections only cost time.
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    # The matrices here are tiny, and threads would make forking unsafe.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would search every installed package for plugins, and none is wanted.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
