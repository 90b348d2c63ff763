"""The diagrams of stress on the soil column: σ_zg to the left of the axis, and σ_zp to the right."""

from __future__ import annotations

from calcsheet.project.ground.site import Site
from calcsheet.sheet.figures import LABEL_HEIGHT, DimensionLine, Label, Line, Point, Polygon, Shape, samples
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.sheet.quantity import quantity
from calcsheet.solvers.drawing.soil_section import SoilSection
from calcsheet.solvers.ground import profile_depth
from calcsheet.solvers.summation.layers import faces_of
from calcsheet.solvers.summation.stresses import LoadedGround

_WIDTH, _WIDEST_BASE, _LONGEST_ORDINATE = 104, 56, 30
_LEAST_HEIGHT_SHARE = 0.75


def section_under(site: Site, ground: LoadedGround, height: float) -> SoilSection:
    """The column to a little below the compressible depth. A base too wide for it is drawn narrower, with a note."""
    depth = min((ground.depth + ground.compressible.H_c.value) * 1.12, profile_depth(site))
    b = ground.plan.b.value
    to_scale = _WIDEST_BASE / b * (depth + site.new_fill)
    section = SoilSection(site, depth, _WIDTH, min(height, max(to_scale, _LEAST_HEIGHT_SHARE * height)), widest=0)
    if section.y(b) > _WIDEST_BASE + 0.1:
        section.drawing.add(Label((0, section.y(depth) + 7), Phrase("text.narrowed")))
    return section


def half_base(section: SoilSection, ground: LoadedGround) -> float:
    """In millimetres of paper."""
    return min(section.y(ground.plan.b.value), _WIDEST_BASE) / 2


def compressible_depth_marks(section: SoilSection, ground: LoadedGround) -> list[Shape]:
    H_c, right = ground.compressible.H_c, section.width - 3
    top, bottom = section.y(ground.depth), section.y(ground.depth + H_c.value)
    return [
        Line([(0, bottom), (section.width, bottom)], "axis"),
        DimensionLine((right, top), (right, bottom), ""),
        Label((right - 1.5, bottom - 2.6), equation(H_c), "right", backed=True),
    ]


def add_stresses(section: SoilSection, ground: LoadedGround) -> None:
    H_c, axis = ground.compressible.H_c, section.width / 2
    faces = faces_of(ground)
    curve = [ground.at(z) for z in sorted({*samples(0, H_c.value, 20), *faces[:: len(faces) // 25 + 1]})]
    scale = _LONGEST_ORDINATE / max(curve[0].σ_zp.value, curve[-1].σ_zg.value, 1)

    def point(stress: float, z: float) -> Point:
        return axis + stress * scale, section.y(ground.depth + z)

    top, bottom = point(0, 0), point(0, H_c.value)
    drawing = section.drawing
    drawing.add(
        Polygon([top, *(point(-at.σ_zg.value, at.z.value) for at in curve), bottom], "white"),
        Polygon([top, *(point(at.σ_zp.value, at.z.value) for at in curve), bottom], "light"),
        Line([point(at.σ_zg.value / 2, at.z.value) for at in curve], "dashed"),
        *compressible_depth_marks(section, ground),
        Label((axis - 3, bottom[1] + 4.6), Phrase("text.own_stress_mark"), "right", backed=True),
        Label((axis + 3, bottom[1] + 4.6), Phrase("text.load_stress_mark"), backed=True),
    )
    last = -LABEL_HEIGHT
    for z in faces:
        y = section.y(z)
        if z == H_c.value or min(y - last, section.y(H_c.value) - y) >= LABEL_HEIGHT + 0.6 or not z:
            at, last = ground.at(z), y
            left, right = point(-at.σ_zg.value, z), point(at.σ_zp.value, z)
            drawing.add(
                Line([left, right], "thin"),
                Label((left[0] - 1.2, left[1]), ordinate(at.σ_zg.value), "right", backed=True),
                Label((right[0] + 1.2, right[1]), ordinate(at.σ_zp.value), backed=True),
            )


def ordinate(stress: float) -> Phrase:
    return Phrase("text.value", of=quantity(round(stress)))
