"""The Python interface: load, solve, render."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from calcsheet.project.model import Project
from calcsheet.project.reader import read_project
from calcsheet.solvers.registry import INPUTS_BY_METHOD
from calcsheet.solvers.solution import Solution, solve

__all__ = ["Project", "Solution", "load", "solve"]


def load(path: str | PathLike[str]) -> Project:
    """Read and check a project file. Raises `ProjectError` with every problem in it."""
    return read_project(Path(path), INPUTS_BY_METHOD)
