"""Expected values are the energy balances whose roots the code's formulas are, and the formulas' own inverses."""

import math
import random

import pytest

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

PILE = {"type": "driven", "side": "300 mm", "length": "10 m", "weight": "25 kN"}
DROP = {"type": "drop_hammer", "weight": "30 kN", "drop_height": "1.5 m"}
DIESEL = {"type": "diesel_hammer", "kind": "tubular", "weight": "40 kN", "ram_weight": "20 kN", "drop_height": "2.5 m"}


def project(hammer=DROP, pile=PILE, **inputs):
    calculation = {"id": "blow", "method": "dynamic_test", "pile": "P", "hammer": "H", "set": "5 mm", **inputs}
    calculation = {key: value for key, value in calculation.items() if value is not None}
    return {"piles": {"P": pile}, "equipment": {"H": hammer}, "calculations": [calculation]}


def found(*args, **inputs):
    return results(solve(project(*args, **inputs)), "blow")


@pytest.mark.parametrize(
    ("hammer", "energy", "weight"), [(DROP, 45, 30), (DIESEL, 45, 40), ({**DIESEL, "kind": "rod"}, 20, 40)]
)
@pytest.mark.parametrize("set_mm", [2, 5, 30])
def test_the_capacity_balances_the_energy_of_the_blow(hammer, energy, weight, set_mm):
    """Gersevanov's balance, of which formula 7.22 is the root: F·s + F²·s/(η·A) is the energy left after impact."""
    F = found({**hammer, "helmet_weight": "2 kN"}, set=f"{set_mm} mm", follower_weight="3 kN")["capacity"]
    s, driven = set_mm / 1000, 25 + 2 + 3
    assert F * s + F**2 * s / (1500 * 0.09) == pytest.approx(energy * (weight + 0.2 * driven) / (weight + driven))


@pytest.mark.parametrize(
    ("hammer", "energy", "ram", "fall"),
    [(DROP, 45, 30, 1.5), (DIESEL, 45, 20, 2.5 - 0.4), ({**DIESEL, "kind": "rod"}, 20, 20, 2.5 - 0.6)],
)
@pytest.mark.parametrize("set_mm", [0, 1.5])
def test_hard_driving_balances_plastic_elastic_and_viscous_work(hammer, energy, ram, fall, set_mm):
    """The quadratic behind formula 7.23: F·(s_a + s_el/2) + θ·F²·(s_a + s_el)/2 is the ram's share of the energy."""
    F = found(hammer, set=f"{set_mm} mm", elastic_set="6 mm")["capacity"]
    s_a, s_el, share = set_mm / 1000, 0.006, ram / (ram + 25)
    θ = (0.00025 / 0.09 + 0.025 / 12) / 4 * share * math.sqrt(2 * 9.81 * fall)
    assert F * (s_a + s_el / 2) + θ * F**2 * (s_a + s_el) / 2 == pytest.approx(energy * share)


@pytest.mark.parametrize("measured", [{"set": "8 mm"}, {"set": "1 mm", "elastic_set": "5 mm"}])
@pytest.mark.parametrize("factors", [{}, {"importance_factor": 1.1, "reliability_factor": 1.6}])
@pytest.mark.parametrize("hammer", [DROP, DIESEL])
def test_the_required_set_put_back_gives_the_design_load(hammer, factors, measured):
    inputs = {"design_load": "450 kN", "follower_weight": "4 kN", **factors}
    required = found(hammer, **inputs, **measured)["required_set"]
    assert found(hammer, **inputs, set=f"{required} mm")["allowable_load"] == pytest.approx(450)
    for margin, ok in ((0.999, True), (1.001, False)):
        assert verdicts(solve(project(hammer, **inputs, set=f"{required * margin} mm")), "blow") == {"capacity": ok}


@pytest.mark.parametrize(("set_", "factor"), [("2 mm", 1.4), ("0.2 cm", 1.4), ("1.99 mm", 1.25)])
def test_the_reliability_factor_follows_the_formula(set_, factor):
    values = found(set=set_, elastic_set="5 mm")
    assert values["capacity"] / values["allowable_load"] == pytest.approx(factor)


@pytest.mark.parametrize("measured", [{}, {"set": "1 mm", "elastic_set": "5 mm"}])
@pytest.mark.parametrize("is_diesel", [False, True])
def test_masses_give_what_their_weights_give(is_diesel, measured):
    def with_unit(unit):
        hammer = {**(DIESEL if is_diesel else DROP), "weight": f"4 {unit}", "helmet_weight": f"0.2 {unit}"}
        hammer |= {"ram_weight": f"2 {unit}"} if is_diesel else {}
        pile = {**PILE, "weight": f"2.5 {unit}"}
        solution = solve(project(hammer, pile, follower_weight=f"0.3 {unit}", design_load="400 kN", **measured))
        assert_sound(solution)
        return results(solution, "blow")

    assert with_unit("t") == pytest.approx(with_unit("tf"))


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"design_load": "1200 kN"}, "heavier-hammer-needed"),
        ({"set": "1 mm", "elastic_set": "5 mm", "follower_weight": "3 kN"}, "follower-ignored"),
        ({"pile": {**PILE, "length": "21 m"}}, "pile-too-long"),
        ({"pile": {**PILE, "modulus": "206 GPa"}}, "pile-not-concrete"),
    ],
)
def test_warnings(changes, code):
    solution = solve(project(**changes))
    assert warning_codes(solution, "blow") == {code}
    assert_sound(solution)


def test_a_pile_over_20_m_cannot_pass_a_design():
    for length, expected in (("20 m", {"capacity": True}), ("21 m", {"capacity": True, "applicability": False})):
        assert verdicts(solve(project(pile={**PILE, "length": length}, design_load="100 kN")), "blow") == expected


def test_a_springy_pile_that_fails_is_not_told_that_its_set_is_small_enough():
    solution = solve(project(set="1.5 mm", elastic_set="12 mm", design_load="750 kN"))
    assert results(solution, "blow")["required_set"] > 2
    assert verdicts(solution, "blow") == {"capacity": False}
    assert solution.calculations["blow"].sheet.conclusions[-1].key == "conclusions.required_set_of_others"


@pytest.mark.parametrize(
    ("kind", "measured", "rebound"), [("tubular", None, 0.4), ("rod", None, 0.6), ("rod", "0.75 m", 0.75)]
)
def test_a_blow_without_fuel_has_the_energy_of_its_fall_less_the_rebound(kind, measured, rebound):
    """Row 4 of table 7.13, in Gersevanov's balance."""
    solution = solve(project({**DIESEL, "kind": kind}, fuel=False, rebound=measured))
    F = results(solution, "blow")["capacity"]
    assert F * 0.005 + F**2 * 0.005 / 135 == pytest.approx(20 * (2.5 - rebound) * (40 + 0.2 * 25) / 65)
    assert_sound(solution)


def test_a_design_load_alone_gives_the_design_set():
    """Formula 7.22 for s_a: 135·29.16/(560·695)·41/61."""
    hammer = {**DIESEL, "weight": "36 kN", "ram_weight": "18 kN", "drop_height": "1.8 m"}
    solution = solve(project(hammer, set=None, design_load="400 kN"))
    assert results(solution, "blow") == {"required_set": pytest.approx(6.798334)}
    assert solution.calculations["blow"].title.key == "chapter.design_set"
    assert not verdicts(solution, "blow")
    assert_sound(solution)


@pytest.mark.parametrize("changes", [{"design_load": "1200 kN"}, {"pile": {**PILE, "length": "21 m"}}])
def test_a_design_set_outside_the_formula_is_a_breach(changes):
    solution = solve(project(**{"set": None, "design_load": "400 kN", **changes}))
    assert not solution.calculations["blow"].sheet.is_applicable
    assert_sound(solution)


def test_only_the_shaft_in_natural_ground_resists_viscously():
    hard, log = {"set": "1 mm", "elastic_set": "5 mm"}, [{"thickness": "20 m"}]
    body = project(pile={**PILE, "head_level": "100 m"}, **hard)
    body["site"] = {"boreholes": {"1": {"level": "100 m", "layers": log}, "2": {"level": "97 m", "layers": log}}}
    solution = solve(body)
    expected = [found(pile={**PILE, "length": length}, **hard)["capacity"] for length in ("10 m", "7 m")]
    assert results(solution, "blow")["capacity_by_borehole"] == pytest.approx(expected)
    assert results(solution, "blow")["capacity"] == pytest.approx(min(expected))
    assert_sound(solution)


@pytest.mark.parametrize("sets", [(4, 12), (12, 4)])
def test_of_two_tests_of_one_pile_the_weaker_governs_both(sets):
    """Clause 7.3.4. Alone, the 4 mm set would carry the load."""
    body = project(design_load="600 kN")
    body["calculations"] = [{**body["calculations"][0], "id": f"s{own}", "set": f"{own} mm"} for own in sets]
    solution, strong, weak = solve(body), found(set="4 mm"), found(set="12 mm")
    assert weak["allowable_load"] < 600 < strong["allowable_load"]
    assert results(solution, "s4")["capacity"] == pytest.approx(strong["capacity"])
    assert results(solution, "s4")["allowable_load"] == pytest.approx(weak["allowable_load"])
    assert verdicts(solution, "s4") == verdicts(solution, "s12") == {"capacity": False}
    assert_sound(solution)


@pytest.mark.parametrize("measured", [{}, {"set": None}, {"set": "1 mm", "elastic_set": "5 mm"}])
@pytest.mark.parametrize(
    ("inputs", "same_as"), [({"importance_factor": 0.8}, {}), ({"single_pile": True}, {"reliability_factor": 1.6})]
)
def test_the_required_set_takes_the_factors_of_clause_7_1_11(measured, inputs, same_as):
    first, second = (found(design_load="601 kN", **measured, **own)["required_set"] for own in (inputs, same_as))
    assert first == pytest.approx(second)


def test_one_blow_without_fuel_on_a_calculator():
    """E_d = 18·(1.8 − 0.4) = 25.2 kJ, so F = 67.5·(√(1 + 4·25.2/(135·0.004)·41/61) − 1)."""
    hammer = {**DIESEL, "weight": "36 kN", "ram_weight": "18 kN", "drop_height": "1.8 m"}
    assert found(hammer, set="4 mm", fuel=False)["capacity"] == pytest.approx(691.5809)


def without(block, key):
    return {name: value for name, value in block.items() if name != key}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"set": "1.9 mm"}, "give elastic_set"),
        ({"set": None}, "or design_load"),
        ({"set": None, "elastic_set": "4 mm", "design_load": "400 kN"}, "remove elastic_set"),
        ({"fuel": False}, "drop_hammer"),
        ({"hammer": DIESEL, "fuel": False, "rebound": "2.5 m"}, "rebound"),
        ({"pile": without(PILE, "weight")}, "weight"),
        ({"pile": {**PILE, "type": "bored"}}, "driven"),
        ({"hammer": without(DIESEL, "kind")}, "kind: tubular"),
        ({"hammer": without(DIESEL, "ram_weight")}, "ram_weight"),
        ({"hammer": {**DIESEL, "drop_height": "0.4 m"}, "set": "1 mm", "elastic_set": "4 mm"}, "rebound"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(project(**changes))


def test_any_accepted_input_gives_a_sound_result_or_names_the_physical_cause():
    chance, solved = random.Random(11), 0

    def drawn(low, high, unit):
        return f"{spread_evenly_in_log(chance, low, high)} {unit}"

    for _ in range(60):
        hammer = {**DROP, "weight": drawn(0.001, 2000, "kN"), "drop_height": drawn(0.02, 20, "m"), "tilt": "3 deg"}
        if chance.random() < 0.6:
            sizes = {"weight": "2000 kN", "ram_weight": hammer["weight"], "drop_height": hammer["drop_height"]}
            hammer = {**DIESEL, **sizes, "kind": chance.choice(["tubular", "rod"]), "cushion_weight": "1 kN"}
        pile = {"type": "driven", "length": drawn(0.3, 120, "m"), "weight": drawn(0.01, 20_000, "kN")}
        key, widest = chance.choice([("side", 1500), ("diameter", 5000)])
        pile[key] = drawn(20, widest, "mm")
        inputs = {"set": drawn(0.01, 500, "mm"), "elastic_set": drawn(0.01, 100, "mm")}
        body = project(hammer, pile, **inputs, design_load=drawn(0.1, 1e5, "kN"))
        if solution := sound_or_refused(body, {"drop_below_rebound"}):
            assert min(results(solution, "blow").values()) > 0
            solved += 1
    assert solved > 40
