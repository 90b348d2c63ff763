"""Embedment where one soil is written as several layers. The reference is the same soil written as one."""

import pytest

from tests.solvers.pile_cases import BORED, clay, project
from tests.support import assert_sound, results, solve, warning_codes

SEARCH = {"design_load": "50 kN", "lengths": {"from": "5 m", "to": "12 m", "step": "0.5 m"}}


def solved(*lower):
    """The toe is at 7.5 m, and the bearing soil starts at 5 m."""
    return solve(project([clay(0.8, 5), *lower], BORED, 7.5, **SEARCH))


@pytest.mark.parametrize(
    "lower",
    [
        [clay(0.2, 15)],
        [clay(0.2, 1.5), clay(0.2, 13.5)],
        [clay(0.2, 1, modulus="20 MPa"), clay(0.2, 1.5, modulus="20000 kPa"), clay(0.2, 12.5, modulus="20 MPa")],
    ],
)
def test_entries_that_repeat_each_other_are_one_bearing_layer(lower):
    solution = solved(*lower)
    assert results(solution, "c")["required_length"] == 5 + 2
    assert "embedment-short" not in warning_codes(solution, "c")
    assert_sound(solution)


@pytest.mark.parametrize("upper", [clay(0.3, 1.5), clay(0.2, 1.5, name="Upper clay"), clay(0.2, 1.5, id="A")])
def test_any_other_difference_starts_a_new_layer(upper):
    solution = solved(upper, clay(0.2, 13.5))
    assert results(solution, "c")["required_length"] == 6.5 + 2
    assert "embedment-short" in warning_codes(solution, "c")
