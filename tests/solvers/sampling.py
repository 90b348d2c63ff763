"""For property tests: values that span orders of magnitude, and the only two outcomes that a solver may have."""

import math

import calcsheet
from tests.support import assert_located, assert_sound, solve


def spread_evenly_in_log(random, low, high, digits=3):
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.{digits}g}")


def sound_or_refused(body, causes):
    """The solution, if there is one. Otherwise the error must be located, and one of the physical `causes`."""
    try:
        solution = solve(body)
    except calcsheet.ProjectError as error:
        assert_located(error)
        assert {problem.message.key.removeprefix("errors.") for problem in error.problems} <= causes, str(error)
        return None
    assert_sound(solution)
    return solution
