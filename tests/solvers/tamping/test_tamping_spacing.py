"""Expected values come from numerical integration over the grid's cell, and from the source's stated figures."""

import math
import re
from random import Random

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.tamping.sites import (
    USUAL,
    assert_drawings_fit,
    body_height,
    crater_solids,
    graphic,
    project,
    random_case,
)
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes


def grid(**changes):
    return solve(project("tamping_spacing", **changes))


def spacing(**changes):
    return results(grid(**changes), "it")["spacing"]


def cell_volume(side, case, parts=120):
    """The midpoint rule over a rhombus of two cells, each spot taking the body of the point nearest to it."""
    along, across = side, side * complex(0.5, math.sqrt(3) / 2)
    shares = (np.arange(parts) + 0.5) / parts
    spots = np.add.outer(shares * along, shares * across).ravel()
    distances = np.min([abs(spots - corner) for corner in (0, along, across, along + across)], axis=0)
    heights = [body_height(distance, case) for distance in distances]
    assert min(heights) >= 0
    return np.mean(heights) * math.sqrt(3) / 4 * side**2


@pytest.mark.parametrize("case", [USUAL, USUAL | {"φ": 0}, USUAL | {"φ": 40}, USUAL | {"d": 0.8, "h": 7, "ρ_1": 1.52}])
def test_a_cell_gains_the_solids_of_half_a_crater(case):
    gained = cell_volume(spacing(**case), case) * (case["ρ_1"] - case["ρ_0"])
    assert gained == pytest.approx(crater_solids(case) / 2, rel=1e-4)


def test_fitted_to_the_sources_chart_at_4_m_it_errs_on_the_safe_side_at_8_m():
    # The source reads 3.6 m and 2.6 m for h_c = 1 m; its soil is lost, so the density is fitted to the first.
    ρ_1 = brentq(lambda density: spacing(h=4, ρ_1=round(density, 6)) - 3.6, 1.62, 1.7, xtol=1e-4)
    assert 0.8 * 2.6 < spacing(h=8, ρ_1=round(ρ_1, 4)) < 2.6


def test_the_spacing_correction_is_a_factor_on_the_flat_soles():
    solution = grid(tamper={"sole": "convex", "sole_angle": "45 deg"})
    found = results(solution, "it")
    assert found["flat_spacing"] == spacing()
    assert found["spacing"] == pytest.approx(1.5 * spacing())
    assert warning_codes(solution, "it") == {"sole-gain-untested"}


def test_the_area_correction_divides_the_free_term_by_the_cosine():
    # Without friction the cubic is b·l² + c = 0, so cos 60° = 1/2 widens the grid by √2.
    tamper = {"sole": "concave", "sole_angle": "60 deg", "sole_correction": "area"}
    assert spacing(φ=0, tamper=tamper) == pytest.approx(math.sqrt(2) * spacing(φ=0))


@pytest.mark.parametrize(
    "tamper",
    [
        {"sole": "convex", "sole_angle": "70 deg"},
        {"sole": "concave", "sole_angle": "42 deg", "sole_correction": "area"},
    ],
)
def test_usual_spherical_soles_gain_what_the_source_found(tamper):
    solution = grid(tamper=tamper)
    assert 1.15 < results(solution, "it")["spacing"] / spacing() < 1.22
    assert not warning_codes(solution, "it")


def test_a_correction_that_outruns_the_bodies_is_warned_of():
    solution = grid(tamper={"sole": "convex", "sole_angle": "10 deg"})
    assert "cell-not-covered" in warning_codes(solution, "it")
    assert_sound(solution)


def test_prints_that_overlap_fail_the_check():
    assert verdicts(grid(), "it") == {"no_overlap": True}
    crowded = grid(h_c=0.3)
    assert results(crowded, "it")["spacing"] < USUAL["d"]
    assert verdicts(crowded, "it") == {"no_overlap": False}
    assert_sound(crowded)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"h": 2.5, "ρ_1": 1.55}, "at any spacing"), ({"h": 3, "ρ_1": 1.663}, "do not reach the centre")],
)
def test_too_much_soil_is_refused_with_the_deepest_crater_that_works(changes, cause):
    message = refusal(project("tamping_spacing", **changes))
    assert re.search(f"crater_depth: .*{cause}", message)
    advised = float(re.search(r"crater depth to ([\d.]+) m", message)[1])
    assert body_height(spacing(**changes, h_c=advised) / math.sqrt(3), USUAL | changes | {"h_c": advised}) >= 0
    assert refusal(project("tamping_spacing", **changes, h_c=round(advised + 0.01, 2)))


def test_a_sole_angle_that_alone_removes_the_root_is_named():
    tamper = {"sole": "concave", "sole_angle": "85 deg", "sole_correction": "area"}
    assert "sole_angle" in refusal(project("tamping_spacing", tamper=tamper))


def test_the_charts_curve_rises_through_the_working_point():
    solution = grid(tamper={"sole": "convex", "sole_angle": "70 deg"})
    own, flat, working = graphic(solution, "against_crater").series
    assert working.points == [(1, pytest.approx(results(solution, "it")["spacing"]))]
    assert working.points[0] in own.points
    assert (1, pytest.approx(spacing())) in flat.points
    spacings = [point[1] for point in own.points if point]
    assert spacings == sorted(spacings)


def test_any_accepted_input_gives_a_sound_grid_or_a_physical_cause():
    random, solved = Random(2), 0
    causes = {"already_dense", "crater_through_layer", "crater_reaches_firm_layer", "no_spacing", "cell_not_covered"}
    for _ in range(80):
        case = random_case(random)
        area = {side: f"{spread_evenly_in_log(random, 0.5, 10_000)} m" for side in ("length", "width")}
        body = project("tamping_spacing", **case, area=random.choice([area, area, None]), stages=random.randint(1, 2))
        if solution := sound_or_refused(body, causes):
            assert_drawings_fit(solution)
            found = results(solution, "it")
            assert 0 < found["flat_spacing"] <= found["spacing"]
            assert all(value >= 1 for name, value in found.items() if name.endswith("count"))
            assert verdicts(solution, "it")["no_overlap"] == (found["spacing"] >= case["d"])
            solved += 1
    assert solved >= 30
