"""What a sheet records. Expected values are plain arithmetic."""

from dataclasses import replace

import pytest

from calcsheet.sheet.figures import spread
from calcsheet.sheet.functions import total
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.sheet import Sheet, thinned
from calcsheet.sheet.units import kg, kN, m, percent, t
from calcsheet.sheet.variables import found


def test_a_mass_given_for_a_weight_gets_its_step_and_a_symbol_of_its_own():
    sheet = Sheet()
    Q = sheet.given("Q", replace(quantity("2.5", t), mass_for_weight=True))
    q = sheet.given("q", replace(quantity(100, kg), mass_for_weight=True))
    assert (Q.value, q.value) == pytest.approx((24.525, 0.981))
    assert list(sheet.lines()) == [Q, q]
    symbols = [row.value.symbol for row in sheet.inputs]
    assert len(set(symbols)) == len(symbols) == 3


def test_utilisation_is_demand_over_supply_whichever_way_the_check_is_written():
    sheet, load, capacity = Sheet(), found("N", 60, kN), found("F", 80, kN)
    assert sheet.check("one", load <= capacity)
    assert sheet.check("two", capacity >= load)
    assert not sheet.check("three", 2 * load <= capacity)
    assert [check.utilisation.value for check in sheet.checks] == [0.75, 0.75, 1.5]
    assert [line.value for line in sheet.lines()] == [120]


def test_a_check_of_sign_has_no_utilisation():
    sheet, force = Sheet(), found("N", 60, kN)
    assert sheet.check("positive", force > 0)
    assert not sheet.check("negative", force <= 0)
    assert [check.utilisation for check in sheet.checks] == [None, None]


def test_a_root_is_proved_by_putting_it_back():
    sheet, area = Sheet(), found("A", 2, m * m)
    sheet.root(found("b", 2**0.5, m), lambda b: b**2, area)
    assert [line.value for line in sheet.lines()] == [pytest.approx(2)]
    with pytest.raises(ArithmeticError):
        sheet.root(found("b", 1.4, m), lambda b: b**2, area)


def test_a_percentage_has_three_digits():
    assert str(found("δ", 0.099872, percent).digits.printed(percent)) == "9.99"


def test_an_assumption_is_stated_once():
    sheet = Sheet()
    for layer in (1, 2, 1):
        sheet.assume("soft", layer=layer)
    assert len(sheet.assumptions) == 2


def test_an_empty_sum_is_zero_in_its_unit():
    assert Sheet().step("F", total([], kN), kN).value == 0


def test_a_very_long_table_keeps_its_ends():
    assert thinned(range(500)) == range(500)
    rows = thinned(range(10_000))
    assert (len(rows), rows[0], rows[-1]) == (100, 0, 9999)


def test_crowded_labels_part_evenly_and_the_rest_stay():
    assert spread([10, 10, 10, 40], 4) == pytest.approx([6, 10, 14, 40])
