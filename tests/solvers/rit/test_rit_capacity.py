"""The paper's formulas (1) and (2). Expected values are plain arithmetic, on ground with a given R and f."""

import math

import pytest

from calcsheet.sheet.items import Table
from tests.solvers.pile_cases import RIT, layer, outcome, project, sand
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

LOAM = [layer("loam", liquidity_index=0.3, tip_resistance="1000 kPa", shaft_resistance="20 kPa", saturation=0.9)]
TOE = 1.3 * 1000 * math.pi * 0.3**2
PER_METRE = math.pi * 0.25 * 1.1 * 20
HALF_AS_MUCH_AGAIN = {"method": "rit_capacity", "compaction_ratio": 2.25, "compaction_exponent": 0.5}


def test_formula_1_is_the_codes_sum_times_the_technology_factor():
    by_code = outcome([sand()], RIT, 9)["capacity"]
    found = outcome([sand()], RIT, 9, method="rit_capacity", technology_factor=1.15)
    assert found["capacity"] == pytest.approx(1.15 * by_code)
    assert "compacted_capacity" not in found


@pytest.mark.parametrize(
    ("bulbs", "treated"),
    [
        ({"bulb_count": 1}, 0),
        ({"bulb_count": 3}, 1.2),
        ({"bulb_count": 4, "bulb_spacing": "2 m"}, 1.8),
        ({"bulb_count": 4, "bulb_spacing": "0.4 m"}, 1.4),
        ({"bulb_count": 2, "bulb_spacing": "0.2 m"}, 0.5),
        ({"bulb_count": 2, "bulb_spacing": "9.9 m"}, 0.4),
    ],
    ids=["toe only", "touching", "astride slices", "overlapping", "past the toe", "past the head"],
)
def test_formula_2_raises_the_toe_and_the_treated_length(bulbs, treated):
    solution = solve(project(LOAM, {**RIT, **bulbs}, 10, **HALF_AS_MUCH_AGAIN))
    plain, compacted = TOE + 10 * PER_METRE, 1.5 * TOE + (10 + 0.5 * treated) * PER_METRE
    found = results(solution, "c")
    assert (found["capacity"], found["compacted_capacity"]) == pytest.approx((plain, compacted))
    assert found["gain"] == pytest.approx(100 * (compacted / plain - 1))
    assert_sound(solution)


@pytest.mark.parametrize(("ratio", "codes"), [(1.44, set()), (1.45, {"gain-untested"})])
def test_a_gain_above_30_percent_is_flagged(ratio, codes):
    """The toe carries 68% of this pile, so these ratios give 29.9% and 30.6%."""
    solution = solve(project(LOAM, RIT, 10, method="rit_capacity", compaction_ratio=ratio, compaction_exponent=1))
    assert warning_codes(solution, "c") == codes


@pytest.mark.parametrize(("use", "ok", "length"), [(False, False, 20), (True, True, 9)])
def test_the_check_and_the_search_use_compaction_only_when_told_to(use, ok, length):
    """500 kN needs F_d = 700 kN: 19.2 m of shaft without compaction, and 8.6 m with it."""
    inputs = {"design_load": "500 kN", "use_compaction": use, "lengths": {"from": "5 m", "to": "25 m", "step": "1 m"}}
    solution = solve(project(LOAM, RIT, 10, **HALF_AS_MUCH_AGAIN, **inputs))
    found = results(solution, "c")
    assert verdicts(solution, "c") == {"capacity": ok}
    assert found["allowable_load"] == pytest.approx(found["compacted_capacity" if use else "capacity"] / 1.4)
    assert found["required_length"] == length
    assert_sound(solution)


@pytest.mark.parametrize(("inputs", "is_repeated"), [({}, False), ({"shaft_factor": 1}, True)])
def test_slices_already_printed_for_the_same_pile_are_not_printed_again(inputs, is_repeated):
    body = project(LOAM, RIT, 10, method="rit_capacity")
    body["calculations"].insert(0, {"id": "code", "method": "pile_capacity", "pile": "P", **inputs})
    solution = solve(body)
    assert bool(blocks(solution, "c", Table)) == is_repeated
    assert results(solution, "c")["capacity"] == pytest.approx(TOE + 10 * PER_METRE)
    assert_sound(solution)


@pytest.mark.parametrize(
    ("inputs", "says"), [({"compaction_ratio": 2}, "compaction_exponent"), ({"use_compaction": True}, "parameters")]
)
def test_compaction_has_no_defaults(inputs, says):
    assert says in refusal(project(LOAM, RIT, 10, method="rit_capacity", **inputs))
