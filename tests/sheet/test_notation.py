"""Brackets follow from precedence. Expected strings follow the usual notation."""

import pytest

from calcsheet.sheet.functions import cot, floor, maximum, sin, total
from calcsheet.sheet.notation import notate, plain
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import deg
from calcsheet.sheet.variables import named

a, b, c = named("a", quantity(2)), named("b", quantity(5)), named("c", quantity(-3))
tiny, θ = named("t", quantity("0.0004")), named("θ", quantity(30, deg))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a * (b + c), "a*(b+c)", "2*(5+(-3))"),
        (a - (b - c), "a-(b-c)", "2-(5-(-3))"),
        (a + (b - a), "a+(b-a)", "2+(5-2)"),
        (a + b - a, "a+b-a", "2+5-2"),
        (-a + b + a, "-a+b+a", "-2+5+2"),
        (a / (b * c), "a/(b*c)", "2/(5*(-3))"),
        (a / (b / a), "a/(b/a)", "2/(5/2)"),
        (c**2 - -(a**2), "c**2-(-a**2)", "(-3)**2-(-2**2)"),
        ((a**b) ** a, "(a**b)**a", "(2**5)**2"),
        (a ** (b**a), "a**(b**a)", "2**(5**2)"),
        (a ** (1 / (b * a)), "a**(1/(b*a))", "2**(1/(5*2))"),
        (-c, "-c", "-(-3)"),
        (tiny**2, "t**2", "(4e-4)**2"),
        (sin(θ) ** 2, "(sin(θ))**2", "(sin(30))**2"),
        (a / cot(θ), "a/((1/tan(θ)))", "2/((1/tan(30)))"),
        (maximum(a, c), "max(a,c)", "max(2,-3)"),
    ],
)
def test_brackets(formula, symbols, numbers):
    assert plain(notate(formula)) == symbols
    assert plain(notate(formula.substituted())) == numbers


def test_a_sum_is_written_out_in_numbers_and_bracketed_as_a_factor():
    assert plain(notate((a * total([a * b, b * c])).substituted())) == "2*(2*5+5*(-3))"


def test_a_sum_in_symbols_brackets_a_product_but_not_a_function():
    assert plain(notate(total([a * b]))) == "sum(a*b)"
    assert notate(total([sin(θ)]))[1:] == notate(sin(θ))


def test_the_floor_of_a_whole_quotient_does_not_depend_on_the_calculator():
    count = floor(named("L", quantity("0.3")) / named("s", quantity("0.1")))
    assert count.value == 3
    assert plain(notate(count.substituted())) == "0.3/0.1"
