"""`names.txt` has a line for each released module: its name, then its public names."""

from importlib import import_module

import pytest

import calcsheet
from tests.released import RELEASE
from tests.support import ROOT


def test_every_name_is_where_it_was_released():
    rows = [line.split() for line in (RELEASE / "names.txt").read_text("utf-8").splitlines()]
    assert len(rows) > 150
    modules = {module: import_module(module) for module, *_ in rows}
    assert [f"{module}.{name}" for module, *names in rows for name in names if not hasattr(modules[module], name)] == []


def test_a_moved_name_is_the_same_object():
    from calcsheet.archive import stored
    from calcsheet.archive.record.stored import record_of

    assert stored.record_of is record_of
    with pytest.raises(ModuleNotFoundError):
        import_module("calcsheet.archive.never_released")


def test_no_file_of_the_package_uses_an_old_name():
    from calcsheet.moved import new_homes

    source = "".join(path.read_text("utf-8") for path in (ROOT / "calcsheet").rglob("*.py"))
    assert [old for old in new_homes() if f"from {old} import" in source] == []


def test_the_documented_interface(tmp_path):
    project = calcsheet.load(path=RELEASE / "projects/op1.yaml")
    solution = calcsheet.solve(project=project)
    assert isinstance(project, calcsheet.Project)
    assert isinstance(solution, calcsheet.Solution)
    assert solution.ok
    since = RELEASE / "op1.ru.pdf"
    written = calcsheet.render(solution=solution, path=tmp_path / "a.html", language="en", since=since)
    assert '<html lang="en"' in written.read_text("utf-8")
    with pytest.raises(calcsheet.ProjectError) as caught:
        calcsheet.load(tmp_path / "absent.yaml")
    assert isinstance(caught.value, calcsheet.CalcsheetError)
    assert "absent.yaml" in caught.value.describe("ru")
    assert issubclass(calcsheet.MachineError, calcsheet.CalcsheetError)
