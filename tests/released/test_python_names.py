"""`names.txt` has a line for each released module, as `surface.py` printed it from that release."""

from importlib import import_module

import pytest

import calcsheet
from tests.released import RELEASE
from tests.released.surface import members, parameters
from tests.support import ROOT

# docs/architecture.md says what replaces each.
NOT_KEPT = ["calcsheet.solvers.code_piles.by_tables.toe.Toe.overburden"]


def takes_every_call(old, new):
    """Whether each call that fits the parameters `old` fits `new`, and gives each argument to the same parameter."""
    (old_only, old_either, old_named), (new_only, new_either, new_named) = _by_kind(old), _by_kind(new)
    defaults = {own.rstrip("=") for own in (*new_only, *new_either, *new_named) if own.endswith("=") or own[0] == "*"}
    was = {own.rstrip("="): own for own in (*old_only, *old_either, *old_named)}
    before, after = ([own.rstrip("=") for own in side] for side in (old_only + old_either, new_only + new_either))
    by_name = {own.rstrip("=") for own in new_either + new_named}
    return (
        after[: len(before)] == before
        and {own.rstrip("=") for own in old_either + old_named} <= by_name
        and all(name in defaults for name, own in was.items() if own.endswith("="))
        and all(name in was or name in defaults for name in (*after, *by_name))
    )


def _by_kind(listed):
    """Those that go only by position, either way, and only by name."""
    names = [own for own in listed.strip("()").split(",") if own]
    only = names.index("/") + 1 if "/" in names else 0
    star = next((index for index, own in enumerate(names) if own[0] == "*"), len(names))
    rest = [own for own in names[star : star + 1] if own != "*" and not own.startswith("**")]
    return (
        names[: only - 1] if only else [],
        names[only:star] + rest,
        [o for o in names[star:] if o not in ("*", *rest)],
    )


@pytest.mark.parametrize(
    ("old", "new", "fits"),
    [
        ("(a,b=)", "(a=,b=,c=,*,d=)", True),
        ("(**values)", "(variant=,/,**values)", True),
        ("(a,*rest)", "(a,*rest,b=)", True),
        ("(a,b)", "(b,a)", False),
        ("(a,b)", "(a,c)", False),
        ("(a,b=)", "(a,b)", False),
        ("(a,b=)", "(a,*,b=)", False),
        ("(a)", "(a,/)", False),
        ("(a)", "(a,*,b)", False),
        ("(a,*rest)", "(a,b=,*rest)", False),
        ("(*,a=)", "()", False),
    ],
)
def test_parameters_are_compared_as_python_binds_them(old, new, fits):
    assert takes_every_call(old, new) == fits


def is_kept(module, released):
    path, bracket, listed = released.partition("(")
    name, _, member = path.partition(".")
    if not hasattr(module, name) or (member and member not in members(getattr(module, name))):
        return False
    if not bracket:
        return True
    thing = getattr(getattr(module, name), member) if member else getattr(module, name)
    return takes_every_call(bracket + listed, parameters(thing))


def test_every_name_is_where_it_was_released_and_takes_its_arguments():
    rows = [line.split() for line in (RELEASE / "names.txt").read_text("utf-8").splitlines()]
    assert len(rows) > 150
    modules = {module: import_module(module) for module, *_ in rows}
    assert [
        f"{module}.{own}" for module, *names in rows for own in names if not is_kept(modules[module], own)
    ] == NOT_KEPT


def test_a_limit_set_by_its_old_name_is_the_one_in_force(monkeypatch):
    from calcsheet.project import reading
    from calcsheet.project.parsing import reading as moved

    monkeypatch.setattr(reading, "MOST_PROBLEMS", 1)
    assert moved.MOST_PROBLEMS == 1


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
