"""Expected values come from numerical integration of the body, and from elementary geometry."""

import math
import re
from random import Random

import pytest
from scipy.integrate import quad

from tests.solvers.sampling import sound_or_refused
from tests.solvers.tamping.sites import (
    USUAL,
    assert_drawings_fit,
    body_height,
    crater_solids,
    graphic,
    project,
    random_case,
)
from tests.support import assert_sound, refusal, results, solve, warning_codes

TWO_LAYERS = {
    "layers": [
        {"thickness": "1.5 m", "friction_angle": "19 deg", "dry_density": "1.4 t/m3"},
        {"thickness": "3 m", "friction_angle": "28 deg", "dry_density": "1.55 t/m3"},
        {"thickness": "5 m", "soil": "rock"},
    ]
}
CASES = [USUAL, USUAL | {"φ": 0}, USUAL | {"φ": 40, "h_c": 0.7}, USUAL | {"d": 0.8, "h": 7, "ρ_1": 1.52}]


def zone(**changes):
    return solve(project("tamping_zone", **changes))


def cones_volume(diameter, case):
    return quad(lambda r: 2 * math.pi * r * body_height(r, case), 0, diameter / 2, points=[case["d"] / 2])[0]


@pytest.mark.parametrize("case", CASES)
def test_cylinder_and_cones_gain_the_solids_that_leave_the_crater(case):
    diameter = results(zone(**case), "it")["zone_diameter"]
    assert cones_volume(diameter, case) * (case["ρ_1"] - case["ρ_0"]) == pytest.approx(crater_solids(case))
    assert body_height(diameter / 2, case) >= 0


@pytest.mark.parametrize("case", CASES)
def test_spheroid_gains_the_solids_that_leave_the_crater(case):
    radius, half = results(zone(**case), "it")["spheroid_diameter"] / 2, (case["h"] - case["h_c"]) / 2
    volume = quad(lambda z: math.pi * radius**2 * (1 - (z / half) ** 2), -half, half)[0]
    assert volume * (case["ρ_1"] - case["ρ_0"]) == pytest.approx(crater_solids(case))


def test_soil_defaults_to_the_means_over_the_zone():
    # (1.5·19 + 3·28)/4.5 = 25 and (1.5·1.4 + 3·1.55)/4.5 = 1.5, the usual values.
    averaged = zone(site=TWO_LAYERS, friction_angle=None, dry_density=None)
    assert results(averaged, "it") == pytest.approx(results(zone(), "it"))
    assert_sound(averaged)


def test_a_given_property_overrides_the_site_and_the_other_is_still_averaged():
    assert results(zone(site=TWO_LAYERS, φ=10, dry_density=None), "it") == pytest.approx(results(zone(φ=10), "it"))


def test_a_firm_layer_cuts_the_zone_and_stays_out_of_the_means():
    cut = zone(site=TWO_LAYERS, h=8, firm_layer_depth="4.5 m", friction_angle=None, dry_density=None)
    assert results(cut, "it") == pytest.approx(results(zone(), "it"))
    assert not warning_codes(cut, "it")
    assert "conclusions.firm_layer" in [phrase.key for phrase in cut.calculations["it"].sheet.conclusions]


def test_a_firm_layer_below_the_zone_changes_nothing():
    assert results(zone(firm_layer_depth="9 m"), "it") == results(zone(), "it")


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"h_c": 0.35}, {"crater-too-shallow"}),
        ({"h_c": 0.1}, {"crater-too-shallow", "spheroid-narrow"}),
        ({"h": 2.5, "ρ_1": 1.55}, {"crater-too-deep"}),
    ],
)
def test_without_a_root_it_says_which_way_and_keeps_the_spheroid(changes, codes):
    solution = zone(**changes)
    assert results(solution, "it")["zone_diameter"] is None
    assert results(solution, "it")["spheroid_diameter"] > 0
    assert warning_codes(solution, "it") == codes
    assert_sound(solution)


def test_the_advised_crater_is_the_deepest_that_has_a_root():
    warning = zone(h=2.5, ρ_1=1.55).calculations["it"].sheet.warnings[0]
    advised = warning.message.values["remedy"].values["deepest"].value
    assert results(zone(h=2.5, ρ_1=1.55, h_c=advised), "it")["zone_diameter"]
    assert results(zone(h=2.5, ρ_1=1.55, h_c=round(advised + 0.01, 2)), "it")["zone_diameter"] is None


def test_a_crater_that_just_fills_the_column_gives_the_soles_diameter():
    # 0.5·1.5/0.25 = 3 m, the whole height below the crater.
    assert results(zone(h=3.5, h_c=0.5, ρ_1=1.75), "it")["zone_diameter"] == pytest.approx(2)


def test_the_area_correction_divides_the_volume_by_the_cosine():
    solution = zone(tamper={"sole": "concave", "sole_angle": "60 deg", "sole_correction": "area"})
    volume = cones_volume(results(solution, "it")["zone_diameter"], USUAL)
    assert volume * 0.15 == pytest.approx(2 * crater_solids(USUAL))
    assert warning_codes(solution, "it") == {"sole-gain-untested"}


@pytest.mark.parametrize(
    ("tamper", "assumption"),
    [({"sole": "stepped"}, "stepped_as_flat"), ({"sole": "convex", "sole_angle": "70 deg"}, "sole_by_spacing")],
)
def test_other_soles_give_the_flat_soles_zone_and_say_so(tamper, assumption):
    solution = zone(tamper=tamper)
    assert results(solution, "it") == results(zone(), "it")
    assert f"assumptions.{assumption}" in [phrase.key for phrase in solution.calculations["it"].sheet.assumptions]


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"h": 5, "h_c": 1.2}, set()),
        ({"h": 5.1}, {"sole-too-shallow"}),
        ({"h": 7, "tamper": {"sole": "stepped"}}, set()),
        ({"h": 7.1, "tamper": {"sole": "stepped"}}, {"sole-too-shallow"}),
        ({"h": 7.1, "tamper": {"sole": "convex", "sole_angle": "70 deg"}}, {"sole-too-shallow"}),
        ({"h_c": 1.21}, {"deep-crater"}),
        ({"site": TWO_LAYERS | {"groundwater_depth": "3 m"}}, {"groundwater-in-zone"}),
        ({"site": TWO_LAYERS | {"groundwater_depth": "4.5 m"}}, set()),
    ],
)
def test_warnings_start_just_past_their_limits(changes, codes):
    solution = zone(**changes)
    assert warning_codes(solution, "it") == codes
    assert_sound(solution)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ρ_1": 1.5}, "target_dry_density: .* nothing to compact"),
        ({"h_c": 4.5}, "crater_depth: .* through the whole layer"),
        ({"firm_layer_depth": "0.8 m"}, "crater_depth: .* reaches the firm layer"),
        ({"dry_density": None}, "give dry_density in this calculation"),
        ({"site": TWO_LAYERS, "h": 12, "dry_density": None}, r"\.depth: .* layers end at 9.5 m"),
        ({"site": TWO_LAYERS, "h": 5, "dry_density": None}, r"site\.layers.* needs dry_density"),
    ],
)
def test_impossible_input_is_refused_at_its_place(changes, message):
    assert re.search(message, refusal(project("tamping_zone", **changes)))


def test_the_charts_curves_pass_through_the_results():
    solution = zone()
    cones, spheroid, working = graphic(solution, "against_crater").series
    assert [y for _, y in working.points] == pytest.approx(list(results(solution, "it").values()))
    assert working.points[0] in cones.points
    assert working.points[1] in spheroid.points


def test_any_accepted_input_gives_a_sound_zone_or_a_physical_cause():
    random, diameters = Random(1), 0
    for _ in range(80):
        case = random_case(random)
        causes = {"already_dense", "crater_through_layer", "crater_reaches_firm_layer"}
        if solution := sound_or_refused(project("tamping_zone", **case), causes):
            assert_drawings_fit(solution)
            found = results(solution, "it")
            assert found["spheroid_diameter"] > 0
            if found["zone_diameter"] is None:
                assert warning_codes(solution, "it") & {"crater-too-shallow", "crater-too-deep"}
            else:
                assert found["zone_diameter"] >= case["d"]
                diameters += 1
    assert diameters >= 10
