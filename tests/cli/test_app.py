import json
import re

import pytest

import calcsheet
from calcsheet import api
from calcsheet.cli.dispatch import run
from tests.harness import BROKEN, FOOTING, OVERLOADED, PILE, command, process, put, words

COMMANDS = ["build", "preview", "solve", "new", "methods", "schema", "verify", "diff", "extract"]


def test_solve_prints_results_verdict_and_utilisation(tmp_path):
    put(tmp_path, {"good.yaml": FOOTING, "bad.yaml": OVERLOADED})
    good, bad = command("solve", tmp_path / "good.yaml"), command("solve", tmp_path / "bad.yaml", language="ru")
    assert (good.status, bad.status) == (0, 1)
    assert "p 200 kPa" in words(good.out)
    assert "satisfied: 200 kPa ≤ 250 kPa; utilisation 0.8" in good.out
    assert "НЕ ВЫПОЛНЕНО: 300 кПа > 250 кПа; использование 1,2" in bad.out
    assert len(list(tmp_path.iterdir())) == 2


def test_solve_prints_warnings(tmp_path):
    outcome = command("solve", put(tmp_path, {"a.yaml": FOOTING.replace("b: 2 m", "b: 2 m, h: 1 m")}) / "a.yaml")
    assert re.search(r"^  !  .*\bh\b", outcome.out, re.M)
    assert "Warnings: 1." in outcome.out


def test_solve_as_json(tmp_path):
    outcome = command("solve", put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml", "--json")
    footing = json.loads(outcome.out)["calculations"]["footing"]
    assert footing["checks"] == [{"name": "pressure", "utilisation": 0.8, "ok": True}]
    assert footing["steps"][0]["printed"] == "200"


def test_solve_loads_no_heavy_library(tmp_path):
    site = put(tmp_path, {"a.yaml": PILE.replace(", measured: опыты/p1.csv", "")}) / "a.yaml"
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    outcome = process("solve", site, prelude=report)
    loaded = {name.partition(".")[0] for name in outcome.err.split()}
    assert outcome.status == 0
    assert "pydantic" in loaded
    assert not loaded & {"weasyprint", "matplotlib", "pypdf", "jinja2", "fontTools", "PIL", "pandas", "scipy"}


def test_errors_go_to_stderr_in_the_users_language(tmp_path):
    site = put(tmp_path, {"a.yaml": BROKEN}) / "a.yaml"
    outcome = command("solve", site, language="ru")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith(f"{site}:7: ")
    assert "неизвестный метод" in outcome.err


def test_version():
    assert command("--version") == (0, f"calcsheet {calcsheet.__version__}\n", "")


@pytest.mark.parametrize("name", ["", *COMMANDS])
def test_help_has_examples_in_each_language(name):
    english, russian = (command(*name.split(), "--help", language=language) for language in ("en", "ru"))
    assert english.status == russian.status == 0
    assert re.search(rf"Examples:\n.*\n    calcsheet {name}", english.out)
    assert re.search(rf"Примеры:\n.*\n    calcsheet {name}", russian.out)
    assert not re.search("[а-я]", english.out)


def test_no_command_lists_them_all():
    outcome = command()
    assert outcome.status == 2
    assert re.findall(r"^  (\w+)  ", outcome.out, re.M) == COMMANDS


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("bild", 'did you mean "build"'),
        ("build a.yaml --lnag ru", 'did you mean "--lang"'),
        ("build a.yaml --lang de", "choose from: ru, en"),
        ("build a.yaml --format odt", "choose from: pdf, html, docx"),
        ("build a.yaml --out", "the value of --out is missing"),
        ("build a.yaml --jobs 0", "the value of --jobs"),
        ("build a.yaml b.yaml --since c.yaml", "one at a time"),
        ("solve", "write: calcsheet solve FILE"),
        ("solve .", "this is a folder"),
        ("diff . .", "this is a folder"),
        ("diff a b c", "write: calcsheet diff OLD NEW"),
        ("extract absent.pdf", "absent.pdf: there is no such file"),
        ("verify a.results.json", "give its project"),
    ],
)
def test_usage_is_refused_with_the_remedy(typed, message):
    english, russian = command(*typed.split()), command(*typed.split(), language="ru")
    assert english.status == russian.status == 2
    assert message in english.err
    assert re.search("[а-я]", russian.err)


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (ZeroDivisionError("oops"), 2, "an internal error in calcsheet (ZeroDivisionError: oops, test_app.py:"),
        (MemoryError(), 3, "not enough memory"),
        (ModuleNotFoundError(name="scipy"), 3, "package scipy is not installed"),
        (PermissionError(13, "Permission denied", "a"), 3, "a: the system refused"),
        (KeyboardInterrupt(), 130, ""),
    ],
)
def test_never_a_traceback(monkeypatch, capsys, error, status, message):
    def fail(_):
        raise error

    monkeypatch.setattr(api, "load", fail)
    monkeypatch.setenv("CALCSHEET_LANG", "en")
    monkeypatch.delenv("CALCSHEET_DEBUG", raising=False)
    assert run(["solve", "a.yaml"]) == status
    printed = capsys.readouterr().err
    assert message in printed
    assert "Traceback" not in printed
