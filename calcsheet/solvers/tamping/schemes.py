"""The compacted zone under one point, the cell between three, and the drop."""

from __future__ import annotations

import math

from calcsheet.project.equipment import Tamper
from calcsheet.project.ground.site import Site
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import (
    LABEL_HEIGHT,
    Arrow,
    Circle,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Point,
    Polygon,
    callout,
    rectangle,
    samples,
)
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.solvers.tamping.balance import Balance
from calcsheet.solvers.tamping.section import Section
from calcsheet.solvers.tamping.tamped_layer import Tamping

_BELOW_ZONE = 6.0
_CELL_SIZE = 52.0


def zone_scheme(given: Tamping, site: Site | None, balance: Balance, D: Variable | None, D_s: Variable) -> Drawing:
    d, h, h_c = balance.d.value, balance.h.value, balance.h_c.value
    middle, half_height = (h + h_c) / 2, (h - h_c) / 2
    diameters = sorted((own for own in (D, D_s) if own), key=lambda own: own.value)
    section = Section((1.25 * max(d, diameters[-1].value), h), (75, 52))
    bottom = _add_layer(section, given, site, balance, 0)
    turn = samples(0, 2 * math.pi, 73)
    spheroid = section.path((D_s.value / 2 * math.cos(angle), middle + half_height * math.sin(angle)) for angle in turn)
    names = [(spheroid[-4], "text.spheroid")]
    if D:
        body = section.path(_body(balance, 0, D.value / 2))
        section.drawing.add(Polygon(body, "light"))
        # The upper right corner belongs to this shape alone.
        names.insert(0, (body[3], "text.cones"))
    section.drawing.add(Polygon(spheroid, "none", "dashed"))
    _add_crater(section, balance, 0)
    top = section.add_tamper(given.tamper.sole, d, -3)
    section.drawing.add(
        Line([(0, top - 1), (0, bottom)], "axis"),
        DimensionLine((-d / 2 * section.x_scale, top), (d / 2 * section.x_scale, top), equation(balance.d), -4),
    )
    for index, own in enumerate(diameters, 1):
        left, right = section.at(-own.value / 2, middle), section.at(own.value / 2, middle)
        section.drawing.add(DimensionLine(left, right, equation(own), bottom - left[1] + 7 * index))
    for index, (target, key) in enumerate(names):
        at = (section.half_width + 4, middle * section.y_scale - 10 + 10 * index)
        section.drawing.add(*callout(target, at, Phrase(key), 42))
    return section.finished(bottom + 7 * len(diameters) + 6)


def cell_scheme(given: Tamping, site: Site | None, balance: Balance, l: Variable) -> Drawing:
    """Two neighbouring points in section, and beside them the triangle in plan."""
    half = l.value / 2
    section = Section((l.value + max(l.value, balance.d.value), balance.h.value), (62, 48))
    bottom = _add_layer(section, given, site, balance, -half)
    for x in (-half, half):
        section.drawing.add(Polygon(section.path(_body(balance, x, half)), "light"))
    for x in (-half, half):
        _add_crater(section, balance, x)
    left, right = section.at(-half, 0), section.at(half, 0)
    section.drawing.add(*(Line([(x, -2), (x, bottom)], "axis") for x, _ in (left, right)))
    section.drawing.add(DimensionLine(left, right, equation(l), -6), Label((0, -16), Phrase("text.section"), "center"))
    _add_cell(section.drawing, section.half_width + 10, balance.d, l)
    return section.finished(bottom + 5)


def _add_layer(section: Section, given: Tamping, site: Site | None, balance: Balance, first_point: float) -> float:
    """The ground, dimensioned on the left of the point at `first_point` m. Returns where it ends on paper."""
    edge, base = -section.half_width, balance.h.value * section.y_scale
    bottom = base + _BELOW_ZONE
    section.add_ground(site, bottom / section.y_scale)
    if given.on_firm_layer:
        section.drawing.add(rectangle((edge, base), (-edge, bottom), "grey", "none"))
        section.drawing.add(Label((edge - 1, base + _BELOW_ZONE / 2 + 0.5), Phrase("text.firm_layer"), "right"))
    crater = balance.h_c.value * section.y_scale
    section.drawing.add(
        section.level(balance.h.value, "solid" if given.on_firm_layer else "dotted"),
        Line([(edge, crater), (first_point * section.x_scale, crater)], "thin"),
        DimensionLine((edge, crater), (edge, 0), equation(balance.h_c), -4),
        DimensionLine((edge, 0), (edge, base), equation(balance.h), 12),
    )
    return bottom


def _add_crater(section: Section, balance: Balance, x: float) -> None:
    radius, depth = balance.d.value / 2, balance.h_c.value
    walls = section.path([(x - radius, 0), (x - radius, depth), (x + radius, depth), (x + radius, 0)])
    section.drawing.add(rectangle((walls[0][0], -0.4), walls[2], "white", "none"), Line(walls))


def _body(balance: Balance, x: float, radius: float) -> list[Point]:
    """The outline in metres of the body on the axis `x`, cut off at `radius`."""
    radius = min(radius, balance.widest_body().value / 2) if balance.φ.value else radius
    sole, middle = min(balance.d.value / 2, radius), (balance.h.value + balance.h_c.value) / 2
    offsets = (-radius, -sole, sole, radius)
    upper = [(x + offset, middle - balance.height_at(abs(offset)) / 2) for offset in offsets]
    return [*upper, *((across, 2 * middle - depth) for across, depth in reversed(upper))]


def _add_cell(drawing: Drawing, left: float, d: Variable, l: Variable) -> None:
    scale = _CELL_SIZE / (l.value + d.value)
    side, radius, x = l.value * scale, d.value * scale / 2, left + _CELL_SIZE / 2
    top = radius - 4
    base = top + side * math.sqrt(3) / 2
    corners = [(x, top), (x - side / 2, base), (x + side / 2, base)]
    drawing.add(Label((x, -16), Phrase("text.cell"), "center"), Polygon(corners, "light", "none"))
    drawing.add(*(Circle(corner, radius, "white", "none") for corner in corners))
    drawing.add(*(Circle(corner, radius) for corner in corners), Polygon(corners, "none", "dashed"))
    drawing.add(
        DimensionLine(corners[1], corners[2], equation(l), radius + 7),
        DimensionLine((x - radius, top), (x + radius, top), equation(d), -radius - 3),
    )


def drop_scheme(
    tamper: Tamper, site: Site | None, M: Variable, H: Variable, h: Variable, h_req: Variable | None
) -> Drawing:
    deepest, d = 1.15 * max(h.value, h_req.value if h_req else 0), tamper.diameter.value
    section = Section((max(2 * d, H.value + deepest), H.value + deepest), (62, 62))
    edge, raised, reached = section.half_width, -H.value * section.y_scale, h.value * section.y_scale
    section.add_ground(site, deepest)
    top = section.add_tamper(tamper.sole, d, raised)
    section.drawing.add(
        rectangle((-edge + 8, 0), (edge - 8, reached), "light", "thin"),
        section.level(0, "solid"),
        Arrow((0, raised * 0.9), (0, raised * 0.55)),
        Line([(-edge, raised), (0, raised)], "thin"),
        Line([(-edge, reached), (0, reached)], "thin"),
        DimensionLine((-edge, raised), (-edge, 0), equation(H), 4),
        DimensionLine((-edge, 0), (-edge, reached), equation(h), 12),
        *callout((0, (top + raised) / 2), (d / 2 * section.x_scale + 8, top - 2), equation(M)),
    )
    if reached > 2 * LABEL_HEIGHT:
        section.drawing.add(Label((0, LABEL_HEIGHT), Phrase("text.improved"), "center"))
    if h_req:
        required = h_req.value * section.y_scale
        section.drawing.add(section.level(h_req.value, "dashed"))
        section.drawing.add(DimensionLine((edge, 0), (edge, required), equation(h_req), -8))
    return section.finished(deepest * section.y_scale + 5)
