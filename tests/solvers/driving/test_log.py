"""A count from the start must give what the same log gives with each interval's own blows."""

import pytest

from tests.support import assert_sound, refusal, results, solve, warning_codes

PROJECT = """
equipment:
  H: {type: drop_hammer, weight: 30 kN, drop_height: 1.2 m}
calculations:
  - {id: t, method: stamp_resistance, hammer: H, stamp_weight: 10 kN, work_factor: 0.8, log: t.csv}
"""


def log(heading, *counts):
    return {"t.csv": "\n".join([f"Глубина, м;{heading}", *(f"{n};{own}" for n, own in enumerate(counts))]).encode()}


@pytest.mark.parametrize(
    "table",
    [
        log("Число ударов от начала забивки", 0, 8, 19, 29, 45),
        log("Общее число ударов", 0, 8, 19, 29, 45),
        log("Cumulative blows", 0, 8, 19, 29, 45),
        log("Всего ударов;Число ударов", "0;0", "8;8", "19;11", "29;10", "45;16"),
    ],
)
def test_blows_counted_from_the_start(table):
    solution = solve(PROJECT, table)
    assert results(solution, "t") == results(solve(PROJECT, log("Удары", 0, 8, 11, 10, 16)), "t")
    assert "blows-look-cumulative" not in warning_codes(solution, "t")
    assert_sound(solution)


@pytest.mark.parametrize(
    ("counts", "is_warned"), [((8, 19, 29, 45), True), ((8, 11, 10, 16), False), ((8, 10, 12, 15), False)]
)
def test_a_count_that_only_looks_cumulative_is_warned_of(counts, is_warned):
    assert ("blows-look-cumulative" in warning_codes(solve(PROJECT, log("Удары", 0, *counts)), "t")) == is_warned


def test_a_running_count_cannot_fall():
    assert "t.csv:4: blows: the column" in refusal(PROJECT, log("Total blows", 0, 8, 5))
