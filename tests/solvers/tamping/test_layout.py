"""The counts are checked against the points of the plan as drawn, and the plan against its geometry."""

import math
from itertools import combinations

import pytest

from calcsheet.sheet.figures import Circle, Polygon
from calcsheet.sheet.items import Figure
from calcsheet.solvers.tamping.plan import Grid
from tests.solvers.sheets import blocks
from tests.solvers.tamping.sites import assert_drawings_fit, graphic, project
from tests.support import assert_sound, refusal, results, solve

AREAS = [(30, 18), (0.5, 0.5), (31.5, 20), (40, 1), (2, 25), (27, 12)]


def laid_out(length, width, stages=2):
    return solve(project("tamping_spacing", area={"length": f"{length} m", "width": f"{width} m"}, stages=stages))


def drawn(solution, length):
    """The plan's points in metres, scaled by the area's outline, each with its fill."""
    shapes = graphic(solution, "plan").shapes
    outline = next(shape for shape in shapes if isinstance(shape, Polygon))
    scale = length / max(x for x, _ in outline.points)
    circles = (shape for shape in shapes if isinstance(shape, Circle))
    return {(circle.centre[0] * scale, circle.centre[1] * scale): circle.fill for circle in circles}


def least_distance(points):
    return min(math.dist(*pair) for pair in combinations(points, 2))


@pytest.mark.parametrize(("length", "width"), AREAS)
def test_the_counts_are_those_of_the_plan(length, width):
    solution = laid_out(length, width)
    found, fills = results(solution, "it"), list(drawn(solution, length).values())
    assert found["point_count"] == len(fills)
    assert found["first_stage_count"] == fills.count("dark")
    assert found["second_stage_count"] == fills.count("white")


@pytest.mark.parametrize(("length", "width"), AREAS)
def test_rows_reach_every_edge_with_no_point_to_spare(length, width):
    solution = laid_out(length, width, stages=1)
    points = drawn(solution, length)
    assert (0, 0) in points
    assert least_distance(points) == pytest.approx(results(solution, "it")["spacing"])
    levels = sorted({y for _, y in points})
    assert levels[-2] < width <= levels[-1]
    for level in levels:
        row = sorted(x for x, y in points if y == level)
        assert row[0] <= 0 < row[1]
        assert row[-2] < length <= row[-1]


def test_the_first_stage_is_a_full_grid_root_three_times_wider():
    solution = laid_out(30, 18)
    l, points = results(solution, "it")["spacing"], drawn(solution, 30)
    first = [point for point, fill in points.items() if fill == "dark"]
    assert least_distance(first) == pytest.approx(math.sqrt(3) * l)
    assert results(solution, "it")["first_stage_spacing"] == pytest.approx(math.sqrt(3) * l)
    inner = [(x, y) for (x, y), fill in points.items() if fill == "white" and l < x < 30 - l and l < y < 18 - l]
    assert inner
    assert all(sum(math.dist(point, other) < 1.01 * l for other in first) == 3 for point in inner)


def test_a_huge_area_is_counted_in_full_and_drawn_with_breaks():
    solution = laid_out(10_000, 10_000)
    found, plan = results(solution, "it"), graphic(solution, "plan")
    # Each point of a triangular grid serves two triangles.
    assert found["point_count"] == pytest.approx(1e8 / (math.sqrt(3) / 2 * found["spacing"] ** 2), rel=2e-3)
    assert found["first_stage_count"] == pytest.approx(found["point_count"] / 3, rel=1e-3)
    circles = [shape for shape in plan.shapes if isinstance(shape, Circle)]
    assert len(circles) < 600
    assert min(circle.radius for circle in circles) > 1
    caption = blocks(solution, "it", Figure)[-1].caption
    assert caption.values["shortened"]
    assert_drawings_fit(solution)
    assert_sound(solution)


@pytest.mark.parametrize("grid", [Grid(41, 50, 50, True), Grid(22, 29, 30, True), Grid(3, 100, 101, True)])
def test_a_shortened_grid_ends_as_the_full_one_does(grid):
    short = grid.shortened()
    assert short != grid
    assert [first for _, first in short.points()][-3:] == [first for _, first in grid.points()][-3:]
    assert short.rows % 2 == grid.rows % 2


def test_two_stages_without_an_area_draw_the_pattern_and_count_nothing():
    solution = solve(project("tamping_spacing", stages=2))
    assert "point_count" not in results(solution, "it")
    assert {shape.fill for shape in graphic(solution, "pattern").shapes if isinstance(shape, Circle)} == {
        "dark",
        "white",
    }


def test_three_stages_are_refused():
    assert "stages" in refusal(project("tamping_spacing", stages=3))
