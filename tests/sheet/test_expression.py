"""Values are those of school arithmetic and of the SI."""

import pytest

from calcsheet.sheet import functions as f
from calcsheet.sheet.expression import number
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import DimensionError, Refusal
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, MPa, base_unit, cm, deg, kg, kgf, kJ, kN, kPa, m, mm, s, t
from calcsheet.sheet.variables import computed, named

P, L = named("P", quantity(30, kN)), named("L", quantity(400, cm))
E, φ, k = named("E", quantity(6, MPa)), named("φ", quantity(30, deg)), named("k", quantity("0.37"))


@pytest.mark.parametrize(
    "mistake",
    [
        lambda sheet: sheet.step("x", P + L, kN),
        lambda sheet: sheet.step("x", P + 1, kN),
        lambda sheet: sheet.step("x", P / L, kPa),
        lambda sheet: sheet.step("x", P * L),
        lambda sheet: sheet.step("x", k**L),
        lambda sheet: sheet.step("x", f.sin(k)),
        lambda sheet: sheet.step("x", f.ln(L)),
        lambda sheet: sheet.step("x", f.maximum(P, L), kN),
        lambda sheet: sheet.step("x", f.total([P, L]), kN),
        lambda sheet: sheet.step("x", f.bare(P, mm)),
        lambda sheet: sheet.step("x", f.measured_in(L, mm), mm),
        lambda sheet: sheet.given("x", quantity(1, m), kN),
        lambda sheet: sheet.check("x", P <= L),
        lambda sheet: sheet.check("x", P <= 1),
        lambda sheet: sheet.result("x", P, m),
        lambda sheet: P.to(m),
    ],
)
def test_a_dimension_mistake_in_a_solver_is_loud(mistake):
    with pytest.raises(DimensionError) as caught:
        mistake(Sheet())
    assert not isinstance(caught.value, Refusal), "a solver's bug must not pass for the user's mistake"


def test_fractional_powers_cancel():
    assert computed("A", E**k * E ** (1 - k), MPa).to(MPa) == pytest.approx(6)
    assert computed("r", f.sqrt(L * L), m).value == 4


@pytest.mark.parametrize(
    ("formula", "key"),
    [
        (P / (L - L), "division_by_zero"),
        (number(0) ** -1, "division_by_zero"),
        (f.sqrt(-k), "negative_root"),
        ((-k) ** 0.5, "negative_root"),
        (f.ln(0), "undefined"),
        (f.asin(2), "undefined"),
        (f.atanh(1), "undefined"),
        (f.tan(3 * φ), "undefined"),
        (f.cot(6 * φ), "undefined"),
        (f.exp(1000), "overflow"),
        (number(9) ** 400, "overflow"),
        (number(1e200) * 1e200, "overflow"),
    ],
)
def test_impossible_arithmetic_is_refused(formula, key):
    with pytest.raises(Refusal) as caught:
        _ = formula.value
    assert caught.value.message.key == f"arithmetic.{key}"


def test_exact_zeros_carry_no_binary_noise():
    assert (number(0.1) + 0.2 - 0.3).value == 0
    assert f.cos(3 * φ).value == 0
    assert f.sin(6 * φ).value == 0


def test_trigonometry_is_in_degrees():
    assert f.sin(φ).value == pytest.approx(0.5)
    assert computed("α", f.atan(1), deg).value == pytest.approx(45)


def test_units():
    assert quantity(1, kgf / cm**2).value == pytest.approx(98.1)
    assert quantity(1000, kg * m / s**2).value == 1
    assert kJ.dimension == (kN * m).dimension
    names = [base_unit(unit.dimension).name for unit in (MPa, kN / mm**3, t, kN * s / m, ONE / m, ONE)]
    assert names == ["kPa", "kN/m3", "t", "kN*s/m", "1/m", ""]
