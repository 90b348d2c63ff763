"""The hammer over the driven body, at the guide's true tilt."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, TypeAlias

from calcsheet.project.equipment import DieselHammer, DropHammer
from calcsheet.sheet.expression import Variable
from calcsheet.sheet.figures import (
    Arrow,
    Circle,
    DimensionLine,
    Drawing,
    Fill,
    Line,
    Point,
    Polygon,
    Stroke,
    callouts,
    rectangle,
)
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.solvers.driving.balance import Balance, Blow
from calcsheet.solvers.driving.chapter import Driven

Body: TypeAlias = Literal["stamp", "pile"]

# Millimetres of paper. The project gives no size for the ram or the body, so theirs are conventional.
_HALF_WIDTHS: dict[Body, tuple[float, float]] = {"stamp": (9, 4), "pile": (2.5, 2.5)}
_LONGEST = 26.0
_RAM_HALF, _RAM_HEIGHT = 6.0, 9.0
_HEAD = 7.0
_LEAST_DROP, _LEAST_DEPTH, _LEAST_SET = 18.0, 12.0, 2.5
_GROUND_HALF = 24.0
_LABEL_PITCH = 5.5

# In metres: stands in for the drop where a diesel hammer's scheme needs a scale.
_DIESEL_HEIGHT = 2.0


class _Rig:
    """Points are `across` the guide and `up` it, from the middle of the body's head."""

    def __init__(self, tilt: float) -> None:
        self.sin, self.cos = math.sin(math.radians(tilt)), math.cos(math.radians(tilt))
        self.drawing = Drawing()
        self.notes: list[tuple[Point, Text]] = []

    def at(self, across: float, up: float) -> Point:
        return across * self.cos + up * self.sin, across * self.sin - up * self.cos

    def shape(self, corners: Sequence[Point], fill: Fill, stroke: Stroke = "solid") -> None:
        self.drawing.add(Polygon([self.at(*corner) for corner in corners], fill, stroke))

    def block(self, half: float, bottom: float, top: float, fill: Fill, stroke: Stroke = "solid") -> None:
        self.shape([(-half, bottom), (half, bottom), (half, top), (-half, top)], fill, stroke)

    def note(self, across: float, up: float, key: str, **values: object) -> None:
        self.notes.append((self.at(across, up), Phrase(f"marks.{key}", **values)))

    def write_notes(self) -> None:
        x = max(_GROUND_HALF + 4, *(target[0] + 10 for target, _ in self.notes))
        self.drawing.add(*callouts(self.notes, x, _LABEL_PITCH))


def driving_scheme(hammer: DropHammer | DieselHammer, body: Body, balance: Balance, driven: Driven) -> Drawing:
    """The drop, the depth reached and the set share one scale, but none is drawn too small to see."""
    depth = driven.intervals[-1].bottom if driven.intervals and driven.worked else None
    drop = hammer.drop_height.value if isinstance(hammer, DropHammer) else _DIESEL_HEIGHT
    scale = _LONGEST / max(drop, depth.value if depth else 0)
    rig = _Rig(hammer.tilt.value if isinstance(hammer, DropHammer) else 0)
    _draw_body(rig, body, driven.worked, depth, scale)
    rig.note(_HALF_WIDTHS[body][0] / 2, -_HEAD / 2, "body", weight=balance.q.given)
    if isinstance(hammer, DropHammer):
        _draw_drop_hammer(rig, hammer, max(drop * scale, _LEAST_DROP), with_rod=balance.stroke.G is not None)
    else:
        _draw_diesel_hammer(rig, hammer)
    rig.write_notes()
    return rig.drawing


def _draw_body(rig: _Rig, body: Body, blow: Blow | None, depth: Variable | None, scale: float) -> None:
    head, foot = _HALF_WIDTHS[body]
    ground = _HEAD + head * rig.sin
    length = (ground + max(depth.value * scale if depth else 0, _LEAST_DEPTH)) / rig.cos
    advance = min(max(blow.S.value * scale, _LEAST_SET), _LEAST_DEPTH) if blow else 0
    tip_x, tip_y = rig.at(0, -length)
    left, bottom = tip_x - _GROUND_HALF, tip_y + advance + 11
    rig.drawing.add(rectangle((left, ground), (_GROUND_HALF, bottom), "light", "none"))
    rig.drawing.add(Line([(left, ground), (_GROUND_HALF, ground)]))

    outline = [(-head, 0), (head, 0), (foot, 3 - length), (0, -length), (-foot, 3 - length)]
    if blow:
        rig.shape([(across, up - advance) for across, up in outline], "white", "dashed")
        rig.drawing.add(Arrow(rig.at(0, -length - advance - 9), rig.at(0, -length - advance)))
        rig.note(0, -length - advance / 2, "set", S=blow.S)
        rig.note(0, -length - advance - 6, "resistance", F=blow.F)
    rig.shape(outline, "grey")
    if depth:
        rig.drawing.add(Line([(left, tip_y), (tip_x, tip_y)], "thin"))
        rig.drawing.add(DimensionLine((left, ground), (left, tip_y), Phrase("text.value", of=depth), 4))


def _draw_drop_hammer(rig: _Rig, hammer: DropHammer, drop: float, with_rod: bool) -> None:
    top, rail = drop + _RAM_HEIGHT, _RAM_HALF + (2.4 if hammer.guide == "rollers" else 0.6)
    if with_rod and hammer.rod_weight.value:
        rig.block(0.6, 0, top + 3, "dark", "thin")
        rig.note(0.6, _RAM_HEIGHT / 2, "rod", weight=hammer.rod_weight)
    rig.block(rail, -1, 0, "grey")
    for side in (-1, 1):
        rig.drawing.add(Line([rig.at(side * rail, 0), rig.at(side * rail, top + 3)]))
        if hammer.guide == "rollers":
            axles = [rig.at(side * (rail - 1.2), up) for up in (drop + 2, top - 2)]
            rig.drawing.add(*(Circle(axle, 1.2, "white") for axle in axles))
    rig.block(_RAM_HALF, 0, _RAM_HEIGHT, "none", "dashed")
    rig.block(_RAM_HALF, drop, top, "dark")
    rig.drawing.add(Arrow(rig.at(-3, drop - 1), rig.at(-3, drop - 8)))
    mark = Phrase("marks.drop", H=hammer.drop_height)
    rig.drawing.add(DimensionLine(rig.at(-_RAM_HALF, drop), rig.at(-_RAM_HALF, 0), mark, 9))
    rig.note(_RAM_HALF - 2, top - _RAM_HEIGHT / 2, "ram", weight=hammer.weight)
    rig.note(rail, drop - 3, "guide", α=hammer.tilt)
    if hammer.guide == "rollers":
        rig.note(rail - 1.2, drop + 2, "rollers", r=hammer.roller_radius)


def _draw_diesel_hammer(rig: _Rig, hammer: DieselHammer) -> None:
    level = 0.0
    parts: list[tuple[str, float, float, Fill]] = [("helmet", 10, 4, "light"), ("cushion", 6, 2.5, "white")]
    for part, half, height, fill in parts:
        if (weight := hammer.need(f"{part}_weight")).value:
            rig.block(half, level, level + height, fill)
            rig.note(half - 1, level + height / 2, part, weight=weight)
            level += height
    rig.block(_RAM_HALF, level, level + _LONGEST, "white")
    rig.block(_RAM_HALF - 1.5, level + 13, level + _LONGEST + 3, "dark")
    rig.drawing.add(Arrow(rig.at(0, level + 12), rig.at(0, level + 2)))
    rig.note(_RAM_HALF, level + 22, "diesel", weight=hammer.weight)
    rig.note(0, level + 9, "energy", E=hammer.need("energy"))
