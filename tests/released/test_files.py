"""Expected values are those that the release stored."""

import json
import shutil

import pytest

import calcsheet
from calcsheet.archive.changes.chapter import changes_chapter
from calcsheet.archive.changes.verification import verify
from calcsheet.sheet.items import Table
from tests.harness import command, contents
from tests.released import PROJECTS, RELEASE
from tests.support import ROOT

REPORT = RELEASE / "op1.ru.pdf"
# Results, and the utilisations of checks.
MOVED = {
    "op2.yaml": {
        *("code.capacity", "code.allowable_load"),
        *("paper.capacity", "paper.compacted_capacity", "paper.gain", "paper.allowable_load"),
        *("pile4.design_settlement", "pile4.settlement"),
    }
}


@pytest.mark.parametrize("project", PROJECTS, ids=lambda path: path.stem)
def test_a_project_gives_its_stored_results_but_for_the_corrections(project):
    found = verify(project)
    moved = {change.name for changes in found.comparison.groups.values() for change in changes}
    assert moved == MOVED.get(project.name, set())
    assert found.standing == ("results_changed" if moved else "same")


def test_the_corrections_name_what_moved_and_verify_leads_to_them():
    page = (ROOT / "docs/corrections.md").read_text("utf-8")
    for project, names in MOVED.items():
        outcome = command("verify", RELEASE / "projects" / project)
        assert outcome.status == 1
        assert "docs/corrections.md" in outcome.out
        (row,) = (line for line in page.splitlines() if line.startswith(f"| `projects/{project}`"))
        assert {name for name in names if f"`{name}`" not in row} == set()


def test_the_same_files_read_differently_are_no_edit(tmp_path):
    project = shutil.copy(RELEASE / "projects/op1.yaml", tmp_path)
    record = json.loads((RELEASE / "projects/op1.results.json").read_bytes())
    record["inputs"]["site"]["layers"][0]["thickness"]["value"] += 1
    (tmp_path / "op1.results.json").write_text(json.dumps(record), "utf-8")
    assert "the same inputs now give other results" in command("verify", project).out


def test_results_that_are_only_new_are_no_change_since_an_issue():
    project = RELEASE / "projects/driven-piles.yaml"
    stored = json.loads(project.with_suffix(".results.json").read_bytes())
    solution = calcsheet.solve(calcsheet.load(project))
    assert (
        "perimeter"
        in solution.calculations["capacity"].sheet.results.keys() - stored["calculations"]["capacity"]["results"]
    )
    assert not [block for block in changes_chapter(stored, solution).body if isinstance(block, Table)]


def test_every_released_flag(tmp_path):
    project, out = tmp_path / "a.yaml", tmp_path / "out"
    assert command("new", project, "-m", "custom").status == 0
    assert command("new", tmp_path / "b.yaml", "--method", "custom").status == 0
    assert command("build", project, "-l", "en", "-o", out, "-j", 1, "--format", "html").status == 0
    assert command("build", project, "--lang", "ru", "--out", out, "--jobs", 1, "--format", "html").status == 0
    assert set(contents(out)) == {"a.en.html", "a.ru.html", "a.results.json"}
    assert command("verify", project, "--results", out).status == 0
    assert json.loads(command("diff", out / "a.results.json", project, "--json").out)["changed"] is False
    assert command("--version").out.startswith("calcsheet ")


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
