"""The apartment block, which uses most of the product at once."""

import calcsheet
from tests.pages import Html
from tests.support import PROJECTS, assert_sound


def test_the_apartment_block_is_sound_and_holds_with_no_warning():
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "building.yaml"))
    sheets = [solved.sheet for solved in solution.calculations.values()]
    assert_sound(solution)
    assert {check.ok for sheet in sheets for check in sheet.checks} == {True}
    assert [warning.code for sheet in sheets for warning in sheet.warnings] == []


def test_each_report_has_the_load_table_of_its_language():
    solution = calcsheet.solve(calcsheet.load(PROJECTS / "building.yaml"))
    russian, english = (Html(solution, language).text for language in ("ru", "en"))
    assert ("Перегородки" in russian, "Partitions" in russian) == (True, False)
    assert ("Перегородки" in english, "Partitions" in english) == (False, True)


def test_a_check_taken_from_another_borehole_has_its_working():
    for solved in calcsheet.solve(calcsheet.load(PROJECTS / "building.yaml")).calculations.values():
        printed = {id(line) for line in solved.sheet.lines()}
        sides = [
            side
            for own in solved.sheet.checks
            if own.inequality
            for side in (own.inequality.left, own.inequality.right)
        ]
        assert [side.symbol for side in sides if side.formula and id(side) not in printed] == []
