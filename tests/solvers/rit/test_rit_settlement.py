"""Expected values are the RIT paper's own tables for OP1 and OP2, and plain arithmetic."""

import math
import re
from random import Random

import pytest

from calcsheet.sheet.items import Figure, Step, Table
from tests.solvers.rit.belniis import (
    OP1_COMPUTED,
    OP1_LOADS,
    OP1_MEASURED,
    OP2_COMPUTED,
    layer,
    mean_error,
    op1,
    op2,
    op2_test,
    readings,
    rit_pile,
    settlement,
)
from tests.solvers.rit.random_piles import random_site_and_pile
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

CHECKED = {"design_load": "1000 kN", "settlement_limit": "1000 mm"}


def in_sand(φ=28.5, length=16.7, bulb=700, loads=(1000,), pile=None, **inputs):
    """A pile like OP2's in one layer with that site's mean properties."""
    return {
        "site": {"layers": [layer(30, φ, 3.87, 19.77)]},
        "piles": {"P": rit_pile(250, length, bulb, **(pile or {"bulb_spacing": "1 m"}))},
        "calculations": [settlement("it", "P", loads, **inputs)],
    }


def test_op1_reproduces_the_papers_five_settlements():
    solution = solve(op1(settlement("it", "1", OP1_LOADS)))
    assert results(solution, "it")["settlement"] == pytest.approx(OP1_COMPUTED, rel=0.03)
    assert not warning_codes(solution, "it")
    assert_sound(solution)


@pytest.mark.parametrize("pile", OP2_COMPUTED)
def test_op2_reproduces_the_papers_twelve_settlements_with_its_rounded_exponent(pile):
    solution = solve(op2(op2_test(pile, exponent=0.48)))
    found = results(solution, pile)
    assert found["settlement"] == pytest.approx(OP2_COMPUTED[pile], rel=0.03)
    assert (found["friction_angle"], found["modulus"]) == pytest.approx((28.47, 19.77), abs=0.005)
    assert_sound(solution)


def test_soil_is_averaged_from_the_head_to_the_toe_by_default():
    body = op1(settlement("it", "1", [50]), head_depth="1 m")
    body["site"]["layers"] = [layer(2, 20, 30, 5), layer(2, 26, 6, 11), layer(5, 45, 0, 90)]
    found = results(solve(body), "it")
    # One metre of the first layer and two of the second.
    assert (found["friction_angle"], found["cohesion"], found["modulus"]) == pytest.approx((24, 14, 9))


def test_the_equivalent_cylinder_has_the_volume_of_the_bulbs_and_the_shaft_between_them():
    radius = results(solve(in_sand()), "it")["equivalent_radius"]
    volume = 16 * math.pi * 0.7**3 / 6 + math.pi * 0.125**2 * (16.7 - 16 * 0.7)
    assert math.pi * radius**2 * 16.7 == pytest.approx(volume)


@pytest.mark.parametrize(
    ("length", "spacing", "count"), [(3, 0.1, 30), (0.7, 0.1, 7), (6.6, 1.1, 6), (4.8, 0.8, 6), (2.99, 0.1, 29)]
)
def test_the_bulb_count_is_safe_against_floating_point(length, spacing, count):
    solution = solve(in_sand(length=length, loads=[10], pile={"bulb_spacing": f"{spacing} m"}))
    assert [step.variable.value for step in blocks(solution, "it", Step) if step.variable.symbol == "n"] == [count]
    assert len(solution.project.piles["P"].bulb_depths) == count
    assert_sound(solution)


def test_a_wider_compacted_zone_scales_the_settlement_by_the_power_law():
    # ρ/(ρ − 1) goes from 5/4 to 2, and W varies as A^(−1/m) with m = 1/2.
    usual, other = (results(solve(in_sand(30, compaction_ratio=ρ)), "it")["settlement"][0] for ρ in (5, 2))
    assert other / usual == pytest.approx((1.25 / 2) ** 2)


def test_no_load_gives_no_settlement_and_the_order_of_loads_is_kept():
    solution = solve(in_sand(loads=[1000, 0, 500]))
    large, none, small = results(solution, "it")["settlement"]
    assert large > small > none == 0
    assert_sound(solution)


def test_the_mean_error_is_over_first_loading_and_leaves_out_zero():
    record = readings([0, *OP1_LOADS, 60], [0, *OP1_MEASURED, 21])
    solution = solve(op1(settlement("it", "1", OP1_LOADS, measured=record)))
    found = results(solution, "it")
    assert found["mean_error"] == pytest.approx(mean_error(found["settlement"], OP1_MEASURED))
    assert warning_codes(solution, "it") == {"readings-left-out"}
    assert_sound(solution)


def test_a_long_record_is_thinned_on_the_chart_but_keeps_its_end():
    loads = [step / 2 for step in range(1, 301)]
    solution = solve(op1(settlement("it", "1", [150], measured=readings(loads, [load / 10 for load in loads]))))
    markers = blocks(solution, "it", Figure)[0].graphic.series[1].points
    assert len(markers) <= 100
    assert markers[-1] == pytest.approx((150, 15))


def test_the_sensitivity_rows_equal_calculations_at_those_angles():
    table = next(table for table in blocks(solve(in_sand()), "it", Table) if "sensitivity" in table.caption.key)
    separate = [results(solve(in_sand(φ)), "it")["settlement"][0] for φ in (27.5, 28.5, 29.5)]
    assert [row[-1].value * 1000 for row in table.rows] == pytest.approx(separate)


@pytest.mark.parametrize(
    ("changes", "codes", "applicable"),
    [
        ({}, set(), True),
        ({"length": 15.9}, {"bulb-count-untested"}, False),
        ({"bulb": 500, "pile": {"bulb_spacing": "0.5 m"}}, set(), True),
        ({"bulb": 490, "pile": {"bulb_count": 34}}, {"bulb-count-untested"}, False),
        ({"pile": {"bulb_spacing": "0.6 m"}}, {"bulbs-overlap"}, True),
        ({"φ": 27.5}, set(), True),
        ({"φ": 29.5}, set(), True),
        ({"φ": 27.4}, {"soil-untested"}, False),
        ({"φ": 29.6}, {"soil-untested"}, False),
        ({"φ": 30, "pile": {"bulb_count": 1}}, set(), True),
        ({"φ": 31, "pile": {"bulb_count": 1}}, {"soil-untested"}, True),
        ({"loads": [2000]}, {"load-untested"}, True),
        ({"bulb": 290}, {"bulbs-small"}, True),
    ],
)
def test_each_warning_and_what_it_does_to_applicability(changes, codes, applicable):
    solution = solve(in_sand(**changes, **CHECKED))
    assert warning_codes(solution, "it") == codes
    assert verdicts(solution, "it") == {"settlement": True, "applicability": applicable}
    assert solution.ok == applicable
    assert_sound(solution)


@pytest.mark.parametrize(("φ", "warned"), [(17.9, True), (18, False)])
def test_one_bulb_in_weak_soil_is_warned_of(φ, warned):
    assert ("soil-untested" in warning_codes(solve(op1(settlement("it", "1", [30]), φ=φ)), "it")) == warned


@pytest.mark.parametrize(("limit", "ok"), [(12, True), (11, False)])
def test_the_check_is_at_the_design_load_and_not_the_largest(limit, ok):
    # The paper computes 11.47 mm under 120 kN.
    inputs = {"design_load": "120 kN", "settlement_limit": f"{limit} mm"}
    solution = solve(op1(settlement("it", "1", [30, 150], **inputs)))
    assert verdicts(solution, "it")["settlement"] == ok
    assert_sound(solution)


def test_without_a_limit_there_is_no_check():
    assert not verdicts(solve(in_sand(φ=35)), "it")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"φ": 0}, r"layers\[0\]\.friction_angle: with φ = 0"),
        ({"loads": [0]}, r"loads\[0\]: every load is zero"),
        ({"length": 31}, "length: .*layers end at 30 m"),
        ({"averaging_depth": "31 m"}, "averaging_depth: .*layers end at 30 m"),
        ({"averaging_depth": "1 m", "pile": {"bulb_count": 1, "head_depth": "2 m"}}, "below the pile's head"),
        ({"design_load": "100 kN"}, "add settlement_limit"),
        ({"measured": readings([0, 10], [0, 0])}, "measured: the test has no reading"),
        ({"bulb": 255, "pile": {"bulb_spacing": "0.05 m"}}, "bulb_diameter: .*no cylinder"),
        ({"φ": 1, "loads": [100_000]}, r"loads\[0\]: .*cannot carry"),
        ({"φ": 0.1, "loads": [100_000]}, r"loads\[0\]: .*cannot carry"),
    ],
)
def test_impossible_input_is_refused_at_its_place(changes, message):
    assert re.search(message, refusal(in_sand(**changes)))


def test_any_accepted_input_gives_sound_settlements_or_a_physical_cause():
    random, solved = Random(4), 0
    causes = {"no_friction", "runaway", "bulbs_add_nothing", "averaging_above_head", "too_few_readings"}
    for _ in range(60):
        loads = sorted({spread_evenly_in_log(random, 0.1, 100_000) for _ in range(3)})
        optional = {
            "exponent": round(random.uniform(0.05, 0.95), 2),
            "compaction_ratio": spread_evenly_in_log(random, 1.05, 50),
            "averaging_depth": f"{spread_evenly_in_log(random, 0.1, 200)} m",
            "measured": readings(loads, sorted(spread_evenly_in_log(random, 0.01, 1000) for _ in loads)),
        }
        inputs = {key: value for key, value in optional.items() if random.random() < 0.4}
        if "measured" in inputs:
            inputs["calibration"] = "it"
        body = random_site_and_pile(random) | {"calculations": [settlement("it", "P", loads, **inputs)]}
        if solution := sound_or_refused(body, causes):
            found = results(solution, "it")
            assert found["equivalent_radius"] > 0
            for settlements in (found["settlement"], found.get("calibrated_settlement", [])):
                # One beyond the pile's length is None.
                possible = [own for own in settlements if own is not None]
                assert settlements[: len(possible)] == sorted(possible)
                assert all(0 <= own <= 120_000 for own in possible)
            solved += 1
    assert solved >= 30
