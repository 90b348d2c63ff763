"""Expected values are read off the records, or are those of an exact hyperbola."""

import random
from functools import partial

import pytest

from calcsheet.language.wording import Wording
from calcsheet.sheet.figures import Chart
from calcsheet.sheet.items import Figure, Paragraph, Table
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

PILE = {"type": "driven", "side": "300 mm", "length": "13.5 m"}
CURVE = [(200, 1), (400, 3), (600, 6), (800, 14), (1000, 30), (1200, 70)]


def project(record, limit="10 cm", pile=PILE, **inputs):
    """The record is a file's name, or pairs of a load in kN and a settlement in mm."""
    if not isinstance(record, str):
        record = [{"load": f"{load} kN", "settlement": f"{settlement} mm"} for load, settlement in record]
    calculation = {"id": "test", "method": "load_test", "measured": record, "settlement_limit": limit, **inputs}
    return {"piles": {"P": pile}, "calculations": [{**calculation, "pile": "P"}]}


def found(*args, **inputs):
    return results(solve(project(*args, **inputs)), "test")


@pytest.mark.parametrize(
    ("limit", "capacity"), [("10 cm", 875), ("7 cm", 800), ("20 cm", 1050), ("40 cm", 1050), ("35 cm", 1050)]
)
def test_the_capacity_is_read_at_a_fifth_of_the_limit_and_at_most_40_mm(limit, capacity):
    """Read off CURVE at 20, 14 and 40 mm."""
    solution = solve(project(CURVE, limit))
    values = results(solution, "test")
    assert (values["capacity"], values["allowable_load"]) == pytest.approx((capacity, capacity / 1.2))
    assert not warning_codes(solution, "test")


def test_a_settlement_reached_exactly_on_the_last_step_counts():
    solution = solve(project(CURVE[:4], "7 cm", design_load="500 kN"))
    assert (verdicts(solution, "test"), warning_codes(solution, "test")) == ({"capacity": True}, set())


@pytest.mark.parametrize("seed", range(10))
def test_unloading_cycles_and_repeated_readings_change_nothing(seed):
    chance, record = random.Random(seed), [(0, 0)]
    for load, settlement in CURVE:
        record += [(load, round(settlement * share, 3)) for share in (0.8, 0.9)[: chance.randrange(3)]]
        record.append((load, settlement))
        if chance.random() < 0.6:
            cycle = [(load / 2, 0.9), (0, 0.6), (load / 2, 0.8), (load, 1.05), (load, 1.1)]
            record += [(own, round(settlement * share, 3)) for own, share in cycle]
    solution = solve(project(record))
    assert results(solution, "test") == found(CURVE)
    whole = blocks(solution, "test", Figure)[0].graphic.series[0].points
    assert [value for point in whole[-len(record) :] for value in point] == pytest.approx(sum(record, ()))
    assert_sound(solution)


def test_plunging_gives_the_step_before_the_last_unless_the_settlement_came_earlier():
    assert found(CURVE[:5], plunged=True)["capacity"] == 800
    assert found([*CURVE[:4], (0, 11)], plunged=True)["capacity"] == 600
    assert found(CURVE, plunged=True)["capacity"] == pytest.approx(875)


def test_the_settlement_under_the_design_load_is_read_from_the_steady_steps():
    for load, settlement in ((100, 0.5), (500, 4.5), (1000, 30), (1100, None)):
        assert found(CURVE, plunged=True, design_load=f"{load} kN")["design_settlement"] == settlement


def test_a_test_stopped_early_gives_its_largest_load_and_a_warning():
    solution = solve(project(CURVE[:3]))
    assert results(solution, "test")["capacity"] == 600
    assert warning_codes(solution, "test") == {"settlement-not-reached"}


@pytest.mark.parametrize(("computed", "ok"), [("400 kN", True), ("401 kN", False)])
def test_a_test_stopped_early_must_have_gone_to_one_and_a_half_times_the_computed_capacity(computed, ok):
    solution = solve(project(CURVE[:3], design_load="300 kN", computed_capacity=computed))
    assert verdicts(solution, "test") == {"capacity": True, "test_load": ok} | ({} if ok else {"applicability": False})
    said = [own.key for own in solution.calculations["test"].sheet.conclusions]
    assert ("conclusions.load_carried" in said) == ok
    assert_sound(solution)


@pytest.mark.parametrize("steps", [2, 8, 200])
def test_chin_recovers_the_asymptote_of_an_exact_hyperbola(steps):
    loads = [1200 * index / steps for index in range(1, steps + 1)]
    solution = solve(project([(load, f"{0.005 * load / (1 - load / 1500):.9f}") for load in loads]))
    assert results(solution, "test")["chin_load"] == pytest.approx(1500, rel=1e-6)
    assert_sound(solution)


def test_chin_fits_only_the_loads_from_chin_from():
    """The last two points of CURVE lie on a hyperbola with an asymptote of 40/(70/1200 − 30/1000) kN."""
    assert found(CURVE, chin_from="1000 kN")["chin_load"] == pytest.approx(40 / (70 / 1200 - 30 / 1000))


@pytest.mark.parametrize(
    "record",
    [[(100, 0.7), (200, 1.4), (300, 2.1)], [(200, 2), (300, 2.5)], [(100, 1)], [(200, 0), (300, 0)], [(2, 1), (3, 1)]],
    ids=["straight", "stiffening", "one step", "no settlement", "equal settlements"],
)
def test_chin_is_null_without_an_asymptote(record):
    assert found(record)["chin_load"] is None


def test_davisson_is_where_the_curve_meets_the_offset_line():
    """The line is s = 6.3 + 0.005·P in mm and kN, and the curve there s = 6 + 0.04·(P − 600)."""
    assert found(CURVE)["davisson_load"] == pytest.approx((6.3 - 6 + 24) / 0.035)
    assert found(CURVE[:3])["davisson_load"] is None


def test_davisson_takes_the_area_of_a_steel_section():
    """The line is s = 6.3 + 13.5·P/(200·10) in mm and kN."""
    steel = {**PILE, "modulus": "200 GPa"}
    solution = solve(project(CURVE, pile={**steel, "area": "100 cm2"}))
    assert results(solution, "test")["davisson_load"] == pytest.approx((6.3 - 6 + 24) / (0.04 - 0.00675))
    assert not warning_codes(solution, "test")
    assert_sound(solution)
    assert warning_codes(solve(project(CURVE, pile=steel)), "test") == {"section-taken-as-solid"}


@pytest.mark.parametrize(
    "last",
    [[(800, 24)], [(800, 11), (800, 12), (720, 14.5)], [(800, 8), (800, 12), (800, 20.5)]],
    ids=["jump", "load falls", "keeps sinking"],
)
def test_no_check_passes_on_a_step_that_looks_like_a_plunge(last):
    """Had the pile plunged, it would carry 600/1.2 = 500 kN."""
    record = partial(project, [*CURVE[:3], *last], computed_capacity="400 kN")
    for load, is_decisive in (("490 kN", False), ("510 kN", True)):
        solution = solve(record(design_load=load))
        assert "looks-like-plunge" in warning_codes(solution, "test")
        assert solution.ok != is_decisive
        assert_sound(solution)
    stated = solve(record(design_load="510 kN", plunged=False))
    assert stated.ok and "looks-like-plunge" not in warning_codes(stated, "test")


def test_settlements_that_do_not_count_from_the_start_pass_nothing():
    solution = solve(project([(200, 9), (400, 4), (600, 12), (800, 25)], design_load="300 kN"))
    assert verdicts(solution, "test") == {"capacity": True, "applicability": False}


def test_without_a_pile_there_is_no_davisson_load():
    body = project(CURVE)
    del body["calculations"][0]["pile"]
    solution = solve(body)
    assert set(results(solution, "test")) == {"capacity", "allowable_load", "chin_load"}
    assert_sound(solution)


@pytest.mark.parametrize(
    ("record", "code"),
    [
        ([(500, 25), (600, 50)], "reached-on-first-step"),
        ([(200, 3), (400, 2), (600, 25)], "settlement-decreases"),
        ([(200, 3), (400, 8), (320, 45)], "settlement-off-curve"),
    ],
)
def test_an_odd_record_is_pointed_out(record, code):
    assert warning_codes(solve(project(record)), "test") - {"settlement-not-reached", "looks-like-plunge"} == {code}


@pytest.mark.parametrize(
    ("record", "inputs", "words"),
    [
        ([(0, 0)], {}, "no reading with a load"),
        (CURVE[:1], {"plunged": True}, "very first step"),
        (CURVE[:3], {"design_load": "300 kN"}, "give computed_capacity"),
    ],
)
def test_refusals(record, inputs, words):
    assert words in refusal(project(record, **inputs))


def test_a_loggers_readings_are_all_used_but_summarised_saying_so():
    """3,000 steps up and 1,000 down pass every limit on what is tabulated and drawn."""
    loads = [index * 0.4 for index in (*range(1, 3001), *range(2999, 1999, -1))]
    lines = [f"{load:.3f},{0.005 * load / (1 - load / 1500):.7f}" for load in loads]
    solution = solve(project("log.csv"), {"log.csv": "\n".join(["load [kN],settlement [mm]", *lines]).encode()})
    values = results(solution, "test")
    assert values["capacity"] == pytest.approx(20 / (0.005 + 20 / 1500))
    assert values["chin_load"] == pytest.approx(1500)
    assert all(len(table.rows) <= 100 for table in blocks(solution, "test", Table))
    charts = [figure.graphic for figure in blocks(solution, "test", Figure) if isinstance(figure.graphic, Chart)]
    assert max(len(series.points) for chart in charts for series in chart.series) <= 2000
    wording = Wording("en", "methods/load_test")
    summary = blocks(solution, "test", Paragraph)[0].text
    assert "summarised" in wording.plain(summary)
    assert summary.values == {"readings": 4000, "steps": 2985}
    assert_sound(solution)


def test_any_accepted_record_gives_a_sound_result_or_names_the_physical_cause():
    chance, solved = random.Random(13), 0
    drawn = partial(spread_evenly_in_log, chance, digits=6)
    for _ in range(80):
        count = chance.choice([1, 2, 3, 6, 12, 45])
        loads = [drawn(0.01, 1e5) * (chance.random() > 0.1) for _ in range(count)]
        settlements = [drawn(0.01, 1000) * (chance.random() > 0.1) for _ in range(count)]
        if chance.random() < 0.6:
            loads, settlements = sorted(loads), sorted(settlements)
        record = list(zip(loads, settlements, strict=True))
        pile = {"type": "rit", "diameter": f"{drawn(20, 2000)} mm", "length": f"{drawn(0.3, 120)} m"}
        pile |= {"bulb_diameter": "2.1 m", "bulb_count": 1}
        inputs = {"plunged": chance.random() < 0.3, "design_load": "100 kN", "computed_capacity": "150 kN"}
        body = project(record, f"{drawn(1, 1000)} mm", pile, **inputs)
        if solution := sound_or_refused(body, {"plunged_at_once", "no_load", "both_ways"}):
            assert 0 < results(solution, "test")["capacity"] <= max(loads)
            solved += 1
    assert solved > 55
