"""The pile on its springs, and the diagrams along it."""

from __future__ import annotations

from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import Arrow, Drawing, Label, Line, Polygon, Shape, rectangle, samples
from calcsheet.sheet.phrase import Phrase
from calcsheet.sheet.quantity import quantity
from calcsheet.sheet.units import m
from calcsheet.solvers.drawing.moment_arrow import moment_arrow
from calcsheet.solvers.drawing.pile_outline import half_width, widest_part
from calcsheet.solvers.drawing.soil_section import SoilSection, depth_around
from calcsheet.solvers.lateral.springs import Response, peak

_HEIGHT, _WIDTH, _PITCH = 62.0, 22.0, 37.0


def scheme(site: Site, pile: Pile, moment: float, is_fixed: bool) -> Drawing:
    section = SoilSection(site, depth_around(site, pile), width=72, height=72, widest=widest_part(pile))
    if pile.free_length > section.depth / 2:
        height = 108 * section.depth / (section.depth + pile.free_length)
        section = SoilSection(site, section.depth, width=72, height=height, widest=widest_part(pile))
    x, head, half = section.width / 2, section.y(pile.head_depth.value), half_width(pile, section.scale)
    section.dimension_pile(pile, x, section.add_pile(pile, x))
    section.name_layers()
    drawing, top, toe = section.drawing, section.y(pile.top_in_ground), section.y(pile.toe_depth)
    for y in samples(top, toe, max(round((toe - top) / 5), 2) + 2)[2:-1]:
        coils = [(x + half + 1.5 + 0.7 * turn, y + 0.8 * (-1) ** turn) for turn in range(6)]
        end = x + half + 7
        drawing.add(Line([(x + half, y), (x + half + 1, y), *coils, (end - 1.5, y), (end, y)], "thin"))
        drawing.add(Line([(end, y - 1.3), (end, y + 1.3)]))
    if is_fixed:
        drawing.add(rectangle((x - half - 2, head - 2.5), (x + half + 2, head), "dark"))
    elif moment:
        drawing.add(*moment_arrow((x, head), 5.5, Phrase("text.moment_mark"), clockwise=moment > 0))
    tail = x - half - 20
    mark = Label((tail - 1, head), Phrase("text.shear_mark"), "right", backed=True)
    drawing.add(Arrow((tail, head), (x - half, head)), mark)
    return drawing


def diagrams(response: Response) -> Drawing:
    """Side by side to one scale of depth, each with its extreme values written on it."""
    top, toe = response.z[0], response.z[-1]
    scale, drawing = _HEIGHT / (toe - top), Drawing()
    for depth in {0, toe}:
        level = Line([(-4, depth * scale), (3 * _PITCH + _WIDTH + 4, depth * scale)], "dotted")
        drawing.add(
            level, Label((-9, depth * scale), Phrase("text.depth_mark", z=quantity(round(depth, 3), m)), "right")
        )
    curves = {"u": [1000 * u for u in response.u], "M": response.M, "Q": response.Q, "σ": response.σ}
    for index, (symbol, values) in enumerate(curves.items()):
        title = Label((index * _PITCH + _WIDTH / 2, top * scale - 8), Phrase(f"text.diagram.{symbol}"), "center")
        drawing.add(title, *_diagram(response, values, index * _PITCH, scale))
    return drawing


def _diagram(response: Response, values: Sequence[float], left: float, scale: float) -> list[Shape]:
    low, high, z = min(*values, 0), max(*values, 0), response.z
    stretch = _WIDTH / (high - low)
    axis = left - low * stretch
    extremes = {values.index(max(values)), values.index(min(values))}
    drawn = sorted({*range(0, len(z), len(z) // 150 + 1), len(z) - 1, *extremes})
    ends = [(axis, z[-1] * scale), (axis, z[0] * scale)]
    shapes: list[Shape] = [Polygon([*((axis + values[i] * stretch, z[i] * scale) for i in drawn), *ends], "none")]
    for depth in samples(z[0], z[-1], 42)[1:-1]:
        shapes.append(
            Line([(axis, depth * scale), (axis + response.at(values, depth) * stretch, depth * scale)], "thin")
        )
    for index in sorted(extremes):
        if abs(values[index]) > 0.03 * abs(values[peak(values)]):
            x, y, text = axis + values[index] * stretch, z[index] * scale, Phrase("text.value", of=values[index])
            if index in (0, len(z) - 1):
                shapes.append(Label((x, y + (2.5 if index else -2.5)), text, "center"))
            else:
                side = 1 if values[index] > 0 else -1
                shapes.append(Label((x + 0.8 * side, y), text, "left" if side > 0 else "right", backed=True))
    return shapes
