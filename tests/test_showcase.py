"""The apartment block, which uses most of the product at once."""

import calcsheet
from tests.support import PROJECTS, assert_sound


def test_the_apartment_block_is_sound_and_holds_with_no_warning():
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "building.yaml"))
    sheets = [solved.sheet for solved in solution.calculations.values()]
    assert_sound(solution)
    assert {check.ok for sheet in sheets for check in sheet.checks} == {True}
    assert [warning.code for sheet in sheets for warning in sheet.warnings] == []
