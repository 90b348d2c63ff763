"""The calculator rule. Python's own arithmetic, run on the printed text, is the independent calculator."""

import random
import re
from decimal import Decimal

import pytest

from calcsheet.language.wording import Wording
from calcsheet.sheet import functions as f
from calcsheet.sheet.digits import plain_number
from calcsheet.sheet.expression import number
from calcsheet.sheet.notation import notate, plain
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.refusal import Refusal
from calcsheet.sheet.rounding import settle_digits
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.units import ONE, N, deg, hour, kN, m, mm, s, tf
from calcsheet.sheet.variables import computed, found
from tests.support import assert_reproducible, on_calculator

BADLY_PRINTED = re.compile(r"nan|inf|e[+-]?\d|^−?0[.,]0*$|^−0$")

BRANCHES = [
    lambda a, b: a + b,
    lambda a, b: a - b,
    lambda a, b: a * b,
    lambda a, b: a / b,
    lambda a, b: -a + b,
    lambda a, b: a - -b,
    lambda a, b: a**2 - b,
    lambda a, b: a**-3 * b,
    lambda a, b: f.absolute(a) ** (1 / (1 + f.absolute(b))),
    lambda a, b: f.sqrt(a * a + b * b),
    lambda a, b: f.ln(f.absolute(a)) * b,
    lambda a, b: f.exp(f.minimum(a, b, 3)),
    lambda a, b: f.maximum(a, b) / f.pi,
    lambda a, b: f.floor(a) + f.ceil(b),
    lambda a, b: f.sin(f.atan(a)) / f.cos(f.atan(b)),
    lambda a, b: f.cot(f.atan(a)) * f.tan(f.atan(b) / 2),
    lambda a, b: f.total([a, b, a * b]),
    lambda a, b: f.interpolate(a, (0, b), (7, a)),
]


def random_tree(rng, leaves, depth):
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(leaves) if rng.random() < 0.85 else number(rng.choice([2, 0.5, -3, 1.25e-5]))
    return rng.choice(BRANCHES)(random_tree(rng, leaves, depth - 1), random_tree(rng, leaves, depth - 1))


def random_sheet(rng):
    """Inputs of every size, then steps that build on each other, some of them nearly cancelling."""
    sheet = Sheet()
    typed = [f"{rng.choice('++-')}{rng.randint(1, 10 ** rng.randint(1, 5))}e{rng.randint(-6, 1)}" for _ in range(4)]
    leaves = [sheet.given(f"a_{index}", quantity(text)) for index, text in enumerate(typed)]
    for index in range(6):
        try:
            formula = random_tree(rng, leaves, rng.randint(1, 3))
            if rng.random() < 0.15:
                formula = leaves[-1] - number(float(f"{leaves[-1].value * 1.001:.4g}"))
            if within_a_calculators_digits(formula):
                leaves.append(sheet.step(f"x_{index}", formula))
        except Refusal:
            continue
    return sheet


def within_a_calculators_digits(formula):
    """The tangent of 89.999999999° is beyond any calculator, so magnitudes stay within those of engineering."""
    return all(node.value == 0 or 1e-9 < abs(node.value) < 1e9 for node in formula.walk())


def printed_lines(sheet):
    settle_digits([sheet])
    return [(plain(notate(line.formula.substituted())), plain_number(line.digits.printed())) for line in sheet.lines()]


@pytest.mark.parametrize("seed", range(8))
def test_printed_numbers_give_the_printed_result(seed):
    rng, count = random.Random(seed), 0
    for _ in range(100):
        sheet = random_sheet(rng)
        for substitution, printed in printed_lines(sheet):
            assert_reproducible(substitution, printed)
            assert not re.search(r"[-+*/]-", substitution.replace("e-", "e")), substitution
            count += 1
        for line in sheet.lines():
            assert not BADLY_PRINTED.search(Wording("ru").plain(line))
    assert count > 400


def test_the_rule_is_not_met_without_settling():
    sheet = Sheet()
    u, v = (sheet.step("u", sheet.given("x", quantity(x)) / 3) for x in ("1.000012", "0.999987"))
    difference = sheet.step("d", u - v)
    assert on_calculator(plain(notate(difference.formula.substituted()))) == 0
    for line in printed_lines(sheet):
        assert_reproducible(*line)


def test_digits_are_added_only_where_a_later_line_needs_them():
    sheet = Sheet()
    a = sheet.given("a", quantity(1))
    third, seventh = sheet.step("t", a / 3), sheet.step("s", a / 7)
    sheet.step("d", third - 0.333)
    sheet.step("e", seventh + 1)
    assert [printed for _, printed in printed_lines(sheet)] == ["0.3333333", "0.1429", "3.333e-4", "1.143"]


def test_rounded_operands_that_would_divide_by_zero_are_lengthened():
    sheet = Sheet()
    almost_one = sheet.step("a", sheet.given("x", quantity("2.99999")) / 3)
    sheet.step("b", 1 / (1 - almost_one))
    assert_reproducible(*printed_lines(sheet)[1])


def test_a_reference_is_lengthened_on_the_sheet_that_it_comes_from():
    first, second = Sheet(), Sheet()
    third = first.step("t", first.given("a", quantity(1)) / 3)
    second.step("d", third - 0.333)
    settle_digits([first, second])
    assert third.digits.printed() == Decimal("0.3333333")


def test_a_tables_cells_obey_the_rule_too():
    sheet = Sheet()
    third = sheet.step("t", sheet.given("a", quantity(1)) / 3)
    cell = computed("d", third - 0.333)
    sheet.table("rows", ["d"], [[cell]])
    settle_digits([sheet])
    assert_reproducible(plain(notate(cell.formula.substituted())), plain_number(cell.digits.printed()))


@pytest.mark.parametrize("terms", [30, 500, 2000])
def test_long_sums(terms):
    sheet, rng = Sheet(), random.Random(terms)
    sheet.step("S", f.total(found("x", rng.uniform(-50, 50)) for _ in range(terms)))
    assert_reproducible(*printed_lines(sheet)[0])


@pytest.mark.parametrize(("coherent", "unit"), [(m, mm), (kN, N), (kN, tf), (s, hour)])
def test_a_result_shown_in_two_units_converts_as_printed(coherent, unit):
    rng = random.Random(1)
    for _ in range(200):
        sheet = Sheet()
        given = sheet.given("a", quantity(rng.randint(1, 99999) / 100, coherent))
        result = sheet.step("x", given / 7 * rng.choice([1, 100]), unit)
        settle_digits([sheet])
        assert_reproducible(f"{result.digits.printed()}/{unit.factor}", plain_number(result.digits.printed(unit)))


def test_empirical_formulas_substitute_bare_numbers():
    sheet = Sheet()
    depth, angle = sheet.given("h", quantity("0.25", m)), sheet.given("φ", quantity(30, deg))
    result = sheet.step("s", f.measured_in(f.sqrt(f.bare(depth, mm) + 6) + f.bare(angle, deg), mm), mm)
    assert result.to(mm) == pytest.approx(46)
    assert printed_lines(sheet) == [("(sqrt(250+6)+30)*0.001", "0.046")]


@pytest.mark.parametrize("unit", [ONE, mm, tf])
def test_a_check_prints_enough_digits_to_show_its_sign(unit):
    rng = random.Random(2)
    for _ in range(300):
        sheet, size = Sheet(), 10 ** rng.uniform(-4, 6)
        excess = rng.choice([-1, 1]) * 10 ** rng.uniform(-11, -1)
        demand, supply = found("a", size * (1 + excess), unit), found("b", size, unit)
        ok = sheet.check("trial", demand <= supply)
        settle_digits([sheet])
        assert ok == (excess < 0)
        for shown_in in (ONE, unit):
            left, right = demand.digits.printed(shown_in), supply.digits.printed(shown_in)
            assert left < right if ok else left > right
        utilisation = sheet.checks[0].utilisation.printed()
        assert utilisation < 1 if ok else utilisation > 1
        assert_reproducible(f"{demand.digits.printed()}/{supply.digits.printed()}", plain_number(utilisation))


def test_sides_that_are_equal_but_for_binary_noise_print_equal_and_pass():
    sheet = Sheet()
    total = sheet.step("a", sheet.given("x", quantity("0.1")) + 0.2)
    assert sheet.check("trial", total <= 0.3)
    assert not sheet.check("strict", total < 0.3)
    settle_digits([sheet])
    assert total.digits.printed() == Decimal("0.3")
    assert sheet.checks[0].utilisation.printed() == 1
