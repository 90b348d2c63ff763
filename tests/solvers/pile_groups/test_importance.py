"""From a group to the pile's section. The same chain with its loads multiplied beforehand gives the expected values."""

import pytest

from tests.solvers.pile_groups.test_pile_group import CLAY, grid, load, project
from tests.support import assert_sound, results, solve, warning_codes

REINFORCED = {"concrete": "B25", "bars": {"count": 4, "diameter": "14 mm", "steel": "A400", "cover": "30 mm"}}
SITE = {"layers": [CLAY | {"friction_angle": "18 deg", "cohesion": "40 kPa"}]}


def chain(γ_n=1, structure_class="КС-2", **strength):
    cap, capacity = grid(2, 2) | {"cap_height": "1 m"}, {"importance_factor": γ_n}
    body = project(cap, [load(1600, shear_x=60)], REINFORCED, SITE, capacity)
    forces = {"force": "$c.max_load", "moment": "$side.max_moment", "buckling_length": "3 m"} | strength
    body["calculations"] += [
        {"id": "side", "method": "pile_lateral", "pile": "P", "shear": "$c.shear", "head": "fixed"},
        {"id": "section", "method": "pile_strength", "pile": "P", **forces},
    ]
    solution = solve({"calcsheet": 1, "project": {"title": "T", "structure_class": structure_class}} | body)
    assert_sound(solution)
    return solution


def pressure(solution):
    checks = solution.calculations["side"].sheet.checks
    return next(own for own in checks if own.name == "soil_pressure").inequality.demand.value


@pytest.mark.parametrize(
    ("keys", "γ_n"),
    [({"γ_n": 1.2}, 1.2), ({"structure_class": "КС-3"}, 1.1), ({"γ_n": 1.2, "force": "454.75 kN"}, 1.2)],
)
def test_the_groups_importance_factor_reaches_each_check_once(keys, γ_n):
    plain, important = chain(), chain(**keys)
    assert results(important, "side") == results(plain, "side")
    assert pressure(important) == pytest.approx(γ_n * pressure(plain))
    N, M = γ_n * (400 + 30 + 1.1 * 22.5), γ_n * results(plain, "side")["max_moment"]
    assert results(important, "section") == pytest.approx(
        results(chain(force=f"{N} kN", moment=f"{M} kN*m"), "section")
    )


@pytest.mark.parametrize(("group", "stated"), [(1.2, 1), (1, 1.2), (1.1, 1.2)])
def test_of_a_stated_importance_factor_and_the_groups_the_larger_counts(group, stated):
    solution = chain(group, importance_factor=stated)
    assert results(solution, "section") == results(chain(1.2), "section")
    assert ("importance-inherited" in warning_codes(solution, "section")) is (stated < group)


def test_a_stated_importance_factor_is_raised_to_that_of_the_class():
    """ГОСТ 27751, table 2."""
    forces = {"force": "400 kN", "moment": "10 kN*m"}
    raised = chain(structure_class="КС-3", importance_factor=1, **forces)
    assert results(raised, "section") == results(chain(importance_factor=1.1, **forces), "section")


@pytest.mark.parametrize(
    ("spacing", "keys", "is_warned"), [(1.8, {}, True), (1.9, {}, False), (1, {"foundation": "F"}, False)]
)
def test_a_groups_force_on_a_lone_pile_warns_within_the_six_widths_of_table_B2(spacing, keys, is_warned):
    body = project(grid(2, 2, spacing) | {"cap_height": "1 m"}, [load(1600, shear_x=20)], site=SITE)
    body["calculations"].append({"id": "side", "method": "pile_lateral", "pile": "P", "shear": "$c.shear", **keys})
    solution = solve(body)
    assert_sound(solution)
    assert ("group-ignored" in warning_codes(solution, "side")) is is_warned
