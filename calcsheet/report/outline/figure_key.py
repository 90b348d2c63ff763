"""What makes two figures the same picture."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import is_dataclass

from calcsheet.language.wording import Wording
from calcsheet.sheet.figures import DimensionLine, Drawing, Graphic, Label, Point
from calcsheet.sheet.phrase import Phrase, UserText


def figure_key(graphic: Graphic, wording: Wording) -> Hashable:
    """Every number and every word of the figure, and the language, which decides how its scales are numbered."""
    return wording.language, _frozen(graphic, wording)


def labels_of(drawing: Drawing, wording: Wording) -> tuple[Hashable, list[Point]]:
    """The words of a drawing's labels and dimensions, and where they stand."""
    shapes = [shape for shape in drawing.shapes if isinstance(shape, Label | DimensionLine)]
    return _frozen([own.text for own in shapes], wording), [
        own.at if isinstance(own, Label) else own.end for own in shapes
    ]


def has_figures(graphic: Graphic, wording: Wording) -> bool:
    """Whether a number is written on it, other than in a symbol's index."""
    if not isinstance(graphic, Drawing):
        return True
    texts = [wording.runs(own.text) for own in graphic.shapes if isinstance(own, Label | DimensionLine)]
    return any(letter.isdigit() for text in texts for run in text if not run.script for letter in run.text)


def _frozen(thing: object, wording: Wording) -> Hashable:
    if isinstance(thing, float | int | str | bytes) or thing is None:
        return thing
    if isinstance(thing, Phrase | UserText):
        return tuple(wording.runs(thing))
    if is_dataclass(thing):
        return type(thing).__name__, *(_frozen(own, wording) for own in vars(thing).values())
    return tuple([_frozen(own, wording) for own in thing])  # type: ignore[attr-defined]
