"""Keeps a released module importable by its old name. `moved.txt` says where its contents now are."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType


@cache
def new_homes() -> dict[str, list[str]]:
    lines = Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines()
    rows = [[f"calcsheet.{name}" for name in line.split()] for line in lines if line and not line.startswith("#")]
    return {old: homes for old, *homes in rows}


class _Moved(ModuleType):
    def __setattr__(self, name: str, value: object) -> None:
        """A program that sets a limit, or replaces a function, means to change what the code itself reads."""
        super().__setattr__(name, value)
        if not name.startswith("__") and not isinstance(value, _Moved):
            homes = map(import_module, new_homes()[self.__name__])
            if home := next((home for home in homes if name in vars(home)), None):
                setattr(home, name, value)


class Forwarder:
    """An import finder and loader. It stands last, so Python asks it only for what has no file."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name.startswith("calcsheet.") and name in new_homes():
            return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _Moved(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        for home in map(import_module, reversed(new_homes()[module.__name__])):
            vars(module).update({name: own for name, own in vars(home).items() if not name.startswith("__")})
