"""The bounds of the RIT formulas, and their site. Expected values are the same pile on a plain soil column."""

import pytest

from tests.solvers.rit.belniis import OP1_LOADS, OP1_MEASURED, layer, op1, readings, rit_pile, settlement
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

CHECKED = {"design_load": "90 kN", "settlement_limit": "900 mm"}
TESTED = settlement("test", "1", OP1_LOADS, measured=readings(OP1_LOADS, OP1_MEASURED))
LIMIT = {"id": "limit", "method": "rit_limit_load", "pile": "1", "limit_stress": "150 kPa"}


def on_boreholes(body, **angles):
    logs = {name: {"level": "100 m", "layers": [layer(6, φ, 18, 6)]} for name, φ in angles.items()}
    return {**body, "site": {"boreholes": logs}}


def test_a_settlement_beyond_the_piles_length_is_no_result():
    solution = solve(op1(settlement("s", "1", [90, 5000], **CHECKED)))
    assert results(solution, "s")["settlement"] == [pytest.approx(5.417, abs=0.001), None]
    assert all(verdicts(solution, "s").values())
    assert_sound(solution)
    solution = solve(op1(settlement("s", "1", [90], design_load="5000 kN", settlement_limit="20 mm")))
    assert results(solution, "s")["design_settlement"] is None
    assert verdicts(solution, "s") == {"settlement": False, "applicability": False}
    assert_sound(solution)


def test_a_vanishing_settlement_cannot_pass_a_design():
    solution = solve(op1(settlement("s", "1", [5], exponent=0.1, design_load="5 kN", settlement_limit="20 mm")))
    assert "settlement-impossible" in warning_codes(solution, "s")
    assert verdicts(solution, "s") == {"settlement": True, "applicability": False}
    assert_sound(solution)


@pytest.mark.parametrize(("tested_bulbs", "is_applicable"), [(1, False), (3, True)])
def test_only_a_pile_with_several_bulbs_vouches_for_several(tested_bulbs, is_applicable):
    body = op1(TESTED, settlement("s", "2", [90], calibration="test", **CHECKED), bulb_count=tested_bulbs)
    body["piles"]["2"] = rit_pile(151, 3, 460, bulb_count=4)
    solution = solve(body)
    assert verdicts(solution, "s")["applicability"] == is_applicable
    assert_sound(solution)


def test_an_unsupported_settlement_fails_a_check_that_uses_it():
    own = {"id": "own", "method": "pile_settlement", "pile": "1", "loads": ["1 kN"], "poisson_ratio": 0.3}
    own |= {"design_load": "1 kN", "settlement_limit": "$s.settlement"}
    assert verdicts(solve(op1(settlement("s", "1", [150]), own, bulb_count=3)), "own")["applicability"] is False


def test_the_weakest_borehole_governs():
    body = op1(settlement("s", "1", OP1_LOADS), LIMIT)
    solution, alone = solve(on_boreholes(body, A=26, B=23, C=25)), solve(body)
    assert results(solution, "s")["settlement"] == results(alone, "s")["settlement"]
    assert results(solution, "limit")["limit_load"] == results(alone, "limit")["limit_load"]
    assert_sound(solution)


def test_a_calibration_is_fitted_in_the_tested_piles_own_borehole():
    applied = settlement("s", "1", [90], calibration="test")
    solution = solve(on_boreholes(op1({**TESTED, "boreholes": ["B"]}, {**applied, "boreholes": ["A"]}), A=26, B=23))
    assert (
        results(solution, "s")["calibration_factor"] == results(solve(op1(TESTED, applied)), "s")["calibration_factor"]
    )
    assert "test-borehole-unknown" in warning_codes(solve(on_boreholes(op1(TESTED), A=26, B=23)), "test")


@pytest.mark.parametrize(
    ("pile", "site"),
    [
        ({"length": "4 m", "head_level": "101 m"}, {}),
        ({"length": "3.8 m"}, {"graded_level": "100.8 m"}),
        ({}, {"graded_level": "98 m", "layers": [layer(2, 10, 1, 1), layer(6, 23, 18, 6)]}),
    ],
)
def test_only_the_pile_in_natural_ground_counts(pile, site):
    calculations = settlement("s", "1", OP1_LOADS), LIMIT
    body = op1(*calculations, **pile)
    body["site"] |= {"level": "100 m", **site}
    solution, plain = solve(body), solve(op1(*calculations))
    assert results(solution, "s")["settlement"] == pytest.approx(results(plain, "s")["settlement"])
    assert results(solution, "limit") == pytest.approx(results(plain, "limit"))
    assert_sound(solution)


def test_bulbs_in_the_air_are_refused():
    body = op1(settlement("s", "1", [90]), bulb_count=5, head_level="102 m")
    body["site"]["level"] = "100 m"
    assert "bulbs do not fit" in refusal(body)
