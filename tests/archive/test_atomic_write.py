import errno
import signal
from pathlib import Path

import pytest

from calcsheet.archive.atomic_write import write_all, write_new
from calcsheet.errors import MachineError, ProjectError
from tests.harness import FOOTING, contents, process, put

EARLIER = {"site.ru.html": b"earlier report", "site.results.json": b"earlier results"}


def test_files_are_replaced_and_keep_their_mode(tmp_path):
    (put(tmp_path, {"a": "old"}) / "a").chmod(0o640)
    write_all({tmp_path / "a": b"new", tmp_path / "deep/b": b"other"})
    assert contents(tmp_path) == {"a": b"new", "deep/b": b"other"}
    assert (tmp_path / "a").stat().st_mode & 0o777 == 0o640


def test_a_file_locked_at_the_last_moment_undoes_the_others(tmp_path, monkeypatch):
    """Windows refuses to rename over a file that a viewer holds; other systems never do, so it is acted out."""
    put(tmp_path, {"a": "old a", "locked.pdf": "old pdf"})
    replace = Path.replace

    def replace_unless_locked(draft, target):
        if target.name == "locked.pdf":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace_unless_locked)
    with pytest.raises(MachineError, match=r"locked\.pdf: .*close the viewer"):
        write_all({tmp_path / name: b"new" for name in ("a", "fresh", "locked.pdf")})
    assert contents(tmp_path) == {"a": b"old a", "locked.pdf": b"old pdf"}


@pytest.mark.parametrize("blocked", ["folder", "a/b"])
def test_something_in_the_way_changes_nothing(tmp_path, blocked):
    before = contents(put(tmp_path, {"a": "old", "folder/kept": "kept"}))
    with pytest.raises(ProjectError, match="rename what is in the way"):
        write_all({tmp_path / "a": b"new", tmp_path / blocked: b"new"})
    assert contents(tmp_path) == before


def test_new_files_never_replace_a_file_or_follow_a_link(tmp_path):
    put(tmp_path, {"taken": "mine"})
    (tmp_path / "link").symlink_to(tmp_path / "elsewhere")
    for name in ("taken", "link"):
        with pytest.raises(ProjectError, match="already exists"):
            write_new({tmp_path / "free": b"new", tmp_path / name: b"new"})
    assert contents(tmp_path) == {"taken": b"mine"}


def test_a_full_disk_leaves_the_earlier_files_and_says_what_to_do(tmp_path):
    before = contents(put(tmp_path, {"site.yaml": FOOTING, **EARLIER}))
    quota = (
        "import resource, sys; sys.dont_write_bytecode = True; resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))"
    )
    outcome = process("build", tmp_path, "--format", "html", prelude=quota)
    assert outcome.status == 3
    assert "free some space" in outcome.err
    assert contents(tmp_path) == before


def test_a_kill_while_writing_leaves_the_earlier_files_whole(tmp_path):
    put(tmp_path, {"site.yaml": FOOTING, **EARLIER})
    killer = "import os, signal; os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL)"
    assert process("build", tmp_path, "--format", "html", prelude=killer).status == -signal.SIGKILL
    assert contents(tmp_path).items() >= EARLIER.items()
