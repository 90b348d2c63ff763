"""The search over lengths. The reference is the same pile solved at each length on its own."""

import pytest

from calcsheet.sheet.items import Figure, Table
from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, outcomes, project, sand
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve, warning_codes

# A strong sand over soft clay and peat: capacity rises, falls, has a gap, and rises again.
GROUND = [clay(0.5, 4), layer("coarse_sand", 2), clay(0.6, 3), layer("peat", 1), layer("medium_sand", 15)]
RANGE = {"from": "2 m", "to": "26 m", "step": "0.5 m"}


def search(load=None, lengths=RANGE):
    return solve(project(GROUND, DRIVEN, 14, lengths=lengths, **({"design_load": f"{load} kN"} if load else {})))


def charted(solution):
    (figure,) = blocks(solution, "c", Figure)
    return figure.graphic.series[0].points


def test_the_chart_has_each_lengths_own_capacity_and_gaps_where_the_toe_is_invalid():
    solution = search()
    points = charted(solution)
    gaps = [2 + index / 2 for index, point in enumerate(points) if point is None]
    assert gaps == [2, 2.5, 9, 9.5, 25, 25.5, 26]
    valid = [point for point in points if point]
    alone = outcomes(GROUND, [{**DRIVEN, "length": f"{length} m"} for _, length in valid])
    assert [F_d for F_d, _ in valid] == pytest.approx([own["capacity"] for own in alone])
    assert "required_length" not in results(solution, "c")
    assert_sound(solution)


def test_the_shortest_length_needs_its_embedment_and_may_precede_failing_ones():
    """At 4 m the pile carries the load but only touches the sand; at 7 m it has passed through it."""
    solution = search(450)
    assert results(solution, "c")["required_length"] == 4.5
    assert outcome(GROUND, DRIVEN, 4)["allowable_load"] > 450 > outcome(GROUND, DRIVEN, 7)["allowable_load"]
    assert_sound(solution)


def test_a_weak_layer_under_the_length_found_is_flagged():
    lengths = {"from": "5 m", "to": "14 m", "step": "1 m"}
    assert "weak-layer-below" in warning_codes(search(450, lengths), "c")
    assert "weak-layer-below" not in warning_codes(search(None, lengths), "c")


def test_peat_that_only_the_length_found_passes_through_is_flagged():
    solution = solve(project(GROUND, DRIVEN, 4.5, lengths=RANGE, design_load="900 kN"))
    assert results(solution, "c")["required_length"] > 10
    assert "negative-friction" in warning_codes(solution, "c")


@pytest.mark.parametrize("lengths", [RANGE, {"from": "1 m", "to": "2 m", "step": "1 m"}])
def test_where_no_length_passes_the_result_is_null(lengths):
    solution = search(9000, lengths)
    assert results(solution, "c")["required_length"] is None
    assert "no-length-passes" in warning_codes(solution, "c")
    assert_sound(solution)


def test_a_thousand_lengths_are_all_tried_and_the_table_keeps_the_deciding_rows():
    solution = search(450, {"from": "3.01 m", "to": "13 m", "step": "1 cm"})
    assert len(charted(solution)) == 1000
    assert results(solution, "c")["required_length"] == 4.5
    rows = blocks(solution, "c", Table)[-1].rows
    assert len(rows) < 35
    assert {4.49, 4.5} <= {row[0].value for row in rows}


@pytest.mark.parametrize(
    ("first", "last", "step", "says"),
    [("3 m", "13 m", "1 cm", "1001 lengths"), ("9 m", "3 m", "1 m", "greater"), ("3 m", "4 m", "2 m", "exceeds")],
)
def test_a_senseless_range_is_refused(first, last, step, says):
    lengths = {"from": first, "to": last, "step": step}
    assert says in refusal(project(GROUND, DRIVEN, 14, lengths=lengths))


def test_a_missing_property_is_an_error_and_no_gap():
    ground = [layer("fine_sand", 10), layer("clay")]
    assert "liquidity_index" in refusal(project(ground, DRIVEN, 5, lengths=RANGE))


def test_a_range_may_start_at_zero():
    solution = search(450, {**RANGE, "from": "0 m"})
    assert charted(solution)[:6] == [None] * 6
    assert results(solution, "c")["required_length"] == 4.5


@pytest.mark.parametrize(
    ("pile", "inputs", "result"),
    [
        (BORED, {}, "capacity"),
        (
            {"type": "rit", "diameter": RIT["diameter"], "bulb_diameter": "500 mm", "bulb_spacing": "0.8 m"},
            {"method": "rit_capacity", "compaction_ratio": 2, "compaction_exponent": 0.3, "use_compaction": True},
            "compacted_capacity",
        ),
    ],
)
def test_sums_carried_from_length_to_length_give_each_lengths_own_capacity(pile, inputs, result):
    ground = [sand(0.7, 26 + index % 5, unit_weight=f"{17 + index % 4} kN/m3") for index in range(15)]
    lengths = {"from": "3.5 m", "to": "8 m", "step": "0.35 m"}
    points = charted(solve(project(ground, pile, 5, "4.4 m", lengths=lengths, **inputs)))
    alone = [outcome(ground, pile, length, "4.4 m", **inputs)[result] for _, length in points]
    assert [F_d for F_d, _ in points] == pytest.approx(alone)
