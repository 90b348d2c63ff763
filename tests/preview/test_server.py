"""Expected pages are those that `build` writes."""

import json
import socket

from calcsheet.preview.server import listening
from tests.harness import BROKEN, FOOTING, PILE, PILE_FILES, READINGS, command, contents, put
from tests.preview.running import previewing

NO_PANGO = "import sys; sys.modules['weasyprint'] = None"


def state(preview, after=""):
    return json.loads(preview.get(f"/state?after={after}").content)


def test_it_serves_what_build_writes_and_nothing_else(tmp_path):
    files = {"site.yaml": FOOTING, "private.txt": "private"}
    with previewing(tmp_path / "job", files, NO_PANGO) as preview:
        for kind, address in (("html", "/report"), ("docx", "/report.docx")):
            command(
                "build", preview.folder / "site.yaml", "--lang", "en", "--format", kind, "--out", tmp_path / "built"
            )
            assert preview.get(address).content == (tmp_path / f"built/site.en.{kind}").read_bytes()
        assert "Фундамент" in preview.get("/report?lang=ru").text
        assert preview.get("/report?lang=de").status == 400
        assert preview.get("/report.pdf").status == 409

        for path in ("/site.yaml", "/private.txt", "/../private.txt", "/page.js/../../report/report.css", "/page.html"):
            assert preview.get(path).status == 404
        assert preview.get("/report", "POST").status == 405
        assert preview.get("/report", Host=f"localhost:{preview.port}").status == 200
        for path in ("/", "/report", "/state"):
            assert preview.get(path, Host=f"elsewhere.invalid:{preview.port}").status == 400

        assert preview.stop() == 0
        assert preview.child.stderr.read() == b""
    assert contents(tmp_path / "job") == {name: text.encode() for name, text in files.items()}


def test_it_starts_on_a_broken_file_and_follows_the_files_that_it_names(tmp_path):
    with previewing(tmp_path, {"site.yaml": BROKEN}) as preview:
        first = state(preview)
        assert "issue" not in first
        assert [7, "    method: costum"] in first["problems"][0]["lines"]
        assert "site.yaml:7" in preview.get("/report").text

        preview.save(PILE)
        lacking = state(preview, first["token"])
        assert "p1.csv" in lacking["problems"][0]["message"]

        put(tmp_path, PILE_FILES)
        assert preview.get("/report").status == 200
        good = state(preview)
        preview.save(READINGS.replace("90,5", "90,6"), "опыты/p1.csv")
        edited = state(preview, good["token"])
        assert any(row[1:3] == ["5 mm", "6 mm"] for row in edited["changes"]["rows"])

        preview.save(READINGS.replace("60,2", "60,two"), "опыты/p1.csv")
        broken = state(preview, edited["token"])
        assert [3, "60,two"] in broken["problems"][0]["lines"]
        assert broken["issue"] == edited["issue"]
        assert (preview.get("/report").status, preview.get("/report.docx").status) == (200, 409)


def test_it_listens_on_loopback_only_and_says_when_its_port_is_taken(tmp_path):
    with listening(0) as taken:
        host, port = taken.getsockname()
        assert (taken.family, host) == (socket.AF_INET, "127.0.0.1")
        outcome = command("preview", put(tmp_path, {"a.yaml": FOOTING}) / "a.yaml", "--port", port, "--no-browser")
    assert outcome.status == 3
    assert f"port {port} is taken" in outcome.err


def test_a_missing_project_is_refused_at_once(tmp_path):
    outcome = command("preview", tmp_path / "absent.yaml", "--port", 0, "--no-browser")
    assert outcome.status == 2
    assert "absent.yaml" in outcome.err
