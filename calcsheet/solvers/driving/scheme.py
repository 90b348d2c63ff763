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
    Label,
    Line,
    Point,
    Polygon,
    Stroke,
    callout,
    rectangle,
    spread,
)
from calcsheet.sheet.phrase import Phrase, Text
from calcsheet.solvers.driving.balance import Balance
from calcsheet.solvers.driving.chapter import Driven

Body: TypeAlias = Literal["stamp", "pile"]

# Millimetres of paper. The project gives no size for the ram or the body, so theirs are conventional.
_HALF_WIDTHS: dict[Body, tuple[float, float]] = {"stamp": (9, 4), "pile": (2.5, 2.5)}
_DROP = 28.0
_RAM_HALF, _RAM_HEIGHT = 6.0, 9.0
_HEAD = 7.0
_SET_LIMITS, _DEPTH_LIMITS = (2.0, 8.0), (12.0, 22.0)
_GROUND_HALF = 24.0
_LABEL_PITCH = 5.5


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
        notes = sorted(self.notes, key=lambda note: note[0][1])
        x = max(_GROUND_HALF + 4, *(target[0] + 10 for target, _ in notes))
        for (target, text), y in zip(notes, spread([at[1] - 2 for at, _ in notes], _LABEL_PITCH), strict=True):
            self.drawing.add(*callout(target, (x, y), text))


def driving_scheme(hammer: DropHammer | DieselHammer, body: Body, balance: Balance, driven: Driven) -> Drawing:
    fall = balance.stroke.fall
    rig = _Rig(hammer.tilt.value if isinstance(hammer, DropHammer) else 0)
    _draw_body(rig, body, balance.q, driven, scale=_DROP / (fall.H.value if fall else 1))
    if isinstance(hammer, DropHammer):
        _draw_drop_hammer(rig, hammer, balance)
    else:
        _draw_diesel_hammer(rig, hammer)
    rig.write_notes()
    return rig.drawing


def _draw_body(rig: _Rig, body: Body, q: Variable, driven: Driven, scale: float) -> None:
    depth = driven.intervals[-1].bottom if driven.intervals else None
    blow = driven.worked
    head, foot = _HALF_WIDTHS[body]
    ground = _HEAD + head * rig.sin
    length = (ground + _within(_DEPTH_LIMITS, depth.value * scale if depth else 0)) / rig.cos
    advance = _within(_SET_LIMITS, blow.S.value * scale) if blow else 0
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
    rig.note(head / 2, -_HEAD / 2, "body", q=q)
    if depth:
        rig.drawing.add(Line([(left, tip_y), (tip_x, tip_y)], "thin"))
        rig.drawing.add(DimensionLine((left, ground), (left, tip_y), Phrase("text.value", of=depth), 4))


def _draw_drop_hammer(rig: _Rig, hammer: DropHammer, balance: Balance) -> None:
    top, rail = _DROP + _RAM_HEIGHT, _RAM_HALF + (2.4 if hammer.guide == "rollers" else 0.6)
    if balance.stroke.G and hammer.rod_weight.value:
        rig.block(0.6, 0, top + 3, "dark", "thin")
        rig.note(0.6, _RAM_HEIGHT + 2, "rod", weight=hammer.rod_weight)
    for side in (-1, 1):
        rig.drawing.add(Line([rig.at(side * rail, 1), rig.at(side * rail, top + 3)]))
        if hammer.guide == "rollers":
            axles = [rig.at(side * (rail - 1.2), up) for up in (_DROP + 2, top - 2)]
            rig.drawing.add(*(Circle(axle, 1.2, "white") for axle in axles))
    rig.block(_RAM_HALF, 0, _RAM_HEIGHT, "none", "dashed")
    rig.block(_RAM_HALF, _DROP, top, "dark")
    rig.drawing.add(Arrow(rig.at(-3, _DROP - 2), rig.at(-3, _DROP - 12)))
    drop = Phrase("marks.drop", H=hammer.drop_height)
    rig.drawing.add(DimensionLine(rig.at(-_RAM_HALF, _DROP), rig.at(-_RAM_HALF, 0), drop, 9))
    rig.note(_RAM_HALF - 2, top - _RAM_HEIGHT / 2, "ram", weight=hammer.weight)
    rig.note(rail, _DROP - 8, "guide", α=hammer.tilt)
    if hammer.roller_radius:
        rig.note(rail - 1.2, _DROP + 2, "rollers", r=hammer.roller_radius)
    if hammer.tilt.value:
        x, y = rig.at(-rail, 1)
        rig.drawing.add(
            Line([(x, y), (x, y - top - 5)], "axis"), Label((x, y - top - 7), Phrase("marks.plumb"), "center")
        )


def _draw_diesel_hammer(rig: _Rig, hammer: DieselHammer) -> None:
    level = 0.0
    parts: list[tuple[str, float, float, Fill]] = [("helmet", 10, 4, "light"), ("cushion", 6, 2.5, "white")]
    for part, half, height, fill in parts:
        if (weight := hammer.need(f"{part}_weight")).value:
            rig.block(half, level, level + height, fill)
            rig.note(half - 1, level + height / 2, part, weight=weight)
            level += height
    rig.block(_RAM_HALF, level, level + _DROP, "white")
    rig.block(_RAM_HALF - 1.5, level + 13, level + _DROP + 3, "dark")
    rig.drawing.add(Arrow(rig.at(0, level + 12), rig.at(0, level + 2)))
    rig.note(_RAM_HALF, level + 22, "diesel", weight=hammer.weight)
    rig.note(0, level + 9, "energy", E=hammer.need("energy"))


def _within(limits: tuple[float, float], size: float) -> float:
    return min(max(size, limits[0]), limits[1])
