"""Expected values come from formulas 7.41 and 7.42 in plain arithmetic, one published Δs_p, and integration."""

import math
from random import Random

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from calcsheet.sheet.items import Table
from tests.solvers.footings.cases import at_boreholes, project, random_ground, soil, solved
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks
from tests.solvers.summation.elasticity import α_by_integration
from tests.support import refusal, results, solve, verdicts, warning_codes

PILE = {"type": "driven", "side": "300 mm", "length": "10 m"}
LAYERS = [soil(h=10, E=13), soil(h=200, E=26)]
G_1, G_2, K_ν = 5000, 10_000, 2.82 - 3.78 * 0.3 + 2.18 * 0.3**2
SCATTERED = [(0, 0), (1.2, 0), (0.3, 1.1), (2.4, 1.5), (9, 0)]


def grid(rows, columns, spacing=1.2):
    return {"grid": {"rows": rows, "columns": columns, "spacing": f"{spacing} m"}}


def placed(points):
    return {"positions": [{"x": f"{x:.6f} m", "y": f"{y:.6f} m"} for x, y in points]}


def group(plan, load, layers=LAYERS, pile=None, site=None, **keys):
    cap = {"type": "pile_cap", "pile": "P", **plan}
    body = project("group_settlement", layers, cap, site, {"load": f"{load} kN", **keys})
    return {"piles": {"P": PILE | (pile or {})}} | body


def single_pile(load):
    body = group(grid(1, 1), load) | {
        "calculations": [{"id": "c", "method": "pile_settlement", "pile": "P", "loads": [f"{load} kN"]}]
    }
    return solved(body)["settlement"][0]


def flexibility(points):
    """In mm/kN."""

    def δ(a):
        return max(0.17 * math.log(K_ν * G_1 * 10 / (2 * G_2 * a)), 0)

    own = single_pile(100) / 100
    return np.array([[own if i == j else 1000 * δ(math.dist(i, j)) / (G_1 * 10) for j in points] for i in points])


@pytest.mark.parametrize("plan", [grid(1, 1), grid(2, 2, 6)])
def test_piles_out_of_each_others_reach_settle_as_one_alone(plan):
    count = plan["grid"]["rows"] ** 2
    assert solved(group(plan, 400 * count))["settlement"] == pytest.approx(single_pile(400))


def test_a_flexible_cap_loads_its_piles_equally():
    expected = (flexibility(SCATTERED) @ np.full(5, 400)).max()
    assert solved(group(placed(SCATTERED), 2000, cap="flexible"))["settlement"] == pytest.approx(expected)


def test_a_rigid_cap_settles_its_piles_equally_and_carries_the_load():
    solution = solve(group(placed(SCATTERED), 2000))
    loads = np.array([row[5].value for row in blocks(solution, "c", Table)[-1].rows])
    assert loads.sum() == pytest.approx(2000)
    assert flexibility(SCATTERED) @ loads == pytest.approx(results(solution, "c")["settlement"])


def test_the_published_punching():
    """8.25828 mm, from github.com/lengochieu1211-sudo/hnl-pile-standards-ai."""
    body = group(grid(6, 6, 2), 200 * 11.5**2, [soil(h=10, E=20), soil(E=30)], {"side": "500 mm"})
    got = solved(body)
    assert got["punching_settlement"] == pytest.approx(8.25828, abs=1e-5)
    assert got["shaft_shortening"] == pytest.approx(1000 * 800 * (10 - 2) / (30e6 * 0.25))
    assert got["settlement"] == pytest.approx(got["block_settlement"] + 8.25828 + got["shaft_shortening"], abs=1e-4)


def test_the_block_agrees_with_the_integral():
    """The sides stand 1.5d outside the axes, and the soil above the cap is dug out."""
    b, l = 6 + 0.9, 9.6 + 0.9

    def σ_zp(z):
        return α_by_integration(b, l, z) * 25_000 / (b * l)

    H_c = brentq(lambda z: σ_zp(z) - (19 * (10 + z) - 9.81 * (7 + z)) / 2, 0.1, 50)
    got = solved(group(grid(6, 9), 25_000, pile={"head_depth": "2 m"}, site={"groundwater_depth": "5 m"}))
    assert got["compressible_depth"] == pytest.approx(H_c, abs=0.001)
    assert got["block_settlement"] == pytest.approx(800 * quad(σ_zp, 0, H_c)[0] / 26e3, rel=0.005)


def test_a_field_settles_the_same_wherever_it_stands_and_however_it_is_turned():
    cos, sin = math.cos(0.5), math.sin(0.5)
    points = [(50 + 1.2 * (i * cos - j * sin), 1.2 * (i * sin + j * cos)) for i in range(9) for j in range(4)]
    assert solved(group(placed(points), 15_000)) == pytest.approx(solved(group(grid(4, 9), 15_000)), rel=1e-4)


def test_the_count_chooses_the_model():
    assert "block_settlement" not in solved(group(grid(5, 5), 9000))
    assert "block_settlement" in solved(group(grid(2, 13), 9000))
    assert warning_codes(solve(group(grid(5, 5), 9000, model="block")), "c") == {"small-block"}


def test_a_field_that_fills_little_of_its_rectangle_is_pointed_out():
    corner = [(1.2 * i, 0) for i in range(15)] + [(0, 1.2 * j) for j in range(1, 15)]
    assert warning_codes(solve(group(placed(corner), 9000)), "c") == {"sparse-block"}


NO_CONSISTENCY = {key: value for key, value in soil().items() if key != "liquidity_index"}


@pytest.mark.parametrize(
    ("plan", "below", "keys", "code"),
    [
        (grid(6, 6), soil(), {"model": "influence"}, "large-group"),
        (grid(2, 2), soil("peat"), {}, "weak-soil-below-toe"),
        (grid(6, 6), soil("peat"), {}, "special-soil"),
        (grid(6, 6), soil(liquidity_index=1.2), {}, "fluid-soil"),
        (grid(6, 6), {key: own for key, own in soil(liquidity_index=1.2).items() if key != "soil"}, {}, "fluid-soil"),
        (grid(6, 6), NO_CONSISTENCY, {}, "missing_datum"),
        (grid(6, 6), soil("rock", E=5000), {}, "block-on-rock"),
    ],
)
def test_no_pass_outside_the_conditions(plan, below, keys, code):
    solution = solve(group(plan, 3000, [LAYERS[0], below], settlement_limit="10 cm", **keys))
    assert code in warning_codes(solution, "c")
    assert verdicts(solution, "c") == {"settlement": True, "applicability": False}


def test_a_mean_load_above_the_allowable_is_pointed_out():
    body = group(grid(2, 2), 8000)
    body["calculations"].insert(0, {"id": "capacity", "method": "pile_capacity", "pile": "P"})
    assert "load-above-allowable" in warning_codes(solve(body), "c")


def test_the_difference_between_boreholes():
    softer = [soil(h=10, E=8), soil(E=12)]
    alone = [solved(group(grid(2, 3), 2400, layers))["settlement"] for layers in (softer, LAYERS)]
    got = solved(at_boreholes(group(grid(2, 3), 2400), LAYERS, softer))
    assert got["relative_difference"] == pytest.approx((alone[0] - alone[1]) / 20_000)


@pytest.mark.parametrize("keys", [{}, {"model": "influence"}])
def test_a_thousand_piles_print_short_tables(keys):
    solution = solve(group(grid(25, 40), 400_000, **keys))
    assert 0 < sum(len(table.rows) for table in blocks(solution, "c", Table)) < 40


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (group(placed([(0, 0), (0.2, 0)]), 500), "overlap"),
        (group(grid(6, 6, 0.45), 9000), "1.5 diameters"),
        (group(grid(1, 1), 500, model="block"), "no equivalent block"),
        (group(grid(6, 6), 9000, cap="rigid"), "model: block"),
        (group(grid(6, 6), 9000, [soil(h=12)]), "compressible depth"),
    ],
)
def test_refusals_name_the_cause(body, words):
    assert words in refusal(body)


def test_any_accepted_input_gives_a_sound_result():
    random, answers = Random(74), 0
    for _ in range(40):
        layers, site = random_ground(random)
        side, length = spread_evenly_in_log(random, 0.1, 1.5), spread_evenly_in_log(random, 1, 100)
        rows, columns = random.randint(1, 8), random.randint(1, 8)
        plan = grid(rows, columns, round(side * spread_evenly_in_log(random, 1.1, 20), 2))
        load = round(rows * columns * spread_evenly_in_log(random, 0.1, 20_000), 1)
        keys = {"cap": random.choice(["rigid", "flexible"])} if rows * columns <= 25 else {}
        body = group(plan, load, layers, {"side": f"{side} m", "length": f"{length} m"}, site, **keys)
        causes = {"too_close", "no_rigid_solution", "solving.below_profile", "solving.toe_above_ground"}
        if solution := sound_or_refused(body, causes):
            answers += 1
            assert results(solution, "c")["settlement"] > 0
    assert answers > 20


@pytest.mark.parametrize(
    ("fill", "keys", "holds"), [(1, {}, True), (1.1, {}, False), (3, {"consolidated": True}, True)]
)
def test_a_small_group_under_more_than_a_metre_of_new_fill_is_outside_the_method(fill, keys, holds):
    """Clause 7.2.30."""
    site = {"level": "0 m", "graded_level": f"{fill} m"}
    body = group(grid(2, 2), 1000, pile={"head_level": "0 m"}, site=site, settlement_limit="10 cm", **keys)
    solved(body)
    assert all(verdicts(solve(body), "c").values()) is holds


def test_a_field_does_not_pass_on_the_closer_of_two_spacings():
    """Formulas 7.46 to 7.49 in plain arithmetic, at a = 1 m and at the side of the mean cell."""
    plan, area = placed([(x, 1.9 * y) for x in range(6) for y in range(5)]), 5.9 * 8.5

    def cell(a, p=9000 / area):
        uniform, free = math.pi * 0.91 * p * (a - 0.45) / (4 * 26_000), 0.91 * (1 - 0.3 / a) * p * a**2 / (0.3 * 26_000)
        return 1e3 * (uniform / (uniform / free / 2 + 0.5) + p * a**2 * (10 - a) / (30e6 * 0.09))

    got = solved(group(plan, 9000))
    assert got["settlement"] == pytest.approx(got["block_settlement"] + cell(1))
    at_mean = got["block_settlement"] + cell(math.sqrt(area / 30))
    for margin in (-0.01, 0.01):
        body = group(plan, 9000, settlement_limit=f"{at_mean + margin:.3f} mm")
        solved(body)
        assert verdicts(solve(body), "c") == {"settlement": True} | ({"applicability": False} if margin < 0 else {})
