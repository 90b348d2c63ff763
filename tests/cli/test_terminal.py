import ctypes
import json
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from calcsheet.cli.layout import table
from calcsheet.cli.terminal import show_lines, user_language
from tests.harness import FOOTING, OVERLOADED, command, process, put


@pytest.fixture
def no_locale(monkeypatch):
    for name in ("CALCSHEET_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    return monkeypatch


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({}, "en"),
        ({"LANG": "ru_RU.UTF-8"}, "ru"),
        ({"LANG": "be_BY.UTF-8"}, "ru"),
        ({"LANG": "kk_KZ"}, "ru"),
        ({"LANG": "ber_MA"}, "en"),
        ({"LANG": "de_BE"}, "en"),
        ({"LANG": "ru_RU", "LC_ALL": "C.UTF-8"}, "en"),
        ({"LANG": "en_US", "LC_MESSAGES": "ru_BY", "LC_ALL": ""}, "ru"),
        ({"LC_ALL": "ru_RU", "CALCSHEET_LANG": "en"}, "en"),
    ],
)
def test_language_follows_the_locale(no_locale, variables, language):
    for name, value in variables.items():
        no_locale.setenv(name, value)
    assert user_language() == language


@pytest.mark.parametrize(("identifier", "language"), [(0x0419, "ru"), (0x043F, "ru"), (0x0409, "en")])
def test_language_on_windows(no_locale, identifier, language):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    no_locale.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    assert user_language() == language


def test_markup_and_control_codes_stay_text(capsys):
    show_lines([["[bold]a[/] \x1b]0;title\x07 \x9b2J \u202e\r"]])
    assert capsys.readouterr().out == "[bold]a[/] \\x1b]0;title\\x07 \\x9b2J \\u202e\\r\n"


def test_a_title_is_printed_as_typed(tmp_path):
    put(tmp_path, {"site.yaml": FOOTING.replace("en: Footing", 'en: "[red]{x}[/red] $a$ :smile:"')})
    assert command("solve", tmp_path / "site.yaml").out.startswith("[red]{x}[/red] $a$ :smile:\n")


def test_a_table_wraps_to_the_terminal(monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", "30")
    show_lines(table([["a label that is too long for it", "1 m"], ["short", "22 m"]]))
    assert capsys.readouterr().out.splitlines() == [
        "  a label that is too     1 m",
        "  long for it",
        "  short                   22 m",
    ]


def test_a_terminal_that_is_not_utf8(tmp_path):
    site = put(tmp_path, {"site.yaml": FOOTING.replace("symbol: p", "symbol: σ").replace("p <=", "σ <=")}) / "site.yaml"
    russian = process("solve", site, env={"PYTHONIOENCODING": "cp866", "LC_ALL": "ru_RU.CP866"}, encoding="cp866")
    assert russian.status == 0
    assert "sigma" in russian.out
    assert "выполнено: 200 кПа <= 250 кПа" in russian.out
    as_json = process("solve", site, "--json", env={"PYTHONIOENCODING": "ascii"}, encoding="ascii")
    assert json.loads(as_json.out)["calculations"]["footing"]["results"]["σ"]["value"] == 200


def test_a_closed_pipe_is_quiet_and_keeps_the_status(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as pipe:
        assert process("solve", put(tmp_path, {"a.yaml": OVERLOADED}) / "a.yaml", stdout=pipe) == (1, "", "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_that_cannot_be_written_is_an_error(tmp_path):
    with Path("/dev/full").open("wb") as full:
        outcome = process("solve", put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml", "--json", stdout=full)
    assert outcome.status == 3
    assert "output cannot be written" in outcome.err
