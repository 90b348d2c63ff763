"""Follows docs/adding-a-method.md in a copy of the repository, as it stands and as it was released."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.released import RELEASE
from tests.support import ROOT

PROGRAMS = {"python": [], "calcsheet": ["-m", "calcsheet"], "pytest": ["-m", "pytest"]}


@pytest.mark.parametrize("docs", [ROOT / "docs", RELEASE], ids=["current", "released"])
def test_the_page_adds_a_working_method(docs, tmp_path):
    page = (docs / "adding-a-method.md").read_text(encoding="utf-8")
    for folder in ("calcsheet", "templates", "fonts", "tests", "docs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    for name, content in re.findall(r"^`(\S+)`\n\n```\w+\n(.*?)^```$", page, re.MULTILINE | re.DOTALL):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")

    for line in re.search(r"^```sh\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)[1].splitlines():
        program, *arguments = shlex.split(line)
        quicker = ["--format", "html"] if arguments[0] == "build" else []
        done = subprocess.run(
            [sys.executable, *PROGRAMS[program], *arguments, *quicker],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, line + done.stdout + done.stderr

    assert "| `surcharge` |" in (tmp_path / "docs/methods/walls.md").read_text(encoding="utf-8")
    assert "Равнодействующая активного давления" in (tmp_path / "wall.ru.html").read_text(encoding="utf-8")
