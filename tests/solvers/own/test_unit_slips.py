"""Expected values are from Python's math module, in radians."""

import math

import pytest

from tests.support import assert_sound, refusal, results, solve, warning_codes

GIVEN = {"phi": "24°", "x": "0.4", "R": "3 m", "W": "40 т", "A": "4 m2", "rho": "1.9 t/m3", "k": "0.01745"}
PHI = math.radians(24)


def project(formula, unit=None, **given):
    step = {"symbol": "y", "formula": formula} | ({"unit": unit} if unit else {})
    return {"calculations": [{"id": "own", "method": "custom", "given": GIVEN | given, "steps": [step]}]}


@pytest.mark.parametrize(
    "formula",
    [
        "tan(phi*pi/180)",
        "tan(pi/180*phi)",
        "R*tg((45° + phi/2)*3.14/180)^2",
        "sin(phi/57.3)",
        "cos(phi*pi/360)",
        "sin(-2*pi*phi/360)",
        "tan(phi*k)",
        "phi*(pi/180)",
        "atan(x)*180/pi",
    ],
)
def test_an_angle_is_not_converted_twice(formula):
    assert "remove the factor" in refusal(project(formula))


def test_a_conversion_may_be_spread_over_two_steps():
    split = project("tan(half * pi)")
    split["calculations"][0]["steps"].insert(0, {"symbol": "half", "formula": "phi / 180"})
    assert "remove the factor" in refusal(split)


def test_the_advice_for_a_bare_angle_does_not_lead_to_a_second_conversion():
    assert "with no factor of pi/180" in refusal(project("tan(phi*pi/180)", phi="24"))


@pytest.mark.parametrize(
    ("formula", "unit", "says"),
    [
        ("pi/(cot(phi) + phi - pi/2)", None, "radians do not cancel"),
        ("exp(2*phi*tan(phi))", None, "radians do not cancel"),
        ("R*phi", "m", "radians do not cancel"),
        ("x", "rad", "radians do not cancel"),
        ("W/A", "kPa", 'write a force in "tf"'),
        ("W + 5 kN", None, 'write a force in "tf"'),
        ("rho*R", "kPa", "multiply a density by g"),
        ("tan(radians(phi))", None, "leave it out"),
        ("log(x)", None, '"lg" for the decimal'),
        ("R + A", None, "different dimensions"),
    ],
)
def test_a_mismatch_names_its_remedy(formula, unit, says):
    assert says in refusal(project(formula, unit))


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("tan(phi)", None, math.tan(PHI)),
        ("pi/(cot(phi) + phi * pi / 180 deg - pi/2)", None, math.pi / (1 / math.tan(PHI) + PHI - math.pi / 2)),
        ("R * phi * pi / 180 град", "m", 3 * PHI),
        ("sin(x * 1 rad)", None, math.sin(0.4)),
        ("x*180/pi * 1 deg", None, math.degrees(0.4)),
        ("(phi*pi/180)/(1 deg)", None, PHI),
        ("tan(45° + phi/2)", None, math.tan(math.pi / 4 + PHI / 2)),
        ("40 тс / A", "kPa", 98.1),
        ("lg(1000*x)", None, math.log10(400)),
        ("2 mm/year * 50 лет", "mm", 100),
        ("R * 2‰", "mm", 6),
        ("x/100", "‰", 4),
    ],
)
def test_the_remedies_give_the_right_value(formula, unit, value):
    solution = solve(project(formula, unit))
    assert results(solution, "own")["y"] == pytest.approx(value)
    assert warning_codes(solution, "own") == {"unused-value"}
    assert_sound(solution)


@pytest.mark.parametrize(("formula", "code"), [("R*phi", "angle-in-unit"), ("W/A", "mass-in-unit")])
def test_a_step_with_no_unit_to_show_the_slip_is_warned_of(formula, code):
    solution = solve(project(formula))
    assert code in warning_codes(solution, "own")
    assert_sound(solution)


def test_lg_may_still_be_a_symbol():
    assert results(solve(project("lg * lg(100)", lg="3 m")), "own")["y"] == 6
