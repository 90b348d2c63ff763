"""Expected values are worked from P = 2π·r_c·L·(c + σ·tan φ) + π·r_b²·σ."""

import math
from random import Random

import pytest

from calcsheet.sheet.items import Figure
from tests.solvers.rit.belniis import layer, rit_pile
from tests.solvers.rit.random_piles import random_site_and_pile
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.solvers.sheets import blocks
from tests.support import assert_sound, refusal, results, solve


def calculation(stress=100):
    return {"calculations": [{"id": "it", "method": "rit_limit_load", "pile": "P", "limit_stress": f"{stress} kPa"}]}


def project(*layers, **pile):
    return {
        "site": {"layers": list(layers)},
        "piles": {"P": rit_pile(200, 10, 600, bulb_count=1) | pile},
    } | calculation()


@pytest.mark.parametrize(("φ", "c", "over_π"), [(45, 20, 2 * 120 + 9), (0, 20, 2 * 20 + 9), (0, 0, 9)])
def test_shaft_and_bulb_add_up(φ, c, over_π):
    solution = solve(project(layer(12, φ, c, 10)))
    assert results(solution, "it") == {"limit_load": pytest.approx(over_π * math.pi)}
    assert_sound(solution)


def test_soil_is_weighted_along_the_pile_only_and_needs_no_modulus():
    # From 2 to 12 m: 4 m of the first layer and 6 m of the second give φ = 45° and c = 20 kPa.
    layers = [layer(6, 42, 35, 1), layer(6, 47, 10, 1), {"thickness": "5 m"}]
    del layers[0]["modulus"]
    solution = solve(project(*layers, head_depth="2 m"))
    assert results(solution, "it")["limit_load"] == pytest.approx(249 * math.pi)
    assert_sound(solution)


def test_only_the_lowest_bulb_bears():
    assert results(solve(project(layer(12, 45, 20, 10), bulb_count=9)), "it")["limit_load"] == pytest.approx(
        249 * math.pi
    )


def test_the_charts_line_passes_through_the_result():
    (figure,) = blocks(solve(project(layer(12, 45, 20, 10))), "it", Figure)
    (start, at_start), (end, at_end) = figure.graphic.series[0].points
    assert at_start + (at_end - at_start) * (100 - start) / (end - start) == pytest.approx(249 * math.pi)


def test_a_pile_below_the_profile_is_refused():
    assert "layers end at 9 m" in refusal(project(layer(9, 30, 5, 10)))


def test_a_pile_without_bulbs_is_refused():
    body = project(layer(12, 30, 5, 10)) | {"piles": {"P": {"type": "bored", "diameter": "200 mm", "length": "10 m"}}}
    assert "calculations[0].pile" in refusal(body)


def test_any_accepted_input_gives_a_sound_load_no_less_than_the_bulbs():
    random = Random(5)
    for _ in range(50):
        stress = spread_evenly_in_log(random, 5, 20_000)
        solution = sound_or_refused(random_site_and_pile(random) | calculation(stress), causes=set())
        under_bulb = math.pi / 4 * solution.project.piles["P"].bulb_diameter.value ** 2 * stress
        assert under_bulb * (1 - 1e-8) <= results(solution, "it")["limit_load"] < math.inf
