"""Finds the methods by their files, and imports only those that a project uses."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path

from calcsheet.project.model import Calculation, method_topic
from calcsheet.resources import TEMPLATES
from calcsheet.solvers.method import Method


@cache
def _modules() -> dict[str, str]:
    """A file in a subject's folder is a method if there is wording by its name."""
    files = sorted(Path(__file__).parent.glob("*/*.py"))
    return {
        file.stem: f"{__package__}.{file.parent.name}.{file.stem}"
        for file in files
        if (TEMPLATES / "wording" / f"{method_topic(file.stem)}.yaml").is_file()
    }


def method_names() -> list[str]:
    return list(_modules())


def find_method(name: str) -> Method:
    found: Method = getattr(import_module(_modules()[name]), name)
    return found


class _Inputs(Mapping[str, type[Calculation]]):
    def __getitem__(self, name: str) -> type[Calculation]:
        return find_method(name).inputs

    def __iter__(self) -> Iterator[str]:
        return iter(_modules())

    def __len__(self) -> int:
        return len(_modules())


INPUTS_BY_METHOD = _Inputs()
