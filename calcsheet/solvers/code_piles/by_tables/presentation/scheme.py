"""The calculation scheme: the pile in the ground, its slices, and f against depth."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.sheet.figures import LABEL_HEIGHT, Arrow, Drawing, Label, Line, rectangle, spread
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.solvers.code_piles.by_tables.formulas import Bearing, Slice
from calcsheet.solvers.pile_outline import widest_part
from calcsheet.solvers.soil_section import SoilSection, depth_around

_GROUND_WIDTH = 49.0
_PILE_AXIS = 22.0
_DIAGRAM_START = 52.0
_DIAGRAM_WIDTH = 18.0
_VALUES_START = 74.0
_NAMES_START = 96.0
_HEIGHT = 78.0
_ARROW = 7.0
_ROOM_FOR_LABELS = 1.5


def capacity_scheme(bearing: Bearing) -> Drawing:
    pile, toe = bearing.pile, bearing.toe
    depth = depth_around(toe.site, pile)
    section = SoilSection(toe.site, depth, _GROUND_WIDTH, _HEIGHT, _ROOM_FOR_LABELS * widest_part(pile))
    _draw_friction(section, bearing.slices)
    half = section.add_pile(pile, _PILE_AXIS)
    section.dimension_pile(pile, _PILE_AXIS, half)
    section.add_load(pile, _PILE_AXIS, Phrase("text.design_load_mark"))
    _name_layers(section)

    base = section.y(pile.toe_depth) + (half if pile.bulb_diameter else 0)
    section.drawing.add(
        Arrow((_PILE_AXIS, base + _ARROW), (_PILE_AXIS, base)),
        Label((_PILE_AXIS + 2, base + _ARROW - 1.5), equation(bearing.R), backed=True),
    )
    return section.drawing


def _name_layers(section: SoilSection) -> None:
    """Beyond the diagram, each against a bracket of its layer's thickness."""
    x = _NAMES_START - 2
    for span in section.spans:
        top, bottom = section.y(span.top), section.y(span.bottom)
        section.drawing.add(Line([(x - 1.5, top), (x, top), (x, bottom), (x - 1.5, bottom)], "thin"))
    section.name_layers(width=52, edge=_NAMES_START)


def _draw_friction(section: SoilSection, slices: Sequence[Slice]) -> None:
    scale = _DIAGRAM_WIDTH / (max(piece.friction.f.value for piece in slices) or 1)
    section.drawing.add(Label((_DIAGRAM_START, -3.5), Phrase("text.friction_axis")))
    targets = []
    for piece in slices:
        top, bottom = section.y(piece.span.top), section.y(piece.span.bottom)
        end = _DIAGRAM_START + piece.friction.f.value * scale
        section.drawing.add(
            Line([(_PILE_AXIS, bottom), (_DIAGRAM_START, bottom)], "dotted"),
            rectangle((_DIAGRAM_START, top), (end, bottom), "light", "thin"),
        )
        targets.append((end, (top + bottom) / 2))
    # Of more slices than there is room for, an even sample is labelled.
    labelled = range(0, len(slices), math.ceil(len(slices) * LABEL_HEIGHT / max(section.y(section.depth), _HEIGHT)))
    for index, y in zip(labelled, spread([targets[index][1] for index in labelled], LABEL_HEIGHT), strict=True):
        elbow = _DIAGRAM_START + _DIAGRAM_WIDTH + 0.5, targets[index][1]
        section.drawing.add(
            Line([targets[index], elbow, (_VALUES_START - 0.7, y)], "thin"),
            Label((_VALUES_START, y), Phrase("text.friction_mark", i=index + 1, f=slices[index].friction.f)),
        )
