"""Boxes as TeX has them: a width, a height above the baseline, a depth below it. Proportions are in em."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby, pairwise

from calcsheet.language.runs import Run, Runs
from calcsheet.report.metrics import SCRIPT_SHIFT, SCRIPT_SIZE, run_width
from calcsheet.report.svg import path_data, short, text_element
from calcsheet.sheet.figures import Point

_HEIGHT, _DEPTH = 0.7, 0.22
_AXIS = 0.333
_RULE = 0.045
_BAR_GAP = 0.15
_TALLEST_UNDER_GLYPH_BRACKETS = 1.35


@dataclass(frozen=True)
class Letters:
    text: str
    size: float
    italic: bool = False


@dataclass(frozen=True)
class Strokes:
    """A thin line through the points, or with `filled` a crescent of two quadratic curves."""

    points: tuple[Point, ...]
    size: float
    filled: bool = False

    def path(self, left: float, y: float) -> str:
        points = [(left + dx, y + dy) for dx, dy in self.points]
        if not self.filled:
            return path_data(points)
        top, outer, bottom, inner = (f"{short(px)} {short(py)}" for px, py in points)
        return f"M{top}Q{outer} {bottom}Q{inner} {top}"


@dataclass(frozen=True)
class Box:
    width: float
    height: float = 0
    depth: float = 0
    ink: tuple[tuple[float, float, Letters | Strokes], ...] = ()

    def at(self, x: float, y: float) -> tuple[tuple[float, float, Letters | Strokes], ...]:
        return tuple((own_x + x, own_y + y, mark) for own_x, own_y, mark in self.ink)

    def lowered(self, by: float) -> Box:
        return Box(self.width, self.height - by, self.depth + by, self.at(0, by))

    def elements(self, x: float) -> Iterator[str]:
        """WeasyPrint pays for each element, so all rules make one, and so do neighbouring letters of one font."""
        placed = self.at(x, 0)
        texts = [(left, y, mark) for left, y, mark in placed if isinstance(mark, Letters)]
        for (size, italic), alike in groupby(texts, lambda own: (own[2].size, own[2].italic)):
            yield text_element([(mark.text, left, y) for left, y, mark in alike], size, italic)
        paths: dict[tuple[bool, float], str] = {}
        for left, y, mark in placed:
            if isinstance(mark, Strokes):
                key = mark.filled, mark.size
                paths[key] = paths.get(key, "") + mark.path(left, y)
        for (filled, size), data in paths.items():
            style = 'stroke-width="0.25"' if filled else f'stroke-width="{short(_RULE * size)}" fill="none"'
            yield f'<path d="{data}" stroke="#000" {style}/>'


def row(boxes: Iterable[Box]) -> Box:
    width, height, depth = 0.0, 0.0, 0.0
    ink: list[tuple[float, float, Letters | Strokes]] = []
    for box in boxes:
        ink += box.at(width, 0)
        width, height, depth = width + box.width, max(height, box.height), max(depth, box.depth)
    return Box(width, height, depth, tuple(ink))


@lru_cache(maxsize=4096)
def letters(text: str, size: float, italic: bool = False) -> Box:
    # A leaning letter overhangs its width, and f does so on both sides.
    before = 0.12 * size if italic and text[0] in "fj" else 0
    after = _overhang(Run(text, italic)) * size if italic else 0
    width = before + run_width(Run(text, italic), size) + after
    return Box(width, _HEIGHT * size, _DEPTH * size, ((before, 0, Letters(text, size, italic)),))


def styled(runs: Runs, size: float) -> Box:
    return _styled(tuple(runs), size)


@lru_cache(maxsize=4096)
def _styled(runs: tuple[Run, ...], size: float) -> Box:
    boxes = []
    for previous, run in pairwise([Run(""), *(own for own in runs if own.text)]):
        box = letters(run.text, size * (SCRIPT_SIZE if run.script else 1), run.italic)
        tuck = _overhang(previous) * size if run.script == "sub" and not previous.script else 0
        boxes += [Box(-tuck), box.lowered(SCRIPT_SHIFT[run.script] * size)]
    return row(boxes)


def _overhang(run: Run) -> float:
    """How far a leaning letter reaches past its width. A subscript tucks in under it."""
    return (0.14 if run.text.endswith("f") else 0.04) if run.italic else 0


def padded(box: Box, before: float, after: float) -> Box:
    return row([Box(before), box, Box(after)])


def fraction(above: Box, below: Box, size: float) -> Box:
    width = max(above.width, below.width) + 0.2 * size
    axis, gap = _AXIS * size, _BAR_GAP * size
    top, bottom = above.lowered(-axis - gap - above.depth), below.lowered(gap + below.height - axis)
    bar = (0.0, -axis, Strokes(((0, 0), (width, 0)), size))
    ink = (*top.at((width - top.width) / 2, 0), bar, *bottom.at((width - bottom.width) / 2, 0))
    return padded(Box(width, top.height, bottom.depth, ink), 0.05 * size, 0.05 * size)


def raised(base: Box, exponent: Box, size: float, subscript: float = 0) -> Box:
    """`subscript` is the width of the base's own, which the exponent stands over."""
    lift = max(0.45 * size, base.height - 0.38 * size, exponent.depth + 0.25 * size)
    whole = row([base, Box(0.04 * size - subscript), exponent.lowered(-lift)])
    return replace(whole, width=max(whole.width, base.width))


def radical(inside: Box, size: float) -> Box:
    top, bottom = -inside.height - 0.14 * size, inside.depth - 0.08 * size
    hook = bottom - min(0.48 * (bottom - top), 0.7 * size)
    end = 0.7 * size + inside.width
    points = ((0.04 * size, hook + 0.08 * size), (0.16 * size, hook), (0.34 * size, bottom), (0.58 * size, top))
    ink = ((0.0, 0.0, Strokes((*points, (end, top)), size)), *inside.at(0.64 * size, 0))
    return Box(end + 0.04 * size, 0.06 * size - top, inside.depth, ink)


def fence(shape: str, around: Box, size: float) -> Box:
    """One of ( ) | ⌊ ⌋ ⌈ ⌉, as tall as what it encloses."""
    if shape in "()" and around.height + around.depth <= _TALLEST_UNDER_GLYPH_BRACKETS * size:
        return letters(shape, size)
    top, bottom = -around.height - 0.05 * size, around.depth + 0.03 * size
    middle, near, far = (top + bottom) / 2, 0.36 * size, 0.14 * size
    if shape in "()":
        mark = Strokes(((near, top), (-0.24 * size, middle), (near, bottom), (-0.11 * size, middle)), size, True)
    elif shape == "|":
        mark = Strokes(((0.21 * size, top), (0.21 * size, bottom)), size)
    else:
        free, corner = (top, bottom) if shape in "⌊⌋" else (bottom, top)
        mark = Strokes(((far, free), (far, corner), (near, corner)), size)
    width = 0.42 * size
    if shape in ")⌋⌉":
        mark = replace(mark, points=tuple((width - x, y) for x, y in mark.points))
    return Box(width, -top, bottom, ((0, 0, mark),))
