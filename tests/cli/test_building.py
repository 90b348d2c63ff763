import os
import pty
import re
import signal
from contextlib import suppress

import pytest

from calcsheet import api
from calcsheet.errors import MachineError
from tests.harness import BROKEN, FOOTING, OVERLOADED, PILE_FILES, command, contents, process, put, start

BOTH_LANGUAGES = "report: {language: [ru, en]}\n"


def build(*arguments):
    return command("build", *arguments, "--format", "html", "--jobs", 1)


def test_each_language_and_the_results_go_beside_the_project(tmp_path):
    site = put(tmp_path, {"site.v2.yaml": FOOTING + BOTH_LANGUAGES}) / "site.v2.yaml"
    outcome = build(site)
    written = [str(tmp_path / f"site.v2.{end}") for end in ("ru.html", "en.html", "results.json")]
    assert outcome.status == 0
    assert re.findall("wrote (.*)", outcome.out) == written
    assert "Фундамент" in (tmp_path / "site.v2.ru.html").read_text()
    assert "Footing" in (tmp_path / "site.v2.en.html").read_text()
    assert command("verify", site).status == 0


def test_a_failed_check_still_gives_its_report(tmp_path):
    site = put(tmp_path, {"site.yaml": OVERLOADED}) / "site.yaml"
    assert build(site, site, "--lang", "en", "--lang", "EN", "--out", tmp_path / "new/folder").status == 1
    assert sorted(contents(tmp_path / "new/folder")) == ["site.en.html", "site.results.json"]


def test_a_character_that_the_font_lacks_is_a_warning(tmp_path):
    outcome = build(put(tmp_path, {"site.yaml": FOOTING.replace("Фундамент", "基")}))
    assert outcome.status == 0
    assert "基" in outcome.err


def test_one_language_failing_leaves_all_earlier_output(tmp_path, monkeypatch):
    build(put(tmp_path, {"site.yaml": FOOTING + BOTH_LANGUAGES}))
    before = contents(put(tmp_path, {"site.yaml": OVERLOADED + BOTH_LANGUAGES}))

    def only_russian(solution, output_format, language, baseline):
        if language == "en":
            raise MachineError([])
        return b"new"

    monkeypatch.setattr(api, "report_bytes", only_russian)
    assert build(tmp_path).status == 3
    assert contents(tmp_path) == before


@pytest.mark.parametrize("rival", ["b/site.yaml", "a/site.yml", "b/SITE.yaml"])
def test_projects_with_the_same_output_are_refused_and_the_rest_built(tmp_path, rival):
    put(tmp_path, {"a/site.yaml": FOOTING, rival: OVERLOADED, "other.yaml": FOOTING})
    outcome = build(tmp_path, "--out", tmp_path / "out")
    assert outcome.status == 2
    assert outcome.err.count("would write the same output") == 2
    assert sorted(contents(tmp_path / "out")) == ["other.results.json", "other.ru.html"]


@pytest.mark.parametrize("start_method", ["fork", "spawn"])
def test_a_pool_builds_what_one_process_does_and_goes_on_past_bad_projects(tmp_path, start_method):
    unsolvable = FOOTING.replace("b: 2 m", "b: 0 m")
    put(tmp_path, {"a.yaml": BROKEN, "b.yaml": FOOTING + BOTH_LANGUAGES, "c.yaml": unsolvable, "d.yaml": OVERLOADED})
    prelude = f"import multiprocessing; multiprocessing.set_start_method({start_method!r})"
    outcome = process("build", tmp_path, "--format", "html", "--jobs", 2, "--out", tmp_path / "pool", prelude=prelude)
    assert outcome.status == 2
    assert re.findall(r"(\w)\.yaml:\d+: (?!project:)", outcome.err) == ["a", "c"]
    assert "Projects built: 2 of 4. With checks not satisfied: 1." in outcome.out
    build(tmp_path, "--out", tmp_path / "alone")
    assert len(contents(tmp_path / "pool")) == 5
    assert contents(tmp_path / "pool") == contents(tmp_path / "alone")


def test_a_project_that_kills_its_worker_does_not_stop_the_rest(tmp_path):
    put(tmp_path, {"a.yaml": FOOTING, "b.yaml": OVERLOADED, "c.yaml": FOOTING})
    prelude = (
        "import multiprocessing, os, calcsheet.api; multiprocessing.set_start_method('fork')\n"
        "calcsheet.api.report_bytes = lambda solution, *_: b'report' if solution.ok else os._exit(9)"
    )
    outcome = process("build", tmp_path, "--jobs", 2, prelude=prelude)
    assert outcome.status == 3
    assert re.findall(r"(\w)\.yaml: the process building this report died", outcome.err) == ["b"]
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == ["a.ru.pdf", "c.ru.pdf"]


def test_a_terminal_gets_a_progress_bar(tmp_path):
    put(tmp_path, {"a.yaml": FOOTING, "b.yaml": FOOTING})
    screen, terminal = pty.openpty()
    shown = b""
    with start("build", tmp_path, "--format", "html", "--jobs", 1, stderr=terminal, env={"TERM": "xterm"}) as child:
        os.close(terminal)
        with suppress(OSError), os.fdopen(screen, "rb", buffering=0) as stream:
            while chunk := stream.read(4096):
                shown += chunk
    assert child.returncode == 0
    assert b"Building reports" in shown
    assert b"1/2" in shown


def test_ctrl_c_stops_a_batch_quietly(tmp_path):
    unwarned = FOOTING.replace("project:\n", "project:\n  code: 01-КЖ.РР\n  organisation: Институт\n")
    put(tmp_path, {f"{name}.yaml": OVERLOADED for name in "bcdefgh"} | {"a.yaml": unwarned})
    prelude = (
        "import multiprocessing, signal, time, calcsheet.api; multiprocessing.set_start_method('fork')\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "calcsheet.api.report_bytes = lambda solution, *_: b'report' if solution.ok else time.sleep(600)"
    )
    with start("build", tmp_path, "--format", "html", "--jobs", 2, prelude=prelude, start_new_session=True) as child:
        child.stdout.readline()
        os.killpg(child.pid, signal.SIGINT)
        _, errors = child.communicate(timeout=120)
    assert (child.returncode, errors) == (130, b"")
    assert [path.name for path in tmp_path.glob("*.html")] == ["a.ru.html"]


@pytest.mark.parametrize("helper", ["lives", "dies"])
def test_a_second_core_draws_the_charts_and_changes_nothing(tmp_path, helper):
    site, temporary = put(tmp_path, PILE_FILES) / "site.yaml", tmp_path / "temporary"
    temporary.mkdir()
    prelude = "import atexit, sys; atexit.register(lambda: print('drawn here:', 'matplotlib' in sys.modules))"
    if helper == "dies":
        prelude += "\nimport os; os.register_at_fork(after_in_child=lambda: os._exit(1))"
        prelude += "\nimport multiprocessing; multiprocessing.set_start_method('fork')"
    outcome = process("build", site, "--lang", "ru", "--jobs", 2, prelude=prelude, env={"TMPDIR": str(temporary)})
    assert f"drawn here: {helper == 'dies'}" in outcome.out
    assert command("build", site, "--lang", "ru", "--jobs", 1, "--out", tmp_path / "alone").status == outcome.status
    assert (tmp_path / "site.ru.pdf").read_bytes() == (tmp_path / "alone/site.ru.pdf").read_bytes()
    assert list(temporary.iterdir()) == []
