"""Negative friction (7.2.31) and piles on rock (7.2.1). Expected values are the clauses in plain arithmetic."""

import math

import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project, sand
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

OVER_PEAT = [clay(0.7, 3, "loam", void_ratio=0.9), layer("peat", 2), sand()]
DRAG = {"negative_friction_depth": "5 m"}
WIDE = {**BORED, "diameter": "800 mm"}


def test_drag_is_taken_off_the_capacity():
    solution = solve(project(OVER_PEAT, DRIVEN, 12, **DRAG))
    drag, held = 1.2 * (4 * 2 + 7.5 + 5 * 2), 4160 * 0.09 + 1.2 * (2 * (58 + 62 + 65) + 67.1)
    assert (results(solution, "c")["drag"], results(solution, "c")["capacity"]) == pytest.approx((drag, held - drag))
    assert not warning_codes(solution, "c")
    assert_sound(solution)


@pytest.mark.parametrize(("pile", "u", "factor"), [(BORED, math.pi * 0.6, 1), (RIT, math.pi * 0.25, 1.1)])
def test_no_factor_lowers_the_drag(pile, u, factor):
    """γ_c is 0.8 here, and a bored pile's γ_R,f is 0.6."""
    found = outcome([clay(0.5)], pile, 12, negative_friction_depth="4 m")
    assert found["drag"] == pytest.approx(u * factor * 2 * (12 + 20))
    assert found["capacity"] == pytest.approx(0.8 * (found["tip_capacity"] + found["shaft_capacity"]) - found["drag"])


@pytest.mark.parametrize(("soil", "f"), [(clay(1.4, 2), 2), (sand(2, density="loose"), 35)])
def test_soil_that_holds_nothing_still_drags(soil, f):
    solution = solve(project([soil, sand()], DRIVEN, 10, negative_friction_depth="2 m"))
    assert results(solution, "c")["drag"] == pytest.approx(1.2 * f * 2)
    assert_sound(solution)


def test_fill_drags_by_its_own_friction():
    body = project([layer("fill", 2), sand()], {**DRIVEN, "head_depth": "0.5 m"}, 12, negative_friction_depth="2 m")
    body["site"] |= {"level": "10 m", "graded_level": "12 m"}
    assert "site.fill.shaft_resistance" in refusal(body)
    body["site"]["fill"] = {"shaft_resistance": "10 kPa"}
    assert "give the layer a shaft_resistance" in refusal(body)
    body["site"]["layers"][0]["shaft_resistance"] = "20 kPa"
    solution = solve(body)
    assert results(solution, "c")["drag"] == pytest.approx(1.2 * (10 * 1.5 + 20 * 2))
    assert not warning_codes(solution, "c")
    assert_sound(solution)


@pytest.mark.parametrize(("cut", "drag"), [(1, 1.2 * 17 * 2), (3, 0)])
def test_the_depth_of_drag_counts_from_the_mouth(cut, drag):
    body = project([clay(0.5)], DRIVEN, 12, negative_friction_depth="3 m")
    body["site"] |= {"level": "10 m", "graded_level": f"{10 - cut} m"}
    solution = solve(body)
    assert results(solution, "c")["drag"] == pytest.approx(drag)
    assert_sound(solution)


@pytest.mark.parametrize("soil", [clay(0.3, 6), sand(6, void_ratio=0.5)])
def test_soil_that_may_be_compact_may_drag_harder(soil):
    inputs = {"negative_friction_depth": "6 m"}
    allowed = outcome([soil, sand()], DRIVEN, 14, **inputs)["allowable_load"]
    solution = solve(project([soil, sand()], DRIVEN, 14, design_load=f"{allowed - 5:.0f} kN", **inputs))
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
    assert_sound(solution)


def test_peat_below_the_depth_of_drag_is_flagged():
    assert "negative-friction" in warning_codes(
        solve(project(OVER_PEAT, DRIVEN, 12, negative_friction_depth="3 m")), "c"
    )


def test_drag_may_leave_nothing():
    inputs = {"method": "rit_capacity", "compaction_ratio": 2, "compaction_exponent": 0.3, "design_load": "1 kN"}
    solution = solve(project([clay(0.1, 17), clay(0.6)], RIT, 20, negative_friction_depth="17 m", **inputs))
    assert "drag-exceeds-capacity" in warning_codes(solution, "c")
    assert results(solution, "c")["gain"] is None
    assert verdicts(solution, "c") == {"capacity": False}
    assert_sound(solution)


def on_rock(socket, **keys):
    return [clay(0.3, round(10 - socket, 3)), layer("rock", **keys)]


@pytest.mark.parametrize(
    ("socket", "keys", "R"),
    [
        (1.5, {"rqd": "60 %"}, 24000 * 0.432 / 1.4 * 1.75),
        (0.5, {"rqd": "25 %"}, 24000 * 0.22 / 1.4 * 1.25),
        (0.49, {"rqd": "95 %"}, 24000 / 1.4),
        (0, {}, 24000 * 0.22 / 1.4),
        (6, {"rqd": "10 %"}, 24000 * 0.22 / 1.4 * 3),
        (1.5, {"rqd": "90 %"}, 20000),
    ],
)
def test_a_bored_pile_on_rock_has_a_toe_and_no_shaft(socket, keys, R):
    solution = solve(project(on_rock(socket, rock_strength="24 MPa", **keys), WIDE, 10, design_load="10 kN"))
    assert results(solution, "c")["capacity"] == pytest.approx(R * math.pi * 0.16)
    assert verdicts(solution, "c") == {"capacity": True}
    assert_sound(solution)


@pytest.mark.parametrize("own", ["20 MPa", "50 MPa"])
def test_a_driven_pile_on_rock_needs_its_resistance_and_still_takes_drag(own):
    assert "tip_resistance" in refusal(project(on_rock(1, rock_strength="24 MPa"), DRIVEN, 10))
    assert outcome(on_rock(1, tip_resistance=own), DRIVEN, 10)["capacity"] == pytest.approx(1800)
    solution = solve(project(on_rock(1, tip_resistance=own), DRIVEN, 10, negative_friction_depth="2 m"))
    assert results(solution, "c")["capacity"] == pytest.approx(1800 - 1.2 * 23 * 2)
    assert_sound(solution)


@pytest.mark.parametrize(
    ("structure", "own", "applies"),
    [("КС-1", "9 MPa", True), ("КС-2", "9 MPa", False), ("КС-3", "9 MPa (tested)", True)],
)
def test_above_the_lowest_class_rock_needs_a_static_test(structure, own, applies):
    body = project(on_rock(1, tip_resistance=own), BORED, 10, design_load="10 kN")
    solution = solve({"calcsheet": 1, "project": {"title": "A", "structure_class": structure}, **body})
    assert solution.ok == applies
    assert_sound(solution)
