"""The interlayer, against numerical integration of its solids, 60-digit arithmetic, and its own inverse."""

import math
import random
from decimal import Decimal, localcontext
from functools import partial

import pytest
from scipy.integrate import quad

from calcsheet.sheet.figures import Circle
from tests.solvers.sampling import sound_or_refused, spread_evenly_in_log
from tests.support import assert_sound, refusal, results, solve, verdicts, warning_codes

RING = {"initial_diameter": "600 mm", "final_diameter": "660 mm", "void_ratio": 0.9, "min_void_ratio": 0.55}
LAYERS = [
    {"soil": "fine_sand", "thickness": "2 m", "void_ratio": 0.7},
    {"id": "ИГЭ-2", "soil": "loam", "thickness": "9 m", "void_ratio": 0.9, "saturation": 0.4},
    {"soil": "clay", "thickness": "3 m", "void_ratio": 0.9, "saturation": 0.9},
    {"soil": "clay", "thickness": "3 m"},
]
PILES = {
    "P": {"type": "bored", "diameter": "660 mm", "length": "11 m"},
    "driven": {"type": "driven", "side": "300 mm", "length": "8 m"},
}


def calculation(name="a", **changes):
    inputs = {"id": name, "method": "interlayer_compaction", **RING, **changes}
    return {key: value for key, value in inputs.items() if value is not None}


def project(**changes):
    return {"site": {"layers": LAYERS}, "piles": PILES, "calculations": [calculation(**changes)]}


def sized(d_1, d, e_0, e_min):
    return {"initial_diameter": f"{d_1} m", "final_diameter": f"{d} m", "void_ratio": e_0, "min_void_ratio": e_min}


def value(solution, result, name="a"):
    """Unrounded, unlike the results file."""
    return solution.calculations[name].sheet.results[result].value.value


def assert_solids_conserved(solution, d, e_0, e_min):
    """The solids that the ring gains, by quadrature of the void ratio (14), are those that the concrete displaced."""
    t, R_1, R = value(solution, "thickness"), value(solution, "initial_diameter") / 2, d / 2

    def gained(x):
        drop = (e_0 - e_min) * (1 - x / t) ** 2
        return 2 * math.pi * (R + x) * drop / ((1 + e_0 - drop) * (1 + e_0))

    displaced = math.pi * (R**2 - R_1**2) / (1 + e_0)
    assert quad(gained, 0, t, epsabs=0, epsrel=1e-11)[0] == pytest.approx(displaced, rel=2e-8, abs=2e-15 * R**2)


CASES = [
    (0.6, 0.66, 0.9, 0.55),
    (0.3, 0.6, 1.2, 0.4),
    (0.6, 0.602, 0.7, 0.699),
    (0.02, 5, 25, 0.01),
    (1, 1.0001, 1, 0.5),
]


@pytest.mark.parametrize("case", CASES)
def test_solids_are_conserved(case):
    solution = solve(project(**sized(*case)))
    assert_solids_conserved(solution, *case[1:])
    assert value(solution, "zone_diameter") == pytest.approx(case[1] + 2 * value(solution, "thickness"))
    assert value(solution, "min_spacing") == value(solution, "zone_diameter")
    assert_sound(solution)


@pytest.mark.parametrize("case", [*CASES[:3], (0.1, 2, 3, 0.2)])
def test_forward_and_inverse_agree(case):
    inverse = calculation("b", **{**sized(*case), "initial_diameter": None}, thickness="$a.thickness")
    solution = solve({"calculations": [calculation(**sized(*case)), inverse]})
    assert value(solution, "initial_diameter", "b") == pytest.approx(case[0], rel=1e-10)
    assert_sound(solution)


def exact_thickness(d_1, d, e_0, e_min):
    """The closed forms and the textbook root, with 60 digits to absorb their cancellation."""
    with localcontext(prec=60):
        d_1, d, e_0, e_min = (Decimal(str(x)) for x in (d_1, d, e_0, e_min))
        β = ((e_0 - e_min) / (1 + e_0)).sqrt()
        I_0 = ((1 + β) / (1 - β)).ln() / (2 * β)
        I_1 = I_0 - ((1 + e_0) / (1 + e_min)).ln() / (2 * β**2)
        a, b, c = 2 * I_1 - 1, I_0 - 1, 1 - (d_1 / d) ** 2
        return float(d / 2 * ((b * b + a * c).sqrt() - b) / a)


@pytest.mark.parametrize("gap", ["0.1", "0.01701", "0.017", "0.01699", "1e-3", "1e-5", "1e-7", "1e-9"])
def test_accuracy_as_the_void_ratios_meet(gap):
    """The series take over at a gap of 0.017. A float holds each void ratio to 1e-16, which bounds the last cases."""
    case = (0.6, 0.66, 0.7, str(Decimal("0.7") - Decimal(gap)))
    solution = solve(project(**sized(*case)))
    assert value(solution, "thickness") == pytest.approx(exact_thickness(*case), rel=3e-9 + 1e-16 / float(gap))
    assert_sound(solution)


@pytest.mark.parametrize("layer", ["ИГЭ-2", 2])
def test_pile_and_layer_stand_for_their_values(layer):
    linked = solve(project(final_diameter=None, pile="P", void_ratio=None, layer=layer))
    assert results(linked, "a") == results(solve(project()), "a")
    assert not warning_codes(linked, "a")
    assert_sound(linked)


@pytest.mark.parametrize(("spacing", "ok"), [("1.33 m", True), ("1.32 m", False), ("0.5 m", False)])
def test_spacing_is_checked(spacing, ok):
    assert 1.32 < 0.66 + 2 * exact_thickness(*CASES[0]) < 1.33
    solution = solve(project(spacing=spacing))
    assert verdicts(solution, "a") == {"spacing": ok}
    assert_sound(solution)


def test_cross_section_is_to_scale():
    solution = solve(project(spacing="2 m"))
    circles = [own for own in solution.calculations["a"].sheet.setting[0].graphic.shapes if isinstance(own, Circle)]
    scale = (circles[1].centre[0] - circles[0].centre[0]) / 2
    diameters = sorted({2 * circle.radius / scale for circle in circles})
    assert diameters == pytest.approx([0.6, 0.66, value(solution, "zone_diameter")])


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"initial_diameter": None, "thickness": "0.99 m", "min_void_ratio": 0.8}, set()),
        ({"initial_diameter": None, "thickness": "1 m", "min_void_ratio": 0.8}, {"zone-too-wide"}),
        ({"void_ratio": None, "layer": 1}, {"soil-untested"}),
        ({"void_ratio": None, "layer": 3}, {"pores-saturated"}),
        (
            {"void_ratio": None, "layer": 3, "final_diameter": None, "pile": "P"},
            {"pores-saturated", "layer-not-crossed"},
        ),
    ],
)
def test_warnings(changes, codes):
    solution = solve(project(**changes))
    assert warning_codes(solution, "a") == codes
    assert_sound(solution)


@pytest.mark.parametrize(
    ("changes", "where", "says"),
    [
        ({"initial_diameter": "0.66 m"}, ".initial_diameter:", "displaces no soil"),
        ({"min_void_ratio": 0.9}, ".min_void_ratio:", "not compacted"),
        ({"initial_diameter": None, "thickness": "2 m"}, ".thickness:", f"{exact_thickness(0, 0.66, 0.9, 0.55):.4g} m"),
        ({"thickness": "0.2 m"}, ".thickness:", "initial_diameter, thickness"),
        ({"pile": "P"}, ".pile:", "final_diameter, pile"),
        ({"void_ratio": None}, "calculations[", "void_ratio, layer"),
        ({"void_ratio": None, "layer": 4}, "site.layers[", "void_ratio"),
        ({"void_ratio": None, "layer": 5}, ".layer:", "5"),
        ({"final_diameter": None, "pile": "driven"}, ".pile:", "bored"),
    ],
)
def test_impossible_input_is_refused(changes, where, says):
    message = refusal(project(**changes))
    assert where in message
    assert says in message


def test_whole_range_conserves_solids_or_names_a_physical_cause():
    rng, solved = random.Random(25), 0
    size = partial(spread_evenly_in_log, rng, digits=6)

    def below(top, low):
        """Often just under `top`, where digits cancel, and now and then over it."""
        return (
            size(low, top)
            if rng.random() < 0.5
            else max(round(top * (1 - rng.choice([1, 1, 1, -1]) * size(1e-5, 0.1)), 9), low)
        )

    for _ in range(200):
        d, e_0 = size(0.02, 4.5), size(0.01, 22)
        inputs = sized(below(d, 0.02), d, e_0, below(e_0, 0.01)) | {"spacing": f"{size(0.02, 50)} m"}
        if rng.random() < 0.4:
            inputs |= {"initial_diameter": None, "thickness": f"{size(0.001, 20)} m"}
        body = {"calculations": [calculation(**inputs)]}
        if solution := sound_or_refused(body, {"not_compacted", "not_widened", "too_thick"}):
            solved += 1
            assert 0 < value(solution, "initial_diameter") < d
            assert_solids_conserved(solution, d, e_0, inputs["min_void_ratio"])
    assert solved > 100
