"""Counts the tamping points over a rectangular area, stage by stage."""

from __future__ import annotations

from typing import Annotated

from calcsheet.project.block import Block
from calcsheet.project.measure import Measure
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.functions import ceil, floor, sqrt
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import Quantity
from calcsheet.sheet.sheet import Sheet
from calcsheet.sheet.source import EXTENSION
from calcsheet.sheet.units import ONE, m
from calcsheet.solvers.tamping.plan import Grid, area_plan, pattern_plan

_SIDE = Measure(m, 0.5, 10_000)


class Area(Block):
    length: Annotated[Quantity, _SIDE]
    width: Annotated[Quantity, _SIDE]


def lay_out(sheet: Sheet, area: Area | None, l: Variable, d: Variable, two_stages: bool) -> None:
    """Without an area there is nothing to count, and only the order of two stages to draw."""
    if not (area or two_stages):
        return
    sheet.section("layout")
    sheet.fact("stages", "2" if two_stages else "1")
    l_r = sheet.step("l_r", sqrt(3) / 2 * l, m)
    if two_stages:
        sheet.say("stages")
        l_st1 = sheet.step("l_st1", sqrt(3) * l, m)
        sheet.result("first_stage_spacing", l_st1, m)
    if area:
        _count(sheet, area, l, l_r, d, two_stages)
    else:
        sheet.figure("pattern", pattern_plan(l, l_r, d))
        sheet.conclude("pattern", l_st1=l_st1)


def _count(sheet: Sheet, area: Area, l: Variable, l_r: Variable, d: Variable, two_stages: bool) -> None:
    L, B = sheet.given("L", area.length, m), sheet.given("B", area.width, m)
    sheet.assume("no_margin")
    sheet.say("rows")
    n_r = sheet.step("n_r", ceil(B / l_r) + 1, source=EXTENSION)
    n_1 = sheet.step("n_1", ceil(L / l) + 1, source=EXTENSION)
    n_2 = sheet.step("n_2", ceil(L / l + 0.5) + 1, source=EXTENSION)
    odd_rows, even_rows = ceil(n_r / 2), floor(n_r / 2)
    N = sheet.step("N", odd_rows * n_1 + even_rows * n_2, source=EXTENSION)
    sheet.result("point_count", N, ONE)
    sheet.conclude("points", L=L, B=B, N=N, rows=n_r, l_r=l_r)
    if two_stages:
        N_st1 = sheet.step("N_st1", odd_rows * ceil(n_1 / 3) + even_rows * floor(n_2 / 3), source=EXTENSION)
        N_st2 = sheet.step("N_st2", N - N_st1)
        sheet.result("first_stage_count", N_st1, ONE, working=True)
        sheet.result("second_stage_count", N_st2, ONE, working=True)
        sheet.conclude("stages", first=N_st1, second=N_st2)
    grid = Grid(round(n_r.value), round(n_1.value), round(n_2.value), two_stages)
    shortened = Phrase("text.shortened") if grid.shortened() != grid else ""
    sheet.figure("plan", area_plan(grid, L, B, l, l_r, d), shortened=shortened)
