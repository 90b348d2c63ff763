import json
import os
import queue
import signal
import subprocess
import threading
from contextlib import contextmanager, suppress

from tests.harness import BROKEN, FOOTING, PILE, PILE_FILES, READINGS, contents, put, start

PATIENCE = 120


@contextmanager
def watching(*arguments):
    """Yields the process, and a function that returns all that its next build prints."""
    lines = queue.Queue()

    def listen():
        for line in child.stdout:
            lines.put(line.decode())
        lines.put("")

    def next_build():
        printed = ""
        while "Watching for changes" not in printed:
            line = lines.get(timeout=PATIENCE)
            if not line:
                return printed + "[ended]"
            printed += line
        return printed

    # A shell that runs tests in the background makes them ignore Ctrl+C.
    prelude = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    options = {"stderr": subprocess.STDOUT, "start_new_session": True, "prelude": prelude}
    with start("build", *arguments, "--watch", "--format", "html", **options) as child:
        threading.Thread(target=listen, daemon=True).start()
        try:
            yield child, next_build
        finally:
            with suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)


def save(folder, name, text):
    """As editors do: a new file is renamed over the old one."""
    (put(folder, {"draft~": text}) / "draft~").replace(folder / name)


def test_a_working_day(tmp_path):
    def inputs():
        return json.loads((tmp_path / "site.results.json").read_text())["inputs"]

    with watching(put(tmp_path, PILE_FILES) / "site.yaml", "--jobs", 2) as (child, next_build):
        assert "site.en.html" in next_build()

        save(tmp_path, "site.yaml", PILE.replace("6 MPa", "7 MPa"))
        next_build()
        assert inputs()["site"]["layers"][0]["modulus"]["value"] == 7

        save(tmp_path, "опыты/p1.csv", READINGS.replace("90,5", "90,6"))
        next_build()
        assert inputs()["calculations"]["pile"]["measured"][2]["settlement"]["value"] == 6

        before = contents(tmp_path)
        save(tmp_path, "site.yaml", PILE.replace("p1.csv", "p2.csv"))
        assert "site.yaml:16" in next_build()
        assert {name for name, content in contents(tmp_path).items() if before[name] != content} == {"site.yaml"}

        save(tmp_path, "опыты/p2.csv", READINGS)
        next_build()
        assert inputs()["site"]["layers"][0]["modulus"]["value"] == 6

        os.killpg(child.pid, signal.SIGINT)
        assert next_build() == "[ended]"
        assert child.wait(PATIENCE) == 0


def test_a_folder_rebuilds_only_what_changed_and_its_workers_end_with_it(tmp_path):
    put(tmp_path, {"a.yaml": FOOTING, "b.yaml": FOOTING, "c.yaml": BROKEN})
    with watching(tmp_path, "--jobs", 2) as (child, next_build):
        assert "Projects built: 2 of 3." in next_build()
        for name in ("c", "d"):
            save(tmp_path, f"{name}.yaml", FOOTING)
            printed = next_build()
            assert f"{name}.ru.html" in printed
            assert "a.ru.html" not in printed

        child.kill()
        # The workers hold the pipe open for as long as they live.
        assert next_build() == "[ended]"
