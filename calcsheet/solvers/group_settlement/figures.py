"""A group in plan, and a block in plan and in section."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.sheet.figures import Arrow, DimensionLine, Drawing, Label, Line, Point, Polygon, rectangle, samples
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import m
from calcsheet.solvers.drawing.pile_outline import half_width, pile_body
from calcsheet.solvers.drawing.pile_plan import PilePlan
from calcsheet.solvers.group_settlement.plan import Array, Group
from calcsheet.solvers.summation.diagram import add_stresses, half_base, section_under
from calcsheet.solvers.summation.stresses import LoadedGround

_CLOSEST_DRAWN = 2.5


def group_plan(group: Group, values: Array, worked: int) -> Drawing:
    plan = PilePlan(group.points, group.pile, (100, 60))
    plan.add_piles([Phrase("text.value", of=quantity(float(value) + 0.0)) for value in values], [worked])
    plan.add_dimensions()
    return plan.drawing


def block_plan(group: Group, corners: Sequence[Point]) -> Drawing:
    plan = PilePlan(group.points, group.pile, (100, 48), corners)
    on_paper = [plan.at(*corner) for corner in corners]
    plan.drawing.add(Polygon(on_paper, "none", "dashed"))
    plan.add_piles()
    for first, second in ((0, 1), (1, 2)):
        side = Phrase("text.value", of=quantity(round(math.dist(corners[first], corners[second]), 3), m))
        plan.drawing.add(DimensionLine(on_paper[first], on_paper[second], side, 7))
    return plan.drawing


def block_section(site: Site, group: Group, ground: LoadedGround) -> Drawing:
    """Across the shorter side. The piles stand at their usual spacing, so a narrowed block shows fewer."""
    section, pile = section_under(site, ground, height=88), group.pile
    graded, drawing = section.surface, section.drawing
    x, half = section.width / 2, half_base(section, ground)
    head, toe = section.y(pile.head_depth.value), section.y(pile.toe_depth)
    outer = max(half - section.y(min(group.spacing / 2, 1.5 * pile.width.value)), 0)
    count = round(2 * outer / max(section.y(group.spacing), _CLOSEST_DRAWN)) + 1
    edge, top = outer + half_width(pile, section.scale) + 0.5, min(graded, head - 2.5)
    drawing.add(rectangle((x - half, min(graded, head)), (x + half, toe), "white", "dashed"))
    for axis in samples(x - outer, x + outer, count) if count > 1 else [x]:
        drawing.add(*pile_body(pile, (axis, head), section.scale))
    drawing.add(
        rectangle((x - edge, head - 2.5), (x + edge, head), "grey"),
        Arrow((x, top - 8), (x, head - 2.5)),
        Label((x + 1.5, top - 6), Phrase("text.design_load_mark")),
        Line([(x, toe), (section.width, toe)], "thin"),
        DimensionLine((x - half, head), (x - half, toe), Phrase("text.value", of=pile.length), 4),
        Label((x + half + 1.5, (head + toe) / 2), equation(ground.plan.b), backed=True),
    )
    add_stresses(section, ground)
    section.name_layers(width=52)
    return drawing
