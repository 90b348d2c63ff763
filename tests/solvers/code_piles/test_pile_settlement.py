"""Expected values are Randolph and Wroth's solution, table 7.18 as printed, plain arithmetic, and invariants."""

import math
import random
from functools import partial

import pytest

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import printed_values
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes


def project(layers=((40, 20, 0.3),), pile=None, **inputs):
    """Layers are (thickness in m, modulus in MPa, Poisson's ratio or None)."""
    written = [
        {"thickness": f"{h} m", "modulus": f"{E} MPa", **({} if ν is None else {"poisson_ratio": ν})}
        for h, E, ν in layers
    ]
    return {
        "site": {"layers": written},
        "piles": {"P": pile or bored(12, 0.4)},
        "calculations": [{"id": "s", "method": "pile_settlement", "pile": "P", "loads": ["500 kN"], **inputs}],
    }


def bored(length, diameter, **more):
    return {"type": "bored", "length": f"{length} m", "diameter": f"{diameter} m", **more}


def settlement(*args, **inputs):
    return results(solve(project(*args, **inputs)), "s")["settlement"][0]


def randolph_wroth(N, l, d, E, ν, E_p):
    """Randolph and Wroth's closed form for a compressible pile in uniform ground, in mm: another theory altogether."""
    G, r = E / (2 * (1 + ν)), d / 2
    ζ, λ = math.log(2.5 * l * (1 - ν) / r), E_p / G
    μl = math.sqrt(2 / (ζ * λ)) * l / r
    shaft = math.tanh(μl) / μl * l / r
    stiffness = (4 / (1 - ν) + 2 * math.pi / ζ * shaft) / (1 + 4 / (math.pi * λ * (1 - ν)) * shaft)
    return 1000 * N / (G * r * stiffness)


@pytest.mark.parametrize(("length", "diameter"), [(6, 0.6), (12, 0.4), (20, 0.4)])
@pytest.mark.parametrize("modulus", [10, 40])
def test_a_long_pile_is_close_to_randolph_and_wroth(length, diameter, modulus):
    expected = randolph_wroth(500, length, diameter, modulus * 1000, 0.3, 30e6)
    assert settlement([(40, modulus, 0.3)], bored(length, diameter)) == pytest.approx(expected, rel=0.05)


def test_a_long_pile_in_plain_arithmetic():
    """G₁ = 5 and G₂ = 10 MPa, ν = 0.25, l/d = 20, κ = 10, k_ν = 2.01125, β′ = 0.51023, α′ = 0.62806,
    χ = 11.781, λ₁ = 0.93094, β = 0.54808 + 0.00478, s = 0.55285·500/(5000·10)."""
    assert settlement([(10, 12.5, 0.25), (10, 25, 0.25)], bored(10, 0.5)) == pytest.approx(5.5285, abs=2e-4)


def test_a_short_pile_in_plain_arithmetic():
    """κ = 5; table 7.18 at ν = 0.25 has ζ₀ = 0.361 and m_ν = 1.54; s = 0.361/(1 + 5/1.54)·500/(10000·1)."""
    assert settlement([(10, 12.5, 0.25), (10, 25, 0.25)], bored(10, 1)) == pytest.approx(4.25, abs=0.005)


@pytest.mark.parametrize(
    ("ν", "k_ν", "ζ_0"), [(0, 2.82, 0.455), (0.1, 2.464, 0.419), (0.3, 1.882, 0.34), (0.45, 1.56, 0.274)]
)
def test_the_formulas_give_the_printed_columns_of_table_7_18(ν, k_ν, ζ_0):
    assert printed_values(solve(project([(40, 20, ν)])), "s")["k_ν"] == pytest.approx(k_ν, abs=5e-4)
    assert printed_values(solve(project([(40, 20, ν)], bored(6, 1))), "s")["ζ_0"] == pytest.approx(ζ_0, abs=5e-4)


def test_incompressible_soil_is_the_limit_of_the_formula():
    at, near = (settlement([(40, 20, ν)], bored(6, 1)) for ν in (0.5, 0.499999))
    assert at == pytest.approx(near, rel=1e-4)


def test_settlement_is_proportional_to_load():
    nothing, one, three = results(solve(project(loads=["0 kN", "200 kN", "600 kN"])), "s")["settlement"]
    assert (nothing, three) == (0, pytest.approx(3 * one))


def test_only_the_soil_from_the_head_to_half_a_length_below_the_toe_counts():
    layers = [(2, 1, 0.1), (5, 20, 0.3), (13, 20, 0.3), (10, 900, None)]
    assert settlement(layers, bored(12, 0.4, head_depth="2 m")) == pytest.approx(settlement())


def test_shear_moduli_are_averaged_by_thickness():
    found = results(solve(project([(3, 10, 0), (11, 30, 0.5), (9, 50, 0.25)])), "s")
    assert found["shaft_shear_modulus"] == pytest.approx((3 * 5 + 9 * 10) / 12)
    assert found["toe_shear_modulus"] == pytest.approx((2 * 10 + 4 * 20) / 6)


def test_a_square_pile_settles_as_the_round_one_of_its_area():
    square = {"type": "driven", "length": "12 m", "side": "0.3 m"}
    assert settlement(pile=square) == pytest.approx(settlement(pile=bored(12, 0.338513750)))


def test_the_calculations_poisson_ratio_serves_only_layers_without_one():
    assert settlement([(9, 20, 0.3), (30, 20, None)], poisson_ratio=0.3) == pytest.approx(settlement())
    assert settlement(poisson_ratio=0.1) == settlement()
    assert "site.layers[1]" in refusal(project([(9, 20, 0.3), (30, 20, None)]))


def test_a_short_profile_is_extended_only_on_request_and_the_report_says_so():
    assert "down to 18 m" in refusal(project([(14, 20, 0.3)]))
    solution = solve(project([(14, 20, 0.3)], extend_last_layer=True))
    assert results(solution, "s")["settlement"] == [pytest.approx(settlement())]
    assert warning_codes(solution, "s") == {"last-layer-extended"}
    assert not warning_codes(solve(project([(18, 20, 0.3)], extend_last_layer=True)), "s")


def test_the_toe_itself_must_be_in_known_soil():
    assert "piles.P.length" in refusal(project([(10, 20, 0.3)], extend_last_layer=True))


@pytest.mark.parametrize(
    ("layers", "pile", "code"),
    [
        ([(40, 20, 0.3)], bored(5, 1), "pile-too-stocky"),
        ([(12, 3, 0.3), (20, 100, 0.3)], bored(12, 0.4), "end-bearing-pile"),
        ([(30, 400, 0.3), (20, 1, 0.3)], bored(30, 0.3), "soft-below-toe"),
    ],
)
def test_outside_its_range_the_formula_cannot_pass_a_design(layers, pile, code):
    solution = solve(project(layers, pile, design_load="100 kN", settlement_limit="100 mm"))
    assert warning_codes(solution, "s") == {code}
    assert verdicts(solution, "s") == {"settlement": True, "applicability": False}
    assert_sound(solution)


def over(layer, depth=13):
    """The 12 m pile's lower zone ends at 18 m."""
    body = project([(depth, 20, 0.3), (1, 20, 0.3), (30, 20, 0.3)], design_load="100 kN", settlement_limit="100 mm")
    body["site"]["layers"][1] |= layer
    return solve(body)


@pytest.mark.parametrize(
    ("layer", "depth", "codes"),
    [
        ({"soil": "peat"}, 17.9, {"weak-soil-below-toe"}),
        ({"soil": "peat"}, 18, set()),
        ({"soil": "peat"}, 11, set()),
        ({"soil": "clay", "liquidity_index": 1.05}, 12, {"weak-soil-below-toe"}),
        ({"liquidity_index": 1.05}, 12, {"weak-soil-below-toe"}),
        ({"soil": "clay", "liquidity_index": 1}, 12, set()),
        ({"soil": "loam"}, 13, {"missing_datum"}),
    ],
)
def test_clause_7_4_3_excludes_organic_and_fluid_soil_below_the_toe(layer, depth, codes):
    solution = over(layer, depth)
    assert warning_codes(solution, "s") - {"negative-friction"} == codes
    assert verdicts(solution, "s") == {"settlement": True, **({"applicability": False} if codes else {})}
    assert results(solution, "s")["settlement"] == [pytest.approx(settlement())]
    assert_sound(solution)


@pytest.mark.parametrize(
    ("load", "pile", "warns"), [("499 kN", "P", False), ("501 kN", "P", True), ("501 kN", "Q", False)]
)
@pytest.mark.parametrize("position", [0, 1])
def test_a_load_above_the_piles_largest_allowable_one_is_pointed_out(load, pile, warns, position):
    """The tests allow 600/1.2 and 300/1.2 kN, whether they stand above the settlement or below it."""
    body = project(loads=[load])
    body["piles"]["Q"] = body["piles"]["P"]
    series = {"method": "test_series", "kind": "static", "pile": pile}
    body["calculations"][position:position] = [{"id": f"t{F}", **series, "results": [f"{F} kN"]} for F in (600, 300)]
    solution = solve(body)
    assert ("load-above-allowable" in warning_codes(solution, "s")) == warns
    assert_sound(solution)


@pytest.mark.parametrize(
    ("fill", "inputs", "holds"), [(1, {}, True), (1.1, {}, False), (1.1, {"consolidated": True}, True)]
)
def test_over_a_metre_of_new_fill_must_have_settled(fill, inputs, holds):
    """Clauses 7.2.30 and 7.2.32."""
    body = project(design_load="100 kN", settlement_limit="100 mm", **inputs)
    body["site"] |= {"level": "100 m", "graded_level": f"{100 + fill} m"}
    solution = solve(body)
    assert verdicts(solution, "s") == {"settlement": True, **({} if holds else {"applicability": False})}
    assert_sound(solution)


def test_a_free_length_adds_only_its_own_shortening():
    body = project(pile=bored(14, 0.4, head_level="102 m"), design_load="500 kN", settlement_limit="20 mm")
    body["site"]["level"] = "100 m"
    solution = solve(body)
    shortening = 500 * 2 / (30e6 * math.pi * 0.2**2) * 1000
    assert results(solution, "s")["settlement"] == [pytest.approx(settlement())]
    assert results(solution, "s")["design_settlement"] == pytest.approx(settlement() + shortening)
    assert_sound(solution)


def test_soil_that_is_cut_away_does_not_count():
    body = project([(3, 2, 0.3), (40, 20, 0.3)])
    body["site"] |= {"level": "100 m", "graded_level": "97 m"}
    assert results(solve(body), "s")["settlement"] == [pytest.approx(settlement())]


def test_the_softest_borehole_governs():
    body = project()
    logs = {f"B{E}": {"level": "100 m", **project([(40, E, 0.3)])["site"]} for E in (30, 20, 25)}
    solution = solve({**body, "site": {"boreholes": logs}})
    assert results(solution, "s")["settlement"] == [pytest.approx(settlement())]
    assert_sound(solution)


def test_a_hollow_shaft_is_as_stiff_as_its_material():
    hollow = settlement(pile=bored(12, 0.4, area=f"{math.pi * 0.02:.8f} m2"))
    assert hollow == pytest.approx(settlement(pile=bored(12, 0.4, modulus="15 GPa")))


def test_a_class_of_concrete_gives_the_shaft_its_modulus():
    """Table 6.11 of СП 63.13330 has 24 GPa for B15."""
    by_class = settlement(pile=bored(12, 0.4, concrete="B15"))
    assert by_class == pytest.approx(settlement(pile=bored(12, 0.4, modulus="24 GPa")))
    assert by_class > settlement(pile=bored(12, 0.4, concrete="B15", modulus="30 GPa"))


def test_a_negative_settlement_is_refused():
    assert "softer" in refusal(project([(40, 2000, 0.3), (30, 0.1, 0.3)], bored(40, 0.2)))


def test_bulbs_are_ignored_with_a_warning():
    solution = solve(project(pile=bored(12, 0.4, type="rit", bulb_diameter="0.8 m", bulb_count=3)))
    assert results(solution, "s")["settlement"] == [settlement()]
    assert warning_codes(solution, "s") == {"bulbs-ignored"}


@pytest.mark.parametrize(("margin", "ok"), [(1.001, True), (0.999, False)])
def test_the_check_is_made_at_the_design_load(margin, ok):
    limit = f"{2 * settlement() * margin:.5f} mm"
    solution = solve(project(design_load="1000 kN", settlement_limit=limit))
    assert verdicts(solution, "s") == {"settlement": ok}
    closing = solution.calculations["s"].sheet.conclusions[-1].key
    assert closing == ("conclusions.within_limit" if ok else "conclusions.limit_exceeded")
    assert_sound(solution)


def test_any_accepted_input_gives_a_sound_result_or_names_the_physical_cause():
    chance, solved = random.Random(7), 0
    between = partial(spread_evenly_in_log, chance, digits=6)
    for _ in range(100):
        layers = [(between(0.01, 200), between(0.1, 2000), chance.choice([0, 0.5, 0.3, 0.42])) for _ in range(4)]
        pile = bored(between(0.3, 120), between(0.02, 5), modulus=f"{between(1, 250)} GPa")
        body = project(layers, pile, loads=[f"{between(0.01, 1e5)} kN", "0 kN"], extend_last_layer=True)
        if solution := sound_or_refused(body, {"solving.below_profile", "soft_below_toe", "wider_than_long"}):
            assert results(solution, "s")["settlement"][0] > 0
            solved += 1
    assert solved > 50
