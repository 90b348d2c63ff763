"""Expected values are worked from СП 63's formulas and tables, or come from a fibre section that shares no code."""

import math
from random import Random

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes


def project(pile=None, bars=None, **keys):
    bars = {"count": 4, "diameter": "18 mm", "steel": "A400", "cover": "40 mm", **(bars or {})}
    pile = {"type": "driven", "side": "400 mm", "length": "10 m", "concrete": "B25", "bars": bars, **(pile or {})}
    pile = {key: value for key, value in pile.items() if value is not None}
    return {"piles": {"P": pile}, "calculations": [{"id": "c", "method": "pile_strength", "pile": "P", **keys}]}


def bored(bars=None, **keys):
    pile = {"type": "bored", "side": None, "diameter": "600 mm"}
    return project(pile, {"count": 10, **(bars or {})}, concreting_factor=1, **keys)


def solved(body):
    solution = solve(body)
    assert_sound(solution)
    return results(solution, "c"), verdicts(solution, "c")


def share_of_fibre_strength(width, is_round, bar_levels, force, moment):
    """At the same eccentricity. Plane sections, 3.5‰ at the face, bilinear B25 at 0.9·14.5 MPa, and plastic A400."""
    y = (np.arange(600) + 0.5) / 600 * width - width / 2
    areas = (2 * np.sqrt(width**2 / 4 - y**2) if is_round else width) * width / 600

    def forces(depth):
        concrete = areas * 13050 * np.clip(0.0035 * (y - width / 2 + depth) / depth / 0.0015, 0, 1)
        steel = math.pi * 0.009**2 * np.clip(7e5 * (bar_levels - width / 2 + depth) / depth, -340e3, 340e3)
        return np.array([concrete.sum() + steel.sum(), concrete @ y + steel @ bar_levels])

    return moment / forces(brentq(lambda depth: forces(depth) @ [moment, -force], 1e-4, 100))[1]


def at_force(make, force):
    keys = {"buckling_length": "1 m"} if force > 0 else {}
    return force, solved(make(force=f"{force} kN", moment="10 kN*m", **keys))[0]["moment_capacity"]


@pytest.mark.parametrize("force", [-250, -100, 0, 150, 500, 900, 1400, 1900, 2300])
def test_a_square_agrees_with_a_fibre_section(force):
    levels = np.array([-0.151, -0.151, 0.151, 0.151])
    assert 0.9 <= share_of_fibre_strength(0.4, False, levels, *at_force(project, force)) <= 1.05


@pytest.mark.parametrize("force", [-600, -200, 0, 400, 1200, 2200, 3000, 3700, 4300])
def test_a_round_section_agrees_with_a_fibre_section(force):
    levels = 0.251 * np.cos(np.arange(10) * math.tau / 10)
    assert 0.9 <= share_of_fibre_strength(0.6, True, levels, *at_force(bored, force)) <= 1.05


@pytest.mark.parametrize(("length", "factor"), [(1, 0.92), (4, 0.9), (5, 0.865), (6, 0.83), (8, 0.7)])
def test_axial_capacity_follows_table_8_1(length, factor):
    got, checks = solved(project(force="1900 kN", buckling_length=f"{length} m"))
    assert got["axial_capacity"] == pytest.approx(factor * (13050 * 0.16 + 340e3 * math.pi * 0.018**2))
    assert checks["strength"] is (factor > 0.78)


def test_deflection_magnifies_the_moment():
    """e₀ = 0.1 + 0.0133; δ_e = 0.2833; D = 0.12857·64 000 + 0.7·2e8·2.3209e-5 = 11 478; N_cr = 3147; η = 1.341."""
    got, _ = solved(project(force="800 kN", moment="-80 kN*m", buckling_length="3 m", length_factor=2))
    assert got["design_moment"] == pytest.approx(800 * 0.11333 * 1.3409, rel=1e-3)


def test_in_an_indeterminate_structure_the_accidental_eccentricity_is_not_added():
    keys = {"force": "800 kN", "moment": "80 kN*m", "buckling_length": "1 m", "importance_factor": 1.1}
    assert solved(project(**keys, indeterminate=True))[0]["design_moment"] == pytest.approx(88)


@pytest.mark.parametrize(
    "body",
    [
        project(force="1500 kN", buckling_length="12 m"),
        project(force="2600 kN", moment="1 kN*m", buckling_length="1 m"),
        project(force="-347 kN"),
        project(force="-300 kN", moment="8 kN*m"),
        bored(force="4600 kN", buckling_length="1 m"),
        bored(force="-900 kN", moment="1 kN*m"),
    ],
)
def test_buckling_crushing_and_tearing_fail_the_check(body):
    assert solved(body)[1]["strength"] is False


def test_tension_is_carried_by_the_bars_alone():
    assert solved(project(force="-346 kN"))[0]["axial_capacity"] == pytest.approx(340e3 * math.pi * 0.018**2)


def test_the_concreting_factor_reduces_the_concrete_alone():
    body = project({"type": "bored"}, force="900 kN", buckling_length="4 m", concreting_factor=0.6)
    assert solved(body)[0]["axial_capacity"] == pytest.approx(0.9 * (0.6 * 2088 + 346.08), rel=1e-4)


def test_lifting_bends_the_overhang():
    """q = 1.5·25·0.16 = 6 kN/m, over 0.3 of the length, against about 58 kN·m."""
    long = {"length": "15.5 m", "cap_embedment": "0.5 m"}
    got, checks = solved(project(long, force="-10 kN"))
    assert (got["lifting_moment"], checks["lifting"]) == (pytest.approx(6 * 4.8**2 / 2), False)
    got, checks = solved(project(long, force="-10 kN", lifted_length="8 m"))
    assert (got["lifting_moment"], checks["lifting"]) == (pytest.approx(6 * 2.4**2 / 2), True)


@pytest.mark.parametrize(
    ("body", "code", "is_breach"),
    [
        (project(bars={"diameter": "10 mm"}, force="-10 kN"), "too-little-steel", True),
        (project(bars={"diameter": "14 mm"}, force="100 kN", buckling_length="8 m"), "too-little-steel", True),
        (project(force="10 kN", buckling_length="24 m"), "too-slender", True),
        (bored({"cover": "35 mm"}, force="-10 kN"), "thin-cover", False),
    ],
)
def test_rules_of_detailing(body, code, is_breach):
    solution = solve(body)
    assert warning_codes(solution, "c") == {code}
    assert verdicts(solution, "c").get("applicability", True) is not is_breach


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (project({"concrete": None}, force="-1 kN"), "concrete and bars"),
        (project({"area": "0.01 m2"}, force="-1 kN"), "solid concrete section"),
        (project({"closed_end": True}, force="-1 kN"), "closed_end points to a hollow"),
        (project({"type": "bored"}, force="-1 kN"), "concreting_factor"),
        (project(force="1 kN"), "needs buckling_length"),
        (project(force="0 kN"), "both zero"),
        (project(bars={"count": 6}, force="-1 kN"), "multiple of 4"),
        (project(bars={"cover": "190 mm"}, force="-1 kN"), "do not fit"),
        (project(force="-1 kN", lifted_length="11 m"), "longer than the whole pile"),
        (bored({"count": 6}, force="0 kN", moment="1 kN*m"), "at least 7 bars"),
        (bored({"steel": "А500"}, force="0 kN", moment="1 kN*m"), "up to A400"),
    ],
)
def test_refusals_name_the_cause(body, words):
    assert words in refusal(body)


def test_any_accepted_input_is_solved_or_refused_for_its_cause():
    random, count = Random(63), 0
    for _ in range(30):
        width, is_round = spread_evenly_in_log(random, 120, 1500), random.random() < 0.4
        pile = {"side": None, "diameter" if is_round else "side": f"{width} mm"}
        pile |= {"concrete": random.choice(["B15", "B30", "B60"]), "length": f"{random.randint(1, 120)} m"}
        bars = {"count": random.choice([4, 8, 12, 40]), "diameter": f"{random.randint(6, 40)} mm"}
        bars["steel"] = random.choice(["A240", "A400", "A400", "A500", "A600"])
        keys = {"force": f"{random.choice([1, 1, -1]) * spread_evenly_in_log(random, 0.1, 100_000)} kN"}
        keys["buckling_length"] = f"{spread_evenly_in_log(random, 0.1, 240)} m"
        if random.random() < 0.7:
            keys["moment"] = f"{spread_evenly_in_log(random, 0.01, 100_000)} kN*m"
        count += bool(sound_or_refused(project(pile, bars, **keys), {"bars_do_not_fit", "few_bars", "strong_steel"}))
    assert count > 12
