"""Follows the tutorials as a reader would: makes their edits, runs their commands, and compares what they quote."""

import re
import shlex
from pathlib import Path

import pytest

from tests.harness import command, words
from tests.preview.running import previewing
from tests.support import ROOT

BLOCK = re.compile(r"^(?:<!-- (write|append|edit): (\S+) -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def edited(path, action, block):
    if action == "write":
        return block
    text = path.read_text(encoding="utf-8")
    if action == "append":
        return text + block
    old, new = (line[1:] for line in block.splitlines(keepends=True))
    assert text.count(old) == 1
    return text.replace(old, new)


def output_of(line, language):
    """A comment after a command gives its exit status."""
    program, *arguments = shlex.split(line, comments=True)
    status = re.search(r"#.* (\d)$", line)
    assert program == "calcsheet"
    if arguments == ["preview", "site.yaml"]:
        with previewing(Path.cwd(), {}) as preview:
            assert "26-014" in preview.get("/report").text
        return ""
    outcome = command(*arguments, language=language)
    assert outcome.status == (int(status[1]) if status else 0), line
    return words(outcome.out + outcome.err)


@pytest.mark.parametrize(("page", "language"), [("tutorial.md", "en"), ("tutorial.ru.md", "ru")])
def test_the_tutorial_works_as_written(page, language, tmp_path, monkeypatch):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    outputs = []
    for action, name, kind, block in BLOCK.findall(text):
        if action:
            Path(name).write_text(edited(Path(name), action, block), encoding="utf-8")
        elif kind == "sh":
            outputs += [output_of(line, language) for line in block.splitlines()]
        else:
            assert words(block) in outputs[-1]
    assert len(outputs) == len(re.findall("^calcsheet [a-z]", text, re.MULTILINE)) > 0
    assert all(Path(name).is_file() for name in re.findall(r"`(\S+\.(?:pdf|json))`", text))
