"""Fits a text into a cell of a form."""

from __future__ import annotations

import re

from calcsheet.language.runs import Run, Runs
from calcsheet.report.metrics import MM, shortened, text_width, words, wrapped

LINE_PITCH = 1.08
_SMALLEST = 4.5
# A full stop after a short word, as in «г. Минск», ends no sentence.
_SENTENCE_END = re.compile(r"(?:(?<=\w{6}\.)|(?<=\d\.)) +")


def fitted(text: str, width: float, height: float, size: float) -> tuple[list[Runs], float]:
    """The text's lines, and the largest size up to `size` at which they fit the millimetres without cutting a word."""
    runs, room = [Run(text)], width * MM
    while True:
        lines, most = wrapped(runs, room, size), max(1, int(height * MM / (size * LINE_PITCH)))
        fits = len(lines) <= most and all(text_width(word, size) <= room for word in words(runs))
        sentences: list[Runs] = [[Run(own)] for own in _SENTENCE_END.split(text)]
        if fits and len(sentences) == len(lines) > 1 and all(text_width(own, size) <= room for own in sentences):
            return sentences, size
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
