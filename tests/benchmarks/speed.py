"""Times whole processes and prints the table of docs/performance.md. Needs Linux or macOS, and an idle machine.

python -m tests.benchmarks.speed [ROUNDS] [WORD…]    only the rows whose name holds one of the words
"""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from tests.benchmarks import forty_formulas, sites
from tests.benchmarks.edits import Editing
from tests.harness import contents
from tests.released import RELEASE

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CALCSHEET = [sys.executable, "-m", "calcsheet"]
FLOOR = [sys.executable, HERE / "floor.py"]
BATCH = 20


def timed(*commands, cwd=None):
    """Seconds for the commands in turn, and the peak megabytes of the largest process."""
    start, peak = time.perf_counter(), 0
    for command in commands:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=cwd)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode > 1:
            raise SystemExit(f"{command} failed")
        peak = max(peak, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
    return time.perf_counter() - start, peak


def timed_rebuild(project):
    """From saving a changed load to the new PDF, under a watch that is already running."""
    report = project.with_suffix(".ru.pdf")
    report.unlink(missing_ok=True)
    project.write_text(sites.op1(), encoding="utf-8")
    with subprocess.Popen(
        [*CALCSHEET, "build", project, "--watch"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as watch:
        try:
            wait_until(report.exists, watch)
            time.sleep(1)
            before, start = report.stat().st_mtime_ns, time.perf_counter()
            project.write_text(sites.op1().replace("110 kN", "105 kN"), encoding="utf-8")
            wait_until(lambda: report.stat().st_mtime_ns != before, watch)
            return time.perf_counter() - start, None
        finally:
            watch.terminate()


def wait_until(condition, process):
    while not condition():
        if process.poll() is not None:
            raise SystemExit("the watch ended")
        time.sleep(0.01)


def checked_out(commit, folder):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    (folder / commit).mkdir()
    subprocess.run(["tar", "-x"], cwd=folder / commit, input=archive, check=True)
    compileall.compile_dir(folder / commit / "calcsheet", quiet=1)
    return folder / commit


def rows(folder):
    """Name, work, what it is measured against, goal, and whether it is too long to repeat."""

    def written(name, text):
        (folder / name).write_text(text, encoding="utf-8")
        return folder / name

    def run(*commands):
        return lambda: timed(*commands)

    def build(*arguments):
        return [*CALCSHEET, "build", *arguments]

    op1, op2 = written("op1.yaml", sites.op1()), written("op2.yaml", sites.op2())
    five, fifty = (written(f"{count}.yaml", sites.op1(count)) for count in (5, 50))
    batch = [written(f"site{index}.yaml", sites.op1()) for index in range(BATCH)]
    yield "solve ОП2 / floor", run([*CALCSHEET, "solve", op2]), run(FLOOR), 0.4, False
    yield "build ОП1, one language / floor", run(build(op1)), run(FLOOR), 2.2, False
    yield "both languages / one", run(build(op1, "--lang", "ru", "--lang", "en")), run(build(op1)), 1.4, False
    yield "rebuild under `--watch` / floor", lambda: timed_rebuild(folder / "watched.yaml"), run(FLOOR), 1.0, False
    yield "50 calculations / 5", run(build(fifty)), run(build(five)), 11, True
    yield f"{BATCH} projects at once / in turn", run(build(*batch)), run(*map(build, batch)), 0.45, True
    field = written("field.yaml", sites.pile_field(written("loads.csv", sites.combinations()).name))
    yield "solve 1,000 piles, 1,000 combinations / floor", run([*CALCSHEET, "solve", field]), run(FLOOR), 3, False
    full, half = ([*CALCSHEET, "solve", written(f"b{count}.yaml", sites.length_search(count))] for count in (100, 50))
    yield "solve 100 boreholes, 30 lengths / floor", run(full), run(FLOOR), 4, False
    yield "100 boreholes / 50", run(full), run(half), 2.1, False
    settling = written("settling.yaml", sites.field_settlement())
    yield "settle 1,000 piles at 5 boreholes / floor", run([*CALCSHEET, "solve", settling]), run(FLOOR), 3, False
    cone = written("cone.yaml", sites.sounded(written("cpt.csv", sites.sounding()).name))
    yield "solve a sounding of 5,000 readings / floor", run([*CALCSHEET, "solve", cone]), run(FLOOR), 3, False
    released = ["build", RELEASE / "projects/op2.yaml", "--lang", "ru", "--out", folder]
    then = partial(timed, [*CALCSHEET, *released], cwd=checked_out(RELEASE.name, folder))
    yield "PDF of the released ОП2 / that release", run([*CALCSHEET, *released]), then, 0.65, False
    edit = Editing(folder / "op2", {"site.yaml": sites.op2()}, "modulus: 18 MPa", "modulus: 18.{} MPa")
    yield "save to preview, ОП2 / floor", edit, run(FLOOR), 0.4, False
    files = {name: content for name, content in contents(ROOT / "projects").items() if name.startswith("building/")}
    files["site.yaml"] = (ROOT / "projects/building.yaml").read_text("utf-8")
    edit = Editing(folder / "building", files, "length: 10.5 m", "length: 10.5{} m")
    yield "save to preview, the building / floor", edit, run(FLOOR), 1.5, False
    if find_spec("typst"):
        ours, theirs = ([sys.executable, HERE / "forty_formulas.py", way, folder] for way in ("calcsheet", "typst"))
        charts = "from tests.benchmarks.forty_formulas import *; add_charts_to_every_solution()"
        edit = Editing(folder / "forty", {"site.yaml": forty_formulas.project_text()}, "1.5 kN", "1.5{} kN", charts)
        yield "save to preview, 40 formulas and 2 charts / Typst", edit, run(theirs), 0.5, False
        yield "PDF of 40 formulas and 2 charts / Typst", run(ours), run(theirs), 1.8, False


def main(rounds="5", *words):
    print("| work / measured against | seconds | ratio | goal | | peak MB |\n|---|---|---|---|---|---|")
    compileall.compile_dir(ROOT / "calcsheet", quiet=1)  # As pip does when it installs.
    timed(FLOOR)  # Fills the disk cache, and matplotlib's list of fonts.
    with tempfile.TemporaryDirectory() as folder:
        for name, work, base, goal, is_long in rows(Path(folder)):
            if words and not any(word in name for word in words):
                continue
            # In turns, so that a machine that drifts slows both alike.
            pairs = [(work(), base()) for _ in range(1 if is_long else int(rounds))]
            if isinstance(work, Editing):
                work.close()
            ours, theirs = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
            peak = pairs[-1][0][1]
            verdict = "met" if ours / theirs <= goal else "**missed**"
            cells = (
                name,
                f"{ours:.2f} / {theirs:.2f}",
                f"{ours / theirs:.2f}",
                goal,
                verdict,
                round(peak) if peak else "–",
            )
            print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
