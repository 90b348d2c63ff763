"""Geotechnical calculation reports from a YAML file.

project = calcsheet.load("site.yaml")
solution = calcsheet.solve(project)
calcsheet.render(solution, "site.ru.pdf", language="ru")
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

from calcsheet.moved import Forwarder
from calcsheet.version import __version__

if TYPE_CHECKING:
    from calcsheet.api import Project, Solution, load, render, solve
    from calcsheet.errors import CalcsheetError, MachineError, ProjectError

__all__ = [
    "CalcsheetError",
    "MachineError",
    "Project",
    "ProjectError",
    "Solution",
    "__version__",
    "load",
    "render",
    "solve",
]

sys.meta_path.append(Forwarder())


def __getattr__(name: str) -> object:
    """The interface loads on first use, so that the command can set its process up before any library loads."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("calcsheet.errors" if name.endswith("Error") else "calcsheet.api"), name)


def __dir__() -> list[str]:
    return __all__
