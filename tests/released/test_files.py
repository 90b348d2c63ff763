"""Expected values are those that the release stored."""

import json
import shutil

import pytest

from tests.harness import command, contents
from tests.released import PROJECTS, RELEASE

REPORT = RELEASE / "op1.ru.pdf"


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_a_project_gives_its_stored_results(project):
    outcome = command("verify", project)
    assert outcome.status == 0, outcome.out + outcome.err


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_no_stored_result_or_check_has_lost_its_name(project):
    stored = json.loads(project.with_suffix(".results.json").read_bytes())["calculations"]
    now = json.loads(command("solve", project, "--json").out)["calculations"]
    for name, calculation in stored.items():
        for result, value in calculation["results"].items():
            assert now[name]["results"][result]["unit"] == value["unit"]
        assert {own["name"] for own in calculation["checks"]} <= {own["name"] for own in now[name]["checks"]}


def test_a_report_verifies_and_gives_its_project_back(tmp_path):
    assert command("verify", REPORT).status == 0
    assert command("extract", REPORT, "--out", tmp_path).status == 0
    assert contents(tmp_path)["op1.yaml"] == (RELEASE / "projects/op1.yaml").read_bytes()


@pytest.mark.parametrize("earlier", [REPORT, RELEASE / "projects/op1.results.json"], ids=["report", "results"])
def test_an_edit_is_told_against_a_released_issue(earlier, tmp_path):
    project = shutil.copy(RELEASE / "projects/op1.yaml", tmp_path)
    assert command("diff", earlier, project).status == 0
    text = (tmp_path / "op1.yaml").read_text("utf-8")
    (tmp_path / "op1.yaml").write_text(text.replace("en: ", "en: Revised ", 1), "utf-8")
    assert "Revised" in command("diff", earlier, project).out
    assert command("build", project, "--since", earlier, "--lang", "en", "--format", "html").status == 0
    assert "Revised" in (tmp_path / "op1.en.html").read_text("utf-8")
