"""Expected values are OP2's measured settlements, synthetic tests with known factors, and a brute-force search."""

import random
import re
from itertools import product

import pytest
from scipy.optimize import nnls

from calcsheet.sheet.items import Table
from calcsheet.solvers.rit.calibration import _nearest_to_one
from tests.solvers.rit.belniis import (
    OP2_COMPUTED,
    OP2_LOADS,
    OP2_MEASURED,
    mean_error,
    op2,
    op2_test,
    readings,
    rit_pile,
    settlement,
)
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes


def calibrated_on(tested):
    return solve(op2(*(op2_test(pile, calibration=tested) for pile in sorted(OP2_MEASURED, key=tested.__ne__))))


def factors(solution, name):
    found = results(solution, name)
    return found["calibration_factor"], found["calibration_compliance"]


def fitted_to(settlements):
    return solve(op2(op2_test("3", calibration="3", measured=readings(OP2_LOADS, settlements))))


def after_pile_3(pile=None, loads=(1000,), **inputs):
    """Pile "new", by default like pile 4, calibrated on pile 3."""
    inputs = {"calibration": "3", "averaging_depth": "17.2 m", **inputs}
    body = op2(op2_test("3"), settlement("it", "new", loads, **inputs))
    body["piles"]["new"] = rit_pile(250, 16.7, 700, **(pile or {"bulb_spacing": "1 m"}))
    return solve(body)


@pytest.fixture(scope="module")
def formula():
    return results(solve(op2(op2_test("3"))), "3")["settlement"]


@pytest.mark.parametrize(("pile", "papers_error"), [("2", 26.5), ("4", 14.3)])
def test_calibrated_on_pile_3_the_other_piles_come_within_8_percent(pile, papers_error):
    solution = calibrated_on("3")
    found = results(solution, pile)
    assert found["calibrated_mean_error"] == pytest.approx(
        mean_error(found["calibrated_settlement"], OP2_MEASURED[pile])
    )
    assert found["calibrated_mean_error"] < 8
    assert mean_error(OP2_COMPUTED[pile], OP2_MEASURED[pile]) == pytest.approx(papers_error, abs=0.05)
    assert_sound(solution)


@pytest.mark.parametrize("tested", OP2_MEASURED)
def test_only_the_fitted_piles_error_is_labelled_as_such(tested):
    for name, solved in calibrated_on(tested).calculations.items():
        assert solved.sheet.results["calibrated_mean_error"].label.key.endswith("_fitted") == (name == tested)


def test_a_second_calculation_of_the_tested_pile_is_labelled_as_fitted_too():
    solution = solve(op2(op2_test("3"), op2_test("3", calibration="3") | {"id": "again"}))
    assert solution.calculations["again"].sheet.results["calibrated_mean_error"].label.key.endswith("_fitted")


def test_known_factors_are_recovered(formula):
    solution = fitted_to([f"{0.8 * W + 0.002 * P:.7f}" for W, P in zip(formula, OP2_LOADS, strict=True)])
    assert factors(solution, "3") == pytest.approx((0.8, 0.002), rel=1e-5)


@pytest.mark.parametrize("measured", [OP2_MEASURED["3"], [0.1, 1.5, 9, 40], [3, 3.5, 3.8, 4]])
def test_no_other_non_negative_factors_fit_better(formula, measured):
    def misfit(κ, λ):
        return sum(((κ * W + λ * P) / seen - 1) ** 2 for W, P, seen in zip(formula, OP2_LOADS, measured, strict=True))

    solution = fitted_to(measured)
    trials = product((step / 50 for step in range(100)), (step / 20_000 for step in range(100)))
    assert min(factors(solution, "3")) >= 0
    assert misfit(*factors(solution, "3")) <= min(misfit(*trial) for trial in trials)
    assert_sound(solution)


def test_the_fit_is_the_same_whether_or_not_the_tested_calculation_is_itself_calibrated():
    solution = after_pile_3()
    assert factors(solution, "it") == factors(calibrated_on("3"), "4")
    assert_sound(solution)


def test_every_table_prints_a_loads_settlement_to_the_same_digits():
    tables = {table.caption.key.split(".")[1]: table.rows for table in blocks(calibrated_on("3"), "4", Table)}
    for (*_, W, calibrated), (_, _, W_again, _, calibrated_again, _) in zip(
        tables["settlements"], tables["test"], strict=True
    ):
        assert W.digits is W_again.digits
        assert calibrated.digits is calibrated_again.digits


def test_the_check_uses_the_calibrated_settlement():
    # Pile 4 settled 16.8 mm under 1800 kN; with m = sin φ the bare formula gives over 19.
    check = {"design_load": "1800 kN", "settlement_limit": "17 mm"}
    assert verdicts(after_pile_3(**check), "it")["settlement"]
    assert not verdicts(solve(op2(op2_test("4", **check))), "4")["settlement"]


def test_calibration_restores_applicability_but_keeps_the_warning():
    solution = after_pile_3({"bulb_count": 10}, design_load="1000 kN", settlement_limit="20 mm")
    assert verdicts(solution, "it")["applicability"]
    assert warning_codes(solution, "it") == {"bulb-count-untested"}


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"loads": [1800]}, set()),
        ({"loads": [1801]}, {"calibration-extrapolated"}),
        ({"design_load": "1850 kN", "settlement_limit": "20 mm"}, {"calibration-extrapolated"}),
        ({"pile": {"bulb_count": 1}}, {"calibration-other-pile"}),
        ({"averaging_depth": "16.7 m"}, set()),
        ({"averaging_depth": "12 m"}, {"calibration-other-soil", "soil-untested"}),
        ({"exponent": 0.48}, {"calibration-other-settings"}),
        ({"compaction_ratio": 4}, {"calibration-other-settings"}),
        ({"compaction_ratio": 5}, set()),
    ],
)
def test_a_calibration_carried_too_far_is_warned_of(changes, codes):
    solution = after_pile_3(**changes)
    assert warning_codes(solution, "it") == codes
    assert_sound(solution)


@pytest.mark.parametrize(
    ("calculations", "message"),
    [
        ([op2_test("2", calibration="3"), op2_test("3")], 'no calculation "3" above'),
        ([settlement("a", "3", [600], calibration="a")], "has a measured table"),
        ([op2_test("3", calibration="3", measured=readings([0, 600], [0, 1]))], "at least two load steps"),
        (
            [
                {"id": "a", "method": "rit_limit_load", "pile": "3", "limit_stress": "150 kPa"},
                op2_test("2", calibration="a"),
            ],
            "must be a rit_settlement",
        ),
    ],
)
def test_a_calibration_without_a_usable_test_is_refused(calculations, message):
    assert re.search(rf"\.calibration: .*{message}", refusal(op2(*calculations)))


def test_the_fit_is_that_of_scipys_non_negative_least_squares():
    draw = random.Random(1)
    for _ in range(300):
        rows = [(draw.random() ** draw.choice((1, 4)), draw.random()) for _ in range(draw.randint(2, 9))]
        assert _nearest_to_one(rows) == pytest.approx(tuple(nnls(rows, [1.0] * len(rows))[0]), abs=1e-9)
    assert _nearest_to_one([(0.5, 0.5), (1, 1)]) == pytest.approx((1.2, 0))
