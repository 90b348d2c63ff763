"""Cut, fill, peat and boreholes (note 2 to table 7.2). Expected values are sums of the tables' cells, or invariants."""

import math

import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project, sand
from tests.support import assert_sound, results, solve, verdicts, warning_codes

LOAM = clay(0.3, soil="loam")


def graded(layers, pile, length, head, raised_by=0, **inputs):
    """The natural ground is at level 100."""
    body = project(layers, {**pile, "head_level": f"{head} m"}, length, **inputs)
    body["site"] |= {"level": "100 m", "graded_level": f"{100 + raised_by} m"}
    solution = solve(body)
    assert_sound(solution)
    return solution


def test_in_a_deep_cut_depths_count_from_3_m_above_its_floor():
    """The shaft runs from 3.5 to 12.5 m of the tables."""
    shaft = 2 * (39 + 42.5 + 44.5 + 46.5) + 48
    assert results(graded([LOAM], DRIVEN, 9, 93.5, -6), "c")["capacity"] == pytest.approx(3750 * 0.09 + 1.2 * shaft)


def test_a_cut_of_3_m_changes_nothing_in_the_tables():
    in_cut = results(graded([LOAM], DRIVEN, 9, 96.5, -3), "c")
    assert in_cut == pytest.approx(outcome([LOAM], {**DRIVEN, "head_depth": "3.5 m"}, 9))


def test_formula_7_14_counts_from_the_floor_of_a_cut():
    """Table 7.7 at 33° and h/d = 10: α is 48.6, 87.6, 0.75 and 0.25."""
    R = 0.75 * 0.25 * (48.6 * 19 * 0.8 + 87.6 * 0.75 * 19 * 8)
    found = results(graded([sand(angle=33)], {**BORED, "diameter": "800 mm"}, 8, 94, -6), "c")
    assert found["capacity"] == pytest.approx(R * math.pi * 0.16 + math.pi * 0.8 * 0.7 * 2 * (53 + 58 + 62 + 65))


@pytest.mark.parametrize(("inputs", "checks"), [({}, {"applicability": False}), ({"consolidated": True}, {})])
def test_high_fill_lowers_the_depths_and_holds_nothing(inputs, checks):
    """The shaft runs from 2 to 12 m of the tables."""
    solution = graded([LOAM], DRIVEN, 14, 104, 5, design_load="10 kN", **inputs)
    assert results(solution, "c")["capacity"] == pytest.approx(3700 * 0.09 + 2.4 * (35 + 40 + 43 + 45 + 47))
    assert verdicts(solution, "c") == {"capacity": True, **checks}


def test_a_metre_of_fill_is_harmless():
    assert not warning_codes(graded([LOAM], DRIVEN, 10, 100, 1), "c")


def test_only_the_part_in_the_ground_carries():
    found = results(graded([sand()], {**DRIVEN, "cap_embedment": "0.3 m"}, 6, 101.5), "c")
    assert found["capacity"] == pytest.approx(3300 * 0.09 + 1.2 * (35 * 2 + 48 * 2 + 53.75 * 0.5))


@pytest.mark.parametrize("bog", [[layer("peat", 6)], [layer("topsoil", 0.2), layer("peat", 5.8)]])
def test_under_a_bog_depths_count_from_its_base(bog):
    assert outcome([*bog, sand()], DRIVEN, 9)["capacity"] == pytest.approx(3100 * 0.09 + 1.2 * (35 * 2 + 45))


def test_buried_peat_does_not_move_the_depths():
    assert outcome([layer("fill", 2), layer("peat", 4), sand()], DRIVEN, 10)["tip_resistance"] == 4000


def test_a_deep_head_suggests_a_cut():
    assert warning_codes(solve(project([LOAM], {**DRIVEN, "head_depth": "3.1 m"}, 6)), "c") == {"deep-head"}
    assert not warning_codes(graded([LOAM], DRIVEN, 6, 96.9), "c")


def test_capacity_takes_the_first_limit_states_values():
    both = sand(unit_weight={"I": "19 kN/m3", "II": "21 kN/m3"}) | {"friction_angle": {"I": "31 deg", "II": "35 deg"}}
    assert outcome([both], BORED, 6) == outcome([sand()], BORED, 6)


def on_boreholes(logs, pile, length, shift=0, **inputs):
    body = project([], {**pile, "head_level": f"{99 + shift} m"}, length, **inputs)
    boreholes = {name: {"level": f"{level + shift} m", "layers": layers} for name, (level, layers) in logs.items()}
    body["site"] = {"graded_level": f"{100 + shift} m", "groundwater_depth": "none", "boreholes": boreholes}
    return solve(body)


# A is the weaker at every length, but B's sand starts deeper, at 8 m below the head.
LOGS = {"A": (100, [clay(0.6, 5), layer("fine_sand")]), "B": (101, [clay(0.1, 10), layer("coarse_sand")])}
SEARCH = {"design_load": "350 kN", "lengths": {"from": "5 m", "to": "12 m", "step": "0.25 m"}}


def test_the_length_found_passes_at_every_borehole():
    """At A, F_d is 486.6 kN at 7.75 m and 501.6 kN at 8 m, against 490 kN. At B, 8 m only touches the sand."""
    solution = on_boreholes(LOGS, DRIVEN, 12, **SEARCH)
    found = results(solution, "c")
    assert found["capacity"] == min(found["capacity_by_borehole"])
    assert results(on_boreholes(LOGS, DRIVEN, 12, boreholes=["A"], **SEARCH), "c")["required_length"] == 8
    assert found["required_length"] == 8.5
    assert_sound(solution)


def test_a_breach_at_a_borehole_that_does_not_govern_still_fails():
    solution = on_boreholes(LOGS, DRIVEN, 8.25, design_load="10 kN")
    assert solution.calculations["c"].borehole == "A"
    assert verdicts(solution, "c") == {"capacity": True, "applicability": False}
    assert "conclusions.load_carried" not in [own.key for own in solution.calculations["c"].sheet.conclusions]


def test_neither_the_datum_nor_the_order_of_boreholes_matters():
    plain = results(on_boreholes(LOGS, DRIVEN, 12, **SEARCH), "c")
    moved = results(on_boreholes(dict(reversed(LOGS.items())), DRIVEN, 12, shift=-137.35, **SEARCH), "c")
    assert moved == {**plain, "capacity_by_borehole": plain["capacity_by_borehole"][::-1]}


def test_with_compaction_the_compacted_capacity_governs():
    """A has the lesser sum, but most of it is at the toe, which compaction doubles."""
    own = {"A": ("1 MPa", "10 kPa"), "B": ("500 kPa", "40 kPa")}
    logs = {name: (100, [clay(0.3, tip_resistance=R, shaft_resistance=f)]) for name, (R, f) in own.items()}
    inputs = {"method": "rit_capacity", "compaction_ratio": 2, "compaction_exponent": 1}
    assert on_boreholes(logs, RIT, 10, **inputs).calculations["c"].borehole == "A"
    assert on_boreholes(logs, RIT, 10, use_compaction=True, **inputs).calculations["c"].borehole == "B"
