"""Expected values come from published examples, tables 5.4 and 5.5, M's closed form, and a rigid base's statics."""

import math
from random import Random

import pytest

from calcsheet.sheet.items import Table
from calcsheet.sheet.units import deg
from calcsheet.sheet.variables import found
from calcsheet.solvers.footings.factors import bearing_factors
from tests.solvers.footings.cases import (
    PAD,
    STRIP,
    at_boreholes,
    combination,
    of_class,
    pressure,
    random_footing,
    random_ground,
    soil,
    solved,
)
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks, printed_values
from tests.support import refusal, results, solve, verdicts, warning_codes

# Table 5.5 at 20°, for the usual soil under the usual pad.
M_γ, M_q, M_c = 0.51, 3.06, 5.66
BRACKET = M_γ * 2 * 19 + M_q * 1.5 * 19 + M_c * 20
WEIGHT = 20 * 1.5 * 6


def resistance(*arguments, **keys):
    return results(solve(pressure(*arguments, strength_tested=True, **keys)), "c")["resistance"]


def cellar(depth, thickness=0):
    return {"basement": {"depth": f"{depth} m", "floor_thickness": f"{thickness} m", "floor_unit_weight": "24 kN/m3"}}


def test_the_published_resistances():
    """Линовский, Якушкина, НГАСУ (Сибстрин), 2023, at second hand."""
    soft, stiff = soil(γ=18.74, φ=19, c=16, liquidity_index=0.6), soil(γ=19.33, φ=23, c=9, liquidity_index=0.1)
    assert resistance([soft], STRIP | {"width": "2.1 m"}) == pytest.approx(206.16, abs=0.01)
    with_basement = STRIP | {"width": "1.8 m", "depth": "2.83 m"} | cellar(2.3)
    assert resistance([stiff], with_basement) == pytest.approx(273.71, abs=0.01)


def test_table_5_5_is_its_closed_form_rounded():
    misses = {}
    for degrees in range(1, 46):
        φ = math.radians(degrees)
        ψ = math.pi / (1 / math.tan(φ) + φ - math.pi / 2)
        for M, exact in zip(bearing_factors(found("φ", degrees, deg)), (ψ / 4, 1 + ψ, ψ / math.tan(φ)), strict=True):
            if abs(M.value - exact) > 0.0101:
                misses[degrees, M.symbol] = M.value, exact
    assert misses == {}


@pytest.mark.parametrize(
    ("layer", "water", "factors"),
    [
        (soil("medium_sand"), "none", (1.4, 1.2, 1.4)),
        (soil("gravel"), "none", (1.4, 1.2, 1.4)),
        (soil("gravel", liquidity_index=0.4), "none", (1.2, 1, 1.1)),
        (soil("fine_sand"), "none", (1.3, 1.1, 1.3)),
        (soil("fine_sand", density="loose"), "none", (1, 1, 1)),
        (soil("silty_sand", saturation=0.8), "none", (1.25, 1, 1.2)),
        (soil("silty_sand", saturation=0.6), "2 m", (1.1, 1, 1.2)),
        (soil("silty_sand"), "none", (1.1, 1, 1.2)),
        (soil(liquidity_index=0.25), "none", (1.25, 1, 1.1)),
        (soil(liquidity_index=0.5), "none", (1.2, 1, 1.1)),
        (soil(liquidity_index=0.51), "none", (1.1, 1, 1)),
    ],
)
def test_table_5_4(layer, water, factors):
    γ_c1, long, short = factors
    bracket = BRACKET - (M_γ * 2 * 9.81 / 2 if water != "none" else 0)
    for ratio, γ_c2 in ((None, 1), (5, long), (2.75, (long + short) / 2), (1, short)):
        keys = {"length_to_height": ratio} if ratio else {}
        got = resistance([layer], site={"groundwater_depth": water}, **keys)
        assert got == pytest.approx(γ_c1 * γ_c2 * bracket)


def test_untested_strength_costs_a_tenth():
    assert solved(pressure())["resistance"] == pytest.approx(1.2 * BRACKET / 1.1)


def test_layers_are_averaged_over_half_the_width_and_the_least_factor_counts():
    layers = [soil("fill", 1, γ=16), soil(h=1, φ=16, c=30), soil("medium_sand", 0.5, γ=21, φ=24, c=10), soil(φ=40)]
    assert resistance(layers) == pytest.approx(1.2 * (M_γ * 2 * 20 + M_q * 1.5 * 17 + M_c * 20))


def test_a_wide_base_is_corrected_and_averages_less_deep():
    raft = PAD | {"width": "30 m", "length": "20 m"}
    assert resistance([soil(h=7.5), soil(φ=30)], raft) == pytest.approx(1.2 * (BRACKET + M_γ * 19 * (0.6 * 20 - 2)))


def test_a_floor_heavier_than_the_soil_that_it_replaces_falls_under_note_5():
    assert resistance(footing=PAD | cellar(0.1, 1)) == pytest.approx(1.2 * BRACKET)
    d_1 = 0.3 + 0.2 * 24 / 19
    expected = M_γ * 2 * 19 + M_q * d_1 * 19 + (M_q - 1) * 1 * 19 + M_c * 20
    assert resistance(footing=PAD | cellar(1, 0.2)) == pytest.approx(1.2 * expected)


def test_each_moment_bends_the_side_across_its_axis():
    got, p = solved(pressure(loads=(900, -120, 40), floor_load="20 kPa")), 150 + 30 + 20
    assert (got["pressure"], got["edge_pressure"], got["corner_pressure"]) == pytest.approx((p, p + 40, p + 40 + 20))
    turned = PAD | {"width": "3 m", "length": "2 m"}
    assert solved(pressure(footing=turned, loads=(900, 40, -120), floor_load="20 kPa")) == pytest.approx(got)


def test_the_triangle_under_a_lifting_base_balances_the_force_and_the_moment():
    peak = solved(pressure(loads=(420, 420)))["edge_pressure"]
    in_contact = 2 * (420 + WEIGHT) / (peak * 2)
    assert (420 + WEIGHT) * (1.5 - in_contact / 3) == pytest.approx(420)


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({}, 1 / 6),
        ({"pressure_diagram": "trapezoid"}, 0.1),
        ({"pressure_diagram": "lift_off"}, 0.25),
        ({"pressure_diagram": "lift_off", "layers": [soil(c=5)]}, 0.1),
    ],
)
def test_the_diagrams_of_clause_5_6_27(keys, limit):
    at_limit = limit * 3 * (120 + WEIGHT)
    for share, holds in ((0.999, True), (1.001, False)):
        assert verdicts(solve(pressure(loads=(120, round(share * at_limit, 3)), **keys)), "c")["contact"] is holds


@pytest.mark.parametrize(
    ("loads", "failed"),
    [
        ((1400,), {"pressure"}),
        ((1200, 220), {"edge"}),
        ((1200, 160, 160), {"edge", "corner"}),
        ((1200, 150, 105), set()),
    ],
)
def test_each_pressure_can_fail(loads, failed):
    assert {name for name, ok in verdicts(solve(pressure(loads=loads)), "c").items() if not ok} == failed


def test_a_weak_layer_is_checked_under_an_equivalent_footing():
    """Table 5.8 gives α = 0.449 at ξ = 1.6 under a square, and table 5.5 gives 0.08, 1.32 and 3.61 at 5°."""
    layers = [soil("medium_sand", 3.1, φ=35, c=1), soil("clay", φ=5, c=8, liquidity_index=0.8)]
    solution = solve(pressure(layers, PAD | {"length": "2 m"}, (1080,)))
    lines = printed_values(solution, "c")
    assert lines["σ_z"] == pytest.approx(0.449 * (300 - 28.5) + 3.1 * 19, rel=1e-3)
    assert lines["R_z"] == pytest.approx(0.08 * math.sqrt(4 / 0.449) * 19 + 1.32 * 3.1 * 19 + 3.61 * 8, rel=1e-3)
    assert verdicts(solution, "c") == {"pressure": True, "weak_layer": False}


def test_a_weak_layer_at_another_borehole_fails_the_footing_and_is_worked():
    sand = soil("medium_sand", 2.6, φ=35, c=1)
    solution = solve(at_boreholes(pressure(loads=(1100,)), [soil()], [sand, soil(φ=5, c=8)]))
    chapter = solution.calculations["c"]
    assert (chapter.borehole, verdicts(solution, "c")["weak_layer"]) == ("A", False)
    assert "R_z" in printed_values(solution, "c")
    assert "conclusions.satisfied" not in [own.key for own in chapter.sheet.conclusions]


def test_the_required_width_passes_and_the_one_before_it_does_not():
    body = pressure(loads=(1500, 250), widths={"from": "1 m", "to": "4 m", "step": "0.2 m"})
    width = solved(body)["required_width"]
    for b, passes in ((width, True), (width - 0.2, False)):
        footing = PAD | {"width": f"{b:.2f} m", "length": f"{1.5 * b:.2f} m"}
        assert solve(pressure(footing=footing, loads=(1500, 250))).ok is passes


def test_no_width_may_pass():
    solution = solve(pressure(loads=(9000,), widths={"from": "1 m", "to": "2 m", "step": "0.5 m"}))
    assert results(solution, "c")["required_width"] is None
    assert "no-width-passes" in warning_codes(solution, "c")


def test_of_many_combinations_the_governing_are_printed():
    many = [combination(500 + index, 50, name=str(index)) for index in range(200)] + [combination(10, 60, name="light")]
    solution = solve(pressure(combinations=many))
    names = [row[0] for row in blocks(solution, "c", Table)[0].rows]
    assert len(names) == 15
    assert {"199", "light"} <= set(names)


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (pressure([soil("fill")]), "special-soil"),
        (pressure([soil(h=3), soil("peat", 0.5), soil()]), "special-soil"),
        (pressure([soil("fine_sand", density="loose")]), "loose-sand"),
        (pressure([soil("fine_sand", void_ratio=0.76)]), "missing_datum"),
        (pressure([soil(liquidity_index=1.1)]), "fluid-soil"),
        (pressure([soil("gravel")]), "gravel-untested"),
        (pressure(footing=PAD | cellar(1.1)), "shallow-below-floor"),
        (pressure(loads=(120, 90, 60), pressure_diagram="lift_off"), "corner-lifts"),
        (
            pressure(loads=(1200,), site={"level": "0 m", "graded_level": "1 m", "fill": {"unit_weight": "12 kN/m3"}}),
            "light-fill",
        ),
    ],
)
def test_no_pass_outside_the_conditions(body, code):
    solution = solve(body)
    assert code in warning_codes(solution, "c")
    assert [name for name, ok in verdicts(solution, "c").items() if not ok] == ["applicability"]


def test_what_needs_another_check_is_pointed_out():
    body = of_class(pressure([soil(loess=True)], combinations=[combination(600) | {"shear_x": "30 kN"}]), "КС-3")
    assert warning_codes(solve(body), "c") == {"bearing-capacity-required", "shear-ignored", "collapse-left-out"}


def compacted(depth):
    keys = {key: value for key, value in soil().items() if key not in ("thickness", "poisson_ratio")}
    return keys | {"depth": f"{depth} m"}


def test_compacted_ground_is_the_same_as_a_layer_with_its_properties():
    natural = [soil("fill", 2, γ=15), soil(h=3, φ=12, loess=True), soil()]
    tamped, logged = pressure(natural, compacted=compacted(3.5)), pressure([soil(h=3.5), soil(h=1.5, φ=12), soil()])
    assert solved(tamped) == solved(logged)
    assert printed_values(solve(tamped), "c") == printed_values(solve(logged), "c")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (pressure(loads=(-200,)), "uplift exceeds"),
        (pressure(loads=(20, 400)), "overturns"),
        (pressure(footing=STRIP, loads=(200, 10)), "moment_y"),
        (pressure([soil(h=2), {"soil": "rock", "thickness": "9 m"}]), "rock lies under"),
        (pressure([soil(h=3)]), "compressible depth"),
        (pressure(footing=PAD | cellar(1.4, 0.2)), "basement's floor"),
        (pressure(site={"level": "0 m", "graded_level": "2 m"}), "above the natural ground"),
        (pressure(pit={"width": "1 m", "length": "9 m"}), "pit is smaller"),
        (pressure(compacted=compacted(1.5)), "does not reach below"),
        (pressure(widths={"from": "2 m", "to": "1 m", "step": "0.1 m"}), "rising order"),
    ],
)
def test_refusals_name_the_cause(body, words):
    assert words in refusal(body)


def test_any_accepted_input_gives_a_sound_result():
    random, answers = Random(22), 0
    for _ in range(50):
        (layers, site), (footing, area, keys) = random_ground(random), random_footing(random)
        N = min(float(f"{area * spread_evenly_in_log(random, 0.1, 5000):.3g}"), 1e7) * random.choice([1] * 9 + [-1])
        M_x, M_y = (round(N * random.choice([0, -1, 1]) * spread_evenly_in_log(random, 1e-3, 2), 3) for _ in "xy")
        body = pressure(layers, footing, (N, M_x if "length" in footing else 0, M_y), site, **keys)
        causes = {"lifted", "overturned", "base_above_ground", "solving.below_profile"}
        if solution := sound_or_refused(body, causes):
            got, answers = results(solution, "c"), answers + 1
            assert got["resistance"] >= 0
            assert got["pressure"] <= got["edge_pressure"] <= got["corner_pressure"]
    assert answers > 25


CELLAR = {"depth": "2 m", "floor_thickness": "0.1 m", "floor_unit_weight": "24 kN/m3"}


@pytest.mark.parametrize(
    ("footing", "water", "moment", "is_warned", "holds"),
    [
        ({"basement": CELLAR}, "none", 79, False, True),
        ({"basement": CELLAR}, "none", 81, True, False),
        ({"basement": CELLAR, "mean_unit_weight": "10 kN/m3"}, "none", 81, False, True),
        ({}, "1 m", 93, False, True),
        ({}, "1 m", 94, True, True),
    ],
)
def test_contact_does_not_rest_on_the_weight_of_a_basements_air(footing, water, moment, is_warned, holds):
    """By statics an edge lifts at M = weight·b/6: 320 kN by default, 240 without the void, and 280.8 if buoyant."""
    strip = {"type": "strip", "width": "2 m", "depth": "3 m", **footing}
    body = pressure([soil(c=40)], strip, (200, 0, moment), {"groundwater_depth": water})
    solved(body)
    solution = solve(body)
    assert verdicts(solution, "c")["contact"]
    assert ("steadying-weight" in warning_codes(solution, "c")) is is_warned
    assert all(verdicts(solution, "c").values()) is holds


@pytest.mark.parametrize(
    ("keys", "is_said"), [({}, True), ({"density": "medium"}, False), ({"void_ratio": 0.6}, False)]
)
def test_the_default_density_of_a_sand_is_stated(keys, is_said):
    body = pressure([soil("fine_sand", **keys)])
    solved(body)
    assumptions = solve(body).calculations["c"].sheet.assumptions
    assert any(own.key.endswith("not_loose") for own in assumptions) is is_said


def test_a_gravel_named_with_a_clay_filler_needs_its_consistency():
    named = soil("gravel") | {"name": "Гравийный грунт с суглинистым заполнителем"}
    assert "liquidity_index" in refusal(pressure([named]))
