"""A tested pile in the ground, under a hammer or a static load. A test needs no layers, so none are drawn."""

from __future__ import annotations

from calcsheet.project.structures.piles import Pile
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import (
    Arrow,
    Circle,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Point,
    callouts,
    rectangle,
)
from calcsheet.sheet.phrase import Phrase, Text, equation
from calcsheet.solvers.drawing.pile_outline import half_width, pile_body, widest_part, width_mark
from calcsheet.solvers.field_tests.dynamic.formulas import Blow

_HALF_GROUND = 24.0
_LABELS_AT = _HALF_GROUND + 6
_WIDEST_PILE = 16.0
_RAM_HEIGHT = 7.0
_PART_HEIGHT = 2.5
_SHORTEST_DROP = 4.0
_DIAL_RADIUS = 1.8


class _TestedPile:
    """The pile's axis is x = 0, and the ground at its head y = 0."""

    def __init__(self, pile: Pile, scale: float) -> None:
        self.scale = min(scale, _WIDEST_PILE / widest_part(pile))
        self.half = half_width(pile, self.scale)
        self.toe = pile.length.value * self.scale
        radius = widest_part(pile) * self.scale / 2
        self.drawing = Drawing()
        self.drawing.add(
            rectangle((-_HALF_GROUND, 0), (_HALF_GROUND, self.toe + radius + 5), "light", "none"),
            Line([(-_HALF_GROUND, 0), (_HALF_GROUND, 0)]),
            *pile_body(pile, (0, 0), self.scale),
            DimensionLine((0, 0), (0, self.toe), Phrase("text.value", of=pile.length), radius + 9),
        )
        self.notes: list[tuple[Point, Text]] = [
            ((self.half, 0.4 * self.toe), Phrase("text.pile_mark", pile=pile.own_name, width=width_mark(pile)))
        ]
        if pile.bulb_diameter:
            self.notes.append(((radius, self.toe), Phrase("text.bulb_mark", d_b=pile.bulb_diameter)))

    def finished(self) -> Drawing:
        self.drawing.add(*callouts(self.notes, _LABELS_AT, pitch=5, width=70))
        return self.drawing


def blow_scheme(pile: Pile, blow: Blow, s_a: Variable, has_follower: bool) -> Drawing:
    scheme = _TestedPile(pile, 58 / (pile.length.value + blow.H.value))
    half, top = scheme.half, 0.0
    for part, is_there, margin in (("follower", has_follower, 0.0), ("helmet", blow.hammer.has("helmet_weight"), 1.0)):
        if is_there:
            top -= _PART_HEIGHT
            scheme.drawing.add(rectangle((-half - margin, top), (half + margin, top + _PART_HEIGHT), "white"))
            scheme.notes.append(((half + margin, top + _PART_HEIGHT / 2), Phrase(f"text.{part}_mark")))
    ram, half_ram = top - max(blow.H.value * scheme.scale, _SHORTEST_DROP), half + 2
    scheme.drawing.add(
        rectangle((-half_ram, ram - _RAM_HEIGHT), (half_ram, ram), "dark"),
        Arrow((0, ram), (0, top)),
        DimensionLine((0, ram), (0, top), "", half_ram + 7),
        Label((-half_ram - 9, min((ram + top) / 2, -2.5)), equation(blow.H), "right"),
        Arrow((half + 3, scheme.toe - 4), (half + 3, scheme.toe + 2)),
    )
    scheme.notes.append(((half_ram, ram - _RAM_HEIGHT / 2), Phrase("text.ram_mark", G=blow.G)))
    scheme.notes.append(((half + 3, scheme.toe - 2), Phrase("text.set_mark", s_a=s_a)))
    return scheme.finished()


def series_scheme(pile: Pile) -> Drawing:
    scheme = _TestedPile(pile, 35 / pile.length.value)
    scheme.drawing.add(Arrow((0, -10), (0, 0)), Label((1.5, -8), Phrase("text.limit_mark")))
    return scheme.finished()


def loading_scheme(pile: Pile, largest_load: Variable, settlement: Variable) -> Drawing:
    """The load acts on a plate clear of the ground, on which a dial gauge stands."""
    scheme = _TestedPile(pile, 45 / pile.length.value)
    gauge, plate = scheme.half + 4, -3.5
    dial = plate - 2 - _DIAL_RADIUS
    scheme.drawing.add(
        rectangle((-scheme.half, plate), (scheme.half, 0), "grey"),
        rectangle((-gauge - 1, plate), (gauge + 1, plate + 1.5), "white"),
        Arrow((0, -17), (0, plate)),
        Line([(gauge, plate), (gauge, dial)], "thin"),
        Circle((gauge, dial), _DIAL_RADIUS, "white", "thin"),
        Line([(gauge, dial), (gauge + 0.6 * _DIAL_RADIUS, dial - 0.6 * _DIAL_RADIUS)], "thin"),
    )
    scheme.notes.append(((0, -13), Phrase("text.largest_load_mark", P=largest_load)))
    scheme.notes.append(((gauge + _DIAL_RADIUS, dial), Phrase("text.settlement_mark", s=settlement)))
    return scheme.finished()
