"""The calculation scheme: the pile in the ground, its slices, and f against depth."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcsheet.project.ground.site import Site
from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.figures import LABEL_HEIGHT, Arrow, Drawing, Label, Line, rectangle, spread
from calcsheet.sheet.phrase import Phrase, equation
from calcsheet.solvers.code_piles.by_tables.forces import Bearing, Slice
from calcsheet.solvers.drawing.pile_outline import widest_part
from calcsheet.solvers.drawing.soil_section import SoilSection, depth_around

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
    pile, site, neutral = bearing.pile, bearing.toe.ground.site, bearing.toe.ground.neutral
    section, half = _pile_in_ground(site, pile, bearing.slices, bearing.dragging)
    section.add_load(pile, _PILE_AXIS, Phrase("text.design_load_mark"))
    if neutral is not None and bearing.dragging and neutral < section.depth:
        y = section.y(neutral)
        section.drawing.add(Line([(0, y), (_DIAGRAM_START + _DIAGRAM_WIDTH, y)], "chain"))
        top, bottom = section.y(bearing.dragging[0].span.top), section.y(bearing.dragging[-1].span.bottom)
        x, middle, reach = _GROUND_WIDTH - 4, (top + bottom) / 2, min(_ARROW, bottom - top) / 2
        section.drawing.add(
            Arrow((x, middle - reach), (x, middle + reach)),
            Label((x - 1.5, middle), Phrase("text.drag_mark"), "right", backed=True),
        )
    base = section.y(pile.toe_depth) + (half if pile.bulb_diameter else 0)
    section.drawing.add(
        Arrow((_PILE_AXIS, base + _ARROW), (_PILE_AXIS, base)),
        Label((_PILE_AXIS + 2, base + _ARROW - 1.5), equation(bearing.R), backed=True),
    )
    return section.drawing


def uplift_scheme(site: Site, pile: Pile, slices: Sequence[Slice]) -> Drawing:
    section, _ = _pile_in_ground(site, pile, slices, ())
    head = section.y(pile.head_depth.value)
    tip = min(head, section.surface) - 10
    section.drawing.add(
        Arrow((_PILE_AXIS, head), (_PILE_AXIS, tip)),
        Label((_PILE_AXIS + 2, tip + 2), Phrase("text.design_load_mark")),
    )
    return section.drawing


def _pile_in_ground(
    site: Site, pile: Pile, holding: Sequence[Slice], dragging: Sequence[Slice]
) -> tuple[SoilSection, float]:
    """With half the width on paper of the pile's widest part."""
    section = SoilSection(site, depth_around(site, pile), _GROUND_WIDTH, _HEIGHT, _ROOM_FOR_LABELS * widest_part(pile))
    if holding or dragging:
        _draw_friction(section, [*dragging, *holding], len(dragging))
        _name_layers(section)
    else:
        section.name_layers()
    half = section.add_pile(pile, _PILE_AXIS)
    section.dimension_pile(pile, _PILE_AXIS, half)
    return section, half


def _name_layers(section: SoilSection) -> None:
    """Beyond the diagram, each against a bracket of its layer's thickness."""
    x = _NAMES_START - 2
    for span in section.spans:
        top, bottom = section.y(span.top), section.y(span.bottom)
        section.drawing.add(Line([(x - 1.5, top), (x, top), (x, bottom), (x - 1.5, bottom)], "thin"))
    section.name_layers(width=52, edge=_NAMES_START)


def _draw_friction(section: SoilSection, slices: Sequence[Slice], dragging: int) -> None:
    """The first `dragging` slices are drawn darker, and marked with a minus."""
    scale = _DIAGRAM_WIDTH / (max(piece.friction.f.value for piece in slices) or 1)
    section.drawing.add(Label((_DIAGRAM_START, section.surface - 3.5), Phrase("text.friction_axis")))
    targets = []
    for index, piece in enumerate(slices):
        top, bottom = section.y(piece.span.top), section.y(piece.span.bottom)
        end = _DIAGRAM_START + piece.friction.f.value * scale
        section.drawing.add(
            Line([(_PILE_AXIS, bottom), (_DIAGRAM_START, bottom)], "dotted"),
            rectangle((_DIAGRAM_START, top), (end, bottom), "grey" if index < dragging else "light", "thin"),
        )
        targets.append((end, (top + bottom) / 2))
    # Of more slices than there is room for, an even sample is labelled.
    labelled = range(0, len(slices), math.ceil(len(slices) * LABEL_HEIGHT / max(section.y(section.depth), _HEIGHT)))
    for index, y in zip(labelled, spread([targets[index][1] for index in labelled], LABEL_HEIGHT), strict=True):
        elbow = _DIAGRAM_START + _DIAGRAM_WIDTH + 0.5, targets[index][1]
        f = slices[index].friction.f
        mark = Phrase("text.drag_value" if index < dragging and f.value else "text.friction_mark", i=index + 1, f=f)
        section.drawing.add(
            Line([targets[index], elbow, (_VALUES_START - 0.7, y)], "thin"),
            Label((_VALUES_START, y), mark),
        )
