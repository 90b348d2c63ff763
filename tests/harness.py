"""Runs the `calcsheet` command, in this process or in a real one, on a project whose arithmetic is plain."""

import io
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest import mock

from calcsheet.cli.dispatch import run
from tests.support import ROOT

# p = 800 kN / (2 m)² = 200 kPa against 250 kPa: utilisation 0.8.
FOOTING = """\
calcsheet: 1
project:
  title: {ru: Фундамент, en: Footing}
  date: 2001-02-03
calculations:
  - id: footing
    method: custom
    given: {N: 800 kN, b: 2 m, R: 250 kPa}
    steps:
      - {symbol: p, formula: N / b^2, unit: kPa}
    checks:
      - {name: pressure, formula: p <= R}
"""
# p = 1200 / 4 = 300 kPa: utilisation 1.2.
OVERLOADED = FOOTING.replace("800 kN", "1200 kN")
BROKEN = FOOTING.replace("custom", "costum")

PILE = """\
calcsheet: 1
project:
  title: {ru: Свая, en: Pile}
  code: 01-КЖ.РР
  organisation: Институт
  date: 2001-02-03
report:
  language: [ru, en]
site:
  layers:
    - {soil: loam, thickness: 2 m, friction_angle: 23 deg, cohesion: 18 kPa, modulus: 6 MPa}
    - {soil: loam, thickness: 5 m, friction_angle: 20 deg, cohesion: 25 kPa, modulus: 10 MPa}
piles:
  P1: {type: rit, diameter: 151 mm, length: 3 m, bulb_diameter: 460 mm, bulb_count: 1}
calculations:
  - {id: pile, method: rit_settlement, pile: P1, loads: [30 kN, 60 kN], measured: опыты/p1.csv}
"""
READINGS = "load [kN],settlement [mm]\r\n30,0.4\r\n60,2\r\n90,5\r\n"
PILE_FILES = {"site.yaml": PILE, "опыты/p1.csv": READINGS}


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def put(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def command(*arguments, language="en"):
    out, err = io.StringIO(), io.StringIO()
    settings = {"CALCSHEET_LANG": language, "COLUMNS": "120"}
    with mock.patch.dict(os.environ, settings), redirect_stdout(out), redirect_stderr(err):
        status = run([str(argument) for argument in arguments])
    assert "internal error" not in err.getvalue()
    return Outcome(status, out.getvalue(), err.getvalue())


def start(*arguments, prelude="", env=None, **options):
    """`prelude` is Python that runs first, to set up the machine's fault or whatever else the test needs."""
    own = {"PYTHONPATH": str(ROOT), "LC_ALL": "C.UTF-8", "CALCSHEET_LANG": "", "COLUMNS": "120"}
    code = f"{prelude}\nfrom calcsheet.cli.app import main\nmain()"
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen(
        [sys.executable, "-c", code, *map(str, arguments)], env=os.environ | own | (env or {}), **options
    )


def process(*arguments, encoding="utf-8", **options):
    with start(*arguments, **options) as child:
        out, err = (stream.decode(encoding) if stream else "" for stream in child.communicate(timeout=200))
    assert "Traceback" not in err
    return Outcome(child.returncode, out, err)


def git(folder, *arguments):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    isolated = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
    isolated |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    subprocess.run(["git", *identity, *arguments], cwd=folder, env=isolated, check=True, capture_output=True)


def commit(folder, files):
    put(folder, files)
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Issue"]):
        git(folder, *arguments)


def words(text):
    """Without the padding and the line breaks of a table."""
    return " ".join(text.split())
