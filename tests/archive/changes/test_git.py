import json
import re
import shlex
import subprocess
import sys

import pytest

from calcsheet.archive.changes.git import in_git
from tests.harness import FOOTING, OVERLOADED, PILE, PILE_FILES, READINGS, command, commit, git, process, put, words
from tests.support import ROOT


@pytest.fixture
def repository(tmp_path, monkeypatch):
    commit(tmp_path, {"footing.yaml": FOOTING, **{f"объект 1/{name}": text for name, text in PILE_FILES.items()}})
    git(tmp_path, "tag", "issue-1")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_flipped_verdict_comes_first(repository):
    commit(repository, {"footing.yaml": OVERLOADED})
    outcome = process("diff", "issue-1:footing.yaml", "HEAD:footing.yaml")
    assert outcome.status == 1
    assert words(outcome.out) == (
        "Verdicts footing.pressure satisfied (0.8) → NOT SATISFIED (1.2) "
        "Inputs calculations.footing.given.N.value 800 kN → 1200 kN +50.0% "
        "Results footing.p 200 kPa → 300 kPa +50.0%"
    )


def test_no_change_exits_with_zero(repository):
    assert command("diff", "HEAD:footing.yaml", "footing.yaml") == (0, "No differences.\n", "")


def test_data_files_come_from_the_revision_too(repository):
    put(repository, {"объект 1/опыты/p1.csv": READINGS.replace("90,5", "90,4")})
    document = json.loads(command("diff", "HEAD:объект 1/site.yaml", "объект 1/site.yaml", "--json").out)
    assert document["changed"]
    assert document["inputs"] == [
        {
            "name": "calculations.pile.measured[2].settlement",
            "old": {"value": 5, "unit": "mm"},
            "new": {"value": 4, "unit": "mm"},
            "percent": -20,
        }
    ]


@pytest.mark.parametrize(
    "path", ["./site.yaml", "site.yaml", "объект 1/site.yaml", "../объект 1/site.yaml", "{here}/site.yaml"]
)
def test_paths_from_a_subfolder(repository, monkeypatch, path):
    monkeypatch.chdir(repository / "объект 1")
    put(repository, {"объект 1/site.yaml": PILE.replace("6 MPa", "9 MPa")})
    old = "HEAD:" + path.format(here=repository / "объект 1")
    assert "6 MPa → 9 MPa +50.0%" in words(command("diff", old, "site.yaml").out)


def test_a_subfolder_is_listed_as_on_disk(repository):
    folder, _ = in_git("HEAD:объект 1/site.yaml")
    assert folder.names_in("опыты") == ["опыты/p1.csv"]
    assert folder.names_in("absent") == []


@pytest.mark.parametrize(
    ("old", "message"),
    [
        ("issue-2:footing.yaml", 'no revision "issue-2"'),
        ("--all:footing.yaml", 'no revision "--all"'),
        ("HEAD:other.yaml", 'no file "other.yaml"'),
        ("HEAD:../footing.yaml", "no file"),
        ("HEAD:объект 1", "объект 1"),
    ],
)
def test_what_git_lacks_is_named(repository, old, message):
    outcome = command("diff", "--", old, "footing.yaml")
    assert outcome.status == 2
    assert message in outcome.err


def test_a_data_file_that_was_never_committed_is_missed(repository):
    git(repository, "rm", "--cached", "объект 1/опыты/p1.csv")
    git(repository, "commit", "-m", "Drop the readings")
    outcome = command("diff", "HEAD:объект 1/site.yaml", "объект 1/site.yaml")
    assert outcome.status == 2
    assert outcome.err.startswith("HEAD:объект 1/site.yaml:16")


def test_outside_a_repository_and_without_git(tmp_path, monkeypatch):
    monkeypatch.chdir(put(tmp_path, {"site.yaml": FOOTING, "rev:1.yaml": FOOTING}))
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    assert "not in a git repository" in command("diff", "HEAD:site.yaml", "site.yaml").err
    monkeypatch.setenv("PATH", str(tmp_path))
    outcome = command("diff", "HEAD:site.yaml", "site.yaml")
    assert outcome.status == 3
    assert "install git" in outcome.err
    assert command("diff", "rev:1.yaml", "site.yaml").status == 0


def test_the_pre_commit_hook_of_the_manual_stops_stale_results(tmp_path, monkeypatch):
    hook = re.search(r"```sh\n(#!/bin/sh.*?)```", (ROOT / "docs/git.md").read_text(encoding="utf-8"), re.S)[1]
    commit(tmp_path, {"site.yaml": FOOTING})
    own_command = f"{shlex.quote(sys.executable)} -m calcsheet verify"
    put(tmp_path, {".git/hooks/pre-commit": hook.replace("calcsheet verify", own_command), "site.yaml": OVERLOADED})
    (tmp_path / ".git/hooks/pre-commit").chmod(0o755)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    command("build", tmp_path, "--format", "html")
    with pytest.raises(subprocess.CalledProcessError) as stopped:
        git(tmp_path, "commit", "-am", "Without the results")
    assert b"site.yaml" in stopped.value.stderr
    commit(tmp_path, {})
