"""A footing in its ground, and the diagrams of pressure under it."""

from __future__ import annotations

from calcsheet.sheet.figures import Arrow, DimensionLine, Drawing, Label, Line, Point, Polygon, rectangle
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.solvers.drawing.soil_section import SoilSection
from calcsheet.solvers.footings.base import Base
from calcsheet.solvers.footings.contact import Bending, Contact
from calcsheet.solvers.summation.diagram import (
    add_stresses,
    compressible_depth_marks,
    half_base,
    ordinate,
    section_under,
)
from calcsheet.solvers.summation.stresses import LoadedGround

_PLAN_ROOM, _LEAST_SIDE, _LONGEST_ORDINATE = (52, 36), 12, 13


def footing_scheme(base: Base, ground: LoadedGround) -> Drawing:
    section = _in_ground(base, ground, height=50)
    x, y, half = section.width / 2, section.y(base.depth), half_base(section, ground)
    section.drawing.add(DimensionLine((x - half, y), (x + half, y), equation(base.plan.b), 7))
    section.drawing.add(*compressible_depth_marks(section, ground))
    return section.drawing


def stress_scheme(base: Base, ground: LoadedGround) -> Drawing:
    section = _in_ground(base, ground, height=80)
    add_stresses(section, ground)
    x, y, half = section.width / 2, section.y(base.depth), half_base(section, ground)
    above = section.surface - 12
    section.drawing.add(DimensionLine((x - half, y), (x + half, y), equation(base.plan.b), above - y))
    return section.drawing


def _in_ground(base: Base, ground: LoadedGround, height: float) -> SoilSection:
    """Across the shorter side, with a basement on the right."""
    section = section_under(base.site, ground, height)
    x, y, right = section.width / 2, section.y(base.depth), section.width - 3
    graded, drawing = section.surface, section.drawing
    if cellar := base.given.foundation.basement:
        # A far wall leaves the ground at the edge, where the layers are named.
        floor, wall = graded + section.y(cellar.depth.value), right - 17
        slab = floor + section.y(cellar.floor_thickness.value)
        name_at = (graded + floor) / 2 if floor - graded > 9 else graded - 2.2
        drawing.add(
            rectangle((x, graded - 0.5), (wall, floor), "white", "none"),
            rectangle((x, floor), (wall, slab), "dark", "thin"),
            rectangle((wall, graded - 3), (wall + 1.5, slab), "grey", "thin"),
            Label(((x + wall) / 2 + 2, name_at), Phrase("text.basement"), "center"),
        )
    drawing.add(
        _body((x, y), 2 * half_base(section, ground), y - graded + 3),
        Arrow((x, graded - 10), (x, graded - 3)),
        Label((x + 1.5, graded - 8), Phrase("text.force_mark")),
        Line([(x, y), (section.width, y)], "thin"),
        DimensionLine((right, graded), (right, y), ""),
        Label((right - 1.5, min((graded + y) / 2, y - 2.2)), equation(base.d), "right", backed=True),
    )
    section.name_layers(width=44)
    return section


def _body(base: Point, width: float, height: float) -> Polygon:
    """Stands on the centre `base`; sizes are in mm of paper. Its step and column are schematic."""
    (x, y), half = base, width / 2
    slab, neck = y - min(height / 3, 4), min(half / 2.5, 3.5)
    side = [(half, y), (half, slab), (neck, slab), (neck, y - height)]
    return Polygon([*((x + dx, at) for dx, at in side), *((x - dx, at) for dx, at in reversed(side))], "grey")


def pressure_diagrams(base: Base, contact: Contact) -> Drawing:
    """The plan, with the pressure along x below it and that along y on its right."""
    scale = min(_PLAN_ROOM[0] / base.along_x.value, _PLAN_ROOM[1] / base.along_y.value)
    x, y = (max(side.value * scale, _LEAST_SIDE) / 2 for side in (base.along_x, base.along_y))
    drawing = Drawing()
    drawing.add(
        rectangle((-x, -y), (x, y), "light"),
        Arrow((0, 0), (x - 1, 0)),
        Arrow((0, 0), (0, 1 - y)),
        Label((x - 2, 2.6), Phrase("text.x_axis"), "right"),
        Label((1.8, 3 - y), Phrase("text.y_axis")),
        DimensionLine((-x, -y), (x, -y), equation(base.along_x), -4),
        DimensionLine((-x, -y), (-x, y), equation(base.along_y), 4),
    )
    per_kPa = _LONGEST_ORDINATE / contact.p_edge.value
    for bending in contact.bendings:
        along_x = bending.axis == "y"
        profile = _profile(base, contact, bending)
        points: list[Point] = [
            (at * x, y + 3 + p * per_kPa) if along_x else (x + 3 + p * per_kPa, -at * y)
            for at, p in ((profile[0][0], 0.0), *profile, (profile[-1][0], 0.0))
        ]
        drawing.add(Polygon(points, "grey"))
        for (left, top), (at, p) in ((points[1], profile[0]), (points[-2], profile[-1])):
            where = (left + at * 1.5, top) if along_x else (left + 1.5, top)
            drawing.add(Label(where, ordinate(p), "right" if along_x and at < 0 else "left"))
    return drawing


def _profile(base: Base, contact: Contact, bending: Bending) -> list[Point]:
    """The pressure from the less loaded edge to the more, which stand at −1 and 1 in the moment's own sense."""
    moment = contact.combination.need(f"moment_{bending.axis}")
    sense, peak = 1 if moment.value > 0 else -1, bending.p_edge.value
    if bending.C_0 is None:
        return [(-sense, 2 * contact.p.value - peak), (sense, peak)]
    floor = base.q_f.value if base.q_f else 0
    return [(-sense, floor), (sense * (1 - 6 * bending.C_0.value / bending.side.value), floor), (sense, peak)]
