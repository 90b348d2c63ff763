"""The calls of release 0.1 give what `pile_capacity` gives for the same pile."""

from importlib import import_module

import pytest

from calcsheet.sheet.sheet import Sheet
from calcsheet.solvers.code_piles.cross_section import cross_section
from calcsheet.solvers.ground import profile
from tests.solvers.pile_cases import BORED, clay, project, sand
from tests.support import results, solve


def released(module):
    return import_module(f"calcsheet.solvers.code_piles.by_tables.{module}")


@pytest.fixture(scope="module")
def case():
    inputs = {"design_load": "700 kN", "lengths": {"from": "4 m", "to": "14 m", "step": "1 m"}}
    solution = solve(project([clay(0.4, 5, unit_weight="18 kN/m3"), sand()], BORED, 6, **inputs))
    return solution.project.site, solution.calculations["c"].given, results(solution, "c")


def test_a_chapter_built_from_the_parts(case):
    site, given, expected = case
    chapter, sheet, capacity = released("chapter"), Sheet(), released("formulas").capacity
    chapter.introduce(sheet, given)
    ground, bearing = chapter.toe_and_shaft(sheet, given, site, "dry")
    chapter.finish(sheet, ground, bearing, capacity(bearing), capacity)
    for name in ("allowable_load", "required_length"):
        assert sheet.results[name].value.value == pytest.approx(expected[name])


def test_a_pile_set_in_the_ground_directly(case):
    site, given, expected = case
    sheet, installation = Sheet(), released("installation").Installation("dry", given)
    bearing = (
        released("bearing").PileInGround(sheet, site, installation, cross_section(sheet, given.pile)).bearing(sheet)
    )
    assert released("toe").toe_resistance(sheet, bearing.toe).value == pytest.approx(expected["tip_resistance"])
    assert installation.shaft_factor(bearing.toe.span).value.value == 0.7
    assert released("cautions").embedment(bearing).actual.value == 1
    released("cautions").warn_of_ground(sheet, bearing, "dry")
    assert [warning.code for warning in sheet.warnings] == ["embedment-short"]
    assert released("overburden").RunningOverburden(site, profile(site)).down_to(6).value == 18 * 5 + 19
