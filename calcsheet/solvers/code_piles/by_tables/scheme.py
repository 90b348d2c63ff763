"""The calculation scheme: the pile in the ground, its slices, and f against depth."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.sheet.figures import LABEL_HEIGHT, Arrow, Drawing, Label, Line, rectangle, spread
from calcsheet.sheet.phrase import Phrase
from calcsheet.solvers.code_piles.by_tables.bearing import Bearing
from calcsheet.solvers.code_piles.by_tables.shaft import Slice
from calcsheet.solvers.soil_section import SoilSection, widest_part

_GROUND_WIDTH = 56.0
_PILE_AXIS = 25.0
_DIAGRAM_START = 59.0
_DIAGRAM_WIDTH = 20.0
_VALUES_START = 83.0
_NAMES_START = 104.0
_HEIGHT = 78.0
_ARROW = 7.0


def capacity_scheme(bearing: Bearing) -> Drawing:
    pile, toe = bearing.pile, bearing.toe
    depth = min(pile.toe_depth * 1.2 + widest_part(pile), toe.spans[-1].bottom)
    section = SoilSection(toe.site, depth, _GROUND_WIDTH, _HEIGHT, widest_part(pile))
    for span in section.spans:
        y = section.y(span.top)
        section.drawing.add(Line([(_GROUND_WIDTH, y), (_DIAGRAM_START, y)], "thin"))
    _draw_friction(section, bearing.slices)
    half = section.add_pile(pile, _PILE_AXIS)
    section.dimension_pile(pile, _PILE_AXIS, half)
    section.add_load(pile, _PILE_AXIS, Phrase("text.design_load_mark"))
    section.name_layers(width=44, edge=_NAMES_START)

    base = section.y(pile.toe_depth) + (half if pile.bulb_diameter else 0)
    section.drawing.add(
        Arrow((_PILE_AXIS, base + _ARROW), (_PILE_AXIS, base)),
        Label((_PILE_AXIS + 2, base + _ARROW - 1.5), Phrase("text.equation", of=bearing.R), backed=True),
    )
    return section.drawing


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
