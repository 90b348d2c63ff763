"""Formulas 7.11 and 7.16. Expected values are sums of table 7.3's cells, or the same pile's shaft in compression."""

import math

import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project, sand
from tests.support import assert_sound, results, solve, verdicts, warning_codes

SHAFT = 1.2 * 2 * (23 + 35 + 40 + 43 + 45)


def pulled(*arguments, **inputs):
    return solve(project(*arguments, method="pile_uplift", **inputs))


@pytest.mark.parametrize(("water", "weight"), [("none", 25), ("30 m", 25 - 9.81), (None, 25 - 9.81)])
def test_a_driven_pile_resists_by_its_shaft_and_its_weight(water, weight):
    solution = pulled([clay(0.3)], {**DRIVEN, "cap_embedment": "0.5 m"}, 10, water, importance_factor=1.1)
    allowed = 0.8 * SHAFT / (1.75 * 1.1) + 0.9 * weight * 0.09 * 10.5
    assert results(solution, "c") == pytest.approx({"capacity": 0.8 * SHAFT, "allowable_load": allowed})
    assert_sound(solution)


@pytest.mark.parametrize(("count", "factor"), [(5, 1.75), (6, 1.65), (10, 1.65), (11, 1.55), (20, 1.55), (21, 1.4)])
def test_the_reliability_factor_falls_with_the_number_of_piles(count, factor):
    found = results(pulled([clay(0.3)], {**DRIVEN, "weight": "20 kN"}, 10, pile_count=count), "c")
    assert found["allowable_load"] == pytest.approx(0.8 * SHAFT / factor + 18)


@pytest.mark.parametrize(("length", "factor"), [(3.9, 0.6), (4, 0.8)])
def test_a_short_pile_has_a_lower_factor(length, factor):
    found = results(pulled([clay(0.3, shaft_resistance="30 kPa")], BORED, length), "c")
    assert found["capacity"] == pytest.approx(factor * math.pi * 0.6 * 0.6 * 30 * length)


@pytest.mark.parametrize(("pile", "inputs"), [(DRIVEN, {"installation": "jetted"}), (BORED, {}), (RIT, {})])
def test_the_slices_are_those_of_compression(pile, inputs):
    ground = [layer("peat", 1.3, unit_weight="11 kN/m3"), clay(0.45, 3, unit_weight="18 kN/m3"), sand()]
    pushed = outcome(ground, pile, 9, **inputs)["shaft_capacity"]
    assert results(pulled(ground, pile, 9, **inputs), "c")["capacity"] == pytest.approx(0.8 * pushed)


def test_the_check_turns_at_the_allowable_pull():
    allowed = 0.8 * SHAFT / 1.75 + 0.9 * 22.5
    for load, ok in ((allowed - 0.001, True), (allowed + 0.001, False)):
        solution = pulled([clay(0.3)], DRIVEN, 10, design_load=f"{load:.4f} kN")
        assert verdicts(solution, "c") == {"capacity": ok}
        assert_sound(solution)


def test_a_tube_of_unknown_weight_is_not_weighed_as_solid():
    solution = pulled([clay(0.3)], {**DRIVEN, "closed_end": True}, 10)
    assert results(solution, "c")["allowable_load"] == pytest.approx(0.8 * SHAFT / 1.75)
    assert_sound(solution)


def test_the_toe_does_not_matter():
    assert verdicts(pulled([clay(0.3, 9), clay(0.9, 1)], DRIVEN, 10, design_load="10 kN"), "c") == {"capacity": True}
    assert warning_codes(pulled([clay(0.3, 9), layer("rock")], BORED, 10), "c") == {"socket-ignored"}


@pytest.mark.parametrize(
    ("ground", "pile"), [([clay(0.1, soil="sandy_loam")], DRIVEN), ([sand()], {**RIT, "diameter": "400 mm"})]
)
def test_a_doubt_or_a_breach_fails_the_check(ground, pile):
    solution = pulled(ground, pile, 10, design_load="250 kN")
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
