"""The second core changes the time taken and nothing else. Each case needs a fresh, single-threaded process."""

import os
import subprocess
import sys

import pytest

from tests.support import ROOT

PRELUDE = "import os\nfrom calcsheet.report.second_core import made_meanwhile\nparent = os.getpid()\n"


def output_of(code):
    run = subprocess.run([sys.executable, "-c", PRELUDE + code], capture_output=True, text=True, cwd=ROOT, timeout=60)
    return run.stdout.strip(), run.stderr


@pytest.mark.skipif(sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs Linux and two cores")
def test_a_long_text_comes_whole_from_another_process():
    code = "text = made_meanwhile(lambda: 'σ' * 10**6 + str(os.getpid() != parent), int)\nprint(len(text), text[-4:])"
    assert output_of(code) == ("1000004 True", "")


def test_a_child_that_dies_leaves_the_work_to_the_parent():
    code = "print(made_meanwhile(lambda: 'here' if os.getpid() == parent else os._exit(9), int))"
    assert output_of(code) == ("here", "")


def test_an_error_is_raised_once_and_as_usual():
    _, errors = output_of("made_meanwhile(lambda: str(1 / 0), int)")
    assert errors.count("ZeroDivisionError") == 1


def test_a_process_with_threads_is_not_forked():
    code = (
        "import threading\nthreading.Thread(target=threading.Event().wait, daemon=True).start()\n"
        "print(made_meanwhile(lambda: str(os.getpid() == parent), int))"
    )
    assert output_of(code) == ("True", "")
