"""Geotechnical calculation reports from a YAML file.

project = calcsheet.load("site.yaml")
solution = calcsheet.solve(project)
calcsheet.render(solution, "site.ru.pdf", language="ru")
"""

from calcsheet.api import Project, Solution, load, render, solve
from calcsheet.errors import CalcsheetError, MachineError, ProjectError
from calcsheet.version import __version__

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
