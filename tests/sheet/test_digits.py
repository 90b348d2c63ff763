"""Expected strings follow from the rules of rounding."""

import random

import pytest

from calcsheet.sheet.digits import Digits, plain_number
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import MPa, mm, rad, tf


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (292.345679, "292.3"),
        (118640.2, "118640"),
        (0.020016, "0.02002"),
        (2.00004, "2.000"),
        (2.5, "2.5"),
        (0.1 + 0.2, "0.3"),
        (1.0005, "1.001"),
        (9.99996, "10.00"),
        (9999.6, "10000"),
        (0.00099996, "0.001000"),
        (0.00001, "1e-5"),
        (-0.000123456, "-1.235e-4"),
        (12345678.0, "1.235e7"),
        (9.99996e10, "1.000e11"),
        (0.0, "0"),
        (-0.0, "0"),
        (5e-324, "5e-324"),
    ],
)
def test_about_four_significant_digits(value, printed):
    assert plain_number(Digits(value).printed()) == printed


def test_another_unit_shows_the_same_digits():
    assert plain_number(Digits(0.020016).printed(mm)) == "20.02"


@pytest.mark.parametrize(("typed", "unit"), [("1.000012", mm), ("0.018", MPa), ("123456.789", tf)])
def test_an_input_is_never_rounded(typed, unit):
    assert plain_number(quantity(typed, unit).digits().printed(unit)) == typed


def test_an_input_whose_conversion_has_no_end_is_rounded():
    assert plain_number(quantity("0.5", rad).digits().printed()) == "28.65"
    assert plain_number(quantity(10).digits().printed(tf)) == "1.019"


def test_any_value_prints_within_half_a_unit_of_its_fourth_digit():
    rng = random.Random(0)
    for _ in range(3000):
        value = rng.uniform(-10, 10) * 10.0 ** rng.randint(-300, 300)
        assert float(plain_number(Digits(value).printed())) == pytest.approx(value, rel=5e-4, abs=0)


def test_a_half_rounds_up_as_on_a_calculator():
    assert str(Digits(4220 * 0.35**2).printed()) == "517.0"
