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
