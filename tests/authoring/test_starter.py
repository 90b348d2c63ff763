"""Starter projects."""

import json
import re

import pytest
import yaml

import calcsheet
from calcsheet.authoring.starter import starter_text, write_starter
from calcsheet.sheet.phrase import LANGUAGES
from calcsheet.solvers.registry import method_names
from tests.support import assert_sound, load, results, solve


@pytest.mark.parametrize("method", method_names())
def test_both_languages_describe_one_project_that_passes_its_checks(method):
    russian, english = (solve(starter_text([method], language)) for language in LANGUAGES)
    assert english.ok
    assert results(russian, method) == results(english, method)
    assert results(english, method) or method == "text"
    assert_sound(english)


def test_each_is_wholly_in_its_language():
    assert not re.search("[а-я]", starter_text(method_names(), "en"))
    russian = starter_text(method_names(), "ru")
    assert "modulus: 10 МПа" in russian
    assert not re.search(r"\d (kN|mm?|[kM]Pa|deg)\b", russian)


@pytest.mark.parametrize(
    ("method", "sections"),
    [("custom", {}), ("rit_settlement", {"site": 2, "piles": 1}), ("stamp_resistance", {"equipment": 1})],
)
def test_it_holds_only_what_its_methods_use(method, sections):
    project = yaml.safe_load(starter_text([method], "en"))
    assert {name: len(project[name]) for name in ("site", "piles", "equipment") if name in project} == sections


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_commented_default_can_be_switched_on_as_it_stands(language):
    text = starter_text(["rit_settlement"], language)
    switched_on, count = re.subn(r"# ((?:style|compaction_ratio|density): \w)", r"\1", text)
    assert count == 3
    assert load(switched_on).calculations[0].has("compaction_ratio")
    assert results(solve(switched_on), "rit_settlement") == results(solve(text), "rit_settlement")


def test_the_first_line_points_at_a_schema_on_disk(tmp_path):
    path = tmp_path / "new folder" / "x.yaml"
    write_starter(path, [], "ru")
    target = re.match(r"# yaml-language-server: \$schema=(\S+)\n", path.read_text(encoding="utf-8"))[1]
    schema = (path.parent / target).read_text(encoding="utf-8")
    assert "calculations" in json.loads(schema)["properties"]
    assert set(re.findall(r'"\$ref": "(.)', schema)) == {"#"}


def test_nothing_is_overwritten(tmp_path):
    mine = {tmp_path / "x.yaml": "mine", tmp_path / "calcsheet.schema.json": "{}"}
    for path, text in mine.items():
        path.write_text(text)
    with pytest.raises(calcsheet.ProjectError):
        write_starter(tmp_path / "x.yaml", [], "en")
    assert write_starter(tmp_path / "y.yaml", [], "en") == [tmp_path / "y.yaml"]
    assert {path: path.read_text() for path in mine} == mine


@pytest.mark.parametrize(("name", "methods", "says"), [("x.yaml", ["costum"], "custom"), ("x.pdf", [], "end in .yaml")])
def test_a_refusal_leaves_no_file(tmp_path, name, methods, says):
    with pytest.raises(calcsheet.ProjectError, match=says):
        write_starter(tmp_path / name, methods, "en")
    assert list(tmp_path.iterdir()) == []
