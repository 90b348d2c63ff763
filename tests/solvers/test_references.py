"""`$id.result`. A calculation that refers to a result must equal one in which that number is typed."""

import re

import pytest

import calcsheet
from calcsheet.sheet.quantity import Origin
from tests.solvers.rit.belniis import op1, settlement
from tests.solvers.tamping.sites import project as tamping
from tests.support import assert_sound, refusal, results, solve

LIMIT = {"id": "limit", "method": "rit_limit_load", "pile": "1", "limit_stress": "100 kPa"}


def under(load, name="it", **inputs):
    return settlement(name, "1", [], **inputs) | {"loads": [load]}


def limit_load():
    return results(solve(op1(LIMIT)), "limit")["limit_load"]


def test_a_reference_in_a_list_carries_the_unrounded_result():
    solution = solve(op1(LIMIT, under("$limit.limit_load")))
    typed = solve(op1(under(f"{limit_load()} kN")))
    assert results(solution, "it")["settlement"] == pytest.approx(results(typed, "it")["settlement"], rel=1e-7)
    assert_sound(solution)


def test_both_chapters_print_the_same_digits_and_the_later_names_its_source():
    solution = solve(op1(LIMIT, under("$limit.limit_load")))
    inputs = {row.value.symbol: row.value for row in solution.calculations["it"].sheet.inputs}
    assert (
        inputs["P"].digits.printed()
        == solution.calculations["limit"].sheet.results["limit_load"].value.digits.printed()
    )
    assert inputs["P"].given.origin == Origin.REFERENCE
    assert inputs["P"].given.reference.calculation == "limit"


def test_a_list_of_one_is_a_single_value_and_keeps_its_unit():
    inputs = {"design_load": "60 kN", "settlement_limit": "$first.settlement"}
    solution = solve(op1(under("120 kN", "first"), under("60 kN", **inputs)))
    ratio = results(solution, "it")["settlement"][0] / results(solution, "first")["settlement"][0]
    assert solution.calculations["it"].sheet.checks[0].utilisation.value == pytest.approx(ratio)
    assert_sound(solution)


def test_a_reference_in_a_measured_row_is_resolved():
    rows = [{"load": "90 kN", "settlement": "$first.settlement"}]
    solution = solve(op1(under("90 kN", "first"), under("90 kN", measured=rows)))
    assert results(solution, "it")["mean_error"] == pytest.approx(0, abs=1e-9)


def test_an_id_may_hold_dots_and_cyrillic():
    solution = solve(op1(LIMIT | {"id": "п.1"}, under("$п.1.limit_load")))
    assert solution.calculations["it"].given.loads[0].value == pytest.approx(limit_load())


def chained(**changes):
    """Ménard's depth for 10 t from 10 m, which is 5 m, and then a zone."""
    body = tamping("tamping_zone", {"weight": "10 t", "drop_height": "10 m"}, **changes)
    body["calculations"].insert(0, {"id": "reach", "method": "tamping_depth", "tamper": "T"})
    return body


def test_a_reference_crosses_methods():
    assert results(solve(chained(depth="$reach.depth")), "it") == results(solve(chained(h=5)), "it")


def test_a_reference_in_equipment_is_resolved_for_the_calculation_that_uses_it():
    body = chained()
    body["equipment"]["U"] = body["equipment"]["T"] | {"drop_height": "$reach.required_drop_height"}
    body["calculations"][0]["required_depth"] = "6.2 m"
    body["calculations"][1] = {"id": "it", "method": "tamping_depth", "tamper": "U"}
    solution = solve(body)
    assert results(solution, "it")["depth"] == pytest.approx(6.2)
    assert_sound(solution)


def test_inputs_are_checked_against_each_other_once_resolved():
    assert "through the whole layer" in refusal(chained(crater_depth="$reach.depth"))


def test_a_null_result_is_refused():
    body = chained(h_c=0.1)
    body["calculations"].append(body["calculations"][1] | {"id": "next", "depth": "$it.zone_diameter"})
    assert re.search(r"calculations\[2\]\.depth: .*\$it.zone_diameter does not exist", refusal(body))


@pytest.mark.parametrize(
    ("calculations", "message"),
    [
        ([under("$limit.limit_load"), LIMIT], 'no calculation "limit" above'),
        ([under("$it.settlement")], 'no calculation "it" above'),
        ([LIMIT, under("$limt.limit_load")], 'did you mean "limit"'),
        ([LIMIT, under("$limit.limit_lod")], 'did you mean "limit_load"'),
        ([LIMIT, under("$limit")], "not a reference"),
        ([LIMIT, under("$limit.limit_load / 2")], "not a reference"),
        ([settlement("two", "1", [30, 60]), under("$two.settlement")], "list of 2 values"),
        ([under("30 kN", "first"), under("$first.modulus")], r"\$first.modulus is 6 MPa"),
    ],
)
def test_a_bad_reference_is_refused_where_it_is_written(calculations, message):
    assert re.search(rf"loads\[0\]: .*{message}", refusal(op1(*calculations)))


def test_a_result_outside_the_inputs_range_is_refused():
    inputs = {"design_load": "60 kN", "settlement_limit": "$first.settlement"}
    assert re.search("settlement_limit: .*implausible", refusal(op1(under("30 kN", "first"), under("60 kN", **inputs))))


def test_a_failed_calculation_is_reported_once_and_not_again_by_those_that_refer_to_it():
    with pytest.raises(calcsheet.ProjectError) as caught:
        solve(op1(under("0 kN", "first"), under("30 kN", design_load="30 kN", settlement_limit="$first.settlement")))
    assert [problem.place.path for problem in caught.value.problems] == ["calculations[0].loads[0]"]
