"""Clause 7.3.4. Each record reaches 20 mm exactly at the load that its test is named for."""

from itertools import permutations

import pytest

from calcsheet.language.wording import Wording
from tests.support import HEADER, assert_sound, project_text, results, solve, verdicts, warning_codes

PILE = {"type": "driven", "side": "300 mm", "length": "9 m", "weight": "2 t"}


def static(limit, pile="P", **inputs):
    measured = [{"load": f"{limit * n / 4} kN", "settlement": f"{s} mm"} for n, s in enumerate((2, 5, 11, 20), 1)]
    test = {"id": f"t{limit}", "method": "load_test", "measured": measured, "settlement_limit": "10 cm", **inputs}
    return test | ({"pile": pile} if pile else {})


def solved(*calculations):
    hammer = {"type": "drop_hammer", "weight": "30 kN", "drop_height": "1.5 m"}
    return solve({"piles": {"P": PILE, "Q": PILE}, "equipment": {"H": hammer}, "calculations": list(calculations)})


@pytest.mark.parametrize("order", list(permutations([600, 720, 900])))
def test_the_least_governs_whatever_the_order(order):
    solution = solved(*(static(limit, design_load="550 kN") for limit in order))
    for limit in order:
        found = results(solution, f"t{limit}")
        assert (found["capacity"], found["least_capacity"], found["allowable_load"]) == (limit, 600, 500)
        assert verdicts(solution, f"t{limit}") == {"capacity": False}
        assert ("weaker-test-governs" in warning_codes(solution, f"t{limit}")) == (limit > 600)
    assert_sound(solution)


def test_a_calculation_between_two_tests_gets_the_least():
    between = {"id": "own", "method": "custom", "steps": [{"symbol": "N", "formula": "$t900.allowable_load"}]}
    assert results(solved(static(900), between, static(600)), "own")["N"] == 500


def test_another_piles_test_does_not_count():
    solution = solved(static(900, design_load="550 kN"), static(600, "Q"))
    assert solution.ok and "least_capacity" not in results(solution, "t900")


def test_tests_that_name_no_pile_are_warned_of():
    solution = solved(static(900, None, design_load="550 kN"), static(600, None))
    assert "tested-pile-unnamed" in warning_codes(solution, "t900")


def test_a_test_that_cannot_be_trusted_leaves_the_least_unknown():
    stopped = static(950, settlement_limit="20 cm", computed_capacity="900 kN")
    solution = solved(static(900, design_load="550 kN"), stopped)
    assert verdicts(solution, "t900") == {"capacity": True, "applicability": False}


def test_six_tests_are_sent_to_the_statistics():
    solution = solved(*(static(limit) for limit in range(600, 720, 20)))
    assert "statistics-needed" in warning_codes(solution, "t600")
    assert_sound(solution)


@pytest.mark.parametrize(("name", "count"), [("КС-1", None), ("КС-2", 3), ("КС-3", 4)])
def test_the_report_says_how_many_tests_clause_7_3_1_recommends(name, count):
    text = project_text({"calculations": [static(600, None)]})
    solution = solve(text.replace(HEADER, f"calcsheet: 1\nproject: {{title: T, structure_class: {name}}}\n"))
    said = {own.key: own.values for own in solution.calculations["t600"].sheet.assumptions}
    assert said.get("assumptions.recommended_count", {}).get("count") == count
    assert_sound(solution)


def test_tests_of_one_pile_are_numbered_in_their_titles():
    titles = [own.sheet.title for own in solved(static(900), static(600)).calculations.values()]
    wording = Wording("en", "methods/load_test")
    assert [wording.plain(own) for own in titles] == ["Static load test 1 of pile P", "Static load test 2 of pile P"]


@pytest.mark.parametrize(
    ("computed", "passes"),
    [("$P.capacity", True), ("$P.allowable_load", False), ("$Q.capacity", False), ("$t400.capacity", False)],
)
def test_a_test_stopped_early_is_set_against_its_own_piles_capacity_by_the_tables(computed, passes):
    site = {"groundwater_depth": "none", "layers": [{"soil": "loam", "thickness": "20 m", "liquidity_index": 0.4}]}
    tables = [{"id": name, "method": "pile_capacity", "pile": name} for name in "PQ"]
    stopped = static(2000, settlement_limit="20 cm", computed_capacity=computed, design_load="500 kN")
    calculations = [*tables, static(400, "Q"), stopped]
    solution = solve({"site": site, "piles": {"P": PILE, "Q": PILE}, "calculations": calculations})
    assert all(verdicts(solution, "t2000").values()) == passes
    assert ("not-the-computed-capacity" in warning_codes(solution, "t2000")) != passes
    assert_sound(solution)


@pytest.mark.parametrize(("force", "passes"), [(1800, True), (2100, False)])
def test_a_foundation_gets_the_least_from_any_of_the_tests(force, passes):
    """Four piles carry 4·600/1.2 = 2000 kN, about 100 kN of which is their own weight."""
    cap = {"type": "pile_cap", "pile": "P", "grid": {"rows": 2, "columns": 2, "spacing": "1 m"}}
    loads = [{"name": "1", "force": f"{force} kN"}]
    group = {"id": "F", "method": "pile_group", "foundation": "F", "capacity_from": "t900", "combinations": loads}
    solution = solve(
        {"piles": {"P": PILE}, "foundations": {"F": cap}, "calculations": [static(900), group, static(600)]}
    )
    assert all(verdicts(solution, "F").values()) == passes
