"""Expected values come from a published case, from statics, and from the numbers in clauses 7.1.11 and 8.13."""

from random import Random

import pytest

from calcsheet.sheet.items import Table
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

CLAY = {"soil": "clay", "thickness": "30 m", "liquidity_index": 0.2, "unit_weight": "20 kN/m3"}
BORED = {"type": "bored", "side": None, "diameter": "800 mm"}
W = 25 * 0.09 * 10


def grid(rows, columns, spacing=1):
    return {"grid": {"rows": rows, "columns": columns, "spacing": f"{spacing} m"}}


def plan(*points):
    return {"positions": [{"x": f"{x} m", "y": f"{y} m"} for x, y in points]}


def load(force, name="1", wind=False, **others):
    units = {key: f"{value} kN*m" if "moment" in key else f"{value} kN" for key, value in others.items()}
    return {"name": name, "force": f"{force} kN", "wind_or_crane": wind, **units}


def project(cap, combinations, pile=None, site=None, capacity=None, **keys):
    pile = {"type": "driven", "side": "300 mm", "length": "10 m", **(pile or {})}
    group = {"foundation": "F", "capacity_from": "down", "combinations": combinations, **keys}
    return {
        "site": {"groundwater_depth": "none", "layers": [CLAY], **(site or {})},
        "piles": {"P": {key: value for key, value in pile.items() if value}},
        "foundations": {"F": {"type": "pile_cap", "pile": "P", **cap}},
        "calculations": [
            {"id": "down", "method": "pile_capacity", "pile": "P", **(capacity or {})},
            *([{"id": "up", "method": "pile_uplift", "pile": "P"}] if "uplift_from" in keys else []),
            {"id": "c", "method": "pile_group", **group},
        ],
    }


def solved(body, files=None):
    solution = solve(body, files)
    assert_sound(solution)
    return results(solution, "c")


def condition(body, name):
    """The check's demand and supply, and the solution."""
    solution = solve(body)
    assert_sound(solution)
    check = next(own for own in solution.calculations["c"].sheet.checks if own.name == name)
    return check.inequality.demand.value, check.inequality.supply.value, solution


def test_the_published_loads_of_eight_piles():
    """From github.com/batuoc263/calc-report, which prints them to the kilonewton."""
    points = [(0, 0), (3, 0), (3, 1.8), (0, 1.8), (1.5, 0), (1.5, 1.8), (0.75, 0.9), (2.25, 0.9)]
    cap = plan(*((x - 1.5, round(y - 0.9, 1)) for x, y in points))
    got = solved(project(cap, [load(5000, moment_x=120, moment_y=150)]))
    assert got["pile_loads"] == pytest.approx([581, 625, 669, 625, 603, 647, 614, 636], abs=0.5)


def test_the_piles_balance_any_load_on_any_plan():
    random = Random(15)
    for _ in range(10):
        cells = random.sample([(x, y) for x in range(-3, 5) for y in range(-2, 6)], random.choice([3, 4, 7, 40]))
        points = [(round(x + random.random() / 2, 2), round(y + random.random() / 2, 2)) for x, y in cells]
        N, M_x, M_y, Q_x, Q_y = (random.randint(-900, 900) for _ in range(5))
        cap = plan(*points) | {"cap_weight": "120 kN", "cap_height": "1.5 m"}
        got = solved(project(cap, [load(N, moment_x=M_x, moment_y=M_y, shear_x=Q_x, shear_y=Q_y)]))
        loads = [own - 120 / len(points) for own in got["pile_loads"]]
        assert sum(loads) == pytest.approx(N, abs=1e-5)
        assert sum(own * x for own, (x, _) in zip(loads, points, strict=True)) == pytest.approx(M_y + 1.5 * Q_x)
        assert sum(own * y for own, (_, y) in zip(loads, points, strict=True)) == pytest.approx(M_x + 1.5 * Q_y)
        assert got["max_load"] == pytest.approx(max(got["pile_loads"]) + 1.1 * W)
        assert got["min_load"] == pytest.approx(min(got["pile_loads"]) + 0.9 * W)
        assert got["shear"] == pytest.approx(abs(complex(Q_x, Q_y)) / len(points))


@pytest.mark.parametrize(
    ("cap", "along", "across"),
    [
        (grid(1, 2, 2), {"moment_y": 100}, {"moment_x": 5}),
        (grid(2, 1, 2), {"moment_x": 100}, {"moment_y": 5}),
        (plan((-0.6, -0.8), (0.6, 0.8)), {"moment_y": 60, "moment_x": 80}, {"moment_y": 64, "moment_x": 77}),
    ],
)
def test_a_row_takes_a_moment_along_its_line_and_none_about_it(cap, along, across):
    assert solved(project(cap, [load(400, **along)]))["pile_loads"] == pytest.approx([150, 250])
    assert not warning_codes(solve(project(cap, [load(400, **along)])), "c")
    loads = [load(400, **(along | across))]
    assert solved(project(cap, loads))["pile_loads"] == pytest.approx([150, 250])
    assert verdicts(solve(project(cap, loads)), "c")["applicability"] is False
    assert all(verdicts(solve(project(cap, loads, tied=True)), "c").values())


@pytest.mark.parametrize(("force", "factor"), [(500, 1.4), (590, 1.6)])
def test_a_lone_pile_under_more_than_600_kn_takes_the_larger_factor(force, factor):
    _, supply, solution = condition(project(grid(1, 1), [load(force, wind=True)]), "capacity")
    assert supply == pytest.approx(results(solution, "down")["capacity"] / factor)


def test_a_lone_pile_off_the_origin_has_a_moment():
    assert warning_codes(solve(project(plan((0.1, 0)), [load(300)])), "c") == {"moment-not-carried"}


@pytest.mark.parametrize(
    ("cap", "combinations", "governing", "overload"),
    [
        (grid(3, 3), [load(3600, wind=True, moment_y=600)], 500, 1.2),
        (grid(3, 3), [load(3600, wind=True, moment_y=60)], 400, 1),
        (grid(1, 3), [load(1200, wind=True, moment_y=20)], 400, 1),
        (grid(2, 3), [load(2400, wind=True)], 400, 1.2),
        (grid(2, 2), [load(2000, wind=True), load(1800, "2")], 450, 1),
    ],
)
def test_wind_allows_a_fifth_more_on_the_outline_alone(cap, combinations, governing, overload):
    body = project(cap, combinations, capacity={"importance_factor": 1.1})
    demand, supply, solution = condition(body, "capacity")
    assert demand == pytest.approx(1.1 * (governing + 1.1 * W))
    assert supply == pytest.approx(overload * results(solution, "down")["capacity"] / 1.4)


@pytest.mark.parametrize(("share", "ending"), [(0.99, "carried"), (1.1, "carried_with_overload"), (1.21, "overloaded")])
def test_the_conclusion_says_when_it_relies_on_the_overload(share, ending):
    allowable = results(solve(project(grid(2, 2), [load(100)])), "down")["allowable_load"]
    solution = solve(project(grid(2, 2), [load(round(4 * (share * allowable - 1.1 * W)), wind=True)]))
    assert solution.calculations["c"].sheet.conclusions[-1].key == f"conclusions.{ending}"


@pytest.mark.parametrize(("count", "factor"), [(5, 1.75), (6, 1.65), (11, 1.55), (21, 1.4)])
def test_uplift_takes_its_factor_from_the_count_of_piles_and_a_buoyant_weight(count, factor):
    combinations = [load(-100 * count), load(10, "2")]
    body = project(grid(1, count), combinations, site={"groundwater_depth": "9 m"}, uplift_from="up")
    demand, supply, solution = condition(body, "uplift")
    assert demand == pytest.approx(100 - 0.9 * (25 - 9.81) * 0.9)
    assert supply == pytest.approx(results(solution, "up")["capacity"] / factor)


def test_tension_never_passes_without_an_uplift_capacity():
    solution = solve(project(grid(2, 2), [load(-400)]))
    assert verdicts(solution, "c")["uplift"] is False
    assert warning_codes(solution, "c") == {"all-pulled"}


RIT = {"type": "rit", "side": None, "diameter": "300 mm", "bulb_diameter": "600 mm", "bulb_count": 2}
ROCK = {"soil": "rock", "thickness": "5 m", "tip_resistance": "20 MPa"}


@pytest.mark.parametrize(
    ("keys", "least"),
    [
        ({}, 0.9),
        ({"site": {"layers": [CLAY | {"thickness": "10 m"}, ROCK]}}, 0.45),
        ({"pile": BORED}, 1.8),
        ({"pile": BORED | {"diameter": "250 mm"}, "capacity": {"installation": "injected"}}, 0.75),
        ({"pile": RIT}, 1.1),
        ({"pile": RIT, "site": {"layers": [CLAY | {"liquidity_index": 0.3}]}}, 1.6),
    ],
)
def test_spacing_follows_clause_8_13(keys, least):
    for spacing, ok in ((least - 0.0004, True), (least - 0.001, False)):
        assert verdicts(solve(project(grid(2, 2, round(spacing, 4)), [load(100)], **keys)), "c")["spacing"] is ok


def test_piles_at_the_least_spacing_do_not_count_as_fully_used():
    checks = solve(project(grid(2, 2, 0.9), [load(100)])).calculations["c"].sheet.checks
    assert [own.name for own in checks if own.utilisation] == ["capacity"]


def test_class_three_may_not_share_a_horizontal_load_equally():
    body = project(grid(2, 2) | {"cap_height": "1 m"}, [load(400, shear_x=10)])
    about = {"calcsheet": 1, "project": {"title": "T", "structure_class": "КС-3"}}
    assert "class-three" in warning_codes(solve(about | body), "c")


def from_file(text):
    return project(grid(2, 2) | {"cap_height": "1 m"}, "loads.csv"), {"loads.csv": text.encode()}


@pytest.mark.parametrize(
    "text",
    [
        "name,force [kN],moment_x [kN*m],moment_y [kN*m],shear_x [kN],shear_y [kN]\nA,400,10,40,20,10",
        "№ РСН;N, кН;Mx, кН·м;My, кН·м;Qx, кН;Qy, кН;Ветер\n1;400,0;10;40;20;10;да",
        "Сочетание;Qy (кН);Qx (кН);My (кН*м);Mx (кН*м);N (кН)\n1,35G+Q;10;20;40;10;400",
        "Load case,Fx [kN],Fy [kN],Fz [kN],Mx [kNm],My [kNm]\nULS1,20,10,400,10,40",
    ],
)
def test_combinations_from_a_frame_programs_table(text):
    assert solved(*from_file(text))["pile_loads"] == pytest.approx([60, 120, 80, 140])


@pytest.mark.parametrize("heading", ["Qz, кН", "M2, кН·м", "Момент, тс·м", "Mz, кН·м"])
def test_a_load_in_a_column_of_another_name_is_never_dropped(heading):
    assert heading in refusal(*from_file(f"РСН;N, кН;My, кН·м;{heading}\n1;400;40;25"))


def test_a_thousand_combinations_on_a_thousand_piles_print_short_tables():
    rows = [f"{index},{300_000 + index},{index * 100}" for index in range(1000)]
    text = "\n".join(["name,N [kN],My [kN*m]", *rows])
    solution = solve(project(grid(25, 40), "loads.csv"), {"loads.csv": text.encode()})
    assert results(solution, "c")["max_load"] == pytest.approx(300.999 + 99_900 * 19.5 / 133_250 + 1.1 * W)
    tables = [block for block in solution.calculations["c"].sheet.body if isinstance(block, Table)]
    assert sum(len(table.rows) for table in tables) < 45


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (project(grid(2, 2), [load(400, shear_x=5)]), "cap_height"),
        (project(grid(2, 2, 0.2), [load(400)]), "overlap"),
        (project(grid(2, 2), [load(400)], uplift_from="down"), "pile_uplift"),
        (project(grid(2, 2), [load(400)], uplift_from="up", capacity_from="up"), "in compression"),
    ],
)
def test_refusals_name_the_cause(body, words):
    assert words in refusal(body)


def test_the_capacity_must_be_that_of_the_caps_pile():
    body = project(grid(2, 2), [load(400)], capacity={"pile": "long"})
    body["piles"]["long"] = body["piles"]["P"] | {"length": "12 m"}
    assert "is of pile long" in refusal(body)


def test_any_accepted_input_is_solved_or_refused_for_its_cause():
    random, count = Random(3), 0

    def signed(low, high):
        return random.choice([-1, 0, 1, 1]) * spread_evenly_in_log(random, low, high)

    for _ in range(16):
        scattered = plan(*((signed(0.001, 1000), signed(0.001, 1000)) for _ in range(random.randint(1, 5))))
        regular = grid(random.randint(1, 7), random.randint(1, 7), spread_evenly_in_log(random, 0.1, 50))
        cap = random.choice([scattered, regular]) | {"cap_height": f"{random.choice([0, 0.5, 10])} m"}
        keys = ("moment_x", "moment_y", "shear_x", "shear_y")
        combinations = [
            load(signed(0.1, 1e7), str(index), random.random() < 0.5, **{key: signed(0.01, 1e7) for key in keys})
            for index in range(3)
        ]
        count += bool(sound_or_refused(project(cap, combinations, uplift_from="up"), {"piles_overlap"}))
    assert count > 8


@pytest.mark.parametrize(("x", "y", "is_warned"), [(0, 0, False), (12, 0, True), (0, -6, True)])
def test_a_plan_in_the_buildings_axes_warns(x, y, is_warned):
    solution = solve(project(plan((x, y), (x + 1, y), (x, y + 1)), [load(300)]))
    assert_sound(solution)
    assert ("origin-outside" in warning_codes(solution, "c")) is is_warned


@pytest.mark.parametrize(
    ("force", "keys", "is_proved"), [(1600, {}, True), (2400, {}, False), (2400, {"plunged": False}, True)]
)
def test_no_pass_rests_on_a_test_that_may_have_plunged(force, keys, is_proved):
    """At 20 mm the test gives about 820 kN, or 600 kN if it plunged: 4 piles then carry 2,700 kN, or only 1,900 kN."""
    curve = [(200, 1), (400, 2), (600, 3), (900, 26)]
    measured = [{"load": f"{P} kN", "settlement": f"{s} mm"} for P, s in curve]
    test = {"method": "load_test", "measured": measured, "settlement_limit": "100 mm", **keys}
    solution = solve(project(grid(2, 2), [load(force)], capacity=test))
    assert_sound(solution)
    assert verdicts(solution, "c")["capacity"]
    assert solution.ok == is_proved
    assert ("capacity-in-doubt" in warning_codes(solution, "c")) != is_proved
