"""Expected values come from tables Б.1 and Б.2, the published A₀ = 2.441, B₀ = 1.621, C₀ = 1.751, and beam theory."""

import math
from random import Random

import pytest

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

STRENGTH = {"unit_weight": "19 kN/m3", "friction_angle": "20 deg", "cohesion": "20 kPa"}
LOAM = {"soil": "loam", "liquidity_index": 0.25, "thickness": "30 m", **STRENGTH}
EI, B_P = 30e6 * 0.3**4 / 12, 0.95


def alpha(K=5000):
    return (K * B_P / EI) ** 0.2


def project(layers=(LOAM,), pile=None, site=None, **keys):
    pile = {"type": "driven", "side": "300 mm", "length": "10 m", **(pile or {})}
    return {
        "site": {"groundwater_depth": "none", "layers": list(layers), **(site or {})},
        "piles": {"P": {key: value for key, value in pile.items() if value}},
        "calculations": [{"id": "c", "method": "pile_lateral", "pile": "P", "shear": "10 kN", **keys}],
    }


def solved(body):
    solution = solve(body)
    assert_sound(solution)
    return results(solution, "c")


def printed(body):
    return {line.symbol: line.value for line in solve(body).calculations["c"].sheet.lines()}


def test_a_long_pile_with_a_free_head():
    got, α = solved(project(moment="5 kN*m")), alpha()
    assert got["displacement"] == pytest.approx(1e3 * (24.41 / α**3 + 5 * 1.621 / α**2) / EI, rel=0.006)
    assert got["rotation"] == pytest.approx((16.21 / α**2 + 5 * 1.751 / α) / EI, rel=0.006)
    assert got["fixity_length"] == pytest.approx(2 / α)


def test_a_fixed_head_takes_the_largest_moment():
    got = solved(project(head="fixed"))
    assert got["max_moment"] == pytest.approx(10 * 1.621 / 1.751 / alpha(), rel=0.006)
    assert got["rotation"] == 0


@pytest.mark.parametrize("keys", [{}, {"moment": "-40 kN*m"}, {"head": "fixed"}])
@pytest.mark.parametrize("length", ["4 m", "12 m"])
def test_with_a_free_length_the_printed_closed_form_agrees_with_the_springs(keys, length):
    body = project(pile={"head_level": "102 m", "length": length}, site={"level": "100 m"}, **keys)
    got, lines = solved(body), printed(body)
    assert got["displacement"] == pytest.approx(1e3 * abs(lines["u′"]), rel=0.015)
    assert got["fixity_length"] == pytest.approx(2 + 2 / alpha())
    assert lines["M_1"] == pytest.approx(lines["M_2"])


@pytest.mark.parametrize(
    ("soil", "K"),
    [
        ({"soil": "clay", "liquidity_index": -0.3}, 6000),
        ({"soil": "loam", "liquidity_index": 0.875}, 1850),
        ({"soil": "sandy_loam", "liquidity_index": -0.1}, 4000),
        ({"soil": "sandy_loam", "liquidity_index": 0.75}, 2350),
        ({"soil": "fine_sand", "void_ratio": 0.675}, 5000),
        ({"soil": "coarse_sand", "void_ratio": 0.4}, 10000),
        ({"soil": "silty_sand"}, 2350),
        ({"soil": "gravel"}, 16750),
        ({"soil": "peat", "lateral_stiffness": "300 kN/m4"}, 300),
    ],
)
def test_table_b1(soil, K):
    assert solved(project([{"thickness": "30 m", **STRENGTH, **soil}]))["fixity_length"] == pytest.approx(2 / alpha(K))


@pytest.mark.parametrize(
    "soil",
    [
        {"soil": "fill"},
        {"soil": "fine_sand", "void_ratio": 0.76},
        {"soil": "fine_sand", "density": "loose"},
        {"soil": "sandy_loam", "liquidity_index": 0.8},
        {"soil": "clay", "liquidity_index": 1.1},
    ],
)
def test_soils_outside_the_table_need_their_own_stiffness(soil):
    assert "lateral_stiffness" in refusal(project([{"thickness": "30 m", **STRENGTH, **soil}]))


def in_group(rows, columns, spacing):
    cap = {"type": "pile_cap", "pile": "P", "grid": {"rows": rows, "columns": columns, "spacing": f"{spacing} m"}}
    return project(foundation="F") | {"foundations": {"F": cap}}


@pytest.mark.parametrize(
    ("grid", "factor"),
    [((3, 3, 0.9), 0.539), ((1, 5, 1.05), (0.626 + 0.585 + 0.713 + 0.673) / 4), ((1, 2, 3), 0.881), ((1, 1, 1), 1)],
)
def test_table_b2(grid, factor):
    assert solved(in_group(*grid)) == pytest.approx(solved(project(group_factor=factor)))
    assert solved(in_group(*grid))["fixity_length"] == pytest.approx(2 / alpha(5000 * factor))


def test_the_limit_of_formula_b8_is_buoyant_and_counts_from_the_head():
    lines = printed(project(pile={"head_depth": "2 m"}, site={"groundwater_depth": "0 m"}, thrust=True))
    φ, z = math.radians(20), 0.85 / alpha()
    assert lines["σ_u"] == pytest.approx(0.7 * 0.25 * 4 / math.cos(φ) * (9.19 * z * math.tan(φ) + 0.6 * 20), rel=1e-3)


def test_a_short_pile_is_checked_at_a_third_of_its_length_and_at_the_toe():
    sheet = solve(project(pile={"length": "3 m"})).calculations["c"].sheet
    assert [line.value for line in sheet.lines() if line.symbol == "z"] == [1, 3]


def test_no_check_passes_once_the_soil_yields():
    keys = {"shear": "30 kN", "displacement_limit": "50 mm", "rotation_limit": 0.001}
    expected = {"soil_pressure": False, "displacement": True, "rotation": False, "applicability": False}
    assert verdicts(solve(project(**keys)), "c") == expected
    assert verdicts(solve(project(**keys, duration_factor=1)), "c")["soil_pressure"]


def test_a_weak_layer_away_from_the_checked_depth_is_pointed_out():
    weak = LOAM | {"thickness": "0.6 m", "friction_angle": "5 deg", "cohesion": "2 kPa"}
    assert warning_codes(solve(project([weak, LOAM])), "c") == {"weak-layer"}


def test_class_three_needs_more_than_springs():
    body = {"calcsheet": 1, "project": {"title": "T", "structure_class": "КС-3"}} | project()
    assert verdicts(solve(body), "c") == {"soil_pressure": True, "applicability": False}


def test_the_moment_and_the_length_to_fixity_are_the_largest_at_any_borehole():
    """A soft crust moves the head most, and softer ground at depth gives the longer length to fixity."""

    def ground(*pairs):
        layers = [LOAM | {"thickness": f"{h} m", "lateral_stiffness": f"{K} kN/m4"} for h, K in pairs]
        return {"level": "0 m", "layers": layers}

    body = project()
    body["site"] = {
        "groundwater_depth": "none",
        "boreholes": {"A": ground((2, 50), (20, 30000)), "B": ground((20, 4000))},
    }
    alone = [solved(body | {"calculations": [body["calculations"][0] | {"boreholes": [name]}]}) for name in "AB"]
    assert alone[0]["displacement"] > alone[1]["displacement"]
    assert alone[0]["fixity_length"] < alone[1]["fixity_length"]
    for name in ("displacement", "max_moment", "fixity_length"):
        assert solved(body)[name] == max(own[name] for own in alone)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (project(head="fixed", moment="1 kN*m"), "head: fixed"),
        (project(shear="0 kN"), "both zero"),
        (project(pile={"area": "0.01 m2"}), "bending_stiffness"),
        (in_group(5, 5, 1), "group_factor"),
        (in_group(2, 2, 0.8), "group_factor"),
    ],
)
def test_refusals_name_the_cause(body, words):
    assert words in refusal(body)


def test_any_accepted_input_gives_a_sound_result():
    random = Random(7)
    for _ in range(16):
        soil = LOAM | {
            "friction_angle": f"{random.choice([0, 5, 45])} deg",
            "cohesion": f"{random.choice([0, 90])} kPa",
        }
        layers = [
            soil | {"thickness": f"{h} m", "lateral_stiffness": f"{spread_evenly_in_log(random, 50, 5e5)} kN/m4"}
            for h in (spread_evenly_in_log(random, 0.01, 20), spread_evenly_in_log(random, 0.01, 20), 200)
        ]
        length = spread_evenly_in_log(random, 0.3, 120)
        width = {random.choice(["side", "diameter"]): f"{spread_evenly_in_log(random, 20, 1500)} mm"}
        pile = {"side": None, "length": f"{length} m"} | width
        pile["head_level"] = f"{random.choice([0, -3, round(length * random.uniform(0, 0.9), 2)])} m"
        moment = {"moment": f"{random.choice([1, -1]) * spread_evenly_in_log(random, 0.01, 1e5)} kN*m"}
        keys = random.choice([{}, {"head": "fixed"}, moment, moment | {"shear": "0 kN"}])
        keys = {"shear": f"{spread_evenly_in_log(random, 0.01, 20_000)} kN"} | keys
        stiffness = {"bending_stiffness": f"{spread_evenly_in_log(random, 1, 1e10)} kN*m2"}
        factors = {"group_factor": spread_evenly_in_log(random, 0.05, 1), "importance_factor": 2, "thrust": True}
        keys |= random.choice([{}, stiffness, factors])
        site = {"level": "0 m", "groundwater_depth": random.choice(["none", "0 m", "2 m"])}
        assert sound_or_refused(project(layers, pile, site, **keys), set())


@pytest.mark.parametrize("pile", [{"modulus": "206 GPa"}, {"closed_end": True}, {"closed_end": "false"}])
def test_a_tube_is_never_taken_for_a_solid_section(pile):
    assert "give bending_stiffness" in refusal(project(pile=pile))
    assert solved(project(pile=pile, bending_stiffness=f"{EI:g} kN*m2")) == pytest.approx(solved(project()))


def test_table_B1_has_gravel_with_a_sandy_filler_only():
    assert "clayey filler" in refusal(project([LOAM | {"soil": "gravel"}]))
    named = {"soil": "gravel", "thickness": "30 m", "name": "Гравийный грунт с суглинистым заполнителем"}
    assert "clayey filler" in refusal(project([named]))


@pytest.mark.parametrize(("length", "is_warned"), [(2.6, True), (2.7, False)])
def test_a_point_of_fixity_below_the_toe_warns(length, is_warned):
    """2/α_ε = 2.67 m."""
    solution = solve(project(pile={"length": f"{length} m"}))
    assert_sound(solution)
    assert ("fixity-below-toe" in warning_codes(solution, "c")) is is_warned
