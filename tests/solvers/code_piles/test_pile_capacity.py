"""The whole method: cases summed from the tables' cells, the tables' edges, warnings, and random sites."""

import math
import random

import pytest

from calcsheet.project.ground.soils import CLAYEY_SOILS, SANDS
from calcsheet.report.pages.html import render_html
from tests.solvers.pile_cases import BORED, DRIVEN, RIT, clay, layer, outcome, project, sand
from tests.solvers.sampling import sound_or_refused
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes


def test_a_driven_pile_in_plain_arithmetic():
    """Slices 1–3 and 3–4 m in loam, then 4–6, 6–8 and 8–8.5 m in fine sand."""
    ground = [layer("fill", 1), clay(0.45, 3, "loam"), layer("fine_sand")]
    found = outcome(ground, {**DRIVEN, "head_depth": "1 m"}, 7.5, importance_factor=1.1)
    F_d = 2500 * 0.09 + 1.2 * (19 * 2 + 23.5 * 1 + 40 * 2 + 43 * 2 + 44.25 * 0.5)
    parts = {"tip_capacity": 225, "shaft_capacity": F_d - 225, "area": 0.09, "perimeter": 1.2}
    assert found == pytest.approx({"capacity": F_d, "tip_resistance": 2500, "allowable_load": F_d / 1.4 / 1.1, **parts})


@pytest.mark.parametrize(("water", "under", "above"), [("none", 19, 19), ("6.1 m", 19, 19), ("2 m", 9.19, 12.46)])
def test_a_bored_pile_in_sand_in_plain_arithmetic(water, under, above):
    R = 0.75 * 0.26 * (34.6 * under * 0.6 + 64 * 0.73 * above * 6)
    F_d = R * math.pi * 0.09 + math.pi * 0.6 * 0.7 * 2 * (35 + 48 + 56)
    found = outcome([sand()], BORED, 6, water=water)
    assert (found["tip_resistance"], found["capacity"]) == pytest.approx((R, F_d))


def test_the_check_turns_at_the_allowable_load():
    allowed = outcome([clay(0.3)], DRIVEN, 10, reliability_factor=1.6, importance_factor=1.1)["allowable_load"]
    for load, ok in ((allowed - 0.001, True), (allowed + 0.001, False)):
        inputs = {"design_load": f"{load:.4f} kN", "reliability_factor": 1.6, "importance_factor": 1.1}
        solution = solve(project([clay(0.3)], DRIVEN, 10, **inputs))
        assert verdicts(solution, "c") == {"capacity": ok}
        assert_sound(solution)


def test_a_toe_on_a_boundary_bears_on_the_lower_layer():
    ground = [clay(0.5, 0.1), clay(0.5, 0.2), clay(0.5, 6.7), layer("medium_sand")]
    solution = solve(project(ground, DRIVEN, 7))
    assert results(solution, "c")["tip_resistance"] == 3700
    assert warning_codes(solution, "c") == {"embedment-short"}
    assert outcome(ground, DRIVEN, 6.99)["tip_resistance"] == pytest.approx(1399.5)


@pytest.mark.parametrize(
    ("ground", "pile", "length", "says"),
    [
        ([clay(0.3, 10)], DRIVEN, 10, "soil under it is unknown"),
        ([clay(0.3, 10)], DRIVEN, 11, "layers end at 10 m"),
        ([clay(0.3)], DRIVEN, 2.99, "from 3 to 40 m"),
        ([clay(0.3)], BORED, 40.01, "from 3 to 40 m"),
        ([clay(0.61)], DRIVEN, 10, "only up to 0.6"),
        ([clay(0.61)], BORED, 10, "only up to 0.6"),
        ([clay(0.41)], BORED, 20.01, "table 7.8 has no R"),
        ([layer("fill")], DRIVEN, 10, "made ground"),
        ([layer("peat")], BORED, 10, "peat"),
        ([layer("rock")], DRIVEN, 10, "rock"),
        ([sand(density="loose")], DRIVEN, 10, "loose sand"),
        ([sand(angle=22.9)], BORED, 10, "from 23° to 39°"),
        ([sand(angle=39.1)], BORED, 10, "from 23° to 39°"),
        ([sand()], {**BORED, "diameter": "1 m"}, 3.9, "four diameters"),
        ([sand()], {**BORED, "diameter": "4.1 m"}, 30, "up to 4 m"),
        ([clay(0.3, tip_resistance="5 MPa")], DRIVEN, 42, "table 7.3 ends"),
        ([layer("clay")], DRIVEN, 10, "liquidity_index"),
        ([{"thickness": "20 m"}], DRIVEN, 10, "soil"),
    ],
)
def test_beyond_the_tables_the_pile_is_refused(ground, pile, length, says):
    assert says in refusal(project(ground, pile, length))


def test_a_given_tip_resistance_lifts_the_tables_limits():
    assert outcome([clay(0.9, tip_resistance="500 kPa")], DRIVEN, 2)["capacity"] == pytest.approx(45 + 1.2 * 3 * 2)


def test_dry_ground_is_never_assumed_but_is_asked_for_only_in_sand():
    assert "groundwater_depth" in refusal(project([sand()], BORED, 10, water=None))
    assert outcome([clay(0.3)], BORED, 10, water=None)["tip_resistance"] == 950


def test_a_buoyant_unit_weight_is_not_reduced_twice():
    assert "lighter than water" in refusal(project([sand(unit_weight="9.5 kN/m3")], BORED, 10, water="1 m"))


@pytest.mark.parametrize(
    ("bearing", "pile", "least"),
    [
        (sand(soil="coarse_sand"), DRIVEN, 0.5),
        (clay(0.1), DRIVEN, 0.5),
        (clay(0.11), DRIVEN, 1),
        (sand(), DRIVEN, 1),
        (clay(0.1), BORED, 2),
        (clay(0.1), RIT, 2),
    ],
)
def test_the_least_embedment(bearing, pile, least):
    ground = [clay(0.5, 5.1), bearing]
    assert warning_codes(solve(project(ground, pile, round(5.1 + least, 2))), "c") == set()
    assert warning_codes(solve(project(ground, pile, round(5.09 + least, 2))), "c") == {"embedment-short"}


@pytest.mark.parametrize(
    ("ground", "codes"),
    [
        ([sand(11.4), clay(0.5)], {"weak-layer-below"}),
        ([sand(11.4), layer("peat")], {"weak-layer-below"}),
        ([sand(11.4), layer("clay")], {"weak-layer-below"}),
        ([sand(11.4)], {"weak-layer-below"}),
        ([sand(11.5)], set()),
        ([sand(11.5), clay(0.5)], set()),
        ([sand(11), clay(0)], set()),
        ([sand(11), layer("rock")], set()),
        ([layer("fill", 1), sand()], set()),
        ([layer("fill", 0.6), layer("fill", 0.5), sand()], {"negative-friction"}),
        ([sand(2), layer("peat", 0.2), sand()], {"negative-friction"}),
        ([sand(8), layer("rock", tip_resistance="20 MPa")], {"toe-on-rock"}),
    ],
)
def test_warnings_of_the_ground_around_a_10_m_pile(ground, codes):
    solution = solve(project(ground, DRIVEN, 10))
    assert warning_codes(solution, "c") == codes
    assert_sound(solution)


def test_each_choice_is_printed_where_it_applies_and_only_there():
    ground = [layer("fill", 0.4), sand(0.8, soil="gravelly_sand"), clay(1.2, 1, unit_weight="18 kN/m3"), clay(-0.1, 4)]
    choices = ("omits made ground", "taken as coarse", "first row", "void ratio is not given", "no column for")
    page = render_html(solve(project([*ground, clay(0.3)], BORED, 5)), "en")
    plain = render_html(solve(project([sand()], DRIVEN, 5)), "en")
    assert [choice for choice in choices if choice not in page] == []
    assert [choice for choice in choices if choice in plain] == []


def random_layer(chance):
    soil = chance.choice((*SANDS, *CLAYEY_SOILS, *CLAYEY_SOILS, "fill", "topsoil", "gravel", "peat", "rock"))
    properties = {
        "unit_weight": f"{chance.uniform(12, 22):.1f} kN/m3",
        "friction_angle": f"{chance.uniform(22, 40):.1f} deg",
        "liquidity_index": round(chance.triangular(-0.3, 1.2, 0.2), 2),
        "density": chance.choice(("loose", "medium", "medium", "medium", "dense")),
    }
    optional = {
        "void_ratio": round(chance.uniform(0.3, 1), 2),
        "saturation": round(chance.random(), 2),
        "plasticity_index": chance.randint(1, 7),
        "loess": True,
        "tip_resistance": f"{chance.randint(50, 50000)} kPa",
        "shaft_resistance": f"{chance.randint(0, 1000)} kPa",
    }
    properties |= {key: value for key, value in optional.items() if chance.random() < 0.2}
    if soil == "rock":
        properties |= {"rock_strength": f"{chance.uniform(0.1, 500):.1f} MPa", "rqd": f"{chance.randint(0, 100)} %"}
    if soil == "gravel" and chance.random() < 0.7:
        del properties["liquidity_index"]
    return layer(soil, round(chance.choice((0.01, 1, 5, 12)) * chance.uniform(1, 2), 3), **properties)


def random_project(chance):
    width = round(20 * 200 ** chance.triangular(0, 1, 0.55))
    pile, inputs = {"head_depth": f"{chance.choice((0, 0.35, 2.5))} m", "diameter": f"{width} mm"}, {}
    pile["type"] = chance.choice(("driven", "bored", "rit"))
    if pile["type"] == "driven":
        inputs["installation"] = chance.choice(("hammer", "pilot_hole", "jetted", "vibrated", "jacked"))
        if inputs["installation"] == "pilot_hole":
            inputs["pilot_diameter"] = f"{chance.randint(20, width)} mm"
    if pile["type"] == "rit":
        pile |= {"bulb_diameter": f"{min(2 * width, 5000)} mm", "bulb_spacing": f"{chance.uniform(0.05, 0.3):.2f} m"}
        inputs = {"method": "rit_capacity", "compaction_ratio": round(chance.uniform(1, 50), 1)}
        inputs |= {"compaction_exponent": round(chance.uniform(0, 2), 2), "use_compaction": chance.random() < 0.5}
    if chance.random() < 0.3:
        inputs |= {"lengths": {"from": "0.3 m", "to": "60 m", "step": "7.3 m"}, "design_load": "700 kN"}
    water = chance.choice(("none", f"{chance.uniform(0, 20):.1f} m"))
    layers = [random_layer(chance) for _ in range(chance.randint(3, 9))]
    return project(layers, pile, round(chance.triangular(0.3, 45, 5), 3), water, **inputs)


def with_grading(body, chance):
    body["site"] |= {"level": "50 m", "graded_level": f"{50 + chance.uniform(-6, 6):.2f} m"}
    body["site"]["fill"] = {"shaft_resistance": f"{chance.randint(0, 60)} kPa"}
    del body["piles"]["P"]["head_depth"]
    body["piles"]["P"]["head_level"] = f"{float(body['site']['graded_level'][:-2]) + chance.uniform(-3, 2):.2f} m"


_OUTSIDE = "no_soil soil depth too_soft empty_cell friction_angle too_stubby deep_shaft no_factor driven_to_rock"
CAUSES = {
    *(f"outside.{reason}" for reason in _OUTSIDE.split()),
    *("solving.below_profile", "solving.toe_above_ground", "solving.cut_below_log", "fill_friction"),
}


def test_any_site_gives_a_sound_result_or_a_located_physical_cause():
    chance, solved = random.Random(24), 0
    for _ in range(60):
        body = random_project(chance)
        if chance.random() < 0.5:
            with_grading(body, chance)
        if chance.random() < 0.4:
            body["calculations"][0]["negative_friction_depth"] = f"{chance.triangular(0, 30, 0):.1f} m"
        if solution := sound_or_refused(body, CAUSES):
            solved += 1
            assert results(solution, "c")["capacity"] + results(solution, "c").get("drag", 0) > 0
    assert solved > 15


def test_so_does_any_site_in_tension():
    chance, solved = random.Random(7), 0
    for _ in range(30):
        body = random_project(chance)
        kept = {
            key: value for key, value in body["calculations"][0].items() if key in ("installation", "pilot_diameter")
        }
        body["calculations"] = [{"id": "c", "method": "pile_uplift", "pile": "P", "design_load": "90 kN", **kept}]
        if chance.random() < 0.5:
            with_grading(body, chance)
        if solution := sound_or_refused(body, CAUSES):
            solved += 1
            assert 0 <= results(solution, "c")["capacity"] / 1.75 < results(solution, "c")["allowable_load"]
    assert solved > 15
