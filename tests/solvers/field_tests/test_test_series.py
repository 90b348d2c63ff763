"""Expected values are the one-sided confidence bound of the mean, from `statistics` and SciPy, and invariants."""

import random
import statistics

import pytest
from scipy.stats import t as student

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

SIX = [820, 905, 870, 790, 940, 860]
PILE = {"type": "driven", "side": "300 mm", "length": "10 m", "weight": "25 kN"}


def project(values, *earlier, kind="static", other=PILE, **inputs):
    written = [own if isinstance(own, str) else f"{own} kN" for own in values]
    return {
        "piles": {"P": PILE, "Q": other},
        "equipment": {"H": {"type": "drop_hammer", "weight": "30 kN", "drop_height": "1.5 m"}},
        "calculations": [*earlier, {"id": "s", "method": "test_series", "kind": kind, "results": written, **inputs}],
    }


def blow(name, set_mm, pile="P"):
    return {"id": name, "method": "dynamic_test", "pile": pile, "hammer": "H", "set": f"{set_mm} mm"}


def capacity(values):
    return results(solve(project(values)), "s")["capacity"]


@pytest.mark.parametrize("count", [1, 2, 5])
def test_of_fewer_than_six_the_least_governs(count):
    solution = solve(project(SIX[-count:], pile="P"))
    assert results(solution, "s")["capacity"] == min(SIX[-count:])
    assert_sound(solution)


def test_six_results_worked_on_a_calculator():
    """The mean is 864.167, S = 54.628 and t = 2.01, so F_d = 864.167 − 2.01·54.628/√6."""
    assert capacity(SIX) == pytest.approx(819.34, abs=0.005)


@pytest.mark.parametrize("count", [*range(6, 22), 24, 36, 61, 150])
def test_from_six_it_is_the_lower_confidence_bound_of_the_mean(count):
    chance = random.Random(count)
    values = [chance.randint(600, 1100) for _ in range(count)]
    t = (statistics.mean(values) - capacity(values)) / statistics.stdev(values) * count**0.5
    assert t == pytest.approx(student.ppf(0.95, count - 1), abs=0.007 if count <= 61 else 0.02)


def test_equal_results_are_the_capacity():
    solution = solve(project([700] * 7))
    assert results(solution, "s")["capacity"] == pytest.approx(700)
    assert_sound(solution)


@pytest.mark.parametrize(("kind", "factor"), [("static", 1.2), ("dynamic", 1.4)])
def test_the_check_takes_the_factor_of_clause_7_1_11(kind, factor):
    for margin, ok in ((0.999, True), (1.001, False)):
        body = project([420, 500], kind=kind, design_load=f"{420 / factor * margin:.3f} kN")
        assert verdicts(solve(body), "s") == {"capacity": ok}


@pytest.mark.parametrize(("count", "is_short"), [(3, True), (4, False)])
def test_class_ks_3_raises_the_importance_factor_and_asks_for_four_static_tests(count, is_short):
    """Table 2 of ГОСТ 27751, and clause 7.3.1."""
    about = {"calcsheet": 1, "project": {"title": "Trial", "structure_class": "КС-3"}}
    solution = solve(about | project([660] * count))
    assert results(solution, "s")["allowable_load"] == pytest.approx(660 / 1.2 / 1.1)
    stated = {phrase.key for phrase in solution.calculations["s"].sheet.assumptions}
    assert ("assumptions.recommended_count" in stated) == is_short
    assert_sound(solution)


def test_an_outlier_is_kept_and_pointed_out():
    solution = solve(project([*SIX, *SIX, 300]))
    assert results(solution, "s")["capacity"] < capacity([*SIX, *SIX])
    assert warning_codes(solution, "s") == {"test-below-allowable"}
    assert_sound(solution)


def test_references_take_each_tests_own_resistance():
    solution = solve(project(["$a.capacity", "$b.capacity"], blow("a", 4), blow("b", 7, "Q"), kind="dynamic"))
    assert results(solution, "s")["capacity"] == pytest.approx(results(solution, "b")["capacity"])
    assert not warning_codes(solution, "s")
    assert_sound(solution)


@pytest.mark.parametrize(
    ("second", "changes", "code"),
    [
        ("$b.capacity", {"kind": "static"}, "not-a-test"),
        ("$b.allowable_load", {}, "not-a-test"),
        ("$b.capacity", {"other": {**PILE, "length": "12 m"}}, "piles-differ"),
        (900, {"pile": "Q", "other": {**PILE, "type": "bored"}}, "pile-not-driven"),
    ],
)
def test_unlike_tests_cannot_pass_a_design(second, changes, code):
    tests = [blow("a", 4), blow("b", 7, "P" if second == 900 else "Q")]
    solution = solve(project(["$a.capacity", second], *tests, **{"kind": "dynamic", **changes}, design_load="100 kN"))
    assert code in warning_codes(solution, "s")
    assert verdicts(solution, "s") == {"capacity": True, "applicability": False}
    assert_sound(solution)


def test_refusals():
    assert "twice" in refusal(project(["$a.capacity"] * 2, blow("a", 4), kind="dynamic"))
    assert "scatter" in refusal(project([1, 1, 1, 1, 1, 9000]))


def test_any_accepted_input_gives_a_sound_result_or_names_the_physical_cause():
    chance, solved = random.Random(3), 0
    for _ in range(40):
        low = spread_evenly_in_log(chance, 0.1, 1000)
        high = low * chance.choice([1.001, 1.3, 5, 99])
        values = [spread_evenly_in_log(chance, low, high, 6) for _ in range(chance.choice([1, 3, 6, 7, 25]))]
        if solution := sound_or_refused(project(values, design_load="500 kN"), {"scattered"}):
            assert 0 < results(solution, "s")["capacity"] <= statistics.mean(values) * (1 + 1e-12)
            solved += 1
    assert solved > 30
