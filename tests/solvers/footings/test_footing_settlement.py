"""Expected values come from Boussinesq's solution integrated by SciPy, and from the rules of clause 5.6.41."""

import math
from random import Random

import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.solvers.footings.cases import (
    PAD,
    STRIP,
    at_boreholes,
    of_class,
    random_footing,
    random_ground,
    settlement,
    soil,
    solved,
)
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.summation.elasticity import α_by_integration
from tests.support import refusal, results, solve, verdicts, warning_codes

LAYERS = [soil(h=2.7, γ=18, E=9), soil("fine_sand", 1.1, γ=20, E=30, reloading_modulus="90 MPa"), soil(E=14)]


def own_stress(depth, water):
    return (
        18 * min(depth, 2.7)
        + 20 * min(max(depth - 2.7, 0), 1.1)
        + 19 * max(depth - 3.8, 0)
        - 9.81 * max(depth - water, 0)
    )


@pytest.mark.parametrize(
    ("footing", "load", "pit", "water", "fill"),
    [
        (PAD, 900, None, 99, 0),
        (PAD, 900, (12, 30), 2.2, 0),
        (PAD, 900, None, 2.2, 0.6),
        (STRIP, 300, None, 0, 0),
        (STRIP, 300, (5, 40), 3, 0.6),
    ],
)
def test_the_sum_agrees_with_the_integral(footing, load, pit, water, fill):
    plan = (2, 3) if footing is PAD else (2, math.inf)
    p, q, base = load / (6 if footing is PAD else 2) + 30, 18 * fill, 1.5 - fill

    def σ_zp(z):
        return α_by_integration(*plan, z) * p + q

    def strain(z):
        E, E_e = (9e3, 45e3) if base + z < 2.7 else (30e3, 90e3) if base + z < 3.8 else (14e3, 70e3)
        σ_zγ = min(α_by_integration(*(pit or plan), z) * own_stress(base, water), σ_zp(z))
        return (σ_zp(z) - σ_zγ) / E + σ_zγ / E_e

    H_c = brentq(lambda z: σ_zp(z) - own_stress(base + z, water) / 2, 0.1, 30)
    s = 800 * quad(strain, 0, H_c, points=[2.7 - base, 3.8 - base])[0]
    site = {"groundwater_depth": f"{water} m", "level": "0 m", "graded_level": f"{fill} m"}
    keys = {"pit": {"width": f"{pit[0]} m", "length": f"{pit[1]} m"}} if pit else {}
    got = solved(settlement(LAYERS, footing, load, site, **keys))
    assert got["compressible_depth"] == pytest.approx(H_c, abs=0.001)
    assert got["settlement"] == pytest.approx(s, rel=0.005)


def test_a_load_lighter_than_the_excavated_soil_only_reloads():
    """Formula 5.19, over the least compressible depth."""
    footing = PAD | {"depth": "8 m", "mean_unit_weight": "5 kN/m3"}
    s = 800 * quad(lambda z: α_by_integration(2, 3, z) * 50 / 75e3, 0, 1)[0]
    assert solved(settlement(footing=footing, load=60)) == pytest.approx(
        {"settlement": s, "compressible_depth": 1}, 0.01
    )


@pytest.mark.parametrize(("b", "least"), [(4, 2), (10, 5), (30, 7), (60, 10), (100, 10)])
def test_the_least_compressible_depth(b, least):
    footing = PAD | {"width": f"{b} m", "length": f"{b} m", "depth": "5 m", "mean_unit_weight": "1 kN/m3"}
    assert solved(settlement(footing=footing, load=1))["compressible_depth"] == least


def depth_where(share):
    return brentq(lambda z: α_by_integration(2, 3, z) * 180 - share * 19 * (1.5 + z), 0.1, 30)


@pytest.mark.parametrize(
    ("layers", "H_c"),
    [
        ([soil(E=7.1)], depth_where(0.5)),
        ([soil(E=7)], depth_where(0.2)),
        ([soil(h=5, E=7), soil()], 3.5),
        ([soil(h=4.6), soil(h=0.3, E=5), soil(h=0.4, E=6), soil()], 3.8),
        ([soil(h=2.5), soil(h=1, E=5), soil()], depth_where(0.5)),
        ([soil(h=8), soil(E=3)], depth_where(0.5)),
    ],
)
def test_soft_soil_deepens_the_compressible_depth(layers, H_c):
    assert 2 < depth_where(0.5) < 3.1 < 3.8 < depth_where(0.2) < 6.5
    assert solved(settlement(layers))["compressible_depth"] == pytest.approx(H_c, abs=0.001)


def test_the_end_of_a_borehole_is_not_the_base_of_a_soft_layer():
    assert "compressible depth" in refusal(settlement([soil(h=5, E=5)]))


def test_the_limit_is_checked_and_a_large_settlement_needs_camber():
    assert verdicts(solve(settlement(settlement_limit="5 cm")), "c") == {"settlement": True}
    solution = solve(settlement([soil(E=2)], settlement_limit="5 cm"))
    assert (verdicts(solution, "c"), warning_codes(solution, "c")) == ({"settlement": False}, {"camber"})


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (settlement(load=1400, settlement_limit="10 cm"), "pressure-above-resistance"),
        (settlement([soil(h=3), soil("fill")], settlement_limit="10 cm"), "special-soil"),
        (of_class(settlement(settlement_limit="10 cm"), "КС-3"), "reloading-untested"),
    ],
)
def test_no_pass_outside_the_conditions(body, code):
    solution = solve(body)
    assert warning_codes(solution, "c") == {code}
    assert verdicts(solution, "c") == {"settlement": True, "applicability": False}


def test_the_relative_difference_is_that_of_the_steepest_pair_of_boreholes():
    columns = [soil(E=8)], [soil(E=10)], [soil(E=30)]
    alone = [solved(settlement(layers))["settlement"] for layers in columns]
    body = at_boreholes(settlement(differential_limit=0.002), *columns, spacing=8)
    got = solved(body)
    assert got["settlement"] == alone[0]
    assert got["relative_difference"] == pytest.approx((alone[1] - alone[2]) / 8000)
    assert verdicts(solve(body), "c") == {"differential": (alone[1] - alone[2]) / 8000 <= 0.002}
    assert not solve(at_boreholes(settlement(differential_limit=0.0005), *columns, spacing=8)).ok


def test_a_differential_limit_needs_positions():
    assert "x and y" in refusal(settlement(differential_limit=0.002))


def test_any_accepted_input_gives_a_sound_result():
    random, answers = Random(16), 0
    for _ in range(25):
        (layers, site), (footing, area, keys) = random_ground(random), random_footing(random)
        load = min(max(float(f"{area * spread_evenly_in_log(random, 0.1, 5000):.3g}"), 0.1), 1e7)
        body = settlement(layers, footing, load, site, **keys)
        if solution := sound_or_refused(body, {"base_above_ground", "solving.below_profile"}):
            answers += 1
            assert results(solution, "c")["settlement"] > 0
    assert answers > 15
