"""Commands as a new user types them."""

import shlex

import pytest

import calcsheet
from tests.harness import FOOTING, PILE_FILES, command, put


def test_a_project_that_is_a_link_reads_the_files_by_its_target(tmp_path):
    put(tmp_path / "job", PILE_FILES)
    link = put(tmp_path / "desk", {"опыты/p1.csv": "not the project's table"}) / "current.yaml"
    link.symlink_to("../job/site.yaml")
    assert command("build", link, "--format", "html", "--lang", "en").status == 0
    assert (tmp_path / "desk/current.en.html").exists()
    assert command("verify", link).status == 0
    assert command("diff", link, tmp_path / "job/site.yaml").status == 0


def test_a_file_that_notepad_saved_as_text_is_pointed_out(tmp_path):
    outcome = command("solve", put(tmp_path, {"a.yaml.txt": FOOTING, "b.yaml": FOOTING}) / "a.yaml")
    assert 'there is "a.yaml.txt"' in outcome.err


@pytest.mark.parametrize("revision", ["HEAD", "HEAD~2", "341be3d"])
def test_a_revision_without_its_path(tmp_path, revision):
    outcome = command("diff", revision, put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml")
    assert outcome.status == 2
    assert f"as in {revision}:site.yaml" in outcome.err


def test_out_is_not_the_reports_name(tmp_path):
    outcome = command("build", put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml", "-o", tmp_path / "report.PDF")
    assert outcome.status == 2
    assert "--out names a folder" in outcome.err
    assert [path.name for path in tmp_path.iterdir()] == ["a.yaml"]


def test_new_takes_a_list_and_prints_a_command_that_can_be_pasted(tmp_path):
    path = tmp_path / "дом(2)&$1.yaml"
    outcome = command("new", path, "-m", "custom, tamping_depth")
    assert [own.method for own in calcsheet.load(path).calculations] == ["custom", "tamping_depth"]
    assert outcome.out.endswith(f"calcsheet build {shlex.quote(str(path))}\n")
