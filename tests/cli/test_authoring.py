"""`new`, `methods` and `schema`, as typed."""

import json

import pytest

from calcsheet.sheet.phrase import LANGUAGES
from calcsheet.solvers.registry import method_names
from tests.harness import command, words


@pytest.mark.parametrize(("index", "method"), list(enumerate(method_names())))
def test_a_new_project_builds_unedited(index, method, tmp_path):
    language = LANGUAGES[index % 2]
    assert command("new", tmp_path / "x.yaml", "--method", method, language=language).status == 0
    assert command("build", tmp_path / "x.yaml", "--format", "html").status == 0
    assert (tmp_path / f"x.{language}.html").is_file()


def test_several_methods_share_one_file_which_is_never_overwritten(tmp_path):
    path = tmp_path / "x.yaml"
    assert command("new", path, "--method", "custom", "--method", "rit_limit_load").status == 0
    assert command("new", path).status == 2
    assert list(json.loads(command("solve", path, "--json").out)["calculations"]) == ["custom", "rit_limit_load"]


def test_methods_lists_every_method():
    assert set(method_names()) <= {line.partition(" ")[0] for line in command("methods").out.splitlines()}


@pytest.mark.parametrize(
    ("language", "name", "shown"),
    [
        ("en", "rit_limit_load", ["limit_stress", "5 to 20 000 kPa", "required", "Source:"]),
        ("ru", "rit_limit_load", ["от 5 до 20 000 кПа", "обязателен", "Источник:"]),
        ("en", "equipment", ["type: drop_hammer", "type: tamper", "sliding, rollers"]),
    ],
)
def test_methods_describes_one(language, name, shown):
    output = words(command("methods", name, language=language).out)
    assert [text for text in shown if text not in output] == []


def test_an_unknown_method_is_refused_with_a_suggestion():
    outcome = command("methods", "rit_setlement")
    assert outcome.status == 2
    assert "rit_settlement" in outcome.err


def test_schema_prints_json():
    assert json.loads(command("schema").out)["required"] == ["calcsheet", "project", "calculations"]
