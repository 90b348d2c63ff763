"""Every row of tables 7.4 and 7.6 for a solid pile. The expected factors are the published tables'."""

import math

import pytest

from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project
from tests.support import assert_sound, refusal, results, solve, warning_codes

OWN = {"tip_resistance": "1000 kPa", "shaft_resistance": "10 kPa"}


def assert_factors(ground, pile, area, perimeter, tip, shaft, **inputs):
    """R and f are given, so that only the factors are left to find. Two lengths tell the toe from the shaft."""
    for length in (5, 10):
        solution = solve(project([{**ground, **OWN}], pile, length, condition_factor=1, **inputs))
        expected = tip * 1000 * area + shaft * 10 * perimeter * length
        assert results(solution, "c")["capacity"] == pytest.approx(expected)
    assert_sound(solution)


@pytest.mark.parametrize(
    ("inputs", "ground", "tip", "shaft"),
    [
        ({}, layer("fine_sand"), 1, 1),
        ({"installation": "pilot_hole", "pilot_diameter": "300 mm"}, clay(0.3), 1, 0.5),
        ({"installation": "pilot_hole", "pilot_diameter": "250 mm"}, clay(0.3), 1, 0.6),
        ({"installation": "pilot_hole", "pilot_diameter": "200 mm"}, clay(0.3), 1, 0.8),
        ({"installation": "pilot_hole", "pilot_diameter": "150 mm"}, clay(0.3), 1, 1),
        ({"installation": "pilot_hole", "pilot_diameter": "100 mm"}, clay(0.3), 1, 1),
        ({"installation": "pilot_hole", "pilot_diameter": "250 mm", "shaft_factor": 0.7}, clay(0.3), 1, 0.7),
        ({"installation": "jetted"}, layer("fine_sand"), 1, 0.9),
        ({"installation": "vibrated"}, layer("coarse_sand"), 1.2, 1),
        ({"installation": "vibrated"}, layer("medium_sand"), 1.2, 1),
        ({"installation": "vibrated"}, layer("fine_sand"), 1.1, 1),
        ({"installation": "vibrated"}, layer("silty_sand"), 1, 1),
        ({"installation": "vibrated"}, clay(0.5, soil="sandy_loam"), 0.9, 0.9),
        ({"installation": "vibrated"}, clay(0.5, soil="loam"), 0.8, 0.9),
        ({"installation": "vibrated"}, clay(0.5), 0.7, 0.9),
        ({"installation": "vibrated"}, clay(0.25), 0.85, 0.95),
        ({"installation": "vibrated"}, clay(-0.1), 1, 1),
        ({"installation": "vibrated"}, layer("fill"), 0.7, 0.9),
        ({"installation": "jacked"}, layer("fine_sand"), 1.1, 1),
        ({"installation": "jacked"}, layer("silty_sand"), 1.1, 0.8),
        ({"installation": "jacked"}, clay(0.49), 1.1, 1),
        ({"installation": "jacked"}, clay(0.5), 1, 1),
        ({"installation": "vibrated", "tip_factor": 0.6, "shaft_factor": 0.75}, clay(0.8), 0.6, 0.75),
    ],
)
def test_table_7_4(inputs, ground, tip, shaft):
    assert_factors(ground, DRIVEN, 0.09, 1.2, tip, shaft, **inputs)


@pytest.mark.parametrize(
    ("installation", "factors"),
    [
        ("displacement", (1, 1, 1, 0.9)),
        ("vibro_stamped", (0.9, 0.9, 0.9, 0.9)),
        ("dry", (0.7, 0.7, 0.7, 0.6)),
        ("slurry", (0.6, 0.6, 0.6, 0.6)),
        ("stiff_mix", (0.8, 0.8, 0.8, 0.7)),
        ("barrette", (0.6, 0.6, 0.6, 0.6)),
        ("column", (0.7, 0.7, 0.7, 0.6)),
        ("injected", (0.9, 0.8, 0.8, 0.8)),
    ],
)
def test_table_7_6(installation, factors):
    for soil, factor in zip(("fine_sand", "sandy_loam", "loam", "clay"), factors, strict=True):
        assert_factors(layer(soil), BORED, math.pi * 0.09, math.pi * 0.6, 1, factor, installation=installation)


@pytest.mark.parametrize(("soil", "factor"), [("sandy_loam", 1.3), ("loam", 1.1), ("clay", 1.1), ("fill", 1.1)])
def test_a_rit_pile_bears_on_its_bulb_and_rubs_on_its_shaft(soil, factor):
    assert_factors(layer(soil), RIT, math.pi * 0.09, math.pi * 0.25, 1.3, factor)
    assert_factors(layer(soil), RIT, math.pi * 0.09, math.pi * 0.4, 1.3, factor, mean_diameter="400 mm")


def test_only_sand_loses_its_friction_above_the_bulb():
    """The 1.2 m above the toe (figure 7.2) hold 0.7 m of sand and 0.5 m of loam."""
    ground = [layer("fine_sand", 9.5, **OWN), layer("loam", saturation=0.9, **OWN)]
    expected = 1.3 * 1000 * math.pi * 0.09 + math.pi * 0.25 * 10 * (1.3 * 8.8 + 1.1 * 0.5)
    assert outcome(ground, RIT, 10)["capacity"] == pytest.approx(expected)


@pytest.mark.parametrize(("properties", "γ_c"), [({}, 0.8), ({"saturation": 0.84}, 0.8), ({"saturation": 0.85}, 1)])
def test_a_bored_pile_on_unsaturated_clay_is_reduced(properties, γ_c):
    unreduced = outcome([clay(0.3)], BORED, 10, condition_factor=1)["capacity"]
    assert outcome([clay(0.3, **properties)], BORED, 10)["capacity"] == pytest.approx(γ_c * unreduced)


@pytest.mark.parametrize(
    ("ground", "key"),
    [
        ([clay(0.55)], "tip_factor"),
        ([layer("fine_sand", density="dense")], "tip_factor"),
        ([layer("gravelly_sand")], "tip_factor"),
        ([clay(0.7, 3), layer("fine_sand")], "shaft_factor"),
    ],
)
def test_a_soil_beyond_table_7_4_asks_for_the_factor(ground, key):
    assert key in refusal(project(ground, DRIVEN, 10, installation="vibrated"))


def test_jetting_with_no_sand_is_flagged():
    solution = solve(project([clay(0.3)], DRIVEN, 10, installation="jetted"))
    assert warning_codes(solution, "c") == {"jetting-without-sand"}


@pytest.mark.parametrize(
    ("pile", "inputs", "says"),
    [
        (DRIVEN, {"installation": "slurry"}, "hammer, pilot_hole"),
        (BORED, {"installation": "jacked"}, "dry, slurry"),
        (RIT, {"installation": "dry"}, "type: rit"),
        (DRIVEN, {"installation": "pilot_hole"}, "pilot_diameter"),
        (DRIVEN, {"pilot_diameter": "200 mm"}, "installation: hammer"),
        (DRIVEN, {"installation": "pilot_hole", "pilot_diameter": "350 mm"}, "wider than the pile"),
        (BORED, {"mean_diameter": "700 mm"}, "type: bored"),
        (RIT, {"mean_diameter": "700 mm"}, "between"),
    ],
)
def test_inputs_that_do_not_fit_the_pile_are_refused(pile, inputs, says):
    assert says in refusal(project([clay(0.3)], pile, 10, **inputs))
