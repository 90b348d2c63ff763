"""Fits a text into a cell of a form."""

from __future__ import annotations

from calcsheet.language.runs import Run, Runs
from calcsheet.report.metrics import MM, shortened, text_width, words, wrapped

LINE_PITCH = 1.08
_SMALLEST = 4.5


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[Runs], float]:
    """The text's lines, and the largest size up to `size` at which they fit the millimetres without cutting a word."""
    runs, room = [Run(text)], width * MM
    while True:
        lines, most = wrapped(runs, room, size), max(1, int(height * MM / (size * LINE_PITCH)))
        fits = len(lines) <= most and all(text_width(word, size) <= room for word in words(runs))
        if fits or size <= _SMALLEST:
            return _evened(runs, lines, size) if fits else shortened(lines, most, room, size), size
        size -= 0.5


def _evened(runs: Runs, lines: list[Runs], size: float) -> list[Runs]:
    """As many lines, but as narrow as they can be, so that no word is left alone on the last."""
    longest_word = max((text_width(word, size) for word in words(runs)), default=0)
    while len(lines) > 1:
        room = max(text_width(line, size) for line in lines) - 1
        if room < longest_word or len(narrower := wrapped(runs, room, size)) > len(lines):
            break
        lines = narrower
    return lines
