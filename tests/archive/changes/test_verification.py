import pytest

import calcsheet
from calcsheet.archive.record.stored import record_bytes, record_of
from tests.harness import BROKEN, FOOTING, OVERLOADED, PILE, PILE_FILES, READINGS, command, contents, put, words


def store(project, folder=None):
    record = record_of(calcsheet.solve(calcsheet.load(project)))
    put(folder or project.parent, {f"{project.stem}.results.json": record_bytes(record)})


@pytest.fixture
def site(tmp_path):
    project = put(tmp_path, {"site.yaml": FOOTING}) / "site.yaml"
    store(project)
    return project


def test_stored_results_hold_and_nothing_is_written(site):
    before = contents(site.parent)
    assert command("verify", site)[:2] == (0, f"{site}: the results match the stored ones\n")
    assert contents(site.parent) == before


def test_a_failed_design_check_is_not_a_difference(site):
    site.write_text(OVERLOADED)
    store(site)
    assert command("verify", site).status == 0


def test_an_edit_without_meaning_holds(site):
    site.write_text(FOOTING.replace("800 kN", "0.8 MN"))
    outcome = command("verify", site)
    assert outcome.status == 0
    assert "mean the same" in outcome.out


def test_changed_inputs_are_named(site):
    site.write_text(OVERLOADED)
    outcome = command("verify", site)
    assert outcome.status == 1
    assert "the inputs changed" in outcome.out
    assert "800 kN → 1200 kN +50.0%" in words(outcome.out)


def test_a_changed_data_file_is_a_changed_input(tmp_path):
    store(put(tmp_path, PILE_FILES) / "site.yaml")
    put(tmp_path, {"опыты/p1.csv": READINGS.replace("\r\n", "\n")})
    assert command("verify", tmp_path).status == 0
    put(tmp_path, {"опыты/p1.csv": READINGS.replace("90,5", "90,6")})
    assert "the inputs changed" in command("verify", tmp_path).out


def test_a_result_that_the_stored_file_lacks_is_no_difference(site):
    record = record_of(calcsheet.solve(calcsheet.load(site)))
    del record["calculations"]["footing"]["results"]["p"]
    put(site.parent, {"site.results.json": record_bytes(record)})
    assert command("verify", site).status == 0


def test_other_results_from_the_same_inputs_are_told_apart(site):
    results = site.with_name("site.results.json")
    results.write_text(results.read_text().replace("200.0", "160.0").replace(calcsheet.__version__, "0.0.1"))
    outcome = command("verify", site)
    assert outcome.status == 1
    assert "the same inputs now give other results (stored by version 0.0.1" in outcome.out
    assert "footing.p 160 kPa → 200 kPa +25.0%" in words(outcome.out)


def test_results_kept_in_another_folder(tmp_path):
    project = put(tmp_path, {"site.yaml": FOOTING}) / "site.yaml"
    store(project, tmp_path / "reports")
    assert "results are missing" in command("verify", project).out
    assert command("verify", project, "--results", tmp_path / "reports").status == 0


def test_a_folder_goes_on_past_a_bad_project_and_skips_what_is_none(site):
    others = {"a.yaml": BROKEN, "deep/b.yml": FOOTING.encode("utf-16"), "ci.yaml": "jobs: []", ".old/c.yaml": FOOTING}
    outcome = command("verify", put(site.parent, others))
    assert outcome.status == 2
    assert "a.yaml:7" in outcome.err
    assert "b.yml: the stored results are missing" in outcome.out
    assert "Verified: 1 of 3." in outcome.out


def test_an_emptied_project_is_not_passed_over(site):
    site.write_text("")
    outcome = command("verify", site.parent)
    assert outcome.status == 2
    assert outcome.err.startswith(str(site))


def test_a_folder_without_projects_does_not_pass(tmp_path):
    outcome = command("verify", tmp_path)
    assert outcome.status == 2
    assert "no projects" in outcome.err


def test_a_default_written_out_is_blamed_before_the_program(tmp_path):
    store(put(tmp_path, PILE_FILES) / "site.yaml")
    results = tmp_path / "site.results.json"
    results.write_text(results.read_text().replace('"warnings": []', '"warnings": [{"code": "head-assumed"}]'))
    assert "the same inputs now give other results" in command("verify", tmp_path).out
    put(tmp_path, {"site.yaml": PILE.replace("length: 3 m", "length: 3 m, head_depth: 0 m")})
    assert "the inputs changed" in command("verify", tmp_path).out
