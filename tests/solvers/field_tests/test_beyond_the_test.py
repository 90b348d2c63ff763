"""What a test cannot show by itself: negative friction (clause 7.2.30) and the pile's other tests (7.3.4)."""

import pytest

from tests.solvers.field_tests.test_several_tests import PILE, solved, static
from tests.solvers.pile_cases import clay, sand
from tests.support import assert_sound, results, solve, verdicts, warning_codes

HAMMER = {"type": "drop_hammer", "weight": "30 kN", "drop_height": "1.5 m"}
DYNAMIC = {"id": "t", "method": "dynamic_test", "pile": "P", "hammer": "H"}
SERIES = {"id": "t", "method": "test_series", "kind": "static", "pile": "P"}
TESTS = [static(900, id="t"), DYNAMIC | {"set": "4 mm"}, SERIES | {"results": ["900 kN"]}]
LOAD = {"design_load": "300 kN"}


def filled(thickness, *calculations, **more):
    levels = {"level": "100 m", "graded_level": f"{100 + thickness} m", "fill": {"shaft_resistance": "10 kPa"}}
    site = {"layers": [clay(0.5, 2), sand()], **levels}
    project = {"site": site, "piles": {"P": PILE}, "equipment": {"H": HAMMER}, "calculations": list(calculations)}
    return solve(project | more)


@pytest.mark.parametrize("test", TESTS, ids=lambda test: test["method"])
def test_no_test_passes_under_more_than_a_metre_of_settling_fill(test):
    assert filled(1, test | LOAD).ok
    assert filled(1.1, test | LOAD | {"consolidated": True}).ok
    solution = filled(1.1, test | LOAD)
    assert verdicts(solution, "t") == {"capacity": True, "applicability": False}
    assert_sound(solution)


@pytest.mark.parametrize("test", TESTS, ids=lambda test: test["method"])
def test_the_drag_that_the_tables_find_holds_for_a_test(test):
    tables = {"id": "c", "method": "pile_capacity", "pile": "P", "negative_friction_depth": "2 m"}
    assert "drag-not-counted" in warning_codes(filled(0, test | LOAD, tables), "t")
    solution = filled(0, tables, test | LOAD | {"drag": "$c.drag"})
    found = results(solution, "t")
    # Table 7.3 has 12 kPa at 1 m for I_L = 0.5, which acts on 2 m of a 1.2 m perimeter.
    assert found["net_capacity"] == pytest.approx(found["capacity"] - 2 * 28.8)
    assert solution.ok
    assert_sound(solution)


def test_a_pile_driven_to_the_design_set_carries_its_load_and_the_drag():
    design = DYNAMIC | LOAD | {"drag": "80 kN"}
    solution = filled(2, design)
    assert_sound(solution)
    driven = filled(2, design | {"set": f"{results(solution, 't')['required_set']:.6f} mm"})
    assert results(driven, "t")["capacity"] == pytest.approx(1.4 * 300 + 2 * 80)
    assert results(driven, "t")["allowable_load"] == pytest.approx(300)


def test_a_series_answers_for_the_drag_of_its_tests():
    series = SERIES | LOAD | {"results": ["$t900.capacity"], "drag": "150 kN"}
    solution = filled(2, static(900), series)
    assert solution.ok and results(solution, "t")["allowable_load"] == pytest.approx((900 - 300) / 1.2)


def test_a_foundation_takes_the_capacity_net_of_drag():
    cap = {"F": {"type": "pile_cap", "pile": "P", "grid": {"rows": 2, "columns": 2, "spacing": "1 m"}}}
    group = {"id": "g", "method": "pile_group", "foundation": "F", "capacity_from": "t900"}
    group["combinations"] = [{"name": "1", "force": "2400 kN"}]
    assert verdicts(filled(0, static(900), group, foundations=cap), "g")["capacity"]
    assert not verdicts(filled(2, static(900, drag="150 kN"), group, foundations=cap), "g")["capacity"]


def test_a_series_cannot_leave_out_a_weaker_test_of_its_pile():
    series = SERIES | LOAD | {"results": ["900 kN", "950 kN"]}
    for solution in (solved(static(600), series), solved(series, static(600))):
        assert "test-left-out" in warning_codes(solution, "t") and not solution.ok
    assert_sound(solution)
    assert solved(static(600, "Q"), static(1000), series).ok
    assert solved(static(600), series | {"results": ["900 kN", "602 kN"]}).ok


@pytest.mark.parametrize(("load", "passes"), [(450, True), (495, False)])
def test_the_least_of_six_tests_passes_no_load_that_their_statistics_fail(load, passes):
    # The mean is 666.7 kN and S = 143.8 kN, so with t = 2.01, F_d = 548.7 kN and the allowable load is 457 kN.
    solution = solved(static(600, design_load=f"{load} kN"), *map(static, (604, 608, 612, 616, 960)))
    assert solution.ok == passes
    assert_sound(solution)
