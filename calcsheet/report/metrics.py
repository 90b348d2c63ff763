"""Widths of text in the bundled font, and wrapping by them. Lengths are in points."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Literal, TypeAlias

from fontTools.ttLib import TTFont

from calcsheet.language.runs import Run, Runs
from calcsheet.resources import FONTS

Face: TypeAlias = Literal["Regular", "Italic", "Bold"]
FACES: tuple[Face, ...] = ("Regular", "Italic", "Bold")
FONT_FAMILY = "Report Serif"
MM = 72 / 25.4
TEXT_WIDTH = 175 * MM
SCRIPT_SIZE = 0.7
SCRIPT_SHIFT = {"": 0.0, "sub": 0.2, "sup": -0.4}
_UNKNOWN_ADVANCE = 0.75


def font_bytes(face: Face) -> bytes:
    return (FONTS / f"LiberationSerif-{face}.ttf").read_bytes()


@cache
def advances(face: Face) -> dict[str, float]:
    """Each character's width in em."""
    with TTFont(FONTS / f"LiberationSerif-{face}.ttf", lazy=True) as font:
        widths, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=16384)
def run_width(run: Run, size: float) -> float:
    widths = advances("Italic" if run.italic else "Regular")
    return sum(widths.get(letter, _UNKNOWN_ADVANCE) for letter in run.text) * size * (SCRIPT_SIZE if run.script else 1)


def text_width(runs: Iterable[Run], size: float) -> float:
    return sum(run_width(run, size) for run in runs)


def words(runs: Runs) -> list[Runs]:
    found: list[Runs] = [[]]
    for run in runs:
        for index, piece in enumerate(re.split(r"[ \t\r\n]+", run.text)):
            if index:
                found.append([])
            if piece:
                found[-1].append(run._replace(text=piece))
    return [word for word in found if word]


def wrapped(runs: Runs, width: float, size: float) -> list[Runs]:
    """A word longer than the line is cut."""
    lines: list[Runs] = []
    for word in words(runs):
        if lines and text_width([*lines[-1], Run(" "), *word], size) <= width:
            lines[-1] += [Run(" "), *word]
            continue
        while text_width(word, size) > width:
            head, word = _cut(word, width, size)
            lines.append(head)
        if word:
            lines.append(word)
    return lines


def shortened(lines: list[Runs], most: int, width: float, size: float) -> list[Runs]:
    if len(lines) <= most:
        return lines
    return [*lines[: most - 1], [*_cut(lines[most - 1], width - size, size)[0], Run("…")]]


def _cut(runs: Runs, width: float, size: float) -> tuple[Runs, Runs]:
    """As much as fits, which is at least one letter, and the rest."""
    used = 0.0
    for index, run in enumerate(runs):
        for position, letter in enumerate(run.text):
            used += run_width(run._replace(text=letter), size)
            if used > width and (index or position):
                head, tail = run._replace(text=run.text[:position]), run._replace(text=run.text[position:])
                return [*runs[:index], head], [tail, *runs[index + 1 :]]
    return runs, []
