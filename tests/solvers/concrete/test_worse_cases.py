"""Lengths come from clause 7.1.8 of СП 24, and capacities from table 8.1 of СП 63 with R_b·A + R_sc·A_s = 1384 kN."""

import pytest

from tests.solvers.concrete.test_pile_strength import project as section
from tests.solvers.footings.cases import soil
from tests.solvers.pile_groups.test_importance import REINFORCED, chain
from tests.solvers.pile_groups.test_pile_group import grid, load, project
from tests.support import assert_sound, solve, verdicts, warning_codes


def said(solution, calculation, code):
    """The values of the assumption or the warning of this name, if there is one."""
    sheet = solution.calculations[calculation].sheet
    phrases = [*sheet.assumptions, *(own.message for own in sheet.warnings)]
    return next((own.values for own in phrases if own.key.endswith(code)), None)


@pytest.mark.parametrize(("force", "holds"), [(1000, True), (1150, False)])
def test_without_a_length_factor_a_pass_must_hold_for_a_cantilever(force, holds):
    """l₁ = 2.65 m gives φ = 0.906 and 1253 kN. Twice that length gives φ = 0.760 and 1052 kN."""
    solution = chain(force=f"{force} kN", moment="0 kN*m", buckling_length="$side.fixity_length")
    checks = verdicts(solution, "section")
    assert checks["strength"]
    assert ("length-factor-missing" not in warning_codes(solution, "section")) is holds
    assert said(solution, "section", "length-factor-missing") is not None


def narrow(soft, force=100):
    pile = {"type": "bored", "side": None, "diameter": "250 mm"}
    keys = {"force": f"{force} kN", "buckling_length": "1 m", "concreting_factor": 0.8}
    return {"site": {"layers": [*soft, soil(E=20)]}} | section(pile, {"count": 8, "diameter": "12 mm"}, **keys)


@pytest.mark.parametrize(
    ("soft", "length"),
    [
        ([soil(h=8, E=2)], 25 * 0.25),
        ([soil(h=8, E=5)], 15 * 0.25),
        ([soil(h=2, E=2)], 2 * 2),
        ([soil(h=1, E=4), soil(h=1.5, E=1), soil(h=1, E=9), soil(h=1, E=1)], 2 * 2.5),
        ([{"soil": "peat", "thickness": "7 m"}], 25 * 0.25),
        ([soil(h=8, E=5.1)], None),
    ],
)
def test_an_injected_pile_in_very_soft_soil_is_tried_at_the_codes_length(soft, length):
    solution = solve(narrow(soft))
    assert_sound(solution)
    values = said(solution, "c", "injected-length")
    assert (values and values["length"].value) == length
    assert all(verdicts(solution, "c").values())


def test_a_pile_that_buckles_at_that_length_passes_only_if_it_is_not_injected():
    """Over 6.25 m, D = 0.167·5752 + 0.7·565 = 1354 kN·m², so N_cr = 342 kN."""
    body = narrow([soil(h=8, E=2)], force=400)
    assert verdicts(solve(body), "c") == {"strength": True, "applicability": False}
    body["calculations"].append({"id": "down", "method": "pile_capacity", "pile": "P", "installation": "dry"})
    assert verdicts(solve(body), "c") == {"strength": True}


@pytest.mark.parametrize(("drag", "holds"), [(200, True), (300, False)])
def test_the_drag_that_a_group_takes_off_the_capacity_still_presses_the_shaft(drag, holds):
    """The group's load is 1024.75 kN, and at l₀/h = 10 the section carries 0.9·1384 = 1245 kN."""
    body = project(grid(2, 2), [load(4000)], REINFORCED)
    tests = {"method": "test_series", "kind": "static", "results": ["2500 kN"] * 2, "drag": f"{drag} kN"}
    body["calculations"][0] |= tests
    strength = {"method": "pile_strength", "pile": "P", "force": "$c.max_load", "buckling_length": "3 m"}
    body["calculations"].append({"id": "section", **strength})
    solution = solve(body)
    assert_sound(solution)
    assert said(solution, "section", "drag-left-out")["drag"].value == drag
    assert verdicts(solution, "section").get("applicability", True) is holds
